//! The root, which holds the parts and routes actions to them.

mod action;
mod clicker;
mod dispatch;
mod exports;
mod keys;
mod practice;
mod running;
mod state;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod transitions;
mod undo;

pub(crate) use action::Action;
pub(crate) use keys::{Focus, KEYS, KeyPress};
pub(crate) use state::App;
