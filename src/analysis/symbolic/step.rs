//! The numbers of one step as functions of λ.

use super::corner::CornerRange;
use super::limits::refusal;
use super::values::{BasisValues, OpenForm, basis_values};
use crate::game::{Game, Problem};
use crate::number::RationalFunction;
use crate::solve::Snapshot;

/// A step's basis and strategy held fixed, while λ varies.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct OpenStep {
    pub values: Vec<RationalFunction>,
    pub offsets: Vec<RationalFunction>,
    /// The sum of the strategy's offsets.
    pub objective: RationalFunction,
    /// The determinant of the basis's equations. It is 0 at each λ where they do not fix the
    /// values.
    determinant: RationalFunction,
}

/// Why a step has no functions of λ.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum NoFormulas {
    /// The step's values were not solved from a basis, as happens in value iteration.
    NoBasis,
    PastLimit(Problem),
}

impl OpenStep {
    pub fn new(game: &Game, at: &Snapshot) -> Result<Self, NoFormulas> {
        if let Some(problem) = refusal(game) {
            return Err(NoFormulas::PastLimit(problem));
        }
        let BasisValues { values, divisors } =
            basis_values(game, &at.basis).ok_or(NoFormulas::NoBasis)?;
        let offsets: Vec<_> = game.edges().map(|e| OpenForm::offset(game, e).at(&values)).collect();
        let [zero, one] = [0, 1].map(RationalFunction::whole);
        let objective = at.strategy.iter().fold(zero, |sum, &edge| &sum + &offsets[edge]);
        let determinant = divisors.iter().fold(one, |product, divisor| &product * divisor);
        Ok(Self { values, offsets, objective, determinant })
    }

    /// The discounts at which the edges are a basis, and no offset is negative.
    pub fn corner_ranges(&self) -> Vec<CornerRange> {
        CornerRange::all(&self.offsets, &self.determinant.numerator)
    }
}
