//! One step of a [`Stepper`](crate::Stepper).

use crate::explain::{MoveMaker, ProsePrinter, pivoting_sentence};
use crate::game::{EdgeId, Game};
use crate::number::Fraction;
use crate::solve::{Counts, Inequations, Move, Solution, TraceStep, certify};

/// A move of objective improvement, and the state after it. Every number is exact.
///
/// ```
/// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
/// let step = sharpedge::Stepper::new(&game).nth(1).unwrap();
/// let [a_a, b_b, b_a] = game.edges().collect::<Vec<_>>()[..] else { panic!() };
///
/// assert_eq!(step.number(), 1);
/// assert_eq!((step.basis(), step.strategy()), (&[a_a, b_a][..], &[a_a, b_b][..]));
/// assert_eq!(step.values(), [2.into(), 1.into()]);
/// assert_eq!(step.offsets()[b_b], *step.objective());
/// assert!(step.sentence().contains("b → b"));
/// assert!(step.solution().is_none());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Step<'g> {
    pub(super) game: &'g Game,
    pub(super) h: Inequations,
    pub(super) step: TraceStep,
    pub(super) counts: Counts,
    pub(super) maker: MoveMaker,
}

impl Step<'_> {
    /// How many moves have been made. The start is step 0.
    pub fn number(&self) -> usize {
        self.step.number
    }

    /// The move that led here. The start has none.
    pub fn made(&self) -> Option<&Move> {
        self.step.made()
    }

    /// The edges whose equations fix the values: one for each vertex of a player, in their order.
    pub fn basis(&self) -> &[EdgeId] {
        &self.step.after.basis
    }

    /// The joint strategy σ: an edge for each vertex. Index it by a [`VertexId`](crate::VertexId).
    /// At a chance vertex the strategy has the first draw, which means nothing.
    pub fn strategy(&self) -> &[EdgeId] {
        &self.step.after.strategy
    }

    /// A value for each vertex. Index it by a [`VertexId`](crate::VertexId).
    pub fn values(&self) -> &[Fraction] {
        &self.step.after.values
    }

    /// For each edge, by how much its source's value beats it in the owner's eyes. An edge is sharp
    /// where that is 0, and violated where it is negative. Index it by an [`EdgeId`].
    /// A draw has no inequation, and is given 0.
    pub fn offsets(&self) -> &[Fraction] {
        &self.step.after.offsets
    }

    /// The sum of the offsets of σ's edges. The game is solved at a corner where it is 0.
    pub fn objective(&self) -> &Fraction {
        &self.step.after.objective
    }

    /// What the steps up to this one have cost. LP calls are not counted, as a rule of your own
    /// need not run any program to its end.
    pub fn counts(&self) -> Counts {
        self.counts
    }

    /// What the step did and why, in English. A move that you chose is told as yours. The wording
    /// may change between releases.
    pub fn sentence(&self) -> String {
        ProsePrinter::exact(self.game).plain(&pivoting_sentence(&self.h, &self.step, self.maker))
    }

    /// The certified solution, if this step has reached it.
    pub fn solution(&self) -> Option<Solution> {
        self.step.after.is_solved().then(|| certify(self.game, self.strategy()).ok())?
    }
}

impl std::fmt::Debug for Step<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut fields = f.debug_struct("Step");
        fields.field("number", &self.number()).field("made", &self.made());
        fields.field("after", &self.step.after).finish()
    }
}
