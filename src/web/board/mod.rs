//! The board, its legend, and the boards of Compare.

mod camera;
mod compare;
mod foot;
mod legend;
mod painter;
mod pane;
mod scene;
mod small_board;

pub(crate) use compare::compare;
pub(crate) use legend::board_legend;
pub(crate) use pane::BoardPane;
