//! Random numbers for the seeds that links and saved work hold.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};

/// Gives the same numbers for a seed in every release and on every machine.
///
/// It reads ChaCha's own words, because the ranges of `rand` may change between its releases.
/// Any change here alters stored work, which `tests/frozen/v3-*-link.txt` guard.
pub(crate) struct StableRandom(ChaCha8Rng);

impl StableRandom {
    pub fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    /// A number from 0 to `count − 1`.
    pub fn below(&mut self, count: u64) -> u64 {
        scaled(count, u64::BITS, || self.0.next_u64())
    }

    /// One of the choices, if there are any.
    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> Option<T> {
        choices.first()?;
        let place = scaled(choices.len() as u64, u32::BITS, || self.0.next_u32().into());
        Some(choices[place as usize])
    }
}

/// Takes words of so many bits as the digits of a number in [0, 1), and gives the whole part of
/// `count` times that number. A second word is drawn only if it could carry into the whole part.
fn scaled(count: u64, bits: u32, mut word: impl FnMut() -> u64) -> u64 {
    let (count, base) = (u128::from(count), 1u128 << bits);
    let mut product = count * u128::from(word());
    if product % base + count > base {
        product += count * u128::from(word()) / base;
    }
    (product / base) as u64
}
