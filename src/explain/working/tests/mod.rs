//! The working against the solver, and each of its lines against plain arithmetic.

mod reader;

use insta::assert_snapshot;
use proptest::prelude::*;

use super::lines::{Locus, Premise};
use super::*;
use crate::analysis::algebra::{Expression, LinearForm, Unknown};
use crate::explain::{Prose, ProsePrinter};
use crate::game::{EdgeId, Game};
use crate::number::Fraction;
use crate::solve::{Exchange, FirstCorner, Lp, Method, Options, Order};
use crate::testing::*;

fn trace(text: &str, options: Options) -> Trace {
    Trace::new(game(text).into(), options).unwrap()
}

/// Each block of lines, those of asides included, with the title of its part.
fn blocks(parts: &[WorkedPart]) -> Vec<(PartTitle, &WorkedLines)> {
    fn of(part: &WorkedPart) -> Vec<(PartTitle, &WorkedLines)> {
        let blocks = part.passages.iter().flat_map(|passage| match passage {
            Passage::Words(_) => Vec::new(),
            Passage::Lines(lines) => vec![(part.title, lines)],
            Passage::Aside(part) => of(part),
        });
        blocks.collect()
    }
    parts.iter().flat_map(of).collect()
}

fn printed(game: &Game, cell: &Cell) -> String {
    ProsePrinter::exact(game).typeset(&Prose::join(cell.pieces(false), " "))
}

/// Valuations at which a premise holds. What is linear and true at all of them is true wherever
/// the premise is.
fn samples(game: &Game, premise: &Premise) -> Vec<Vec<Fraction>> {
    let n = game.vertices().len();
    match &premise.place {
        Locus::Values(values) => vec![values.clone()],
        Locus::Sharp(sharp) if sharp.is_empty() => {
            let unit = |k| {
                let mut values: Vec<_> =
                    (0..n).map(|v| Fraction::from(i64::from(v == k))).collect();
                crate::solve::Inequations::new(game).fill_in_chance(&mut values);
                values
            };
            (0..=n).map(unit).collect()
        }
        Locus::Sharp(sharp) => {
            // Two points of the line: one more edge is sharp, with its own weight or another.
            let with = |edge: EdgeId| [&sharp[..], &[edge]].concat();
            let last = game.choices().find(|&edge| eliminate(game, &with(edge)).is_some()).unwrap();
            let mut weights: Vec<_> = game.edges().map(|edge| game.weight(edge).clone()).collect();
            weights[last] = &weights[last] + &Fraction::ONE;
            [game, &game.with_weights(&weights)].map(|g| eliminate(g, &with(last)).unwrap()).into()
        }
    }
}

fn every_way_to_run() -> Vec<Options> {
    let usual = Options::default();
    vec![
        usual,
        Options { order: Order::SwitchFirst, first_corner: FirstCorner::Repair, ..usual },
        Options { lp: Lp::Minilp, ..usual },
        Options::of(Method::Strategy),
        Options::of(Method::Value),
    ]
}

/// The last side of each formula on the lines of a block.
fn results(block: &WorkedLines) -> Vec<(&WorkedLine, LinearForm)> {
    let result = |line: &WorkedLine| {
        line.cells.iter().rev().find_map(|cell| match cell {
            Cell::Formula(equation) => Some(equation.result()),
            Cell::Words(_) => None,
        })
    };
    block.lines.iter().map(|line| (line, result(line).unwrap())).collect()
}

#[test]
fn the_pivot_of_figure_1_is_worked_line_by_line() {
    let trace = trace(FIGURE_1, Options::default());
    let parts = working(&trace, &trace.step(1));
    let line = |line: &WorkedLine| {
        let cells: Vec<_> = line.cells.iter().map(|cell| printed(&trace.game, cell)).collect();
        cells.join(" | ") + "\n"
    };
    let text: String =
        blocks(&parts).iter().flat_map(|(_, block)| &block.lines).map(line).collect();
    assert_snapshot!(text, @r"
    s₁ = (1 + 1/2·a) − a = 1 − 1/2·a
    s₂ = b − (0 + 1/2·b) = 1/2·b
    f = s₁ + s₂ = (1 − 1/2·a) + 1/2·b = 1 − 1/2·a + 1/2·b
    b = 0 + 1/2·b + s₂ = 1/2·b + s₂ | so | 1/2·b = s₂ | so | b = s₂ / (1/2) = 2·s₂
    b = 0 + 1/2·a + s₃ | so | a = (b − s₃) / (1/2) = (2·s₂ − s₃) / (1/2) = 4·s₂ − 2·s₃
    f = 1 − 1/2·a + 1/2·b = 1 − 1/2·(4·s₂ − 2·s₃) + 1/2·(2·s₂) = 1 − s₂ + s₃
    s₂ | −1/2·4 + 1/2·2 = −1
    s₃ | −1/2·(−2) = 1
    a = 4·s₂
    b = 2·s₂
    f = 1 − s₂
    s₁ = (1 + 1/2·a) − a = 1 − 1/2·a = 1 − 1/2·(4·s₂) = 1 − 2·s₂ | falls
    1 | 2 | 1 / 2 = 1/2
    a = 4·s₂ = 4·(1/2) = 2
    b = 2·s₂ = 2·(1/2) = 1
    f = 1 − s₂ = 1 − 1/2 = 1/2
    a = 1 + 1/2·a | so | 1/2·a = 1 | so | a = 1 / (1/2) = 2
    b = 0 + 1/2·a = 0 + 1/2·2 = 1
    s₂ = b − (0 + 1/2·b) = 1 − (0 + 1/2·1) = 1/2
    ");
}

#[test]
fn wrong_values_are_traced_to_the_first_equation_in_the_order_of_the_working() {
    let game = game("discount 1/2\nmax a\nmin b\na -> b 3\nb -> b 1");
    let slip = |a, b| {
        let slip = first_slip(&game, &edges(&[0, 1]), &[number(a), number(b)]);
        slip.map(|(edge, words)| (edge.index(), ProsePrinter::exact(&game).plain(&words)))
    };
    assert_eq!(slip("4", "2"), None);
    assert_eq!(slip("9", "1").unwrap().0, 1);
    assert_snapshot!(slip("5", "2").unwrap().1, @"If a → b and b → b are to be sharp, the first equation that these values break is that of a → b: a = 3 + 1/2·b. Its left side is 5, but its right side is 3 + 1/2·2 = 4. That of b → b, which is solved before it, holds.");
}

#[test]
fn offsets_take_another_letter_where_vertices_have_theirs() {
    let game = game("discount 1/2\nmax s1\ns1 -> s1 1");
    assert_eq!(ProsePrinter::exact(&game).plain(&Prose::offset(EdgeId::new(11))), "z₁₂");
}

#[test]
fn a_large_game_shows_the_chosen_lines_first_and_cuts_long_sums_short() {
    let vertex = |v: usize| {
        format!("max v{v}\nv{v} -> v{} {}\nv{v} -> v{v} {}\n", (v + 1) % 40, v % 7, v % 5)
    };
    let trace = trace(
        &format!("discount 1/2\n{}", (0..40).map(vertex).collect::<String>()),
        Options::default(),
    );
    let parts = working(&trace, &trace.step(1));
    for (title, block) in blocks(&parts) {
        let excerpt = block.excerpt();
        assert!(excerpt.len() <= 16, "{title}");
        assert_eq!(excerpt.iter().any(|l| l.is_chosen), block.lines.iter().any(|l| l.is_chosen));
        for piece in excerpt.iter().flat_map(|line| &line.cells).flat_map(|cell| cell.pieces(true))
        {
            assert!(
                ProsePrinter::exact(&trace.game).plain(&piece).matches('v').count() <= 14,
                "{title}"
            );
        }
    }
    assert!(blocks(&parts).iter().any(|(_, block)| block.lines.iter().any(WorkedLine::is_long)));
}

fn every_line_is_true(trace: &Trace) -> Result<(), TestCaseError> {
    for number in 0..=trace.last() {
        let parts = working(trace, &trace.step(number));
        prop_assert!(!blocks(&parts).is_empty());
        for (title, WorkedLines { lines, premise, head }) in blocks(&parts) {
            prop_assert!(head.is_empty() || lines.iter().all(|l| l.cells.len() + 1 == head.len()));
            let cells = lines.iter().flat_map(|line| &line.cells);
            let formulas = cells.filter(|cell| matches!(cell, Cell::Formula(_)));
            let formulas: Vec<_> = formulas.map(|cell| printed(&trace.game, cell)).collect();
            for values in samples(&trace.game, premise) {
                for formula in &formulas {
                    let holds = reader::holds(formula, &trace.game, &premise.strategy, &values);
                    prop_assert!(holds, "step {number}, {title}: {formula} at {values:?}");
                }
            }
        }
    }
    Ok(())
}

proptest! {
    #![proptest_config(seeded(120))]

    /// Each formula is printed, read back by a reader that knows only the game, and evaluated.
    #[test]
    fn every_line_of_every_step_is_true(text in tied_game(5)) {
        for options in every_way_to_run() {
            if options.method == Method::Value && text.contains("/10") {
                continue;
            }
            every_line_is_true(&trace(&text, options))?;
        }
    }

    #[test]
    fn every_line_is_true_with_chance_too(game in chance_game(4), way in 0..5usize) {
        let options = every_way_to_run()[way];
        prop_assume!(options.method != Method::Value || game.value_bits() < 40);
        let trace = Trace::new(game.into(), options).unwrap();
        every_line_is_true(&trace)?;
        for at in trace.snapshots().filter(|at| !at.basis.is_empty()) {
            let solved = crate::analysis::algebra::SolvedBasis::sharp(&trace.game, &at.basis);
            prop_assert_eq!(solved.values, corner::numbers(&at));
        }
    }

    #[test]
    fn substitution_ends_with_a_number_for_every_value(text in tied_game(7)) {
        let trace = trace(&text, Options { first_corner: FirstCorner::Repair, ..Options::default() });
        for at in trace.snapshots() {
            let solved = crate::analysis::algebra::SolvedBasis::sharp(&trace.game, &at.basis);
            let mut found = vec![None; at.values.len()];
            for equation in solved.deductions.iter().flat_map(|line| &line.equations) {
                if let (Expression::Unknown(Unknown::Value(v)), Expression::Number(x)) = (&equation.first, equation.last()) {
                    found[*v] = Some(x.clone());
                }
            }
            prop_assert_eq!(found.into_iter().collect::<Option<Vec<_>>>(), eliminate(&trace.game, &at.basis));
        }
    }
}

/// Whoever follows the rules that the working states makes the solver's move.
#[test]
fn the_tables_lead_to_the_edges_that_the_solver_takes() {
    let ties = std::cell::Cell::new(0);
    proptest!(seeded(400), |(text in tied_game(6))| {
        let trace = trace(&text, Options { first_corner: FirstCorner::Repair, ..Options::default() });
        for step in (1..=trace.last()).map(|number| trace.step(number)) {
            let parts = working(&trace, &step);
            let blocks = blocks(&parts);
            let last_of = |title| blocks.iter().rfind(|block| block.0 == title).map(|block| results(block.1));
            // Rows are compared by the constant, then by each ε in turn, and then by the edge.
            let least = |rows: &[(&WorkedLine, LinearForm)]| {
                let key = |(line, form): &(&WorkedLine, LinearForm)| {
                    let epsilons: Vec<_> = trace.game.edges().map(|e| form.factor(Unknown::Loosening(e))).collect();
                    (form.constant.clone(), epsilons, line.edges[0])
                };
                rows.iter().map(key).min().unwrap().2
            };
            let (made, before) = step.change.as_ref().unwrap();
            match *made {
                Move::Pivot(Exchange { enters, leaves }) => {
                    let multipliers = last_of(PartTitle::Dictionary).unwrap();
                    let solver = trace.simplex(before);
                    prop_assert!(multipliers.iter().all(|(line, y)| y.constant == solver.multipliers[line.edges[0]]));
                    prop_assert_eq!(least(&multipliers), leaves);
                    let (ratios, tie) = (last_of(PartTitle::RatioTest).unwrap(), last_of(PartTitle::Tie));
                    prop_assert_eq!(ratios.len(), solver.blockers(leaves).len());
                    ties.set(ties.get() + usize::from(tie.is_some()));
                    prop_assert_eq!(least(&tie.unwrap_or(ratios)), enters);
                }
                Move::Repair(exchange) => {
                    prop_assert_eq!(least(&last_of(PartTitle::MakingRoom).unwrap()), exchange.leaves);
                }
                Move::StaleSwitch(ref switches) => {
                    let offsets = last_of(PartTitle::Tie).unwrap_or_default();
                    for (pair, switch) in offsets.chunks(2).zip(switches) {
                        prop_assert_eq!(least(pair), switch.to);
                    }
                }
                _ => {}
            }
        }
    });
    assert!(ties.get() > 0, "no ratio test had a tie");
}
