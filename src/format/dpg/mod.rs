//! The `.dpg` game file, which `docs/formats.md` specifies.

mod edit;
mod line;
mod punctuation;
mod read;
mod source;
mod source_odds;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod token;
mod write;

pub(crate) use edit::Edit;
pub(crate) use read::FARTHEST;
#[cfg(all(test, not(target_arch = "wasm32")))]
pub(crate) use read::read;
pub(super) use read::{is_statement, is_whole, read_unchecked};
pub(crate) use source::Source;
pub(crate) use write::{warnings, write, write_as_typed, write_mean_payoff};
