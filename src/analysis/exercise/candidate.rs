//! A game that the search tries, and the small changes that it makes to one.
//!
//! The game is built around its first corner: the values and offsets there are chosen, and the
//! weights follow from them. So every candidate begins at a corner with whole numbers and no tie.

use petgraph::unionfind::UnionFind;

use super::dice::Dice;
use crate::game::{Draft, DraftEdge, DraftVertex, Entry, Marks, Player, VertexId, random};
use crate::number::Fraction;

/// A discount, as a numerator and a denominator.
type Discount = (i64, i64);

const HALF: Discount = (1, 2);
const DISCOUNTS: [Discount; 5] = [HALF, (1, 3), (2, 3), (1, 4), (3, 4)];

/// Which games are tried. Plain ones are the better exercises, but some runs need the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Variety {
    /// Two edges at each vertex, and one discount.
    Plain,
    /// Some edges have a discount of their own.
    OwnDiscounts,
    /// Some vertices also have three edges.
    ThirdEdges,
}

#[derive(Clone, Debug)]
pub(super) struct Candidate {
    variety: Variety,
    discount: Discount,
    owners: Vec<Player>,
    /// The values at the first corner, in units that make every weight whole.
    values: Vec<i64>,
    /// The edges, ordered by their source.
    edges: Vec<CandidateEdge>,
}

#[derive(Clone, Copy, Debug)]
struct CandidateEdge {
    source: usize,
    target: usize,
    discount: Discount,
    /// The edge's offset at the first corner, which is ignored if the edge is in the basis.
    offset: i64,
    marks: Marks,
}

impl Candidate {
    pub fn random(vertices: usize, variety: Variety, dice: &mut Dice) -> Self {
        // Two vertices have few graphs, so seeds must differ in their numbers.
        let discount = if vertices == 2 { dice.pick(&DISCOUNTS) } else { HALF };
        let owners = (0..vertices).map(|_| dice.pick(&[Player::Max, Player::Min])).collect();
        let values = (0..vertices).map(|_| dice.below(7) as i64 - 2).collect();
        let mut game = Self { variety, discount, owners, values, edges: Vec::new() };
        for source in 0..vertices {
            let count = if variety == Variety::ThirdEdges { 2 + dice.below(2) } else { 2 };
            let start = dice.below(count);
            for place in 0..count {
                // Only a third edge among two vertices is parallel to another.
                let target = game.new_target(source, dice).unwrap_or(1 - source.min(1));
                let offset = game.new_offset(dice);
                let marks = Marks { start: place == start, corner: place == 0 };
                game.edges.push(CandidateEdge { source, target, discount, offset, marks });
            }
        }
        for _ in 0..2 * vertices {
            game.exchange_corner_marks(dice.below(game.edges.len()), dice);
        }
        game
    }

    /// A copy of the game with one random change.
    pub fn changed(&self, dice: &mut Dice) -> Self {
        let (mut next, picked) = (self.clone(), dice.below(self.edges.len()));
        let source = self.edges[picked].source;
        match dice.below(10) {
            0 | 1 => match self.new_target(source, dice) {
                Some(target) => next.edges[picked].target = target,
                None => next.edges[picked].discount = self.discount,
            },
            2 => next.exchange_corner_marks(picked, dice),
            3 => next.owners[source] = self.owners[source].opponent(),
            4 => {
                for (number, edge) in next.edges.iter_mut().enumerate() {
                    if edge.source == source {
                        edge.marks.start = number == picked;
                    }
                }
            }
            5 if self.variety != Variety::Plain => {
                next.edges[picked].discount = dice.pick(&DISCOUNTS[..3]);
            }
            _ => {
                let slack = (0..self.edges.len()).filter(|&e| !self.edges[e].marks.corner);
                next.edges[dice.pick(&slack.collect::<Vec<_>>())].offset = self.new_offset(dice);
            }
        }
        next
    }

    /// Whether both players own a vertex, and the graph is connected.
    pub fn is_whole(&self) -> bool {
        let mut pieces = UnionFind::<usize>::new(self.owners.len());
        let joins = self.edges.iter().filter(|edge| pieces.union(edge.source, edge.target)).count();
        joins + 1 == self.owners.len() && self.owners.contains(&self.owners[0].opponent())
    }

    pub fn draft(&self) -> Draft {
        let entry = |(above, below): Discount| Entry::Good(Fraction::new(above, below));
        let mut draft = Draft { discount: Some(entry(self.discount)), ..Draft::default() };
        for (number, &owner) in self.owners.iter().enumerate() {
            draft.vertices.push(DraftVertex::new(random::vertex_name(number), owner));
        }
        let values: Vec<_> = (0..self.values.len()).map(|vertex| self.value(vertex)).collect();
        for &CandidateEdge { source, target, discount, offset, marks } in &self.edges {
            let offset = if marks.corner { 0 } else { offset };
            let worth = match self.owners[source] {
                Player::Max => values[source] - offset,
                Player::Min => values[source] + offset,
            };
            let weight = worth - values[target] / discount.1 * discount.0;
            draft.edges.push(DraftEdge {
                discount: (discount != self.discount).then(|| entry(discount)),
                marks,
                ..DraftEdge::new(VertexId::new(source), VertexId::new(target), weight.into())
            });
        }
        draft
    }

    /// A vertex's value at the first corner. It is a multiple of the denominator of the discount on
    /// each edge into the vertex.
    fn value(&self, vertex: usize) -> i64 {
        let incoming = self.edges.iter().filter(|edge| edge.target == vertex);
        let divides = |unit: &i64| incoming.clone().all(|edge| unit % edge.discount.1 == 0);
        self.values[vertex] * (2..12).find(divides).unwrap_or(12)
    }

    /// A random vertex that the source has no edge to yet.
    fn new_target(&self, source: usize, dice: &mut Dice) -> Option<usize> {
        let is_new = |&target: &usize| {
            !self.edges.iter().any(|edge| (edge.source, edge.target) == (source, target))
        };
        let targets: Vec<_> = (0..self.owners.len()).filter(is_new).collect();
        (!targets.is_empty()).then(|| dice.pick(&targets))
    }

    fn new_offset(&self, dice: &mut Dice) -> i64 {
        1 + dice.below(if self.owners.len() == 2 { 48 } else { 12 }) as i64
    }

    fn exchange_corner_marks(&mut self, one: usize, dice: &mut Dice) {
        let was = self.edges[one].marks.corner;
        let others = (0..self.edges.len()).filter(|&e| self.edges[e].marks.corner != was);
        let other = dice.pick(&others.collect::<Vec<_>>());
        (self.edges[one].marks.corner, self.edges[other].marks.corner) = (!was, was);
    }
}
