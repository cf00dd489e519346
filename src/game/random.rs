//! Seeded random games.

use rand::seq::index::sample;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::{Draft, DraftEdge, DraftVertex, Entry, Marks, Player, VertexId};
use crate::number::Fraction;

/// The name of the vertex with this number: `a` to `z`, then `a1` to `z1`, and so on.
pub(crate) fn vertex_name(number: usize) -> String {
    let letter = char::from(b'a' + (number % 26) as u8);
    match number / 26 {
        0 => letter.to_string(),
        round => format!("{letter}{round}"),
    }
}

/// A game to watch: two moves a vertex, one-digit weights, and the discount 1/2.
pub(crate) fn small(vertices: usize, seed: u64) -> Draft {
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    let half = Fraction::from(1) / &Fraction::from(2);
    let mut draft = Draft { discount: Some(Entry::Good(half)), ..Draft::default() };
    for number in 0..vertices {
        draft.vertices.push(DraftVertex {
            name: vertex_name(number),
            owner: Some(if rng.random() { Player::Max } else { Player::Min }),
            position: None,
            span: 0..0,
        });
        for target in sample(&mut rng, vertices, vertices.min(2)) {
            draft.edges.push(DraftEdge {
                source: VertexId::new(number),
                target: VertexId::new(target),
                weight: Entry::Good(rng.random_range(-9..=9).into()),
                discount: None,
                marks: Marks::default(),
                span: 0..0,
            });
        }
    }
    draft
}
