use std::cmp::Ordering;

use proptest::prelude::*;

use super::*;
use crate::number::Fraction;
use crate::testing::{number, seeded};

fn function(above: &[i64], below: &[i64]) -> RationalFunction {
    RationalFunction::new(&Polynomial::of(above), &Polynomial::of(below))
}

fn product(factors: &[Polynomial]) -> Polynomial {
    factors.iter().fold(Polynomial::of(&[1]), |product, factor| &product * factor)
}

fn small_polynomial() -> impl Strategy<Value = Polynomial> {
    let any = prop::collection::vec(-4..=4i64, 1..5).prop_map(|terms| Polynomial::of(&terms));
    any.prop_filter("not 0", |polynomial| !polynomial.is_zero())
}

#[test]
fn functions_are_set_as_a_paper_would() {
    for (above, below, text) in [
        (&[0][..], &[5][..], "0"),
        (&[-3], &[6], "−1/2"),
        (&[-1], &[-1, 1], "1/(1 − λ)"),
        (&[0, 1, 1], &[1, 0, -1], "λ/(1 − λ)"),
        (&[0, 1, -1], &[1, -1], "λ"),
        (&[-1, 2], &[1], "2λ − 1"),
        (&[-1, -2], &[1], "−1 − 2λ"),
        (&[-1, 1], &[1], "λ − 1"),
        (&[-1, -2], &[1, 0, -1], "−(1 + 2λ)/(1 − λ²)"),
        (&[0, 2, 1], &[1, 0, -1], "λ(2 + λ)/(1 − λ²)"),
        (&[1], &[2, -2], "1/(2(1 − λ))"),
        (&[1], &[0, 2], "1/(2λ)"),
        (&[1], &[0, 0, 1], "1/λ²"),
        (&[1], &[1, -2, 1], "1/(1 − λ)²"),
        (&[1], &[3, -4, 1], "1/((1 − λ)(3 − λ))"),
        (&[1], &[0, 1, -1], "1/(λ(1 − λ))"),
        (&[3, 3], &[2], "3(1 + λ)/2"),
        (&[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1], &[1, 1], "λ¹²/(1 + λ)"),
    ] {
        assert_eq!(function(above, below).to_string(), text);
    }
    let tex = function(&[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -2], &[1, 0, -1]).to_tex();
    assert_eq!(tex, r"-\frac{2\lambda^{10}}{1 - \lambda^{2}}");
}

#[test]
fn roots_get_their_simplest_names() {
    // Each polynomial is hidden among factors that have no root between 0 and 1.
    let others = product(&[&[3, 1][..], &[-7, 0, 1], &[1, 1, 1]].map(Polynomial::of));
    for (terms, names) in [
        (&[-1, 3][..], &["1/3"][..]),
        (&[2, -9, 9], &["1/3", "2/3"]),
        (&[1, -4, 2], &["1 − √2/2"]),
        (&[-1, 0, 2], &["√2/2"]),
        (&[-1, 1, 1], &["(√5 − 1)/2"]),
        (&[1, -2, -1], &["√2 − 1"]),
        (&[1, -8, 8], &["1/2 − √2/4", "1/2 + √2/4"]),
        (&[-8, 0, 9], &["2√2/3"]),
        (&[1, -1, 0, -1], &["λ³ + λ − 1"]),
    ] {
        let roots = (&Polynomial::of(terms) * &others).roots_within_unit();
        let name =
            |root: Algebraic| root.closed_form().unwrap_or(root.polynomial().formula()).to_string();
        let found: Vec<_> = roots.into_iter().map(Algebraic::simplified).map(name).collect();
        assert_eq!(found, names);
    }
}

#[test]
fn roots_that_are_1e_30_apart_are_told_apart() {
    let near = |square: &str| {
        let squared = &RationalFunction::lambda() * &RationalFunction::lambda();
        (&squared - &(&number(square)).into()).numerator
    };
    let (first, second) = (near("0.5"), near("0.500000000000000000000000000001"));
    let roots = (&first * &second).roots_within_unit();
    assert_eq!(roots.len(), 2);
    let alone = &first.roots_within_unit()[0];
    assert_eq!(alone.compare(&roots[0]), Ordering::Equal);
    assert_eq!(alone.compare(&roots[1]), Ordering::Less);
    assert_eq!(roots[0].clone().simplified().closed_form().unwrap().to_string(), "√2/2");
    assert_eq!(roots[0].rounded(32), number("0.70710678118654752440084436210485"));
    assert_eq!(SturmChain::new(&second).roots_between(alone, &Fraction::ONE.into()), 1);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn arithmetic_agrees_with_that_of_fractions(parts in [(); 4].map(|()| small_polynomial())) {
        let [f, g] = [0, 2].map(|at| RationalFunction::new(&parts[at], &parts[at + 1]));
        let x = number("7/101");
        let (a, b) = (f.at(&x).unwrap(), g.at(&x).unwrap());
        let results = [&f + &g, &f - &g, &f * &g, &f / &g].map(|h| h.at(&x).unwrap());
        prop_assert_eq!(results, [&a + &b, &a - &b, &a * &b, &a / &b]);
        // Lowest terms are unique, so a detour ends at the same coefficients.
        prop_assert_eq!(&(&(&(&f * &g) + &g) / &g) - &RationalFunction::whole(1), f.clone());
        let json = serde_json::to_string(&f).unwrap();
        prop_assert_eq!(serde_json::from_str::<RationalFunction>(&json).unwrap(), f);
    }

    #[test]
    fn the_roots_that_were_put_in_are_found(twelfths in prop::collection::vec(-2..=14i64, 0..8)) {
        let factors: Vec<_> = twelfths.iter().map(|&k| Polynomial::of(&[-k, 12])).collect();
        let all = &product(&factors) * &Polynomial::of(&[1, -1, 1]);
        let times = |k: i64| twelfths.iter().filter(|&&other| other == k).count();
        for (part, is_odd) in [(all.square_free(), false), (all.odd_part(), true)] {
            let kept = (1..12).filter(|&k| if is_odd { times(k) % 2 == 1 } else { times(k) > 0 });
            let expected: Vec<_> = kept.map(|k| Algebraic::from(Fraction::new(k, 12))).collect();
            let found = part.roots_within_unit().into_iter().map(Algebraic::simplified);
            prop_assert_eq!(&found.collect::<Vec<_>>(), &expected);
        }
    }

    #[test]
    fn sturm_counts_what_descartes_finds(parts in prop::collection::vec(small_polynomial(), 1..5)) {
        let polynomial = product(&parts).square_free();
        let (chain, roots) = (SturmChain::new(&polynomial), polynomial.roots_within_unit());
        let (zero, one) = (Fraction::ZERO.into(), Fraction::ONE.into());
        prop_assert_eq!(chain.roots_between(&zero, &one), roots.len());
        for (before, root) in roots.iter().enumerate() {
            prop_assert_eq!(chain.roots_between(&zero, root), before);
            prop_assert_eq!(chain.roots_between(root, &one), roots.len() - before - 1);
            prop_assert!(root.clone().simplified().compare(root).is_eq());
        }
    }
}
