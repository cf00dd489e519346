//! The pictures that can be exported.

use super::polytope::Viewpoint;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum WhichPicture {
    /// The board as it is in view. In Compare, that is the board of every run.
    #[default]
    Board,
    /// The game as it was given, with no step on it.
    Game,
    /// The solutions of H at the step in view, seen from this side.
    Polytope(Viewpoint),
    /// The run's progress over its steps or, in Compare, the error of each run.
    Timeline,
    /// The values against λ.
    Sweep,
}
