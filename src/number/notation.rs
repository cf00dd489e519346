//! Writes numbers for people. Whatever is rounded starts with `≈`.

use dashu_int::UBig;
use dashu_int::ops::UnsignedAbs;
use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};

use super::{Fraction, Number};

/// The most characters that a number takes before it is rounded.
const ROOM: usize = 9;
/// The significant digits of a rounded number.
const DIGITS: usize = 4;

/// How the reader wants numbers written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(not(target_arch = "wasm32"), derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Notation {
    /// Fractions, with the long ones rounded, or written as decimals where that is exact.
    #[default]
    Fractions,
    /// Fractions, however long.
    WholeFractions,
    /// Decimals, rounded where they are long.
    Decimals,
}

/// A number as it is shown.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Written {
    pub text: String,
    /// The exact fraction, where `text` is rounded.
    pub whole: Option<String>,
}

impl Notation {
    pub fn write(self, number: &Fraction) -> Written {
        let fraction = number.to_string();
        let (digits, is_all) = decimal(number, ROOM);
        let short_decimal = Some(digits).filter(|digits| is_all && digits.len() <= ROOM);
        let is_bulky = fraction.trim_start_matches('-').len() > "9/10".len();
        let exact = match (self, short_decimal) {
            (Self::WholeFractions, _) => Some(fraction.clone()),
            // 4.11 reads better than 411/100, and 177.5 than 355/2.
            (Self::Fractions, Some(digits)) if is_bulky && digits.len() <= fraction.len() => {
                Some(digits)
            }
            (Self::Fractions, _) if fraction.len() <= ROOM => Some(fraction.clone()),
            (_, short_decimal) => short_decimal,
        };
        let typeset = |text: String| text.replace('-', "−");
        match exact {
            Some(text) => Written { text: typeset(text), whole: None },
            None => Written {
                text: format!("≈{}", typeset(decimal(number, DIGITS).0)),
                whole: Some(typeset(fraction)),
            },
        }
    }

    pub fn text(self, number: &Fraction) -> String {
        self.write(number).text
    }
}

/// `number` to so many significant digits, and whether that is all of it.
fn decimal(number: &Fraction, significant: usize) -> (String, bool) {
    if number.is_zero() {
        return ("0".into(), true);
    }
    let size = number.abs().big().into_owned();
    let mut magnitude = magnitude(&size);
    let scaled = size * power_of_ten(significant as isize - 1 - magnitude);
    let digits = scaled.round().to_string();
    // Rounding 9.9996 up carries into one more digit.
    magnitude += (digits.len() - significant) as isize;

    let digits = digits.trim_end_matches('0');
    let point_after = |count: usize| match digits.split_at_checked(count) {
        Some((whole, part)) if !part.is_empty() => format!("{whole}.{part}"),
        _ => format!("{digits:0<count$}"),
    };
    let text = match magnitude {
        0..=8 => point_after(magnitude as usize + 1),
        -4..0 => format!("0.{}{digits}", "0".repeat(magnitude.unsigned_abs() - 1)),
        _ => format!("{}e{magnitude}", point_after(1)),
    };
    let sign = if number.is_negative() { "-" } else { "" };
    (format!("{sign}{text}"), scaled.is_int())
}

/// The exponent of a positive number's first digit.
pub(super) fn magnitude(size: &RBig) -> isize {
    let length = |n: &UBig| n.to_string().len() as isize;
    let guess = length(&size.numerator().unsigned_abs()) - length(size.denominator());
    guess - isize::from(*size < power_of_ten(guess))
}

pub(super) fn power_of_ten(exponent: isize) -> RBig {
    let power = RBig::from(UBig::from(10u8).pow(exponent.unsigned_abs()));
    if exponent < 0 { RBig::ONE / power } else { power }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding_is_always_marked() {
        for (number, as_fraction, as_decimal) in [
            ("0", "0", "0"),
            ("1200", "1200", "1200"),
            ("-1/2", "−1/2", "−0.5"),
            ("9/10", "9/10", "0.9"),
            ("4.11", "4.11", "4.11"),
            ("-13/2", "−13/2", "−6.5"),
            ("-11987/80", "−149.8375", "−149.8375"),
            ("2/3", "2/3", "≈0.6667"),
            ("123.4567", "123.4567", "123.4567"),
            ("1234567/7654321", "≈0.1613", "≈0.1613"),
            ("9.999999999999", "≈10", "≈10"),
            ("1e-12", "1e−12", "1e−12"),
            ("1e400/3", "≈3.333e399", "≈3.333e399"),
        ] {
            let number: Fraction = number.parse().unwrap();
            assert_eq!(Notation::Fractions.text(&number), as_fraction);
            assert_eq!(Notation::Decimals.text(&number), as_decimal);
        }
    }

    #[test]
    fn a_rounded_number_keeps_its_whole_form() {
        let long: Fraction = "1234567/7654321".parse().unwrap();
        let whole = Notation::WholeFractions.text(&long);
        assert_eq!(whole, "1234567/7654321");
        assert_eq!(Notation::Fractions.write(&long).whole, Some(whole));
    }
}
