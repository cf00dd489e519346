//! How far an offset or a mean in floats can be from the true one.

use crate::game::{DrawTable, EdgeId, Game, Player, VertexId};
use crate::parallel;

/// An edge's offset in floats, and a bound on how far that is from the true one. This allows for
/// `values` that are themselves off by two units in the last place.
///
/// The weight and the discount are rounded once, and three operations follow. With u = ε/2, no
/// term is then off by more than 9u of itself, or by a subnormal where it underflows.
#[inline]
pub(super) fn offset(game: &Game, edge: EdgeId, values: &[f64]) -> (f64, f64) {
    let (source, next) = (game.source(edge), values[game.target(edge)]);
    let (weight, later) = (game.weight(edge).to_f64(), game.discount(edge).to_f64() * next);
    let excess = values[source] - (weight + later);
    let size = values[source].abs() + weight.abs() + later.abs();
    let doubt = 5.0 * f64::EPSILON * size + f64::MIN_POSITIVE * (1.0 + next.abs());
    (if game.owner(source) == Player::Max { excess } else { -excess }, doubt)
}

/// Gives each chance vertex that no draw leads to the mean of its successors, and then bounds how
/// far any chance vertex's value is from the mean of the players' values at which its draws end.
/// Each draw on the way can add the most by which a value misses the mean of its own successors.
pub(super) fn fill_in_means(table: &DrawTable, values: &mut [f64]) -> Option<f64> {
    let outer: Vec<_> = table
        .chance_vertices()
        .filter(|vertex| table.nested.binary_search(vertex).is_err())
        .collect();
    let means = parallel::map(&outer, |&vertex| mean(table, vertex, values));
    for (&vertex, mean) in outer.iter().zip(means) {
        values[vertex] = mean;
    }
    let most_terms = table.chance_vertices().map(|v| table.row(v).len()).max().unwrap_or(0);
    let size = values.iter().fold(0.0, |size, value| value.abs().max(size));
    let mut miss = 0.0;
    for &vertex in &table.nested {
        let own = (values[vertex] - mean(table, vertex, values)).abs();
        // Unlike `max`, this comparison keeps a NaN.
        miss = if own > miss || own.is_nan() { own } else { miss };
    }
    // Each probability is rounded once, as is each product and each partial sum.
    let doubt = (most_terms + 4) as f64 * (f64::EPSILON * size + f64::MIN_POSITIVE * (1.0 + size));
    Some((miss + doubt) * most_draws(table)?)
        .filter(|drift| drift.is_finite() && !values.iter().any(|x| x.is_nan()))
}

/// A bound on the mean number of draws in a row. Any t with t ≥ 1 + Pt at the nested chance
/// vertices is a bound for those vertices, and the others take one draw more.
fn most_draws(table: &DrawTable) -> Option<f64> {
    const MOST_TERMS: usize = 500_000_000;
    let terms: usize = table.nested.iter().map(|&vertex| table.row(vertex).len()).sum();
    if terms == 0 {
        return Some(1.0);
    }
    let mut draws = vec![0.0; table.owners.len()];
    for _ in 0..(MOST_TERMS / terms).min(1_000_000) {
        // Aiming at 2 + Pt leaves room for stopping early, and for rounding.
        for &vertex in &table.nested {
            draws[vertex] = 2.0 + mean(table, vertex, &draws);
        }
        if table.nested.iter().all(|&vertex| draws[vertex] >= 1.5 + mean(table, vertex, &draws)) {
            return Some(1.0 + draws.into_iter().fold(0.0, f64::max));
        }
    }
    None
}

#[inline]
fn mean(table: &DrawTable, vertex: VertexId, values: &[f64]) -> f64 {
    let draws = table.odds[table.row(vertex)].iter().zip(&table.targets[table.row(vertex)]);
    draws.map(|(odds, &next)| odds * values[next]).sum()
}
