//! All that the page knows, as one plain value, [`App`], that only [`App::apply`] changes.
//! Nothing here touches a browser, so drawing, undo and stepping are tested natively.
//!
//! Each folder but `root` is a part, with private state, its own actions and its own tests. The
//! root hands an action to its part, and lends the part what it may read. The part changes its own
//! state, and returns an `Effect` for each change that it wants elsewhere.

mod activity;
pub(crate) mod board;
pub(crate) mod editor;
mod effect;
pub(crate) mod exercises;
pub(crate) mod experiments;
mod history;
pub(crate) mod lessons;
pub(crate) mod manual;
pub(crate) mod playback;
mod root;
pub(crate) mod storage;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod testing;
pub(crate) mod view;

pub(crate) use activity::Activity;
pub(crate) use effect::Effect;
pub(crate) use history::{Field, History, Way};
pub(crate) use root::{Action, App, Focus, KEYS, KeyPress};
