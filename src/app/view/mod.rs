//! What the page shows around the board: the layout, the theme, the banner and the side panel's tabs.

mod banner;
mod large_pane;
mod polytope;
mod sharpening;
mod solution;
mod state;
mod tabs;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod working_pages;

pub(crate) use banner::{Banner, about_link};
pub(crate) use large_pane::{BoardPlace, LargePane, LessonPanes};
pub(crate) use polytope::PolytopeAction;
pub(crate) use sharpening::Sharpening;
pub(crate) use solution::{Listing, SolutionSearch};
pub(crate) use state::{Layout, PageView, Theme, ViewAction};
pub(crate) use tabs::Tab;
