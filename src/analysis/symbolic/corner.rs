//! The ranges of λ on which a basis is a corner.

use crate::number::{Algebraic, Fraction, Polynomial, RationalFunction};

/// An interval within [0, 1). It may be one point.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct CornerRange {
    pub low: RangeEnd,
    pub high: RangeEnd,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct RangeEnd {
    pub at: Algebraic,
    pub is_included: bool,
}

impl CornerRange {
    /// The ranges, in order, on which no offset is negative and the determinant is not 0.
    pub(super) fn all(offsets: &[RationalFunction], determinant: &Polynomial) -> Vec<Self> {
        let offsets: Vec<_> = offsets.iter().filter(|offset| !offset.is_zero()).collect();
        // The offsets' poles are roots of the determinant, so between these points no sign changes.
        let polynomials = offsets.iter().map(|offset| &offset.numerator).chain([determinant]);
        let mut points: Vec<_> =
            polynomials.flat_map(|p| p.square_free().roots_within_unit()).collect();
        points.extend([Fraction::ZERO, Fraction::ONE].map(Algebraic::from));
        points.sort_by(Algebraic::compare);
        points.dedup_by(|a, b| a.compare(b).is_eq());

        let end = |at: &Algebraic, is_included| RangeEnd {
            at: at.clone().simplified().in_decimals(&Fraction::ZERO, &Fraction::ONE),
            is_included,
        };
        let (mut ranges, mut open) = (Vec::new(), None);
        for (point, next) in points.iter().zip(&points[1..]) {
            let beyond = point.short_of(next);
            let mut violated = offsets.iter().filter(|o| o.sign_at(&beyond).is_lt()).peekable();
            let holds_beyond = violated.peek().is_none();
            let holds_here = violated.all(|offset| point.is_root_of(&offset.numerator))
                && !point.is_root_of(determinant);
            if holds_here && open.is_none() {
                open = Some(end(point, true));
            }
            if !(holds_here && holds_beyond) {
                ranges.extend(open.take().map(|low| Self { low, high: end(point, holds_here) }));
                open = holds_beyond.then(|| end(point, false));
            }
        }
        ranges.extend(open.map(|low| Self { low, high: end(&Fraction::ONE.into(), false) }));
        ranges
    }

    pub fn contains(&self, lambda: &Fraction) -> bool {
        let admits = |end: &RangeEnd, side| match end.at.compare_fraction(lambda) {
            std::cmp::Ordering::Equal => end.is_included,
            order => order == side,
        };
        admits(&self.low, std::cmp::Ordering::Less)
            && admits(&self.high, std::cmp::Ordering::Greater)
    }
}
