//! A game solved for every discount at once.

use std::fmt;

use crate::analysis::sweep::{Piecewise, SweepPiece};
use crate::explain::sweep::breakpoint_name;
use crate::game::Game;
use crate::number::{Algebraic, Fraction};

/// The values and the optimal moves for every discount. See [`sweep`](fn@crate::sweep) for an example.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sweep {
    found: Piecewise,
    breakpoints: Vec<Breakpoint>,
    means: Option<Vec<Fraction>>,
}

impl Sweep {
    pub(super) fn new(game: &Game, found: Piecewise) -> Self {
        let breakpoint = |(place, number): (usize, &Algebraic)| Breakpoint {
            number: number.clone(),
            text: breakpoint_name(&found, place).full(),
        };
        let breakpoints = found.breakpoints.iter().enumerate().map(breakpoint).collect();
        Self { means: found.means(game), breakpoints, found }
    }

    /// The pieces from 0 to 1. Neighbours differ in the value of some vertex.
    pub fn pieces(&self) -> &[SweepPiece] {
        &self.found.pieces
    }

    /// Where each piece ends and the next begins. From the last on, the same moves stay optimal.
    pub fn breakpoints(&self) -> &[Breakpoint] {
        &self.breakpoints
    }

    /// The piece that holds a discount in [0, 1). At a breakpoint both do, and this is the later.
    pub fn piece_at(&self, lambda: &Fraction) -> Option<&SweepPiece> {
        let is_discount = (Fraction::ZERO..Fraction::ONE).contains(lambda);
        is_discount.then(|| &self.found.pieces[self.found.piece_at(lambda)])
    }

    /// Each vertex's mean payoff, to which (1 − λ) times its value tends as λ nears 1. There is
    /// none if an edge has a discount of its own.
    pub fn means(&self) -> Option<&[Fraction]> {
        self.means.as_deref()
    }
}

/// A discount at which the optimal moves change: the one root of a polynomial between two bounds.
///
/// It prints as `1/2`, as `1 − √2/2 ≈ 0.293`, or as `≈0.682, a root of λ³ + λ − 1`.
///
/// ```
/// let game: sharpedge::Game = "
///     discount λ
///     max a
///     max b
///     max c
///     a -> a 1
///     a -> b 0
///     b -> c 0
///     c -> c 2"
///     .parse()?;
/// let sweep = sharpedge::sweep(&game)?;
/// let point = &sweep.breakpoints()[0];
///
/// assert_eq!(point.to_string(), "√2/2 ≈ 0.707");
/// assert_eq!(point.to_tex().unwrap(), r"\sqrt{2}/2");
/// assert_eq!(point.polynomial(), [(-1).into(), 0.into(), 2.into()]);
/// assert!(point.low() < point.high() && point.fraction().is_none());
/// assert!((point.to_f64() - 0.5f64.sqrt()).abs() < 1e-15);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Breakpoint {
    number: Algebraic,
    text: String,
}

impl Breakpoint {
    /// The discount itself, if it is rational.
    pub fn fraction(&self) -> Option<&Fraction> {
        self.number.fraction()
    }

    /// A bound from below: the discount itself if it is rational, and else within 10⁻¹⁵ of it.
    pub fn low(&self) -> &Fraction {
        self.number.low()
    }

    /// A bound from above, as tight as [`low`](Self::low). It lies below the next breakpoint's
    /// [`low`](Self::low).
    pub fn high(&self) -> &Fraction {
        self.number.high()
    }

    /// The polynomial's integer coefficients, from the constant term up. Its degree is 1 or 2
    /// wherever possible. A polynomial of higher degree may not be the minimal one.
    pub fn polynomial(&self) -> Vec<Fraction> {
        self.number.polynomial().coefficients()
    }

    /// A float within 10⁻¹⁵ of the discount.
    pub fn to_f64(&self) -> f64 {
        self.number.middle().to_f64()
    }

    /// The discount for TeX's mathematics mode, if it is a fraction or a quadratic surd.
    pub fn to_tex(&self) -> Option<String> {
        self.number.closed_form().map(|form| form.inline_tex())
    }
}

impl fmt::Display for Breakpoint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}
