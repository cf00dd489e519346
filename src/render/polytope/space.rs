//! The box around the points of interest, in which everything is drawn.
//!
//! Exact coordinates are scaled into the unit cube before they become floats, so that numbers of
//! any size give a picture.

use kurbo::Vec2;

use crate::game::VertexId;
use crate::number::Fraction;
use crate::solve::Inequations;

pub(super) struct Space<const D: usize> {
    pub axes: [VertexId; D],
    low: [Fraction; D],
    span: [Fraction; D],
}

/// The points where `normal·x + constant ≥ 0`.
#[derive(Clone, Copy, Debug)]
pub(super) struct HalfSpace<const D: usize> {
    pub normal: [f64; D],
    pub constant: f64,
}

impl<const D: usize> Space<D> {
    /// A box around `focus`, which must not be empty. It reaches toward the `context` by up to half
    /// its own size, so it changes only a little when the points do. If the focus is a single
    /// point, all the context is in the box.
    pub fn around(focus: &[&[Fraction]], context: &[&[Fraction]], axes: [VertexId; D]) -> Self {
        let share = |length: &Fraction, parts: i64| length / &Fraction::from(parts);
        let longest = |ranges: &[[Fraction; 2]; D]| {
            ranges.iter().map(|[low, high]| high - low).max().unwrap_or_default()
        };
        let mut ranges = axes.map(|axis| range(focus, axis));
        let (reach, everything) = (share(&longest(&ranges), 2), [focus, context].concat());
        for ([low, high], axis) in ranges.iter_mut().zip(axes) {
            let [lowest, highest] = range(&everything, axis);
            (*low, *high) = match reach.is_zero() {
                true => (lowest, highest),
                false => (lowest.max(&*low - &reach), highest.min(&*high + &reach)),
            };
        }
        // Each axis has its own scale, but none is stretched to more than three times another.
        let longest = longest(&ranges);
        let least = if longest.is_zero() { Fraction::ONE } else { share(&longest, 3) };
        let span: [Fraction; D] = std::array::from_fn(|d| {
            let length = (&ranges[d][1] - &ranges[d][0]).max(least.clone());
            share(&(length * &Fraction::from(8)), 5)
        });
        let low = std::array::from_fn(|d| share(&(&ranges[d][0] + &ranges[d][1] - &span[d]), 2));
        Self { axes, low, span }
    }

    /// A point in the box's own coordinates. A point that is very far away is pulled nearer, in the
    /// same direction.
    pub fn unit(&self, values: &[Fraction]) -> [f64; D] {
        let exact: [Fraction; D] =
            std::array::from_fn(|d| (&values[self.axes[d]] - &self.low[d]) / &self.span[d]);
        let farthest = exact.iter().map(Fraction::abs).max().unwrap_or_default();
        let shrink = (farthest / &Fraction::from(10_000)).max(Fraction::ONE);
        exact.map(|x| (x / &shrink).to_f64())
    }

    /// Where an affine function of the values is not negative, unless it is constant. The axes
    /// must be all the players' vertices, in order.
    pub fn half_space(&self, function: impl Fn(&[Fraction]) -> Fraction) -> Option<HalfSpace<D>> {
        let mut low = vec![Fraction::ZERO; self.axes[D - 1].index() + 1];
        for d in 0..D {
            low[self.axes[d]] = self.low[d].clone();
        }
        let constant = function(&low);
        let normal: [Fraction; D] = std::array::from_fn(|d| {
            let mut corner = low.clone();
            corner[self.axes[d]] = &self.low[d] + &self.span[d];
            function(&corner) - &constant
        });
        let scale = normal.iter().map(Fraction::abs).max().filter(|scale| !scale.is_zero())?;
        // Far outside the cube, the exact distance no longer matters.
        let constant = (constant / &scale).to_f64().clamp(-100.0, 100.0);
        Some(HalfSpace { normal: normal.map(|slope| (slope / &scale).to_f64()), constant })
    }

    /// The inequation of each of the players' edges.
    pub fn inequations(&self, h: &Inequations) -> Vec<HalfSpace<D>> {
        // No row is constant, because every discount is below 1.
        h.edges().filter_map(|edge| self.half_space(|values| h.rows[edge].offset(values))).collect()
    }
}

/// The lowest and the highest value of one vertex.
pub(super) fn range(points: &[&[Fraction]], axis: VertexId) -> [Fraction; 2] {
    let along = || points.iter().map(|point| &point[axis]);
    [along().min(), along().max()].map(|end| end.cloned().unwrap_or_default())
}

impl<const D: usize> HalfSpace<D> {
    /// The 2·D sides of the unit cube.
    pub fn walls() -> impl Iterator<Item = Self> {
        (0..D).flat_map(|axis| {
            [(1.0, 0.0), (-1.0, 1.0)].map(|(sign, constant)| Self {
                normal: std::array::from_fn(|d| if d == axis { sign } else { 0.0 }),
                constant,
            })
        })
    }

    pub fn height(&self, point: [f64; D]) -> f64 {
        dot(self.normal, point) + self.constant
    }

    /// The point of the half-space's boundary that is nearest to the middle of the cube.
    pub fn foot(&self) -> [f64; D] {
        let step = self.height([0.5; D]) / dot(self.normal, self.normal);
        self.normal.map(|a| 0.5 - step * a)
    }
}

/// The part of a convex polygon that lies in all the half-spaces.
pub(super) fn clip<const D: usize>(
    polygon: Vec<[f64; D]>,
    half_spaces: impl IntoIterator<Item = HalfSpace<D>>,
) -> Vec<[f64; D]> {
    half_spaces.into_iter().fold(polygon, |polygon, half| {
        let mut kept = Vec::new();
        for (&from, &to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
            // The slack keeps a face from being cut away by its own plane.
            let (a, b) = (half.height(from) + 1e-9, half.height(to) + 1e-9);
            kept.extend((a >= 0.0).then_some(from));
            if (a >= 0.0) != (b >= 0.0) {
                kept.push(std::array::from_fn(|d| from[d] + (to[d] - from[d]) * a / (a - b)));
            }
        }
        kept
    })
}

/// The part of a line that lies in the unit cube.
pub(super) fn clip_line<const D: usize>([from, to]: [[f64; D]; 2]) -> Option<[[f64; D]; 2]> {
    let (mut first, mut last) = (0.0_f64, 1.0_f64);
    for wall in HalfSpace::walls() {
        match (wall.height(from), wall.height(to)) {
            (a, b) if a < 0.0 && b < 0.0 => return None,
            (a, b) if a < 0.0 => first = first.max(a / (a - b)),
            (a, b) if b < 0.0 => last = last.min(a / (a - b)),
            _ => {}
        }
    }
    let at = |share: f64| std::array::from_fn(|d| from[d] + (to[d] - from[d]) * share);
    (first < last).then(|| [at(first), at(last)])
}

/// Whether a point is in the unit cube, and not right at its walls.
pub(super) fn is_inside<const D: usize>(point: [f64; D]) -> bool {
    point.iter().all(|x| (0.04..=0.96).contains(x))
}

pub(super) fn dot<const D: usize>(a: [f64; D], b: [f64; D]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// The vector from one point to another.
pub(super) fn between<const D: usize>(from: [f64; D], to: [f64; D]) -> [f64; D] {
    std::array::from_fn(|d| to[d] - from[d])
}

pub(super) fn norm<const D: usize>(vector: [f64; D]) -> f64 {
    dot(vector, vector).sqrt()
}

pub(super) fn cross(a: [f64; 3], b: [f64; 3]) -> [f64; 3] {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

/// Looks at a solid from one side.
pub(super) struct Eye {
    pub right: [f64; 3],
    pub up: [f64; 3],
}

impl Eye {
    /// Places the eye by its angles around the upright axis and above the floor.
    pub fn new(turn: Vec2) -> Self {
        let ((sin, cos), (up_sin, up_cos)) = (turn.x.sin_cos(), turn.y.sin_cos());
        Self { right: [cos, sin, 0.0], up: [-sin * up_sin, cos * up_sin, up_cos] }
    }

    /// A vector as it appears on the screen.
    pub fn flatten(&self, vector: [f64; 3]) -> Vec2 {
        Vec2::new(dot(vector, self.right), -dot(vector, self.up))
    }

    /// How squarely a face is seen: 1 if it looks straight at the eye, 0 if it is edge-on, and less
    /// than 0 at the back.
    pub fn facing(&self, face: &HalfSpace<3>) -> f64 {
        // A half-space's normal points into the solid.
        -dot(face.normal, cross(self.right, self.up)) / norm(face.normal)
    }
}
