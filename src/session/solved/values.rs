//! What the vertices of a solved game come to, as the worker sends it.

use serde::de::IntoDeserializer;
use serde::de::value::Error;
use serde::{Deserialize, Serialize};

use crate::game::Player;
use crate::number::Fraction;

/// The values of a solved game, with one item for each vertex.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(in crate::session) enum SolvedValues {
    Exact(Vec<SentFraction>),
    /// The bits of each float. Reading a decimal from JSON could miss the last bit, which the
    /// bound on the error does not allow for.
    Floats(Vec<u64>),
    Means(Vec<SentFraction>),
    Winners(Vec<Player>),
}

/// What sort of values an answer has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AnswerKind {
    Values,
    Floats,
    Means,
    Winners,
}

/// A fraction that is parsed only when it is shown. To parse all the values of a large game on
/// their arrival would hold up the page.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct SentFraction(Box<str>);

impl SolvedValues {
    pub fn floats(values: &[f64]) -> Self {
        Self::Floats(values.iter().map(|value| value.to_bits()).collect())
    }

    pub fn kind(&self) -> AnswerKind {
        match self {
            Self::Exact(_) => AnswerKind::Values,
            Self::Floats(_) => AnswerKind::Floats,
            Self::Means(_) => AnswerKind::Means,
            Self::Winners(_) => AnswerKind::Winners,
        }
    }
}

impl SentFraction {
    pub fn get(&self) -> Fraction {
        let read: Result<_, Error> = Fraction::deserialize((*self.0).into_deserializer());
        read.expect("it was written from a number")
    }
}

impl From<u64> for SentFraction {
    fn from(integer: u64) -> Self {
        Self(integer.to_string().into())
    }
}

pub(super) fn sent<'n>(numbers: impl IntoIterator<Item = &'n Fraction>) -> Vec<SentFraction> {
    numbers.into_iter().map(|number| SentFraction(number.to_string().into())).collect()
}
