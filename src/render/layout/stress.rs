//! Positions whose distances follow those in the graph, by stress majorisation.

use kurbo::{Point, Vec2};
use rand::Rng;
use rand_chacha::ChaCha8Rng;

use super::adjacency::{Adjacency, SPACING, mean};
use crate::render::spatial::{length, unit};

/// The least distance between two vertices.
const ELBOW_ROOM: f64 = 165.0;

/// The distance to aim for between any two vertices.
pub(super) struct Targets(Vec<Vec<f64>>);

impl Targets {
    /// Finds the distances from the graph. Vertices with no path between them are kept a little
    /// farther apart than any that have one.
    pub fn new(links: &Adjacency) -> Self {
        let hops: Vec<_> = (0..links.vertex_count()).map(|start| links.hops(start)).collect();
        let apart = hops.iter().flatten().flatten().max().map_or(1, |most| most + 1);
        let distance = |hops: &Option<u32>| f64::from(hops.unwrap_or(apart)) * SPACING;
        Self(hops.iter().map(|row| row.iter().map(distance).collect()).collect())
    }

    /// First positions with no twist in them: each axis runs between two vertices that are far
    /// apart.
    pub fn sketch(&self, rng: &mut ChaCha8Rng) -> Vec<Point> {
        let (to, count) = (&self.0, self.0.len());
        let farthest = |from: &[usize]| {
            let nearest = |v: usize| from.iter().map(|&u| to[u][v]).fold(f64::MAX, f64::min);
            (0..count).max_by(|&u, &v| nearest(u).total_cmp(&nearest(v))).unwrap_or(0)
        };
        let left = farthest(&[0]);
        let right = farthest(&[left]);
        let top = farthest(&[left, right]);
        let bottom = farthest(&[top]);
        let place = |v: usize| {
            let along = Vec2::new(to[left][v] - to[right][v], to[top][v] - to[bottom][v]);
            // The second axis only says which side is up. At full length, it would bend a path.
            random_point(rng, SPACING / 10.0) + Vec2::new(along.x / 2.0, along.y / 20.0)
        };
        (0..count).map(place).collect()
    }

    pub fn scatter(&self, rng: &mut ChaCha8Rng) -> Vec<Point> {
        self.0.iter().map(|_| random_point(rng, 3.0 * SPACING)).collect()
    }

    /// Again and again, moves each point to the weighted mean of where the others would have it.
    pub fn relax(&self, points: &mut [Point]) {
        for _ in 0..60 {
            for (u, distances) in self.0.iter().enumerate() {
                let (mut sum, mut weights) = (Vec2::ZERO, 0.0);
                for (&other, &distance) in points.iter().zip(distances).filter(|(_, d)| **d > 0.0) {
                    let weight = (distance * distance).recip();
                    sum += (other + unit(points[u] - other) * distance).to_vec2() * weight;
                    weights += weight;
                }
                if weights > 0.0 {
                    points[u] = (sum / weights).to_point();
                }
            }
        }
    }
}

fn random_point(rng: &mut ChaCha8Rng, side: f64) -> Point {
    Point::new(rng.random::<f64>() * side, rng.random::<f64>() * side)
}

/// Moves apart the points that are closer than `ELBOW_ROOM`.
pub(super) fn push_apart(points: &mut [Point]) {
    for _ in 0..40 {
        let mut deepest: f64 = 0.0;
        for u in 0..points.len() {
            for v in 0..u {
                let way = points[u] - points[v];
                if way.hypot2() < ELBOW_ROOM * ELBOW_ROOM {
                    let depth = ELBOW_ROOM - length(way);
                    points[u] += unit(way) * depth / 2.0;
                    points[v] -= unit(way) * depth / 2.0;
                    deepest = deepest.max(depth);
                }
            }
        }
        if deepest < 1.0 {
            break;
        }
    }
}

/// Centres the points and turns their main axis level, with the first one on the left.
pub(super) fn lay_flat(points: &mut [Point]) {
    let middle = mean(points);
    let ways = || points.iter().map(|&point| point - middle);
    let doubled: Vec2 = ways().map(|w| Vec2::new(w.x * w.x - w.y * w.y, 2.0 * w.x * w.y)).sum();
    // Half the angle, found without trigonometry, whose last digits differ between systems.
    let halfway = unit(doubled) + Vec2::new(1.0, 0.0);
    let axis = if halfway.hypot2() < 1e-9 { Vec2::new(0.0, 1.0) } else { unit(halfway) };
    let axis = if ways().next().is_some_and(|first| first.dot(axis) > 0.0) { -axis } else { axis };
    for point in points {
        *point = Point::new(axis.dot(*point - middle), axis.cross(*point - middle));
    }
}
