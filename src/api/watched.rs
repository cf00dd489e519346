//! Solving with a watcher. Every method of `Solver` comes here too, with a watcher that never stops
//! the run.

use std::fmt;
use std::ops::ControlFlow;

use super::answer::{Answer, SolveError};
use super::sweep::Sweep;
use crate::answer::{Answered, AnyAnswer, PosedGame, Request, answer};
use crate::game::{Draft, Game, Goal, Player, Problem, ProblemKind, UnreducedGame, VertexId};
use crate::number::Fraction;
use crate::reduce::{Outcomes, VerifiedAnswer, solve_unreduced};
use crate::solve::{Options, Progress, Stats, Stopping, Unsolved};

/// A [`Solver`](crate::Solver) that tells a watcher its [`Progress`]. If the watcher breaks, it is
/// not called again, and the run ends with [`SolveErrorKind::Stopped`](crate::SolveErrorKind::Stopped).
///
/// The watcher is called on the caller's thread, after each round of a method and before each check.
/// One exact check of a strategy, and one call to minilp, cannot be interrupted.
///
/// ```
/// use std::ops::ControlFlow;
/// use std::time::{Duration, Instant};
/// use sharpedge::{SolveErrorKind, Solver};
/// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
///
/// let within = |limit: Duration| {
///     let began = Instant::now();
///     move |_| if began.elapsed() < limit { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
/// };
/// let mut patient = Solver::new().watched(within(Duration::MAX));
/// assert_eq!(patient.solve(&game)?.values(), [2.into(), 1.into()]);
/// assert!(patient.estimate(&game)?.error() < 1e-12);
/// assert_eq!(patient.solve_mean_payoff(&game)?.values(), [1.into(), 1.into()]);
/// assert_eq!(patient.solve_parity(&game, |_| 2)?.values(), [sharpedge::Player::Max; 2]);
///
/// let stopped = Solver::new().watched(within(Duration::ZERO)).sweep(&game).unwrap_err();
/// assert_eq!(stopped.kind(), SolveErrorKind::Stopped);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
#[must_use]
pub struct WatchedSolver<W> {
    pub(super) options: Options,
    pub(super) watch: W,
}

impl<W> fmt::Debug for WatchedSolver<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("WatchedSolver").field("options", &self.options).finish_non_exhaustive()
    }
}

impl<W: FnMut(Progress) -> ControlFlow<()>> WatchedSolver<W> {
    /// [`Solver::solve`](crate::Solver::solve) with the watcher.
    ///
    /// # Errors
    ///
    /// The errors of the same call without a watcher, and one more if the watcher stops the run.
    pub fn solve(&mut self, game: &Game) -> Result<Answer<Fraction>, SolveError> {
        let Answered { answer, stats, .. } = self.ask(PosedGame::Discounted(game), false)?;
        let AnyAnswer::Exact(solution) = answer else { unreachable!("fractions were asked for") };
        let (values, strategy) = solution.into_parts();
        Ok(Answer { values, strategy, error: 0.0, stats })
    }

    /// [`Solver::estimate`](crate::Solver::estimate) with the watcher.
    ///
    /// # Errors
    ///
    /// The errors of the same call without a watcher, and one more if the watcher stops the run.
    pub fn estimate(&mut self, game: &Game) -> Result<Answer<f64>, SolveError> {
        let Answered { answer, stats, .. } = self.ask(PosedGame::Discounted(game), true)?;
        let AnyAnswer::Floats(found) = answer else { unreachable!("floats were asked for") };
        Ok(Answer { values: found.values, strategy: found.strategy, error: found.error, stats })
    }

    /// [`Solver::solve_mean_payoff`](crate::Solver::solve_mean_payoff) with the watcher.
    ///
    /// # Errors
    ///
    /// The errors of the same call without a watcher, and one more if the watcher stops the run.
    pub fn solve_mean_payoff(&mut self, game: &Game) -> Result<Answer<Fraction>, SolveError> {
        let weights = game.edges().map(|edge| game.weight(edge).clone()).collect();
        let (found, stats) = self.ask_long_run(game, Goal::EdgeMeanPayoff(weights))?;
        let Outcomes::Means(values) = found.outcomes else { unreachable!("means were asked for") };
        Ok(Answer { values, strategy: found.strategy, error: 0.0, stats })
    }

    /// [`Solver::solve_parity`](crate::Solver::solve_parity) with the watcher.
    ///
    /// # Errors
    ///
    /// The errors of the same call without a watcher, and one more if the watcher stops the run.
    pub fn solve_parity(
        &mut self,
        game: &Game,
        priority: impl FnMut(VertexId) -> u64,
    ) -> Result<Answer<Player>, SolveError> {
        let goal = Goal::Parity(game.vertices().map(priority).collect());
        let (found, stats) = self.ask_long_run(game, goal)?;
        Ok(winners(found, stats))
    }

    /// [`sweep`](fn@crate::sweep) with the watcher. The solver's settings play no part.
    ///
    /// # Errors
    ///
    /// The errors of the same call without a watcher, and one more if the watcher stops the run.
    pub fn sweep(&mut self, game: &Game) -> Result<Sweep, SolveError> {
        let answer = self.ask(PosedGame::EveryDiscount(game), false)?.answer;
        let AnyAnswer::EveryDiscount(found) = answer else { unreachable!("a sweep was asked for") };
        Ok(Sweep::new(game, found))
    }

    /// Solves a parity game with no reduction, however small it is.
    pub(super) fn solve_parity_directly(
        &mut self,
        game: &Game,
        priority: impl FnMut(VertexId) -> u64,
    ) -> Result<Answer<Player>, SolveError> {
        let priorities: Vec<_> = game.vertices().map(priority).collect();
        let unreduced = unreduced(game, Goal::Parity(priorities.clone()))?;
        let solved = solve_unreduced(&unreduced, &priorities, &mut Stopping(&mut self.watch));
        solved.map(|solved| winners(solved.found, solved.stats)).map_err(SolveError::new)
    }

    fn ask(&mut self, posed: PosedGame<'_>, in_floats: bool) -> Result<Answered, SolveError> {
        let request = Request { in_floats, ..Request::exact(self.options) };
        answer(posed, request, &mut Stopping(&mut self.watch)).map_err(SolveError::new)
    }

    fn ask_long_run(
        &mut self,
        game: &Game,
        goal: Goal,
    ) -> Result<(VerifiedAnswer, Stats), SolveError> {
        let Answered { answer, stats, .. } =
            self.ask(PosedGame::LongRun(&unreduced(game, goal)?), false)?;
        let AnyAnswer::LongRun(found) = answer else { unreachable!("the long run was asked for") };
        Ok((found, stats))
    }
}

fn unreduced(game: &Game, goal: Goal) -> Result<UnreducedGame, SolveError> {
    let cause = format!("A {} game cannot have chance vertices.", goal.name());
    let problem = Problem::new(cause, "Solve it as a discounted game.");
    let refusal = Unsolved::Refused(problem.of_kind(ProblemKind::MisplacedChance));
    UnreducedGame::new(&Draft::of(game), goal).ok_or_else(|| SolveError::new(refusal))
}

fn winners(found: VerifiedAnswer, stats: Stats) -> Answer<Player> {
    let Outcomes::Winners(values) = found.outcomes else { unreachable!("winners were asked for") };
    Answer { values, strategy: found.strategy, error: 0.0, stats }
}
