//! Questions about a game and its corners, beyond its value. All the answers are exact.

pub(crate) mod corners;
pub(crate) mod facts;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub(crate) mod hand;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub(crate) mod impasse;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub(crate) mod lasso;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub(crate) mod probe;
pub(crate) mod sharpen;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
