//! From a mean-payoff or parity game to DOT.

use super::write::{id, string, value};
use crate::game::{Convention, Draft, Entry, Goal, Owner, VertexId};
use crate::number::Fraction;

/// Writes a mean-payoff or parity game as DOT. `graph` is the draft that the game was read as.
pub(crate) fn write_original(graph: &Draft, goal: &Goal, convention: Option<Convention>) -> String {
    let name = |vertex: VertexId| id(&graph.vertices[vertex].name);
    let weight = |weight: &Fraction| value(&Entry::Good(weight.clone()));
    let rule = match (goal, convention) {
        (Goal::EdgeMeanPayoff(_), _) => "    graph [payoff=mean];\n",
        (Goal::Parity(_), Some(Convention::Min)) => "    graph [parity=min];\n",
        _ => "",
    };
    let vertices = graph.vertex_ids().map(|vertex| {
        let player = u8::from(graph.vertices[vertex].owner == Some(Owner::Min));
        let title = graph.title(vertex).map(|title| format!("name={}, ", string(title)));
        let number = match goal {
            Goal::MeanPayoff(weights) => format!(", weight={}", weight(&weights[vertex])),
            Goal::EdgeMeanPayoff(_) => String::new(),
            Goal::Parity(priorities) => format!(", priority={}", priorities[vertex]),
        };
        format!("    {} [{}player={player}{number}];\n", name(vertex), title.unwrap_or_default())
    });
    let edges = graph.edge_ids().map(|edge| {
        let paid = match goal {
            Goal::EdgeMeanPayoff(weights) => Some(format!("weight={}", weight(&weights[edge]))),
            _ => None,
        };
        let title = graph.edge_title(edge).map(|title| format!("name={}", string(title)));
        let action = graph.action(edge).map(|action| format!("action={}", string(action)));
        let list = [paid, title, action].into_iter().flatten().collect::<Vec<_>>().join(", ");
        let list = if list.is_empty() { list } else { format!(" [{list}]") };
        format!(
            "    {} -> {}{list};\n",
            name(graph.edges[edge].source),
            name(graph.edges[edge].target)
        )
    });
    format!("digraph game {{\n{rule}{}}}\n", vertices.chain(edges).collect::<String>())
}
