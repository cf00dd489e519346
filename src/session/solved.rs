//! The answer to a game that is solved whole, in the game's own terms, in a form that the worker can send.

use serde::{Deserialize, Serialize};

use super::assumed::Assumed;
use super::document::DRAWN;
use crate::explain::CERTIFIED;
use crate::explain::symbolic::left_open;
use crate::format::{self, FileText, ReadError, Reading, dpg, pgsolver};
use crate::game::{EdgeId, Game, Goal, Owner, UnreducedGame, VertexId, titled};
use crate::reduce::{Outcomes, Reduction, VerifiedAnswer, reduce_watched, side, solve_unreduced};
use crate::solve::{Measure, Options, Progress, Unsolved, WithStats, estimate, solve_exactly};

/// Up to so many edges the page runs objective improvement unasked, for the sake of its curve.
const QUICK_EDGES: usize = 12_000;

/// How a game is to be solved whole.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct SolveRequest {
    /// By objective improvement, however large the game is.
    pub by_objective: bool,
    pub in_floats: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct SolvedGame {
    pub kind: AnswerKind,
    /// How the answer was found, and how it was checked.
    pub account: String,
    pub by_objective: bool,
    /// Samples of the objective, or else of the sum of the values.
    pub curve: Vec<f64>,
    pub names: Vec<String>,
    /// What the file calls each vertex besides. It is empty if the file calls none anything.
    pub titles: Vec<Option<String>>,
    pub owners: Vec<Owner>,
    /// The vertices that the answer is about, which of a table are its states.
    pub listed: Vec<VertexId>,
    /// Of a table, the action that each edge stands for, which a draw has none of. Otherwise it is empty.
    pub actions: Vec<Option<String>>,
    pub assumed: Assumed,
    /// For each vertex: its value or mean as a fraction, or its winner.
    pub answers: Vec<String>,
    pub strategy: Vec<EdgeId>,
    pub edges: Vec<(VertexId, VertexId)>,
    /// The discounted game's, as fractions, and the odds of its draws. A parity game that was not reduced has none.
    pub weights: Vec<String>,
    /// One for each edge, or one for all.
    pub discounts: Vec<String>,
    /// Of a parity or mean-payoff game: each vertex's priority or weight.
    pub given: Vec<String>,
    /// The reduced game as `.dpg`, if there is one and it can be drawn.
    pub reduced: Option<String>,
    /// Why a parity game could not be reduced, if that was tried.
    pub refusal: Option<String>,
    /// In PGSolver's format, for a parity game.
    pub paritysol: Option<FileText>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum AnswerKind {
    Values,
    Floats,
    Means,
    Winners,
}

impl SolvedGame {
    pub(super) fn of(
        text: &str,
        request: SolveRequest,
        report: &mut dyn FnMut(Progress),
    ) -> Result<Self, String> {
        let reading = format::read(text);
        let assumed = Assumed::in_reading(&reading);
        Ok(Self { assumed, ..Self::of_reading(text, reading, request, report)? })
    }

    fn of_reading(
        text: &str,
        Reading { draft, original, .. }: Reading,
        request: SolveRequest,
        report: &mut dyn FnMut(Progress),
    ) -> Result<Self, String> {
        let by_objective = request.by_objective || draft.edges.len() <= QUICK_EDGES;
        let options = if by_objective { Options::default() } else { Options::AUTO };
        let Some(original) = original else {
            let faults = ReadError::new(text, &draft.problems);
            let note = draft.sample().map(|sample| left_open(sample) + " ").unwrap_or_default();
            let game = draft.into_game().ok_or_else(|| faults.to_string())?;
            let solved = Self::discounted(&game, options, request.in_floats, report)?;
            return Ok(Self { account: note + &solved.account, ..solved });
        };
        let is_drawn = draft.vertices.len() <= DRAWN.0 && draft.edges.len() <= DRAWN.1;
        let Goal::Parity(priorities) = &original.goal else {
            let mut answer = reduce_watched(&original, options, report);
            if answer.is_err() && by_objective && !request.by_objective {
                answer = reduce_watched(&original, Options::AUTO, report);
            }
            return Ok(Self::reduced(&original, answer.map_err(why_unsolved)?, is_drawn));
        };
        // A parity game is reduced only to be stepped, or at the user's wish.
        let is_wanted = is_drawn || request.by_objective;
        let refusal = match is_wanted.then(|| reduce_watched(&original, options, report)) {
            Some(Ok(answer)) => return Ok(Self::reduced(&original, answer, is_drawn)),
            Some(Err(Unsolved::Refused(problem))) => Some(problem.cause),
            Some(Err(why)) => return Err(why_unsolved(why)),
            None => None,
        };
        let answer = solve_unreduced(&original, priorities, report).map_err(why_unsolved)?;
        let graph = Self::on(&original.graph(), &answer, &[], Vec::new());
        let (weights, discounts, curve) = Default::default();
        Ok(Self { weights, discounts, curve, refusal, ..graph }.answering(&original, answer.found))
    }

    fn reduced(original: &UnreducedGame, answer: WithStats<Reduction>, is_drawn: bool) -> Self {
        let reduced = is_drawn.then(|| dpg::write(&answer.found.draft));
        let graph = Self { reduced, ..Self::on(&answer.found.game, &answer, &[], Vec::new()) };
        graph.answering(original, answer.found.into())
    }

    /// The same graph, with the answer to the mean-payoff or parity game on it.
    fn answering(self, original: &UnreducedGame, answer: VerifiedAnswer) -> Self {
        let (kind, answers) = match &answer.outcomes {
            Outcomes::Means(means) => (AnswerKind::Means, strings(means)),
            Outcomes::Winners(winners) => {
                (AnswerKind::Winners, winners.iter().map(|&w| side(w).into()).collect())
            }
        };
        Self {
            kind,
            answers,
            given: match &original.goal_as_given() {
                Goal::MeanPayoff(weights) => strings(weights),
                Goal::EdgeMeanPayoff(_) => Vec::new(),
                Goal::Parity(priorities) => strings(priorities),
            },
            paritysol: pgsolver::write_solution(original, &answer).map(FileText::from),
            actions: (0..self.edges.len())
                .map(|edge| Some(Some(original.action(EdgeId::new(edge))?.to_owned())))
                .collect::<Option<_>>()
                .unwrap_or_default(),
            account: answer.explanation,
            strategy: answer.strategy,
            ..self
        }
    }

    fn discounted(
        game: &Game,
        options: Options,
        in_floats: bool,
        report: &mut dyn FnMut(Progress),
    ) -> Result<Self, String> {
        if !in_floats {
            let answer = solve_exactly(game, options, report)
                .map_err(|why| why_unsolved(why.mended("Solve it in floats.")))?;
            return Ok(Self::on(
                game,
                &answer,
                answer.found.strategy(),
                strings(answer.found.values()),
            ));
        }
        let answer = estimate(game, options, report)
            .map_err(|why| why_unsolved(why.mended("Solve it exactly.")))?;
        Ok(Self {
            kind: AnswerKind::Floats,
            account: format!(
                "These values are floats. Before rounding for this table, each is proven to be within {:e} of the game's.",
                answer.found.error
            ),
            ..Self::on(game, &answer, &answer.found.strategy, strings(&answer.found.values))
        })
    }

    fn on<T>(
        game: &Game,
        answer: &WithStats<T>,
        strategy: &[EdgeId],
        answers: Vec<String>,
    ) -> Self {
        let mut discounts: Vec<_> =
            game.choices().map(|edge| game.discount(edge)).take(1).collect();
        if game.choices().any(|edge| game.discount(edge) != discounts[0]) {
            discounts = game.edges().map(|edge| game.discount(edge)).collect();
        }
        let has_titles = game.vertices().any(|vertex| game.title(vertex).is_some());
        let titles = game.vertices().map(|vertex| game.title(vertex).map(String::from));
        let actions = game.edges().map(|edge| game.action(edge).map(String::from));
        Self {
            by_objective: answer.stats.method.definition().measure == Measure::Objective,
            curve: answer.curve.iter().copied().filter(|sample| sample.is_finite()).collect(),
            kind: AnswerKind::Values,
            account: CERTIFIED.into(),
            names: game.vertices().map(|vertex| game.name(vertex).into()).collect(),
            titles: titles.take_while(|_| has_titles).collect(),
            owners: game.vertices().map(|vertex| game.kind(vertex)).collect(),
            listed: game.listed_vertices(),
            actions: if game.has_actions() { actions.collect() } else { Vec::new() },
            assumed: Assumed::default(),
            answers,
            strategy: strategy.to_vec(),
            edges: game.edges().map(|edge| (game.source(edge), game.target(edge))).collect(),
            weights: game
                .edges()
                .map(|edge| game.probability(edge).unwrap_or(game.weight(edge)).to_string())
                .collect(),
            discounts: strings(&discounts),
            given: Vec::new(),
            reduced: None,
            refusal: None,
            paritysol: None,
        }
    }

    pub fn curve_title(&self) -> &'static str {
        if self.by_objective { "The objective" } else { "The sum of the values" }
    }

    pub fn action(&self, edge: EdgeId) -> Option<&str> {
        self.actions.get(edge.index())?.as_deref()
    }

    /// Its name, and its title if it has one.
    pub fn called(&self, vertex: VertexId) -> String {
        titled(&self.names[vertex], self.titles.get(vertex.index()).and_then(Option::as_deref))
    }
}

fn strings(numbers: &[impl ToString]) -> Vec<String> {
    numbers.iter().map(ToString::to_string).collect()
}

pub(super) fn why_unsolved(why: Unsolved) -> String {
    match why.problem() {
        Ok(problem) => format!("{} {}", problem.cause, problem.mend),
        Err(bug) => format!("No answer is shown: {bug}."),
    }
}
