//! What stays the same from step to step: the corners, the path, and the best side to see them from.

use kurbo::Vec2;

use super::best_view::{best_axes, best_turn};
use crate::analysis::corners::{Corner, corners};
use crate::game::VertexId;
use crate::number::Fraction;
use crate::solve::Trace;

/// The most bases that are visited to find the corners.
const MOST_BASES: usize = 300;

#[derive(Debug)]
pub(crate) struct Polytope {
    /// The corners that were found. The list is empty in a projection.
    pub corners: Vec<Corner>,
    complete: bool,
    /// The players' vertices. Each is a dimension, and chance's values follow from theirs.
    unknowns: Vec<usize>,
    /// The values after each step.
    pub(super) path: Vec<Vec<Fraction>>,
    /// Opposite corners of a box that must stay in view, or none.
    pub(super) held: Vec<Vec<Fraction>>,
    best_turn: Vec2,
    best_axes: [usize; 2],
}

/// What the user has chosen of the view. The polytope chooses the rest.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Viewpoint {
    /// The angles from which a solid is seen: around its upright axis, and above its floor.
    pub turn: Option<Vec2>,
    /// The numbers of the vertices along the two axes of a projection.
    pub axes: Option<[usize; 2]>,
    /// Whether every corner must be in view, however small that makes the path.
    pub shows_all: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    Point,
    Region,
    Solid,
    Projection,
}

impl Polytope {
    /// The polytope of a run. It keeps the view of an `earlier` polytope as long as that is nearly
    /// as good as the best, so that the picture holds still while a weight or the discount changes.
    pub fn new(trace: &Trace, earlier: Option<&Self>) -> Self {
        let unknowns: Vec<_> = trace.game.players_vertices().map(VertexId::index).collect();
        let all = (unknowns.len() <= 3).then(|| corners(&trace.h, MOST_BASES));
        let mut new = Self {
            complete: all.as_ref().is_none_or(|all| all.complete),
            corners: all.map(|all| all.found).unwrap_or_default(),
            path: trace.snapshots().map(|at| at.values).collect(),
            held: Vec::new(),
            best_turn: Vec2::ZERO,
            best_axes: [0, 1],
            unknowns,
        };
        let earlier = earlier.filter(|earlier| earlier.unknowns == new.unknowns);
        match new.form() {
            Form::Solid => {
                let held = earlier.map(|earlier| earlier.best_turn);
                new.best_turn =
                    best_turn(&trace.h, &new.path, &new.corner_values(), new.all_axes(), held);
            }
            Form::Projection => {
                new.best_axes =
                    best_axes(&new.path, &new.unknowns, earlier.map(|earlier| earlier.best_axes));
            }
            Form::Point | Form::Region => {}
        }
        new
    }

    /// Keeps in view all that an `earlier` polytope of the same graph had to show. While a number
    /// slides, the corners then move across the picture, and the picture does not move with them.
    pub fn hold_frame(&mut self, earlier: &Self) {
        let extreme = |pick: fn(Fraction, Fraction) -> Fraction| {
            let points = || earlier.held.iter().chain(&earlier.path);
            let along = |axis: usize| points().map(|point| point[axis].clone()).reduce(pick);
            (0..self.path[0].len()).filter_map(along).collect()
        };
        self.held = vec![extreme(Ord::min), extreme(Ord::max)];
    }

    pub fn form(&self) -> Form {
        match self.unknowns.len() {
            1 => Form::Point,
            2 => Form::Region,
            3 => Form::Solid,
            _ => Form::Projection,
        }
    }

    /// The angles from which a solid is seen.
    pub fn turn(&self, view: Viewpoint) -> Vec2 {
        view.turn.unwrap_or(self.best_turn)
    }

    /// The vertices along the axes of a projection.
    pub fn axes(&self, view: Viewpoint) -> [usize; 2] {
        let fits = |axes: &[usize; 2]| axes.iter().all(|vertex| self.unknowns.contains(vertex));
        view.axes.filter(fits).unwrap_or(self.best_axes)
    }

    pub fn caption(&self) -> &'static str {
        match self.form() {
            Form::Point => {
                "With one vertex, the solutions of H are a half-line that ends at the game's value. Add a vertex to see a region."
            }
            _ if !self.complete => {
                "The solutions of H. There are too many corners to mark them all."
            }
            Form::Region => "The solutions of H. Pick a corner to take over from there.",
            Form::Solid => {
                "The solutions of H, cut off at the dotted lines. Drag to turn it; pick a corner to take over from there."
            }
            Form::Projection => {
                "A projection: the path seen along all other vertices. Steps that move only those stay in one spot."
            }
        }
    }

    /// The axes of a region or a solid.
    pub(super) fn all_axes<const D: usize>(&self) -> [usize; D] {
        std::array::from_fn(|d| self.unknowns[d])
    }

    pub(super) fn corner_values(&self) -> Vec<&[Fraction]> {
        self.corners.iter().map(|corner| &corner.values[..]).collect()
    }
}
