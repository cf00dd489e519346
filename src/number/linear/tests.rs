use proptest::prelude::*;

use super::LinearSystem;
use super::modular::primes;
use crate::number::Fraction;
use crate::testing::{number, seeded};

/// The determinant, by expansion along the first row.
fn determinant(rows: &[Vec<Fraction>]) -> Fraction {
    let Some((first, rest)) = rows.split_first() else { return Fraction::ONE };
    let minor =
        |k: usize| Vec::from_iter(rest.iter().map(|row| [&row[..k], &row[k + 1..]].concat()));
    (0..first.len()).rev().fold(Fraction::ZERO, |sum, k| &first[k] * &determinant(&minor(k)) - &sum)
}

#[test]
fn the_primes_are_prime() {
    assert!(primes().take(3).all(|p| (2..9000).all(|divisor| p % divisor != 0)));
}

#[test]
fn a_determinant_that_the_first_primes_divide_is_not_taken_for_0() {
    let product = primes().take(2).map(i64::from).product::<i64>();
    let system = LinearSystem::new(&[vec![(0, product.into())]]).unwrap();
    assert_eq!(system.solve(&[Fraction::ONE]).fractions(), [Fraction::new(1, product)]);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_system_is_solved_exactly_if_its_determinant_is_not_0(
        n in 1..=5usize,
        entries in prop::collection::vec("0|0|1|-?[0-2](/[237])?|-?[1-9]e-?[1-4]0", 30),
    ) {
        let entries: Vec<_> = entries.iter().map(|entry| number(entry)).collect();
        let (matrix, right) = (Vec::from_iter(entries.chunks(n).take(n).map(<[_]>::to_vec)), &entries[30 - n..]);
        let rows = Vec::from_iter(matrix.iter().map(|row| row.iter().cloned().enumerate().collect()));
        let system = LinearSystem::new(&rows);
        prop_assert_eq!(system.is_err(), determinant(&matrix).is_zero());
        if let Ok(system) = system {
            let x = system.solve(right).fractions();
            for (row, b) in matrix.iter().zip(right) {
                prop_assert_eq!(&row.iter().zip(&x).fold(Fraction::ZERO, |sum, (a, x)| a * x + &sum), b);
            }
        }
    }
}
