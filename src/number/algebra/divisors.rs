//! Division of polynomials, and their common factors, all in integers.

use dashu_int::ops::{DivRem, Gcd, RemEuclid};
use dashu_int::{IBig, UBig};

use super::polynomial::Polynomial;

impl Polynomial {
    /// The greatest common divisor of the coefficients, which is 1 for the polynomial 0.
    pub(super) fn content(&self) -> IBig {
        let mut found = UBig::ZERO;
        for coefficient in self.terms().iter().filter(|c| !c.is_zero()) {
            found = (&found).gcd(coefficient);
            if found.is_one() {
                break;
            }
        }
        found.max(UBig::ONE).into()
    }

    /// The polynomial with its content divided out, and its sign kept.
    pub(super) fn primitive(&self) -> Self {
        self.over(&self.content())
    }

    /// The quotient, if it has integer coefficients and nothing is left over.
    pub(super) fn divided_by(&self, divisor: &Self) -> Option<Self> {
        let mut rest = self.terms().to_vec();
        let mut quotient = vec![IBig::ZERO; rest.len().saturating_sub(divisor.degree())];
        for power in (0..quotient.len()).rev() {
            let (share, left) = (&rest[power + divisor.degree()]).div_rem(divisor.leading());
            if !left.is_zero() {
                return None;
            }
            for (term, coefficient) in rest[power..].iter_mut().zip(divisor.terms()) {
                *term -= coefficient * &share;
            }
            quotient[power] = share;
        }
        rest.iter().all(IBig::is_zero).then(|| Self::new(quotient))
    }

    /// The greatest common factor of two polynomials, which is primitive, and what is left of each
    /// without it. Neither may be 0.
    ///
    /// This is the heuristic of Char, Geddes and Gonnet. At a large power of two the polynomials
    /// are two integers, and the digits of their greatest common divisor spell a polynomial. If
    /// that divides both it is the answer, and for a large enough power it does.
    pub(super) fn common_factor(&self, other: &Self) -> [Self; 3] {
        let mut bits = self.bits().max(other.bits()) + 8;
        loop {
            let common = match self.degree().min(other.degree()) {
                0 => Self::of(&[1]),
                _ => Self::unpacked(self.packed(bits).gcd(other.packed(bits)).into(), bits),
            };
            if common.degree() == 0 {
                return [Self::of(&[1]), self.clone(), other.clone()];
            }
            let common = common.primitive();
            if let Some((own, others)) = self.divided_by(&common).zip(other.divided_by(&common)) {
                return [common, own, others];
            }
            bits *= 2;
        }
    }

    /// The polynomial's value at 2 to the power `bits`.
    fn packed(&self, bits: usize) -> IBig {
        self.terms().iter().rev().fold(IBig::ZERO, |sum, c| (sum << bits) + c)
    }

    /// The polynomial with the smallest coefficients that packs to this number.
    fn unpacked(mut number: IBig, bits: usize) -> Self {
        let (base, half) = (IBig::ONE << bits, IBig::ONE << (bits - 1));
        let mut digits = Vec::new();
        while !number.is_zero() {
            let digit = IBig::from((&number + &half).rem_euclid(&base)) - &half;
            number = (number - &digit) >> bits;
            digits.push(digit);
        }
        Self::new(digits)
    }

    /// A polynomial with the same roots, each once.
    pub fn square_free(&self) -> Self {
        if self.degree() == 0 {
            return self.clone();
        }
        let [_, once, _] = self.common_factor(&self.derivative());
        once.primitive()
    }

    /// A polynomial with only the roots at which this one changes its sign, each once. Up to a
    /// constant, this one is that times a square.
    pub fn odd_part(&self) -> Self {
        if self.degree() == 0 {
            return Self::of(&[1]);
        }
        // Each root is in `repeated` once less, so its odd part has the roots of even order.
        let [repeated, once, _] = self.common_factor(&self.derivative());
        once.primitive().divided_by(&repeated.odd_part()).expect("its roots are among these")
    }
}
