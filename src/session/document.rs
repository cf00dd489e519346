//! The user's game. Gestures edit its text, and all else is read from that text again.

use std::rc::Rc;

use kurbo::Point;

use super::assumed::{Assumed, FixableFaults};
use crate::format::dpg::{self, Edit, Source};
use crate::format::work::Arrangement;
use crate::format::{self, FileText, Reading, Report, Syntax};
use crate::game::{
    Draft, DraftVertex, Entry, Game, Owner, Problem, Subject, UnreducedGame, VertexId, random,
};
use crate::render::layout::{self, Units};

/// The most vertices and edges that are stepped. Tracing runs on every keystroke.
pub(super) const STEPPED: (usize, usize) = (80, 400);
/// The most vertices and edges that the board draws.
pub(super) const DRAWN: (usize, usize) = (100, 500);
/// A text of more bytes than this is read only by the worker, and is not shown for editing.
pub(super) const READ_AT_ONCE: usize = 200_000;

#[derive(Debug, Default)]
pub(crate) struct Document {
    pub text: FileText,
    /// The game as read from the text. It is empty if the text is too long to read at once.
    pub draft: Draft,
    /// The `.dpg` that gestures edit: the text itself, or what another format turns into at the first
    /// gesture. There is none where that would lose something.
    pub source: Option<FileText>,
    /// The game's discount as it was typed.
    pub typed_discount: String,
    /// The game, if the text holds a discounted game with no problems.
    pub game: Option<Rc<Game>>,
    /// The game, if the text holds a mean-payoff or parity game with no problems.
    pub original: Option<UnreducedGame>,
    /// The position of each vertex, unless the game is too large to draw.
    pub positions: Option<Vec<Point>>,
    /// Where the user has put the vertices of a game that has no `source` to say so.
    pub arrangement: Arrangement,
    pub assumed: Assumed,
    pub fixable: FixableFaults,
}

impl Document {
    pub fn new(text: impl Into<FileText>) -> Self {
        Self::arranged(text.into(), &Arrangement::default())
    }

    /// Reads a text, with its vertices placed by `arrangement`. The arrangement is dropped if the
    /// text can hold positions itself.
    pub fn arranged(text: FileText, arrangement: &Arrangement) -> Self {
        Self::read(text, arrangement, None)
    }

    /// Reads a text. If the positions are `known`, no layout is computed.
    fn read(text: FileText, arrangement: &Arrangement, known: Option<Vec<Point>>) -> Self {
        if text.len() > READ_AT_ONCE {
            return Self { text, ..Self::default() };
        }
        let reading = format::read(&text);
        let assumed = Assumed::in_reading(&reading);
        let Reading { format, draft, original, is_parity, .. } = reading;
        let fixable = FixableFaults::among(&draft.problems, is_parity);
        let game = draft.to_game().filter(|_| original.is_none()).map(Rc::new);
        let source = match format {
            Syntax::Dpg if original.is_none() => Some(text.clone()),
            _ => game.as_ref().map(|_| dpg::write_as_typed(&draft).into()),
        };
        let typed_discount =
            source.as_deref().and_then(|s| Source::new(s).typed_discount()).unwrap_or_default();
        let drawn = draft.vertices.len() <= DRAWN.0 && draft.edges.len() <= DRAWN.1;
        let arrangement =
            if source.is_none() { arrangement.clone() } else { Arrangement::default() };
        let known = known.filter(|known| known.len() == draft.vertices.len());
        let positions =
            drawn.then(|| known.unwrap_or_else(|| lay_out(&draft, format, &arrangement)));
        Self {
            text,
            draft,
            source,
            typed_discount,
            game,
            original,
            positions,
            arrangement,
            assumed,
            fixable,
        }
    }

    /// The document with the Text tab's new contents.
    pub fn retyped(&self, text: FileText) -> Self {
        Self::arranged(text, &self.arrangement)
    }

    /// The document after an edit. Without a source, only its vertices can be placed.
    pub fn after(&self, edit: &Edit) -> Self {
        match (edit, &self.source) {
            (Edit::Place(moved), None) => {
                let places = self.draft.vertices.iter().zip(self.positions.iter().flatten());
                let place = |(vertex, at): (&DraftVertex, &Point)| {
                    let new = moved.iter().find(|(name, _)| *name == vertex.name);
                    (
                        vertex.name.clone(),
                        new.map_or([at.x, at.y], |new| new.1).map(|x| x.round() as i32),
                    )
                };
                Self::arranged(self.text.clone(), &Rc::new(places.map(place).collect()))
            }
            _ => {
                let known = self.positions.clone().filter(|_| edit.sets_a_number());
                Self::read(self.edited(edit), &self.arrangement, known)
            }
        }
    }

    /// This game with its vertices where those of the same name are in `model`, unless they are
    /// there already.
    pub(super) fn placed_like(&self, model: &Self) -> Option<Self> {
        let places = model.draft.vertex_ids().zip(model.positions.clone()?);
        (self.is_drawable() && self.positions != model.positions)
            .then(|| self.after(&model.place(places)))
    }

    pub fn is_unread(&self) -> bool {
        self.text.len() > READ_AT_ONCE
    }

    pub fn is_too_large_to_step(&self) -> bool {
        let Draft { vertices, edges, problems, .. } = &self.draft;
        self.is_unread()
            || problems.is_empty() && (vertices.len() > STEPPED.0 || edges.len() > STEPPED.1)
    }

    /// Whether gestures can change the game.
    pub fn is_drawable(&self) -> bool {
        self.source.is_some() && self.positions.is_some()
    }

    /// Whether the game's vertices can be moved. A mean-payoff or parity game allows no other
    /// gesture.
    pub fn is_arrangeable(&self) -> bool {
        self.positions.is_some() && (self.source.is_some() || self.original.is_some())
    }

    /// Whether two documents hold the same game, so that solving either gives the same answer.
    pub fn same_game(&self, other: &Self) -> bool {
        let unread = self.is_unread() || other.is_unread();
        self.game == other.game
            && self.game.iter().zip(&other.game).all(|(own, other)| own.shares_alike(other))
            && self.original == other.original
            && (!unread || self.text == other.text)
    }

    /// The text after an edit. Vertices that only had a place from the layout are pinned there,
    /// if the edit or the change of format would send them elsewhere.
    fn edited(&self, edit: &Edit) -> FileText {
        let Some(source) = &self.source else { return self.text.clone() };
        let is_rewritten = *source != self.text;
        let mut source = Source::new(source);
        if edit.moves_things() || is_rewritten {
            source.apply(&self.place(self.laid_out()));
        }
        source.apply(edit);
        source.text().into()
    }

    /// The text with every position in it, so that no later layout can draw it differently.
    pub fn pinned(&self) -> FileText {
        if self.laid_out().next().is_some() && self.is_drawable() {
            self.edited(&Edit::Place(Vec::new()))
        } else {
            self.text.clone()
        }
    }

    /// The vertices that stand where the layout has put them, and not where the text says.
    fn laid_out(&self) -> impl Iterator<Item = (VertexId, Point)> {
        let placed = self.draft.vertex_ids().zip(self.positions.iter().flatten().copied());
        placed.filter(|&(vertex, at)| self.draft.vertices[vertex].position != Some([at.x, at.y]))
    }

    pub fn place(&self, places: impl IntoIterator<Item = (VertexId, Point)>) -> Edit {
        Edit::Place(places.into_iter().map(|(vertex, p)| (self.name(vertex), [p.x, p.y])).collect())
    }

    pub fn name(&self, vertex: VertexId) -> String {
        self.draft.vertices[vertex].name.clone()
    }

    pub fn is_chance(&self, vertex: VertexId) -> bool {
        self.draft.vertices[vertex].owner == Some(Owner::Chance)
    }

    pub fn position(&self, vertex: VertexId) -> Option<Point> {
        self.positions.as_ref()?.get(vertex.index()).copied()
    }

    pub fn unused_names(&self) -> impl Iterator<Item = String> {
        (0..).map(random::vertex_name).filter(|name| self.draft.vertex_named(name).is_none())
    }

    /// The vertices with no move.
    pub fn dead_ends(&self) -> Vec<VertexId> {
        let is_stuck =
            |&v: &VertexId| self.draft.problems_of(Subject::Vertex(v)).any(Problem::is_dead_end);
        self.draft.vertex_ids().filter(is_stuck).collect()
    }

    /// A few words about the game, such as "4 vertices, λ = 1/2".
    pub fn summary(&self) -> String {
        let size = match self.draft.vertices.len() {
            _ if self.is_unread() => "A large game".into(),
            1 => "1 vertex".into(),
            count => format!("{count} vertices"),
        };
        match (&self.original, &self.draft.discount) {
            (Some(original), _) => format!("{size}, {}", original.goal.name()),
            (_, Some(Entry::Good(_))) if !self.typed_discount.is_empty() => {
                format!("{size}, λ = {}", self.typed_discount)
            }
            _ => size,
        }
    }

    pub fn discount_problem(&self) -> Option<Problem> {
        self.draft.discount.as_ref().and_then(|_| Entry::discount_or_open(&self.typed_discount).1)
    }

    pub fn has_own_discounts(&self) -> bool {
        self.draft.edges.iter().any(|edge| edge.discount.is_some())
    }

    /// Each problem with the text around it, and the part of the drawing that it is about.
    pub fn reports(&self) -> Vec<(Report, Option<Subject>)> {
        let problems = &self.draft.problems;
        let subjects = problems.iter().map(|problem| problem.subject);
        Report::first(&self.text, problems).into_iter().zip(subjects).collect()
    }
}

fn lay_out(draft: &Draft, format: Syntax, arrangement: &Arrangement) -> Vec<Point> {
    if arrangement.is_empty() {
        let units = if format == Syntax::Dpg { Units::Board } else { Units::Unknown };
        return layout::positions(draft, units);
    }
    let mut draft = draft.clone();
    for vertex in &mut draft.vertices {
        let place = arrangement.iter().find(|(name, _)| *name == vertex.name);
        vertex.position =
            place.map(|(_, at)| at.map(|x| f64::from(x).clamp(-dpg::FARTHEST, dpg::FARTHEST)));
    }
    layout::positions(&draft, Units::Board)
}
