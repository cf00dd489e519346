//! From priorities to weights, kept as small as the order of the priorities allows.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;

use crate::game::{Problem, UnreducedGame};
use crate::number::Fraction;

/// What to do with a parity game that is past a limit of the reduction.
pub(super) const BY_AUTO: &str =
    "Solve it by the method `auto`, which finds the winners with no reduction.";

/// The most digits in a weight. The discount needs about as many, and a value n times that.
const MOST_DIGITS: usize = 100;

/// Weights whose sum on a simple cycle is negative exactly if its top priority is odd.
///
/// A cycle stays in one strongly connected component, so each is weighed by itself. There a
/// vertex outweighs by 1 all the lower ones of the other parity together. So gaps between
/// priorities cost nothing, and neither do priorities with none of the other parity between them.
/// An even one with no odd one below it weighs 0, which spares the others a factor of about n.
pub(super) fn weights(
    original: &UnreducedGame,
    priorities: &[u64],
) -> Result<Vec<Fraction>, Problem> {
    let ends = |edge| (original.source(edge).index() as u32, original.target(edge).index() as u32);
    let graph = DiGraph::<(), ()>::from_edges(original.edges().map(ends));
    let limit = (0..MOST_DIGITS).fold(Fraction::ONE, |power, _| power * &Fraction::from(10));
    let mut weights = vec![Fraction::ZERO; priorities.len()];
    for component in kosaraju_scc(&graph) {
        let mut ranked: Vec<_> =
            component.iter().map(|v| (priorities[v.index()], v.index())).collect();
        ranked.sort_unstable();
        let mut totals = [Fraction::ZERO, Fraction::ZERO];
        for &(priority, vertex) in &ranked {
            let parity = (priority % 2) as usize;
            let size = match &totals[1 - parity] {
                lower if parity == 0 && lower.is_zero() => Fraction::ZERO,
                lower => lower + &Fraction::ONE,
            };
            if size >= limit {
                return Err(too_many(ranked.chunk_by(|a, b| a.0 % 2 == b.0 % 2).count()));
            }
            totals[parity] = &totals[parity] + &size;
            weights[vertex] = if parity == 0 { size } else { -size };
        }
    }
    Ok(weights)
}

fn too_many(compressed: usize) -> Problem {
    Problem::new(
        format!(
            "The game has too many priorities: {compressed} remain after compression, and their \
             weights in a discounted game are past the limit of {MOST_DIGITS} digits."
        ),
        BY_AUTO,
    )
}
