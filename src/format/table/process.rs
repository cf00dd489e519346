//! Gathers the rows of a decision process into its actions, and makes the game of them.
//!
//! An action is an edge that pays its expected reward. Unless it has one outcome only, it leads to
//! a chance vertex of its own. The states come before those, and all actions before all draws,
//! which is the order in which the solver reads fastest.

use std::borrow::Cow;
use std::sync::Arc;

use foldhash::{HashMap, HashSet};

use super::cells::TableCell;
use crate::game::{
    Draft, DraftEdge, DraftVertex, Entry, Owner, Problem, ProblemKind, Span, Subject, VertexId,
    outcome_name, quote,
};
use crate::number::Fraction;

/// What one row says.
pub(super) struct OutcomeRow<'r, 't> {
    pub state: VertexId,
    pub action: &'r TableCell<'t>,
    pub next: VertexId,
    pub probability: Entry,
    pub reward: Entry,
    pub discount: Option<Entry>,
    pub span: Span,
}

/// The actions gathered so far. The draft has an edge for each, whose weight is the running sum of
/// its rewards times their probabilities.
#[derive(Default)]
pub(super) struct ActionRows<'t> {
    numbers: HashMap<(VertexId, Cow<'t, str>), u32>,
    /// The number of the last row's action. An action's rows mostly follow each other, so this
    /// saves looking it up.
    last: u32,
    names: HashSet<Arc<str>>,
    /// For each action: the sum of its probabilities, unless one of them could not be read.
    sums: Vec<Option<Fraction>>,
    /// Each outcome, as the number of its action, its next state and its probability.
    outcomes: Vec<(u32, VertexId, Fraction)>,
}

impl<'t> ActionRows<'t> {
    pub fn outcomes(&self) -> usize {
        self.outcomes.len()
    }

    pub fn redirect(&mut self, outcome: usize, next: VertexId) {
        self.outcomes[outcome].1 = next;
    }

    pub fn add(&mut self, draft: &mut Draft, row: OutcomeRow<'_, 't>) {
        let number = self.action(draft, &row);
        let (edge, sum) = (&mut draft.edges[number as usize], &mut self.sums[number as usize]);
        let differs = edge.discount != row.discount;
        match (row.probability, row.reward.number(), &mut edge.weight, &mut *sum) {
            (Entry::Good(odds), Some(reward), Entry::Good(weight), Some(sum)) => {
                weight.add_product(&odds, reward);
                *sum = &*sum + &odds;
                self.outcomes.extend((!odds.is_zero()).then_some((number, row.next, odds)));
            }
            _ => *sum = None,
        }
        if differs {
            let cause = "This row's discount differs from that of the action's first row.";
            draft.report(
                Problem::new(cause, "Give all outcomes of an action one discount.").at(row.span),
            );
        }
    }

    fn action(&mut self, draft: &mut Draft, row: &OutcomeRow<'_, 't>) -> u32 {
        let (name, last) = (&row.action.text, self.last as usize);
        let is_last = draft.edges.get(last).is_some_and(|edge| edge.source == row.state)
            && draft.actions[last].as_deref() == Some(name);
        if is_last {
            return self.last;
        }
        let new = draft.edges.len() as u32;
        self.last = *self.numbers.entry((row.state, name.clone())).or_insert(new);
        if self.last == new {
            let shared = self.names.get(&**name).cloned().unwrap_or_else(|| Arc::from(&**name));
            self.names.insert(shared.clone());
            if let Some(problem) = Draft::action_problem(name) {
                draft.report(problem.at(row.action.span.clone()));
            }
            draft.actions.push(Some(shared));
            draft.edges.push(DraftEdge {
                discount: row.discount.clone(),
                span: row.span.clone(),
                ..DraftEdge::new(row.state, row.next, Fraction::ZERO)
            });
            self.sums.push(Some(Fraction::ZERO));
        }
        self.last
    }

    /// Adds the chance vertices and their draws. `renumbered` has the final id of each state. Faulty
    /// odds are kept as they are, so that the graph is still the file's. They are reported unless
    /// the table `is_partial`, where a row that was not read explains them.
    pub fn finish(self, draft: &mut Draft, renumbered: &[VertexId], is_partial: bool) {
        let Self { sums, mut outcomes, numbers, names, .. } = self;
        drop(numbers);
        if !outcomes.is_sorted_by_key(|outcome| outcome.0) {
            outcomes.sort_by_key(|outcome| outcome.0);
        }
        // Only a name with a slash can clash with that of a chance vertex.
        let states = || draft.vertices.iter().map(|state| &*state.name);
        let may_clash =
            states().chain(names.iter().map(|name| &**name)).any(|name| name.contains('/'));
        let mut taken: HashSet<String> = states().filter(|_| may_clash).map(String::from).collect();
        // The last draw that led to each state, so that repeated outcomes become one.
        let mut last_draw = vec![usize::MAX; draft.vertices.len()];
        draft.edges.reserve_exact(outcomes.len());
        let mut outcomes = outcomes.into_iter().peekable();
        for (number, sum) in sums.into_iter().enumerate() {
            let (chance, first) = (VertexId::new(draft.vertices.len()), draft.edges.len());
            let span = draft.edges[number].span.clone();
            while let Some((_, next, odds)) = outcomes.next_if(|next| next.0 as usize == number) {
                let next = renumbered[next];
                match draft
                    .edges
                    .get_mut(last_draw[next])
                    .filter(|e| e.source == chance && e.target == next)
                {
                    Some(DraftEdge { weight: Entry::Good(known), .. }) => *known = &*known + &odds,
                    _ => {
                        last_draw[next] = draft.edges.len();
                        let draw = DraftEdge::draw(chance, next, odds);
                        draft.edges.push(DraftEdge { span: span.clone(), ..draw });
                    }
                }
            }
            let sum = sum.unwrap_or(Fraction::ZERO);
            let is_whole = sum == Fraction::ONE || Draft::is_rounded_one(&sum);
            if !is_whole && !is_partial {
                draft.report(uneven_odds(draft, number, &sum).about(Subject::Vertex(chance)));
            }
            if let (Entry::Good(weight), false) =
                (&mut draft.edges[number].weight, sum == Fraction::ONE || sum.is_zero())
            {
                *weight = &*weight / &sum;
            }
            if draft.edges.len() == first + 1 && sum == Fraction::ONE {
                draft.edges[number].target = draft.edges[first].target;
                draft.edges.truncate(first);
                continue;
            }
            let action = draft.actions[number].as_deref().unwrap_or_default();
            let mut name = outcome_name(&draft.vertices[draft.edges[number].source].name, action);
            while may_clash && !taken.insert(name.clone()) {
                name.push('\'');
            }
            draft.vertices.push(DraftVertex { span, ..DraftVertex::new(name, Owner::Chance) });
            draft.edges[number].target = chance;
        }
    }
}

/// Says in the table's own terms that an action's probabilities miss 1 by more than rounding.
fn uneven_odds(draft: &Draft, action: usize, sum: &Fraction) -> Problem {
    let DraftEdge { source, span, .. } = &draft.edges[action];
    let (state, name) = (&draft.vertices[*source].name, draft.actions[action].as_deref());
    let cause = format!(
        "The probabilities of the action {} in the state {} add up to {}, not to 1.",
        quote(name.unwrap_or_default()),
        quote(state),
        quote(&sum.spelled())
    );
    let mend = if *sum == Fraction::from(100) {
        "Write percentages with their sign, as `25%`, or put `%` in the column's name."
    } else if sum.denominator() == Fraction::ONE && *sum > Fraction::ONE {
        "Check all the rows of this action. With no column named `probability`, each counts as 1."
    } else {
        "Check all the rows of this action. Fractions such as 1/3 are exact."
    };
    Problem::new(cause, mend).of_kind(ProblemKind::UnevenOdds).at(span.clone())
}
