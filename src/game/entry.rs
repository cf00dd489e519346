//! A weight or a discount of a draft, as it was read.

use super::problem::{Problem, ProblemKind, quote};
use crate::number::Fraction;

const USUAL_SAMPLE: &str = "1/2";

/// What stands where a number should.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Entry {
    Good(Fraction),
    /// The discount λ, left open. It holds the number that stands in where one is needed.
    Open(Fraction),
    Bad(String),
}

impl Entry {
    /// Reads a weight. A bad one is kept, and comes with its problem.
    pub fn weight(text: &str) -> (Self, Option<Problem>) {
        Self::keep(text, read("weight", text))
    }

    /// Reads a probability. A bad one is kept, and comes with its problem.
    pub fn probability(text: &str) -> (Self, Option<Problem>) {
        let percent = text.trim_end().strip_suffix('%');
        let in_range = |number: Fraction| {
            let odds = if percent.is_some() { number / &100.into() } else { number };
            let cause = || format!("The probability {} is negative.", quote(text));
            let mend = "Write a number from 0 to 1, such as 1/2.";
            match odds.is_negative() {
                true => Err(Problem::new(cause(), mend).of_kind(ProblemKind::BadProbability)),
                false => Ok(odds),
            }
        };
        Self::keep(text, read("probability", percent.unwrap_or(text)).and_then(in_range))
    }

    /// Reads a discount. A bad one is kept, and comes with its problem.
    pub fn discount(text: &str) -> (Self, Option<Problem>) {
        let in_range = |discount: Fraction| {
            if (Fraction::ZERO..Fraction::ONE).contains(&discount) {
                return Ok(discount);
            }
            Err(Problem::new(
                format!("The discount {} is out of range.", quote(text)),
                "Write a number that is at least 0 and less than 1, such as 0.9.",
            )
            .of_kind(ProblemKind::BadDiscount))
        };
        Self::keep(text, read("discount", text).and_then(in_range))
    }

    /// Reads a discount of a game, which may be left open as `λ` or `lambda`. The number that
    /// stands in for it is 1/2, unless it is given as in `λ=2/3`.
    pub fn discount_or_open(text: &str) -> (Self, Option<Problem>) {
        let (symbol, sample) = text.split_once('=').unwrap_or((text, USUAL_SAMPLE));
        if !matches!(symbol.trim().to_lowercase().as_str(), "λ" | "lambda" | "\\lambda") {
            return Self::discount(text);
        }
        match Self::discount(sample) {
            (Self::Good(sample), _) => (Self::Open(sample), None),
            (_, problem) => (Self::Bad(text.into()), problem),
        }
    }

    pub fn is_open(&self) -> bool {
        matches!(self, Self::Open(_))
    }

    /// The entry as a file spells it.
    pub fn spelled(&self) -> String {
        match self {
            Self::Good(number) => number.spelled(),
            Self::Open(sample) if sample.to_string() == USUAL_SAMPLE => "λ".into(),
            Self::Open(sample) => format!("λ={}", sample.spelled()),
            Self::Bad(text) => text.clone(),
        }
    }

    pub fn number(&self) -> Option<&Fraction> {
        match self {
            Self::Good(number) | Self::Open(number) => Some(number),
            Self::Bad(_) => None,
        }
    }

    fn keep(text: &str, read: Result<Fraction, Problem>) -> (Self, Option<Problem>) {
        match read {
            Ok(number) => (Self::Good(number), None),
            Err(problem) => (Self::Bad(text.into()), Some(problem)),
        }
    }
}

fn read(what: &str, text: &str) -> Result<Fraction, Problem> {
    Fraction::from_typed(text).map_err(|error| {
        let cause = match text.trim() {
            "" => format!("The {what} is missing."),
            _ => format!("The {what} {} {error}.", quote(text)),
        };
        Problem::new(cause, error.mend()).of_kind(ProblemKind::BadNumber)
    })
}
