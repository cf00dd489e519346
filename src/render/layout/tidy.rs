//! Lays out a whole game, whatever positions it has.

use std::f64::consts::TAU;

use kurbo::{Point, Rect, Size, Vec2};
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

use super::adjacency::{Adjacency, SPACING, bounds};
use super::grid;
use super::stress::{Targets, lay_flat, push_apart};
use super::untangle::{tangles, untangle};
use crate::game::Draft;
use crate::number::Notation;
use crate::render::spatial::order_by;

/// The most vertices with which a game fits any board without being reshaped.
const FEW: usize = 8;

/// Positions for a board of this shape. A grid is drawn as one. In any other game, distances follow
/// those in the graph, and the drawing is then shaped to the board and untangled.
pub(crate) fn tidy(draft: &Draft, board: Size) -> Vec<Point> {
    let links = Adjacency::new(draft);
    let is_upright = board.height > board.width;
    let points = match grid::cells(draft, &links) {
        Some(cells) => {
            let place =
                |&[x, y]: &[i32; 2]| Point::new(f64::from(x) * SPACING, f64::from(y) * SPACING);
            cells.iter().map(place).collect()
        }
        None => {
            let aspect = (board.max_side() / board.min_side().max(1.0)).clamp(1.0, 2.2);
            let turn = |p: Point| if is_upright { Point::new(p.y, p.x) } else { p };
            free_form(&links, aspect).into_iter().map(turn).collect::<Vec<_>>()
        }
    };
    let scale = room_for_labels(draft, &links);
    points.iter().map(|point| (point.to_vec2() * scale).to_point().round()).collect()
}

/// A drawing that is about `aspect` times as wide as high.
fn free_form(links: &Adjacency, aspect: f64) -> Vec<Point> {
    let n = links.vertex_count();
    if n == 0 {
        return Vec::new();
    }
    let (targets, mut rng) = (Targets::new(links), ChaCha8Rng::seed_from_u64(0));
    let attempt = |number| {
        let mut points =
            if number == 0 { targets.sketch(&mut rng) } else { targets.scatter(&mut rng) };
        targets.relax(&mut points);
        push_apart(&mut points);
        (tangles(&points, links), points)
    };
    let tries = (2000 / (n * n + links.pairs.len())).clamp(1, 24);
    let (tangled, mut points) = (0..tries).map(attempt).min_by_key(|t| t.0).unwrap_or_default();
    lay_flat(&mut points);
    if n >= 6 && 10 * links.pairs.len() >= 7 * n * (n - 1) / 2 {
        return ring(&points, aspect);
    }
    if (4..=FEW).contains(&n) {
        stretch(&mut points, aspect, 1.3);
    } else if n > FEW {
        fold(&mut points, aspect);
        // A tangled graph has no shape of its own that would be worth keeping.
        if tangled > n / 2 {
            fill(&mut points, aspect);
        } else {
            stretch(&mut points, aspect, 1.45);
        }
        push_apart(&mut points);
    }
    let mut least = tangles(&points, links);
    let (start, room) = (points.clone(), room_around(bounds(&points), aspect));
    for _ in 0..if n <= 2 * FEW { 3 } else { 1 } {
        if least == 0 {
            break;
        }
        let mut moved = start.clone();
        untangle(&mut moved, links, room, &mut rng);
        push_apart(&mut moved);
        let tangled = tangles(&moved, links);
        if tangled < least {
            (least, points) = (tangled, moved);
        }
    }
    points
}

/// Where the search may put vertices: in the drawing's box, widened toward the board's shape.
fn room_around(drawing: Rect, aspect: f64) -> Rect {
    let width = drawing.width().max(drawing.height() * aspect.min(1.5));
    Rect::from_center_size(drawing.center(), (width, drawing.height()))
}

/// Places the vertices on a ring. Where nearly all are joined, no drawing has few crossings, but on
/// a ring at least no edge runs over a vertex.
fn ring(points: &[Point], aspect: f64) -> Vec<Point> {
    let n = points.len();
    let (mut ring, radius) = (points.to_vec(), SPACING * n as f64 / TAU);
    for (rank, v) in order_by(n, &|v| points[v].to_vec2().atan2()).into_iter().enumerate() {
        let way = Vec2::from_angle(TAU * (rank as f64 / n as f64 - 0.5)) * radius;
        ring[v] = Point::new(way.x * aspect.min(1.45), way.y);
    }
    ring
}

/// Winds a long, thin drawing into rows that run to and fro.
fn fold(points: &mut [Point], aspect: f64) {
    let area = bounds(points);
    let (length, pitch) = (area.width() + SPACING, area.height() + SPACING);
    let rows = (length / pitch / aspect).sqrt().round();
    if rows < 2.0 {
        return;
    }
    let width = (length / rows / SPACING).ceil() * SPACING;
    for point in points {
        let along = point.x - area.x0 + SPACING / 2.0;
        let row = (along / width).floor();
        let way = if row % 2.0 == 0.0 { 1.0 } else { -1.0 };
        let (x, y) = (along - (row + 0.5) * width, point.y - area.center().y);
        *point = Point::new(way * x, row * pitch + way * y);
    }
}

/// Widens a drawing toward the board's shape, but not so much that it looks distorted.
fn stretch(points: &mut [Point], aspect: f64, most: f64) {
    let area = bounds(points);
    let factor = (aspect * area.height() / area.width().max(1.0)).clamp(1.0, most);
    for point in points {
        point.x *= factor;
    }
}

/// Spreads the points evenly over a rectangle. They are cut into columns from left to right, and
/// each column keeps its order from top to bottom.
fn fill(points: &mut [Point], aspect: f64) {
    let n = points.len();
    let columns = (n as f64 * aspect).sqrt().round() as usize;
    let width = (columns - 1) as f64 * SPACING * 1.2;
    let across = order_by(n, &|v| points[v].x);
    for column in 0..columns {
        let members = &across[column * n / columns..(column + 1) * n / columns];
        let down = order_by(members.len(), &|k| points[members[k]].y);
        // Every other column is shifted, so that few vertices stand in one line.
        let shift = if column % 2 == 0 { 0.0 } else { 0.4 };
        for (row, &k) in down.iter().enumerate() {
            let x = column as f64 / (columns - 1) as f64;
            let y = (row as f64 + shift) / (members.len() as f64 - 0.6);
            points[members[k]] = Point::new(x * width, y * width / aspect);
        }
    }
}

/// The factor by which a drawing is enlarged. It grows with the number of edges at the vertices,
/// and with the length of their labels.
fn room_for_labels(draft: &Draft, links: &Adjacency) -> f64 {
    let busiest = links.neighbours.iter().map(Vec::len).max().unwrap_or(0) as f64;
    let density = draft.edges.len() as f64 / (2 * links.vertex_count().max(1)) as f64;
    let least = if is_wordy(draft) { 1.5 } else { 1.0 };
    density.max(busiest / 6.0).clamp(1.0, 4.0).sqrt().max(least)
}

/// Whether a game has long labels, and so few vertices that it can afford the room for them.
fn is_wordy(draft: &Draft) -> bool {
    let weights = draft.edges.iter().filter_map(|edge| edge.weight.number());
    let mut lengths = weights.map(|weight| Notation::Fractions.text(weight).chars().count());
    let has_parallels = || draft.edge_ids().any(|edge| draft.parallel_rank(edge).is_some());
    draft.vertices.len() <= 6 && (lengths.any(|length| length > 4) || has_parallels())
}
