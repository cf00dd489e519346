//! What can be asked about a game, and what comes back.

use std::borrow::Cow;

use crate::analysis::sharpen::Sharpened;
use crate::analysis::sweep::Piecewise;
use crate::game::{Game, UnreducedGame};
use crate::reduce::VerifiedAnswer;
use crate::solve::{Estimate, Options, Solution, Stats};

/// A game with the payoff that it is played for.
#[derive(Clone, Copy, Debug)]
pub(crate) enum PosedGame<'g> {
    /// The discounted sum, at the game's own discounts.
    Discounted(&'g Game),
    /// The discounted sum, for every shared discount in [0, 1).
    EveryDiscount(&'g Game),
    /// The mean payoff or the parity condition, which the game's goal names.
    LongRun(&'g UnreducedGame),
}

/// How a game is to be solved.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Request {
    pub options: Options,
    /// Whether discounted values are wanted as floats. Means and winners are always exact.
    pub in_floats: bool,
    /// The seed of the noise, if the method is to run on the sharpened game.
    pub noise: Option<u64>,
}

/// What each vertex comes to, with optimal moves. Every variant has passed its certificate.
#[derive(Clone, Debug)]
pub(crate) enum AnyAnswer {
    Exact(Solution),
    Floats(Estimate),
    /// Means or winners.
    LongRun(VerifiedAnswer),
    EveryDiscount(Piecewise),
}

/// An answer, with how it was found.
#[derive(Clone, Debug)]
pub(crate) struct Answered {
    pub answer: AnyAnswer,
    pub stats: Stats,
    /// Samples of the method's measure along its run.
    pub curve: Vec<f64>,
    /// The noise that was on the weights, if the request asked for any.
    pub noise: Option<Sharpened>,
}

impl<'g> PosedGame<'g> {
    /// The game's vertices and edges, with their names.
    pub fn graph(self) -> Cow<'g, Game> {
        match self {
            Self::Discounted(game) | Self::EveryDiscount(game) => Cow::Borrowed(game),
            Self::LongRun(game) => Cow::Owned(game.graph()),
        }
    }

    /// Whether the game is solved by the sweep over λ, which heeds nothing in a request.
    pub fn is_swept(self) -> bool {
        match self {
            Self::Discounted(_) => false,
            Self::EveryDiscount(_) => true,
            Self::LongRun(game) => game.has_chance(),
        }
    }
}

impl Request {
    /// The exact answer by this method, with no noise.
    pub const fn exact(options: Options) -> Self {
        Self { options, in_floats: false, noise: None }
    }
}
