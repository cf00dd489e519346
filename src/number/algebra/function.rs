//! Functions of λ: one polynomial over another, in lowest terms.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};

use dashu_int::IBig;
use dashu_int::ops::Gcd;
use dashu_ratio::RBig;
use serde::{Deserialize, Deserializer, Serialize, de};

use super::polynomial::Polynomial;
use crate::number::fraction::Fraction;

/// An exact function of the discount λ: one polynomial over another, in lowest terms.
///
/// It prints as a paper would set it. Both sides of `+`, `-`, `*` and `/` are references, and
/// dividing by the function 0 panics.
///
/// ```
/// use sharpedge::{Fraction, RationalFunction};
///
/// let (one, lambda) = (RationalFunction::from(&Fraction::ONE), RationalFunction::lambda());
/// let value = &(&lambda + &(&lambda * &lambda)) / &(&one - &(&lambda * &lambda));
/// assert_eq!(value.to_string(), "λ/(1 − λ)");
/// assert_eq!(value.to_tex(), r"\frac{\lambda}{1 - \lambda}");
/// assert_eq!(value.numerator(), [0.into(), 1.into()]);
/// assert_eq!(value.denominator(), [1.into(), (-1).into()]);
/// assert_eq!(value.at(&Fraction::new(2, 3)), Some(2.into()));
/// assert_eq!(value.at(&Fraction::ONE), None);
/// ```
#[derive(Clone, PartialEq, Eq, Hash, Serialize)]
pub struct RationalFunction {
    pub(crate) numerator: Polynomial,
    /// The denominator, whose lowest term is positive. No integer above 1 divides both polynomials.
    pub(crate) denominator: Polynomial,
}

impl RationalFunction {
    /// The function λ.
    pub fn lambda() -> Self {
        Self::from_polynomial(Polynomial::of(&[0, 1]))
    }

    /// The numerator's coefficients, which are integers, from the constant term up.
    pub fn numerator(&self) -> Vec<Fraction> {
        self.numerator.coefficients()
    }

    /// The denominator's coefficients, which are integers, from the constant term up. The first
    /// that is not 0 is positive.
    pub fn denominator(&self) -> Vec<Fraction> {
        self.denominator.coefficients()
    }

    /// The function's value at a discount, unless its denominator is 0 there.
    pub fn at(&self, lambda: &Fraction) -> Option<Fraction> {
        let degree = self.numerator.degree().max(self.denominator.degree());
        let above = self.numerator.cleared_at(lambda, degree);
        let below = self.denominator.cleared_at(lambda, degree);
        (!below.is_zero()).then(|| Fraction::of(RBig::from_parts_signed(above, below)))
    }

    pub(crate) fn from_polynomial(numerator: Polynomial) -> Self {
        Self { numerator, denominator: Polynomial::of(&[1]) }
    }

    pub(crate) fn whole(number: i64) -> Self {
        Self::from_polynomial(Polynomial::of(&[number]))
    }

    pub(super) fn new(above: &Polynomial, below: &Polynomial) -> Self {
        assert!(!below.is_zero(), "a function's denominator cannot be 0");
        if above.is_zero() {
            return Self::whole(0);
        }
        let [_, above, below] = above.common_factor(below);
        let common = IBig::from(above.content().gcd(below.content()));
        let common = if below.first_sign().is_lt() { -common } else { common };
        Self { numerator: above.over(&common), denominator: below.over(&common) }
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    /// The function's sign at a discount. A pole counts as 0.
    pub(crate) fn sign_at(&self, lambda: &Fraction) -> Ordering {
        match self.denominator.sign_at(lambda) {
            Ordering::Less => self.numerator.sign_at(lambda).reverse(),
            Ordering::Equal => Ordering::Equal,
            Ordering::Greater => self.numerator.sign_at(lambda),
        }
    }

    /// The function times 1 − λ, which puts a discounted sum on the scale of one weight.
    pub(crate) fn scaled(&self) -> Self {
        self * &Self::from_polynomial(Polynomial::lap(1))
    }

    fn combined(&self, other: &Self, combine: fn(&Polynomial, &Polynomial) -> Polynomial) -> Self {
        let [_, own, others] = self.denominator.common_factor(&other.denominator);
        let above = combine(&(&self.numerator * &others), &(&other.numerator * &own));
        Self::new(&above, &(&self.denominator * &others))
    }
}

/// The constant function.
impl From<&Fraction> for RationalFunction {
    fn from(number: &Fraction) -> Self {
        let (above, below) = number.big().into_owned().into_parts();
        Self { numerator: Polynomial::new([above]), denominator: Polynomial::new([below.into()]) }
    }
}

impl Add for &RationalFunction {
    type Output = RationalFunction;

    fn add(self, other: Self) -> RationalFunction {
        self.combined(other, |a, b| a + b)
    }
}

impl Sub for &RationalFunction {
    type Output = RationalFunction;

    fn sub(self, other: Self) -> RationalFunction {
        self.combined(other, |a, b| a - b)
    }
}

impl Mul for &RationalFunction {
    type Output = RationalFunction;

    fn mul(self, other: Self) -> RationalFunction {
        let below = &self.denominator * &other.denominator;
        RationalFunction::new(&(&self.numerator * &other.numerator), &below)
    }
}

impl Div for &RationalFunction {
    type Output = RationalFunction;

    fn div(self, other: Self) -> RationalFunction {
        let below = &self.denominator * &other.numerator;
        RationalFunction::new(&(&self.numerator * &other.denominator), &below)
    }
}

impl Neg for &RationalFunction {
    type Output = RationalFunction;

    fn neg(self) -> RationalFunction {
        RationalFunction { numerator: -&self.numerator, denominator: self.denominator.clone() }
    }
}

/// A function is read from JSON such as `{"numerator": ["1"], "denominator": ["1", "-1"]}`, which
/// need not be in lowest terms.
impl<'de> Deserialize<'de> for RationalFunction {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        struct Unreduced {
            numerator: Polynomial,
            denominator: Polynomial,
        }
        let Unreduced { numerator, denominator } = Unreduced::deserialize(deserializer)?;
        if denominator.is_zero() {
            return Err(de::Error::custom("a function's denominator cannot be 0"));
        }
        Ok(Self::new(&numerator, &denominator))
    }
}
