//! The fast engine: the methods in `f64` on flat arrays. Nothing here is trusted: it only proposes
//! strategies.
//!
//! The page is compiled for size, so what the inner loops call is marked `#[inline(always)]`.

mod arena;
mod bounds;
mod chance;
mod floats;
mod forest;
mod joint;
mod links;
mod methods;
mod objective;
mod pivot;
mod repair;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub(super) use arena::Arena;
pub(super) use floats::Floats;
pub(super) use methods::{improve_strategy, iterate_values, outcomes, quickest};
pub(super) use objective::improve_objective;
