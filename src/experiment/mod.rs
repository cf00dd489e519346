//! The experiments of §6: seeded random games, what each method costs on them, and the means.
//! [`hard`] adds games from the literature on lower bounds.

mod chance;
mod chart;
mod family;
mod hard;
mod measure;
mod plan;
mod results;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod timing;

pub(crate) use chance::RandomOutcomes;
pub(crate) use chart::Chart;
pub(crate) use family::Family;
pub(crate) use hard::{Growth, GrowthPlan, HardFamily, StepCount};
pub(crate) use measure::Measurement;
pub(crate) use plan::{Case, Plan};
pub(crate) use results::{Point, Results, Series};
