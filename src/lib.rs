//! Solves discounted payoff games exactly, by the objective improvement algorithm of Dell'Erba,
//! Dumas and Schewe. Every answer is certified before it is returned.
//!
//! ```
//! let game: sharpedge::Game = "
//!     discount 1/2
//!     min a
//!     max b
//!     a -> a 1
//!     b -> b 0
//!     b -> a 0
//! "
//! .parse()?;
//! let solution = sharpedge::solve(&game)?;
//!
//! let b = game.vertex("b").ok_or("no such vertex")?;
//! assert_eq!(solution.value(b).to_string(), "1");
//! assert_eq!(game.name(game.target(solution.best_move(b))), "a");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// Each module imports only from those above it. The page and the command each leave some parts
// unused, so those modules are checked for dead code on the target that uses all of them.
mod number;

mod game;

#[cfg_attr(target_arch = "wasm32", allow(dead_code, unused_imports))]
mod solve;

mod study;

#[cfg_attr(target_arch = "wasm32", allow(dead_code, unused_imports))]
mod reduce;

mod explain;

#[cfg_attr(target_arch = "wasm32", allow(dead_code, unused_imports))]
mod format;

#[cfg_attr(target_arch = "wasm32", allow(dead_code, unused_imports))]
mod experiment;

#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]
mod picture;

mod export;

#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]
mod lesson;

#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]
mod studio;

#[cfg(target_arch = "wasm32")]
mod page;

#[cfg(not(target_arch = "wasm32"))]
mod cli;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod testing;

#[cfg(any(fuzzing, all(test, not(target_arch = "wasm32"))))]
pub mod fuzzing;

pub use format::ReadError;
pub use game::{EdgeId, Game, Player, VertexId};
pub use number::{Fraction, NumberError};
pub use solve::{Solution, Uncertified, solve};

/// The binary's entry point, and no part of the library's interface.
#[doc(hidden)]
#[cfg(not(target_arch = "wasm32"))]
pub use cli::main;

/// The binary's entry point, and no part of the library's interface.
#[doc(hidden)]
#[cfg(target_arch = "wasm32")]
pub use page::main;
