//! A basis of H. The simplex method asks it to solve, and never sees how it is held.

use std::collections::BTreeMap;

use super::inequations::Inequations;
use super::matrix::Matrix;
use super::trees::Trees;
use crate::game::{EdgeId, VertexId};
use crate::number::Fraction;

/// Edges with independent rows, as many as there are vertices of players.
#[derive(Clone, Debug)]
pub(crate) struct Basis(Held);

#[derive(Clone, Debug)]
enum Held {
    Trees(Trees),
    Matrix(Matrix),
}

/// Why some edges are not a basis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NoBasis {
    WrongSize {
        given: usize,
        needed: usize,
    },
    /// The edges' rows are dependent, and do not fix the value of this vertex.
    Dependent(VertexId),
}

/// The line on which the values move when one basis edge goes slack and the others stay sharp.
#[derive(Clone, Debug)]
pub(crate) struct Direction {
    /// How far each value moves for each unit of the leaving edge's offset.
    pub speeds: Vec<Fraction>,
    /// The vertices whose speed is not 0.
    pub moving: Vec<VertexId>,
}

impl Basis {
    /// A joint strategy's own edges, which are always a basis as every discount is below 1.
    pub fn of_strategy(h: &Inequations, strategy: &[EdgeId]) -> Self {
        match h.has_chance() {
            true => Self::new(h, strategy).expect("a strategy is a basis"),
            false => Self(Held::Trees(Trees::of_strategy(h, strategy))),
        }
    }

    /// The basis of these distinct edges. Draws among them are passed over.
    pub fn new(h: &Inequations, edges: &[EdgeId]) -> Result<Self, NoBasis> {
        let edges: Vec<_> = edges.iter().copied().filter(|&edge| !h.is_draw(edge)).collect();
        let (given, needed) = (edges.len(), h.players_vertices().count());
        if given != needed {
            return Err(NoBasis::WrongSize { given, needed });
        }
        let held = match h.has_chance() {
            true => Matrix::new(h, edges).map(Held::Matrix),
            false => Trees::new(h, &edges).map(Held::Trees),
        };
        held.map(Self).map_err(NoBasis::Dependent)
    }

    /// Some basis among `edges`, if they hold one. Earlier edges are tried first.
    pub fn among(h: &Inequations, edges: &[EdgeId]) -> Option<Self> {
        let first_moves: Vec<_> = h.moves.iter().map(|moves| moves[0]).collect();
        let mut basis = Self::of_strategy(h, &first_moves);
        let mut kept = vec![false; h.rows.len()];
        for &enters in edges {
            if let Some(leaves) = basis.express(enters).into_keys().find(|&edge| !kept[edge]) {
                if leaves != enters {
                    basis.exchange(enters, leaves, &basis.direction(leaves));
                }
                kept[enters] = true;
            }
        }
        basis.edges().iter().all(|&edge| kept[edge]).then_some(basis)
    }

    /// The basis's edges, in no particular order.
    pub fn edges(&self) -> &[EdgeId] {
        match &self.0 {
            Held::Trees(trees) => trees.edges(),
            Held::Matrix(matrix) => &matrix.edges,
        }
    }

    pub fn contains(&self, edge: EdgeId) -> bool {
        match &self.0 {
            Held::Trees(trees) => trees.contains(edge),
            Held::Matrix(matrix) => matrix.edges.contains(&edge),
        }
    }

    /// The valuation that makes every basis edge sharp.
    pub fn values(&self) -> Vec<Fraction> {
        match &self.0 {
            Held::Trees(trees) => trees.values(),
            Held::Matrix(matrix) => matrix.values(),
        }
    }

    /// Where the values go when `leaving` goes slack.
    pub fn direction(&self, leaving: EdgeId) -> Direction {
        let (speeds, moving) = match &self.0 {
            Held::Trees(trees) => trees.direction(leaving),
            Held::Matrix(matrix) => matrix.direction(leaving),
        };
        Direction { speeds, moving }
    }

    /// The row of `edge` as a sum of basis rows: the factors that are not 0.
    pub fn express(&self, edge: EdgeId) -> BTreeMap<EdgeId, Fraction> {
        match &self.0 {
            _ if self.contains(edge) => BTreeMap::from([(edge, Fraction::ONE)]),
            Held::Trees(trees) => trees.express(edge),
            Held::Matrix(matrix) => matrix.express(&[edge]),
        }
    }

    /// [`Basis::express`] for the sum of several rows. An edge may come more than once, and its
    /// factors then add up.
    pub fn express_sum(&self, edges: &[EdgeId]) -> Vec<(EdgeId, Fraction)> {
        match &self.0 {
            Held::Trees(_) => edges.iter().flat_map(|&edge| self.express(edge)).collect(),
            Held::Matrix(matrix) => matrix.express(edges).into_iter().collect(),
        }
    }

    /// Swaps one edge for another, whose offset must change along `direction(leaves)`.
    pub fn exchange(&mut self, enters: EdgeId, leaves: EdgeId, direction: &Direction) {
        match &mut self.0 {
            Held::Trees(trees) => trees.exchange(enters, leaves, &direction.moving),
            Held::Matrix(matrix) => matrix.exchange(enters, leaves),
        }
    }
}
