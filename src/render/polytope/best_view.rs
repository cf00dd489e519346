//! Chooses the side from which the path is seen best.

use std::f64::consts::TAU;

use kurbo::Vec2;

use super::space::{Eye, between, is_inside, norm, range};
use super::zoom::{slices, whole_path};
use crate::game::VertexId;
use crate::number::Fraction;
use crate::solve::Inequations;

/// An earlier view is kept while it scores this share of the best.
const GOOD_ENOUGH: f64 = 0.7;
/// Points that are this share of the box apart on the screen are plainly two.
const APART: f64 = 0.2;
/// The most points of the path that are looked at, which bounds the work.
const MOST_POINTS: usize = 24;

/// The angles at which the path's corners lie farthest apart, from each other and from other
/// corners, with the faces that meet at them turned toward the eye.
pub(super) fn best_turn(
    h: &Inequations,
    path: &[Vec<Fraction>],
    corners: &[&[Fraction]],
    axes: [usize; 3],
    earlier: Option<Vec2>,
) -> Vec2 {
    let space = whole_path(path, corners, axes.map(VertexId::new));
    let mut stops: Vec<_> = path.iter().map(|values| space.unit(values)).collect();
    stops.dedup();
    stops.truncate(MOST_POINTS);
    let others = corners.iter().map(|values| space.unit(values)).filter(|&at| is_inside(at));
    let dots: Vec<_> = stops.iter().copied().chain(others).collect();
    let pairs = stops.iter().flat_map(|&stop| dots.iter().map(move |&dot| between(stop, dot)));
    let gaps: Vec<_> = pairs.filter(|&gap| norm(gap) > 1e-9).collect();
    let legs: Vec<_> = stops.windows(2).map(|leg| between(leg[0], leg[1])).collect();
    let mut faces = space.inequations(h);
    faces.retain(|face| stops.iter().any(|&stop| face.height(stop).abs() < 1e-9));

    let score = |turn: Vec2| {
        let eye = Eye::new(turn);
        // How much of each vector's length is left on the screen, at worst.
        let kept = |vectors: &[[f64; 3]], enough: f64| {
            let kept = |&way: &[f64; 3]| eye.flatten(way).length() / norm(way).min(enough);
            vectors.iter().map(kept).fold(1.0, f64::min)
        };
        let axes = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
        let [x, y, z] = axes.map(|axis| eye.flatten(axis).normalize());
        let closest_axes = x.dot(y).max(y.dot(z)).max(z.dot(x));
        // A face counts most in front, less at the back, and not at all edge-on.
        let shown =
            |facing: f64| if facing > 0.0 { facing.min(0.5) } else { -facing.max(-0.5) / 8.0 };
        let open = faces.iter().map(|face| (2.0 * shown(eye.facing(face))).sqrt()).sum::<f64>();
        kept(&gaps, APART)
            * kept(&legs, f64::MAX)
            * kept(&axes, 0.45)
            * (5.0 * (1.0 - closest_axes)).min(1.0)
            * (0.1 + open / faces.len().max(1) as f64).powi(2)
    };
    let around =
        |height: f64| (0..24).map(move |k| Vec2::new(0.6 + TAU * f64::from(k) / 24.0, height));
    best([0.4, 0.7, 1.0, -0.4, -0.7, -1.0].into_iter().flat_map(around), earlier, &score)
        .unwrap_or_default()
}

/// The two vertices whose values show the most steps, and spread the path over the plane.
pub(super) fn best_axes(
    path: &[Vec<Fraction>],
    unknowns: &[usize],
    earlier: Option<[usize; 2]>,
) -> [usize; 2] {
    const MOST_VERTICES: usize = 10;
    let points = slices(path);
    // Each vertex's change at each step, as a share of the range of its values.
    let changes = |vertex: usize| -> Vec<f64> {
        let [low, high] = range(&points, VertexId::new(vertex));
        let length = if low == high { Fraction::ONE } else { high - &low };
        path.windows(2)
            .map(|leg| ((&leg[1][vertex] - &leg[0][vertex]) / &length).to_f64())
            .collect()
    };
    let moves =
        |vertex: usize| path.windows(2).filter(|leg| leg[0][vertex] != leg[1][vertex]).count();
    let mut busiest = unknowns.to_vec();
    busiest.sort_by_cached_key(|&vertex| path.len() - moves(vertex));
    busiest.truncate(MOST_VERTICES);
    let mut known = vec![Vec::new(); path[0].len()];
    for &vertex in busiest.iter().chain(earlier.iter().flatten()) {
        known[vertex] = changes(vertex);
    }
    let score = |[across, up]: [usize; 2]| {
        let legs = known[across].iter().zip(&known[up]).map(|(&x, &y)| Vec2::new(x, y));
        let legs: Vec<_> = legs.filter(|leg| leg.hypot2() > 0.0).collect();
        let seen = legs.iter().map(|leg| 1.0 + (leg.length() / APART).min(1.0)).sum::<f64>();
        let bends = legs.windows(2).map(|two| two[0].cross(two[1]).abs()).sum::<f64>();
        let moving = [across, up].iter().filter(|&&v| known[v].iter().any(|&x| x != 0.0)).count();
        seen + bends.min(1.0) + moving as f64 / 4.0
    };
    let pairs = busiest.iter().flat_map(|&u| busiest.iter().map(move |&v| [u, v]));
    best(pairs.filter(|[u, v]| u < v), earlier, &score).unwrap_or([0, 1])
}

/// The first choice with the highest score, or the earlier one if it is good enough.
fn best<T: Copy>(
    choices: impl Iterator<Item = T>,
    earlier: Option<T>,
    score: &dyn Fn(T) -> f64,
) -> Option<T> {
    let scored = choices.map(|choice| (choice, score(choice)));
    let (best, highest) = scored.reduce(|a, b| if b.1 > a.1 + 1e-9 { b } else { a })?;
    Some(earlier.filter(|&earlier| score(earlier) >= GOOD_ENOUGH * highest).unwrap_or(best))
}
