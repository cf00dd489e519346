//! One run on one board: its step in view, and the picture of that step.

use kurbo::Point;

use super::run::Recipe;
use super::{Document, Moment, Run, Shared, Studio, Task};
use crate::game::{EdgeId, Entry, VertexId};
use crate::lesson::Question;
use crate::number::Notation;
use crate::picture::{Overlay, Scene};
use crate::solve::{Method, Snapshot};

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

    pub(super) fn follow(&mut self, recipe: Recipe, step: usize) {
        if recipe != self.recipe {
            (self.run, self.recipe) = (recipe.run(), recipe);
        }
        let Run::Ready(trace) = &self.run else {
            self.moment = None;
            return;
        };
        let number = step.min(trace.last());
        if !self.moment.as_ref().is_some_and(|m| m.trace == *trace && m.step.number == number) {
            self.moment = Some(Shared::new(Moment::new(trace, number)));
        }
    }
}

impl Sight {
    fn scene(&self) -> Scene {
        let Some(mut positions) = self.document.positions.clone() else { return Scene::default() };
        if let Some((vertex, point)) = self.dragged {
            positions[vertex] = point;
        }
        let spotlight = self.spotlight.as_ref().map(|(edges, _)| &edges[..]);
        let overlay = match &self.checked {
            Some(checked) => checked.as_ref().map(Overlay::of_state),
            None => self.moment.as_ref().map(|moment| Overlay::of_step(&moment.step, spotlight)),
        };
        let overlay =
            overlay.map(|overlay| Overlay { hides_offsets: self.hides_offsets, ..overlay });
        // The weights of the run, which differ from the draft's while it is sharpened.
        let mut draft = self.document.draft.clone();
        if let Some(game) = self.moment.as_ref().map(|moment| &moment.trace.game) {
            for e in game.edges() {
                draft.edges[e].weight = Entry::Good(game.weight(e).clone());
            }
        }
        Scene::new(&draft, &positions, overlay.as_ref(), self.notation, self.text_scale)
    }
}

impl Studio {
    pub(super) fn redraw(&mut self) {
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
