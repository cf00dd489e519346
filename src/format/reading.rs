//! Reads a text in any format. Reading never fails: what is wrong becomes the draft's problems.

use foldhash::HashSet;

use super::detect::{Syntax, detect, foreign};
use super::rules::GameRules;
use super::settle::settle;
use super::unchecked::Unchecked;
use super::{dot, dpg, pgsolver, table, trace};
use crate::game::{Convention, Draft, Goal, Subject, UnreducedGame};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Reading {
    pub format: Syntax,
    /// The game as it was read. For a mean-payoff or parity game this holds only the graph and the
    /// problems, and makes no `Game`.
    pub draft: Draft,
    /// The mean-payoff or parity game, if the text holds one and has no problem.
    pub original: Option<UnreducedGame>,
    /// The rules in force: the caller's, and then the text's.
    pub rules: GameRules,
    /// Whether the text holds a parity game, with or without problems.
    pub is_parity: bool,
}

impl Reading {
    /// A text that reads as this game with no rules from outside.
    pub fn written(&self) -> String {
        match self.original.as_ref().map(UnreducedGame::goal_as_given) {
            Some(Goal::EdgeMeanPayoff(_)) => dpg::write_mean_payoff(&self.draft),
            Some(goal) => dot::write_original(&self.draft, &goal, self.rules.parity),
            None => dpg::write_as_typed(&self.draft),
        }
    }
}

pub(crate) fn read(text: &str) -> Reading {
    read_with(text, &GameRules::default())
}

/// Reads a text under the rules in `asked`, which overrule those that the text states.
pub(crate) fn read_with(text: &str, asked: &GameRules) -> Reading {
    let detected = detect(text);
    let format = detected.unwrap_or(Syntax::Dpg);
    let other = detected.is_none().then(|| foreign(text)).flatten();
    let Unchecked { mut draft, goal, rules, is_partial } = match (other, format) {
        (Some(problem), _) => Unchecked::refused(problem),
        (_, Syntax::Dpg) => dpg::read_unchecked(text),
        (_, Syntax::Dot) => dot::read(text),
        (_, Syntax::PgSolver) => pgsolver::read(text),
        (_, Syntax::Table) => table::read(text),
        (_, Syntax::Trace) => trace::read(text),
    };
    let rules = asked.or(&rules);
    if is_partial {
        // The moves that seem to be missing may be in the part that could not be read.
        return Reading { format, draft: draft.sorted(), original: None, rules, is_parity: false };
    }
    let goal = settle(&mut draft, goal, &rules, format);
    let draft = draft.checked_graph();
    let draft = if format == Syntax::Dpg { without_echoes(draft, text) } else { draft };
    let is_parity = matches!(goal, Some(Goal::Parity(_)));
    let convention = rules.parity.unwrap_or(Convention::Max);
    let original = goal.and_then(|goal| Some(UnreducedGame::new(&draft, goal)?.under(convention)));
    Reading { format, draft, original, rules, is_parity }
}

/// Drops the dead-end problem of each vertex whose edge could not be read, since the unread edge is
/// reported already.
fn without_echoes(mut draft: Draft, text: &str) -> Draft {
    let unread = draft.problems.iter().filter(|problem| problem.subject.is_none());
    let sources: HashSet<_> = unread
        .filter_map(|problem| text.get(problem.span.clone()?)?.split_whitespace().next())
        .collect();
    draft.problems.retain(|problem| match problem.subject {
        Some(Subject::Vertex(vertex)) if problem.is_dead_end() => {
            !sources.contains(&*draft.vertices[vertex].name)
        }
        _ => true,
    });
    draft
}
