//! The values of a joint strategy in a game with chance.

use crate::game::{DrawTable, EdgeId, Game, Owner, VertexId};
use crate::number::{Fraction, LinearSystem, Scaled};

/// The most unknowns of the linear system: the players' vertices, and the chance vertices that a
/// draw leads to.
pub(crate) const MOST_UNKNOWNS: usize = 1000;

/// Whether exact values can be worked out in seconds. The cost of lifting grows with the unknowns
/// squared times the bits of a value, and that of the long numbers the other way round.
pub(crate) fn fits_exactly(game: &Game) -> bool {
    game.draw_table().is_none_or(|table| {
        let (unknowns, bits) =
            (table.players.len() + table.nested.len(), || game.value_bits() as f64);
        let (n, all) = (unknowns as f64, table.owners.len() as f64);
        unknowns <= MOST_UNKNOWNS && n * n * bits() <= 2e11 && all * bits().powi(2) <= 3e13
    })
}

/// What each vertex's play pays on average. Every equation is checked after it has been solved, so
/// the linear solver need not be trusted, and `None` would show a bug in it.
pub(super) fn expectations(game: &Game, table: &DrawTable, strategy: &[EdgeId]) -> Option<Scaled> {
    let unknowns = || table.players.iter().chain(&table.nested).copied();
    let mut columns = vec![None; strategy.len()];
    for (column, vertex) in unknowns().enumerate() {
        columns[vertex] = Some(column);
    }
    // The unknowns that a vertex's value is the mean of. If a chance vertex is not an unknown
    // itself, all its successors are.
    let certain = &Fraction::ONE;
    let spread = |vertex: VertexId| match columns[vertex] {
        Some(_) => vec![(vertex, certain)],
        None => game.draws_at(vertex).collect(),
    };
    let row = |vertex: VertexId| {
        let edge = strategy[vertex];
        let later = match table.owners[vertex] {
            Owner::Chance => game.draws_at(vertex).collect(),
            _ => spread(game.target(edge)),
        };
        let later = later.into_iter().map(|(next, odds)| (next, -(odds * game.discount(edge))));
        let terms = later.chain([(vertex, Fraction::ONE)]);
        terms.map(|(next, factor)| Some((columns[next]?, factor))).collect()
    };
    let rows: Vec<_> = unknowns().map(row).collect::<Option<_>>()?;
    let weights: Vec<_> = unknowns().map(|vertex| game.weight(strategy[vertex]).clone()).collect();
    let Scaled { numerators, denominator } = LinearSystem::new(&rows).ok()?.solve(&weights);

    let mut scaled = vec![Fraction::ZERO; strategy.len()];
    for (vertex, numerator) in unknowns().zip(numerators) {
        scaled[vertex] = numerator;
    }
    for vertex in table.chance_vertices().filter(|&vertex| columns[vertex].is_none()) {
        scaled[vertex] = game.mean(vertex, &scaled);
    }
    let found = Scaled { numerators: scaled, denominator };
    let is_mean =
        |&vertex: &VertexId| found.numerators[vertex] == game.mean(vertex, &found.numerators);
    let is_sharp = |&vertex: &VertexId| scaled_offset(game, strategy[vertex], &found).is_zero();
    let holds = table.nested.iter().all(is_mean) && table.players.iter().all(is_sharp);
    (holds && found.denominator.is_positive()).then_some(found)
}

/// The offset of a player's edge, times the denominator of the values.
pub(super) fn scaled_offset(game: &Game, edge: EdgeId, values: &Scaled) -> Fraction {
    let (x, source) = (&values.numerators, game.source(edge));
    let worth =
        game.weight(edge) * &values.denominator + &(game.discount(edge) * &x[game.target(edge)]);
    if game.mover(source) == Owner::Max { &x[source] - &worth } else { worth - &x[source] }
}
