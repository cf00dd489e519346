//! Picks from a step's working the parts that answer one question.

use super::question::{PosedQuestion, Question};
use crate::explain::working::{PartTitle, Passage, WorkedPart, working};
use crate::solve::Trace;

/// The parts with these titles that the step has, in their order there.
pub(super) fn of_step(trace: &Trace, number: usize, titles: &[PartTitle]) -> Vec<WorkedPart> {
    // In a switch's working, the parts of the dictionary are asides within the part `NoPivot`.
    let unfolded = |part: WorkedPart| match part.title {
        PartTitle::NoPivot => part.passages,
        _ => vec![Passage::Aside(part)],
    };
    let wanted = |passage| match passage {
        Passage::Aside(part) if titles.contains(&part.title) => Some(part),
        _ => None,
    };
    working(trace, &trace.step(number)).into_iter().flat_map(unfolded).filter_map(wanted).collect()
}

impl PosedQuestion<'_> {
    /// The working that "Show me" reveals.
    pub fn working(&self) -> Vec<WorkedPart> {
        let (trace, number) = (self.trace, self.step.number);
        let ahead =
            |titles| self.next().map(|_| of_step(trace, number + 1, titles)).unwrap_or_default();
        match self.question {
            Question::BasisValue(_) => of_step(trace, number, &[PartTitle::Values]),
            Question::Offset(_) => of_step(trace, number, &[PartTitle::Offsets]),
            Question::Objective => of_step(trace, number, &[PartTitle::Objective]),
            Question::Factor(_) => ahead(&[PartTitle::ObjectiveInValues][..]),
            Question::Speed(_) => ahead(&[PartTitle::ValuesInOffsets, PartTitle::Direction]),
            Question::Multiplier(_) => ahead(&[
                PartTitle::ObjectiveInValues,
                PartTitle::ValuesInOffsets,
                PartTitle::Dictionary,
            ]),
            Question::Rate(_) | Question::Ratio(_) => {
                ahead(&[PartTitle::Direction, PartTitle::RatioTest])
            }
            question if question.looks_ahead() && self.next().is_some() => {
                working(trace, &trace.step(number + 1))
            }
            _ => Vec::new(),
        }
    }
}

/// The working for a key. It leaves out second looks at the same numbers, but keeps the way to the
/// multipliers before a switch.
pub(crate) fn without_asides(mut parts: Vec<WorkedPart>) -> Vec<WorkedPart> {
    for part in parts.iter_mut().filter(|part| part.title != PartTitle::NoPivot) {
        part.passages.retain(|passage| !matches!(passage, Passage::Aside(_)));
    }
    parts
}
