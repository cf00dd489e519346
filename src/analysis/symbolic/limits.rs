//! How large a game may be for its discount to be left open.

use crate::game::{Game, Problem};
use crate::number::Fraction;

const MOST_VERTICES: usize = 100;
/// The most states in a game with chance. There each value depends on many plays, and its
/// polynomials are far longer.
const MOST_WITH_CHANCE: usize = 40;
const MOST_EDGES: usize = 1000;
/// The most digits in the longest weight, the weights' common denominator, the edges' own discounts
/// and the draws' denominators together.
const MOST_DIGITS: usize = 300;

/// What keeps a game from being worked out for every λ, if anything does.
pub(crate) fn refusal(game: &Game) -> Option<Problem> {
    let (vertices, edges) = (game.vertices().len(), game.edges().len());
    let states = game.players_vertices().count();
    let excess = if game.has_chance() && states > MOST_WITH_CHANCE {
        Some(format!("with chance of up to {MOST_WITH_CHANCE} states, and this one has {states}"))
    } else if vertices > MOST_VERTICES || edges > MOST_EDGES {
        let counted = if game.has_chance() { ", counting those of chance" } else { "" };
        Some(format!(
            "of up to {MOST_VERTICES} vertices and {MOST_EDGES} edges, and this one has {vertices} \
             and {edges}{counted}"
        ))
    } else {
        None
    };
    if let Some(excess) = excess {
        let cause = format!("λ can be left open in games {excess}.");
        return Some(Problem::new(cause, "Solve it at one discount at a time."));
    }
    has_long_numbers(game).then(|| {
        Problem::new(
            format!(
                "With λ left open, the coefficients of this game's values could be past the limit \
                 of {MOST_DIGITS} digits."
            ),
            "Round its numbers, or solve it at one discount at a time.",
        )
    })
}

/// Whether the game's numbers are past the limit on digits. A play brings its weights to a common
/// denominator, and multiplies its edges' own discounts and the odds of its draws.
fn has_long_numbers(game: &Game) -> bool {
    let is_long = |bits: usize| bits as f64 * std::f64::consts::LOG10_2 > MOST_DIGITS as f64;
    let (mut common, mut own) = (Fraction::ONE, vec![0; game.vertices().len()]);
    for edge in game.edges() {
        common = (game.weight(edge) * &common).denominator() * &common;
        if is_long(common.bits()) {
            return true;
        }
        let odds =
            Fraction::common_denominator(game.draws_at(game.target(edge)).map(|draw| draw.1));
        let discount = if game.shares_discount(edge) {
            Fraction::ONE
        } else {
            game.discount(edge).denominator()
        };
        let bits = (odds * &discount).bits() - Fraction::ONE.bits();
        own[game.source(edge)] = bits.max(own[game.source(edge)]);
    }
    let weights = game.edges().map(|edge| (game.weight(edge) * &common).bits());
    is_long(weights.max().unwrap_or(0) + own.iter().sum::<usize>())
}
