//! The answer to a game that is solved whole, in the game's own terms, in a form that the worker can send.

use serde::{Deserialize, Serialize};

use super::values::{AnswerKind, SentFraction, SolvedValues, sent};
use crate::answer::{Answered, AnyAnswer, PosedGame, Request, answer};
use crate::explain::CERTIFIED;
use crate::explain::symbolic::left_open;
use crate::format::{self, FileText, ReadError, Reading, dpg, pgsolver};
use crate::game::{Draft, EdgeId, Game, Goal, Owner, Player, UnreducedGame, VertexId, titled};
use crate::reduce::{Outcomes, VerifiedAnswer};
use crate::session::assumed::Assumed;
use crate::session::document::DRAWN;
use crate::solve::{Options, Uncertified, Unsolved, Watcher};

/// Up to so many edges the page runs objective improvement unasked, for the sake of its curve.
const QUICK_EDGES: usize = 12_000;

/// How the user wants a game to be solved whole.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct SolveRequest {
    /// Whether objective improvement is to run, however large the game is.
    pub by_objective: bool,
    pub in_floats: bool,
}

/// A game's answer, with as much of the game as it takes to show that answer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct SolvedGame {
    pub(in crate::session) values: SolvedValues,
    pub strategy: Vec<EdgeId>,
    /// How the answer was found, and how it was checked.
    pub account: String,
    pub objective: ObjectiveUse,
    /// Samples of the method's measure along its run.
    pub curve: Vec<f64>,
    pub names: Vec<String>,
    /// What the file calls each vertex besides its name. The list is empty if no vertex has a title.
    pub titles: Vec<Option<String>>,
    pub owners: Vec<Owner>,
    /// The vertices that the answer is about. In a table these are the states.
    pub listed: Vec<VertexId>,
    /// The action that each edge of a table stands for. The list is empty for any other game.
    pub actions: Vec<Option<String>>,
    pub assumed: Assumed,
    pub edges: Vec<(VertexId, VertexId)>,
    /// Each edge's weight in the discounted game, or a draw's probability. The list is empty for a
    /// parity game that was not reduced.
    pub weights: Vec<SentFraction>,
    /// Each edge's discount, or just one if all edges have the same.
    pub discounts: Vec<SentFraction>,
    /// Each vertex's priority or weight, if the game has its numbers on the vertices.
    pub given: Vec<SentFraction>,
    /// The reduced game as `.dpg`, if there is one and it can be drawn.
    pub reduced: Option<String>,
    /// The answer in PGSolver's format, if the game is a parity game.
    pub paritysol: Option<FileText>,
}

/// What part objective improvement had in an answer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum ObjectiveUse {
    Ran,
    /// A quicker method ran, and the user may ask for objective improvement.
    NotTried,
    /// The game is past a limit of objective improvement, for this reason.
    Refused(String),
    /// The game is solved by the sweep, which has no choice of method.
    NoChoice,
}

impl SolvedGame {
    pub(in crate::session) fn of(
        text: &str,
        request: SolveRequest,
        watcher: &mut dyn Watcher,
    ) -> Result<Self, String> {
        let reading = format::read(text);
        let assumed = Assumed::in_reading(&reading);
        let Reading { draft, original, .. } = reading;
        let is_drawn = draft.vertices.len() <= DRAWN.0 && draft.edges.len() <= DRAWN.1;
        // A parity game is reduced only to be stepped, or at the user's wish.
        let is_quick = match &original {
            Some(UnreducedGame { goal: Goal::Parity(_), .. }) => is_drawn,
            _ => draft.edges.len() <= QUICK_EDGES,
        };
        let request = SolveRequest { by_objective: request.by_objective || is_quick, ..request };
        let mut note = String::new();
        let game;
        let posed = match &original {
            Some(original) => PosedGame::LongRun(original),
            None => {
                let faults = ReadError::new(text, &draft.problems);
                note.extend(draft.sample().map(|sample| left_open(sample) + " "));
                game = draft.into_game().ok_or_else(|| faults.to_string())?;
                PosedGame::Discounted(&game)
            }
        };
        let (answered, objective) = ask(posed, request, watcher).map_err(|why| {
            why_unsolved(if why.needs_floats() { why.mended("Solve it in floats.") } else { why })
        })?;
        let solved =
            Self::shown(posed, answered, is_drawn).map_err(|bug| why_unsolved(bug.into()))?;
        Ok(Self { account: note + &solved.account, objective, assumed, ..solved })
    }

    fn shown(
        posed: PosedGame<'_>,
        answered: Answered,
        is_drawn: bool,
    ) -> Result<Self, Uncertified> {
        let solved = match (answered.answer, posed) {
            (AnyAnswer::Exact(solution), PosedGame::Discounted(game)) => {
                let values = SolvedValues::Exact(sent(solution.values()));
                Self::on(game, values, solution.strategy().to_vec(), CERTIFIED.into())
            }
            (AnyAnswer::Floats(found), PosedGame::Discounted(game)) => {
                let account = format!(
                    "These values are floats. Before rounding for this table, each is proven to be \
                     within {:e} of the game's.",
                    found.error
                );
                Self::on(game, SolvedValues::floats(&found.values), found.strategy, account)
            }
            (AnyAnswer::LongRun(found), PosedGame::LongRun(original)) => {
                Self::of_long_run(original, found, is_drawn)
            }
            _ => return Err(Uncertified::BUG),
        };
        let curve = answered.curve.into_iter().filter(|sample| sample.is_finite()).collect();
        Ok(Self { curve, ..solved })
    }

    fn of_long_run(original: &UnreducedGame, found: VerifiedAnswer, is_drawn: bool) -> Self {
        let paritysol = pgsolver::write_solution(original, &found).map(FileText::from);
        let draft = found.reduced(original);
        let reduced = draft.as_ref().filter(|_| is_drawn).map(dpg::write);
        let values = match found.outcomes {
            Outcomes::Means(means) => SolvedValues::Means(sent(&means)),
            Outcomes::Winners(winners) => SolvedValues::Winners(winners),
        };
        let on = |game: Game| Self::on(&game, values, found.strategy, found.explanation);
        let solved = match draft.and_then(Draft::into_game) {
            Some(game) => on(game),
            None => Self { weights: Vec::new(), discounts: Vec::new(), ..on(original.graph()) },
        };
        let given = match original.goal_as_given() {
            Goal::MeanPayoff(weights) => sent(&weights),
            Goal::EdgeMeanPayoff(_) => Vec::new(),
            Goal::Parity(priorities) => priorities.into_iter().map(SentFraction::from).collect(),
        };
        Self { given, reduced, paritysol, ..solved }
    }

    fn on(game: &Game, values: SolvedValues, strategy: Vec<EdgeId>, account: String) -> Self {
        let mut discounts: Vec<_> =
            game.choices().map(|edge| game.discount(edge)).take(1).collect();
        if game.choices().any(|edge| game.discount(edge) != discounts[0]) {
            discounts = game.edges().map(|edge| game.discount(edge)).collect();
        }
        let has_titles = game.vertices().any(|vertex| game.title(vertex).is_some());
        let titles = game.vertices().map(|vertex| game.title(vertex).map(String::from));
        let actions = game.edges().map(|edge| game.action(edge).map(String::from));
        Self {
            values,
            strategy,
            account,
            objective: ObjectiveUse::NotTried,
            curve: Vec::new(),
            names: game.vertices().map(|vertex| game.name(vertex).into()).collect(),
            titles: titles.take_while(|_| has_titles).collect(),
            owners: game.vertices().map(|vertex| game.mover(vertex)).collect(),
            listed: game.listed_vertices(),
            actions: if game.has_actions() { actions.collect() } else { Vec::new() },
            assumed: Assumed::default(),
            edges: game.edges().map(|edge| (game.source(edge), game.target(edge))).collect(),
            weights: sent(game.edges().map(|e| game.probability(e).unwrap_or(game.weight(e)))),
            discounts: sent(discounts),
            given: Vec::new(),
            reduced: None,
            paritysol: None,
        }
    }

    pub fn kind(&self) -> AnswerKind {
        self.values.kind()
    }

    /// Who wins at each vertex. The list is empty unless the game is a parity game.
    pub fn winners(&self) -> &[Player] {
        if let SolvedValues::Winners(winners) = &self.values { winners } else { &[] }
    }

    pub fn curve_title(&self) -> &'static str {
        let ran = self.objective == ObjectiveUse::Ran;
        let options = if ran { Options::default() } else { Options::AUTO };
        options.definition().steps.measure_title
    }

    pub fn action(&self, edge: EdgeId) -> Option<&str> {
        self.actions.get(edge.index())?.as_deref()
    }

    /// A vertex's name, and its title if it has one.
    pub fn called(&self, vertex: VertexId) -> String {
        titled(&self.names[vertex], self.titles.get(vertex.index()).and_then(Option::as_deref))
    }
}

/// Tries objective improvement if that is wanted. Where it is not, or the game is past one of its
/// limits, `auto` answers, so the page solves every game that the command does.
fn ask(
    posed: PosedGame<'_>,
    SolveRequest { by_objective, in_floats }: SolveRequest,
    watcher: &mut dyn Watcher,
) -> Result<(Answered, ObjectiveUse), Unsolved> {
    let mut by = |options| answer(posed, Request { in_floats, ..Request::exact(options) }, watcher);
    let objective = match (posed.is_swept(), by_objective) {
        (true, _) => ObjectiveUse::NoChoice,
        (false, false) => ObjectiveUse::NotTried,
        (false, true) => match by(Options::default()) {
            Err(Unsolved::Refused(problem)) => ObjectiveUse::Refused(problem.cause),
            answered => return Ok((answered?, ObjectiveUse::Ran)),
        },
    };
    Ok((by(Options::AUTO)?, objective))
}

pub(in crate::session) fn why_unsolved(why: Unsolved) -> String {
    match why.problem() {
        Ok(problem) => format!("{} {}", problem.cause, problem.mend),
        Err(bug) => format!("No answer is shown: {bug}."),
    }
}
