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
use super::user_run::UserRun;
use crate::analysis::by_hand::Path;
use crate::analysis::sharpen::Sharpened;
use crate::format::FileText;
use crate::format::practice::Practice;
use crate::format::work::{LambdaView, Mode, SavedWork, SweepChoice};
use crate::number::Notation;
use crate::render::Formulas;
use crate::solve::{Kind, Options, Position, Progress, StepTable};

/// An opened game and its runs. Every method that changes a session also brings its runs and its
/// step in view up to date.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Session {
    mode: Mode,
    options: Options,
    chosen_notation: Option<Notation>,
    by_user: UserRun,
    step: usize,
    as_given: bool,
    lambda: LambdaView,
    open_discount: OpenDiscount,
    document: Shared<Document>,
    findings: Findings,
    main: ShownRun,
    /// The runs that stand beside the main one in Compare.
    compared: Vec<ShownRun>,
}

/// The methods that change a session. Each that affects the runs ends with `update`.
impl Session {
    /// A session on `work`, with all its tasks done. A lesson in the work is left out.
    pub fn finished(work: SavedWork) -> Self {
        let mut session = Self::default();
        session.open(work);
        session.finish();
        session
    }

    /// Opens other work, and returns whether its game is a different one. What is known about the
    /// game is kept if the game is the same.
    pub fn open(&mut self, work: SavedWork) -> bool {
        let SavedWork {
            text,
            positions,
            mode,
            options,
            notation,
            sharpen,
            moves,
            step,
            as_given,
            lambda,
            practice,
            lesson: _,
        } = work;
        let is_other = (text != self.document.text || positions != self.document.arrangement)
            && self.replace_document(Shared::new(Document::arranged(text, &positions)));
        (self.mode, self.options, self.chosen_notation) = (mode, options, notation);
        self.as_given = as_given;
        let (moves, practice) = (moves.map(Shared::new), practice.map(Shared::new));
        (self.by_user, self.step, self.lambda) =
            (UserRun { sharpen, moves, practice }, step, lambda);
        self.update();
        is_other
    }

    /// Replaces the document, and returns whether it holds a different game. If so, the noise, the
    /// moves and the step are dropped.
    pub fn set_document(&mut self, document: Shared<Document>) -> bool {
        let is_other = self.replace_document(document);
        self.update();
        is_other
    }

    fn replace_document(&mut self, document: Shared<Document>) -> bool {
        let is_other = !document.same_game(&self.findings.document);
        if is_other {
            self.findings = self.findings.followed_by(document.clone());
            (self.by_user, self.step) = (self.by_user.afresh(None), 0);
            self.as_given = document.original.is_some();
            self.lambda.sweep.iter_mut().for_each(|choice| choice.piece = None);
        }
        if document.draft.is_open() != self.document.draft.is_open() {
            self.lambda.symbolic = None;
        }
        self.document = document;
        self.findings.place_reduced_like(&self.document);
        is_other
    }

    /// Changes the mode, and closes the sweep. Your move opens at its last step if `keeps_moves` is
    /// set, and otherwise starts afresh at the corner that was being watched. Watch and Compare
    /// share their step.
    pub fn set_mode(&mut self, mode: Mode, keeps_moves: bool) {
        self.by_user.moves.take_if(|_| !keeps_moves);
        let made = self.moves().filter(|_| mode == Mode::Manual).map(|path| path.choices.len());
        let kept = if mode == Mode::Manual || self.mode == Mode::Manual { 0 } else { self.step };
        (self.mode, self.lambda.sweep, self.step) = (mode, None, made.unwrap_or(kept));
        self.update();
    }

    /// Changes the options. The solver's run begins again, but the user's own run stays at its
    /// step.
    pub fn set_options(&mut self, options: Options) {
        (self.options, self.as_given) = (options, false);
        if self.mode != Mode::Manual {
            self.step = 0;
        }
        self.update();
    }

    /// Sets how numbers are written. With `None`, they are shown as they were typed.
    pub fn set_notation(&mut self, notation: Option<Notation>) {
        self.chosen_notation = notation;
    }

    pub fn set_lambda(&mut self, lambda: LambdaView) {
        self.lambda = lambda;
        self.update();
    }

    pub fn close_sweep(&mut self) {
        self.set_lambda(LambdaView { sweep: None, ..self.lambda });
    }

    /// Shows the step with this number. A number past the end shows the last step.
    pub fn show_step(&mut self, number: usize) {
        (self.step, self.as_given) = (number, false);
        self.update();
    }

    /// Shows a mean-payoff or parity game as itself, which comes before the first step.
    pub fn show_game_as_given(&mut self) {
        (self.step, self.as_given) = (0, true);
        self.update();
    }

    pub fn set_user_run(&mut self, by_user: UserRun) {
        self.by_user = by_user;
        self.update();
    }

    pub fn receive(&mut self, task: Task, finding: Finding) {
        self.findings.add(task, finding);
        self.findings.place_reduced_like(&self.document);
        self.update();
    }

    pub fn set_progress(&mut self, progress: Progress) {
        self.findings.progress = Some(progress);
    }

    pub fn solve_again(&mut self, request: SolveRequest) {
        self.findings.solve_again(request);
        self.update();
    }

    /// Does every task that the runs need, on the spot.
    pub fn finish(&mut self) {
        while let Some((text, task)) = self.next_task(false) {
            self.receive(task, task.run(&text, &mut drop));
        }
    }

    /// Makes again whatever no longer follows from the user's choices.
    fn update(&mut self) {
        if self.mode == Mode::Manual && self.moves().is_none() {
            if let Some(first) = self.first_corner_by_hand() {
                self.by_user.moves = Some(Shared::new(Path { first, choices: Vec::new() }));
                self.step = 0;
            }
        }
        let (moves, sharpen) =
            (self.moves().filter(|_| self.mode == Mode::Manual).cloned(), self.sharpen());
        let wanted = self.mode.runs(self.options, self.findings.game().map(|game| &**game));
        self.compared.resize_with(wanted.len() - 1, ShownRun::default);
        let runs = [&mut self.main].into_iter().chain(&mut self.compared);
        for (run, (title, options)) in runs.zip(wanted) {
            let inputs = RunInputs::new(&self.findings, options, sharpen, moves.clone());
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

    /// The corner at which Your move begins: the one that was being watched, or else the solver's
    /// first.
    fn first_corner_by_hand(&self) -> Option<Position> {
        let game = self.findings.game().filter(|_| self.sharpen().is_none());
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
}

/// The methods that read a session.
impl Session {
    /// The solver's run one pivot at a time, whatever method has been chosen.
    pub(super) fn pivoting_run(&self) -> RunStatus {
        RunInputs::new(&self.findings, self.options.pivoting(), self.sharpen(), None).run()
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

    /// What [`Session::open`] needs to come back to this very step.
    pub fn work(&self) -> SavedWork {
        let Self { mode, options, chosen_notation: notation, step, lambda, .. } = *self;
        SavedWork {
            text: self.document.text.clone(),
            positions: self.document.arrangement.clone(),
            mode,
            options,
            notation,
            sharpen: self.sharpen(),
            moves: self.by_user.moves.as_deref().cloned(),
            step,
            as_given: self.as_given,
            lambda,
            practice: self.by_user.practice.as_deref().cloned(),
            lesson: None,
        }
    }

    pub fn mode(&self) -> Mode {
        self.mode
    }

    pub fn options(&self) -> Options {
        self.options
    }

    /// The notation that the user has picked, if any.
    pub fn chosen_notation(&self) -> Option<Notation> {
        self.chosen_notation
    }

    /// The notation in force: the one that the user has picked, or else that of the game's text.
    pub fn notation(&self) -> Notation {
        self.chosen_notation.unwrap_or(self.document.draft.typed.notation())
    }

    /// The number of the step in view. It may be past the end until the run has been made.
    pub fn step(&self) -> usize {
        self.step
    }

    pub fn lambda(&self) -> LambdaView {
        self.lambda
    }

    pub fn user_run(&self) -> &UserRun {
        &self.by_user
    }

    /// The seed of the noise, while the game is sharpened.
    pub fn sharpen(&self) -> Option<u64> {
        self.by_user.sharpen
    }

    /// The moves made by hand. They are kept in the other modes too.
    pub fn moves(&self) -> Option<&Shared<Path>> {
        self.by_user.moves.as_ref()
    }

    /// The exercise, and the predictions about the moves made by hand.
    pub fn practice(&self) -> Option<&Shared<Practice>> {
        self.by_user.practice.as_ref()
    }

    /// The predictions, while Your move asks for them.
    pub fn predicting(&self) -> Option<&Shared<Practice>> {
        self.practice().filter(|practice| self.mode == Mode::Manual && !practice.paused)
    }

    pub fn is_exercise(&self) -> bool {
        self.practice().is_some_and(|practice| practice.exercise.is_some())
    }

    pub fn document(&self) -> &Shared<Document> {
        &self.document
    }

    /// What was assumed in reading the text. For a text that only the worker reads, this is known
    /// once the game is solved.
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
        self.findings.sharpened(self.sharpen()?).ready()
    }

    /// Whether the step is shown as functions of λ. Compare has numbers alone, and so does Your move
    /// while it asks for numbers.
    pub fn is_symbolic(&self) -> bool {
        let is_wanted = self.lambda.symbolic.unwrap_or_else(|| self.document.draft.is_open());
        is_wanted && self.compared.is_empty() && self.predicting().is_none()
    }

    /// The step in view as functions of λ, while λ is shown as a symbol.
    pub fn formulas(&self) -> Option<&FormulasOrWhyNot> {
        self.open_discount.step()
    }

    pub fn step_formulas(&self) -> Option<Shared<StepFormulas>> {
        self.formulas()?.clone().ok()
    }

    /// The functions of λ that the board shows: those of the step, or of the sweep's piece.
    pub(super) fn board_formulas(&self) -> Option<&Shared<Formulas>> {
        self.open_discount.labels()
    }

    /// Whether the game is a mean-payoff or parity game, with nothing in view but its steps.
    pub fn can_show_game_as_given(&self) -> bool {
        let is_drawn = self.document.original.is_some() && self.document.positions.is_some();
        is_drawn && self.mode == Mode::Watch && self.sweep_in_view().is_none()
    }

    /// Whether the board has such a game itself, and no step of its reduction. A game whose
    /// reduction cannot be stepped always does.
    pub fn shows_game_as_given(&self) -> bool {
        let has_no_steps = self.shown().is_none() && self.main.awaited().is_none();
        self.can_show_game_as_given() && (self.as_given && self.step == 0 || has_no_steps)
    }

    /// The sweep's settings, while the sweep is open and takes the place of the steps.
    pub fn sweep_in_view(&self) -> Option<SweepChoice> {
        self.lambda.sweep.filter(|_| self.compared.is_empty() && self.findings.game().is_some())
    }

    /// The table that stands beside the main run's steps.
    pub fn step_table(&self) -> StepTable {
        let options = self.shown().map_or(self.options, |shown| shown.trace.options);
        options.definition().steps.table
    }

    /// The main run: the only one or, in Compare, the first.
    pub fn run(&self) -> &ShownRun {
        &self.main
    }

    pub fn runs(&self) -> impl DoubleEndedIterator<Item = &ShownRun> {
        [&self.main].into_iter().chain(&self.compared)
    }

    /// The main run's step in view.
    pub fn shown(&self) -> Option<&Shared<ShownStep>> {
        self.main.shown.as_ref()
    }

    /// The step in view of the longest run, or of the first such run if there is a tie.
    pub fn longest(&self) -> Option<&Shared<ShownStep>> {
        self.runs().rev().filter_map(|run| run.shown.as_ref()).max_by_key(|s| s.trace.last())
    }

    pub fn last_step(&self) -> usize {
        self.longest().map_or(0, |shown| shown.trace.last())
    }
}
