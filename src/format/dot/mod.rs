//! Graphviz's DOT, with the attributes of Game Graph Gym, which `docs/formats.md` specifies.

mod attribute;
mod cursor;
mod graph;
mod list;
mod parse;
mod scope;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod token;
mod write;

pub(super) use parse::{is_header, read};
pub(crate) use write::{warnings, write};
