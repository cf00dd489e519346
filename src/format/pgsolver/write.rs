//! From a parity game, or its solution, to PGSolver's text.

use crate::game::{Game, Player, UnreducedGame, VertexId, titled};
use crate::reduce::{Outcomes, VerifiedAnswer};

pub(crate) fn write(game: &Game, priorities: &[u64]) -> String {
    let (ids, moves) = (ids(game.vertices().map(|v| game.name(v))), game.moves());
    let line = |vertex: VertexId| {
        let (id, owner) = (ids[vertex], u8::from(game.owner(vertex) == Player::Min));
        let targets: Vec<_> =
            moves[vertex].iter().map(|&e| ids[game.target(e)].to_string()).collect();
        // The format has no way to write a quotation mark in a name.
        let has_other_id = game.name(vertex) != id.to_string();
        let name = match has_other_id {
            true => Some(titled(game.name(vertex), game.title(vertex))),
            false => game.title(vertex).map(String::from),
        };
        let name = name.map(|name| format!(" \"{}\"", name.replace('"', "'"))).unwrap_or_default();
        format!("{id} {} {owner} {}{name};\n", priorities[vertex], targets.join(","))
    };
    let header = format!("parity {};\n", ids.iter().max().unwrap_or(&0));
    [header].into_iter().chain(game.vertices().map(line)).collect()
}

/// Writes a parity game's solution. A mean-payoff game has no winners, and gives `None`.
pub(crate) fn write_solution(game: &UnreducedGame, answer: &VerifiedAnswer) -> Option<String> {
    let VerifiedAnswer { strategy, outcomes: Outcomes::Winners(winners), .. } = answer else {
        return None;
    };
    let ids = ids(game.vertices().map(|vertex| game.name(vertex)));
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

/// The id of each vertex. The format knows only numbers, so a game with other names goes by the
/// order of its vertices.
fn ids<'g>(names: impl ExactSizeIterator<Item = &'g str>) -> Vec<u64> {
    let count = names.len() as u64;
    let as_id = |name: &str| name.parse::<u64>().ok().filter(|id| id.to_string() == name);
    let ids: Option<Vec<_>> = names.map(as_id).collect();
    ids.unwrap_or_else(|| (0..count).collect())
}
