//! Algorithms 1 and 2 of the paper, with its names and line numbers.
//!
//! The [stepper](super::stepper), the [fast engine](super::fast) and the
//! [black box](super::black_box) each carry out the lines in their own way. A run is made with its
//! first strategy chosen, which is lines 1 and 2. The stepper's objective improvement has to stop
//! after every pivot, so it has Algorithm 2 as an iterator, in `stepper/objective.rs`.

use super::stats::Setback;

/// Algorithm 1. The objective stays, and the inequations follow one player's strategy σ.
pub(super) fn strategy_improvement(run: &mut impl StrategySteps) -> Result<(), Setback> {
    loop {
        let valuation = run.linear_programming()?; // lines 4 and 5
        let improved = run.choose_better_strategy(valuation)?; // line 7
        if !improved {
            return Ok(()); // line 6: σ is optimal
        }
    }
}

/// Algorithm 2. The inequations H stay, and the objective follows the joint strategy σ.
pub(super) fn objective_improvement(run: &mut impl ObjectiveSteps) -> Result<(), Setback> {
    loop {
        let valuation = run.linear_programming()?; // lines 4 and 5
        if run.objective_is_zero(&valuation) {
            return Ok(()); // line 6
        }
        run.choose_better_strategies(valuation)?; // line 7
    }
}

/// The steps that Algorithm 1 calls.
pub(super) trait StrategySteps {
    type Valuation;

    /// The values of σ against the opponent's best reply.
    fn linear_programming(&mut self) -> Result<Self::Valuation, Setback>;

    /// Switches σ wherever that gains at these values, and says whether it did anywhere.
    fn choose_better_strategy(&mut self, valuation: Self::Valuation) -> Result<bool, Setback>;
}

/// The steps that Algorithm 2 calls.
pub(super) trait ObjectiveSteps {
    type Valuation;

    /// A solution of H at which the offsets of σ have their least sum.
    fn linear_programming(&mut self) -> Result<Self::Valuation, Setback>;

    fn objective_is_zero(&self, valuation: &Self::Valuation) -> bool;

    /// Switches σ to smaller offsets (§5.1) or, where there are none, to stale edges (§5.2).
    fn choose_better_strategies(&mut self, valuation: Self::Valuation) -> Result<(), Setback>;
}
