//! A parity game as a table of named vertices, as papers define them.

use foldhash::{HashMap, HashMapExt};

use crate::game::{Draft, DraftEdge, DraftVertex, Entry, Goal, Player, UnreducedGame, VertexId};
use crate::number::Fraction;
use crate::reduce::sure_discount;

pub(super) const EVEN: Player = Player::Max;
pub(super) const ODD: Player = Player::Min;

#[derive(Default)]
pub(crate) struct VertexTable {
    vertices: Vec<DraftVertex>,
    pub priorities: Vec<u64>,
    successors: Vec<Vec<String>>,
}

impl VertexTable {
    /// Adds a vertex. Its first successor is its move in the first strategy.
    pub(super) fn add(
        &mut self,
        name: String,
        owner: Player,
        priority: usize,
        successors: impl IntoIterator<Item = String>,
    ) {
        self.vertices.push(DraftVertex::new(name, owner));
        self.priorities.push(priority as u64);
        self.successors.push(successors.into_iter().collect());
    }

    pub fn original(&self) -> UnreducedGame {
        let mut numbers = HashMap::new();
        for (number, vertex) in self.vertices.iter().enumerate() {
            numbers.insert(&vertex.name, VertexId::new(number));
        }
        let (vertices, discount) = (self.vertices.clone(), Some(Entry::Good(Fraction::ZERO)));
        let mut draft = Draft { vertices, discount, ..Draft::default() };
        for (source, names) in self.successors.iter().enumerate() {
            for (place, name) in names.iter().enumerate() {
                let mut edge = DraftEdge::new(VertexId::new(source), numbers[name], Fraction::ZERO);
                edge.marks.start = place == 0;
                draft.edges.push(edge);
            }
        }
        UnreducedGame::new(&draft, Goal::Parity(self.priorities.clone())).expect("owners are given")
    }

    /// The discounted game in which plays rank as they do by priorities, so that a rule takes the
    /// same steps in both. The vertex with the k-th lowest priority pays ±3^k. The reduction's own
    /// weights are smaller, and keep only the winners.
    pub fn discounted(&self) -> Draft {
        let mut rising: Vec<_> = (0..self.priorities.len()).collect();
        rising.sort_by_key(|&vertex| self.priorities[vertex]);
        let (mut weights, mut power) = (vec![Fraction::ZERO; rising.len()], Fraction::ONE);
        for vertex in rising {
            let sign = if self.priorities[vertex] % 2 == 0 { 1 } else { -1 };
            weights[vertex] = Fraction::from(sign) * &power;
            power *= &Fraction::from(3);
        }
        let original = self.original();
        original.discounted(&weights, &sure_discount(&original, &weights))
    }
}
