//! Solves discounted payoff games exactly, and steps the objective improvement algorithm of
//! Dell'Erba, Dumas and Schewe on them. Every answer is certified before it is returned.
//!
//! Two players, Max and Min, move a token along the edges of a graph for ever. Each edge pays its
//! weight to Max, and multiplies all later payments by its discount. At a
//! [chance vertex](Game::is_chance) nobody chooses, and an edge is drawn at random.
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
//!
//! | to | use |
//! |---|---|
//! | make a game in code | [`GameBuilder`] |
//! | walk a game | [`Game::mover`], [`Game::edges_from`], [`Game::edges_into`] |
//! | run petgraph's algorithms on a game | `&Game` itself, as in [`EdgeReference`] |
//! | convert from and to petgraph | [`Game::from_graph`], [`Game::from_graph_with_chance`], [`Game::to_graph`] |
//! | read and write files | [`Game::read`], [`Game::write`], and [`AnyGame`] for other kinds of game |
//! | solve | [`solve`](fn@solve), or [`Solver`] for a method, floats, counts, parity and mean payoff |
//! | show progress, or stop a long solve | [`Solver::watched`] |
//! | tell errors apart | [`ReadError::problems`], and `kind` on [`SolveError`], [`BuildError`], [`WriteError`] and [`IllegalMove`] |
//! | watch objective improvement | [`Stepper`], an iterator of [`Step`]s |
//! | try a pivot rule of your own | [`Stepper`](Stepper#a-rule-of-your-own) |
//! | solve for every discount at once | [`sweep`](fn@sweep) |
//! | check someone else's answer | [`check_values`], [`check_strategy`] |
//!
//! # The paper's terms
//!
//! Given a value for each vertex, an edge is *worth* its weight plus its discount times the value
//! of its target. Its *offset* is by how much the value of its source is better than that for the
//! source's owner, and it is *sharp* if that is 0. A *basis* is as many edges as the players have
//! vertices, whose being sharp fixes all values. It is a *corner* if no offset is negative there.
//!
//! A *joint strategy* σ takes one edge at each of them, and the *objective* is the sum of their
//! offsets. Objective improvement lowers it to 0 by *pivots*, which swap one edge of the basis, and
//! *switches*, which change σ.
//!
//! # Features
//!
//! The default feature `cli` is the `sharpedge` command. With `default-features = false` you get
//! the library alone, on one thread. The feature `parallel`, which `cli` turns on, solves large games
//! with chance on all cores, with the same answers. The feature `page` is the web page, which a
//! library user does not need.

// Dead code is judged in the build with all features, which is the whole program and must have none.
// A build without the command or the page still compiles the shared layers that they call.
#![cfg_attr(not(all(feature = "cli", feature = "page")), allow(dead_code, unused_imports))]

// Each layer imports only from those above it, which `tests/structure.rs` checks.
mod number;

mod parallel;

mod game;

mod solve;

mod analysis;

mod reduce;

mod answer;

mod explain;

mod format;

mod experiment;

mod render;

mod lesson;

mod session;

mod api;

#[cfg(feature = "page")]
mod app;

#[cfg(feature = "page")]
mod web;

#[cfg(feature = "cli")]
mod cli;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod testing;

#[cfg(any(fuzzing, all(test, not(target_arch = "wasm32"))))]
pub mod fuzzing;

pub use analysis::sweep::SweepPiece;
pub use api::{Answer, AnyGame, Format, Solver, WatchedSolver};
pub use api::{Breakpoint, Sweep, SymbolicStep, sweep};
pub use api::{IllegalMove, IllegalMoveKind, LegalPivot, LegalSwitch, Step, Stepper};
pub use api::{SolveError, SolveErrorKind, WriteError, WriteErrorKind};
pub use format::{ReadError, ReadProblem};
pub use game::{BuildError, EdgeId, EdgeNumbers, Game, GameBuilder, Owner, Player, ProblemKind};
pub use game::{EdgeReference, EdgeReferences, Neighbors, VertexId, VertexIds};
pub use number::{Fraction, NumberError, RationalFunction};
/// The release of petgraph that [`Game::from_graph`] and [`Game::to_graph`] use.
pub use petgraph;
pub use solve::{Counts, Exchange, FirstCorner, Lp, Method, Move, Order, Phase, Progress, Switch};
pub use solve::{Refutation, Solution, Uncertified, check_strategy, check_values, solve};

/// The command's entry point, and no part of the library's interface.
#[doc(hidden)]
#[cfg(feature = "cli")]
pub use cli::main;

/// The page's entry point, and no part of the library's interface.
#[doc(hidden)]
#[cfg(feature = "page")]
pub use web::main as page_main;
