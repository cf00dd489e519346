//! Writes functions of λ as a paper would: 1/(1 − λ), λ(2 + λ)/(1 − λ²).

use std::fmt;

use dashu_int::IBig;
use dashu_int::ops::Abs;

use super::function::RationalFunction;
use super::polynomial::Polynomial;
use crate::number::formula::Formula;

/// The text of a function, as it stands over and under a fraction's bar.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Quotient {
    /// Whether a minus stands before the whole.
    pub is_negative: bool,
    pub above: String,
    pub below: Option<String>,
}

/// A polynomial as an integer times some powers.
struct Factored {
    content: IBig,
    powers: Vec<(Polynomial, usize)>,
}

impl RationalFunction {
    /// The function for TeX's mathematics mode, with `\frac`.
    pub fn to_tex(&self) -> String {
        self.formula().tex(&str::to_owned)
    }

    pub(crate) fn formula(&self) -> Formula {
        let (is_negative, above, below) = self.over_and_under();
        let Some(below) = below else { return above };
        let above = if above.is_sum() { above.bracketed() } else { above };
        // 1/2λ could be read in two ways, so all but a number or one power has brackets.
        let below = if below.parts().len() == 1 { below } else { below.bracketed() };
        if is_negative { above.over(below).negated() } else { above.over(below) }
    }

    pub(crate) fn quotient(&self) -> Quotient {
        let (is_negative, above, below) = self.over_and_under();
        Quotient {
            is_negative,
            above: above.to_string(),
            below: below.map(|below| below.to_string()),
        }
    }

    /// Whether the function needs brackets to be a factor.
    pub(crate) fn is_compound(&self) -> bool {
        let (_, above, below) = self.over_and_under();
        below.is_some() || above.parts()[0] == Formula::Mark('−') || above.is_sum()
    }

    /// Whether a minus stands before the fraction's bar, and what stands over and under it.
    fn over_and_under(&self) -> (bool, Formula, Option<Formula>) {
        let is_whole = self.denominator == Polynomial::of(&[1]);
        let below = (!is_whole).then(|| Factored::new(&self.denominator).formula());
        let is_negative =
            !self.is_zero() && self.numerator.terms().iter().all(|c| *c <= IBig::ZERO);
        if is_negative && is_whole {
            return (false, series(&self.numerator), below);
        }
        let above = if is_negative { -&self.numerator } else { self.numerator.clone() };
        let (factored, expanded) = (Factored::new(&above).formula(), series(&above));
        let brackets = if is_whole { 0 } else { 2 };
        let is_shorter = factored.width() <= expanded.width() + brackets;
        (is_negative, if is_shorter { factored } else { expanded }, below)
    }
}

impl fmt::Display for RationalFunction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.formula().fmt(f)
    }
}

impl fmt::Debug for RationalFunction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Factored {
    /// Takes out the factors that plays give rise to: λ for each step, and 1 − λᵏ for a cycle.
    fn new(polynomial: &Polynomial) -> Self {
        if polynomial.is_zero() {
            return Self { content: IBig::ZERO, powers: Vec::new() };
        }
        let (mut content, mut rest) = (polynomial.content(), polynomial.primitive());
        let mut powers = Vec::new();
        let laps = (1..=rest.degree()).rev().map(Polynomial::lap);
        for factor in laps.chain([Polynomial::of(&[0, 1])]) {
            let mut power = 0;
            while let Some(quotient) = rest.divided_by(&factor) {
                (rest, power) = (quotient, power + 1);
            }
            powers.extend((power > 0).then_some((factor, power)));
        }
        powers.reverse();
        if rest.terms().iter().all(|c| *c <= IBig::ZERO) {
            (content, rest) = (-content, -&rest);
        }
        powers.extend((rest.degree() > 0).then_some((rest, 1)));
        Self { content, powers }
    }

    fn formula(&self) -> Formula {
        let size = (&self.content).abs();
        if let [(only, 1)] = &self.powers[..] {
            if size.is_one() {
                return series(&only.times(&self.content));
            }
        }
        let sign = (self.content < IBig::ZERO).then_some(Formula::Mark('−'));
        let size = (!size.is_one() || self.powers.is_empty()).then(|| Formula::numeral(size));
        let powers = self.powers.iter().map(|(factor, power)| match series(factor) {
            sum if sum.is_sum() => sum.bracketed().raised_to(*power),
            term => term.raised_to(*power),
        });
        Formula::row(sign.into_iter().chain(size).chain(powers))
    }
}

impl Polynomial {
    /// The polynomial by falling powers, as an equation has them.
    pub fn formula(&self) -> Formula {
        sum_of_terms(self, true)
    }
}

/// A polynomial by rising powers, as a play pays them. The exception is a pair such as 2λ − 1,
/// which is not written −1 + 2λ.
fn series(polynomial: &Polynomial) -> Formula {
    let is_pair = polynomial.terms().iter().filter(|c| !c.is_zero()).count() == 2;
    let falls = is_pair && polynomial.first_sign().is_lt() && *polynomial.leading() > IBig::ZERO;
    sum_of_terms(polynomial, falls)
}

fn sum_of_terms(polynomial: &Polynomial, falls: bool) -> Formula {
    let mut terms: Vec<_> =
        polynomial.terms().iter().enumerate().filter(|t| !t.1.is_zero()).collect();
    if falls {
        terms.reverse();
    }
    let mut parts = Vec::new();
    for (power, coefficient) in terms {
        parts.extend(match (parts.is_empty(), *coefficient < IBig::ZERO) {
            (true, true) => Some(Formula::Mark('−')),
            (true, false) => None,
            (false, true) => Some(Formula::Infix('−')),
            (false, false) => Some(Formula::Infix('+')),
        });
        let size = coefficient.abs();
        parts.extend((power == 0 || !size.is_one()).then(|| Formula::numeral(size)));
        parts.extend((power > 0).then(|| Formula::lambda().raised_to(power)));
    }
    if parts.is_empty() { Formula::numeral(0) } else { Formula::row(parts) }
}
