//! Looks for a cycle whose highest priority has the wrong parity. This is a part of the check, and
//! shares no code with the solvers.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;

/// An edge, with the priority of its source.
#[derive(Clone, Copy)]
pub(super) struct PricedEdge {
    pub ends: [u32; 2],
    pub priority: u64,
    /// Whether the edge would refute the claim by having a cycle's highest priority, and has not
    /// been cleared of that yet.
    pub is_suspect: bool,
}

/// Whether a suspect edge has the highest priority of some cycle. It takes O(m log m).
///
/// Take the components of the edges up to the median suspect's priority. A cycle with a lower top
/// lies within one of them. For a cycle with a higher top, each of them is as good as one vertex.
/// So each edge goes on to one of two smaller questions, each with at most half of the suspects.
pub(super) fn has_suspect_top(vertices: usize, edges: Vec<PricedEdge>) -> bool {
    let (mut questions, mut numbers) = (vec![edges], vec![None; vertices]);
    while let Some(mut edges) = questions.pop() {
        // Edges above all suspects go first, and then those on no cycle. Mostly little is left.
        let highest = edges.iter().filter(|edge| edge.is_suspect).map(|edge| edge.priority).max();
        edges.retain(|edge| Some(edge.priority) <= highest);
        let count = renumber(&mut edges, &mut numbers);
        let component = components(count, &edges, u64::MAX);
        edges.retain(|edge| component[edge.ends[0] as usize] == component[edge.ends[1] as usize]);

        let mut suspects: Vec<_> =
            edges.iter().filter(|edge| edge.is_suspect).map(|edge| edge.priority).collect();
        let middle = suspects.len() / 2;
        if suspects.is_empty() {
            continue;
        }
        let median = *suspects.select_nth_unstable(middle).1;
        let component = components(count, &edges, median);
        let (mut lower, mut higher) = (Vec::new(), Vec::new());
        for edge in edges {
            let ends = edge.ends.map(|end| component[end as usize]);
            if ends[0] != ends[1] {
                let is_suspect = edge.is_suspect && edge.priority > median;
                higher.push(PricedEdge { ends, is_suspect, ..edge });
            } else if edge.priority < median {
                lower.push(edge);
            } else if edge.is_suspect {
                return true;
            }
        }
        questions.extend([lower, higher]);
    }
    false
}

/// Numbers the edges' ends from 0, and counts them. `numbers` is all `None`, before and after.
fn renumber(edges: &mut [PricedEdge], numbers: &mut [Option<u32>]) -> usize {
    let mut seen = Vec::new();
    for end in edges.iter_mut().flat_map(|edge| &mut edge.ends) {
        let old = *end as usize;
        *end = *numbers[old].get_or_insert_with(|| {
            seen.push(old);
            seen.len() as u32 - 1
        });
    }
    for &old in &seen {
        numbers[old] = None;
    }
    seen.len()
}

/// Each vertex's strongly connected component, by the edges up to this priority.
fn components(vertices: usize, edges: &[PricedEdge], highest: u64) -> Vec<u32> {
    let low = edges.iter().filter(|edge| edge.priority <= highest);
    let mut graph = DiGraph::<(), ()>::with_capacity(vertices, edges.len());
    for _ in 0..vertices {
        graph.add_node(());
    }
    graph.extend_with_edges(low.map(|edge| (edge.ends[0], edge.ends[1])));
    let mut component = vec![0; vertices];
    for (number, members) in kosaraju_scc(&graph).into_iter().enumerate() {
        for vertex in members {
            component[vertex.index()] = number as u32;
        }
    }
    component
}
