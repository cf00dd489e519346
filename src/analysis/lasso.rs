//! The play from a vertex under a joint strategy: a path into a cycle, or up to its first draw.

use crate::game::{EdgeId, Game, VertexId};
use crate::number::Fraction;
use crate::solve::certificate::play_out;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Lasso {
    pub start: VertexId,
    /// The edges that the play takes once.
    pub path: Vec<EdgeId>,
    /// The edges that the play then repeats for ever. A play that meets chance has none.
    pub cycle: Vec<EdgeId>,
    /// The chance vertex that the path ends at, with the probability and the strategy's value of
    /// each of its successors.
    pub draw: Option<(VertexId, Vec<[Fraction; 2]>)>,
    /// The play's discounted sum, or with chance its mean: the value of the strategy at `start`.
    pub value: Fraction,
}

impl Lasso {
    pub fn new(game: &Game, strategy: &[EdgeId], start: VertexId) -> Self {
        let (mut path, mut vertex) = (Vec::new(), start);
        let entry = loop {
            if let Some(entry) = path.iter().position(|&edge| game.source(edge) == vertex) {
                break entry;
            }
            if game.is_chance(vertex) {
                break path.len();
            }
            path.push(strategy[vertex]);
            vertex = game.target(strategy[vertex]);
        };
        let cycle = path.split_off(entry);
        let values = play_out(game, strategy);
        let outcomes =
            game.draws_at(vertex).map(|(next, odds)| [odds.clone(), values[next].clone()]);
        let draw = game.is_chance(vertex).then(|| (vertex, outcomes.collect()));
        Self { start, path, cycle, draw, value: values[start].clone() }
    }

    pub fn edges(&self) -> impl Iterator<Item = EdgeId> {
        self.path.iter().chain(&self.cycle).copied()
    }
}
