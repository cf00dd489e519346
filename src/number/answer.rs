//! Reads a number as people type it by hand: `½`, `4½`, `4 1/2`, `− 3`, `a = 8`.
//!
//! These spellings are kept out of `str::parse`, by which readers of files tell numbers from names.

use super::fraction::Fraction;
use super::parse::{NumberError, split_sign};

const VULGAR: &str = "½1/2 ⅓1/3 ⅔2/3 ¼1/4 ¾3/4 ⅕1/5 ⅖2/5 ⅗3/5 ⅘4/5 ⅙1/6 ⅚5/6 ⅐1/7 ⅛1/8 ⅜3/8 ⅝5/8 \
    ⅞7/8 ⅑1/9 ⅒1/10 ↉0/3 ⅟1/";
pub(super) const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
pub(super) const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉";

impl Fraction {
    /// Reads what `parse` does, and also vulgar fractions and mixed numbers. A sign counts for the
    /// whole of a mixed number.
    pub(crate) fn from_typed(text: &str) -> Result<Self, NumberError> {
        match text.parse() {
            Err(NumberError::Malformed) => mixed_number(&in_ascii(text)),
            read => read,
        }
    }

    /// Reads an answer, which may begin with the name of what was asked for, as in `f = 9`.
    pub(crate) fn from_answer(text: &str) -> Result<Self, NumberError> {
        Self::from_typed(without_name(text))
    }
}

/// What follows `name =`, or all of a text that does not begin so.
pub(crate) fn without_name(text: &str) -> &str {
    match text.split_once('=') {
        Some((name, number)) if !name.trim_end().ends_with(['<', '>', '!']) => number.trim(),
        _ => text,
    }
}

/// Spells out the fractions that are one character or have small digits, and full-width forms.
fn in_ascii(text: &str) -> String {
    let (mut ascii, mut was_raised) = (String::new(), false);
    for c in text.chars() {
        let digit_in = |digits: &str| digits.chars().zip('0'..='9').find(|pair| pair.0 == c);
        let vulgar = VULGAR.split(' ').find_map(|entry| entry.strip_prefix(c));
        match (vulgar, digit_in(RAISED), digit_in(LOWERED)) {
            (Some(fraction), ..) => ascii.extend([" ", fraction, if c == '⅟' { "" } else { " " }]),
            (_, Some((_, digit)), _) => {
                ascii.extend((!was_raised).then_some(' ').into_iter().chain([digit]));
            }
            (.., Some((_, digit))) if ascii.contains(['/', '⁄', '∕']) => ascii.push(digit),
            _ if ('！'..='～').contains(&c) => ascii.push(char::from((c as u32 - 0xfee0) as u8)),
            _ => ascii.push(c),
        }
        was_raised = digit_in(RAISED).is_some();
    }
    ascii
}

fn mixed_number(text: &str) -> Result<Fraction, NumberError> {
    let (is_negative, size) = split_sign(text.trim());
    let size = size.trim_start();
    let is_whole = |text: &str| text.trim().bytes().all(|byte| byte.is_ascii_digit());
    let size = match size.split_once(char::is_whitespace) {
        _ if !size.starts_with(|c: char| c.is_ascii_digit() || c == '.') => None,
        Some((whole, part)) if part.trim_start().starts_with(|c: char| c.is_ascii_digit()) => {
            let is_fraction = part
                .split_once(['/', '⁄', '∕'])
                .is_some_and(|(above, below)| is_whole(above) && is_whole(below));
            let (whole, part) =
                (Some(whole).filter(|whole| is_whole(whole)), part.parse::<Fraction>()?);
            // `1 25/2` is more likely a slip than a mixed number.
            let whole = whole.filter(|_| is_fraction && part < Fraction::ONE);
            whole.map(str::parse::<Fraction>).transpose()?.map(|whole| whole + &part)
        }
        _ => Some(size.parse()?),
    };
    size.map(|size| if is_negative { -size } else { size }).ok_or(NumberError::Malformed)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn answers_are_read_as_they_are_written_by_hand() {
        for (text, exact) in [
            ("½", "1/2"),
            ("4½", "9/2"),
            ("4 ½", "9/2"),
            ("4 1/2", "9/2"),
            ("4\u{a0}1 / 2", "9/2"),
            ("−4½", "-9/2"),
            ("- 4 1/2", "-9/2"),
            ("-0 1/2", "-1/2"),
            ("+⅞", "7/8"),
            ("- 3", "-3"),
            ("- 1 / 2", "-1/2"),
            ("⅟16", "1/16"),
            ("3¹¹⁄₁₂", "47/12"),
            ("－１／２", "-1/2"),
            ("a=8", "8"),
            ("f = 9", "9"),
            ("= 9", "9"),
            ("val(3) = −2⅓", "-7/3"),
        ] {
            assert_eq!(
                Fraction::from_answer(text).map(|n| n.to_string()),
                Ok(exact.into()),
                "{text}"
            );
        }
    }

    #[test]
    fn every_vulgar_fraction_has_its_value() {
        let values =
            [1. / 4., 0.5, 0.75, 1. / 7., 1. / 9., 0.1, 1. / 3., 2. / 3., 0.2, 0.4, 0.6, 0.8];
        let values = values.into_iter().chain([1. / 6., 5. / 6., 0.125, 0.375, 0.625, 0.875]);
        for (sign, value) in ('¼'..='¾').chain('⅐'..='⅞').zip(values) {
            assert_eq!(Fraction::from_typed(&sign.to_string()).unwrap().to_f64(), value, "{sign}");
        }
    }

    #[test]
    fn what_could_mean_something_else_is_refused() {
        for text in [
            "4 1",
            "1 000",
            "2²",
            "1 25/2",
            "4.5 1/2",
            "4 -1/2",
            "4-1/2",
            "--1",
            "- -1",
            "½½",
            "½4",
            "1₂",
            "a >= 3",
            "a = b = 3",
            "a =",
            "4 0.5/2",
        ] {
            assert_eq!(Fraction::from_answer(text), Err(NumberError::Malformed), "{text}");
        }
        assert_eq!(Fraction::from_answer("4 1/0"), Err(NumberError::ZeroDenominator));
        assert!(Fraction::from_typed("a = 8").is_err() && "4½".parse::<Fraction>().is_err());
    }
}
