//! Where games come from and where they are kept: examples, links, files and the browser's storage.

mod action;
mod backup;
mod bookmark;
mod origin;
mod saved_games;
mod store;
#[cfg(all(test, not(target_arch = "wasm32")))]
pub(super) mod testing;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub(crate) use action::StorageAction;
pub(crate) use origin::{Origin, Storage};
pub(crate) use saved_games::{SavedGame, SavedGames, TabWork};
pub(crate) use store::{NotSaved, Store};
