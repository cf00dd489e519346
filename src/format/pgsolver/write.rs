//! From a solved parity game to PGSolver's `paritysol` text.

use crate::game::{Player, VertexId};
use crate::reduce::{Outcomes, Reduction};

/// `None` for a mean-payoff game, which has no winners.
pub(crate) fn write_solution(reduction: &Reduction) -> Option<String> {
    let Reduction { game, strategy, outcomes: Outcomes::Winners(winners), .. } = reduction else {
        return None;
    };
    // The format knows only numbers, so a DOT game with other names goes by the order of its file.
    let as_id = |name: &str| name.parse::<u64>().ok().filter(|id| id.to_string() == name);
    let ids: Option<Vec<_>> = game.vertices().map(|vertex| as_id(game.name(vertex))).collect();
    let ids = ids.unwrap_or_else(|| (0..winners.len() as u64).collect());
    let line = |vertex: VertexId| {
        let (id, winner) = (ids[vertex], u8::from(winners[vertex] == Player::Min));
        if winners[vertex] == game.owner(vertex) {
            format!("{id} {winner} {};\n", ids[game.target(strategy[vertex])])
        } else {
            format!("{id} {winner};\n")
        }
    };
    let header = format!("paritysol {};\n", ids.iter().max()?);
    Some([header].into_iter().chain(game.vertices().map(line)).collect())
}
