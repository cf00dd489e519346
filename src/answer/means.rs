//! The mean payoff of a game with chance, which is where its sweep over λ ends.

use crate::analysis::sweep::sweep;
use crate::game::{Draft, UnreducedGame};
use crate::number::Fraction;
use crate::reduce::{FoundBy, Outcomes, VerifiedAnswer};
use crate::solve::{Uncertified, Unsolved, Watcher};

const PAST_LIMIT: &str = "With chance, the mean payoff is found by leaving λ open. For an estimate, \
                          solve at a discount near 1, and multiply the values by 1 − λ.";

/// The expected means, with moves that the sweep has certified for every λ near enough to 1.
pub(super) fn means_by_sweep(
    unreduced: &UnreducedGame,
    watcher: &mut dyn Watcher,
) -> Result<VerifiedAnswer, Unsolved> {
    let game = unreduced.with_open_discount().and_then(Draft::into_game).ok_or(Uncertified::BUG)?;
    let found = sweep(&game, watcher).map_err(|why| why.mended(PAST_LIMIT))?;
    let (means, last) = found.means(&game).zip(found.pieces.last()).ok_or(Uncertified::BUG)?;
    let (pieces, mut gap) = (found.pieces.len(), Fraction::new(1, 10));
    while found.piece_at(&(Fraction::ONE - &gap)) + 1 < pieces {
        gap /= Fraction::from(10);
    }
    let discount = Fraction::ONE - gap;
    let explanation = format!(
        "These are the expected mean payoffs: the limits of 1 − λ times the values as λ nears 1. \
         The moves are certified to be optimal for every λ from {} on.",
        discount.spelled()
    );
    Ok(VerifiedAnswer {
        outcomes: Outcomes::Means(means),
        strategy: last.strategy().to_vec(),
        explanation,
        found_by: FoundBy::Sweep { pieces, discount },
    })
}
