//! The inequations and the objective, with the numbers of a step put in.

use super::{Prose, Table, say};
use crate::game::{EdgeId, Game, Player, VertexId};
use crate::number::{Fraction, Notation};
use crate::solve::{Measure, Snapshot, Trace};

/// A row of the table of inequations.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct InequationRow {
    pub edge: EdgeId,
    /// The edge's inequation, such as `b ≥ 0 + 1/2·a`.
    pub inequation: Prose,
    /// The inequation with the step's values put in, such as `1 > 1/2`.
    pub here: Prose,
    pub offset: Fraction,
    pub in_basis: bool,
    pub in_strategy: bool,
}

pub(crate) fn inequation_row(game: &Game, at: &Snapshot, edge: EdgeId) -> InequationRow {
    let source = game.source(edge);
    InequationRow {
        edge,
        inequation: inequation(game, edge),
        here: Prose::comparison(&at.values[source], &game.worth(edge, &at.values)),
        offset: at.offsets[edge].clone(),
        in_basis: at.in_basis(edge),
        in_strategy: at.strategy[source] == edge,
    }
}

/// What stands under the inequations for a chance vertex.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct MeanRow {
    pub vertex: VertexId,
    /// The vertex's equation, such as `coin = 1/3·a + 2/3·b`.
    pub equation: Prose,
    /// The vertex's value at the step, such as `coin = 5/3`.
    pub here: Prose,
}

pub(crate) fn mean_rows(game: &Game, at: &Snapshot) -> Vec<MeanRow> {
    let row = |vertex: VertexId| {
        let terms =
            game.draws_at(vertex).map(|(next, odds)| say!("{}·{}", odds, Prose::value(next)));
        let equation = say!("{} = {}", Prose::value(vertex), Prose::join(terms, " + "));
        MeanRow {
            vertex,
            equation,
            here: say!("{} = {}", Prose::value(vertex), &at.values[vertex]),
        }
    };
    game.vertices().filter(|&vertex| game.is_chance(vertex)).map(row).collect()
}

/// The table of inequations for paper, where words do what colours do on the screen.
pub(crate) fn inequation_table(game: &Game, at: &Snapshot) -> Table {
    let row = |row: InequationRow| {
        let roles = [(row.in_basis, "basis"), (row.in_strategy, "σ")];
        let roles = Prose::join(roles.iter().filter(|role| role.0).map(|role| role.1), ", ");
        vec![row.edge.into(), row.inequation, row.here, (&row.offset).into(), roles]
    };
    let mean = |MeanRow { vertex, equation, here }| {
        vec![vertex.into(), equation, here, Prose::default(), Prose::default()]
    };
    let rows = game.choices().map(|edge| row(inequation_row(game, at, edge)));
    let rows = rows.chain(mean_rows(game, at).into_iter().map(mean)).collect();
    Table { head: &["Edge", "Inequation", "Here", "Offset", "In"], rows }
}

fn inequation(game: &Game, edge: EdgeId) -> Prose {
    let (source, target) = (game.source(edge), game.target(edge));
    let relation = match game.owner(source) {
        Player::Max => "≥",
        Player::Min => "≤",
    };
    let (source, target) = (Prose::value(source), Prose::value(target));
    say!("{} {} {} + {}·{}", source, relation, game.weight(edge), game.discount(edge), target)
}

/// How the method measures its progress at a step: all that stands before the last `=`. It takes
/// a line or two on a game of any size.
pub(crate) fn measure(trace: &Trace, at: &Snapshot) -> Prose {
    match trace.options.measure() {
        Measure::Objective => {
            let offsets: Vec<_> = at.chosen().into_iter().map(|edge| &at.offsets[edge]).collect();
            let terms = objective_terms(&trace.game, &at.chosen());
            Prose::join([Prose::objective(), terms, short_sum(&offsets)], " = ")
        }
        Measure::ValueSum => {
            let values: Vec<_> = trace.game.players_vertices().map(|v| &at.values[v]).collect();
            Prose::join([value_sum(&trace.game), short_sum(&values)], " = ")
        }
        Measure::Residual => Prose::quantity("largest change in the next round"),
    }
}

pub(super) fn value_sum(game: &Game) -> Prose {
    Prose::quantity(if game.has_chance() {
        "sum of the players' values"
    } else {
        "sum of the values"
    })
}

/// The objective's terms, such as `offset(a → a) + offset(b → b)`, or words where that would be
/// long.
fn objective_terms(game: &Game, strategy: &[EdgeId]) -> Prose {
    const ROOM: usize = 48;
    let width = |&edge: &EdgeId| game.edge_name(edge).chars().count() + "offset() + ".len();
    match strategy.len() {
        1..=3 if strategy.iter().map(width).sum::<usize>() <= ROOM => {
            Prose::join(strategy.iter().map(|&edge| say!("offset({})", edge)), " + ")
        }
        _ => Prose::quantity("sum of σ's offsets"),
    }
}

/// A sum written out, such as `0 + 1/2 + 3`. Where there is no room, the zeros are dropped first,
/// and then the last terms. It is empty if it would only repeat the total.
fn short_sum(numbers: &[&Fraction]) -> Prose {
    const ROOM: usize = 36;
    let fitting = |numbers: &[&Fraction]| {
        let mut width = 0;
        let fits = |number: &&&Fraction| {
            width += Notation::Fractions.text(number).chars().count() + " + ".len();
            width <= ROOM
        };
        numbers.iter().take_while(fits).count()
    };
    let mut numbers = numbers.to_vec();
    if fitting(&numbers) < numbers.len() {
        numbers.retain(|number| !number.is_zero());
    }
    let shown = fitting(&numbers);
    let terms = numbers[..shown].iter().map(|number| signed_term(number));
    let rest = (shown < numbers.len()).then(|| say!("⋯"));
    if numbers.len() < 2 { Prose::default() } else { Prose::join(terms.chain(rest), " + ") }
}

/// A number that follows an operator.
pub(crate) fn signed_term(number: &Fraction) -> Prose {
    if number.is_negative() { say!("({})", number) } else { number.into() }
}
