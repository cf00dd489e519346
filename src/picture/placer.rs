//! Finds each label the place, of those it would like, where it covers least.

use std::collections::HashMap;

use kurbo::{Point, Rect, Size, Vec2};

use crate::game::EdgeId;

/// Obstacles are kept in square cells of this side, so that a look-up meets only a few.
const CELL: f64 = 64.0;
/// The side of the small squares that stand for a line.
const DOT: f64 = 8.0;
/// Covering a vertex or a label is this much worse than covering as much of a line.
const SOLID: f64 = 5.0;

#[derive(Clone, Copy)]
struct Obstacle {
    area: Rect,
    harm: f64,
    /// The edge whose line this is a part of.
    edge: Option<EdgeId>,
}

pub(super) struct Placer {
    frame: Rect,
    cells: HashMap<(i32, i32), Vec<Obstacle>>,
}

impl Placer {
    /// Labels keep inside `frame` where they can.
    pub fn new(frame: Rect) -> Self {
        Self { frame, cells: HashMap::new() }
    }

    pub fn block(&mut self, area: Rect) {
        self.add(Obstacle { area, harm: SOLID, edge: None });
    }

    /// Blocks a line of about this length, given by its point for each t in [0, 1].
    pub fn block_line(&mut self, edge: Option<EdgeId>, length: f64, point: impl Fn(f64) -> Point) {
        let dots = (length / DOT).clamp(1.0, 120.0) as u32;
        for dot in 0..=dots {
            let centre = point(f64::from(dot) / f64::from(dots));
            self.add(Obstacle {
                area: Rect::from_center_size(centre, (DOT, DOT)),
                harm: 1.0,
                edge,
            });
        }
    }

    /// Takes the first wish that is free, or else the least covered. The line of `over` is free.
    pub fn place(&mut self, wishes: impl IntoIterator<Item = Rect>, over: Option<EdgeId>) -> Rect {
        let mut best = (f64::INFINITY, Rect::ZERO);
        for wish in wishes {
            let cost = self.cost(wish.inflate(1.5, 1.5), over);
            if cost < best.0 {
                best = (cost, wish);
            }
            if cost == 0.0 {
                break;
            }
        }
        self.block(best.1);
        best.1
    }

    fn cost(&self, area: Rect, over: Option<EdgeId>) -> f64 {
        let covered = |(x, y): (i32, i32)| {
            let corner = Point::new(x.into(), y.into()).to_vec2() * CELL;
            // Only the part in this cell, or an obstacle in several would count several times.
            let part = area.intersect(Rect::from_origin_size(corner.to_point(), (CELL, CELL)));
            let obstacles = self.cells.get(&(x, y)).into_iter().flatten();
            let others = obstacles.filter(|obstacle| over.is_none() || obstacle.edge != over);
            others.map(|obstacle| obstacle.harm * part.intersect(obstacle.area).area()).sum::<f64>()
        };
        let outside = area.area() - area.intersect(self.frame).area();
        cells(area).map(covered).sum::<f64>() + SOLID * outside.max(0.0)
    }

    fn add(&mut self, obstacle: Obstacle) {
        cells(obstacle.area).for_each(|cell| self.cells.entry(cell).or_default().push(obstacle));
    }
}

fn cells(area: Rect) -> impl Iterator<Item = (i32, i32)> {
    let cell = |x: f64| (x / CELL).floor() as i32;
    let rows = cell(area.y0)..=cell(area.y1);
    (cell(area.x0)..=cell(area.x1)).flat_map(move |x| rows.clone().map(move |y| (x, y)))
}

/// A box of this size, `gap` away from `point` in the unit direction `toward`.
pub(super) fn beside(point: Point, toward: Vec2, gap: f64, size: Size) -> Rect {
    let reach = (toward.x.abs() * size.width + toward.y.abs() * size.height) / 2.0;
    Rect::from_center_size(point + toward * (gap + reach), size)
}
