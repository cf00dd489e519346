//! Real roots of polynomials, held and compared exactly.

use std::cmp::Ordering;

use dashu_int::UBig;
use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};

use super::polynomial::Polynomial;
use crate::number::fraction::Fraction;

/// The one root of a polynomial that lies between two fractions.
///
/// The polynomial has no repeated root. Either `low` and `high` are both the number itself, or the
/// polynomial is positive at one and negative at the other. `==` compares how two numbers are
/// held, and [`Algebraic::compare`] the numbers.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Algebraic {
    pub(super) polynomial: Polynomial,
    pub(super) low: Fraction,
    pub(super) high: Fraction,
}

impl From<Fraction> for Algebraic {
    fn from(number: Fraction) -> Self {
        let (above, below) = number.big().into_owned().into_parts();
        let polynomial = Polynomial::new([-above, below.into()]);
        Self { polynomial, low: number.clone(), high: number }
    }
}

impl Algebraic {
    pub fn polynomial(&self) -> &Polynomial {
        &self.polynomial
    }

    pub fn low(&self) -> &Fraction {
        &self.low
    }

    pub fn high(&self) -> &Fraction {
        &self.high
    }

    /// The number, if it is known to be a fraction. After `simplified`, every fraction is known.
    pub fn fraction(&self) -> Option<&Fraction> {
        (self.low == self.high).then_some(&self.low)
    }

    /// The point halfway between the number's bounds.
    pub fn middle(&self) -> Fraction {
        halfway(&self.low, &self.high)
    }

    /// Halves the distance between the number's bounds.
    pub fn bisect(&mut self) {
        let middle = self.middle();
        match self.compare_fraction(&middle) {
            Ordering::Less => self.high = middle,
            Ordering::Equal => *self = middle.into(),
            Ordering::Greater => self.low = middle,
        }
    }

    /// Brings the number's bounds to within `width` of each other.
    pub(super) fn narrow(&mut self, width: &Fraction) {
        while &self.high - &self.low > *width {
            self.bisect();
        }
    }

    pub fn compare_fraction(&self, other: &Fraction) -> Ordering {
        if let Some(own) = self.fraction() {
            return own.cmp(other);
        } else if *other <= self.low {
            return Ordering::Greater;
        } else if *other >= self.high {
            return Ordering::Less;
        }
        match self.polynomial.sign_at(other) {
            Ordering::Equal => Ordering::Equal,
            sign if sign == self.polynomial.sign_at(&self.low) => Ordering::Greater,
            _ => Ordering::Less,
        }
    }

    pub fn compare(&self, other: &Self) -> Ordering {
        let beside = |other: &Self| match other.fraction() {
            Some(number) => Some(self.compare_fraction(number)),
            None if self.compare_fraction(&other.low).is_le() => Some(Ordering::Less),
            None => self.compare_fraction(&other.high).is_ge().then_some(Ordering::Greater),
        };
        if let Some(order) = beside(other) {
            return order;
        }
        // This number lies between the other's bounds, where the other's polynomial has no second
        // root.
        if self.is_root_of(&other.polynomial) {
            return Ordering::Equal;
        }
        let mut other = other.clone();
        loop {
            other.bisect();
            if let Some(order) = beside(&other) {
                return order;
            }
        }
    }

    /// Whether this number is a root of a polynomial, which must not be 0.
    pub fn is_root_of(&self, polynomial: &Polynomial) -> bool {
        if let Some(number) = self.fraction() {
            return polynomial.sign_at(number).is_eq();
        }
        let [common, ..] = self.polynomial.common_factor(polynomial);
        common.sign_at(&self.low) != common.sign_at(&self.high)
    }

    /// A fraction strictly between this number and a greater one.
    pub fn short_of(&self, greater: &Self) -> Fraction {
        let (mut below, mut above) = (self.clone(), greater.clone());
        while below.high >= above.low {
            below.bisect();
            above.bisect();
        }
        halfway(&below.high, &above.low)
    }

    /// An irrational number with neighbouring decimals for its bounds. They have at least 15
    /// places, and lie strictly between `floor` and `ceiling`, as the number must.
    pub fn in_decimals(self, floor: &Fraction, ceiling: &Fraction) -> Self {
        if self.fraction().is_some() {
            return self;
        }
        let (floor, ceiling) = (floor.max(&self.low), ceiling.min(&self.high));
        let (mut narrowed, mut places) = (self.clone(), 15);
        loop {
            let low = narrowed.rounded_down(places);
            let high = &low + &last_place(places);
            if *floor < low && high < *ceiling {
                return Self { low, high, ..narrowed };
            }
            places += 1;
        }
    }

    /// The nearest decimal with this many places.
    pub fn rounded(&self, places: usize) -> Fraction {
        let (low, unit) = (self.clone().rounded_down(places), last_place(places));
        let high = &low + &unit;
        if self.compare_fraction(&halfway(&low, &high)).is_lt() { low } else { high }
    }

    fn rounded_down(&mut self, places: usize) -> Fraction {
        let unit = last_place(places);
        self.narrow(&unit);
        let guess = Fraction::of((&self.high / &unit).big().floor().into()) * &unit;
        if self.compare_fraction(&guess).is_lt() { guess - &unit } else { guess }
    }
}

pub(super) fn halfway(low: &Fraction, high: &Fraction) -> Fraction {
    (low + high) / &Fraction::from(2)
}

/// The number 10 to the power of minus `places`.
fn last_place(places: usize) -> Fraction {
    Fraction::of(RBig::ONE / UBig::from(10u8).pow(places))
}
