//! Counts roots by Sturm's theorem. Roots are found by another method, so this can judge that one.

use dashu_int::IBig;
use dashu_int::ops::Abs;

use super::algebraic::Algebraic;
use super::polynomial::Polynomial;
use crate::number::fraction::Fraction;

/// A polynomial, its derivative, and then each negated remainder of the two before.
pub(crate) struct SturmChain(Vec<Polynomial>);

impl SturmChain {
    /// The chain of a polynomial, which must have no repeated root, and not be 0.
    pub fn new(polynomial: &Polynomial) -> Self {
        let (mut chain, mut next) = (vec![polynomial.clone()], polynomial.derivative());
        while !next.is_zero() {
            let rest = remainder(&chain[chain.len() - 1], &next);
            chain.push(std::mem::replace(&mut next, -&rest.primitive()));
        }
        Self(chain)
    }

    /// The number of roots above `low`, up to and including `high`.
    pub fn roots_in(&self, low: &Fraction, high: &Fraction) -> usize {
        self.changes(low) - self.changes(high)
    }

    /// The number of roots strictly between a number and a greater one.
    pub fn roots_between(&self, low: &Algebraic, high: &Algebraic) -> usize {
        let ((above_low, _), (above_high, is_root)) = (self.just_above(low), self.just_above(high));
        above_low - above_high - usize::from(is_root)
    }

    /// The changes of sign just above a number, and whether it is a root.
    fn just_above(&self, number: &Algebraic) -> (usize, bool) {
        let (mut number, mut known) = (number.clone(), None);
        loop {
            let (below, above) = (self.changes(number.low()), self.changes(number.high()));
            if below == above && number.fraction().is_none() {
                return (above, false);
            }
            let is_root = *known.get_or_insert_with(|| number.is_root_of(&self.0[0]));
            if below - above <= usize::from(is_root) {
                return (above, is_root);
            }
            number.bisect();
        }
    }

    /// The changes of sign along the chain. They fall by one at each root, and nowhere else.
    fn changes(&self, x: &Fraction) -> usize {
        let signs: Vec<_> = self.0.iter().map(|p| p.sign_at(x)).filter(|s| s.is_ne()).collect();
        signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
    }
}

/// A positive multiple of the remainder of a division, which keeps it in integers.
fn remainder(dividend: &Polynomial, divisor: &Polynomial) -> Polynomial {
    let (size, sign) = (divisor.leading().abs(), divisor.leading().signum());
    let mut rest = dividend.clone();
    while !rest.is_zero() && rest.degree() >= divisor.degree() {
        let zeros = std::iter::repeat_n(IBig::ZERO, rest.degree() - divisor.degree());
        let term = Polynomial::new(zeros.chain([rest.leading() * &sign]));
        rest = &rest.times(&size) - &(divisor * &term);
    }
    rest
}
