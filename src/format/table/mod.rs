//! Edge lists and decision processes as spreadsheets save them, which `docs/formats.md` specifies.

mod assumptions;
mod cells;
mod ends;
mod header;
mod numbers;
mod process;
mod read;
mod states;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod write;

pub(super) use header::{has_header, has_own_discounts, has_rows, preamble};
pub(super) use read::read;
pub(crate) use write::{warnings, write};
