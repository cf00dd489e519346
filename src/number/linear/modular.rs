//! Gaussian elimination modulo a prime, in machine words.

/// Each prime has one bit more than this constant.
pub(super) const PRIME_BITS: usize = 25;
/// How many products of two residues can be added up in a `u64` before the sum must be reduced.
const UNREDUCED: usize = 2048;

/// The primes to work modulo, from the largest down.
pub(super) fn primes() -> impl Iterator<Item = u32> {
    let is_prime = |&n: &u32| (3..).step_by(2).take_while(|d| d * d <= n).all(|d| n % d != 0);
    const LARGEST: u32 = (2 << PRIME_BITS) - 5;
    std::iter::once(LARGEST)
        .chain((1 << PRIME_BITS..=LARGEST - 2).rev().step_by(2).filter(is_prime))
}

/// A matrix as a lower triangle times an upper one, with its rows in some order.
#[derive(Debug)]
pub(super) struct Factors {
    pub prime: u32,
    /// Each row holds the lower triangle left of the diagonal, the inverse of the pivot on the
    /// diagonal, and the upper triangle right of it.
    rows: Vec<Vec<u32>>,
    /// Where each row came from.
    order: Vec<usize>,
}

impl Factors {
    /// Factors a matrix. If it is singular modulo this prime, the error is the first column that
    /// depends on earlier ones.
    pub fn new(mut open: Vec<Vec<u64>>, prime: u32) -> Result<Self, usize> {
        let (n, p) = (open.len(), u64::from(prime));
        let (mut rows, mut order) = (Vec::with_capacity(n), Vec::from_iter(0..n));
        for column in 0..n {
            let found = (column..n).find(|&row| open[row][column] % p != 0).ok_or(column)?;
            open.swap(column, found);
            order.swap(column, found);
            let mut pivot: Vec<_> =
                std::mem::take(&mut open[column]).iter().map(|x| (x % p) as u32).collect();
            let inverse = power(pivot[column].into(), p - 2, p);
            pivot[column] = inverse as u32;
            for row in &mut open[column + 1..] {
                row[column] = row[column] % p * inverse % p;
                if row[column] != 0 {
                    let factor = (p - row[column]) as u32;
                    for (entry, &above) in row[column + 1..].iter_mut().zip(&pivot[column + 1..]) {
                        *entry += u64::from(factor) * u64::from(above);
                    }
                }
                if (column + 1) % UNREDUCED == 0 {
                    *row = row.iter().map(|entry| entry % p).collect();
                }
            }
            rows.push(pivot);
        }
        Ok(Self { prime, rows, order })
    }

    pub fn solve(&self, right: &[u32]) -> Vec<u32> {
        let p = u64::from(self.prime);
        let less = |from: u32, row: &[u32], known: &[u32]| {
            let dot = |(a, b): (&[u32], &[u32])| {
                a.iter().zip(b).map(|(&a, &b)| u64::from(a) * u64::from(b)).sum::<u64>() % p
            };
            let sum: u64 = row.chunks(UNREDUCED).zip(known.chunks(UNREDUCED)).map(dot).sum();
            (u64::from(from) + p - sum % p) % p
        };
        let mut x = Vec::with_capacity(right.len());
        for (row, &from) in self.rows.iter().zip(&self.order) {
            x.push(less(right[from], row, &x) as u32);
        }
        for (k, row) in self.rows.iter().enumerate().rev() {
            x[k] = (less(x[k], &row[k + 1..], &x[k + 1..]) * u64::from(row[k]) % p) as u32;
        }
        x
    }
}

fn power(base: u64, exponent: u64, p: u64) -> u64 {
    let bits = (0..u64::BITS - exponent.leading_zeros()).rev().map(|bit| exponent >> bit & 1 == 1);
    bits.fold(1, |x, is_set| x * x % p * if is_set { base } else { 1 } % p)
}
