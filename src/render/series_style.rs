//! Tells the curves of a chart apart: each has a colour, a line and a marker of its own.

use kurbo::{Point, Vec2};

use super::figure::{Ink, Outline, Shape, Stroke};

#[derive(Clone, Copy)]
pub(super) struct SeriesStyle {
    pub ink: Ink,
    is_dashed: bool,
    /// The number of corners of the marker, which is a regular polygon.
    corners: usize,
}

impl SeriesStyle {
    pub const ALL: [Self; 4] = [
        Self { ink: Ink::Sharp, is_dashed: false, corners: 16 },
        Self { ink: Ink::Offset, is_dashed: true, corners: 4 },
        Self { ink: Ink::Plain, is_dashed: false, corners: 3 },
        Self { ink: Ink::Muted, is_dashed: true, corners: 5 },
    ];

    pub fn line(self, points: impl IntoIterator<Item = Point>, pen: f64) -> Shape {
        let stroke = if self.is_dashed { Stroke::dashed } else { Stroke::solid };
        Outline::line(points).stroked(stroke(self.ink, 1.6 * pen))
    }

    pub fn marker(self, at: Point, pen: f64) -> Shape {
        let corners = self.corners as f64;
        let angle = |k: usize| std::f64::consts::TAU * (k as f64 / corners - 0.25);
        let corner = |k| at + Vec2::from_angle(angle(k)) * (3.6 + 5.0 / corners) * pen;
        Outline::polygon((0..self.corners).map(corner)).filled(self.ink)
    }

    /// A sample for a key, 24 pens long from `start`.
    pub fn sample(self, start: Point, pen: f64) -> [Shape; 2] {
        let along = |x: f64| start + Vec2::new(x * pen, 0.0);
        [self.line([start, along(24.0)], pen), self.marker(along(12.0), pen)]
    }
}
