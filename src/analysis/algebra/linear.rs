//! Linear functions, with like terms collected.

use std::collections::BTreeMap;

use crate::game::{EdgeId, VertexId};
use crate::number::Fraction;

/// A letter in a formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Unknown {
    Value(VertexId),
    Offset(EdgeId),
    Objective,
    /// The ε by which an edge is loosened to break ties.
    Loosening(EdgeId),
}

/// A constant, plus a multiple of each of some unknowns.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct LinearForm {
    pub constant: Fraction,
    /// The factor of each unknown. No factor is 0.
    factors: BTreeMap<Unknown, Fraction>,
}

impl LinearForm {
    pub fn number(constant: Fraction) -> Self {
        Self { constant, factors: BTreeMap::new() }
    }

    pub fn terms(&self) -> impl Iterator<Item = (Unknown, &Fraction)> {
        self.factors.iter().map(|(&unknown, factor)| (unknown, factor))
    }

    pub fn factor(&self, unknown: Unknown) -> Fraction {
        self.factors.get(&unknown).cloned().unwrap_or_default()
    }

    pub fn has(&self, unknown: Unknown) -> bool {
        self.factors.contains_key(&unknown)
    }

    /// A copy of the function in which the unknowns that are not kept are set to 0.
    pub fn keeping(&self, is_kept: impl Fn(Unknown) -> bool) -> Self {
        let kept = self.terms().filter(|&(unknown, _)| is_kept(unknown));
        let factors = kept.map(|(unknown, factor)| (unknown, factor.clone())).collect();
        Self { constant: self.constant.clone(), factors }
    }

    pub fn add_term(&mut self, factor: &Fraction, unknown: Unknown) {
        let sum = self.factor(unknown) + factor;
        if sum.is_zero() {
            self.factors.remove(&unknown);
        } else {
            self.factors.insert(unknown, sum);
        }
    }
}
