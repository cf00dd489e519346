//! The positions that a file gives, and places for the vertices that it leaves without one.

use std::f64::consts::TAU;

use kurbo::{Point, Size, Vec2};

use super::adjacency::{Adjacency, SPACING, mean};
use super::tidy::tidy;
use crate::game::Draft;
use crate::render::spatial::nearest_distances;

/// The shape of the board on a laptop. A file is laid out for it on every screen, so that all who
/// open the file see the same picture.
const USUAL_BOARD: Size = Size::new(920.0, 580.0);

/// What a file's positions are measured in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Units {
    /// The board's own units, in which a vertex is 60 wide.
    Board,
    /// Another program's units: inches, points, or the cells of a grid.
    Unknown,
}

/// The draft's own positions, spread out if they are heaped, and for the other vertices free places
/// near their neighbours.
pub(crate) fn positions(draft: &Draft, units: Units) -> Vec<Point> {
    let mut places: Vec<_> =
        draft.vertices.iter().map(|v| v.position.map(|[x, y]| Point::new(x, y))).collect();
    spread(&mut places, units);
    if places.iter().all(Option::is_none) {
        return tidy(draft, USUAL_BOARD);
    }
    let links = Adjacency::new(draft);
    for vertex in 0..places.len() {
        if places[vertex].is_none() {
            let neighbours: Vec<_> =
                links.neighbours[vertex].iter().filter_map(|&other| places[other]).collect();
            let placed: Vec<_> = places.iter().flatten().copied().collect();
            let near = mean(if neighbours.is_empty() { &placed } else { &neighbours });
            places[vertex] = Some(free_place(&placed, near));
        }
    }
    places.into_iter().flatten().collect()
}

/// The first place on a spiral from `near`, starting below it, that keeps clear of `placed`.
pub(crate) fn free_place(placed: &[Point], near: Point) -> Point {
    let spiral = (0..).map(|step| {
        let angle = TAU / 4.0 + f64::from(step % 8) * TAU * 3.0 / 8.0;
        (near + Vec2::from_angle(angle) * 60.0 * f64::from(step / 8)).round()
    });
    let free = |place: &Point| placed.iter().all(|other| other.distance(*place) >= SPACING);
    spiral.into_iter().find(free).unwrap_or(near)
}

/// Enlarges a heaped drawing, which keeps its arrangement. Of the vertices that are then still in
/// one place, all but the first lose their position.
fn spread(places: &mut [Option<Point>], units: Units) {
    /// The most that a drawing is enlarged to, well within what a file may hold.
    const WIDEST: f64 = 50_000.0;
    let given: Vec<_> = places.iter().flatten().copied().collect();
    let distances = nearest_distances(&given);
    let is_heaped = match units {
        // Someone who drags one vertex onto another means it. So a heap needs more than two
        // vertices, each of them on top of another.
        Units::Board => given.len() > 2 && distances.last().is_some_and(|&widest| widest < 12.0),
        Units::Unknown => distances.get(distances.len() / 2).is_some_and(|&usual| usual < 110.0),
    };
    if !is_heaped {
        return;
    }
    let mut distinct = Vec::new();
    for place in places.iter_mut() {
        *place = place.filter(|point| !distinct.contains(point));
        distinct.extend(*place);
    }
    let distances = nearest_distances(&distinct);
    let Some(usual) = distances.get(distances.len() / 4) else { return places.fill(None) };
    let reach = distinct.iter().map(|point| point.distance(distinct[0])).fold(0.0, f64::max);
    let factor = (SPACING / usual).min(WIDEST / reach).max(1.0);
    if !factor.is_finite() {
        return places.fill(None);
    }
    for point in places.iter_mut().flatten() {
        *point = ((*point - distinct[0]) * factor).to_point().round();
    }
}
