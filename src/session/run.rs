//! The runs that a mode shows: what each is made from, whether it is there yet, and its step in view.

use std::rc::Rc;

use super::document::{DRAWN, Document, STEPPED};
use super::findings::Findings;
use super::shared::Shared;
use super::task::{Finding, Task};
use crate::analysis::by_hand::Path;
use crate::analysis::impasse::Impasse;
use crate::explain::{self, Prose, ProsePrinter, StepWords, say};
use crate::format::work::{Comparison, Mode};
use crate::game::Game;
use crate::number::Notation;
use crate::solve::{Lp, Method, Options, Order, Setback, Snapshot, Solution, Trace, TraceStep};

/// The most bits that the numbers of a stepped game may grow to.
const STEPPED_BITS: usize = 8000;
/// With chance each step solves linear systems, whose cost grows with the cube of their size.
const STEPPED_WITH_CHANCE: usize = 30;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum RunStatus {
    /// The draft has problems.
    #[default]
    Unfinished,
    /// This task has yet to be done.
    Waiting(Task),
    /// The game is only solved whole, for this reason.
    TooLarge(String),
    /// There are no steps, for this reason.
    Refused(String),
    Ready(Shared<Trace>),
}

impl RunStatus {
    /// Why there are no steps, unless there are.
    pub fn why_no_steps(&self) -> &str {
        match self {
            Self::Unfinished => {
                "The steps appear as soon as the game is whole: every vertex needs an edge out, and every edge its numbers."
            }
            Self::Waiting(_) => "The steps are being worked out.",
            Self::TooLarge(reason) | Self::Refused(reason) => reason,
            Self::Ready(_) => "",
        }
    }
}

impl Mode {
    /// The title and the options of each run. There is at least one.
    pub fn runs(self, options: Options, game: Option<&Game>) -> Vec<(&'static str, Options)> {
        let by =
            |method: Method, options| (method.names_in(game).full, Options { method, ..options });
        let all = |options| Method::stepped().map(|method| by(method, options)).collect();
        let ordered = |order| Options { order, ..options.pivoting() };
        match self {
            Self::Watch => vec![by(options.method, options)],
            Self::Manual => vec![("Your move", options.pivoting())],
            Self::Compare(Comparison::Methods) => all(options.with_common_start()),
            Self::Compare(Comparison::MethodsFromOwnStarts) => all(options),
            Self::Compare(Comparison::Orders) => vec![
                ("Pivot first", ordered(Order::PivotFirst)),
                ("Switch first", ordered(Order::SwitchFirst)),
            ],
        }
    }
}

/// All that a run depends on.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct RunInputs {
    document: Shared<Document>,
    options: Options,
    moves: Option<Shared<Path>>,
    /// Each task that the run needs, and its answer once there is one.
    needs: Vec<(Task, Option<Shared<Finding>>)>,
}

impl RunInputs {
    pub fn new(
        findings: &Findings,
        options: Options,
        sharpen: Option<u64>,
        moves: Option<Shared<Path>>,
    ) -> Self {
        let noise = sharpen.filter(|&seed| findings.sharpened(seed).ready().is_some());
        let run = options.calls_minilp().then_some(Task::Run(options, noise));
        let reduce = findings.document.original.as_ref().map(|_| Task::Solve(findings.request));
        let tasks = [reduce, sharpen.map(Task::Sharpen), run].into_iter().flatten();
        let needs = tasks.map(|task| (task, findings.get(task).cloned())).collect();
        Self { document: findings.stepped().clone(), options, moves, needs }
    }

    pub fn run(&self) -> RunStatus {
        if self.document.is_too_large_to_step() {
            let ((vertices, edges), (most_vertices, most_edges)) = (STEPPED, DRAWN);
            return RunStatus::TooLarge(format!(
                "This game is too large to show step by step: that takes up to {vertices} vertices \
                 and {edges} edges, and a picture up to {most_vertices} and {most_edges}."
            ));
        }
        let Some(mut game) = self.document.game.clone() else {
            return match self.needs.first() {
                Some((task @ Task::Solve(_), None)) => RunStatus::Waiting(*task),
                Some((Task::Solve(_), Some(finding))) => RunStatus::Refused(match **finding {
                    Finding::Solved(_) => {
                        "This game is past the limit of the reduction, so it has \
                                           no steps. The Solution tab has its winners."
                            .into()
                    }
                    _ => "The game has not been reduced.".into(),
                }),
                _ => RunStatus::Unfinished,
            };
        };
        if game.has_chance() && game.players_vertices().count() > STEPPED_WITH_CHANCE {
            return RunStatus::TooLarge(format!(
                "This game is too large to show step by step: with chance, that takes up to \
                 {STEPPED_WITH_CHANCE} vertices of players."
            ));
        }
        let mut record = None;
        for (task, finding) in &self.needs {
            match finding.as_deref() {
                None if game.value_bits() <= STEPPED_BITS => return RunStatus::Waiting(*task),
                Some(Finding::Sharpened(noise)) => {
                    game = Rc::new(game.with_weights(&noise.weights));
                }
                Some(Finding::Run(found)) => record = Some(found.clone()),
                _ => {}
            }
        }
        if game.value_bits() > STEPPED_BITS {
            let reason = "This game is too large to show step by step: its exact values run to \
                          thousands of digits.";
            return RunStatus::TooLarge(reason.into());
        }
        if let Some(path) = &self.moves {
            let misfit = || RunStatus::Refused("These moves do not fit this game.".into());
            return path
                .trace(&game)
                .map_or_else(misfit, |trace| RunStatus::Ready(Shared::new(trace)));
        }
        let trace = match record {
            Some(record) => Trace::replay(game, self.options, record).certified(),
            None => {
                Trace::new(game, Options { lp: Lp::Network, ..self.options }).map(|mut trace| {
                    let lost = self.options.calls_minilp().then_some((0, Setback::BlackBoxFailed));
                    trace.record.setback = lost.or(trace.record.setback);
                    trace
                })
            }
        };
        match trace {
            Ok(trace) => RunStatus::Ready(Shared::new(trace)),
            Err(bug) => RunStatus::Refused(format!("No steps are shown: {bug}.")),
        }
    }
}

/// A run and its step in view. Each is made again only when its inputs have changed.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct ShownRun {
    pub title: &'static str,
    pub status: RunStatus,
    /// There is one whenever the run is ready.
    pub shown: Option<Shared<ShownStep>>,
    inputs: RunInputs,
}

impl ShownRun {
    /// The task that it waits for.
    pub fn awaited(&self) -> Option<Task> {
        if let RunStatus::Waiting(task) = self.status { Some(task) } else { None }
    }

    pub(super) fn update(&mut self, title: &'static str, inputs: RunInputs, step: usize) {
        self.title = title;
        if inputs != self.inputs {
            *self = Self { title, status: inputs.run(), inputs, ..Self::default() };
        }
        let RunStatus::Ready(trace) = &self.status else { return };
        let number = step.min(trace.last());
        if self.shown.as_ref().is_none_or(|shown| shown.step.number != number) {
            self.shown = Some(Shared::new(ShownStep::new(trace, number)));
        }
    }
}

/// One step of a run, ready to be shown.
#[derive(Debug)]
pub(crate) struct ShownStep {
    pub trace: Shared<Trace>,
    pub step: TraceStep,
    pub headline: Prose,
    pub sentence: Prose,
    pub reasons: Prose,
    pub impasse: Option<Impasse>,
}

impl ShownStep {
    pub fn new(trace: &Shared<Trace>, number: usize) -> Self {
        let step = trace.step(number);
        let improves_objective = trace.options.definition().lowers_objective;
        // The multipliers are dear, and not needed where a switch is the way on.
        let Snapshot { offsets, strategy, .. } = &step.after;
        let may_be_stuck = improves_objective && trace.h.greedy(offsets, strategy) == *strategy;
        let impasse = may_be_stuck.then(|| Impasse::at(&trace.simplex(&step.after))).flatten();
        let StepWords { headline, sentence, reasons } = explain::step_words(trace, &step);
        Self { headline, sentence, reasons, trace: trace.clone(), step, impasse }
    }

    pub fn printer(&self, notation: Notation) -> ProsePrinter<'_> {
        ProsePrinter { game: &self.trace.game, notation }
    }

    /// The certified solution, once the steps have reached it.
    pub fn solution(&self) -> Option<&Solution> {
        self.trace.solution.as_ref().filter(|_| self.step.number == self.trace.last())
    }

    /// Why the run does not begin at the marked corner, if it does not.
    pub fn ignored_marks(&self) -> Option<Prose> {
        let fault = explain::no_corner(self.trace.record.ignored_marks.as_ref()?);
        Some(say!("The edges marked as the first corner are passed over: {}.", fault))
    }
}
