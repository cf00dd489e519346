//! The answer to a game that is solved whole, in the game's own terms, as the worker sends it.

use serde::{Deserialize, Serialize};

use super::document::DRAWN;
use crate::explain::CERTIFIED;
use crate::format::{self, ReadError, Reading, dpg, pgsolver};
use crate::game::{EdgeId, Game, Goal, Player, VertexId};
use crate::reduce::{Outcomes, Unsolved, reduce, side};
use crate::solve::solve;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Solved {
    pub terms: Terms,
    /// How the answer was found, and how it was checked.
    pub account: String,
    pub names: Vec<String>,
    pub of_max: Vec<bool>,
    /// For each vertex: its value or mean as a fraction, or its winner.
    pub answers: Vec<String>,
    pub strategy: Vec<EdgeId>,
    pub edges: Vec<(VertexId, VertexId)>,
    /// The discounted game's, as fractions.
    pub weights: Vec<String>,
    /// Of a parity or mean-payoff game: each vertex's priority or weight.
    pub given: Vec<String>,
    /// The reduced game as `.dpg`, if there is one and it can be drawn.
    pub reduced: Option<String>,
    /// In PGSolver's format, for a parity game.
    pub paritysol: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Terms {
    Values,
    Means,
    Winners,
}

impl Solved {
    pub(super) fn of(text: &str) -> Result<Self, String> {
        let Reading { draft, original, .. } = format::read(text, false);
        let Some(original) = original else {
            let game =
                draft.to_game().ok_or_else(|| ReadError::new(text, &draft.problems).to_string())?;
            let solution = solve(&game).map_err(|bug| bug.to_string())?;
            return Ok(Self::on(&game, solution.strategy(), strings(solution.values())));
        };
        let reduction = reduce(&original).map_err(|why| match why {
            Unsolved::Refused(problem) => format!("{} {}", problem.cause, problem.mend),
            Unsolved::Uncertified(bug) => bug.to_string(),
        })?;
        let (terms, answers) = match &reduction.outcomes {
            Outcomes::Means(means) => (Terms::Means, strings(means)),
            Outcomes::Winners(winners) => {
                (Terms::Winners, winners.iter().map(|&w| side(w).into()).collect())
            }
        };
        let drawn = draft.vertices.len() <= DRAWN.0 && draft.edges.len() <= DRAWN.1;
        Ok(Self {
            terms,
            account: reduction.explanation.clone(),
            given: match &original.goal {
                Goal::MeanPayoff(weights) => strings(weights),
                Goal::Parity(priorities) => strings(priorities),
            },
            reduced: drawn.then(|| dpg::write(&reduction.draft)),
            paritysol: pgsolver::write_solution(&reduction),
            ..Self::on(&reduction.game, &reduction.strategy, answers)
        })
    }

    fn on(game: &Game, strategy: &[EdgeId], answers: Vec<String>) -> Self {
        Self {
            terms: Terms::Values,
            account: CERTIFIED.into(),
            names: game.vertices().map(|vertex| game.name(vertex).into()).collect(),
            of_max: game.vertices().map(|vertex| game.owner(vertex) == Player::Max).collect(),
            answers,
            strategy: strategy.to_vec(),
            edges: game.edges().map(|edge| (game.source(edge), game.target(edge))).collect(),
            weights: game.edges().map(|edge| game.weight(edge).to_string()).collect(),
            given: Vec::new(),
            reduced: None,
            paritysol: None,
        }
    }

    pub fn owner(&self, vertex: VertexId) -> Player {
        if self.of_max[vertex] { Player::Max } else { Player::Min }
    }
}

fn strings(numbers: &[impl ToString]) -> Vec<String> {
    numbers.iter().map(ToString::to_string).collect()
}
