//! Prints a formula on one line of plain text.

use std::fmt;

use super::tree::{Formula, closing};
use crate::number::answer::{LOWERED, RAISED};

impl Formula {
    /// The formula as text, with `minus` as the sign of a negative number. A terminal has a hyphen
    /// there, so that the text reads back.
    pub fn text(&self, minus: char) -> String {
        let mut text = String::new();
        self.write_text(&mut text, minus);
        text.truncate(text.trim_end_matches(' ').len());
        text
    }

    /// How many characters the formula takes on one line.
    pub fn width(&self) -> usize {
        self.text('−').chars().count()
    }

    fn write_text(&self, text: &mut String, minus: char) {
        if self.has_room_before() && !text.is_empty() {
            text.push(' ');
        }
        match self {
            Self::Number { is_negative, above, below } => {
                text.extend(is_negative.then_some(minus));
                text.extend(above.chars().map(|c| if c == '−' { minus } else { c }));
                text.extend(below.iter().flat_map(|below| ["/", below]));
            }
            Self::Rounded { shown, .. } => {
                text.push('≈');
                shown.write_text(text, minus);
            }
            Self::Name(words) | Self::Word(words) => text.push_str(words),
            Self::Indexed(letter, index) => {
                text.extend([*letter].into_iter().chain(small(index, LOWERED)));
            }
            Self::Objective => text.push('f'),
            Self::Infix(sign) => text.extend([*sign, ' ']),
            Self::Arrow(rank) => {
                text.extend(['→'].into_iter().chain(small(rank, LOWERED)).chain([' ']));
            }
            Self::Mark(sign) => text.push(*sign),
            Self::Row(parts) => parts.iter().for_each(|part| part.write_text(text, minus)),
            Self::Bracketed(open, inner) => {
                text.push(*open);
                inner.write_text(text, minus);
                text.push(closing(*open));
            }
            Self::Quotient(above, below) => {
                above.write_text(text, minus);
                text.push('/');
                below.write_text(text, minus);
            }
            Self::Power(base, power) => {
                base.write_text(text, minus);
                text.extend(small(power, RAISED));
            }
            Self::Root(inner) => {
                text.push('√');
                inner.write_text(text, minus);
            }
        }
    }

    pub fn has_room_before(&self) -> bool {
        self.has_room_after() && *self != Self::Infix(',') || self.is_relation()
    }

    pub fn has_room_after(&self) -> bool {
        matches!(self, Self::Infix(_) | Self::Arrow(_))
    }
}

impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text('−'))
    }
}

/// Digits as they are written above or below the line.
fn small(digits: &str, forms: &'static str) -> impl Iterator<Item = char> {
    digits.chars().filter_map(|digit| forms.chars().nth(digit.to_digit(10)? as usize))
}
