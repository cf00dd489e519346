//! Dixon's method. The system is solved modulo a prime, that solution is lifted to a high power of
//! the prime one digit at a time, and the fractions are recovered from it.
//!
//! Elimination in fractions would do its n³ operations on long numbers. Here they are on machine
//! words, and long numbers are met only at the end.

use dashu_int::ops::{BitTest, DivRem, RemEuclid, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::modular::{Factors, PRIME_BITS, primes};
use crate::number::Fraction;

/// n independent equations in n unknowns, which can be solved for any right side.
#[derive(Debug)]
pub(crate) struct LinearSystem {
    /// Each equation times its scale, which makes its coefficients integers.
    rows: Vec<Vec<(usize, IBig)>>,
    scales: Vec<Fraction>,
    factors: Factors,
    /// A bound on the bits of the determinant.
    bits: usize,
}

/// Fractions over one positive denominator. Sums of the numerators need no long divisions.
pub(crate) struct Scaled {
    pub numerators: Vec<Fraction>,
    pub denominator: Fraction,
}

impl Scaled {
    pub fn fractions(&self) -> Vec<Fraction> {
        self.numerators.iter().map(|numerator| numerator / &self.denominator).collect()
    }
}

impl LinearSystem {
    /// Makes a system from rows of unknowns with their coefficients. The coefficients of an unknown
    /// that is listed twice add up. If the rows are dependent, the error is an unknown that they do
    /// not fix.
    pub fn new(given: &[Vec<(usize, Fraction)>]) -> Result<Self, usize> {
        let (mut rows, mut scales, mut bits) = (Vec::new(), Vec::new(), 0);
        for row in given {
            let scale = Fraction::common_denominator(row.iter().map(|term| &term.1));
            let row: Vec<_> = row.iter().map(|(x, a)| (*x, integer(&(a * &scale)))).collect();
            bits += row.iter().map(|term| (&term.1).unsigned_abs()).sum::<UBig>().bit_len();
            rows.push(row);
            scales.push(scale);
        }
        // A determinant that this many primes divide is 0.
        let mut free = 0;
        for prime in primes().take(bits / PRIME_BITS + 1) {
            let dense = |row: &Vec<(usize, IBig)>| {
                let mut dense = vec![0; rows.len()];
                for (unknown, coefficient) in row {
                    dense[*unknown] += u64::from(residue(coefficient, prime));
                }
                dense
            };
            match Factors::new(rows.iter().map(dense).collect(), prime) {
                Ok(factors) => return Ok(Self { rows, scales, factors, bits }),
                Err(column) => free = free.max(column),
            }
        }
        Err(free)
    }

    pub fn solve(&self, right: &[Fraction]) -> Scaled {
        let right: Vec<_> = right.iter().zip(&self.scales).map(|(b, scale)| b * scale).collect();
        let common = Fraction::common_denominator(&right);
        let right: Vec<_> = right.iter().map(|b| integer(&(b * &common))).collect();
        // By Cramer's rule, no numerator over the determinant has more bits than this.
        let most = self.bits + right.iter().map(UnsignedAbs::unsigned_abs).sum::<UBig>().bit_len();
        let (residues, modulus) = self.lift(right, (most + self.bits + 1).div_ceil(PRIME_BITS));

        let (mut numerators, mut denominator) = (Vec::<IBig>::new(), UBig::ONE);
        for residue in residues {
            let (numerator, more) = recover(residue * &denominator % &modulus, &modulus, most);
            if more != UBig::ONE {
                numerators = numerators.into_iter().map(|earlier| earlier * &more).collect();
                denominator *= more;
            }
            numerators.push(numerator);
        }
        Scaled {
            numerators: numerators.into_iter().map(|n| Fraction::of(n.into())).collect(),
            denominator: Fraction::of(denominator.into()) * &common,
        }
    }

    /// The solution modulo this power of the prime, and the power.
    fn lift(&self, mut rest: Vec<IBig>, power: usize) -> (Vec<UBig>, UBig) {
        let prime = self.factors.prime;
        let mut places = Vec::with_capacity(power);
        for _ in 0..power {
            let digits =
                self.factors.solve(&Vec::from_iter(rest.iter().map(|b| residue(b, prime))));
            for (rest, row) in rest.iter_mut().zip(&self.rows) {
                for (unknown, coefficient) in row {
                    *rest -= coefficient * digits[*unknown];
                }
                *rest /= prime;
            }
            places.push(digits);
        }
        let number = |unknown: usize| {
            places.iter().rev().fold(UBig::ZERO, |high, digits| high * prime + digits[unknown])
        };
        ((0..self.rows.len()).map(number).collect(), UBig::from(prime).pow(power))
    }
}

/// The fraction with this residue whose numerator has at most `most` bits, by Euclid's algorithm.
fn recover(residue: UBig, modulus: &UBig, most: usize) -> (IBig, UBig) {
    let (mut before, mut now) = ((modulus.clone(), IBig::ZERO), (residue, IBig::ONE));
    while now.0.bit_len() > most {
        let (quotient, rest) = before.0.div_rem(&now.0);
        let next = (rest, before.1 - &now.1 * quotient);
        before = std::mem::replace(&mut now, next);
    }
    let (sign, denominator) = now.1.into_parts();
    (IBig::from_parts(sign, now.0), denominator)
}

fn integer(whole: &Fraction) -> IBig {
    whole.big().numerator().clone()
}

fn residue(number: &IBig, prime: u32) -> u32 {
    u32::try_from(number.rem_euclid(IBig::from(prime))).expect("a residue is below its modulus")
}
