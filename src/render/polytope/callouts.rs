//! Places the polytope's labels, so that none covers another and each is plainly tied to its point.

use std::f64::consts::TAU;

use kurbo::{Line, ParamCurveNearest, Point, Rect, Size, Vec2};

use crate::render::figure::{Ink, Outline, Shape, Stroke, Text};
use crate::render::picture_size::PictureSize;
use crate::render::spatial::{beside, clip, gap, moved_into, nearest_in};

/// The lengths of leader that are tried, in units of the smallest text.
const LEADERS: [f64; 4] = [1.2, 2.2, 3.6, 5.5];
/// The cost of a place that breaks a rule. Only a label that must be shown takes one.
pub(super) const FORBIDDEN: f64 = 1000.0;

/// One or more lines of text, before they have a place.
#[derive(Clone)]
pub(super) struct Callout {
    lines: Vec<Text>,
    /// The ink of the callout's frame and leader, if it is to stand out.
    border: Option<Ink>,
    /// Whether the callout hides what is behind it, so that it can stand on a line.
    is_backed: bool,
}

impl Callout {
    pub fn plain(text: Text) -> Self {
        Self::new(vec![text], None)
    }

    pub fn new(lines: Vec<Text>, border: Option<Ink>) -> Self {
        Self { lines, border, is_backed: border.is_some() }
    }

    pub fn backed(self) -> Self {
        Self { is_backed: true, ..self }
    }

    pub fn size(&self) -> Size {
        let width = self.lines.iter().map(Text::width).fold(0.0, f64::max);
        let em = self.lines[0].size;
        let padding = if self.border.is_some() { Size::new(0.8, 0.3) } else { Size::new(0.2, 0.0) };
        Size::new(width, 1.2 * em * self.lines.len() as f64) + padding * em
    }

    fn shapes(self, area: Rect, pen: f64) -> Vec<Shape> {
        let frame = self.is_backed.then(|| Shape::Drawn {
            outline: Outline::Box(area.to_rounded_rect(5.0 * pen)),
            fill: Some(Ink::Paper),
            stroke: self.border.map(|ink| Stroke::solid(ink, 1.3 * pen)),
        });
        let middle = (self.lines.len() - 1) as f64 / 2.0;
        let line = |(number, text): (usize, Text)| {
            let down = (number as f64 - middle) * 1.2 * text.size;
            text.at(area.center() + Vec2::new(0.0, down))
        };
        frame.into_iter().chain(self.lines.into_iter().enumerate().map(line)).collect()
    }
}

/// Finds places for callouts, and keeps track of what is on the picture so far.
pub(super) struct CalloutPlacer {
    picture: PictureSize,
    dots: Vec<Point>,
    /// The lines on the picture, each with the cost of covering it.
    lines: Vec<([Point; 2], f64)>,
    labels: Vec<Rect>,
}

impl CalloutPlacer {
    pub fn new(picture: PictureSize) -> Self {
        Self { picture, dots: Vec::new(), lines: Vec::new(), labels: Vec::new() }
    }

    pub fn avoid_dot(&mut self, at: Point) {
        self.dots.push(at);
    }

    pub fn avoid_line(&mut self, ends: [Point; 2], cost: f64) {
        self.lines.push((ends, cost));
    }

    pub fn avoid_area(&mut self, area: Rect) {
        self.labels.push(area);
    }

    /// Whether another dot lies so close that a leader could mean either.
    pub fn is_crowded(&self, at: Point) -> bool {
        self.dots.iter().any(|dot| (0.01..self.dot_radius()).contains(&dot.distance(at)))
    }

    /// Puts a label on one of `points`, the earlier the better, if there is room.
    pub fn on(&mut self, points: &[Point], callout: Callout) -> Option<Vec<Shape>> {
        let place = |(rank, &point): (usize, &Point)| {
            let area = moved_into(self.room(), Rect::from_center_size(point, callout.size()));
            (self.cost(area) + 0.1 * rank as f64, area)
        };
        let places = points.iter().enumerate().map(place);
        let (_, area) = places.min_by(|a, b| a.0.total_cmp(&b.0)).filter(|p| p.0 < FORBIDDEN)?;
        self.labels.push(area);
        Some(callout.shapes(area, self.picture.pen()))
    }

    /// Puts a label near a point, with a leader to it. Where there is no room, one that
    /// `must_show` takes the least bad place, and any other is left out.
    pub fn near(&mut self, point: Point, callout: Callout, must_show: bool) -> Option<Vec<Shape>> {
        let (em, pen, size) = (self.picture.smallest_text, self.picture.pen(), callout.size());
        let ways = (0..16).map(|k| Vec2::from_angle(TAU * f64::from(k + 2) / 16.0));
        let wishes =
            ways.flat_map(|way| LEADERS.map(|length| beside(point, way, length * em, size)));
        let place = |wish: Rect| {
            let area = moved_into(self.room(), wish);
            (self.cost(area) + self.leader_cost([point, nearest_in(area, point)]), area)
        };
        let best = wishes.map(place).min_by(|a, b| a.0.total_cmp(&b.0));
        let (_, area) = best.filter(|&(cost, _)| must_show || cost < FORBIDDEN)?;
        let leader = [point, nearest_in(area, point)];
        self.labels.push(area);
        self.lines.push((leader, FORBIDDEN));
        let stroke = match callout.border {
            Some(ink) => Stroke::solid(ink, 1.3 * pen),
            None => Stroke::solid(Ink::Plain, 0.7 * pen),
        };
        Some([vec![Outline::line(leader).stroked(stroke)], callout.shapes(area, pen)].concat())
    }

    fn room(&self) -> Rect {
        self.picture.frame().inset(-4.0)
    }

    fn dot_radius(&self) -> f64 {
        8.0 * self.picture.pen()
    }

    fn cost(&self, area: Rect) -> f64 {
        let near = area.inflate(3.0, 2.0);
        let faults = self.labels.iter().filter(|label| label.overlaps(near)).count()
            + self.dots.iter().filter(|&&dot| gap(area, dot) < self.dot_radius()).count()
            + usize::from(area.width() > self.room().width() + 0.01);
        let covered = self.lines.iter().filter(|([from, to], _)| clip(*from, *to, near).is_some());
        FORBIDDEN * faults as f64 + covered.map(|(_, cost)| cost).sum::<f64>()
    }

    /// The cost of a leader. It must not pass a label or another dot, and should be short and keep
    /// clear of lines.
    fn leader_cost(&self, [from, to]: [Point; 2]) -> f64 {
        let distance =
            |[a, b]: [Point; 2], to: Point| Line::new(a, b).nearest(to, 0.1).distance_sq.sqrt();
        let is_passed = |&&dot: &&Point| {
            distance([from, to], dot) < self.dot_radius().min(0.9 * dot.distance(from))
        };
        let faults = self.dots.iter().filter(is_passed).count()
            + self.labels.iter().filter(|&&label| clip(from, to, label).is_some()).count();
        let crosses = |[a, b]: [Point; 2]| {
            let parts = |p: Point, q: Point, [r, s]: [Point; 2]| {
                (q - p).cross(r - p) * (q - p).cross(s - p) < -1e-3
            };
            parts(a, b, [from, to]) && parts(from, to, [a, b])
        };
        let crossed = self.lines.iter().filter(|(ends, _)| crosses(*ends));
        let crossings = crossed.map(|(_, cost)| (cost / 4.0).min(8.0)).sum::<f64>();
        let middle = from.lerp(to, 0.6);
        let alongside = self.lines.iter().filter(|(ends, _)| distance(*ends, middle) < 4.0).count();
        FORBIDDEN * faults as f64
            + crossings
            + alongside as f64
            + 0.5 * from.distance(to) / self.picture.smallest_text
    }
}
