//! The certificate, which judges every answer.
//!
//! The certificate imports no solver. It shares with them only the [`Game`](crate::Game) as it was
//! read, exact arithmetic on [`Fraction`](crate::Fraction)s, and the parallel loops.

mod chance;
mod claims;
mod estimate;
mod exact;
mod rounding;

pub(crate) use chance::{MOST_UNKNOWNS, fits_exactly};
pub use claims::{Refutation, check_strategy, check_values};
pub(crate) use estimate::Estimate;
pub(super) use estimate::bound;
pub(super) use exact::{Judgement, judge};
pub use exact::{Solution, Uncertified};
pub(crate) use exact::{certify, play_out};
