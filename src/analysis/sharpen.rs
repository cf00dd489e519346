//! Sharpening (§5.4): noise that is too small to change the optimal moves breaks every tie.

use serde::{Deserialize, Serialize};

use super::facts::{Facts, Property, is_sharp};
use crate::game::{EdgeId, Game, StableRandom};
use crate::number::Fraction;
use crate::solve::{Inequations, Position, Simplex, Uncertified, solve};

/// Noise within the bound of §5.4 has digits in proportion to the game. This is the most bits
/// that a weight, and all weights together, may come to.
const MOST_BITS: (usize, usize) = (50_000, 100_000_000);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Sharpened {
    /// Each edge's weight with the noise added.
    pub weights: Vec<Fraction>,
    /// How often noise was drawn until no tie was found.
    pub draws: usize,
    /// Whether every corner was checked for ties, or only the one at the game's value.
    pub checked_everywhere: bool,
    /// The sharp edges of the original's witness of a tie, with their offsets at its basis now.
    pub tie: Vec<(EdgeId, Fraction)>,
    /// A joint strategy that is co-optimal with the noise, and so without it too.
    pub strategy: Vec<EdgeId>,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum NotSharpened {
    #[error(
        "Safe noise for this game would give every weight thousands of digits, which is past the \
         limit. Ties are broken exactly without it."
    )]
    TooLarge,
    #[error(
        "With chance, safe noise needs the game's gap, and this game's is not known. Ties are \
         broken exactly without noise."
    )]
    NoGap,
    #[error(transparent)]
    Uncertified(#[from] Uncertified),
}

/// Adds seeded noise to every weight. If a tie survives, the noise is drawn again, ten times finer.
pub(crate) fn sharpen(game: &Game, seed: u64) -> Result<Sharpened, NotSharpened> {
    // The bound takes at most three times these bits.
    let bits = 3 * game.value_bits();
    if bits > MOST_BITS.0 || bits.saturating_mul(game.edges().len()) > MOST_BITS.1 {
        return Err(NotSharpened::TooLarge);
    }
    let facts = Facts::of(game);
    let reach = facts.safe_noise.as_ref().ok_or(NotSharpened::NoGap)?.power_of_ten_below();
    let mut random = StableRandom::new(seed);
    let mut draws = 0;
    loop {
        draws += 1;
        let grid = 10i64.pow(15.min(1 + draws as u32));
        let unit = &reach / &grid.into();
        let mut steps = || Fraction::from(random.below(2 * grid as u64 - 1) as i64 + 1 - grid);
        let noisy = |edge| &unit * steps() + game.weight(edge);
        let weights: Vec<_> = game.edges().map(noisy).collect();
        let noisy = game.with_weights(&weights);
        let verdict = is_sharp(&noisy);
        let solution = solve(&noisy)?;
        let h = Inequations::new(&noisy);
        let sharp =
            h.edges().filter(|&edge| h.rows[edge].offset(solution.values()).is_zero()).count();
        if sharp == game.players_vertices().count() && !matches!(verdict, Property::Fails(_)) {
            let (checked_everywhere, tie) = (verdict == Property::Holds, broken_tie(&facts, &h));
            let strategy = solution.strategy().to_vec();
            return Ok(Sharpened { weights, draws, checked_everywhere, tie, strategy });
        }
    }
}

fn broken_tie(original: &Facts, noisy: &Inequations) -> Vec<(EdgeId, Fraction)> {
    let Property::Fails(tie) = &original.sharp else { return Vec::new() };
    let Ok(state) = Simplex::at(noisy, &Position::new(&tie.basis, &[])) else { return Vec::new() };
    tie.sharp.iter().map(|&edge| (edge, state.offsets[edge].clone())).collect()
}
