//! Says which number a root is: a fraction, a surd such as 1 − √2/2, or else a polynomial's root.

use dashu_int::IBig;
use dashu_int::ops::Abs;
use dashu_ratio::RBig;

use super::algebraic::Algebraic;
use super::polynomial::Polynomial;
use crate::number::formula::Formula;
use crate::number::fraction::Fraction;

impl Algebraic {
    /// The same number between 0 and 1, as a fraction if it is one, and as the root of a quadratic
    /// if it is one. Any other polynomial loses the factors that are easy to find.
    pub fn simplified(mut self) -> Self {
        if self.fraction().is_some() {
            return self;
        }
        let laps = (3..=2 * self.polynomial.degree()).map(Polynomial::lap);
        for factor in small_factors(&self.polynomial).into_iter().chain(laps) {
            let [common, rest, _] = self.polynomial.common_factor(&factor);
            let is_ours = common.sign_at(&self.low) != common.sign_at(&self.high);
            self.polynomial = if is_ours { common } else { rest };
        }
        match self.polynomial.terms() {
            [constant, slope] => ratio(-constant, slope).into(),
            _ => Self {
                polynomial: self.polynomial.times(&self.polynomial.leading().signum()),
                ..self
            },
        }
    }

    /// The number itself, if its polynomial has a degree of at most 2.
    pub fn closed_form(&self) -> Option<Formula> {
        if let Some(number) = self.fraction() {
            return Some(number.into());
        }
        let [c, b, a] = self.polynomial.terms() else { return None };
        let (outside, inside) = square_root(b * b - a * c * 4);
        let twice: IBig = a * 2;
        let (centre, reach) = (ratio(-b, &twice), ratio(outside, &twice.abs()));
        let is_above = self.compare_fraction(&centre).is_gt();
        let (factor, below) = reach.big().into_owned().into_parts();
        let factor = (!factor.is_one()).then(|| Formula::numeral(factor));
        let root = Formula::row(
            factor.into_iter().chain([Formula::Root(Formula::numeral(inside).into())]),
        );
        // The number is not negative, so one of its two terms is positive, and that comes first.
        let sum = |size: Formula, root: Formula| match (is_above, centre.is_negative()) {
            (true, true) => root.infix('−', size),
            (true, false) => size.infix('+', root),
            (false, _) => size.infix('−', root),
        };
        let divided = |above: Formula| {
            if below.is_one() { above } else { above.over(Formula::numeral(&below)) }
        };
        Some(if centre.is_zero() {
            divided(root)
        } else if !below.is_one() && *centre.big().denominator() == below {
            divided(sum(Formula::numeral(centre.big().numerator().abs()), root).bracketed())
        } else {
            sum((&centre.abs()).into(), divided(root))
        })
    }
}

/// Candidates that include all the polynomial's factors of degree 1, and then all of degree 2 that
/// have real roots.
///
/// Such a factor has one or two of the polynomial's real roots. Their sum and their product are
/// integers once multiplied by the polynomial's leading coefficient, so they can be found by
/// rounding.
fn small_factors(polynomial: &Polynomial) -> Vec<Polynomial> {
    let lead = polynomial.leading().abs();
    let width = ratio(IBig::ONE, &(&lead * polynomial.root_bound() * 8));
    let near = |mut root: Algebraic| {
        root.narrow(&width);
        root.low
    };
    let roots: Vec<_> = polynomial.real_roots().into_iter().map(near).collect();
    let whole = |number: &Fraction| (&*number.big() * &lead).round();
    let mut factors: Vec<_> = roots.iter().map(|x| vec![-whole(x), lead.clone()]).collect();
    for (count, x) in roots.iter().enumerate() {
        let pair = |y: &Fraction| vec![whole(&(x * y)), -whole(&(x + y)), lead.clone()];
        factors.extend(roots[..count].iter().map(pair));
    }
    factors.into_iter().map(Polynomial::new).collect()
}

fn ratio(above: IBig, below: &IBig) -> Fraction {
    Fraction::of(RBig::from_parts_signed(above, below.clone()))
}

/// √n as a·√b, with the small squares taken out of b.
fn square_root(mut inside: IBig) -> (IBig, IBig) {
    let mut outside = IBig::ONE;
    for factor in 2..1000u32 {
        while (&inside % IBig::from(factor * factor)).is_zero() {
            inside /= factor * factor;
            outside *= factor;
        }
    }
    (outside, inside)
}
