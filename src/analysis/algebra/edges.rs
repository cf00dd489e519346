//! The formulas of one edge.

use super::expression::{Equation, Expression, Sign};
use super::linear::Unknown;
use crate::game::{EdgeId, Game, Player, VertexId};
use crate::number::Fraction;

/// What an edge is worth to its source, such as `1 + 1/2·a`. Chance is folded in, as in `1 +
/// 1/2·(1/3·a + 2/3·b)`, so that only the players' values are unknowns.
pub(crate) fn worth(game: &Game, edge: EdgeId) -> Expression {
    let later = in_players_values(game, game.target(edge));
    Expression::total([game.weight(edge).into(), later.times(game.discount(edge))])
}

/// A vertex's own value or, for a chance vertex, the mean over the vertices at which its draws end.
pub(crate) fn in_players_values(game: &Game, vertex: VertexId) -> Expression {
    match game.draw_ends().get(&vertex) {
        Some(ends) => weighted(ends.iter().map(|(end, odds)| (*end, odds))),
        None => Unknown::Value(vertex).into(),
    }
}

/// A chance vertex's equation in terms of its own draws, such as `coin = 1/3·a + 2/3·b`.
pub(crate) fn mean(game: &Game, vertex: VertexId) -> Equation {
    Equation::of(Unknown::Value(vertex)).equals(weighted(game.draws_at(vertex)))
}

fn weighted<'f>(terms: impl Iterator<Item = (VertexId, &'f Fraction)>) -> Expression {
    Expression::total(
        terms.map(|(vertex, odds)| Expression::from(Unknown::Value(vertex)).times(odds)),
    )
}

/// An edge's offset, such as `b − (0 + 1/2·a)` for Max. For Min the two terms change places.
pub(crate) fn offset(game: &Game, edge: EdgeId) -> Expression {
    let source = game.source(edge);
    let value = Expression::from(Unknown::Value(source));
    match game.owner(source) {
        Player::Max => value.minus(worth(game, edge)),
        Player::Min => worth(game, edge).minus(value),
    }
}

/// The equation that holds where an edge is sharp, such as `b = 0 + 1/2·a`.
pub(crate) fn when_sharp(game: &Game, edge: EdgeId) -> Equation {
    Equation::of(Unknown::Value(game.source(edge))).equals(worth(game, edge))
}

/// An edge's equation with its offset in it, such as `b = 0 + 1/2·a + s₃`, which holds everywhere.
/// Min's offsets are subtracted instead.
pub(crate) fn with_offset(game: &Game, edge: EdgeId) -> Equation {
    let source = game.source(edge);
    let sign = if game.owner(source) == Player::Max { Sign::Plus } else { Sign::Minus };
    let right = worth(game, edge).followed_by(sign, Unknown::Offset(edge).into());
    Equation::of(Unknown::Value(source)).equals(right)
}
