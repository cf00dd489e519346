//! Games: a [`Draft`] while one is being made, and a [`Game`] once it is whole.

mod action;
mod builder;
mod chance;
mod checks;
mod convention;
mod convert;
mod discount;
mod draft;
mod draw_table;
mod ends;
mod entry;
mod graph;
mod id;
mod notices;
mod odds;
mod owner;
mod player;
mod problem;
pub(crate) mod random;
mod renumber;
mod unreduced;

pub(crate) use action::{outcome_name, titled};
pub use builder::{BuildError, GameBuilder};
pub(crate) use convention::Convention;
pub(crate) use draft::{Draft, DraftEdge, DraftVertex};
pub(crate) use draw_table::{DrawEnds, DrawTable};
pub(crate) use entry::Entry;
pub use graph::Game;
pub(crate) use graph::{Marks, arrow};
pub use id::{EdgeId, VertexId};
pub(crate) use owner::Owner;
pub use player::Player;
pub(crate) use problem::{Problem, ProblemKind, Span, Subject, quote};
pub(crate) use unreduced::{Goal, UnreducedGame};
