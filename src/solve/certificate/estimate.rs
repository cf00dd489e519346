//! Values in floats with a proven bound on their error.

use serde::{Deserialize, Serialize};

use super::exact::Solution;
use super::rounding::{fill_in_means, offset};
use crate::game::{EdgeId, Game, VertexId};
use crate::number::Fraction;
use crate::parallel;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Estimate {
    pub values: Vec<f64>,
    pub strategy: Vec<EdgeId>,
    /// No value is further than this from the game's, nor from what either player's moves secure.
    /// The bound holds for the shortest decimals of these floats too.
    pub error: f64,
}

impl Estimate {
    /// The exact solution in floats, or `None` if a value is past the range of floats.
    pub fn rounded(solution: &Solution) -> Option<Self> {
        let values: Vec<_> = solution.values().iter().map(Fraction::to_f64).collect();
        // The rounding to a float and that to its shortest decimal are half a unit each.
        let error = rounded_up(f64::EPSILON * largest(&values) + f64::MIN_POSITIVE)?;
        Some(Self { values, strategy: solution.strategy().to_vec(), error })
    }

    /// Whether the error is small beside the values or the weights.
    pub fn is_of_use(&self, game: &Game) -> bool {
        let outweighs = |size: f64| size.abs() >= 1000.0 * self.error;
        outweighs(largest(&self.values))
            || game.choices().any(|e| outweighs(game.weight(e).to_f64()))
    }
}

fn largest(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |largest, value| value.abs().max(largest))
}

/// Rounds an error bound up to two digits. The factor 1.06 outweighs that rounding, and the
/// roundings that went into `error`.
fn rounded_up(error: f64) -> Option<f64> {
    format!("{:.1e}", error * 1.06).parse().ok().filter(|error: &f64| error.is_finite())
}

/// Bounds the error of any values, unless the bound is past the range of floats.
///
/// One sweep of value iteration is a contraction by the largest discount λ. So values that it
/// moves by at most r are within r / (1 − λ) of its fixed point. The same holds with either
/// player's moves fixed, as r covers the offsets of the strategy as well as the violations.
///
/// With chance, each chance vertex's value is within some d of the mean that the players' values
/// give it. That adds d to r, and d to the error.
pub(in crate::solve) fn bound(
    game: &Game,
    mut values: Vec<f64>,
    strategy: Vec<EdgeId>,
) -> Option<Estimate> {
    let leaves = |vertex: VertexId| game.source(strategy[vertex]) == vertex;
    let ((residual, contraction), drift) = match game.draw_table() {
        _ if strategy.len() != game.vertices().len() => return None,
        None if game.vertices().all(leaves) => {
            (residual(game, game.edges(), &values, &strategy)?, 0.0)
        }
        Some(table) if table.players.iter().copied().all(leaves) => {
            let drift = fill_in_means(table, &mut values)?;
            let parts = parallel::map_ranges(table.players.len(), |states| {
                let states = &table.players[states];
                let edges = states.iter().flat_map(|&state| table.edges_from(state)).copied();
                residual(game, edges, &values, &strategy)
            });
            let widen = |(a, b): (f64, Fraction), part: Option<(f64, Fraction)>| {
                part.map(|(residual, contraction)| (a.max(residual), b.max(contraction)))
            };
            (parts.into_iter().try_fold((0.0, Fraction::ZERO), widen)?, drift)
        }
        _ => return None,
    };
    let leak = (Fraction::ONE - &contraction).to_f64();
    let error = rounded_up((residual + drift) / leak + drift + f64::EPSILON * largest(&values))?;
    leak.is_normal().then_some(Estimate { values, strategy, error })
}

/// The most that a sweep over the players' edges could move a value, and their largest discount.
fn residual(
    game: &Game,
    edges: impl Iterator<Item = EdgeId>,
    values: &[f64],
    strategy: &[EdgeId],
) -> Option<(f64, Fraction)> {
    let (mut residual, mut contraction) = (0.0, Fraction::ZERO);
    for edge in edges {
        let (offset, doubt) = offset(game, edge, values);
        let miss = if strategy[game.source(edge)] == edge { offset.abs() } else { -offset };
        if !(miss + doubt).is_finite() {
            return None;
        }
        residual = f64::max(residual, miss + doubt);
        if game.discount(edge) != &contraction {
            contraction = contraction.max(game.discount(edge).clone());
        }
    }
    Some((residual, contraction))
}
