//! Formulas as they are written down, before anything is collected.

use std::cmp::Ordering;

use super::linear::{LinearForm, Unknown};
use crate::number::Fraction;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sign {
    Plus,
    Minus,
}

/// A formula that is linear in its unknowns.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Expression {
    Number(Fraction),
    Unknown(Unknown),
    Sum(Vec<(Sign, Expression)>),
    Product(Fraction, Box<Expression>),
    Quotient(Box<Expression>, Fraction),
}

/// A chain such as `b = 0 + 1/2·a = 1`. Each later side has its relation to the one before.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Equation {
    pub first: Expression,
    pub rest: Vec<(Ordering, Expression)>,
}

impl Expression {
    /// The sum of some terms. An empty sum is 0, and the sum of one added term is that term.
    pub fn sum(terms: impl IntoIterator<Item = (Sign, Self)>) -> Self {
        let mut terms: Vec<_> = terms.into_iter().collect();
        match terms[..] {
            [] => Self::Number(Fraction::ZERO),
            [(Sign::Plus, _)] => terms.remove(0).1,
            _ => Self::Sum(terms),
        }
    }

    pub fn total(terms: impl IntoIterator<Item = Self>) -> Self {
        Self::sum(terms.into_iter().map(|term| (Sign::Plus, term)))
    }

    pub fn minus(self, other: Self) -> Self {
        Self::Sum(vec![(Sign::Plus, self), (Sign::Minus, other)])
    }

    /// Appends a term, without adding brackets.
    pub fn followed_by(self, sign: Sign, term: Self) -> Self {
        let mut terms = match self {
            Self::Sum(terms) => terms,
            other => vec![(Sign::Plus, other)],
        };
        terms.push((sign, term));
        Self::Sum(terms)
    }

    /// Multiplies the formula by a factor. A factor of 1 is not written.
    pub fn times(self, factor: &Fraction) -> Self {
        if *factor == Fraction::ONE { self } else { Self::Product(factor.clone(), self.into()) }
    }

    pub fn over(self, divisor: &Fraction) -> Self {
        Self::Quotient(self.into(), divisor.clone())
    }

    /// Substitutes whatever `known` gives for the formula's unknowns.
    pub fn with(&self, known: &dyn Fn(Unknown) -> Option<Self>) -> Self {
        match self {
            Self::Number(_) => self.clone(),
            Self::Unknown(unknown) => known(*unknown).unwrap_or_else(|| self.clone()),
            Self::Sum(terms) => {
                Self::Sum(terms.iter().map(|(sign, term)| (*sign, term.with(known))).collect())
            }
            Self::Product(factor, inner) => Self::Product(factor.clone(), inner.with(known).into()),
            Self::Quotient(inner, divisor) => inner.with(known).over(divisor),
        }
    }

    /// Substitutes a linear function for each vertex's value.
    pub fn with_values(&self, values: &[LinearForm]) -> Self {
        self.with(&|unknown| match unknown {
            Unknown::Value(vertex) => Some((&values[vertex]).into()),
            _ => None,
        })
    }

    /// Multiplies out, and collects like terms.
    pub fn collected(&self) -> LinearForm {
        let mut form = LinearForm::default();
        self.add_to(&mut form, &Fraction::ONE);
        form
    }

    fn add_to(&self, form: &mut LinearForm, scale: &Fraction) {
        match self {
            Self::Number(number) => form.constant.add_product(scale, number),
            Self::Unknown(unknown) => form.add_term(scale, *unknown),
            Self::Sum(terms) => {
                let negated = -scale.clone();
                for (sign, term) in terms {
                    term.add_to(form, if *sign == Sign::Plus { scale } else { &negated });
                }
            }
            Self::Product(factor, inner) => inner.add_to(form, &(scale * factor)),
            Self::Quotient(inner, divisor) => inner.add_to(form, &(scale / divisor)),
        }
    }
}

impl From<Unknown> for Expression {
    fn from(unknown: Unknown) -> Self {
        Self::Unknown(unknown)
    }
}

impl From<&Fraction> for Expression {
    fn from(number: &Fraction) -> Self {
        Self::Number(number.clone())
    }
}

/// Writes a linear function out term by term, such as `1 − 1/2·a + b`.
impl From<&LinearForm> for Expression {
    fn from(form: &LinearForm) -> Self {
        let constant = (!form.constant.is_zero()).then(|| (Sign::Plus, (&form.constant).into()));
        let term = |(unknown, factor): (Unknown, &Fraction)| {
            let sign = if factor.is_negative() { Sign::Minus } else { Sign::Plus };
            (sign, Self::from(unknown).times(&factor.abs()))
        };
        Self::sum(constant.into_iter().chain(form.terms().map(term)))
    }
}

impl Equation {
    /// The start of a chain.
    pub fn of(first: impl Into<Expression>) -> Self {
        Self { first: first.into(), rest: Vec::new() }
    }

    /// Appends a side to the chain, unless it would only repeat the last side.
    pub fn equals(mut self, side: impl Into<Expression>) -> Self {
        let side = side.into();
        if *self.last() != side {
            self.rest.push((Ordering::Equal, side));
        }
        self
    }

    pub fn related(mut self, relation: Ordering, side: impl Into<Expression>) -> Self {
        self.rest.push((relation, side.into()));
        self
    }

    /// Appends two sides: the last side with these values substituted, and what that comes to.
    pub fn worked_out(self, values: &[LinearForm]) -> Self {
        let filled = self.last().with_values(values);
        self.equals(filled).tidied()
    }

    /// Appends a side: the last side with like terms collected.
    pub fn tidied(self) -> Self {
        let result = self.result();
        self.equals(&result)
    }

    pub fn last(&self) -> &Expression {
        self.rest.last().map_or(&self.first, |(_, side)| side)
    }

    pub fn result(&self) -> LinearForm {
        self.last().collected()
    }
}
