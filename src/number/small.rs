//! Fractions that fit two machine words, as nearly all in a file do. They keep a game compact.

use std::cmp::Ordering;
use std::num::NonZeroI64;

use dashu_int::ops::Gcd;
use dashu_ratio::RBig;

/// A fraction in lowest terms, with a positive denominator and a numerator that can be negated. Its
/// arithmetic yields `None` where a step would overflow.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Small {
    above: i64,
    below: NonZeroI64,
}

impl Small {
    /// An integer as a fraction. The integer must not be `i64::MIN`.
    pub const fn whole(above: i64) -> Self {
        Self { above, below: const { NonZeroI64::new(1).unwrap() } }
    }

    /// `digits` over ten to the power `places`, which is at most 18. Only 2 and 5 can cancel.
    pub fn decimal(digits: i64, places: u32) -> Option<Self> {
        let twos = digits.trailing_zeros().min(places);
        let (mut above, mut fives) = (digits >> twos, places);
        while fives > 0 && above % 5 == 0 {
            (above, fives) = (above / 5, fives - 1);
        }
        Self::in_lowest_terms(above, 5i64.pow(fives) << (places - twos))
    }

    pub fn of(big: &RBig) -> Option<Self> {
        Self::in_lowest_terms(big.numerator().try_into().ok()?, big.denominator().try_into().ok()?)
    }

    pub fn big(self) -> RBig {
        RBig::from_parts(self.above.into(), self.below.get().unsigned_abs().into())
    }

    /// The nearest float, if the numerator and the denominator are both exact as floats, so that
    /// their division is the only rounding.
    #[inline]
    pub fn to_f64(self) -> Option<f64> {
        let fits = (self.above.abs() | self.below.get()) >> f64::MANTISSA_DIGITS == 0;
        fits.then(|| self.above as f64 / self.below.get() as f64)
    }

    pub fn bits(self) -> usize {
        (2 * i64::BITS - self.above.abs().leading_zeros() - self.below.leading_zeros()) as usize
    }

    pub fn compare(self, other: Self) -> Ordering {
        let cross = |a: Self, b: Self| i128::from(a.above) * i128::from(b.below.get());
        cross(self, other).cmp(&cross(other, self))
    }

    pub fn negated(self) -> Self {
        Self { above: -self.above, ..self }
    }

    pub fn plus(self, other: Self) -> Option<Self> {
        let (b, d) = (self.below.get(), other.below.get());
        let above = self.above.checked_mul(d)?.checked_add(other.above.checked_mul(b)?)?;
        Self::reduced(above, b.checked_mul(d)?)
    }

    pub fn minus(self, other: Self) -> Option<Self> {
        self.plus(other.negated())
    }

    pub fn times(self, other: Self) -> Option<Self> {
        let below = self.below.checked_mul(other.below)?;
        Self::reduced(self.above.checked_mul(other.above)?, below.get())
    }

    pub fn over(self, other: Self) -> Option<Self> {
        let above = other.below.get() * other.above.signum();
        self.times(Self::in_lowest_terms(above, other.above.abs())?)
    }

    fn reduced(above: i64, below: i64) -> Option<Self> {
        if below == 1 {
            return Self::in_lowest_terms(above, below);
        }
        let common = above.unsigned_abs().gcd(below.unsigned_abs()) as i64;
        Self::in_lowest_terms(above / common, below / common)
    }

    fn in_lowest_terms(above: i64, below: i64) -> Option<Self> {
        (above != i64::MIN).then_some(Self { above, below: NonZeroI64::new(below)? })
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::number::Fraction;
    use crate::testing::seeded;

    fn near_the_edge() -> impl Strategy<Value = RBig> {
        let part = || (0..65u32, -2..=2i128).prop_map(|(bits, off)| (1i128 << bits) + off);
        (part(), part(), any::<bool>()).prop_map(|(above, below, negative)| {
            let above = if negative { -above } else { above };
            RBig::from_parts(above.into(), below.unsigned_abs().max(1).into())
        })
    }

    proptest! {
        #![proptest_config(seeded(3000))]

        #[test]
        fn small_fractions_compute_as_big_ones_do(a in near_the_edge(), b in near_the_edge()) {
            let (x, y) = (Fraction::of(a.clone()), Fraction::of(b.clone()));
            prop_assert_eq!(&x + &y, Fraction::of(&a + &b));
            prop_assert_eq!(&x - &y, Fraction::of(&a - &b));
            prop_assert_eq!(&x * &y, Fraction::of(&a * &b));
            prop_assert_eq!(x.cmp(&y), a.cmp(&b));
            prop_assert_eq!(x.to_f64(), a.to_f64().value());
            prop_assert_eq!(-x.clone(), Fraction::of(-a.clone()));
            if !b.is_zero() {
                prop_assert_eq!(&x / &y, Fraction::of(&a / &b));
            }
        }
    }
}
