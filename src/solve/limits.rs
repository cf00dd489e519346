//! The limits on exact arithmetic, and the reasons why a game gets no answer.

use super::certificate::{MOST_UNKNOWNS, Uncertified, fits_exactly};
use super::progress::Stopped;
use crate::game::{Game, Problem};
use crate::number::Fraction;

/// How much memory and work exact arithmetic may take.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ExactLimits {
    /// The most bits in all values together.
    pub bits: u64,
    /// The work that is left for finishing runs exactly, in products of two machine words.
    pub work: u64,
}

impl ExactLimits {
    pub const ENDLESS: Self = Self { bits: u64::MAX, work: u64::MAX };
    /// The usual limit allows values of up to 256 MiB, which print as 650 MB.
    pub const USUAL: Self = Self { bits: 1 << 31, work: u64::MAX };

    /// Pays for the offsets at these values, which may take four times the values' own limit.
    pub(super) fn spend(&mut self, game: &Game, values: &[Fraction]) -> Result<(), Unsolved> {
        let sizes = || game.edges().map(|edge| values[game.target(edge)].bits() as u64);
        let cost = sizes().map(|bits| (16 + bits / 64).pow(2)).fold(0, u64::saturating_add);
        let fits = sizes().sum::<u64>() / 4 <= self.bits;
        self.work = self.work.checked_sub(cost).filter(|_| fits).ok_or_else(|| self.refusal())?;
        Ok(())
    }

    pub(super) fn refusal(self) -> Unsolved {
        Unsolved::TooLarge { mebibytes: self.bits >> 23 }
    }
}

/// Why a game got no answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Unsolved {
    /// The exact values would take more memory than the limit.
    TooLarge {
        mebibytes: u64,
    },
    /// The game has chance, and its linear systems are past the limit of exact arithmetic.
    TooLargeWithChance,
    /// Floats were asked for, and cannot hold the game's numbers.
    PastFloats,
    /// Noise was asked for, and none is known to be safe, for this reason.
    NoSafeNoise(String),
    /// The game is past some other limit.
    Refused(Problem),
    /// The watcher stopped the run.
    Stopped,
    Uncertified(Uncertified),
}

impl Unsolved {
    pub(super) fn unless_it_fits(game: &Game) -> Result<(), Self> {
        if fits_exactly(game) { Ok(()) } else { Err(Self::TooLargeWithChance) }
    }

    /// Whether solving in floats is the way on.
    pub fn needs_floats(&self) -> bool {
        matches!(self, Self::TooLarge { .. } | Self::TooLargeWithChance)
    }

    /// The cause and the mend, or the bug if the fault is our own.
    pub fn problem(self) -> Result<Problem, Uncertified> {
        match self {
            Self::TooLarge { mebibytes } => Ok(Problem::new(
                format!("The exact values of this game are past the limit of {mebibytes} MiB."),
                "Solve it in floats, which gives decimals with a proven bound on their error.",
            )),
            Self::TooLargeWithChance => Ok(Problem::new(
                format!(
                    "With chance, exact values are worked out for up to {MOST_UNKNOWNS} states, or \
                     fewer if the numbers are long. This game is past that limit."
                ),
                "Solve it in floats, which gives decimals with a proven bound on their error.",
            )),
            Self::PastFloats => Ok(Problem::new(
                "The numbers of this game are past the range of floats.",
                "Solve it exactly.",
            )),
            Self::NoSafeNoise(cause) => Ok(Problem::new(cause, "Solve it with no noise.")),
            Self::Refused(problem) => Ok(problem),
            Self::Stopped => Ok(Problem::new("The run was stopped.", "Let it go on to its end.")),
            Self::Uncertified(bug) => Err(bug),
        }
    }

    /// The same refusal, with advice in the caller's own terms.
    pub fn mended(self, mend: &str) -> Self {
        if self == Self::Stopped {
            return self;
        }
        let mended = |problem| Self::Refused(Problem { mend: mend.into(), ..problem });
        self.problem().map_or_else(Self::Uncertified, mended)
    }
}

impl From<Uncertified> for Unsolved {
    fn from(bug: Uncertified) -> Self {
        Self::Uncertified(bug)
    }
}

impl From<Stopped> for Unsolved {
    fn from(_: Stopped) -> Self {
        Self::Stopped
    }
}
