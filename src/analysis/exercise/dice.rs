//! The search's random choices.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};

use super::recipe::Recipe;

/// A seeded source of random choices. It reads ChaCha's own words, because the ranges of `rand`
/// change between its releases and depend on the width of `usize`.
pub(super) struct Dice(ChaCha8Rng);

impl Dice {
    pub fn new(recipe: Recipe) -> Self {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&recipe.seed.to_le_bytes());
        key[8..10].copy_from_slice(&[recipe.vertices as u8, recipe.steps as u8]);
        Self(ChaCha8Rng::from_seed(key))
    }

    /// A number from 0 to `count − 1`.
    pub fn below(&mut self, count: usize) -> usize {
        (self.0.next_u32() % count as u32) as usize
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }
}
