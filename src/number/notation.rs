//! Writes numbers for people. Whatever is rounded starts with `≈`.

use dashu_int::UBig;
use dashu_int::ops::{BitTest, DivRem, UnsignedAbs};
use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};

use super::Fraction;
use super::kept::KeptFractions;

/// The most characters that a number takes before it is rounded.
const ROOM: usize = 9;
/// The significant digits of a rounded number, unless it has more before its point.
const DIGITS: usize = 4;

/// How the reader wants numbers written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Notation {
    /// Fractions, with the long ones rounded, or written as decimals where that is exact.
    #[default]
    Fractions,
    /// Fractions, however long.
    WholeFractions,
    /// Decimals, rounded where they are long.
    Decimals,
    /// Decimals where they are exact and short, except for the numbers that were typed as
    /// fractions. This serves a game that is typed in both ways, and the user cannot choose it.
    #[serde(skip)]
    Mixed(KeptFractions),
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
        self.write_with(number, usual_digits(number))
    }

    /// Writes a number with as many digits as it takes to see how it compares with `other`, within
    /// reason.
    pub fn write_beside(self, number: &Fraction, other: &Fraction) -> Written {
        const MOST_EXTRA: usize = 12;
        let shown = |number: &Fraction, extra: usize| match self.exact(number) {
            Some(_) => Some(number.clone()),
            None => decimal(number, usual_digits(number) + extra).0.parse().ok(),
        };
        let order = number.cmp(other);
        let is_plain = |&extra: &usize| {
            shown(number, extra).zip(shown(other, extra)).is_none_or(|(a, b)| a.cmp(&b) == order)
        };
        let extra = (0..MOST_EXTRA).find(is_plain).unwrap_or(MOST_EXTRA);
        self.write_with(number, usual_digits(number) + extra)
    }

    pub fn text(self, number: &Fraction) -> String {
        self.exact(number).map_or_else(|| rounded(number, usual_digits(number)), typeset)
    }

    /// Writes a number without rounding, and with a hyphen for a minus, so that it reads back.
    pub fn in_full(self, number: &Fraction) -> String {
        let short = if self == Self::Fractions { None } else { self.exact(number) };
        short.unwrap_or_else(|| number.to_string())
    }

    fn write_with(self, number: &Fraction, digits: usize) -> Written {
        match self.exact(number) {
            Some(text) => Written { text: typeset(text), whole: None },
            None => {
                Written { text: rounded(number, digits), whole: Some(typeset(number.to_string())) }
            }
        }
    }

    /// The number as it is, if there is room for it.
    fn exact(self, number: &Fraction) -> Option<String> {
        if self == Self::WholeFractions {
            return Some(number.to_string());
        }
        let (digits, is_all) = decimal(number, ROOM);
        let decimal = Some(digits).filter(|digits| is_all && digits.len() <= ROOM);
        // Spelling out a long fraction, only to find it too long, would be most of the work.
        let fraction = || {
            let fraction = (number.bits() <= 64).then(|| number.to_string());
            fraction.filter(|fraction| fraction.len() <= ROOM)
        };
        match self {
            Self::Decimals => decimal,
            Self::Mixed(kept) if !kept.contains(number) => decimal.or_else(fraction),
            _ => fraction().or(decimal),
        }
    }
}

/// How many significant digits a number is rounded to. A large one keeps all before its point,
/// since zeros that only fill up to the point would be read as digits of the number.
fn usual_digits(number: &Fraction) -> usize {
    if number.over(&Fraction::ONE).abs() < 9e3 {
        return DIGITS;
    }
    let size = number.to_f64().abs();
    if (1e4..1e9).contains(&size) { size.log10() as usize + 1 } else { DIGITS }
}

fn rounded(number: &Fraction, digits: usize) -> String {
    format!("≈{}", typeset(decimal(number, digits).0))
}

fn typeset(text: String) -> String {
    if text.contains('-') { text.replace('-', "−") } else { text }
}

/// `number` to this many significant digits, and whether that is exact.
fn decimal(number: &Fraction, significant: usize) -> (String, bool) {
    if number.is_zero() {
        return ("0".into(), true);
    }
    let Digits { digits, mut magnitude, is_all } = Digits::by_floats(number, significant)
        .unwrap_or_else(|| Digits::by_division(number, significant));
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
    (format!("{sign}{text}"), is_all)
}

/// The first digits of a number that is not 0, rounded.
#[derive(Debug, PartialEq)]
struct Digits {
    digits: String,
    /// The exponent of the first digit, before rounding.
    magnitude: isize,
    is_all: bool,
}

impl Digits {
    fn by_division(number: &Fraction, significant: usize) -> Self {
        let size = number.big();
        let magnitude = magnitude(&size);
        let (above, below) = scaled(&size, significant as isize - 1 - magnitude);
        let (whole, rest) = above.div_rem(&below);
        let is_all = rest.is_zero();
        Self { digits: (whole + u8::from(rest << 1 >= below)).to_string(), magnitude, is_all }
    }

    /// Finds the digits in floats, if those leave no doubt. This is quicker than division, and a
    /// board spells hundreds of numbers at each step.
    fn by_floats(number: &Fraction, significant: usize) -> Option<Self> {
        // Below 10⁹, the few roundings here add up to less than a hundredth of this.
        const DOUBT: f64 = 1e-3;
        let size = number.over(&Fraction::ONE).abs();
        if significant > 9 || !(1e-4..1e9).contains(&size) {
            return None;
        }
        let magnitude = size.log10().floor() as i32;
        let power = 10i64.pow(u32::try_from(significant as i32 - 1 - magnitude).ok()?);
        let (scaled, least) = (size * power as f64, 10f64.powi(significant as i32 - 1));
        let (nearest, rest) = (scaled.round(), (scaled - scaled.round()).abs());
        let signed = if number.is_negative() { -nearest } else { nearest };
        let is_all = rest < DOUBT && Fraction::new(signed as i64, power) == *number;
        let is_clear = (is_all || (DOUBT..0.5 - DOUBT).contains(&rest))
            && (least..10.0 * least - DOUBT).contains(&scaled);
        let digits = || (nearest as u32).to_string();
        is_clear.then(|| Self { digits: digits(), magnitude: magnitude as isize, is_all })
    }
}

/// The exponent of the first digit of a number that is not 0.
fn magnitude(number: &RBig) -> isize {
    let bits =
        number.numerator().unsigned_abs().bit_len() as f64 - number.denominator().bit_len() as f64;
    // The size lies within a factor of two of 2 to that power, so this is right or one too high.
    let guess = ((bits + 1.0) * std::f64::consts::LOG10_2).floor() as isize;
    let (above, below) = scaled(number, -guess);
    guess - isize::from(above < below)
}

/// The size of a number times a power of ten, as a fraction that is not reduced.
fn scaled(number: &RBig, exponent: isize) -> (UBig, UBig) {
    let (above, below) = (number.numerator().unsigned_abs(), number.denominator());
    let power = UBig::from(10u8).pow(exponent.unsigned_abs());
    if exponent < 0 { (above, power * below) } else { (above * power, below.clone()) }
}

impl Fraction {
    /// The largest power of ten that is not above this positive number.
    pub(crate) fn power_of_ten_below(&self) -> Self {
        let exponent = magnitude(&self.big());
        let power = RBig::from(UBig::from(10u8).pow(exponent.unsigned_abs()));
        Self::of(if exponent < 0 { RBig::ONE / power } else { power })
    }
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
            ("4.11", "411/100", "4.11"),
            ("-13/2", "−13/2", "−6.5"),
            ("-119873/80", "≈−1498", "≈−1498"),
            ("2/3", "2/3", "≈0.6667"),
            ("123.4567", "123.4567", "123.4567"),
            ("1234567/7654321", "≈0.1613", "≈0.1613"),
            ("9.999999999999", "≈10", "≈10"),
            ("13610000/13", "≈1046923", "≈1046923"),
            ("1e-12", "1e−12", "1e−12"),
            ("1e400/3", "≈3.333e399", "≈3.333e399"),
        ] {
            let number: Fraction = number.parse().unwrap();
            assert_eq!(Notation::Fractions.text(&number), as_fraction);
            assert_eq!(Notation::Decimals.text(&number), as_decimal);
        }
    }

    #[test]
    fn rounding_agrees_with_that_of_floats() {
        // Sevenths are never halfway between two roundings.
        for (above, exponent) in (1..700).step_by(7).flat_map(|k| (-30..30).map(move |e| (k, e))) {
            let number: Fraction = format!("-{above}e{exponent}/7").parse().unwrap();
            let expected: f64 = format!("{:.3e}", number.to_f64()).parse().unwrap();
            assert_eq!(decimal(&number, DIGITS).0.parse(), Ok(expected), "{number}");
        }
    }

    #[test]
    fn floats_give_the_digits_of_long_division_or_none() {
        let hairs = ["0", "1e-30", "-1e-30", "1e-9", "-1e-9", "1/7", "-1e-5/3"];
        let (mut answered, mut asked) = (0, 0);
        for above in [1, 5, 9999, 99995, 10005, 12345, 261721, 999999999, 1234567895, -4110] {
            for (exponent, hair) in (-14..6).flat_map(|e| hairs.map(|hair| (e, hair))) {
                let round: Fraction = format!("{above}e{exponent}").parse().unwrap();
                let number = round + &hair.parse::<Fraction>().unwrap();
                for significant in [4, 6, 9].into_iter().filter(|_| !number.is_zero()) {
                    asked += 1;
                    if let Some(quick) = Digits::by_floats(&number, significant) {
                        assert_eq!(quick, Digits::by_division(&number, significant), "{number}");
                        answered += 1;
                    }
                }
            }
        }
        assert!(answered > asked / 5 && answered < asked, "{answered} of {asked}");
    }

    #[test]
    fn numbers_that_are_compared_show_their_order() {
        for (numbers, expected) in [
            (["300080/3", "100026.75"], ["≈100026.7", "100026.75"]),
            (["1000001/3000000", "1/3"], ["≈0.333334", "≈0.333333"]),
            (["2/3", "2/3"], ["≈0.6667", "≈0.6667"]),
            (["2/3", "-1/7"], ["≈0.6667", "≈−0.1429"]),
        ] {
            let [a, b] = numbers.map(|number| number.parse::<Fraction>().unwrap());
            let shown =
                [(&a, &b), (&b, &a)].map(|(x, y)| Notation::Decimals.write_beside(x, y).text);
            assert_eq!(shown, expected);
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
