//! What follows from the user's choices: the run, the step in view, and the board's picture.
//! Each is worked out again only when something that it depends on has changed.

use std::rc::Rc;

use kurbo::Point;

use super::document::DRAWN;
use super::{Document, Shared, Studio};
use crate::explain::{self, Prose, Voice, say};
use crate::game::{Game, VertexId};
use crate::number::Notation;
use crate::picture::{Overlay, Scene};
use crate::solve::{Options, Solution, Step, Trace};

/// The most vertices and edges that are stepped. Tracing runs on every keystroke.
const STEPPED: (usize, usize) = (80, 400);
/// The most bits that the numbers of a stepped game may grow to.
const STEPPED_BITS: usize = 8000;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Run {
    /// The draft has problems.
    #[default]
    Unfinished,
    /// The game is whole, but is not stepped, for this reason.
    Refused(String),
    Ready(Shared<Trace>),
}

/// One step of a run, ready to be shown.
#[derive(Debug)]
pub(crate) struct Moment {
    pub trace: Shared<Trace>,
    pub number: usize,
    pub step: Step,
    pub sentence: Prose,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Stage {
    pub run: Run,
    pub moment: Option<Shared<Moment>>,
    pub scene: Shared<Scene>,
    /// What `run` was made from.
    subject: Option<(Shared<Document>, Options)>,
    sight: Option<Sight>,
}

/// What a scene is made from.
#[derive(Clone, Debug, PartialEq)]
struct Sight {
    document: Shared<Document>,
    moment: Option<Shared<Moment>>,
    dragged: Option<(VertexId, Point)>,
    notation: Notation,
    text_scale: f64,
}

impl Stage {
    pub fn last_step(&self) -> usize {
        self.moment.as_ref().map_or(0, |moment| moment.trace.last())
    }
}

impl Studio {
    pub(super) fn restage(&mut self) {
        self.rerun();
        self.stage.moment = match (&self.stage.run, self.stage.moment.take()) {
            (Run::Ready(trace), Some(shown))
                if shown.trace == *trace && shown.number == self.playback.step =>
            {
                Some(shown)
            }
            (Run::Ready(trace), _) => Some(Shared::new(Moment::new(trace, self.playback.step))),
            _ => None,
        };
        self.redraw();
        if self.camera.follows {
            self.camera.fit(self.stage.scene.frame);
            self.redraw();
        }
    }

    /// Moving a vertex or typing a comment leaves the game the same, and the step with it.
    fn rerun(&mut self) {
        let old = self.stage.subject.replace((self.document.clone(), self.options));
        let same = |(document, options): (Shared<Document>, Options)| {
            options == self.options
                && (document == self.document || document.game == self.document.game)
        };
        if !old.is_some_and(same) {
            let game = self.document.game.as_ref();
            self.stage.run = game.map_or(Run::Unfinished, |game| Run::new(game, self.options));
            self.playback.rewind();
        }
    }

    fn redraw(&mut self) {
        let sight = Sight {
            document: self.document.clone(),
            moment: self.stage.moment.clone(),
            dragged: self.dragged(),
            notation: self.notation,
            text_scale: self.camera.text_scale(),
        };
        if self.stage.sight.as_ref() != Some(&sight) {
            self.stage.scene = Shared::new(sight.scene());
            self.stage.sight = Some(sight);
        }
    }
}

impl Sight {
    fn scene(&self) -> Scene {
        let Some(mut positions) = self.document.positions.clone() else { return Scene::default() };
        self.dragged.into_iter().for_each(|(vertex, point)| positions[vertex] = point);
        let overlay = self.moment.as_ref().map(|moment| Overlay::of_step(&moment.step));
        let draft = &self.document.draft;
        Scene::new(draft, &positions, overlay.as_ref(), self.notation, self.text_scale)
    }
}

impl Run {
    fn new(game: &Rc<Game>, options: Options) -> Self {
        let (vertices, edges) = (game.vertices().len(), game.edges().len());
        let elsewhere = "The `sharpedge solve` command takes it: save the Text tab as a file.";
        if vertices > STEPPED.0 || edges > STEPPED.1 {
            return Self::Refused(format!(
                "This game has {vertices} vertices and {edges} edges. The page steps up to {} and \
                 {}, and draws up to {} and {}. {elsewhere}",
                STEPPED.0, STEPPED.1, DRAWN.0, DRAWN.1
            ));
        }
        if game.value_bits() > STEPPED_BITS {
            let cause = "The exact values of this game would run to thousands of digits, which is \
                         too slow to step here.";
            return Self::Refused(format!("{cause} {elsewhere}"));
        }
        match Trace::new(game.clone(), options) {
            Ok(trace) => Self::Ready(Shared::new(trace)),
            Err(bug) => Self::Refused(format!("No steps are shown: {bug}.")),
        }
    }
}

impl Moment {
    fn new(trace: &Shared<Trace>, number: usize) -> Self {
        let step = trace.step(number);
        Self { sentence: explain::sentence(trace, &step), trace: trace.clone(), number, step }
    }

    pub fn voice(&self, notation: Notation) -> Voice<'_> {
        Voice { game: &self.trace.game, notation }
    }

    /// The certified solution, once the steps have reached it.
    pub fn solution(&self) -> Option<&Solution> {
        (self.number == self.trace.last()).then_some(&self.trace.solution)
    }

    /// Why the run does not begin at the marked corner, if it does not.
    pub fn notice(&self) -> Option<Prose> {
        let fault = explain::no_corner(self.trace.ignored_marks.as_ref()?);
        Some(say!("The edges marked as the first corner are passed over: {}.", fault))
    }
}
