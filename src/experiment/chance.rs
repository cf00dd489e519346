//! Random games with chance, made from a plan's games.

use rand::SeedableRng;
use rand::seq::index::sample;
use rand_chacha::ChaCha8Rng;

use crate::game::{Draft, DraftEdge, DraftVertex, Owner, Problem, VertexId, outcome_name};
use crate::number::Fraction;

/// How the moves of a game become random.
#[derive(Clone, Copy, Debug)]
pub(crate) struct RandomOutcomes {
    /// The number of outcomes of each move.
    pub count: usize,
    /// Whether the moves get the names of actions, as a table needs.
    pub as_actions: bool,
    pub seed: u64,
}

impl RandomOutcomes {
    /// Lets each edge lead to a chance vertex of its own, which draws among different vertices of
    /// the players. The probabilities are whole percentages, or finer for over 100 outcomes.
    pub fn add_to(self, draft: &mut Draft, game_number: usize) -> Result<(), Problem> {
        let (states, moves, count) = (draft.vertices.len(), draft.edges.len(), self.count);
        if !(1..=states).contains(&count) {
            let cause =
                format!("A move cannot have {count} different outcomes among {states} vertices.");
            return Err(Problem::new(
                cause,
                "Ask for at least 1, and no more than there are vertices.",
            ));
        }
        if let Some(problem) = Draft::oversize(states + moves, moves.saturating_mul(count + 1)) {
            return Err(Problem::new(problem.cause, "Ask for fewer outcomes or smaller games."));
        }
        // The complement keeps these draws apart from those that made the game.
        let mut rng = ChaCha8Rng::seed_from_u64(!self.seed);
        rng.set_stream((states as u64) << 32 | game_number as u64);
        let whole = 10usize.pow((count - 1).max(10).ilog10() + 1);
        let mut rank = 0;
        for edge in 0..moves {
            let source = draft.edges[edge].source;
            rank = if edge > 0 && draft.edges[edge - 1].source == source { rank + 1 } else { 0 };
            let action = format!("a{rank}");
            let name = match self.as_actions {
                true => outcome_name(&draft.vertices[source].name, &action),
                false => format!("c{edge}"),
            };
            draft.actions.extend(self.as_actions.then(|| Some(action.into())));
            if count == 1 {
                continue;
            }
            let chance = VertexId::new(draft.vertices.len());
            draft.vertices.push(DraftVertex::new(name, Owner::Chance));
            draft.edges[edge].target = chance;
            let mut cuts: Vec<_> =
                sample(&mut rng, whole - 1, count - 1).iter().map(|cut| cut + 1).collect();
            cuts.extend([0, whole]);
            cuts.sort_unstable();
            for (target, part) in sample(&mut rng, states, count).iter().zip(cuts.windows(2)) {
                let odds = Fraction::new((part[1] - part[0]) as i64, whole as i64);
                draft.edges.push(DraftEdge::draw(chance, VertexId::new(target), odds));
            }
        }
        Ok(())
    }
}
