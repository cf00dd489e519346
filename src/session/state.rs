//! An opened game, with the user's choices about it and the runs that follow from them.

use std::rc::Rc;

use super::assumed::Assumed;
use super::document::Document;
use super::findings::Findings;
use super::lambda::{FormulasOrWhyNot, OpenDiscount, StepFormulas};
use super::run::{RunInputs, RunStatus, ShownRun, ShownStep};
use super::shared::Shared;
use super::solved::SolveRequest;
use super::task::{Finding, Task};
use crate::analysis::by_hand::Path;
use crate::analysis::sharpen::Sharpened;
use crate::format::FileText;
use crate::format::practice::Practice;
use crate::format::work::{LambdaView, Mode, SavedWork, SweepChoice};
use crate::number::Notation;
use crate::render::Formulas;
use crate::solve::{Kind, Options, Position, Progress};

/// After changing anything, call [`Session::update`], which makes the runs again if it must.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Session {
    pub mode: Mode,
    pub options: Options,
    /// With none, numbers are shown as they were typed.
    pub chosen_notation: Option<Notation>,
    /// The notation in force, which [`Session::update`] sets.
    pub notation: Notation,
    /// The seed of the noise, while the game is sharpened.
    pub sharpen: Option<u64>,
    /// The moves made by hand. They are kept in the other modes too.
    pub moves: Option<Shared<Path>>,
    /// The exercise, and the predictions about those moves.
    pub practice: Option<Shared<Practice>>,
    /// The number of the step in view. It may be past the end until the run has been made.
    pub step: usize,
    pub lambda: LambdaView,
    open_discount: OpenDiscount,
    document: Shared<Document>,
    findings: Findings,
    main: ShownRun,
    /// The runs that stand beside the main one in Compare.
    compared: Vec<ShownRun>,
}

impl Session {
    /// A session on `work`, with all its tasks done. A lesson in it is left out.
    pub fn finished(work: SavedWork) -> Self {
        let mut session = Self::default();
        session.open(work);
        session.finish();
        session
    }

    /// Takes up other work. What is known about the game is kept if the game is the same.
    pub fn open(&mut self, work: SavedWork) {
        let SavedWork {
            text,
            positions,
            mode,
            options,
            notation,
            sharpen,
            moves,
            step,
            lambda,
            practice,
            lesson: _,
        } = work;
        if text != self.document.text || positions != self.document.arrangement {
            self.set_document(Shared::new(Document::arranged(text, &positions)));
        }
        (self.mode, self.options, self.chosen_notation) = (mode, options, notation);
        (self.sharpen, self.moves, self.step) = (sharpen, moves.map(Shared::new), step);
        (self.lambda, self.practice) = (lambda, practice.map(Shared::new));
    }

    /// What [`Session::open`] needs to come back to this very step.
    pub fn work(&self) -> SavedWork {
        let Self { mode, options, chosen_notation: notation, sharpen, step, lambda, .. } = *self;
        let (text, moves) = (self.document.text.clone(), self.moves.as_deref().cloned());
        let positions = self.document.arrangement.clone();
        SavedWork {
            text,
            positions,
            mode,
            options,
            notation,
            sharpen,
            moves,
            step,
            lambda,
            practice: self.practice.as_deref().cloned(),
            lesson: None,
        }
    }

    /// Returns whether it holds another game. The noise, the moves and the step are then dropped.
    pub fn set_document(&mut self, document: Shared<Document>) -> bool {
        let is_other = !document.same_game(&self.findings.document);
        if is_other {
            self.findings = self.findings.followed_by(document.clone());
            (self.sharpen, self.moves, self.step) = (None, None, 0);
            self.forget_predictions();
            self.lambda.sweep.iter_mut().for_each(|choice| choice.piece = None);
        }
        if document.draft.is_open() != self.document.draft.is_open() {
            self.lambda.symbolic = None;
        }
        self.document = document;
        self.findings.place_reduced_like(&self.document);
        is_other
    }

    /// Brings the runs and the step in view up to date.
    pub fn update(&mut self) {
        self.notation = self.chosen_notation.unwrap_or(self.document.draft.typed.notation());
        if self.mode == Mode::Manual && self.moves.is_none() {
            if let Some(first) = self.first_corner_by_hand() {
                self.moves = Some(Shared::new(Path { first, choices: Vec::new() }));
                self.step = 0;
            }
        }
        let moves = self.moves.clone().filter(|_| self.mode == Mode::Manual);
        let wanted = self.mode.runs(self.options, self.findings.game().map(|game| &**game));
        self.compared.resize_with(wanted.len() - 1, ShownRun::default);
        let runs = [&mut self.main].into_iter().chain(&mut self.compared);
        for (run, (title, options)) in runs.zip(wanted) {
            let inputs = RunInputs::new(&self.findings, options, self.sharpen, moves.clone());
            run.update(title, inputs, self.step);
        }
        if self.runs().all(|run| run.awaited().is_none()) {
            self.step = self.step.min(self.last_step());
        }
        let (is_symbolic, sweep) = (self.is_symbolic(), self.sweep_in_view());
        let shown = self.main.shown.as_ref().filter(|_| is_symbolic);
        self.open_discount.update(&self.findings, shown, sweep);
        if sweep.is_none() {
            self.findings.forget_failed_sweep();
        }
    }

    /// The corner that was being watched, or else the solver's first.
    fn first_corner_by_hand(&self) -> Option<Position> {
        let game = self.findings.game().filter(|_| self.sharpen.is_none());
        let watched = self.shown().filter(|shown| {
            let (trace, at) = (&shown.trace, &shown.step.after);
            game.is_some_and(|game| Rc::ptr_eq(game, &trace.game))
                && trace.options.pivots()
                && at.violated().is_empty()
                && !at.is_solved()
        });
        if let Some(shown) = watched {
            return Some(shown.step.after.position());
        }
        let RunStatus::Ready(trace) = self.pivoting_run() else { return None };
        let repairs = trace.outline().filter(|step| step.0 == Kind::Repair).count();
        Some(trace.step(repairs).after.position())
    }

    /// The solver's run one pivot at a time, whatever method has been chosen.
    pub(super) fn pivoting_run(&self) -> RunStatus {
        RunInputs::new(&self.findings, self.options.pivoting(), self.sharpen, None).run()
    }

    /// The next task that is wanted, and the text of the game that it is about.
    pub fn next_task(&self, wants_facts: bool) -> Option<(FileText, Task)> {
        let findings = &self.findings;
        let solve = self.is_solved_whole().then_some(Task::Solve(findings.request));
        let facts = (wants_facts && findings.game().is_some()).then_some(Task::Facts);
        let sweep = self.sweep_in_view().map(|_| Task::Sweep);
        let runs = self.runs().filter_map(ShownRun::awaited);
        let mut tasks = sweep.into_iter().chain(solve).chain(runs).chain(facts);
        let task = tasks.find(|&task| findings.get(task).is_none())?;
        let about = if Some(task) == solve { &findings.document } else { findings.stepped() };
        Some((about.text.clone(), task))
    }

    pub fn receive(&mut self, task: Task, finding: Finding) {
        self.findings.add(task, finding);
        self.findings.place_reduced_like(&self.document);
    }

    pub fn set_progress(&mut self, progress: Progress) {
        self.findings.progress = Some(progress);
    }

    pub fn solve_again(&mut self, request: SolveRequest) {
        self.findings.solve_again(request);
    }

    /// Does every task that the runs need, on the spot.
    pub fn finish(&mut self) {
        self.update();
        while let Some((text, task)) = self.next_task(false) {
            self.receive(task, task.run(&text, &mut drop));
            self.update();
        }
    }

    pub fn document(&self) -> &Shared<Document> {
        &self.document
    }

    /// Of a text that only the worker reads, this is known once the game is solved.
    pub fn assumed(&self) -> &Assumed {
        let solved = self.findings.solved().ready().filter(|_| self.document.is_unread());
        solved.map_or(&self.document.assumed, |solved| &solved.assumed)
    }

    pub fn findings(&self) -> &Findings {
        &self.findings
    }

    /// Whether the game is reduced or too large to step, so that a task solves it whole.
    pub fn is_solved_whole(&self) -> bool {
        let document = &self.findings.document;
        document.is_unread()
            || document.original.is_some()
            || matches!(self.main.status, RunStatus::TooLarge(_))
    }

    /// The noise that is on the weights, if any is.
    pub fn sharpened(&self) -> Option<&Sharpened> {
        self.findings.sharpened(self.sharpen?).ready()
    }

    /// Whether the step is shown as functions of λ. Compare has numbers alone.
    pub fn is_symbolic(&self) -> bool {
        let is_wanted = self.lambda.symbolic.unwrap_or_else(|| self.document.draft.is_open());
        is_wanted && self.compared.is_empty()
    }

    /// The step in view as functions of λ, while it is shown so.
    pub fn formulas(&self) -> Option<&FormulasOrWhyNot> {
        self.open_discount.step()
    }

    pub fn step_formulas(&self) -> Option<Shared<StepFormulas>> {
        self.formulas()?.clone().ok()
    }

    /// Those of the step, or of the piece of the sweep, for the board.
    pub(super) fn board_formulas(&self) -> Option<&Shared<Formulas>> {
        self.open_discount.labels()
    }

    /// The sweep takes the place of the steps, while it is open and the game is whole.
    pub fn sweep_in_view(&self) -> Option<SweepChoice> {
        self.lambda.sweep.filter(|_| self.compared.is_empty() && self.findings.game().is_some())
    }

    /// The only run or, in Compare, the first.
    pub fn run(&self) -> &ShownRun {
        &self.main
    }

    pub fn runs(&self) -> impl DoubleEndedIterator<Item = &ShownRun> {
        [&self.main].into_iter().chain(&self.compared)
    }

    /// The step in view, of the main run.
    pub fn shown(&self) -> Option<&Shared<ShownStep>> {
        self.main.shown.as_ref()
    }

    /// The step in view, of the first of the longest runs.
    pub fn longest(&self) -> Option<&Shared<ShownStep>> {
        self.runs().rev().filter_map(|run| run.shown.as_ref()).max_by_key(|s| s.trace.last())
    }

    pub fn last_step(&self) -> usize {
        self.longest().map_or(0, |shown| shown.trace.last())
    }
}
