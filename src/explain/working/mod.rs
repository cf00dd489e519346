//! The working of a step: the lines that a careful student would write.
//!
//! [`working`] gives the parts of one step. Their formulas are data, which the page, the terminal,
//! the worked solution and LaTeX each set in their own way.

mod corner;
mod dictionary;
mod lines;
mod other_methods;
mod pivot;
mod repair;
mod slip;
mod start;
mod switch;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod ties;
mod title;
mod wording;

pub(crate) use lines::{Cell, Passage, WorkedLine, WorkedLines, WorkedPart};
pub(crate) use slip::first_slip;
pub(crate) use title::PartTitle;
pub(crate) use wording::AlignedRow;

use super::step::move_maker;
use crate::solve::{Move, Trace, TraceStep};

/// The parts of a step's working, in the order in which they are done on paper.
pub(crate) fn working(trace: &Trace, step: &TraceStep) -> Vec<WorkedPart> {
    let (game, after) = (&*trace.game, &step.after);
    let Some((made, before)) = &step.change else {
        return match trace.options.pivots() {
            true => start::parts(trace, after),
            false => other_methods::start(trace, after),
        };
    };
    let ties = ties::Ties::at(trace, step.number, move_maker(trace, step));
    match made {
        Move::Repair(exchange) => repair::parts(game, *exchange, before, after),
        Move::Pivot(exchange) => pivot::parts(game, *exchange, before, after, &ties),
        Move::Switch(_) | Move::StaleSwitch(_) => switch::parts(game, before, after, &ties),
        Move::Lp(_) => other_methods::lp_call(game, after),
        Move::Evaluate { .. } => other_methods::evaluation(trace, after),
        Move::Improve(_) => other_methods::improvement(trace, before, after),
        Move::Sweep { .. } => other_methods::round(game, before, after),
    }
}
