//! Finds a place for each curve's name, on the curve itself.

use kurbo::{Point, Rect, Size};

/// How many places along a curve are tried.
const TRIES: usize = 24;

/// For each curve, given as its points from left to right, an area of its name's size. That is
/// where the other curves are farthest, clear of the other names and of `taken`. In a crowd, a
/// curve may get none.
pub(super) fn name_places(
    curves: &[(Vec<Point>, Size)],
    plot: Rect,
    mut taken: Vec<Rect>,
) -> Vec<Option<Rect>> {
    let across = |k: usize| plot.x0 + plot.width() * (k as f64 + 1.0) / (TRIES as f64 + 1.0);
    let heights: Vec<Vec<f64>> = curves
        .iter()
        .map(|(points, _)| (0..TRIES).map(|k| height_at(points, across(k))).collect())
        .collect();
    let room = plot.inflate(0.0, 4.5);
    let place = |(own, (_, size)): (usize, &(Vec<Point>, Size))| {
        let area = |k: usize| {
            // At the plot's rim a name moves in, to keep clear of the words outside.
            let y = heights[own][k].clamp(plot.y0 + 4.0, plot.y1 - 4.0);
            Rect::from_center_size((across(k), y), *size)
        };
        let is_free = |&k: &usize| {
            room.contains_rect(area(k))
                && (room.y0..room.y1).contains(&heights[own][k])
                && taken.iter().all(|other| !other.overlaps(area(k)))
        };
        // Past a name's height more distance is no gain, and the leftmost place wins.
        let clearance = |k: usize| {
            let others = heights.iter().enumerate().filter(|&(other, _)| other != own);
            let gaps = others.map(|(_, other)| (other[k] - heights[own][k]).abs());
            gaps.filter(|&gap| gap > 0.01).fold(size.height, f64::min)
        };
        let best =
            (0..TRIES).rev().filter(is_free).max_by(|&a, &b| clearance(a).total_cmp(&clearance(b)));
        taken.extend(best.map(area));
        best.map(area)
    };
    curves.iter().enumerate().map(place).collect()
}

fn height_at(points: &[Point], x: f64) -> f64 {
    let after = points.partition_point(|point| point.x < x).clamp(1, points.len() - 1);
    let (from, to) = (points[after - 1], points[after]);
    from.lerp(to, (x - from.x) / (to.x - from.x)).y
}
