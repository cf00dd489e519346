//! Solves the equations of a basis or a joint strategy, where each vertex hangs from one other.

use super::arena::{Arena, Place};
use crate::game::EdgeId;

/// The outcome of the play from each vertex.
pub(in crate::solve) fn outcomes(arena: &Arena, strategy: &[EdgeId]) -> Vec<f64> {
    let forward = |place| Link::forward(arena, place);
    let links: Vec<_> = arena.places(strategy).into_iter().map(forward).collect();
    let mut values = vec![0.0; links.len()];
    LinkSolver::default().settle(&links, &mut values);
    values
}

/// A sharp edge as one of its ends sees it: `value = constant + slope · the parent's value`.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Link {
    pub parent: u32,
    pub place: Place,
    pub slope: f64,
    pub constant: f64,
}

impl Link {
    #[inline(always)]
    pub fn forward(arena: &Arena, place: Place) -> Self {
        let edge = arena.edge(place);
        Self { parent: edge.target, place, slope: edge.discount, constant: edge.weight }
    }

    #[inline(always)]
    pub fn at(&self, values: &[f64]) -> f64 {
        self.constant + self.slope * values[self.parent as usize]
    }
}

/// The shape of the last links that were settled. Its memory is used again and again.
#[derive(Debug, Default)]
pub(super) struct LinkSolver {
    /// Every vertex after its parent, but for the head of each cycle.
    pub order: Vec<u32>,
    /// The head of each cycle, and 1 less the product of the slopes around it.
    pub heads: Vec<(u32, f64)>,
    /// For each vertex, 1 more than the number of the vertex whose walk reached it first.
    walks: Vec<u32>,
}

impl LinkSolver {
    /// The values at which every link holds, in O(n).
    pub fn settle(&mut self, links: &[Link], values: &mut [f64]) {
        let Self { order, heads, walks } = self;
        order.clear();
        heads.clear();
        walks.clear();
        walks.resize(links.len(), 0);
        for first in 0..links.len() as u32 {
            let (begin, mut vertex) = (order.len(), first);
            while walks[vertex as usize] == 0 {
                walks[vertex as usize] = first + 1;
                order.push(vertex);
                vertex = links[vertex as usize].parent;
            }
            let mut path = &mut order[begin..];
            path.reverse();
            if walks[vertex as usize] == first + 1 {
                // Summing the leak keeps its digits where the product of the slopes is near 1.
                let (mut lap, mut leak, mut length) = (0.0, 0.0, 0);
                for &member in &*path {
                    let Link { slope, constant, .. } = links[member as usize];
                    (lap, leak) = (constant + slope * lap, 1.0 - slope + slope * leak);
                    length += 1;
                    if member == vertex {
                        break;
                    }
                }
                values[vertex as usize] = lap / leak;
                heads.push((vertex, leak));
                path[..length].rotate_right(1);
                path = &mut path[1..];
            }
            for &member in &*path {
                values[member as usize] = links[member as usize].at(values);
            }
        }
    }
}
