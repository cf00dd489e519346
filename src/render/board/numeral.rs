//! Numbers, functions of λ and names as the board spells them.

use crate::number::{Fraction, Notation};

/// On a crowded board, a fraction with more digits than this gives way to a decimal.
const CROWDED_DIGITS: usize = 4;

/// A number or a function of λ, in the two forms that it can take on the board.
#[derive(Clone, Debug)]
pub(super) struct Numeral {
    /// The form on one line.
    pub text: String,
    /// The form with a horizontal bar, if it is a fraction.
    pub stacked: Option<Stacked>,
}

#[derive(Clone, Debug)]
pub(super) struct Stacked {
    pub is_negative: bool,
    pub above: String,
    pub below: String,
}

impl From<String> for Numeral {
    /// Takes a number as a `Notation` has spelled it. Any other text stays on one line.
    fn from(text: String) -> Self {
        let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|b| b.is_ascii_digit());
        let size = text.trim_start_matches('−');
        let parts = size.split_once('/').filter(|(a, b)| is_digits(a) && is_digits(b));
        let stacked = parts.map(|(above, below)| Stacked {
            is_negative: size.len() < text.len(),
            above: above.into(),
            below: below.into(),
        });
        Self { text, stacked }
    }
}

/// How one board writes its numbers.
#[derive(Clone, Copy, Debug)]
pub(super) struct BoardNotation {
    pub notation: Notation,
    pub is_crowded: bool,
}

impl BoardNotation {
    /// Spells a number. A reader who has asked for whole fractions gets them on a crowded board
    /// too.
    pub fn text(self, number: &Fraction) -> String {
        let text = self.notation.text(number);
        let is_long =
            text.contains('/') && text.bytes().filter(u8::is_ascii_digit).count() > CROWDED_DIGITS;
        if is_long && self.is_crowded && self.notation != Notation::WholeFractions {
            return Notation::Decimals.text(number);
        }
        text
    }

    pub fn numeral(self, number: &Fraction) -> Numeral {
        self.text(number).into()
    }
}

/// A name that is one letter and a number has the number as a subscript: v₁₂ for `v12`.
pub(super) fn with_subscript(name: &str) -> String {
    let mut chars = name.chars();
    let lowered = |digit: char| char::from_u32('₀' as u32 + digit.to_digit(10)?);
    let letter = chars.next().filter(|first| first.is_alphabetic());
    let set: Option<String> = [letter].into_iter().chain(chars.map(lowered)).collect();
    set.unwrap_or_else(|| name.into())
}
