//! From a mean-payoff or parity game to DOT.

use super::write::{id, value};
use crate::game::{Draft, Entry, Goal, Player, VertexId};

/// `graph` is the draft that the game was read as.
pub(crate) fn write_original(graph: &Draft, goal: &Goal) -> String {
    let name = |vertex: VertexId| id(&graph.vertices[vertex].name);
    let vertices = graph.vertex_ids().map(|vertex| {
        let player = u8::from(graph.vertices[vertex].owner == Some(Player::Min));
        let number = match goal {
            Goal::MeanPayoff(weights) => {
                format!("weight={}", value(&Entry::Good(weights[vertex].clone())))
            }
            Goal::Parity(priorities) => format!("priority={}", priorities[vertex]),
        };
        format!("    {} [player={player}, {number}];\n", name(vertex))
    });
    let edges =
        graph.edges.iter().map(|e| format!("    {} -> {};\n", name(e.source), name(e.target)));
    format!("digraph game {{\n{}}}\n", vertices.chain(edges).collect::<String>())
}
