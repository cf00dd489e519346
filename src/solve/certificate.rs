//! The check that every answer passes. It shares no code with the solvers.

use crate::game::{EdgeId, Game, Player, VertexId};
use crate::number::{Fraction, Number};

/// The value of a game and optimal moves for both players. Only the certificate makes one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    values: Vec<Fraction>,
    strategy: Vec<EdgeId>,
}

impl Solution {
    /// What a play from this vertex pays when both players play their best.
    pub fn value(&self, vertex: VertexId) -> &Fraction {
        &self.values[vertex]
    }

    /// An optimal move for the owner of this vertex.
    pub fn best_move(&self, vertex: VertexId) -> EdgeId {
        self.strategy[vertex]
    }

    pub(crate) fn values(&self) -> &[Fraction] {
        &self.values
    }

    pub(crate) fn strategy(&self) -> &[EdgeId] {
        &self.strategy
    }
}

/// A solver's answer failed its check, and is withheld. This is a bug in sharpedge.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the answer failed its certificate, which is a bug in sharpedge; please report this game")]
#[non_exhaustive]
pub struct Uncertified;

/// Accepts a joint strategy if neither player gains by any single other move, in O(n + m).
///
/// Its values then solve the game's fixed point equations, and only the game's value does.
pub(crate) fn certify(game: &Game, strategy: &[EdgeId]) -> Result<Solution, Uncertified> {
    if !strategy.iter().map(|&edge| game.source(edge)).eq(game.vertices()) {
        return Err(Uncertified);
    }
    let values = play_out(game, strategy);
    let holds = |edge: EdgeId| {
        let (source, worth) = (game.source(edge), game.worth(edge, &values));
        match game.owner(source) {
            _ if strategy[source] == edge => values[source] == worth,
            Player::Max => values[source] >= worth,
            Player::Min => values[source] <= worth,
        }
    };
    if !game.edges().all(holds) {
        return Err(Uncertified);
    }
    Ok(Solution { values, strategy: strategy.to_vec() })
}

/// The outcome of the play from each vertex.
pub(crate) fn play_out(game: &Game, strategy: &[EdgeId]) -> Vec<Fraction> {
    let mut values = vec![Fraction::ZERO; strategy.len()];
    let mut visited = vec![false; strategy.len()];
    for mut vertex in game.vertices() {
        let mut play = Vec::new();
        while !visited[vertex] {
            visited[vertex] = true;
            play.push(strategy[vertex]);
            vertex = game.target(strategy[vertex]);
        }
        if let Some(entry) = play.iter().position(|&edge| game.source(edge) == vertex) {
            let (mut lap, mut factor) = (Fraction::ZERO, Fraction::ONE);
            for &edge in &play[entry..] {
                lap = lap + &(&factor * game.weight(edge));
                factor = factor * game.discount(edge);
            }
            values[vertex] = lap / &(Fraction::ONE - &factor);
        }
        for &edge in play.iter().rev() {
            values[game.source(edge)] = game.worth(edge, &values);
        }
    }
    values
}
