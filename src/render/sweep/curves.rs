//! The points that the curves of a sweep are drawn through.

use serde::{Deserialize, Serialize};

use crate::analysis::sweep::Piecewise;
use crate::number::{Fraction, RationalFunction};

/// The sampled curves of a sweep. Each point is worked out exactly and then rounded, as floats
/// would cancel badly near 1.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Curves {
    /// The discounts from 0 to 1 at which the curves are sampled, with one at each breakpoint.
    pub(super) discounts: Vec<f64>,
    /// For each vertex, 1 − λ times its value at each discount. That stays finite at 1.
    scaled: Vec<Vec<f64>>,
}

impl Curves {
    pub fn new(sweep: &Piecewise) -> Self {
        // The samples are closer together towards 1, where the plain values rise steeply.
        let even = (0..=64).map(|k| Fraction::new(64 * 64 - k * k, 64 * 64));
        let mut discounts: Vec<_> =
            sweep.breakpoints.iter().map(|point| point.rounded(6)).collect();
        discounts.extend(even.chain((1..48).map(|k| Fraction::new(k, 64))));
        discounts.sort();
        discounts.dedup();
        let curve = |vertex: usize| {
            let scaled: Vec<RationalFunction> =
                sweep.pieces.iter().map(|piece| piece.values()[vertex].scaled()).collect();
            let at = |x| scaled[sweep.piece_at(x)].at(x).unwrap_or_default().to_f64();
            discounts.iter().map(|x| at(x).clamp(-1e300, 1e300)).collect()
        };
        let scaled = (0..sweep.pieces[0].values().len()).map(curve).collect();
        Self { discounts: discounts.iter().map(Fraction::to_f64).collect(), scaled }
    }

    /// A vertex's curve, as pairs of λ and height. A plain one stops just short of 1.
    pub(super) fn points(&self, vertex: usize, is_scaled: bool) -> Vec<(f64, f64)> {
        let all = self.discounts.iter().copied().zip(self.scaled[vertex].iter().copied());
        match is_scaled {
            true => all.collect(),
            false => all.filter(|&(x, _)| x < 1.0).map(|(x, y)| (x, y / (1.0 - x))).collect(),
        }
    }
}
