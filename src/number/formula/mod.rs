//! The one tree for a formula. It is printed as text and as TeX here, and as MathML in `render`.

mod pieces;
mod read;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod tex;
mod text;
mod tree;

pub(crate) use pieces::LinePiece;
pub(crate) use read::{Fragment, Ingredient, read_formulas};
pub(crate) use tree::{Formula, closing, split_index};
