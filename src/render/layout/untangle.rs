//! A local search that moves single vertices, so that fewer links cross or run over a vertex.

use kurbo::{Point, Rect, Vec2};
use rand::Rng;
use rand_chacha::ChaCha8Rng;

use super::adjacency::{Adjacency, SPACING};
use crate::render::spatial::nearest_in;

/// A link that comes this near to a vertex's centre grazes it.
const GRAZE: f64 = 75.0;
/// The comparisons of a link with a link or a vertex that one search may make. A text with no
/// positions is laid out at every keystroke.
const EFFORT: usize = 7_000_000;
/// The places that are tried for a vertex at each visit.
const TRIES: usize = 6;

/// How tangled a drawing is: each crossing counts 1, and each vertex that a link grazes counts 2.
pub(super) fn tangles(points: &[Point], links: &Adjacency) -> usize {
    let line = |&[u, v]: &[usize; 2]| [points[u], points[v]];
    let of_link = |(number, link): (usize, &[usize; 2])| {
        let crossed = links.pairs[..number].iter().filter(|other| cross(line(link), line(other)));
        let others = (0..points.len()).filter(|w| !link.contains(w));
        crossed.count() + 2 * others.filter(|&w| grazing(line(link), points[w]) > 0.0).count()
    };
    links.pairs.iter().enumerate().map(of_link).sum()
}

/// Visits the vertices in turn, and tries ever shorter jumps within `room`. Early on, a jump may
/// make things a little worse.
pub(super) fn untangle(points: &mut [Point], links: &Adjacency, room: Rect, rng: &mut ChaCha8Rng) {
    let (n, m) = (points.len(), links.pairs.len());
    let per_round = (TRIES + 1) * (2 * m + n) * (m + n) / 2;
    let rounds = (EFFORT / per_round.max(1)).clamp(2, 70);
    for round in 0..rounds {
        let heat = 1.0 - round as f64 / rounds as f64;
        let reach = SPACING * (0.15 + 2.0 * heat * heat);
        for v in 0..n {
            let slack = if rounds > 20 { 1.2 * heat * heat * rng.random::<f64>() } else { 0.0 };
            let mut least = cost(points, links, v, f64::MAX) + slack;
            for _ in 0..TRIES {
                let jump = Vec2::new(rng.random::<f64>() - 0.5, rng.random::<f64>() - 0.5);
                let old = points[v];
                points[v] = nearest_in(room, old + jump * 2.0 * reach);
                match cost(points, links, v, least) {
                    cost if cost < least => least = cost,
                    _ => points[v] = old,
                }
            }
        }
    }
}

/// What the place of `v` costs, counted in crossings. The sum stops once it is past `limit`.
fn cost(points: &[Point], links: &Adjacency, v: usize, limit: f64) -> f64 {
    let here = points[v];
    let squared = |w: usize| (points[w] - here).hypot2() / (SPACING * SPACING);
    let others = || (0..points.len()).filter(move |&w| w != v);
    let crowding = others().map(squared).filter(|&d| d < 1.1).map(|d| (1.1 - d) * (1.1 - d));
    let lengths = links.neighbours[v].iter().map(|&w| squared(w));
    let mut cost = 14.0 * crowding.sum::<f64>() + 0.16 * lengths.sum::<f64>();
    for &w in &links.neighbours[v] {
        if cost > limit {
            return cost;
        }
        let own = [here, points[w]];
        cost +=
            links.pairs.iter().filter(|&&[x, y]| cross(own, [points[x], points[y]])).count() as f64;
        cost += others().filter(|&x| x != w).map(|x| grazing(own, points[x])).sum::<f64>();
    }
    let passing = links.pairs.iter().filter(|&&[x, y]| x != v && y != v);
    cost + passing.map(|&[x, y]| grazing([points[x], points[y]], here)).sum::<f64>()
}

/// Whether two lines cross. Lines that share an end do not.
#[inline(always)]
fn cross([a, b]: [Point; 2], [c, d]: [Point; 2]) -> bool {
    let (one, other) = (b - a, d - c);
    (one.cross(c - a) * one.cross(d - a) < 0.0) & (other.cross(a - c) * other.cross(b - c) < 0.0)
}

/// The cost of a line passing a point: from 0 if it keeps clear, to 3 if it runs through the point.
#[inline(always)]
fn grazing([a, b]: [Point; 2], point: Point) -> f64 {
    let (way, to_point) = (b - a, point - a);
    let (aside, along, squared) = (way.cross(to_point), way.dot(to_point), way.hypot2());
    if aside * aside >= GRAZE * GRAZE * squared || along <= 0.0 || along >= squared {
        return 0.0;
    }
    3.0 - 2.5 * aside * aside / (GRAZE * GRAZE * squared)
}
