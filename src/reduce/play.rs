//! What the plays of a joint strategy come to in the original game.

use crate::game::{EdgeId, Player, UnreducedGame, VertexId};
use crate::number::Fraction;

pub(super) fn winners(
    original: &UnreducedGame,
    priorities: &[u64],
    strategy: &[EdgeId],
) -> Vec<Player> {
    let mut winners = vec![Player::Max; strategy.len()];
    for_each_play(original, strategy, |path, cycle| {
        if cycle.iter().map(|&vertex| priorities[vertex]).max().is_some_and(|top| top % 2 == 1) {
            for &vertex in cycle {
                winners[vertex] = Player::Min;
            }
        }
        for &vertex in path.iter().rev() {
            winners[vertex] = winners[original.target(strategy[vertex])];
        }
    });
    winners
}

/// Each play's mean, and its bias: what it pays beyond its mean, on average over where it stops.
pub(super) fn means(
    original: &UnreducedGame,
    weights: &[Fraction],
    strategy: &[EdgeId],
) -> (Vec<Fraction>, Vec<Fraction>) {
    let mut means = vec![Fraction::ZERO; strategy.len()];
    let mut biases = means.clone();
    let paid = |vertex: VertexId| original.paid(weights, strategy[vertex]);
    for_each_play(original, strategy, |path, cycle| {
        if let Some(&entry) = cycle.first() {
            let length = Fraction::from(cycle.len() as i64);
            let mean = cycle.iter().map(|&vertex| paid(vertex)).sum::<Fraction>() / &length;
            let (mut excess, mut total) = (Fraction::ZERO, Fraction::ZERO);
            for &vertex in cycle {
                excess = excess + paid(vertex) - &mean;
                total += &excess;
            }
            (means[entry], biases[entry]) = (mean, total / &length);
        }
        for &vertex in path.iter().chain(cycle.iter().skip(1)).rev() {
            let next = original.target(strategy[vertex]);
            means[vertex] = means[next].clone();
            biases[vertex] = paid(vertex) - &means[next] + &biases[next];
        }
    });
    (means, biases)
}

/// Visits each vertex once, on a path that leads into a new cycle, or else to an earlier play.
fn for_each_play(
    original: &UnreducedGame,
    strategy: &[EdgeId],
    mut visit: impl FnMut(&[VertexId], &[VertexId]),
) {
    let mut visited = vec![false; strategy.len()];
    let mut play = Vec::new();
    for mut vertex in original.vertices() {
        play.clear();
        while !std::mem::replace(&mut visited[vertex], true) {
            play.push(vertex);
            vertex = original.target(strategy[vertex]);
        }
        let (path, cycle) =
            play.split_at(play.iter().position(|&v| v == vertex).unwrap_or(play.len()));
        visit(path, cycle);
    }
}
