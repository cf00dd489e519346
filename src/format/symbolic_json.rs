//! A step's functions of λ as JSON.

use serde::Serialize;

use crate::analysis::symbolic::{CornerRange, OpenStep, RangeEnd};
use crate::explain::symbolic::corner_sentence;
use crate::game::Game;
use crate::number::{Algebraic, RationalFunction};
use crate::solve::Snapshot;

#[derive(Serialize)]
pub(super) struct StepFunctions {
    values: Vec<RationalFunction>,
    offsets: Vec<RationalFunction>,
    objective: RationalFunction,
    /// The ranges of λ on which the basis is a corner.
    corner: Vec<Interval>,
    text: String,
}

#[derive(Serialize)]
struct Interval {
    from: IntervalEnd,
    to: IntervalEnd,
}

#[derive(Serialize)]
struct IntervalEnd {
    #[serde(flatten)]
    at: Algebraic,
    included: bool,
}

impl StepFunctions {
    /// The functions of a step, or `None` if it has no basis or the game is past the limits.
    pub fn new(game: &Game, at: &Snapshot) -> Option<Self> {
        let step = OpenStep::new(game, at).ok()?;
        let ranges = step.corner_ranges();
        let end = |RangeEnd { at, is_included }| IntervalEnd { at, included: is_included };
        let interval = |CornerRange { low, high }| Interval { from: end(low), to: end(high) };
        let OpenStep { values, offsets, objective, .. } = step;
        let text = corner_sentence(&ranges);
        Some(Self {
            values,
            offsets,
            objective,
            corner: ranges.into_iter().map(interval).collect(),
            text,
        })
    }
}
