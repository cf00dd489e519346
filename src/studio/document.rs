//! The user's game. Its text is the one truth: gestures edit the text, and the rest is read from it.

use std::rc::Rc;

use kurbo::Point;

use crate::format::dpg::{self, Edit, Source};
use crate::format::{Lines, Report};
use crate::game::{Draft, Entry, Game, Problem, Subject, VertexId, random};
use crate::picture::layout;

/// The most vertices and edges that the board draws.
pub(super) const DRAWN: (usize, usize) = (200, 1000);

#[derive(Debug, Default)]
pub(crate) struct Document {
    pub text: Rc<str>,
    pub draft: Draft,
    /// The game's discount as it was typed.
    pub typed_discount: String,
    /// `None` while the draft has problems.
    pub game: Option<Rc<Game>>,
    /// One for each vertex, unless the game is too large to draw.
    pub positions: Option<Vec<Point>>,
}

impl Document {
    pub fn new(text: impl Into<Rc<str>>) -> Self {
        let text = text.into();
        let draft = dpg::read(&text);
        let drawn = draft.vertices.len() <= DRAWN.0 && draft.edges.len() <= DRAWN.1;
        let positions = drawn.then(|| layout::positions(&draft));
        let typed_discount = Source::new(&text).typed_discount().unwrap_or_default();
        Self { game: draft.to_game().map(Rc::new), typed_discount, positions, draft, text }
    }

    /// The text after some edits. Vertices that only had a place from the layout are pinned
    /// there, or the edit would send them elsewhere.
    pub fn edited(&self, edits: &[Edit]) -> String {
        let mut source = Source::new(&self.text);
        let placed = self.draft.vertex_ids().zip(self.positions.iter().flatten());
        let loose = placed.filter(|&(vertex, _)| self.draft.vertices[vertex].position.is_none());
        if edits.iter().any(Edit::moves_things) {
            source.apply(&self.place(loose.map(|(vertex, &point)| (vertex, point))));
        }
        edits.iter().for_each(|edit| source.apply(edit));
        source.text()
    }

    pub fn place(&self, places: impl IntoIterator<Item = (VertexId, Point)>) -> Edit {
        let named = |(vertex, point): (_, Point)| (self.name(vertex), point.into());
        Edit::Place(places.into_iter().map(named).map(|(name, (x, y))| (name, [x, y])).collect())
    }

    pub fn name(&self, vertex: VertexId) -> String {
        self.draft.vertices[vertex].name.clone()
    }

    pub fn position(&self, vertex: VertexId) -> Option<Point> {
        self.positions.as_ref()?.get(vertex.index()).copied()
    }

    pub fn unused_name(&self) -> String {
        let mut names = (0..).map(random::vertex_name);
        names.find(|name| self.draft.vertex_named(name).is_none()).unwrap_or_default()
    }

    /// Why the board shows nothing, if it does.
    pub fn blank_note(&self) -> Option<&'static str> {
        match self.positions.as_deref() {
            None => Some("This game is too large to draw."),
            Some([]) => Some("An empty board. Add the first vertex anywhere."),
            Some(_) => None,
        }
    }

    pub fn discount_problem(&self) -> Option<Problem> {
        self.draft.discount.as_ref().and_then(|_| Entry::discount(&self.typed_discount).1)
    }

    pub fn has_own_discounts(&self) -> bool {
        self.draft.edges.iter().any(|edge| edge.discount.is_some())
    }

    /// Each problem with the text around it, and the part of the drawing that it is about.
    pub fn reports(&self) -> Vec<(Report, Option<Subject>)> {
        const MOST: usize = 30;
        let lines = Lines::new(&self.text);
        let problems = self.draft.problems.iter().take(MOST);
        problems.map(|problem| (lines.report(problem), problem.subject)).collect()
    }
}
