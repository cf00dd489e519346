//! The answer to a game that is solved whole, as the rows of a table.

use super::game::SolvedGame;
use super::values::{AnswerKind, SolvedValues};
use crate::explain::Table;
use crate::game::VertexId;
use crate::number::{Notation, Written};
use crate::reduce::side;

impl SolvedGame {
    /// The table with a row for every listed vertex, for print.
    pub(in crate::session) fn table(&self, notation: Notation) -> Table {
        let row = |vertex: VertexId| {
            let cells = self.row(vertex, notation).into_iter().skip(1).map(|cell| cell.text.into());
            [vertex.into()].into_iter().chain(cells).collect()
        };
        Table { head: self.head(), rows: self.listed.iter().copied().map(row).collect() }
    }

    fn has_actions(&self) -> bool {
        !self.actions.is_empty()
    }

    pub fn head(&self) -> &'static [&'static str] {
        match self.kind() {
            AnswerKind::Values | AnswerKind::Floats if self.has_actions() => {
                &["State", "Owner", "Value", "Best action"]
            }
            AnswerKind::Means if self.has_actions() => &["State", "Owner", "Mean", "Best action"],
            AnswerKind::Means if self.given.is_empty() => &["Vertex", "Owner", "Mean", "Best move"],
            AnswerKind::Values | AnswerKind::Floats => &["Vertex", "Owner", "Value", "Best move"],
            AnswerKind::Means => &["Vertex", "Owner", "Weight", "Mean", "Best move"],
            AnswerKind::Winners => &["Vertex", "Owner", "Priority", "Winner", "Winning move"],
        }
    }

    pub fn row(&self, vertex: VertexId, notation: Notation) -> Vec<Written> {
        let owner = self.owners[vertex];
        let owner = owner
            .player()
            .filter(|_| self.kind() == AnswerKind::Winners)
            .map_or(owner.name(), side);
        let target = &self.names[self.edges[self.strategy[vertex]].1];
        let best = match self.has_good_move(vertex) {
            true => self
                .action(self.strategy[vertex])
                .map_or_else(|| format!("→ {target}"), String::from),
            false => "none".into(),
        };
        let given = self.given.get(vertex.index()).map(|given| notation.write(&given.get()));
        let head = [word(&self.called(vertex)), word(owner)].into_iter().chain(given);
        head.chain([self.answer(vertex, notation), word(&best)]).collect()
    }

    /// A vertex's value, mean or winner.
    pub fn answer(&self, vertex: VertexId, notation: Notation) -> Written {
        match &self.values {
            SolvedValues::Exact(numbers) | SolvedValues::Means(numbers) => {
                notation.write(&numbers[vertex].get())
            }
            SolvedValues::Floats(bits) => {
                let (float, signed) =
                    (f64::from_bits(bits[vertex]), |text: String| text.replace('-', "−"));
                Written {
                    text: signed(format!("≈{float:.4}")),
                    whole: Some(signed(format!("≈{float}"))),
                }
            }
            SolvedValues::Winners(winners) => word(side(winners[vertex])),
        }
    }

    /// Whether a player owns the vertex and, in a parity game, wins there.
    pub fn has_good_move(&self, vertex: VertexId) -> bool {
        let wins = |player| self.winners().get(vertex.index()).is_none_or(|&it| it == player);
        self.owners[vertex].player().is_some_and(wins)
    }
}

fn word(text: &str) -> Written {
    Written { text: text.into(), whole: None }
}
