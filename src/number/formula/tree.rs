//! A formula as it is shown: its names are looked up, and its numbers are spelled.

use crate::number::fraction::Fraction;
use crate::number::notation::Written;

/// A formula as a tree, with every bracket that it needs on one line. A printer that stacks
/// fractions leaves out those that a fraction's bar makes needless.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Formula {
    Number {
        is_negative: bool,
        above: String,
        below: Option<String>,
    },
    /// A number after `≈`. If it is a whole side of an equation, `≈` takes the place of the `=`.
    Rounded {
        shown: Box<Formula>,
        exact: Box<Formula>,
        is_side: bool,
    },
    /// A letter, or a name from the game.
    Name(String),
    /// A letter with digits below it.
    Indexed(char, String),
    /// The symbol f with σ below it.
    Objective,
    /// Upright words, such as `max`.
    Word(String),
    /// A sign between two terms, or a comma.
    Infix(char),
    /// An edge's arrow, with the digits that tell it from parallel edges.
    Arrow(String),
    /// A sign with no room around it, such as `·` or a leading `−`.
    Mark(char),
    Row(Vec<Formula>),
    /// What stands between this opening bracket and its partner.
    Bracketed(char, Box<Formula>),
    Quotient(Box<Formula>, Box<Formula>),
    /// A base, and the digits of its exponent.
    Power(Box<Formula>, String),
    Root(Box<Formula>),
}

pub(super) const RELATIONS: [char; 7] = ['=', '<', '>', '≤', '≥', '≈', '≠'];

impl Formula {
    /// Joins parts into a row. A row of one part is that part.
    pub fn row(parts: impl IntoIterator<Item = Self>) -> Self {
        let mut parts = Vec::from_iter(parts);
        if parts.len() == 1 { parts.remove(0) } else { Self::Row(parts) }
    }

    /// A number that has no sign.
    pub fn numeral(digits: impl ToString) -> Self {
        Self::Number { is_negative: false, above: digits.to_string(), below: None }
    }

    pub fn lambda() -> Self {
        Self::Name("λ".into())
    }

    pub fn bracketed(self) -> Self {
        Self::Bracketed('(', self.into())
    }

    pub fn negated(self) -> Self {
        Self::Row(vec![Self::Mark('−'), self])
    }

    pub fn over(self, divisor: Self) -> Self {
        Self::Quotient(self.into(), divisor.into())
    }

    /// The formula raised to a power. An exponent of 1 is not written.
    pub fn raised_to(self, power: usize) -> Self {
        if power == 1 { self } else { Self::Power(self.into(), power.to_string()) }
    }

    pub fn infix(self, sign: char, right: Self) -> Self {
        Self::Row(vec![self, Self::Infix(sign), right])
    }

    /// The parts of a row, or else the formula itself.
    pub fn parts(&self) -> &[Self] {
        if let Self::Row(parts) = self { parts } else { std::slice::from_ref(self) }
    }

    /// Whether the formula has a sign between terms, outside all brackets.
    pub fn is_sum(&self) -> bool {
        matches!(self, Self::Row(parts) if parts.iter().any(|part| matches!(part, Self::Infix(_)) || part.is_sum()))
    }

    /// What stands inside the formula's round brackets, or else the formula itself.
    pub fn unbracketed(&self) -> &Self {
        if let Self::Bracketed('(', inner) = self { inner } else { self }
    }

    /// The fraction at this place of a row, if its brackets are only there to keep it together in
    /// a product or a division on one line.
    pub fn bracketed_operand(parts: &[Self], place: usize) -> Option<&Self> {
        let binds = |place| matches!(parts.get(place), Some(Self::Mark('·') | Self::Infix('/')));
        let Self::Bracketed('(', inner) = &parts[place] else { return None };
        let is_fraction = matches!(
            **inner,
            Self::Number { is_negative: false, below: Some(_), .. } | Self::Quotient(..)
        );
        (is_fraction && (binds(place.wrapping_sub(1)) || binds(place + 1))).then_some(inner)
    }

    /// Splits a chain before each relation, as into `a`, `= 1 + 1` and `= 2`.
    pub fn sides(&self) -> Vec<Self> {
        let sides = self.parts().chunk_by(|_, next| !next.is_relation());
        sides.map(|side| Self::row(side.iter().cloned())).collect()
    }

    pub(super) fn is_relation(&self) -> bool {
        match self {
            Self::Infix(sign) => RELATIONS.contains(sign),
            Self::Rounded { is_side, .. } => *is_side,
            _ => false,
        }
    }

    /// The same formula with no number rounded.
    pub fn exactly(&self) -> Self {
        let exactly = |part: &Self| Box::new(part.exactly());
        match self {
            Self::Rounded { exact, is_side: true, .. } => {
                Self::Row(vec![Self::Infix('='), *exact.clone()])
            }
            Self::Rounded { exact, .. } => *exact.clone(),
            Self::Row(parts) => Self::Row(parts.iter().map(Self::exactly).collect()),
            Self::Bracketed(open, inner) => Self::Bracketed(*open, exactly(inner)),
            Self::Quotient(above, below) => Self::Quotient(exactly(above), exactly(below)),
            Self::Power(base, power) => Self::Power(exactly(base), power.clone()),
            Self::Root(inner) => Self::Root(exactly(inner)),
            _ => self.clone(),
        }
    }

    fn number(spelled: &str) -> Self {
        let size = spelled.trim_start_matches(['-', '−']);
        let (above, below) = size.split_once('/').map_or((size, None), |(a, b)| (a, Some(b)));
        Self::Number {
            is_negative: size.len() < spelled.len(),
            above: above.into(),
            below: below.map(Into::into),
        }
    }
}

impl From<&Fraction> for Formula {
    fn from(number: &Fraction) -> Self {
        Self::number(&number.to_string())
    }
}

impl From<Written> for Formula {
    fn from(Written { text, whole }: Written) -> Self {
        let shown = Self::number(text.trim_start_matches('≈'));
        match whole {
            Some(whole) => Self::Rounded {
                shown: shown.into(),
                exact: Self::number(&whole).into(),
                is_side: false,
            },
            None => shown,
        }
    }
}

pub(crate) fn closing(bracket: char) -> char {
    if bracket == '{' { '}' } else { ')' }
}

/// The letter and the digits of a name such as `v12`, which print sets as v₁₂.
pub(crate) fn split_index(name: &str) -> Option<(char, &str)> {
    let (letter, digits) = (name.chars().next()?, name.get(1..)?);
    let is_index = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    (letter.is_ascii_alphabetic() && is_index).then_some((letter, digits))
}
