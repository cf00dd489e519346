//! Checks an answer on the original game. It shares no code with the solvers or the reduction.

use std::collections::VecDeque;

use super::cycles::{PricedEdge, has_suspect_top};
use crate::game::{EdgeId, Player, UnreducedGame};
use crate::number::Fraction;

/// The source and the target of an edge.
type Ends = (usize, usize);

/// Accepts the winners if each player's moves keep every play in that player's region, and allow
/// no cycle there whose top priority is the opponent's.
pub(super) fn winners(
    original: &UnreducedGame,
    priorities: &[u64],
    strategy: &[EdgeId],
    winners: &[Player],
) -> bool {
    let wins = |(player, parity): (Player, u64)| {
        let mut moves: Vec<_> = allowed(original, strategy, player).map(|(ends, _)| ends).collect();
        moves.retain(|&(source, _)| winners[source] == player);
        let priced = |&(source, target): &Ends| {
            let (ends, priority) = ([source as u32, target as u32], priorities[source]);
            PricedEdge { ends, priority, is_suspect: priority % 2 != parity }
        };
        moves.iter().all(|&(_, target)| winners[target] == player)
            && !has_suspect_top(winners.len(), moves.iter().map(priced).collect())
    };
    is_joint(original, strategy) && [(Player::Max, 0), (Player::Min, 1)].into_iter().all(wins)
}

/// Accepts the means if each player's moves secure them: no play reaches a mean that is worse for
/// that player, and no cycle pays worse than the mean on it. The `hints` only save time.
pub(super) fn means(
    original: &UnreducedGame,
    weights: &[Fraction],
    strategy: &[EdgeId],
    means: &[Fraction],
    hints: &[Fraction],
) -> bool {
    let secures = |player: Player| {
        let gain = |number: Fraction| if player == Player::Max { number } else { -number };
        let moves = || allowed(original, strategy, player);
        let worsens = |((source, target), _): (Ends, _)| match player {
            Player::Max => means[target] < means[source],
            Player::Min => means[target] > means[source],
        };
        if moves().any(worsens) {
            return false;
        }
        let level = moves().filter(|&((source, target), _)| means[source] == means[target]);
        let excess =
            |(ends, edge): (Ends, _)| (ends, gain(original.paid(weights, edge) - &means[ends.0]));
        !has_negative_cycle(level.map(excess), hints.iter().cloned().map(gain).collect())
    };
    is_joint(original, strategy) && secures(Player::Max) && secures(Player::Min)
}

fn is_joint(original: &UnreducedGame, strategy: &[EdgeId]) -> bool {
    strategy.iter().map(|&edge| original.source(edge)).eq(original.vertices())
}

/// The edges that are left when one player keeps to the strategy.
fn allowed(
    original: &UnreducedGame,
    strategy: &[EdgeId],
    player: Player,
) -> impl Iterator<Item = (Ends, EdgeId)> {
    let is_left = move |&edge: &EdgeId| {
        let source = original.source(edge);
        original.owner(source) != player || strategy[source] == edge
    };
    let ends = |edge| (original.source(edge).index(), original.target(edge).index());
    original.edges().filter(is_left).map(move |edge| (ends(edge), edge))
}

/// Bellman and Ford's method, from any potentials. If they settle with p(u) ≤ cost(u, v) + p(v) on
/// every move, no cycle is negative. If the moves that last lowered them close a cycle, it is.
fn has_negative_cycle(
    moves: impl Iterator<Item = (Ends, Fraction)>,
    mut potentials: Vec<Fraction>,
) -> bool {
    let n = potentials.len();
    let mut sources = vec![Vec::new(); n];
    for ((source, target), cost) in moves {
        sources[target].push((source, cost));
    }
    let (mut queue, mut queued) = ((0..n).collect::<VecDeque<_>>(), vec![true; n]);
    let (mut lowered_by, mut changes) = (vec![None; n], 0);
    while let Some(target) = queue.pop_front() {
        queued[target] = false;
        for &(source, ref cost) in &sources[target] {
            let lower = cost + &potentials[target];
            if lower >= potentials[source] {
                continue;
            }
            (potentials[source], lowered_by[source]) = (lower, Some(target));
            if !std::mem::replace(&mut queued[source], true) {
                queue.push_back(source);
            }
            changes = (changes + 1) % n;
            if changes == 0 && has_cycle(&lowered_by) {
                return true;
            }
        }
    }
    false
}

fn has_cycle(next: &[Option<usize>]) -> bool {
    let mut reached_from = vec![None; next.len()];
    (0..next.len()).any(|start| {
        let mut at = Some(start);
        while let Some(vertex) = at.filter(|&vertex| reached_from[vertex].is_none()) {
            reached_from[vertex] = Some(start);
            at = next[vertex];
        }
        at.is_some_and(|vertex| reached_from[vertex] == Some(start))
    })
}
