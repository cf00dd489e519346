//! Solving a whole game by a chosen method.

use std::ops::ControlFlow;
use std::time::Duration;

use super::answer::{Answer, SolveError, SolveErrorKind};
use super::sweep::Sweep;
use super::watched::WatchedSolver;
use crate::game::{Game, Player, VertexId};
use crate::number::Fraction;
use crate::solve::{Lp, Method, Options, Order, Progress};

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
    /// A solver that uses [`Method::Auto`].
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

    /// The same solver with a watcher, which is told how far each run has come and may stop it.
    /// [`WatchedSolver`] has an example.
    pub fn watched<W: FnMut(Progress) -> ControlFlow<()>>(self, watch: W) -> WatchedSolver<W> {
        WatchedSolver { options: self.options, watch }
    }

    /// The exact values, and optimal moves for both players.
    ///
    /// # Errors
    ///
    /// If the values would take more than 256 MiB. [`Solver::estimate`] has no such limit.
    pub fn solve(&self, game: &Game) -> Result<Answer<Fraction>, SolveError> {
        self.unwatched().solve(game)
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
        self.unwatched().estimate(game)
    }

    /// The exact mean of the edges' weights in the long run. The game's discounts play no part.
    /// With chance it is the expected mean, which is read off the [`sweep`], whatever the method.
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
    /// If the discounted game that it is reduced to is past the limits of exact arithmetic, or if
    /// the game has chance and is past the limits of the [`sweep`].
    pub fn solve_mean_payoff(&self, game: &Game) -> Result<Answer<Fraction>, SolveError> {
        self.unwatched().solve_mean_payoff(game)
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
    /// discounted game. [`Method::Auto`] needs no reduction, and has no such limit. A game with
    /// chance is refused.
    pub fn solve_parity(
        &self,
        game: &Game,
        priority: impl FnMut(VertexId) -> u64,
    ) -> Result<Answer<Player>, SolveError> {
        self.unwatched().solve_parity(game, priority)
    }

    /// Works like [`Solver::solve_parity`], but never uses the reduction, and can be stopped. Every
    /// few milliseconds `watch` is told the share of the vertices that are decided. If it breaks,
    /// there is no answer. [`Solver::watched`] offers the same for every kind of game.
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
    /// If the game has chance, or if the answer fails its check, which would be a bug.
    pub fn solve_parity_watched(
        game: &Game,
        priority: impl FnMut(VertexId) -> u64,
        mut watch: impl FnMut(f64) -> ControlFlow<()>,
    ) -> Result<Option<Answer<Player>>, SolveError> {
        match Self::new().watched(|now| watch(now.done)).solve_parity_directly(game, priority) {
            Err(error) if error.kind() == SolveErrorKind::Stopped => Ok(None),
            solved => solved.map(Some),
        }
    }

    fn unwatched(&self) -> WatchedSolver<impl FnMut(Progress) -> ControlFlow<()>> {
        self.watched(|_| ControlFlow::Continue(()))
    }
}

/// Solves a game for every [shared discount](Game::shared_discount) λ in [0, 1), exactly. Edges
/// with a discount of their own keep it. Each piece is certified on the whole of its range.
///
/// ```
/// let game: sharpedge::Game = "
///     discount λ
///     max a
///     max b
///     a -> a 1
///     a -> b 0
///     b -> b 3"
///     .parse()?;
/// let sweep = sharpedge::sweep(&game)?;
///
/// let a = game.vertex("a").unwrap();
/// let values: Vec<_> = sweep.pieces().iter().map(|piece| piece.values()[a].to_string()).collect();
/// assert_eq!(values, ["1/(1 − λ)", "3λ/(1 − λ)"]);
/// assert_eq!(sweep.breakpoints()[0].to_string(), "1/3");
/// assert_eq!(sweep.piece_at(&"0.9".parse()?), sweep.pieces().last());
/// assert_eq!(sweep.means(), Some(&[3.into(), 3.into()][..]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If the game has more than 100 vertices (40 with chance) or 1,000 edges, or numbers that could
/// give coefficients of more than 300 digits.
pub fn sweep(game: &Game) -> Result<Sweep, SolveError> {
    Solver::new().unwatched().sweep(game)
}
