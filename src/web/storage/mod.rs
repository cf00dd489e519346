//! Games in and out: examples, files, exports and saved games.

mod autosave;
mod backup;
mod export;
mod games_menu;
mod open;
mod saved_list;

pub(crate) use autosave::{Saving, browser_games, use_saving};
pub(crate) use export::share_menu;
pub(crate) use games_menu::GamesMenu;
pub(crate) use open::use_drop_and_paste;
