//! Solving a whole game by a chosen method.

use std::ops::ControlFlow;
use std::time::Duration;

use super::answer::{Answer, SolveError};
use crate::game::{Draft, Game, Goal, Player, Problem, UnreducedGame, VertexId};
use crate::number::Fraction;
use crate::reduce::{Outcomes, VerifiedAnswer, solve_directly, solve_original};
use crate::solve::{Lp, Method, Options, Order, Unsolved, WithStats, estimate, solve_exactly};

/// Solves games by a method of your choice. The method runs in floats, and its answer is then
/// certified, and finished in fractions if rounding misled it.
///
/// So the counts differ from a [`Stepper`](crate::Stepper)'s, which uses the simplest pivoting
/// rules. A setting that does not apply to the method has no effect.
///
/// ```
/// use sharpedge::{Method, Order, Solver};
/// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
///
/// let solver = Solver::new().method(Method::Objective).order(Order::SwitchFirst);
/// let answer = solver.solve(&game)?;
/// assert_eq!(answer.values(), [2.into(), 1.into()]);
/// println!("{} repairs and {} pivots", answer.counts().repairs, answer.counts().pivots);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Solver {
    options: Options,
}

impl Default for Solver {
    fn default() -> Self {
        Self::new()
    }
}

impl Solver {
    /// One that uses [`Method::Auto`].
    pub fn new() -> Self {
        Self { options: Options::AUTO }
    }

    /// Chooses the method.
    pub fn method(self, method: Method) -> Self {
        Self { options: Options { method, ..self.options } }
    }

    /// Chooses between pivots and switches, for objective improvement on [`Lp::Network`].
    pub fn order(self, order: Order) -> Self {
        Self { options: Options { order, ..self.options } }
    }

    /// Chooses what solves the linear programs of objective improvement and strategy improvement.
    pub fn lp(self, lp: Lp) -> Self {
        Self { options: Options { lp, ..self.options } }
    }

    /// Sets how long a run may keep to [`Lp::Minilp`], which is 20 seconds otherwise. After that
    /// our own simplex finishes the run, and [`Answer::setback`] says so.
    ///
    /// minilp cannot be interrupted, so a call that is under way is left to end on a thread of its
    /// own. WebAssembly has no threads, and there the limit has no effect.
    ///
    /// ```
    /// use sharpedge::{Lp, Method, Solver};
    /// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
    ///
    /// let solver = Solver::new().method(Method::Objective).lp(Lp::Minilp);
    /// let answer = solver.lp_limit(std::time::Duration::ZERO).solve(&game)?;
    /// assert!(answer.setback().is_some_and(|why| why.contains("time limit")));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn lp_limit(self, lp_limit: Duration) -> Self {
        Self { options: Options { lp_limit, ..self.options } }
    }

    /// Chooses whose strategy is improved by strategy improvement. It is Max's otherwise.
    ///
    /// ```
    /// use sharpedge::{Method, Player, Solver};
    /// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
    ///
    /// let answer = Solver::new().method(Method::Strategy).improver(Player::Min).solve(&game)?;
    /// assert_eq!(answer.counts().lp_calls, 1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn improver(self, improver: Player) -> Self {
        Self { options: Options { improver, ..self.options } }
    }

    /// Seeds the random stale strategies of objective improvement on [`Lp::Minilp`].
    pub fn seed(self, seed: u64) -> Self {
        Self { options: Options { seed, ..self.options } }
    }

    /// The exact values, and optimal moves for both players.
    ///
    /// # Errors
    ///
    /// If the values would take more than 256 MiB. [`Solver::estimate`] has no such limit.
    pub fn solve(&self, game: &Game) -> Result<Answer<Fraction>, SolveError> {
        let WithStats { found, stats, .. } =
            solve_exactly(game, self.options, &mut drop).map_err(SolveError::new)?;
        let (values, strategy) = found.into_parts();
        Ok(Answer { values, strategy, error: 0.0, stats })
    }

    /// The values in floats, with a proven bound on their [error](Answer::error).
    ///
    /// ```
    /// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
    /// let answer = sharpedge::Solver::new().estimate(&game)?;
    /// assert!((answer.values()[0] - 2.0).abs() <= answer.error() && answer.error() < 1e-12);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the game's numbers are past the range of floats.
    pub fn estimate(&self, game: &Game) -> Result<Answer<f64>, SolveError> {
        let WithStats { found, stats, .. } =
            estimate(game, self.options, &mut drop).map_err(SolveError::new)?;
        Ok(Answer { values: found.values, strategy: found.strategy, error: found.error, stats })
    }

    /// The exact mean of the edges' weights in the long run. The game's discounts play no part.
    ///
    /// ```
    /// let game: sharpedge::Game = "
    ///     discount 0
    ///     max a
    ///     min b
    ///     a -> a 1
    ///     a -> b 0
    ///     b -> a 3"
    ///     .parse()?;
    /// let answer = sharpedge::Solver::new().solve_mean_payoff(&game)?;
    /// assert_eq!(answer.values()[0].to_string(), "3/2");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the discounted game that it is reduced to is past the limits of exact arithmetic.
    pub fn solve_mean_payoff(&self, game: &Game) -> Result<Answer<Fraction>, SolveError> {
        let weights = game.edges().map(|edge| game.weight(edge).clone()).collect();
        self.reduce(game, Goal::EdgeMeanPayoff(weights), |outcomes| match outcomes {
            Outcomes::Means(means) => means,
            Outcomes::Winners(_) => unreachable!("a mean-payoff game has means"),
        })
    }

    /// Who wins the parity game on this game's graph. Max wins a play if the highest priority that
    /// recurs is even. The game's weights and discounts play no part.
    ///
    /// ```
    /// use sharpedge::{Player, Solver};
    /// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
    ///
    /// let answer = Solver::new().solve_parity(&game, |v| if game.name(v) == "a" { 1 } else { 2 })?;
    /// assert_eq!(answer.values(), [Player::Min, Player::Max]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a named method is chosen, and the game is past the limits of the reduction to a
    /// discounted game. [`Method::Auto`] needs no reduction, and has no such limit.
    pub fn solve_parity(
        &self,
        game: &Game,
        priority: impl FnMut(VertexId) -> u64,
    ) -> Result<Answer<Player>, SolveError> {
        let goal = Goal::Parity(game.vertices().map(priority).collect());
        self.reduce(game, goal, winners)
    }

    /// As [`Solver::solve_parity`], but never by the reduction, and with a way to stop. Every few
    /// milliseconds `watch` is told the share of the vertices that are decided. If it breaks,
    /// there is no answer.
    ///
    /// ```
    /// use std::ops::ControlFlow;
    /// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
    ///
    /// let stopped = sharpedge::Solver::solve_parity_watched(&game, |_| 2, |_| ControlFlow::Break(()))?;
    /// assert!(stopped.is_none());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Only if the answer fails its check, which would be a bug.
    pub fn solve_parity_watched(
        game: &Game,
        priority: impl FnMut(VertexId) -> u64,
        mut watch: impl FnMut(f64) -> ControlFlow<()>,
    ) -> Result<Option<Answer<Player>>, SolveError> {
        let priorities: Vec<_> = game.vertices().map(priority).collect();
        let original = original(game, Goal::Parity(priorities.clone()))?;
        let solved = solve_directly(&original, &priorities, &mut |now| watch(now.done));
        Ok(solved.map_err(|bug| SolveError::new(bug.into()))?.map(|found| answer(found, winners)))
    }

    fn reduce<T>(
        &self,
        game: &Game,
        goal: Goal,
        values: fn(Outcomes) -> Vec<T>,
    ) -> Result<Answer<T>, SolveError> {
        let solved = solve_original(&original(game, goal)?, self.options, &mut drop);
        Ok(answer(solved.map_err(SolveError::new)?, values))
    }
}

fn original(game: &Game, goal: Goal) -> Result<UnreducedGame, SolveError> {
    let cause = format!("A {} game cannot have chance vertices.", goal.name());
    let refusal = Unsolved::Refused(Problem::new(cause, "Solve it as a discounted game."));
    UnreducedGame::new(&Draft::of(game), goal).ok_or(SolveError::new(refusal))
}

fn answer<T>(solved: WithStats<VerifiedAnswer>, values: fn(Outcomes) -> Vec<T>) -> Answer<T> {
    let WithStats { found: VerifiedAnswer { outcomes, strategy, .. }, stats, .. } = solved;
    Answer { values: values(outcomes), strategy, error: 0.0, stats }
}

fn winners(outcomes: Outcomes) -> Vec<Player> {
    match outcomes {
        Outcomes::Winners(winners) => winners,
        Outcomes::Means(_) => unreachable!("a parity game has winners"),
    }
}
