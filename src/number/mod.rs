//! Exact fractions, read as people type them, and the trait that they share with `f64`.

mod decimal;
mod fraction;
mod notation;
mod parse;
mod small;
mod spell;

use std::cmp::Ordering;
use std::fmt::Debug;
use std::ops::{Add, Div, Mul, Neg, Sub};

pub(crate) use decimal::Decimal;
pub use fraction::Fraction;
pub(crate) use notation::{Notation, Written};
pub use parse::NumberError;

/// The arithmetic that the solvers are written in.
pub(crate) trait Number:
    Clone
    + Debug
    + PartialOrd
    + Neg<Output = Self>
    + for<'a> Add<&'a Self, Output = Self>
    + for<'a> Sub<&'a Self, Output = Self>
    + for<'a> Mul<&'a Self, Output = Self>
    + for<'a> Div<&'a Self, Output = Self>
{
    const ZERO: Self;
    const ONE: Self;
    /// Whether the arithmetic is free of rounding.
    const EXACT: bool;

    fn from_fraction(fraction: &Fraction) -> Self;

    /// The order of two numbers, where those that only rounding tells apart are equal.
    fn compare(&self, other: &Self) -> Ordering;

    fn is_zero(&self) -> bool {
        self.compare(&Self::ZERO).is_eq()
    }

    fn is_negative(&self) -> bool {
        self.compare(&Self::ZERO).is_lt()
    }

    fn is_positive(&self) -> bool {
        self.compare(&Self::ZERO).is_gt()
    }

    /// `self += factor * other`
    fn add_product(&mut self, factor: &Self, other: &Self) {
        *self = factor.clone() * other + &*self;
    }
}

impl Number for f64 {
    const ZERO: Self = 0.0;
    const ONE: Self = 1.0;
    const EXACT: bool = false;

    fn from_fraction(fraction: &Fraction) -> Self {
        fraction.to_f64()
    }

    fn compare(&self, other: &Self) -> Ordering {
        // A wrong guess costs time and nothing else: float runs are always finished exactly.
        const TOLERANCE: f64 = 1e-9;
        match self - other {
            gap if gap > TOLERANCE => Ordering::Greater,
            gap if gap < -TOLERANCE => Ordering::Less,
            _ => Ordering::Equal,
        }
    }
}
