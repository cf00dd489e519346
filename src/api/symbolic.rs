//! A step of a [`Stepper`](crate::Stepper) with the discount left open.

use super::answer::SolveError;
use super::step::Step;
use crate::analysis::symbolic::{CornerRange, NoFormulas, OpenStep};
use crate::explain::symbolic::corner_sentence;
use crate::number::{Fraction, RationalFunction};
use crate::solve::{Uncertified, Unsolved};

/// A step's numbers as functions of the shared discount λ, with its basis and strategy held fixed.
///
/// ```
/// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
/// let step = sharpedge::Stepper::new(&game).nth(1).unwrap().symbolic()?;
///
/// assert_eq!(step.values()[0].to_string(), "1/(1 − λ)");
/// assert_eq!(step.values()[1].to_string(), "λ/(1 − λ)");
/// assert_eq!(step.objective().to_string(), "λ");
/// assert_eq!(&step.offsets()[1], step.objective());
/// assert!(step.is_corner_at(&"0.9".parse()?));
/// assert!(step.corner_sentence().contains("0 ≤ λ < 1"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct SymbolicStep {
    open: OpenStep,
    corner: Vec<CornerRange>,
}

impl Step<'_> {
    /// The step's values, offsets and objective as functions of λ. [`SymbolicStep`] has an example.
    ///
    /// # Errors
    ///
    /// If the game is past the limits of a [`sweep`](crate::sweep).
    pub fn symbolic(&self) -> Result<SymbolicStep, SolveError> {
        let open = OpenStep::new(self.game, &self.step.after).map_err(|why| {
            SolveError::new(match why {
                NoFormulas::PastLimit(problem) => Unsolved::Refused(problem),
                // Every step of objective improvement has a basis.
                NoFormulas::NoBasis => Uncertified::BUG.into(),
            })
        })?;
        Ok(SymbolicStep { corner: open.corner_ranges(), open })
    }
}

impl SymbolicStep {
    /// A value for each vertex. Index it by a [`VertexId`](crate::VertexId).
    pub fn values(&self) -> &[RationalFunction] {
        &self.open.values
    }

    /// An offset for each edge. Index it by an [`EdgeId`](crate::EdgeId).
    pub fn offsets(&self) -> &[RationalFunction] {
        &self.open.offsets
    }

    /// The sum of the offsets of σ's edges.
    pub fn objective(&self) -> &RationalFunction {
        &self.open.objective
    }

    /// Whether, at this discount, the basis's equations fix the values and no offset is negative.
    pub fn is_corner_at(&self, lambda: &Fraction) -> bool {
        self.corner.iter().any(|range| range.contains(lambda))
    }

    /// The exact ranges of λ on which the basis is a corner, in English. The wording may change.
    pub fn corner_sentence(&self) -> String {
        corner_sentence(&self.corner)
    }
}
