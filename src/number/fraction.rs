//! The exact number type.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use dashu_int::ops::BitTest;
use dashu_int::{UBig, Word};
use dashu_ratio::RBig;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::small::Small;

/// An exact rational number of any size.
///
/// It prints in lowest terms, and parses from an integer, a decimal or a fraction. Either side of
/// `+`, `-`, `*` and `/` may be owned or borrowed. Dividing by 0 panics.
///
/// ```
/// use sharpedge::Fraction;
///
/// let discount: Fraction = "0.90".parse()?;
/// assert_eq!(discount.to_string(), "9/10");
/// assert_eq!(Fraction::ONE / (Fraction::ONE - &discount), Fraction::from(10));
///
/// let mut sum: Fraction = (1..=3).map(|n| Fraction::new(1, n)).sum();
/// sum -= Fraction::new(5, 6);
/// sum *= -&discount;
/// assert_eq!(sum, Fraction::new(-9, 10));
/// # Ok::<(), sharpedge::NumberError>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Fraction(Repr);

/// How a fraction is stored. It is `Small` whenever it fits, so equal numbers have equal forms.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Repr {
    Small(Small),
    Big(Box<RBig>),
}

impl Fraction {
    /// The number 0.
    pub const ZERO: Self = Self::small(Small::whole(0));
    /// The number 1.
    pub const ONE: Self = Self::small(Small::whole(1));

    /// One integer over another.
    ///
    /// ```
    /// assert_eq!(sharpedge::Fraction::new(2, -4).to_string(), "-1/2");
    /// ```
    ///
    /// # Panics
    ///
    /// If the denominator is 0.
    pub fn new(numerator: i64, denominator: i64) -> Self {
        assert!(denominator != 0, "a fraction's denominator cannot be 0");
        Self::from(numerator) / &Self::from(denominator)
    }

    /// The nearest `f64`, which is infinite where the number is out of its range.
    ///
    /// ```
    /// assert_eq!(sharpedge::Fraction::new(1, 4).to_f64(), 0.25);
    /// ```
    #[inline]
    pub fn to_f64(&self) -> f64 {
        self.as_small().and_then(Small::to_f64).unwrap_or_else(|| self.big().to_f64().value())
    }

    /// Roughly this number over another, even if both are out of the range of floats.
    pub(crate) fn over(&self, other: &Self) -> f64 {
        let ((a, a_shift), (b, b_shift)) = (self.scientific(), other.scientific());
        a / b * 2f64.powi((a_shift - b_shift).clamp(-1000, 800) as i32)
    }

    /// The number as a float times a power of two, worked out from its leading words alone.
    fn scientific(&self) -> (f64, isize) {
        let lead = |words: &[Word]| {
            let dropped = words.len().saturating_sub(1 + 64 / Word::BITS as usize);
            let base = 2f64.powi(Word::BITS as i32);
            let size = words[dropped..].iter().rev().fold(0.0, |sum, &w| sum * base + w as f64);
            (size, (dropped * Word::BITS as usize) as isize)
        };
        let big = self.big();
        let (sign, above) = big.numerator().as_sign_words();
        let ((above, up), (below, down)) = (lead(above), lead(big.denominator().as_words()));
        (sign * (above / below), up - down)
    }

    pub(super) fn of(big: RBig) -> Self {
        Self(Small::of(&big).map_or_else(|| Repr::Big(Box::new(big)), Repr::Small))
    }

    pub(super) const fn small(small: Small) -> Self {
        Self(Repr::Small(small))
    }

    pub(super) fn as_small(&self) -> Option<Small> {
        if let Repr::Small(small) = self.0 { Some(small) } else { None }
    }

    pub(super) fn big(&self) -> Cow<'_, RBig> {
        match &self.0 {
            Repr::Small(small) => Cow::Owned(small.big()),
            Repr::Big(big) => Cow::Borrowed(big),
        }
    }

    pub(crate) fn is_zero(&self) -> bool {
        *self == Self::ZERO
    }

    pub(crate) fn is_negative(&self) -> bool {
        *self < Self::ZERO
    }

    pub(crate) fn is_positive(&self) -> bool {
        *self > Self::ZERO
    }

    /// Adds `factor * other` to this number.
    pub(crate) fn add_product(&mut self, factor: &Self, other: &Self) {
        *self = factor * other + &*self;
    }

    pub(crate) fn abs(&self) -> Self {
        if self.is_negative() { -self.clone() } else { self.clone() }
    }

    pub(crate) fn denominator(&self) -> Self {
        Self::of(self.big().denominator().clone().into())
    }

    /// The least positive integer that makes integers of all these.
    pub(crate) fn common_denominator<'n>(numbers: impl IntoIterator<Item = &'n Self>) -> Self {
        numbers.into_iter().fold(Self::ONE, |common, x| (x * &common).denominator() * &common)
    }

    /// The product of some factors. It multiplies in a balanced tree, which for many factors is far
    /// quicker than in a row.
    pub(crate) fn product(factors: &[Self]) -> Self {
        match factors {
            [] => Self::ONE,
            [only] => only.clone(),
            _ => {
                let (left, right) = factors.split_at(factors.len() / 2);
                Self::product(left) * &Self::product(right)
            }
        }
    }

    /// The bits in the numerator and the denominator: a measure of what arithmetic on it costs.
    pub(crate) fn bits(&self) -> usize {
        if let Some(small) = self.as_small() {
            return small.bits();
        }
        let big = self.big();
        let (_, above) = big.numerator().as_sign_words();
        let spare = above.last().map_or(0, |word| word.leading_zeros() as usize);
        above.len() * Word::BITS as usize - spare + big.denominator().bit_len()
    }
}

impl Default for Fraction {
    fn default() -> Self {
        Self::ZERO
    }
}

impl Ord for Fraction {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Repr::Small(a), Repr::Small(b)) => a.compare(*b),
            _ => self.big().cmp(&other.big()),
        }
    }
}

impl PartialOrd for Fraction {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl From<i64> for Fraction {
    fn from(integer: i64) -> Self {
        if integer == i64::MIN {
            Self::of(integer.into())
        } else {
            Self::small(Small::whole(integer))
        }
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.big().fmt(f)
    }
}

impl fmt::Debug for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// A fraction is serialised as a string such as `"-3/2"`.
impl Serialize for Fraction {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Fraction {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        // `parse` is not used, since its limit on digits is for what people write, and values grow
        // past it.
        let text = String::deserialize(deserializer)?;
        let (above, below) = text.split_once('/').unwrap_or((&text, "1"));
        match (above.parse(), below.parse::<UBig>()) {
            (Ok(above), Ok(below)) if !below.is_zero() => {
                Ok(Self::of(RBig::from_parts(above, below)))
            }
            _ => Err(de::Error::invalid_value(de::Unexpected::Str(&text), &"a fraction")),
        }
    }
}

impl Neg for Fraction {
    type Output = Self;

    fn neg(self) -> Self {
        match self.0 {
            Repr::Small(small) => Self::small(small.negated()),
            Repr::Big(big) => Self(Repr::Big(Box::new(-*big))),
        }
    }
}

impl Neg for &Fraction {
    type Output = Fraction;

    fn neg(self) -> Fraction {
        -self.clone()
    }
}

impl<'a> Sum<&'a Fraction> for Fraction {
    fn sum<I: Iterator<Item = &'a Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, |sum, term| sum + term)
    }
}

impl Sum for Fraction {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, |sum, term| sum + term)
    }
}

impl<'a> Product<&'a Fraction> for Fraction {
    fn product<I: Iterator<Item = &'a Self>>(factors: I) -> Self {
        factors.fold(Self::ONE, |product, factor| product * factor)
    }
}

impl Product for Fraction {
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        factors.fold(Self::ONE, |product, factor| product * factor)
    }
}

macro_rules! forward_operators {
    ($($operator:ident $method:ident $assign:ident $assign_method:ident $small:ident),*) => {$(
        impl $operator for Fraction {
            type Output = Fraction;

            fn $method(self, other: Fraction) -> Fraction {
                (&self).$method(&other)
            }
        }

        impl $operator<Fraction> for &Fraction {
            type Output = Fraction;

            fn $method(self, other: Fraction) -> Fraction {
                self.$method(&other)
            }
        }

        impl $assign for Fraction {
            fn $assign_method(&mut self, other: Fraction) {
                *self = (&*self).$method(&other);
            }
        }

        impl $assign<&Fraction> for Fraction {
            fn $assign_method(&mut self, other: &Fraction) {
                *self = (&*self).$method(other);
            }
        }

        impl $operator<&Fraction> for Fraction {
            type Output = Fraction;

            fn $method(self, other: &Fraction) -> Fraction {
                (&self).$method(other)
            }
        }

        impl $operator<&Fraction> for &Fraction {
            type Output = Fraction;

            fn $method(self, other: &Fraction) -> Fraction {
                match self.as_small().zip(other.as_small()).and_then(|(a, b)| a.$small(b)) {
                    Some(small) => Fraction::small(small),
                    None => Fraction::of((&*self.big()).$method(&*other.big())),
                }
            }
        }
    )*};
}

forward_operators!(
    Add add AddAssign add_assign plus,
    Sub sub SubAssign sub_assign minus,
    Mul mul MulAssign mul_assign times,
    Div div DivAssign div_assign over
);
