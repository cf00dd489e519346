//! Reads numbers exactly, in the spellings that people use.

use std::str::FromStr;

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::Fraction;
use super::small::Small;

/// The most digits in a numeral, and the largest exponent.
pub(super) const LIMIT: usize = 1000;

/// Why a text is not a [`Fraction`](crate::Fraction).
///
/// ```
/// use sharpedge::{Fraction, NumberError};
///
/// assert_eq!("1/0".parse::<Fraction>(), Err(NumberError::ZeroDenominator));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NumberError {
    /// The text is neither an integer, a decimal nor a fraction.
    #[error("is not a number")]
    Malformed,
    /// The fraction's denominator is 0.
    #[error("divides by zero")]
    ZeroDenominator,
    /// The number reads differently from country to country, as `1,000` does.
    #[error("is ambiguous: the comma may mark thousands or decimals")]
    AmbiguousComma,
    /// The number has too many digits, or too large an exponent.
    #[error("is past the limit of {LIMIT} digits and exponents of ±{LIMIT}")]
    TooLarge,
}

impl NumberError {
    pub(crate) fn mend(self) -> &'static str {
        match self {
            Self::Malformed => "Write an integer, a decimal or a fraction, such as -3, 0.9 or 2/3.",
            Self::ZeroDenominator => "Write a denominator other than 0.",
            Self::AmbiguousComma => "Leave the comma out for thousands, or write a decimal point.",
            Self::TooLarge => "Round it, or scale all the weights by one factor.",
        }
    }
}

impl FromStr for Fraction {
    type Err = NumberError;

    fn from_str(text: &str) -> Result<Self, NumberError> {
        if let Some(number) = short_decimal(text) {
            return Ok(Fraction::small(number));
        }
        let Some((above, below)) = text.split_once(['/', '⁄', '∕']) else {
            return decimal(text).map(Fraction::of);
        };
        let (above, below) = (decimal(above)?, decimal(below)?);
        if below.is_zero() {
            return Err(NumberError::ZeroDenominator);
        }
        Ok(Fraction::of(above / below))
    }
}

/// Takes the shortest decimal that gives this float, so 0.1 becomes 1/10.
///
/// ```
/// use sharpedge::Fraction;
///
/// assert_eq!(Fraction::try_from(0.1), Ok(Fraction::new(1, 10)));
/// assert!(Fraction::try_from(f64::NAN).is_err());
/// ```
impl TryFrom<f64> for Fraction {
    type Error = NumberError;

    fn try_from(float: f64) -> Result<Self, NumberError> {
        format!("{float:e}").parse()
    }
}

/// Reads a plain decimal that fits a machine word, as nearly every number in a large file does.
fn short_decimal(text: &str) -> Option<Small> {
    let size = text.strip_prefix('-').unwrap_or(text);
    if size.len() > 18 || size.is_empty() || size == "." {
        return None;
    }
    let (mut digits, mut places) = (0i64, None);
    for (at, byte) in size.bytes().enumerate() {
        match byte {
            b'0'..=b'9' => digits = 10 * digits + i64::from(byte - b'0'),
            b'.' if places.is_none() => places = Some((size.len() - at - 1) as u32),
            _ => return None,
        }
    }
    let digits = if size.len() < text.len() { -digits } else { digits };
    Small::decimal(digits, places.unwrap_or(0))
}

fn decimal(text: &str) -> Result<RBig, NumberError> {
    let (negative, text) = split_sign(text.trim());
    let (mantissa, exponent) = match text.split_once(['e', 'E']) {
        Some((mantissa, exponent)) => (mantissa, Some(exponent)),
        None => (text, None),
    };
    let (whole, part) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
    let digits = [whole, part].concat();
    require_digits(&digits)?;
    let reads_as_thousands = (1..=3).contains(&whole.len()) && !whole.starts_with('0');
    if mantissa.contains(',') && part.len() == 3 && reads_as_thousands && exponent.is_none() {
        return Err(NumberError::AmbiguousComma);
    }
    if digits.len() > LIMIT {
        return Err(NumberError::TooLarge);
    }

    let shift = exponent.map_or(Ok(0), read_exponent)? - part.len() as isize;
    let digits: UBig = digits.parse().map_err(|_| NumberError::Malformed)?;
    let power = UBig::from(10u8).pow(shift.unsigned_abs());
    let size =
        if shift < 0 { RBig::from_parts(digits.into(), power) } else { RBig::from(digits * power) };
    Ok(if negative { -size } else { size })
}

fn read_exponent(text: &str) -> Result<isize, NumberError> {
    let (negative, digits) = split_sign(text);
    require_digits(digits)?;
    match digits.parse::<isize>() {
        Ok(size) if size <= LIMIT as isize => Ok(if negative { -size } else { size }),
        _ => Err(NumberError::TooLarge),
    }
}

pub(super) fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(['-', '−', '–', '‐', '‑']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

fn require_digits(text: &str) -> Result<(), NumberError> {
    let fine = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    fine.then_some(()).ok_or(NumberError::Malformed)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_is_read_exactly() {
        for (text, exact) in [
            ("-3", "-3"),
            ("0.1", "1/10"),
            (".5", "1/2"),
            ("5.", "5"),
            ("-0.0", "0"),
            ("-999999999999999999", "-999999999999999999"),
            ("9999999999999999999", "9999999999999999999"),
            ("+1.50", "3/2"),
            ("0,125", "1/8"),
            ("1234,567", "1234567/1000"),
            ("−4/6", "-2/3"),
            (" 1 / 2 ", "1/2"),
            ("0.5/2", "1/4"),
            ("15E-1", "3/2"),
            ("1e+03", "1000"),
        ] {
            assert_eq!(text.parse::<Fraction>().unwrap().to_string(), exact);
        }
    }

    #[test]
    fn anything_else_is_refused_with_its_reason() {
        use NumberError::*;
        for (text, reason) in [
            ("", Malformed),
            (".", Malformed),
            ("-", Malformed),
            ("1.2.3", Malformed),
            ("NaN", Malformed),
            ("--1", Malformed),
            ("1_000", Malformed),
            ("1/2/3", Malformed),
            ("1 1/2", Malformed),
            ("1,000.5", Malformed),
            ("1e", Malformed),
            ("1/0.0", ZeroDenominator),
            ("-12,500", AmbiguousComma),
            ("1e99999999999999999999", TooLarge),
            (&"9".repeat(LIMIT + 1), TooLarge),
        ] {
            assert_eq!(text.parse::<Fraction>(), Err(reason), "{text}");
        }
    }
}
