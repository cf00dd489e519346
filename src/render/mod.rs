//! Pictures as plain geometry: where vertices stand, how edges run, and where labels go.

mod axis;
mod board;
pub(crate) mod chart;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod chart_tests;
pub(crate) mod distances;
mod element;
mod figure;
mod fonts;
mod label;
pub(crate) mod layout;
pub(crate) mod legend;
pub(crate) mod output;
#[cfg(feature = "page")]
mod patch;
mod picture_size;
pub(crate) mod polytope;
mod series_style;
mod spatial;
pub(crate) mod sweep;
mod thumbnail;
pub(crate) mod timeline;
mod which_picture;

pub(crate) use board::{
    Appearance, Content, Decoration, Diagram, Formulas, Framing, Geometry, Hit, Medium, MethodLook,
    Overlay, Print, ReadingDistance, Scene, Viewport, ZOOMS, link_preview,
};
pub(crate) use figure::{Figure, Group, Ink, Outline, Shape, Stroke};
#[cfg(feature = "page")]
pub(crate) use patch::{Patch, SvgEdit};
pub(crate) use picture_size::PictureSize;
pub(crate) use thumbnail::thumbnail;
pub(crate) use which_picture::WhichPicture;
