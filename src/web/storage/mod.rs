//! Games in and out: examples, files, exports and saved games.

mod autosave;
mod backup;
mod examples_menu;
mod export;
mod open;
mod saved_list;

pub(crate) use autosave::{Saving, browser_games, use_saving};
pub(crate) use examples_menu::ExamplesMenu;
pub(crate) use export::export_controls;
pub(crate) use open::{OpenButton, use_drop_and_paste};
pub(crate) use saved_list::SavedList;
