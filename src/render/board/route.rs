//! The curve of one edge, and the arrow that is drawn along it.

use std::f64::consts::FRAC_PI_2;

use kurbo::{BezPath, CubicBez, Line, Point, QuadBez, Rect, Vec2};
use kurbo::{ParamCurve, ParamCurveDeriv, ParamCurveNearest, Shape as _};

use super::body::{Body, BodyShape, RADIUS};
use crate::render::figure::{Outline, Shape, Stroke};
use crate::render::spatial::{clip, length, unit};

/// How far from its vertex a loop's control points usually stand.
pub(super) const LOOP_REACH: f64 = 150.0;
/// The straight pieces that stand in for a curve.
const PIECES: u8 = 10;

/// How an edge runs, however large its vertices are drawn.
#[derive(Clone, Copy, Debug)]
pub(super) enum Bend {
    /// The edge's middle is this far to the right of the straight line.
    Bow(f64),
    Loop {
        angle: f64,
        reach: f64,
    },
}

/// An edge's curve, from outline to outline.
#[derive(Clone, Copy, Debug)]
pub(super) struct Route {
    pub curve: CubicBez,
    /// The side, ±1, that faces away from the edges beside it.
    outward: f64,
    pub is_loop: bool,
}

impl Route {
    pub fn new(from: Body, to: Body, bend: Bend) -> Self {
        match bend {
            Bend::Bow(bow) => {
                let across = unit(to.centre - from.centre).turn_90();
                let control = from.centre.midpoint(to.centre) + across * 2.0 * bow;
                let whole = QuadBez::new(from.centre, control, to.centre).raise();
                let upward = if across.y > 0.0 { -1.0 } else { 1.0 };
                let outward = if bow == 0.0 { upward } else { bow.signum() };
                Self { curve: trim(whole, from, to), outward, is_loop: false }
            }
            Bend::Loop { angle, reach } => {
                let out = |turn: f64, far: f64| from.centre + Vec2::from_angle(angle + turn) * far;
                let spread = 0.52 * (LOOP_REACH / reach).sqrt();
                let (near, far) = (from.radius * 2.0 / 3.0, reach + 2.0 * (from.radius - RADIUS));
                let whole = CubicBez::new(
                    out(-0.62, near),
                    out(-spread, far),
                    out(spread, far),
                    out(0.62, near),
                );
                Self { curve: trim(whole, from, from), outward: -1.0, is_loop: true }
            }
        }
    }

    pub fn at(&self, t: f64) -> Point {
        self.curve.eval(t)
    }

    /// The unit vector that points away from the curve, on its outer side.
    pub fn normal(&self, t: f64) -> Vec2 {
        unit(self.curve.deriv().eval(t).to_vec2()).turn_90() * self.outward
    }

    pub fn pieces(&self) -> impl Iterator<Item = Line> {
        let at = |step: u8| self.at(f64::from(step) / f64::from(PIECES));
        (0..PIECES).map(move |step| Line::new(at(step), at(step + 1)))
    }

    pub fn length(&self) -> f64 {
        self.pieces().map(|piece| length(piece.p1 - piece.p0)).sum()
    }

    /// About how far a point is from the curve.
    pub fn distance(&self, point: Point) -> f64 {
        let squares = self.pieces().map(|piece| piece.nearest(point, 0.0).distance_sq);
        squares.fold(f64::MAX, f64::min).sqrt()
    }

    /// The first and the last parameter at which the curve is in an area.
    pub fn span_in(&self, area: Rect) -> Option<[f64; 2]> {
        let spans = self.pieces().zip(0..PIECES).filter_map(|(piece, number)| {
            let shares = clip(piece.p0, piece.p1, area)?;
            Some(shares.map(|share| (f64::from(number) + share) / f64::from(PIECES)))
        });
        spans.reduce(|[first, _], [_, last]| [first, last])
    }

    pub fn path(&self) -> BezPath {
        self.curve.to_path(0.0)
    }

    /// The line, and the head that it stops short of. `pen` enlarges both.
    pub fn arrow(&self, stroke: Stroke, pen: f64) -> [Shape; 2] {
        let (head, half_width) = ((9.0 + 1.5 * stroke.width) * pen, (3.8 + stroke.width) * pen);
        let tip = self.curve.p3;
        let neck = boundary(|t| length(self.at(t) - tip) < head, 1.0, 0.5);
        let base = self.at(neck);
        let side = unit(tip - base).turn_90() * half_width.min(length(tip - base) * 0.7);
        let line = self.curve.subsegment(0.0..neck + (1.0 - neck) * 0.1).to_path(0.0);
        let head = Outline::polygon([tip, base + side, base - side]);
        [Outline::Path(line).stroked(stroke.scaled(pen)), head.filled(stroke.ink)]
    }
}

/// The arrow that follows the pointer while an edge is dragged out.
pub(crate) fn link_preview(from: Point, to: Point, is_loop: bool, stroke: Stroke) -> [Shape; 2] {
    let from = Body { centre: from, radius: RADIUS, shape: BodyShape::Circle };
    if is_loop {
        let upward = Bend::Loop { angle: -FRAC_PI_2, reach: LOOP_REACH };
        return Route::new(from, from, upward).arrow(stroke, 1.0);
    }
    let start = from.centre + unit(to - from.centre) * RADIUS;
    let curve = QuadBez::new(start, start.midpoint(to), to).raise();
    Route { curve, outward: 1.0, is_loop }.arrow(stroke, 1.0)
}

fn trim(whole: CubicBez, from: Body, to: Body) -> CubicBez {
    let start = boundary(|t| from.distance(whole.eval(t)) < 0.0, 0.0, 0.49);
    let end = boundary(|t| to.distance(whole.eval(t)) < 1.0, 1.0, 0.51);
    whole.subsegment(start..end)
}

/// Where `holds` stops holding, between a parameter where it does and one where it does not.
fn boundary(holds: impl Fn(f64) -> bool, mut inside: f64, mut outside: f64) -> f64 {
    for _ in 0..14 {
        let middle = (inside + outside) / 2.0;
        *(if holds(middle) { &mut inside } else { &mut outside }) = middle;
    }
    outside
}
