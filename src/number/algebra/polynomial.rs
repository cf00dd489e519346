//! Polynomials in λ with integer coefficients.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

use dashu_int::IBig;
use dashu_int::ops::{BitTest, UnsignedAbs};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::number::fraction::Fraction;

/// The coefficients from the constant term up. The last is never 0, so the polynomial 0 has none.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Polynomial(Vec<IBig>);

impl Polynomial {
    pub(super) fn new(coefficients: impl IntoIterator<Item = IBig>) -> Self {
        let mut coefficients = Vec::from_iter(coefficients);
        while coefficients.last().is_some_and(IBig::is_zero) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    pub fn of(coefficients: &[i64]) -> Self {
        Self::new(coefficients.iter().map(|&c| c.into()))
    }

    /// 1 − λᵏ, which a cycle of k edges puts under its values.
    pub(super) fn lap(k: usize) -> Self {
        Self::new((0..=k).map(|i| IBig::from(i8::from(i == 0) - i8::from(i == k))))
    }

    pub(super) fn terms(&self) -> &[IBig] {
        &self.0
    }

    /// The coefficients, from the constant term up. The polynomial 0 has the one coefficient 0.
    pub fn coefficients(&self) -> Vec<Fraction> {
        let zero = self.is_zero().then_some(Fraction::ZERO);
        self.0.iter().map(|c| Fraction::of(c.clone().into())).chain(zero).collect()
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// The degree, which is 0 for every constant, 0 included.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    /// The length of the longest coefficient.
    pub fn bits(&self) -> usize {
        self.0.iter().map(|c| c.unsigned_abs().bit_len()).max().unwrap_or(0)
    }

    pub(super) fn leading(&self) -> &IBig {
        static ZERO: IBig = IBig::ZERO;
        self.0.last().unwrap_or(&ZERO)
    }

    /// The polynomial's sign just above 0, which is the sign of its lowest term.
    pub fn first_sign(&self) -> Ordering {
        self.0.iter().find(|c| !c.is_zero()).map_or(Ordering::Equal, |c| c.cmp(&IBig::ZERO))
    }

    pub fn sign_at(&self, x: &Fraction) -> Ordering {
        self.cleared_at(x, self.degree()).cmp(&IBig::ZERO)
    }

    /// The value at x = p/q, times q to the power `degree`, which must be at least the polynomial's
    /// own degree.
    pub(super) fn cleared_at(&self, x: &Fraction, degree: usize) -> IBig {
        let x = x.big();
        let (mut sum, mut power) = (IBig::ZERO, x.denominator().pow(degree - self.degree()));
        for coefficient in self.0.iter().rev() {
            sum = sum * x.numerator() + coefficient * &power;
            power *= x.denominator();
        }
        sum
    }

    pub(super) fn derivative(&self) -> Self {
        Self::new(self.0.iter().enumerate().skip(1).map(|(power, c)| c * power))
    }

    pub(super) fn times(&self, factor: &IBig) -> Self {
        Self::new(self.0.iter().map(|c| c * factor))
    }

    /// Divides by an integer that divides every coefficient.
    pub(super) fn over(&self, divisor: &IBig) -> Self {
        Self::new(self.0.iter().map(|c| c / divisor))
    }

    fn combined(&self, other: &Self, combine: fn(&IBig, &IBig) -> IBig) -> Self {
        let zero = IBig::ZERO;
        let term = |k| combine(self.0.get(k).unwrap_or(&zero), other.0.get(k).unwrap_or(&zero));
        Self::new((0..self.0.len().max(other.0.len())).map(term))
    }
}

impl Add for &Polynomial {
    type Output = Polynomial;

    fn add(self, other: Self) -> Polynomial {
        self.combined(other, |a, b| a + b)
    }
}

impl Sub for &Polynomial {
    type Output = Polynomial;

    fn sub(self, other: Self) -> Polynomial {
        self.combined(other, |a, b| a - b)
    }
}

impl Mul for &Polynomial {
    type Output = Polynomial;

    fn mul(self, other: Self) -> Polynomial {
        let mut product = vec![IBig::ZERO; self.0.len() + other.0.len()];
        for (i, a) in self.0.iter().enumerate() {
            // Denominators such as 1 − λ⁹ are mostly zeros.
            for (j, b) in other.0.iter().enumerate().filter(|(_, b)| !b.is_zero()) {
                product[i + j] += a * b;
            }
        }
        Polynomial::new(product)
    }
}

impl Neg for &Polynomial {
    type Output = Polynomial;

    fn neg(self) -> Polynomial {
        self.times(&IBig::NEG_ONE)
    }
}

/// A polynomial is serialised as its coefficients in strings, from the constant term up.
impl Serialize for Polynomial {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.coefficients().serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Polynomial {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let texts = Vec::<String>::deserialize(deserializer)?;
        let integers: Result<Vec<IBig>, _> = texts.iter().map(|text| text.parse()).collect();
        integers.map(Self::new).map_err(de::Error::custom)
    }
}
