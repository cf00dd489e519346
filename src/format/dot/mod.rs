//! Graphviz's DOT, with the attributes of Game Graph Gym, which `docs/formats.md` specifies.

mod attribute;
mod cursor;
mod drawing;
mod graph;
mod kind;
mod label;
mod list;
mod markup;
mod original;
mod parse;
mod scope;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod title;
mod token;
mod write;

pub(crate) use original::write_original;
pub(super) use parse::{is_header, read};
pub(super) use write::with_attribute;
pub(crate) use write::{warnings, write};
