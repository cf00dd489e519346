//! All that a method reads and writes while it runs in floats.

use super::fast::Floats;
use super::options::Options;
use super::progress::Monitor;
use super::stats::Counts;
use crate::game::{EdgeId, Game};

pub(super) struct Workspace<'a, 'm> {
    pub game: &'a Game,
    pub floats: &'a Floats<'a>,
    /// The joint strategy at which the run begins. The method leaves its last one here, even after
    /// a setback.
    pub strategy: &'a mut [EdgeId],
    /// A method may leave the values of its last strategy here, if they took long to find.
    pub values: &'a mut Option<Vec<f64>>,
    /// The options, whose `improver` has been settled for this game.
    pub options: Options,
    pub counts: &'a mut Counts,
    pub monitor: &'a mut Monitor<'m>,
}
