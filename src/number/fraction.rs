//! The exact number type.

use std::cmp::Ordering;
use std::fmt;
use std::iter::Sum;
use std::ops::{Add, Div, Mul, Neg, Sub};

use dashu_int::ops::{Abs, BitTest, UnsignedAbs};
use dashu_ratio::RBig;

use super::Number;

/// An exact rational number of any size.
///
/// It prints in lowest terms, and parses from an integer, a decimal or a fraction.
///
/// ```
/// let discount: sharpedge::Fraction = "0.90".parse()?;
/// assert_eq!(discount.to_string(), "9/10");
/// # Ok::<(), sharpedge::NumberError>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Fraction(pub(super) RBig);

impl Fraction {
    /// The nearest `f64`, which is infinite where the number is out of its range.
    pub fn to_f64(&self) -> f64 {
        self.0.to_f64().value()
    }

    pub(crate) fn abs(&self) -> Self {
        Self(self.0.clone().abs())
    }

    pub(crate) fn denominator(&self) -> Self {
        Self(self.0.denominator().clone().into())
    }

    /// The bits in the numerator and the denominator: a measure of what arithmetic on it costs.
    pub(crate) fn bits(&self) -> usize {
        self.0.numerator().unsigned_abs().bit_len() + self.0.denominator().bit_len()
    }
}

impl Number for Fraction {
    const ZERO: Self = Self(RBig::ZERO);
    const ONE: Self = Self(RBig::ONE);
    const EXACT: bool = true;

    fn from_fraction(fraction: &Fraction) -> Self {
        fraction.clone()
    }

    fn compare(&self, other: &Self) -> Ordering {
        self.cmp(other)
    }
}

impl From<i64> for Fraction {
    fn from(integer: i64) -> Self {
        Self(integer.into())
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl fmt::Debug for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Neg for Fraction {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl<'a> Sum<&'a Fraction> for Fraction {
    fn sum<I: Iterator<Item = &'a Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, |sum, term| sum + term)
    }
}

macro_rules! forward_operators {
    ($($operator:ident $method:ident),*) => {$(
        impl $operator<&Fraction> for Fraction {
            type Output = Fraction;

            fn $method(self, other: &Fraction) -> Fraction {
                Fraction(self.0.$method(&other.0))
            }
        }

        impl $operator<&Fraction> for &Fraction {
            type Output = Fraction;

            fn $method(self, other: &Fraction) -> Fraction {
                Fraction((&self.0).$method(&other.0))
            }
        }
    )*};
}

forward_operators!(Add add, Sub sub, Mul mul, Div div);
