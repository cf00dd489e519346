//! Writes numbers for files: exactly, and so that they read back.

use dashu_int::UBig;
use dashu_int::ops::{BitTest, UnsignedAbs};

use super::Fraction;
use super::parse::LIMIT;

impl Fraction {
    /// The number as a decimal if that is exact and short, and otherwise as a fraction.
    pub(crate) fn spelled(&self) -> String {
        const FEW_PLACES: usize = 4;
        let big = self.big();
        let mut fraction = within_limit(big.numerator().to_string());
        if !big.is_int() {
            fraction = format!("{fraction}/{}", within_limit(big.denominator().to_string()));
        }
        let natural = |decimal: &String| {
            let places = decimal.split_once('.').map_or(0, |(_, part)| part.len());
            places <= FEW_PLACES || decimal.len() <= fraction.len()
        };
        self.plain_decimal().filter(natural).unwrap_or(fraction)
    }

    /// The number as digits and perhaps a point, if that is exact and within the reader's limit.
    pub(crate) fn plain_decimal(&self) -> Option<String> {
        // A denominator 2ᵃ5ᵇ divides 10ᵏ for every k ≥ a, b, and its length in bits is such a k.
        let big = self.big();
        let below = big.denominator();
        let places = below.bit_len();
        let power = UBig::from(10u8).pow(places);
        if !(&power % below).is_zero() {
            return None;
        }
        let digits = (big.numerator().unsigned_abs() * (power / below)).to_string();
        let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
        let (whole, part) = digits.split_at(digits.len() - places);
        let part = part.trim_end_matches('0');
        let sign = if self.is_negative() { "-" } else { "" };
        let point = if part.is_empty() { "" } else { "." };
        (whole.len() + part.len() <= LIMIT).then(|| format!("{sign}{whole}{point}{part}"))
    }

    /// Whether [`Fraction::spelled`] is within the reader's limit.
    pub(crate) fn reads_back(&self) -> bool {
        self.bits() <= LIMIT || self.spelled().parse::<Self>().is_ok()
    }
}

/// An integer with too many digits gets an exponent for its last zeros.
fn within_limit(integer: String) -> String {
    let zeros = (integer.len() - integer.trim_end_matches('0').len()).min(LIMIT);
    if integer.len() <= LIMIT || zeros == 0 {
        return integer;
    }
    format!("{}e{zeros}", &integer[..integer.len() - zeros])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_a_decimal_where_that_is_exact_and_short() {
        for text in
            ["0", "-1200", "0.5", "-0.0625", "3.94", "0.99999999", "2/3", "-1/1024", "1e1000"]
        {
            assert_eq!(text.parse::<Fraction>().unwrap().spelled(), text);
        }
    }

    #[test]
    fn numbers_at_the_limit_read_back_or_say_that_they_do_not() {
        for text in ["-99e1000", "3.7e-1000", "1e-1000/3"] {
            let number: Fraction = text.parse().unwrap();
            assert_eq!(number.spelled().parse(), Ok(number));
        }
        assert!(!"1e1000/1e-1000".parse::<Fraction>().unwrap().reads_back());
    }
}
