//! A fine grid over the view that knows what lies where, so that a place is judged in constant time
//! however many edges and labels there are.

use std::ops::Range;

use kurbo::{Line, Point, Rect};

use super::body::Body;
use crate::game::EdgeId;
use crate::render::spatial::{clip, length};

/// The side of a cell in pixels, unless the view would then have more cells than `MOST_CELLS`.
const CELL: f64 = 3.0;
const MOST_CELLS: f64 = 90_000.0;
/// The mark that stands in place of an edge's number in a cell that several edges cross.
const SEVERAL: u16 = u16::MAX;

/// How bad it is to cover something. Only the labels that must be shown ever do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Worth {
    Ordinary = 4,
    /// A label or a vertex that the step needs.
    Needed = 60,
    Tag = 250,
}

#[derive(Clone, Copy, Default)]
struct Square {
    /// One more than the number of the edge that crosses the cell, or 0.
    edge: u16,
    /// Whether an edge of the step crosses the cell.
    is_changed: bool,
    /// The `Worth` of the vertex or label on the cell, or 0.
    worth: u8,
    has_label: bool,
}

/// What an area would cover, in cells.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Cover {
    /// The sum of the `Worth` of the vertices and labels.
    pub worth: u32,
    pub lines: u32,
    /// The cells that the step's edges cross.
    pub changed_lines: u32,
}

#[derive(Clone)]
pub(super) struct Occupancy {
    window: Rect,
    /// The cells for each unit of the board.
    density: f64,
    columns: usize,
    rows: usize,
    squares: Vec<Square>,
}

impl Occupancy {
    pub fn new(window: Rect, zoom: f64) -> Self {
        let density = (zoom / CELL).min((MOST_CELLS / window.area()).sqrt());
        let [columns, rows] =
            [window.width(), window.height()].map(|side| (side * density) as usize + 1);
        Self { window, density, columns, rows, squares: vec![Square::default(); columns * rows] }
    }

    pub fn add_label(&mut self, area: Rect, worth: Worth) {
        self.add_area(area, worth, true);
    }

    fn add_area(&mut self, area: Rect, worth: Worth, is_label: bool) {
        for row in self.rows_of(area) {
            for square in &mut self.squares[row] {
                square.worth = square.worth.max(worth as u8);
                square.has_label |= is_label;
            }
        }
    }

    pub fn add_body(&mut self, body: Body, worth: Worth) {
        // Three boxes are near enough to a circle, and leave its corners free.
        let corner = body.reach(kurbo::Vec2::new(0.707, 0.707)) * 0.707;
        let (long, short) = (body.radius, (0.45 * body.radius).max(corner * 2.0 - body.radius));
        for (x, y) in [(long, short), (short, long), (corner * 1.1, corner * 1.1)] {
            let size = (2.0 * x.min(long), 2.0 * y.min(long));
            self.add_area(Rect::from_center_size(body.centre, size), worth, false);
        }
    }

    pub fn add_edge(&mut self, piece: Line, edge: EdgeId, is_changed: bool) {
        let number = number(Some(edge));
        for index in self.cells_on(piece) {
            let square = &mut self.squares[index];
            square.edge = if square.edge == 0 || square.edge == number { number } else { SEVERAL };
            square.is_changed |= is_changed;
        }
    }

    /// Marks a leader line, which is kept as clear as its label.
    pub fn add_leader(&mut self, leader: Line) {
        for index in self.cells_on(leader) {
            let square = &mut self.squares[index];
            (square.worth, square.has_label) = (square.worth.max(Worth::Ordinary as u8), true);
        }
    }

    /// Whether an area has no vertex and no label in it.
    pub fn is_vacant(&self, area: Rect) -> bool {
        self.rows_of(area).all(|row| self.squares[row].iter().all(|square| square.worth == 0))
    }

    pub fn has_label(&self, area: Rect) -> bool {
        self.rows_of(area).any(|row| self.squares[row].iter().any(|square| square.has_label))
    }

    /// Whether an edge other than `own` crosses an area.
    pub fn is_crossed(&self, area: Rect, own: Option<EdgeId>) -> bool {
        let own = number(own);
        let is_other = |square: &Square| square.edge != 0 && square.edge != own;
        self.rows_of(area).any(|row| self.squares[row].iter().any(is_other))
    }

    pub fn cover(&self, area: Rect) -> Cover {
        let mut cover = Cover::default();
        for row in self.rows_of(area) {
            for square in &self.squares[row] {
                cover.add(*square);
            }
        }
        cover
    }

    pub fn cover_of_line(&self, line: Line) -> Cover {
        let mut cover = Cover::default();
        for index in self.cells_on(line) {
            cover.add(self.squares[index]);
        }
        cover
    }

    /// The cells that an area touches, row by row.
    fn rows_of(&self, area: Rect) -> impl Iterator<Item = Range<usize>> + use<> {
        let cell =
            |x: f64, from: f64, end: usize| (((x - from) * self.density) as usize).min(end - 1);
        let [left, right] = [area.x0, area.x1].map(|x| cell(x, self.window.x0, self.columns));
        let [top, bottom] = [area.y0, area.y1].map(|y| cell(y, self.window.y0, self.rows));
        let (columns, end) =
            (self.columns, if area.overlaps(self.window) { bottom + 1 } else { top });
        (top..end).map(move |y| y * columns + left..y * columns + right.max(left) + 1)
    }

    fn cells_on(&self, line: Line) -> impl Iterator<Item = usize> + use<> {
        let shares = clip(line.p0, line.p1, self.window);
        let [from, to] = shares.unwrap_or_default().map(|share| {
            ((line.p0.lerp(line.p1, share) - self.window.origin()) * self.density).to_point()
        });
        let steps = shares.map_or(0, |_| length(to - from) as usize + 1);
        let (step, columns, rows) = ((to - from) / steps.max(1) as f64, self.columns, self.rows);
        (0..steps).map(move |number| {
            let Point { x, y } = from + step * number as f64;
            (y as usize).min(rows - 1) * columns + (x as usize).min(columns - 1)
        })
    }
}

impl Cover {
    #[inline(always)]
    fn add(&mut self, square: Square) {
        self.worth += u32::from(square.worth);
        self.lines += u32::from(square.edge != 0);
        self.changed_lines += u32::from(square.is_changed);
    }
}

fn number(edge: Option<EdgeId>) -> u16 {
    edge.map_or(0, |edge| (edge.index() + 1).min(SEVERAL.into()) as u16)
}
