//! Solutions and traces as JSON. Numbers are strings, so that they stay exact.

use std::collections::BTreeMap;

use serde::{Serialize, Serializer};

use super::json_stats::AnswerStats;
use super::symbolic_json::StepFunctions;
use super::terms::{AnswerTerms, titles};
use crate::explain::{ProsePrinter, sentence};
use crate::game::{Convention, EdgeId, Game, UnreducedGame, VertexId};
use crate::number::{Decimal, Fraction};
use crate::reduce::{Outcomes, VerifiedAnswer, side};
use crate::solve::Stats;
use crate::solve::{Counts, Estimate, Exchange, Move, Options, Setback, Solution, Trace};

/// An object whose members are made as they are written, and keep their order.
pub(super) struct Object<I>(pub I);

impl<K: Serialize, V: Serialize, I: Iterator<Item = (K, V)> + Clone> Serialize for Object<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.clone())
    }
}

/// An array whose items are made as they are written.
struct Array<I>(I);

impl<T: Serialize, I: Iterator<Item = T> + Clone> Serialize for Array<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.clone())
    }
}

pub(crate) fn solution(game: &Game, solution: &Solution, stats: impl Serialize) -> impl Serialize {
    valued(game, |vertex| solution.value(vertex), None, solution.strategy(), stats)
}

/// An answer in decimals, with the bound on their error.
pub(crate) fn estimate(game: &Game, estimate: &Estimate, stats: impl Serialize) -> impl Serialize {
    let Estimate { values, strategy, error } = estimate;
    valued(game, |vertex| Decimal(values[vertex]), Some(Decimal(*error)), strategy, stats)
}

pub(crate) fn valued<V: Serialize>(
    game: &Game,
    value: impl Fn(VertexId) -> V + Clone,
    error: Option<Decimal>,
    strategy: &[EdgeId],
    stats: impl Serialize,
) -> impl Serialize {
    #[derive(Serialize)]
    struct Answer<V, S, E, T> {
        values: V,
        #[serde(skip_serializing_if = "Option::is_none")]
        error: Option<Decimal>,
        strategy: S,
        /// The strategy by edge number, which tells parallel edges apart.
        strategy_edges: E,
        #[serde(skip_serializing_if = "Option::is_none")]
        names: Option<S>,
        stats: T,
    }
    let terms = AnswerTerms::of(game);
    Answer {
        error,
        strategy: Object(terms.moves(strategy).into_iter()),
        strategy_edges: terms.edges(strategy),
        names: names(titles(game)),
        values: Object(terms.vertices.into_iter().map(move |v| (game.name(v), value(v)))),
        stats,
    }
}

type NamePairs<'g> = Object<std::vec::IntoIter<(&'g str, &'g str)>>;

fn names<'g>(titles: Vec<(&'g str, &'g str)>) -> Option<NamePairs<'g>> {
    (!titles.is_empty()).then(|| Object(titles.into_iter()))
}

/// The answer to a mean-payoff or parity game, in its own terms.
pub(crate) fn verified(
    game: &UnreducedGame,
    answer: &VerifiedAnswer,
    stats: Stats,
) -> impl Serialize {
    #[derive(Serialize)]
    struct Answer<'r, O, S, N, T> {
        #[serde(flatten)]
        outcomes: O,
        #[serde(skip_serializing_if = "Option::is_none")]
        convention: Option<Convention>,
        strategy: S,
        strategy_edges: &'r [EdgeId],
        #[serde(skip_serializing_if = "Option::is_none")]
        names: Option<N>,
        #[serde(skip_serializing_if = "Option::is_none")]
        reduction: Option<Reduced<'r>>,
        stats: T,
    }
    #[derive(Serialize)]
    struct Reduced<'r> {
        discount: String,
        text: &'r str,
    }
    let VerifiedAnswer { outcomes, strategy, explanation: text, found_by } = answer;
    let named = game.vertices().map(|vertex| (game.name(vertex), vertex));
    let outcome = move |(name, vertex): (_, VertexId)| match outcomes {
        Outcomes::Means(means) => (name, means[vertex].to_string()),
        Outcomes::Winners(winners) => (name, side(winners[vertex]).to_lowercase()),
    };
    let key = if matches!(outcomes, Outcomes::Means(_)) { "values" } else { "winners" };
    Answer {
        outcomes: Object(
            std::iter::once(named.clone()).map(move |named| (key, Object(named.map(outcome)))),
        ),
        strategy: Object(named.map(|(name, v)| {
            (name, game.action(strategy[v]).unwrap_or(game.name(game.target(strategy[v]))))
        })),
        strategy_edges: strategy,
        convention: game.convention(),
        names: names(
            game.vertices().filter_map(|v| Some((game.name(v), game.title(v)?))).collect(),
        ),
        reduction: answer.discount(game).map(|at| Reduced { discount: at.to_string(), text }),
        stats: AnswerStats::new(found_by, stats),
    }
}

/// A trace as JSON. With `symbolic`, each step has its functions of λ too.
pub(crate) fn trace(trace: &Trace, link: Option<&str>, symbolic: bool) -> impl Serialize {
    #[derive(Serialize)]
    struct Document<'l, V, E, S> {
        format: u32,
        #[serde(skip_serializing_if = "Option::is_none")]
        link: Option<&'l str>,
        options: Options,
        stats: Counts,
        #[serde(skip_serializing_if = "Option::is_none")]
        setback: Option<Setback>,
        vertices: V,
        edges: E,
        steps: S,
    }
    let game = &*trace.game;
    Document {
        format: 1,
        link,
        options: trace.options,
        stats: trace.counts(trace.last()),
        setback: trace.record.setback.map(|(_, setback)| setback),
        vertices: Array(game.vertices().map(|id| vertex(game, id))),
        edges: Array(game.edges().map(|id| edge(game, id))),
        steps: Array((0..=trace.last()).map(move |number| step(trace, number, symbolic))),
    }
}

fn vertex(game: &Game, id: VertexId) -> impl Serialize {
    #[derive(Serialize)]
    struct Vertex<'g> {
        name: &'g str,
        owner: &'static str,
    }
    Vertex { name: game.name(id), owner: game.mover(id).keyword() }
}

fn edge(game: &Game, id: EdgeId) -> impl Serialize {
    #[derive(Serialize)]
    struct Edge<'g> {
        source: &'g str,
        target: &'g str,
        weight: String,
        discount: String,
        #[serde(skip_serializing_if = "Option::is_none")]
        probability: Option<&'g Fraction>,
        #[serde(skip_serializing_if = "Option::is_none")]
        action: Option<&'g str>,
    }
    Edge {
        probability: game.probability(id),
        action: game.action(id),
        source: game.name(game.source(id)),
        target: game.name(game.target(id)),
        weight: game.weight(id).to_string(),
        discount: game.discount(id).to_string(),
    }
}

fn step(trace: &Trace, number: usize, symbolic: bool) -> impl Serialize {
    #[derive(Serialize)]
    struct Step {
        kind: &'static str,
        #[serde(flatten)]
        exchange: Option<Exchange>,
        basis: Vec<EdgeId>,
        /// A chance vertex's edge is `null`, as is the offset of a draw.
        strategy: Vec<Option<EdgeId>>,
        values: Vec<Fraction>,
        offsets: Vec<Option<Fraction>>,
        objective: Fraction,
        /// The edges whose inequations are in force, for a method whose inequations change.
        #[serde(skip_serializing_if = "Option::is_none")]
        in_force: Option<Vec<EdgeId>>,
        /// The method's own measure, under its own key.
        #[serde(flatten)]
        measure: BTreeMap<&'static str, Fraction>,
        text: String,
        /// A step with no basis has `null` for its functions of λ.
        #[serde(skip_serializing_if = "Option::is_none")]
        symbolic: Option<Option<StepFunctions>>,
    }
    let step = trace.step(number);
    let (at, contents) = (&step.after, &trace.options.definition().steps);
    let choice = |edge: EdgeId| Some(edge).filter(|&edge| !trace.game.is_draw(edge));
    Step {
        kind: step.kind().id(),
        exchange: step.made().and_then(Move::exchange),
        text: ProsePrinter::exact(&trace.game).plain(&sentence(trace, &step)),
        in_force: contents.marks_in_force.then(|| trace.in_force(at)),
        measure: contents.measure_key.map(|key| (key, trace.measure(at))).into_iter().collect(),
        symbolic: symbolic.then(|| StepFunctions::new(&trace.game, at)),
        strategy: at.strategy.iter().map(|&edge| choice(edge)).collect(),
        offsets: trace.game.edges().map(|edge| Some(at.offsets[choice(edge)?].clone())).collect(),
        values: step.after.values,
        objective: step.after.objective,
        basis: step.after.basis,
    }
}
