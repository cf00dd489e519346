//! What follows from the user's choices: the runs, the step in view, and the pictures.
//! Each is worked out again only when something that it depends on has changed.

use kurbo::Point;

use super::run::Recipe;
use super::{
    Browsing, Desk, Document, Found, Hand, Mode, Moment, Neighbourhood, Run, Selection, Shared,
    Studio, Tab, Task,
};
use crate::game::{EdgeId, Entry, Subject, VertexId};
use crate::lesson::Question;
use crate::number::Notation;
use crate::picture::polytope::Polytope;
use crate::picture::{Overlay, Scene};
use crate::solve::{Method, Snapshot, Trace};
use crate::study::lasso::Lasso;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Stage {
    /// Never empty. There are several only in Compare.
    pub lanes: Vec<Lane>,
    /// While it is in view: the first lane's run, and its polytope.
    polytope: Option<(Shared<Trace>, Shared<Polytope>)>,
    /// What the board shows of a game that is too large to draw.
    neighbourhood: Option<((VertexId, Notation), Shared<Neighbourhood>)>,
}

/// One run, on one board.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Lane {
    pub title: &'static str,
    pub run: Run,
    pub moment: Option<Shared<Moment>>,
    pub scene: Shared<Scene>,
    recipe: Recipe,
    sight: Sight,
}

/// What a scene is made from.
#[derive(Clone, Debug, Default, PartialEq)]
struct Sight {
    document: Shared<Document>,
    moment: Option<Shared<Moment>>,
    /// While checking by hand, in place of the step: the state, if the check gives one.
    checked: Option<Option<Snapshot>>,
    /// The edges that do not fade, and what the faded ones are.
    spotlight: Option<(Vec<EdgeId>, &'static str)>,
    hides_offsets: bool,
    dragged: Option<(VertexId, Point)>,
    notation: Notation,
    text_scale: f64,
}

impl Default for Stage {
    fn default() -> Self {
        Self { lanes: vec![Lane::default()], polytope: None, neighbourhood: None }
    }
}

impl Stage {
    pub fn main(&self) -> &Lane {
        &self.lanes[0]
    }

    pub fn moment(&self) -> Option<&Shared<Moment>> {
        self.main().moment.as_ref()
    }

    pub fn polytope(&self) -> Option<&Shared<Polytope>> {
        self.polytope.as_ref().map(|(_, polytope)| polytope)
    }

    pub fn neighbourhood(&self) -> Option<&Shared<Neighbourhood>> {
        self.neighbourhood.as_ref().map(|(_, around)| around)
    }

    /// What is on the board.
    pub fn scene(&self) -> &Shared<Scene> {
        self.neighbourhood().map_or(&self.main().scene, |around| &around.scene)
    }

    pub fn last_step(&self) -> usize {
        self.longest().map_or(0, |moment| moment.trace.last())
    }

    /// The step of the run that the timeline shows.
    pub fn longest(&self) -> Option<&Shared<Moment>> {
        self.lanes
            .iter()
            .rev()
            .filter_map(|lane| lane.moment.as_ref())
            .max_by_key(|m| m.trace.last())
    }
}

impl Lane {
    pub(super) fn awaited(&self) -> Option<Task> {
        if let Run::Waiting(task) = self.run { Some(task) } else { None }
    }

    /// The state that its board shows.
    pub fn shown(&self) -> Option<&Snapshot> {
        match &self.sight.checked {
            Some(checked) => checked.as_ref(),
            None => self.moment.as_ref().map(|moment| &moment.step.after),
        }
    }

    /// What the faded edges are, if any fade.
    pub fn faded(&self) -> Option<&'static str> {
        let (lit, meaning) = self.sight.spotlight.as_ref()?;
        (lit.len() < self.sight.document.draft.edges.len()).then_some(meaning)
    }

    /// With labels at their usual size, however far the board is zoomed out.
    pub(super) fn scene_for_print(&self) -> Scene {
        Sight { text_scale: 1.0, ..self.sight.clone() }.scene()
    }

    fn follow(&mut self, recipe: Recipe, step: usize) {
        if recipe != self.recipe {
            (self.run, self.recipe) = (recipe.run(), recipe);
        }
        let Run::Ready(trace) = &self.run else { return self.moment = None };
        let number = step.min(trace.last());
        if !self.moment.as_ref().is_some_and(|m| m.trace == *trace && m.step.number == number) {
            self.moment = Some(Shared::new(Moment::new(trace, number)));
        }
    }
}

impl Studio {
    /// Drops what was known of an earlier game. Moving a vertex or typing a comment makes no other.
    pub(super) fn follow_document(&mut self) {
        if self.document != self.desk.document && !self.document.same_game(&self.desk.document) {
            self.desk = Desk::new(self.document.clone());
            (self.sharpen, self.hand, self.browsing) = (None, Hand::default(), Browsing::default());
            self.playback.rewind();
        }
    }

    pub(super) fn look_around(&mut self, vertex: VertexId) {
        match self.stage.neighbourhood() {
            Some(_) => (self.browsing.centre, self.camera.follows) = (Some(vertex), true),
            None => self.select(Some(Selection::of(Subject::Vertex(vertex)))),
        }
    }

    pub(super) fn restage(&mut self) {
        self.follow_document();
        if self.mode == Mode::Hand && self.hand.path.is_none() {
            self.take_over();
        }
        let path = self.hand.path.clone().filter(|_| self.mode == Mode::Hand);
        let runs = self.mode.runs(self.options);
        self.stage.lanes.resize_with(runs.len(), Lane::default);
        for (number, (title, options)) in runs.into_iter().enumerate() {
            let recipe = self.recipe(options, path.clone());
            self.stage.lanes[number].title = title;
            self.stage.lanes[number].follow(recipe, self.playback.step);
        }
        if self.stage.lanes.iter().all(|lane| lane.awaited().is_none()) {
            self.playback.step = self.playback.step.min(self.stage.last_step());
        }
        if !self.tabs().contains(&self.tab) {
            self.tab = self.tabs()[0];
        }
        self.find_neighbourhood();
        self.redraw();
        if self.camera.follows {
            self.camera.fit(self.stage.scene().frame);
            self.redraw();
        }
        self.find_polytope();
    }

    /// The play from the selected vertex.
    pub fn lasso(&self) -> Option<Lasso> {
        let Subject::Vertex(vertex) = self.selection.as_ref()?.subject else { return None };
        let moment = self.stage.moment().filter(|_| self.tab != Tab::Check)?;
        Some(Lasso::new(&moment.trace.game, &moment.step.after.strategy, vertex))
    }

    fn find_neighbourhood(&mut self) {
        let (Found::Ready(solved), None) = (self.solved(), &self.document.positions) else {
            return self.stage.neighbourhood = None;
        };
        let key = (self.browsing.centre.unwrap_or(VertexId::new(0)), self.notation);
        if self.stage.neighbourhood.as_ref().is_none_or(|(shown, _)| *shown != key) {
            self.stage.neighbourhood = Some((key, Shared::new(solved.neighbourhood(key.0, key.1))));
        }
    }

    /// With two vertices it is small enough to stand under the inequations too.
    fn find_polytope(&mut self) {
        let is_flat = self.document.draft.vertices.len() == 2;
        let wanted = self.tab == Tab::Polytope || self.tab == Tab::Inequations && is_flat;
        let trace = self.stage.moment().filter(|_| wanted).map(|moment| moment.trace.clone());
        self.stage.polytope = trace.map(|trace| match self.stage.polytope.take() {
            Some(known) if known.0 == trace => known,
            _ => (trace.clone(), Shared::new(Polytope::new(&trace))),
        });
    }

    fn redraw(&mut self) {
        for number in 0..self.stage.lanes.len() {
            let moment = self.stage.lanes[number].moment.clone();
            let checked = self.check().map(|check| check.state);
            let sight = Sight {
                document: self.desk.reduced().unwrap_or(&self.document).clone(),
                spotlight: moment
                    .as_ref()
                    .filter(|_| checked.is_none())
                    .and_then(|m| self.spotlight(m)),
                moment,
                checked,
                hides_offsets: self.pending_question().is_some_and(Question::hides_offsets),
                dragged: self.dragged(),
                notation: self.notation,
                text_scale: self.text_scale(),
            };
            let lane = &mut self.stage.lanes[number];
            if lane.sight != sight {
                (lane.scene, lane.sight) = (Shared::new(sight.scene()), sight);
            }
        }
    }

    /// On a crowded board, larger labels would only cover each other.
    fn text_scale(&self) -> f64 {
        let wanted = if self.stage.lanes.len() > 1 { 1.3 } else { self.camera.text_scale() };
        if self.document.draft.edges.len() > 24 { wanted.min(1.15) } else { wanted }
    }

    fn spotlight(&self, moment: &Moment) -> Option<(Vec<EdgeId>, &'static str)> {
        if let Some(lasso) = self.lasso() {
            Some((lasso.edges().collect(), "off the play"))
        } else if moment.trace.options.method == Method::Strategy {
            Some((moment.trace.in_force(&moment.step.after), "not in force"))
        } else {
            let impasse = moment.impasse.as_ref()?;
            Some(([&impasse.sharp[..], &impasse.stale].concat(), "outside the subgame"))
        }
    }
}

impl Sight {
    fn scene(&self) -> Scene {
        let Some(mut positions) = self.document.positions.clone() else { return Scene::default() };
        self.dragged.into_iter().for_each(|(vertex, point)| positions[vertex] = point);
        let spotlight = self.spotlight.as_ref().map(|(edges, _)| &edges[..]);
        let overlay = match &self.checked {
            Some(checked) => checked.as_ref().map(Overlay::of_state),
            None => self.moment.as_ref().map(|moment| Overlay::of_step(&moment.step, spotlight)),
        };
        let overlay =
            overlay.map(|overlay| Overlay { hides_offsets: self.hides_offsets, ..overlay });
        // The weights of the run, which differ from the draft's while it is sharpened.
        let mut draft = self.document.draft.clone();
        for game in self.moment.iter().map(|moment| &moment.trace.game) {
            game.edges().for_each(|e| draft.edges[e].weight = Entry::Good(game.weight(e).clone()));
        }
        Scene::new(&draft, &positions, overlay.as_ref(), self.notation, self.text_scale)
    }
}
