//! What a [`Solver`](crate::Solver) gives back.

use crate::game::{EdgeId, ProblemKind, VertexId};
use crate::solve::{Counts, Stats, Unsolved};

/// What each vertex comes to, the moves that get there, and what finding them cost.
///
/// `T` is a [`Fraction`](crate::Fraction) for exact values and means, `f64` for an estimate, and
/// the winning [`Player`](crate::Player) in a parity game.
///
/// ```
/// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
/// let answer = sharpedge::Solver::new().solve(&game)?;
/// let b = game.vertex("b").unwrap();
/// assert_eq!(answer.value(b), &answer.values()[b]);
/// assert_eq!(answer.best_move(b), answer.strategy()[b]);
/// assert_eq!((answer.counts().repairs, answer.setback()), (0, None));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Answer<T> {
    pub(super) values: Vec<T>,
    pub(super) strategy: Vec<EdgeId>,
    pub(super) error: f64,
    pub(super) stats: Stats,
}

impl<T> Answer<T> {
    /// What this vertex comes to when both players play their best.
    pub fn value(&self, vertex: VertexId) -> &T {
        &self.values[vertex]
    }

    /// The value of each vertex, in their order.
    pub fn values(&self) -> &[T] {
        &self.values
    }

    /// A best move for the owner of this vertex. Where the owner loses a parity game, any move is
    /// as good. At a chance vertex this is just the first draw.
    pub fn best_move(&self, vertex: VertexId) -> EdgeId {
        self.strategy[vertex]
    }

    /// A best move for each vertex, in their order.
    pub fn strategy(&self) -> &[EdgeId] {
        &self.strategy
    }

    /// What the run cost.
    pub fn counts(&self) -> Counts {
        self.stats.counts
    }

    /// Why the run had to be finished by other means than those asked for, if it had. The answer
    /// is right either way, but the counts then include that help.
    pub fn setback(&self) -> Option<&'static str> {
        self.stats.setback.map(|setback| setback.message())
    }
}

impl Answer<f64> {
    /// A proven bound: no value is further than this from the game's, nor from what either
    /// player's moves secure.
    pub fn error(&self) -> f64 {
        self.error
    }
}

/// Why a game got no answer. It prints the cause and, for a game past a limit, the way on.
///
/// ```
/// let game: sharpedge::Game = "discount 1/2 \n max a \n a -> a 1e400".parse()?;
/// let error = sharpedge::Solver::new().estimate(&game).unwrap_err();
/// assert!(error.to_string().contains("past the range of floats"));
/// assert_eq!(error.kind(), sharpedge::SolveErrorKind::PastFloats);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct SolveError {
    kind: SolveErrorKind,
    message: String,
}

/// The sort of a [`SolveError`], which has an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SolveErrorKind {
    /// The exact values are past a limit. [`Solver::estimate`](crate::Solver::estimate) is the way on.
    TooLargeForExact,
    /// The game's numbers are past the range of floats. [`Solver::solve`](crate::Solver::solve) is
    /// the way on.
    PastFloats,
    /// The game is past a limit of the chosen method, of a reduction, or of the sweep.
    PastLimit,
    /// The game has chance, and the payoff is not defined with chance.
    MisplacedChance,
    /// The [watcher](crate::Solver::watched) stopped the run.
    Stopped,
    /// The answer failed its certificate, which is a bug in sharpedge.
    Bug,
}

impl SolveError {
    pub(super) fn new(why: Unsolved) -> Self {
        let kind = match &why {
            Unsolved::TooLarge { .. } | Unsolved::TooLargeWithChance => {
                SolveErrorKind::TooLargeForExact
            }
            Unsolved::PastFloats => SolveErrorKind::PastFloats,
            Unsolved::Refused(problem) if problem.kind == ProblemKind::MisplacedChance => {
                SolveErrorKind::MisplacedChance
            }
            Unsolved::Refused(_) | Unsolved::NoSafeNoise(_) => SolveErrorKind::PastLimit,
            Unsolved::Stopped => SolveErrorKind::Stopped,
            Unsolved::Uncertified(_) => SolveErrorKind::Bug,
        };
        let message = match why.problem() {
            Ok(problem) => format!("{} {}", problem.cause, problem.mend),
            Err(bug) => bug.to_string(),
        };
        Self { kind, message }
    }

    /// What sort of error this is.
    pub fn kind(&self) -> SolveErrorKind {
        self.kind
    }
}
