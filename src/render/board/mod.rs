//! Draws a game, and on it one step.
//!
//! The `Geometry` changes when a vertex moves, and the `Content` at each step. A `Scene` puts the
//! two together for one `Viewport`, and chooses the labels that there is room for.

mod appearance;
mod body;
mod canvas;
mod content;
mod diagram;
mod drawing;
mod edge_style;
mod formulas;
mod framing;
mod geometry;
mod lettering;
mod numeral;
mod occupancy;
mod parts;
mod print;
mod priority;
mod route;
mod scene;
mod spots;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod viewport;
mod wording;

pub(crate) use appearance::{Appearance, Decoration, MethodLook, Overlay};
pub(super) use body::BodyShape;
#[cfg(test)]
pub(super) use body::RADIUS;
pub(crate) use content::Content;
pub(crate) use diagram::Diagram;
pub(super) use diagram::{DiagramEdge, DiagramLabel, DiagramVertex};
pub(crate) use edge_style::LineRole;
pub(super) use edge_style::{THICK, THIN, region_fill};
pub(crate) use formulas::Formulas;
pub(crate) use framing::{Framing, ZOOMS};
pub(crate) use geometry::Geometry;
pub(crate) use print::{Medium, Print};
pub(crate) use route::link_preview;
pub(crate) use scene::{Hit, Scene};
pub(crate) use viewport::{ReadingDistance, Viewport};
