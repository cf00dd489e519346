//! Applies the rules to what a reader found, and says what came of them.

use super::detect::Syntax;
use super::rules::{GameRules, Payoff, StuckRule};
use crate::game::{Draft, Entry, Goal, Owner, Problem, ProblemKind, Subject, VertexId};

/// Applies the rules to the draft, and returns the goal, which is `None` for a discounted game.
pub(super) fn settle(
    draft: &mut Draft,
    mut goal: Option<Goal>,
    rules: &GameRules,
    syntax: Syntax,
) -> Option<Goal> {
    let is_mean = rules.payoff == Some(Payoff::Mean);
    if rules.swapped == Some(true) {
        swap_owners(draft);
    }
    if let (Some(Goal::Parity(priorities)), true) = (&goal, is_mean) {
        draft.assume("For the mean payoff, each vertex's number is its weight, not a priority.");
        let weight = |priority: &u64| priority.to_string().parse().unwrap_or_default();
        goal = Some(Goal::MeanPayoff(priorities.iter().map(weight).collect()));
    }
    let is_discounted = goal.is_none() && !is_mean;
    match &rules.discount {
        Some(text) if is_discounted => set_discount(draft, text),
        Some(_) => draft.assume("The discount has no effect, as this is no discounted game."),
        None => {}
    }
    if rules.parity.is_some() && !matches!(goal, Some(Goal::Parity(_))) {
        draft.assume("The parity convention has no effect, as this is no parity game.");
    }
    let written = draft.edges.len();
    if let Some(rule) = rules.stuck {
        mend_dead_ends(draft, &mut goal, rule, is_discounted);
    }
    if is_discounted {
        let mut missing = draft.missing_discount(discount_mend(syntax));
        let has_none = || draft.edges.iter().all(|edge| edge.discount.is_none());
        if let Some(missing) = missing.as_mut().filter(|_| syntax == Syntax::Table && has_none()) {
            missing.cause = "The table has no discount.".into();
        }
        draft.problems.extend(missing);
        return None;
    }
    draft.edges[written..].iter_mut().for_each(|edge| edge.discount = None);
    if let Some(goal) = &goal {
        refuse_chance(draft, goal);
    }
    goal.or_else(|| {
        let weights = draft.edges.iter().map(|edge| edge.weight.number().cloned());
        Some(Goal::EdgeMeanPayoff(weights.map(Option::unwrap_or_default).collect()))
    })
}

fn swap_owners(draft: &mut Draft) {
    for owner in draft.vertices.iter_mut().flat_map(|vertex| &mut vertex.owner) {
        *owner = owner.player().map_or(Owner::Chance, |player| player.opponent().into());
    }
    // What was said about the shapes no longer holds.
    for doubt in draft.doubts.iter_mut().filter(|doubt| doubt.kind == ProblemKind::DrawnOwners) {
        doubt.cause = "The owners are swapped: a box or a square is Max (Even), and any other \
                       shape is Min (Odd)."
            .into();
    }
}

fn set_discount(draft: &mut Draft, text: &str) {
    let (entry, problem) = Entry::discount_or_open(text);
    draft.typed.note(text);
    draft.problems.extend(problem);
    draft.discount = Some(entry);
    let is_own = |discount: &&Entry| !discount.is_open();
    let own = draft.edges.iter().filter_map(|edge| edge.discount.as_ref()).filter(is_own).count();
    if own > 0 {
        let all = draft.edges.iter().filter(|edge| !edge.is_draw).count();
        let cause = format!("An edge with a discount of its own keeps it, as {own} of {all} do.");
        draft.doubt(Problem::new(cause, "").of_kind(ProblemKind::OwnDiscounts));
    }
}

fn discount_mend(syntax: Syntax) -> &'static str {
    match syntax {
        Syntax::Dot => "Put `edge [discount=0.9]` before the edges, or give each its own.",
        Syntax::Table => "Put a row such as `discount,0.9` above the header.",
        _ => "Set one for all edges with a line such as `discount 0.9`, or give each edge its own.",
    }
}

fn mend_dead_ends(draft: &mut Draft, goal: &mut Option<Goal>, rule: StuckRule, discounted: bool) {
    if rule == StuckRule::Loses && !matches!(goal, Some(Goal::Parity(_))) {
        let cause =
            "Only a parity game can be lost, so the rule that who is stuck loses has no effect.";
        // A notice is shown only with a game that has no problem.
        return match draft.stuck().is_empty() {
            true => draft.assume(cause),
            false => draft.report(Problem::new(cause, "Give each vertex with no move a loop.")),
        };
    }
    let written = draft.edges.len();
    draft.add_loops();
    let stuck: Vec<VertexId> = draft.edges[written..].iter().map(|edge| edge.source).collect();
    if stuck.is_empty() {
        return;
    }
    if !draft.actions.is_empty() {
        draft.actions.resize(written, None);
        draft.actions.resize(draft.edges.len(), Some(Draft::STAY.into()));
    }
    let mut effect = match goal {
        None if discounted => "It has the weight 0, so the vertex is worth 0.",
        None => "It has the weight 0, so the vertex has the mean 0.",
        _ => "It repeats the vertex's weight, which is then its mean.",
    }
    .to_owned();
    let mut kind = ProblemKind::Assumed;
    if let Some(Goal::Parity(priorities)) = goal {
        let is_won = |&vertex: &VertexId| {
            (priorities[vertex] % 2 == 0) == (draft.vertices[vertex].owner == Some(Owner::Max))
        };
        let won: Vec<_> = stuck.iter().copied().filter(is_won).collect();
        effect = match (rule, won.is_empty()) {
            (_, true) => "The player who is stuck loses.".into(),
            (StuckRule::Loses, _) => format!(
                "The player who is stuck loses: for that, the priority is changed by 1 at {}.",
                draft.listed(&won)
            ),
            (StuckRule::Loops, _) => format!(
                "It repeats the vertex's priority, so the player who is stuck wins at {}. By the \
                 usual rule, that player loses.",
                draft.listed(&won)
            ),
        };
        if rule == StuckRule::Loops && !won.is_empty() {
            kind = ProblemKind::StuckWins;
        }
        for &vertex in won.iter().filter(|_| rule == StuckRule::Loses) {
            priorities[vertex] ^= 1;
        }
    }
    let names = draft.listed(&stuck);
    let cause = format!("A loop was added where there is no move: at {names}. {effect}");
    draft.doubt(Problem::new(cause, "").of_kind(kind));
}

/// Reports a chance vertex in a game that has its numbers on the vertices. Chance needs weights on
/// the edges.
fn refuse_chance(draft: &mut Draft, goal: &Goal) {
    let is_chance = |&vertex: &VertexId| draft.vertices[vertex].owner == Some(Owner::Chance);
    let Some(vertex) = draft.vertex_ids().find(is_chance) else { return };
    let mend = match goal {
        Goal::EdgeMeanPayoff(_) => return,
        Goal::MeanPayoff(_) => "Give the vertex to a player, or put the weights on the edges.",
        Goal::Parity(_) => "Give the vertex to a player. A parity game cannot have chance.",
    };
    let problem = Problem::new(format!("This {} game has a chance vertex.", goal.name()), mend)
        .of_kind(ProblemKind::MisplacedChance);
    draft.report(problem.at(draft.vertices[vertex].span.clone()).about(Subject::Vertex(vertex)));
}
