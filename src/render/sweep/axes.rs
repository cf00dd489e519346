//! The frame of a sweep's chart, with its ticks.

use kurbo::{Point, Rect};

use crate::render::axis::Axis;
use crate::render::figure::Shape;

/// The size of the smallest words.
pub(super) const SMALL: f64 = 12.5;

/// The axes of a sweep's chart. λ goes across from 0 to 1, and the heights up from the first tick
/// to the last.
pub(super) struct Axes {
    pub plot: Rect,
    heights: Axis,
}

impl Axes {
    /// Axes that hold these heights. Their labels take their room from the left of `room`.
    pub fn new(heights: impl Iterator<Item = f64>, room: Rect) -> Self {
        let (low, high) =
            heights.fold((0.0_f64, 0.0_f64), |(low, high), y| (low.min(y), high.max(y)));
        let heights = Axis::linear(low, high, 6.0);
        Self { plot: Rect { x0: room.x0 + heights.label_room(SMALL), ..room }, heights }
    }

    pub fn across(&self, lambda: f64) -> f64 {
        self.plot.x0 + lambda * self.plot.width()
    }

    /// The point for a discount and a height, which may lie above or below the plot.
    pub fn place(&self, (lambda, height): (f64, f64)) -> Point {
        let share = self.heights.share(height).clamp(-1e3, 1e3);
        Point::new(self.across(lambda), self.plot.y1 - share * self.plot.height())
    }

    /// The stretches of a curve that lie within the plot.
    pub fn stretches(&self, curve: &[(f64, f64)]) -> Vec<Vec<Point>> {
        let mut stretches: Vec<Vec<Point>> = Vec::new();
        let (top, bottom) = (self.plot.y0 - 0.01, self.plot.y1 + 0.01);
        for pair in curve.windows(2) {
            let (from, to) = (self.place(pair[0]), self.place(pair[1]));
            if from.y.max(to.y) < top || from.y.min(to.y) > bottom {
                continue;
            }
            let within = |end: Point| match end.y.clamp(top, bottom) {
                y if y == end.y => end,
                y => from.lerp(to, (y - from.y) / (to.y - from.y)),
            };
            match stretches.last_mut().filter(|stretch| stretch.last() == Some(&from)) {
                Some(stretch) => stretch.push(within(to)),
                None => stretches.push(vec![within(from), within(to)]),
            }
        }
        stretches
    }

    pub fn shapes(&self) -> Vec<Shape> {
        [
            self.heights.upright(self.plot, SMALL),
            Axis::linear(0.0, 1.0, 5.0).across(self.plot, SMALL),
        ]
        .concat()
    }
}
