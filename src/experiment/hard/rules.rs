//! The rules whose steps are counted. All run in exact arithmetic, from the same first strategy.

use serde::{Deserialize, Serialize};

use super::table::VertexTable;
use crate::game::{EdgeId, Game, Player};
use crate::reduce::tangles_learned;
use crate::solve::{FirstCorner, Inequations, Move, ObjectiveImprovement, Order, Replying};
use crate::solve::{StrategyImprovement, Uncertified, certify, first_state};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum CountedRule {
    /// Algorithm 1 for Max: each of his vertices takes its best edge. Counts its LP calls.
    SwitchAll,
    /// Symmetric strategy improvement (Schewe, Trivedi and Varghese, 2015). Counts the rounds that
    /// switch something.
    Symmetric,
    /// Tangle learning, on the parity game. Counts its tangles.
    TangleLearning,
    /// Objective improvement with pivots first. Counts its objectives.
    ObjectiveCalls,
    /// Objective improvement. Counts its repairs, pivots and switches together.
    ObjectiveSteps(Order),
}

impl CountedRule {
    pub fn name(self) -> &'static str {
        match self {
            Self::SwitchAll => "strategy improvement: LP calls",
            Self::Symmetric => "symmetric improvement: rounds",
            Self::TangleLearning => "tangle learning: tangles",
            Self::ObjectiveCalls => "objective improvement: LP calls",
            Self::ObjectiveSteps(Order::PivotFirst) => "its steps, pivot first",
            Self::ObjectiveSteps(Order::SwitchFirst) => "its steps, switch first",
        }
    }

    /// The name where it stands alone, as in a line of CSV.
    pub fn full_name(self) -> &'static str {
        match self {
            Self::ObjectiveSteps(Order::PivotFirst) => {
                "objective improvement: steps with pivot first"
            }
            Self::ObjectiveSteps(Order::SwitchFirst) => {
                "objective improvement: steps with switch first"
            }
            _ => self.name(),
        }
    }
}

/// Runs the rule that a family was made for.
pub(super) fn count_rival(
    rule: CountedRule,
    table: &VertexTable,
    game: &Game,
) -> Result<usize, Uncertified> {
    let (h, first) =
        (Inequations::new(game), game.moves().iter().map(|m| m[0]).collect::<Vec<_>>());
    let (count, strategy) = match rule {
        CountedRule::TangleLearning => {
            return tangles_learned(&table.original(), &table.priorities).ok_or(Uncertified::BUG);
        }
        CountedRule::Symmetric => improve_symmetrically(game, &h, first),
        _ => {
            let run =
                StrategyImprovement::new(&h, Player::Max, Replying::Greedily, &first).finish();
            let calls = run.moves.iter().filter(|step| matches!(step, Move::Evaluate { .. }));
            (calls.count(), run.strategy)
        }
    };
    certify(game, &strategy).map(|_| count)
}

/// Objective improvement's steps, and its objectives. It begins at the first strategy's own edges.
pub(super) fn count_objective(game: &Game, order: Order) -> Result<(usize, usize), Uncertified> {
    let (state, _) = first_state(game, &Inequations::new(game), FirstCorner::Repair);
    let (mut run, mut steps, mut objectives) = (ObjectiveImprovement::new(state, order), 0, 1);
    for step in run.by_ref() {
        steps += 1;
        objectives += usize::from(step.exchange().is_none());
    }
    certify(game, &run.state.strategy).map(|_| (steps, objectives))
}

/// Each player's strategy is evaluated against the best reply. Then both take those of their
/// improving edges that are in their own best reply to the other's strategy.
fn improve_symmetrically(
    game: &Game,
    h: &Inequations,
    mut joint: Vec<EdgeId>,
) -> (usize, Vec<EdgeId>) {
    let mut rounds = 0;
    loop {
        let [max, min] = [Player::Max, Player::Min].map(|player| {
            let mut run = StrategyImprovement::new(h, player, Replying::Greedily, &joint);
            (run.evaluate(&joint), run.strategy)
        });
        let before = joint.clone();
        for vertex in game.vertices() {
            let ((offsets, _), (_, reply)) =
                if game.owner(vertex) == Player::Max { (&max, &min) } else { (&min, &max) };
            if offsets[reply[vertex]].is_negative() {
                joint[vertex] = reply[vertex];
            }
        }
        if joint == before {
            return (rounds, joint);
        }
        rounds += 1;
    }
}
