//! Traces wrong values to a vertex at which they break the game's own equation.

use super::{Prose, say};
use crate::game::{EdgeId, Game, Player};
use crate::number::Fraction;
use crate::solve::solve;

/// The best move of a vertex whose value is wrong, and the two sides of that vertex's equation.
///
/// A wrong value breaks the equations of its neighbours too, whose own values may be right. So the
/// vertex is the one that is farthest from its value. Its equation is always broken, since
/// discounting brings the right side nearer to the value than any error on it.
pub(crate) fn slip_from_solution(game: &Game, values: &[Fraction]) -> Option<(EdgeId, Prose)> {
    let solution = solve(game).ok()?;
    let errors = game.players_vertices().map(|v| ((&values[v] - solution.value(v)).abs(), v));
    let wrong = errors.filter(|(error, _)| !error.is_zero());
    let (_, vertex) = wrong.reduce(|worst, next| if next.0 > worst.0 { next } else { worst })?;
    let worth = |edge| game.worth(edge, values);
    let moves = game.choices().filter(|&edge| game.source(edge) == vertex);
    let best = match game.owner(vertex) {
        Player::Max => moves.max_by_key(|&edge| worth(edge))?,
        Player::Min => moves.min_by_key(|&edge| worth(edge))?,
    };
    let words = say!(
        "Look at {}. With these values its best move, {}, is worth {}, but {} is {}.",
        vertex,
        best,
        &worth(best),
        vertex,
        &values[vertex]
    );
    Some((best, words))
}
