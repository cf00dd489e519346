//! Where stepping begins: the first joint strategy and the first basis.

use super::basis::NoBasis;
use super::inequations::Inequations;
use super::objective::repair;
use super::simplex::Simplex;
use super::ties::TieBreak;
use crate::game::{EdgeId, Game};
use crate::number::Fraction;
use crate::solve::moves::{Exchange, Move, Position};
use crate::solve::options::FirstCorner;

/// Why some edges are not a corner.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum NoCorner {
    NoBasis(NoBasis),
    Violates { edge: EdgeId, offset: Fraction },
}

/// The edges marked `start`, and at the other vertices the first edge.
pub(crate) fn first_strategy(game: &Game, h: &Inequations) -> Vec<EdgeId> {
    let choose = |moves: &Vec<EdgeId>| {
        moves.iter().copied().find(|&edge| game.marks(edge).start).unwrap_or(moves[0])
    };
    h.moves.iter().map(choose).collect()
}

/// The first state, and why the edges marked `corner` were passed over, if they were.
pub(crate) fn first_state(
    game: &Game,
    h: &Inequations,
    first_corner: FirstCorner,
) -> (Simplex, Option<NoCorner>) {
    let strategy = first_strategy(game, h);
    if first_corner == FirstCorner::Repair {
        return (Simplex::at_strategy(h, &strategy), None);
    }
    let marked: Vec<_> = game.edges().filter(|&edge| game.marks(edge).corner).collect();
    match corner_at(h, &Position::new(&marked, &strategy)) {
        Ok(corner) => (corner, None),
        Err(fault) => {
            let corner = Simplex::new(h, CornerSearch::new(h).corner.basis, &strategy);
            (corner, (!marked.is_empty()).then_some(fault))
        }
    }
}

/// The state at `position`, if its basis is a corner.
pub(crate) fn corner_at(h: &Inequations, position: &Position) -> Result<Simplex, NoCorner> {
    let state = Simplex::at(h, position).map_err(NoCorner::NoBasis)?;
    let violated = state.violated().next();
    match violated {
        Some(edge) => Err(NoCorner::Violates { edge, offset: state.offsets[edge].clone() }),
        None => Ok(state),
    }
}

/// How a first corner is found where none is marked.
pub(crate) struct CornerSearch {
    /// Each vertex's last edge. These are the first basis, and σ while the search lasts.
    pub last_edges: Vec<EdgeId>,
    pub repairs: Vec<Exchange>,
    /// The step to a neighbour, if the repairs end at the game's value and leave nothing to watch.
    pub step_back: Option<Exchange>,
    pub corner: Simplex,
}

impl CornerSearch {
    pub fn new(h: &Inequations) -> Self {
        let last_edges: Vec<_> = h.moves.iter().filter_map(|moves| moves.last().copied()).collect();
        let (mut corner, mut repairs) = (Simplex::at_strategy(h, &last_edges), Vec::new());
        while let Some(exchange) = repair(&corner) {
            corner.apply(&Move::Repair(exchange));
            repairs.push(exchange);
        }
        let step_back = is_the_value(&corner).then(|| to_unsolved_neighbour(&corner)).flatten();
        if let Some(exchange) = step_back {
            corner = corner.after(exchange);
        }
        Self { last_edges, repairs, step_back, corner }
    }
}

fn to_unsolved_neighbour(corner: &Simplex) -> Option<Exchange> {
    let ties = TieBreak::from_corner(corner);
    corner.position().basis.into_iter().find_map(|leaves| {
        let exchange = Exchange { enters: ties.first_blocker(corner, leaves)?.edge, leaves };
        (!is_the_value(&corner.after(exchange))).then_some(exchange)
    })
}

/// Whether every vertex has a sharp edge, which holds at no other corner than the game's value.
fn is_the_value(corner: &Simplex) -> bool {
    let sharp = |edge: &EdgeId| corner.offsets[*edge].is_zero();
    corner.h.moves.iter().all(|moves| moves.iter().any(sharp))
}
