//! Each inequation as a bound on each of its two ends.

use super::arena::{Arena, Place};
use super::forest::anchor;
use super::links::Link;

/// For every vertex its lower bounds, and then its upper ones.
pub(super) struct Bounds {
    starts: Vec<u32>,
    links: Vec<Link>,
}

impl Bounds {
    pub fn new(arena: &Arena) -> Self {
        let for_each_side = |visit: &mut dyn FnMut(Place, u32, usize)| {
            for (place, edge) in (0..).zip(&arena.edges) {
                let is_min = arena.signs[edge.source as usize] < 0.0;
                visit(place, edge.source, Self::side(edge.source, is_min));
                if edge.target != edge.source && edge.discount != 0.0 {
                    visit(place, edge.target, Self::side(edge.target, !is_min));
                }
            }
        };
        let mut starts = vec![0; 2 * arena.vertices().len() + 1];
        for_each_side(&mut |_, _, side| starts[side] += 1);
        (1..starts.len()).for_each(|side| starts[side] += starts[side - 1]);
        let mut links = vec![Link::default(); starts[starts.len() - 1] as usize];
        for_each_side(&mut |place, end, side| {
            starts[side] -= 1;
            links[starts[side] as usize] = anchor(arena, place, end).0;
        });
        Self { starts, links }
    }

    fn side(vertex: u32, upper: bool) -> usize {
        2 * vertex as usize + usize::from(upper)
    }

    pub fn of(&self, vertex: u32, upper: bool) -> &[Link] {
        let side = Self::side(vertex, upper);
        &self.links[self.starts[side] as usize..self.starts[side + 1] as usize]
    }
}
