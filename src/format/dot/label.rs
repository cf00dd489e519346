//! What a drawing shows: the number in a label, and the meaning of a shape.

use std::rc::Rc;

use super::markup::shown;
use crate::number::Fraction;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum EdgeLabel {
    /// The label is this number.
    Number(Fraction),
    /// The label has this one number among words, as `a / 3` has.
    Holds(Fraction),
    /// The label is marked as a probability, as `p = 1/3` and `25%` are.
    Odds(Fraction),
    /// The label has several numbers, or one whose sign is in doubt.
    Unclear,
    Words,
}

impl EdgeLabel {
    pub fn of(label: &str) -> Self {
        if let Some(whole) = Self::whole(label) {
            return whole;
        }
        // Game Graph Gym names every edge in one word, and a large file has millions.
        if label.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_') {
            return Self::Words;
        }
        let Some(shown) = shown(label) else { return Self::Unclear };
        let mut numbers = numbers(&shown);
        Self::whole(&shown).unwrap_or_else(|| match (numbers.next(), numbers.next()) {
            (Some((_, number)), None) => Self::Holds(number),
            (Some(_), _) => Self::Unclear,
            _ => Self::Words,
        })
    }

    /// A label that has no words but the name of a probability.
    fn whole(label: &str) -> Option<Self> {
        let label = label.trim_matches(['$', ' ', '(', ')']);
        if let Some(number) = number(label) {
            return Some(if label.ends_with('%') {
                Self::Odds(number)
            } else {
                Self::Number(number)
            });
        }
        let (name, odds) = label.split_once(['=', ':'])?;
        let names = ["p", "pr", "prob", "probability"];
        names.iter().find(|known| name.trim().eq_ignore_ascii_case(known))?;
        number(odds.trim()).map(Self::Odds)
    }
}

/// The number in a vertex's label, as in `3`, `name: 3` and `v0 (3)`. If there are two numbers, one
/// may be the vertex's id.
pub(super) fn vertex_number(label: &str, id: &str) -> Option<Fraction> {
    let shown = shown(label)?;
    let tail = shown.rsplit(':').next().and_then(|tail| number(tail.trim()));
    let found: Vec<_> = numbers(&shown).collect();
    let is_id = |word: &str| id.trim_start_matches(|c: char| !c.is_ascii_digit()) == word;
    match &found[..] {
        [(_, only)] => Some(only.clone()),
        [(word, _), (_, other)] if is_id(word) => Some(other.clone()),
        [(_, other), (word, _)] if is_id(word) && tail.is_none() => Some(other.clone()),
        _ => tail,
    }
}

pub(super) fn number(word: &str) -> Option<Fraction> {
    let may_be = word.starts_with(|c: char| !c.is_alphabetic());
    may_be.then(|| word.strip_suffix('%').map_or_else(|| word.parse().ok(), percent))?
}

fn percent(digits: &str) -> Option<Fraction> {
    Some(digits.parse::<Fraction>().ok()? / &100.into())
}

/// Each number in a text, with the word that spells it.
pub(super) fn numbers(text: &str) -> impl Iterator<Item = (&str, Fraction)> {
    let words = text.split(|c: char| c.is_whitespace() || ":;=|()[]{}$".contains(c));
    words.flat_map(|word| match number(word.trim_end_matches(',')) {
        Some(whole) => vec![(word, whole)],
        None => word.split([',', '/']).filter_map(|part| Some((part, number(part)?))).collect(),
    })
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum DrawnShape {
    #[default]
    Other,
    Box,
    /// A diamond or a triangle, as chance vertices are often drawn.
    Pointed,
    Point,
    /// The vertex has no outline, and only its label is drawn.
    Missing,
}

impl DrawnShape {
    pub fn of(shape: &str) -> Self {
        match &*shape.to_ascii_lowercase() {
            "box" | "square" | "rect" | "rectangle" | "msquare" | "box3d" => Self::Box,
            "diamond" | "mdiamond" | "triangle" | "invtriangle" => Self::Pointed,
            "point" => Self::Point,
            "none" | "plain" | "plaintext" => Self::Missing,
            _ => Self::Other,
        }
    }
}

/// The attribute that some words come from. An earlier kind is preferred as the title.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum WordsFrom {
    Name,
    Label,
    SideLabel,
}

/// The words of one vertex or edge, by their [`WordsFrom`].
pub(super) type LabelWords = [Option<Rc<str>>; 3];
