//! A step with λ left open, in formulas and in words.

use super::formula::{InequationRow, value_sum};
use super::prose::plain_text;
use super::{Prose, say};
use crate::analysis::symbolic::{CornerRange, NoFormulas, OpenForm, OpenStep, RangeEnd};
use crate::game::{EdgeId, Game, Player};
use crate::number::{Algebraic, Formula, Fraction, Fragment, RationalFunction};
use crate::solve::{Measure, Snapshot, Trace};

/// What is assumed for `discount λ`.
pub(crate) fn left_open(sample: &Fraction) -> String {
    format!("The discount is left open, so steps and numbers are those at λ = {sample}.")
}

impl From<&RationalFunction> for Prose {
    fn from(function: &RationalFunction) -> Self {
        function.formula().into()
    }
}

/// An edge's inequation with λ left open, such as `b ≥ 0 + λ·a`.
pub(crate) fn open_inequation(game: &Game, edge: EdgeId) -> Prose {
    let relation = if game.owner(game.source(edge)) == Player::Max { "≥" } else { "≤" };
    let [source, target] = [game.source(edge), game.target(edge)].map(Prose::value);
    say!("{} {} {} + {}·{}", source, relation, game.weight(edge), &game.open_discount(edge), target)
}

/// A row of the table of inequations with λ for the discount, and no numbers put in.
pub(crate) fn open_row(game: &Game, row: InequationRow) -> InequationRow {
    if game.is_draw(row.edge) {
        return InequationRow { here: Prose::default(), ..row };
    }
    InequationRow { inequation: open_inequation(game, row.edge), here: Prose::default(), ..row }
}

/// A linear form written out, such as `1 − (1 − λ)·a + (1 − λ)·b`.
fn linear_form(form: &OpenForm) -> Prose {
    let mut sum = if form.constant.is_zero() { Prose::default() } else { (&form.constant).into() };
    for (vertex, multiple) in &form.terms {
        let is_negative = multiple.numerator.first_sign().is_lt();
        let size = if is_negative { -multiple } else { multiple.clone() };
        let factor = match &size {
            one if *one == RationalFunction::whole(1) => Prose::default(),
            size if size.is_compound() => say!("({})·", size),
            size => say!("{}·", size),
        };
        let sign = match (sum == Prose::default(), is_negative) {
            (true, true) => "−",
            (true, false) => "",
            (false, true) => " − ",
            (false, false) => " + ",
        };
        sum = say!("{}{}{}{}", sum, sign, factor, Prose::value(*vertex));
    }
    if sum == Prose::default() { say!("0") } else { sum }
}

/// How the method measures its progress: all that stands before the last `=`, and what follows.
pub(crate) fn open_measure(
    trace: &Trace,
    at: &Snapshot,
    step: &OpenStep,
) -> (Prose, RationalFunction) {
    /// With more vertices, the objective in terms of the values would fill several lines.
    const SPELLED_OUT: usize = 6;
    if trace.options.measure() == Measure::ValueSum {
        let sum = trace
            .game
            .players_vertices()
            .fold(RationalFunction::whole(0), |sum, v| &sum + &step.values[v]);
        return (value_sum(&trace.game), sum);
    }
    let form = OpenForm::objective(&trace.game, &at.strategy);
    let terms = (at.strategy.len() <= SPELLED_OUT).then(|| linear_form(&form));
    (Prose::join([Prose::objective()].into_iter().chain(terms), " = "), step.objective.clone())
}

/// The sentence that says where a basis is a corner, such as "This basis is a corner for 0 < λ ≤
/// 1/2."
pub(crate) fn corner_sentence(ranges: &[CornerRange]) -> String {
    plain_text(&corner_fragments(ranges), '−')
}

/// The words and the formulas of the [`corner_sentence`].
pub(crate) fn corner_fragments(ranges: &[CornerRange]) -> Vec<Fragment> {
    let words = |words: &str| Fragment::Words(words.into());
    let mut sentence = vec![words("This basis is a corner for ")];
    let mut points: Vec<_> = ranges.iter().flat_map(|r| [&r.low.at, &r.high.at]).collect();
    points.dedup_by(|a, b| a.compare(b).is_eq());
    let name = |end: &RangeEnd| RootName::new(&end.at, &points).short_formula();
    let sign = |end: &RangeEnd| if end.is_included { '≤' } else { '<' };
    for (place, CornerRange { low, high }) in ranges.iter().enumerate() {
        sentence.extend((place > 0).then(|| words(", and for ")));
        sentence.push(Fragment::Formula(match low.at.compare(&high.at).is_eq() {
            true => lambda_is(name(low)),
            false => name(low).infix(sign(low), Formula::lambda()).infix(sign(high), name(high)),
        }));
    }
    if ranges.is_empty() {
        sentence.extend([words("no "), Fragment::Formula(Formula::lambda())]);
    }
    // The sentence ends by spelling out each point whose short name is incomplete.
    let names = points.iter().map(|point| RootName::new(point, &points));
    for (place, name) in names.filter(|name| name.full() != name.short()).enumerate() {
        sentence.extend([
            words(if place == 0 { ", where " } else { " and " }),
            Fragment::Formula(name.value()),
        ]);
        if let Some(polynomial) = name.root_of() {
            sentence.extend([words(" is a root of "), Fragment::Formula(polynomial)]);
        }
    }
    sentence.push(words("."));
    sentence
}

/// An equation for λ, such as `λ = 1/2` or `λ ≈ 0.682`.
pub(super) fn lambda_is(value: Formula) -> Formula {
    match value.parts() {
        [Formula::Mark('≈'), rounded] => Formula::lambda().infix('≈', rounded.clone()),
        _ => Formula::lambda().infix('=', value),
    }
}

pub(crate) fn no_formulas(why: &NoFormulas) -> String {
    match why {
        NoFormulas::NoBasis => {
            "This step has no basis, so its values are no solution of equations in λ.".into()
        }
        NoFormulas::PastLimit(problem) => format!("{} {}", problem.cause, problem.mend),
    }
}

/// What a number between 0 and 1 is called.
pub(crate) struct RootName {
    /// The number's exact form, such as `1/2` or `1 − √2/2`, if it has one.
    closed_form: Option<Formula>,
    /// The number as a rounded decimal, such as `0.293`.
    rounded: Formula,
    is_fraction: bool,
    polynomial: Formula,
}

impl RootName {
    /// Names a number. It is rounded to as many places as tell it from 0, from 1 and from the
    /// others.
    pub fn new(number: &Algebraic, others: &[&Algebraic]) -> Self {
        let closed_form = number.closed_form();
        Self {
            closed_form,
            rounded: Formula::numeral(decimal(number, others)),
            is_fraction: number.fraction().is_some(),
            polynomial: number.polynomial().formula(),
        }
    }

    /// The rounded name, such as `≈0.293`.
    pub fn brief(&self) -> String {
        self.roughly().to_string()
    }

    /// The short name: `1/2`, `1 − √2/2`, or `≈0.682` where there is no short exact form.
    pub fn short(&self) -> String {
        self.short_formula().to_string()
    }

    /// The full name: `1/2`, `1 − √2/2 ≈ 0.293` or `≈0.682, a root of λ³ + λ − 1`.
    pub fn full(&self) -> String {
        let root = self.root_of().map(|polynomial| format!(", a root of {polynomial}"));
        format!("{}{}", self.value(), root.unwrap_or_default())
    }

    pub(super) fn short_formula(&self) -> Formula {
        self.handy().cloned().unwrap_or_else(|| self.roughly())
    }

    /// The name without any polynomial: `1/2`, `1 − √2/2 ≈ 0.293` or `≈0.682`.
    pub(super) fn value(&self) -> Formula {
        match self.closed_form.clone() {
            Some(exact) if self.is_fraction && self.handy().is_some() => exact,
            Some(exact) => exact.infix('≈', self.rounded.clone()),
            None => self.roughly(),
        }
    }

    /// The polynomial that names a number which has no closed form.
    pub(super) fn root_of(&self) -> Option<Formula> {
        self.closed_form.is_none().then(|| self.polynomial.clone())
    }

    fn roughly(&self) -> Formula {
        Formula::row([Formula::Mark('≈'), self.rounded.clone()])
    }

    fn handy(&self) -> Option<&Formula> {
        self.closed_form.as_ref().filter(|exact| exact.width() <= 14)
    }
}

/// The number to three places, or to as many as tell it from 0, from 1 and from the others.
fn decimal(number: &Algebraic, others: &[&Algebraic]) -> String {
    let ends = [Fraction::ZERO, Fraction::ONE].map(Algebraic::from);
    let near = Fraction::new(1, 500);
    let is_near = |other: &&Algebraic| {
        other.low() - &near < *number.high() && *number.low() < other.high() + &near
    };
    let others = others.iter().copied().chain(&ends).filter(is_near);
    let others: Vec<_> = others.filter(|other| other.compare(number).is_ne()).collect();
    let mut places = 3;
    while others.iter().any(|other| other.rounded(places) == number.rounded(places)) {
        places += 1;
    }
    let digits = number.rounded(places).plain_decimal().unwrap_or_default();
    format!("{digits:0<width$}", width = places + 2)
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::analysis::symbolic::basis_values;
    use crate::explain::ProsePrinter;
    use crate::solve::{Inequations, Position};
    use crate::testing::{FIGURE_1, TWO_DISCOUNTS, edges, eliminate, game, number};

    /// The step at a basis, with a strategy that takes the first two edges: in Figure 1, both
    /// loops.
    fn open(game: &Game, basis: &[usize]) -> OpenStep {
        let (basis, h) = (edges(basis), Inequations::new(game));
        let values = eliminate(game, &basis).unwrap();
        OpenStep::new(game, &Snapshot::new(&h, Position::new(&basis, &edges(&[0, 1])), values))
            .unwrap()
    }

    #[test]
    fn figure_1_has_the_inequations_and_the_objective_of_section_3() {
        let game = game(FIGURE_1);
        let said = |prose: Prose| ProsePrinter::exact(&game).typeset(&prose);
        let inequations: Vec<_> = game.edges().map(|e| said(open_inequation(&game, e))).collect();
        assert_eq!(inequations, ["a ≤ 1 + λ·a", "b ≥ 0 + λ·b", "b ≥ 0 + λ·a"]);
        let offset = |edge| said(linear_form(&OpenForm::offset(&game, EdgeId::new(edge))));
        assert_eq!([offset(0), offset(1)], ["1 − (1 − λ)·a", "(1 − λ)·b"]);
        let objective = linear_form(&OpenForm::objective(&game, &edges(&[0, 1])));
        assert_eq!(said(objective), "1 − (1 − λ)·a + (1 − λ)·b");
    }

    #[test]
    fn figure_1_has_the_three_bases_of_section_3() {
        let game = game(FIGURE_1);
        for (basis, values, objective, range) in [
            ([0, 2], "[1/(1 − λ), λ/(1 − λ)]", "λ", "0 ≤ λ < 1"),
            // At 0 the two edges from b say the same, and leave a free.
            ([1, 2], "[0, 0]", "1", "0 < λ < 1"),
            ([0, 1], "[1/(1 − λ), 0]", "0", "λ = 0"),
        ] {
            let step = open(&game, &basis);
            assert_eq!(format!("{:?}", step.values), values);
            assert_eq!(step.objective.to_string(), objective);
            let sentence = corner_sentence(&step.corner_ranges());
            assert_eq!(sentence, format!("This basis is a corner for {range}."));
        }
        assert_eq!(open(&game, &[0, 1]).offsets[2].to_string(), "−λ/(1 − λ)");
    }

    #[test]
    fn moving_on_at_the_third_turn_pays_as_section_3_says() {
        let turns = "max b1\nmax b2\nmax b3\nb1 -> b2 0\nb2 -> b3 0\nb3 -> a 0";
        let game = game(&format!("discount lambda\n{turns}\nmin a\na -> a 1"));
        let values = basis_values(&game, &edges(&[0, 1, 2, 3])).unwrap().values;
        assert_eq!(format!("{values:?}"), "[λ³/(1 − λ), λ²/(1 − λ), λ/(1 − λ), 1/(1 − λ)]");
    }

    #[test]
    fn the_adjusted_figure_has_the_numbers_of_section_3_at_two_thirds() {
        let (game, x) = (game(TWO_DISCOUNTS), number("2/3"));
        let form = OpenForm::objective(&game, &edges(&[0, 1]));
        assert_eq!(
            ProsePrinter::exact(&game).typeset(&linear_form(&form)),
            "1 − (1 − λ)·a + (2/3)·b"
        );
        for (basis, expected) in [([0, 2], ["3", "2", "4/3"]), ([1, 2], ["0", "0", "1"])] {
            let step = open(&game, &basis);
            let found =
                [&step.values[0], &step.values[1], &step.objective].map(|f| f.at(&x).unwrap());
            assert_eq!(found, expected.map(number));
        }
        assert!(!open(&game, &[0, 1]).corner_ranges().iter().any(|range| range.contains(&x)));
    }

    #[test]
    fn a_basis_can_be_a_corner_on_several_ranges() {
        let text = |[x, y, z]: [i32; 3]| {
            format!(
                "discount λ\nmax p\nmax z\nmax q\nmax r\n\
                 p -> z 0\nz -> z 0\nq -> r {y}\nr -> z {z}\np -> q {x}"
            )
        };
        for (weights, ranges) in [
            ([-2, 9, -9], "0 ≤ λ ≤ 1/3, and for 2/3 ≤ λ < 1."),
            ([1, -4, 4], "λ = 1/2."),
            ([1, -4, 2], "1 − √2/2 ≤ λ < 1, where 1 − √2/2 ≈ 0.293."),
            ([1, 0, 0], "no λ."),
        ] {
            let step = open(&game(&text(weights)), &[0, 1, 2, 3]);
            let sentence = corner_sentence(&step.corner_ranges());
            assert_eq!(sentence, format!("This basis is a corner for {ranges}"));
        }
    }
}
