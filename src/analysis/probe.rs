//! Checking by hand: what some edges, or a valuation, amount to.

use crate::game::EdgeId;
use crate::number::Fraction;
use crate::solve::{Basis, Inequations, NoBasis, Position, Snapshot};

/// Where a valuation stands, from worst to best.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Standing {
    Violates,
    /// The valuation satisfies H, but its sharp edges hold no basis.
    Solution,
    Corner,
    /// The valuation is a corner with a sharp edge at every vertex, and so is the game's value.
    Value,
}

/// The state that makes these edges sharp.
pub(crate) fn of_edges(h: &Inequations, position: Position) -> Result<Snapshot, NoBasis> {
    let values = Basis::new(h, &position.basis)?.values();
    Ok(Snapshot::new(h, position, values))
}

/// The state at a valuation, with a basis if its sharp edges hold one. The values of chance
/// vertices follow from the others, whatever is given for them.
pub(crate) fn of_values(
    h: &Inequations,
    mut values: Vec<Fraction>,
    strategy: &[EdgeId],
) -> Snapshot {
    h.fill_in_chance(&mut values);
    let mut at = Snapshot::new(h, Position::new(&[], strategy), values);
    let basis = Basis::among(h, &at.sharp());
    let Position { basis, .. } = Position::new(basis.as_ref().map_or(&[], Basis::edges), strategy);
    at.basis = basis;
    at
}

pub(crate) fn standing(h: &Inequations, at: &Snapshot) -> Standing {
    if !at.violated().is_empty() {
        Standing::Violates
    } else if at.basis.is_empty() {
        Standing::Solution
    } else if h.moves.iter().all(|moves| moves.iter().any(|&edge| at.offsets[edge].is_zero())) {
        Standing::Value
    } else {
        Standing::Corner
    }
}
