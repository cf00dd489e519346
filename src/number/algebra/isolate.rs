//! Finds the real roots of a polynomial by Descartes' rule of signs, halving an interval until each
//! part holds one root or none. It is all in integers, so roots are told apart however close.

use dashu_int::IBig;

use super::algebraic::{Algebraic, halfway};
use super::polynomial::Polynomial;
use crate::number::fraction::Fraction;

impl Polynomial {
    /// The roots strictly between 0 and 1, in order. The polynomial must have no repeated root.
    pub fn roots_within_unit(&self) -> Vec<Algebraic> {
        self.roots_between(self.terms().to_vec(), Fraction::ZERO, Fraction::ONE)
    }

    /// All the real roots, in order. The polynomial must have no repeated root.
    pub(super) fn real_roots(&self) -> Vec<Algebraic> {
        // Put bound·(2x − 1) in place of λ.
        let bound = self.root_bound();
        let line = Self::new([-&bound, &bound * 2]);
        let horner = |sum: Self, c: &IBig| &(&sum * &line) + &Self::new([c.clone()]);
        let stretched = self.terms().iter().rev().fold(Self::default(), horner);
        let bound = Fraction::of(bound.into());
        self.roots_between(stretched.terms().to_vec(), -bound.clone(), bound)
    }

    /// A power of two that is greater than the size of every root, by Cauchy's bound.
    pub(super) fn root_bound(&self) -> IBig {
        IBig::ONE << (self.bits() + 2 - Self::new([self.leading().clone()]).bits())
    }

    /// The roots between `low` and `high`. As x goes from 0 to 1, `stretched` has the signs that
    /// this polynomial has from `low` to `high`.
    fn roots_between(&self, stretched: Vec<IBig>, low: Fraction, high: Fraction) -> Vec<Algebraic> {
        let mut roots = Vec::new();
        let mut parts = vec![(stretched, low, high)];
        while let Some((stretched, low, high)) = parts.pop() {
            // `opened` has a positive root for each root of `stretched` between 0 and 1.
            let opened = shifted(stretched.iter().rev().cloned().collect());
            let ends_at_root = [opened.first(), opened.last()].contains(&Some(&IBig::ZERO));
            match sign_changes(opened.iter().map(|c| c.cmp(&IBig::ZERO))) {
                0 => {}
                1 if !ends_at_root => roots.push(Algebraic { polynomial: self.clone(), low, high }),
                _ => {
                    let halve = |(power, c): (usize, &IBig)| c << (stretched.len() - 1 - power);
                    let left: Vec<_> = stretched.iter().enumerate().map(halve).collect();
                    let (right, middle) = (shifted(left.clone()), halfway(&low, &high));
                    roots.extend(right[0].is_zero().then(|| middle.clone().into()));
                    parts.extend([(left, low, middle.clone()), (right, middle, high)]);
                }
            }
        }
        roots.sort_by(|a: &Algebraic, b| a.low.cmp(&b.low));
        roots
    }
}

/// Puts x + 1 in place of x.
fn shifted(mut coefficients: Vec<IBig>) -> Vec<IBig> {
    for done in 1..coefficients.len() {
        for power in (done..coefficients.len()).rev() {
            let (lower, higher) = coefficients.split_at_mut(power);
            lower[power - 1] += &higher[0];
        }
    }
    coefficients
}

/// How often the signs change, passing over zeros.
pub(super) fn sign_changes(signs: impl Iterator<Item = std::cmp::Ordering>) -> usize {
    let mut signs: Vec<_> = signs.filter(|sign| sign.is_ne()).collect();
    signs.dedup();
    signs.len().saturating_sub(1)
}
