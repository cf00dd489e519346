//! Tells which kind of game a whole graph is, and checks that it has what that kind needs.

use super::graph::{Graph, VertexAttributes, WeightFrom};
use crate::format::unchecked::Unchecked;
use crate::game::{DraftVertex, Entry, Goal, Owner, Problem, ProblemKind, Subject, quote};
use crate::number::Fraction;

impl Graph<'_> {
    pub fn finish(mut self, complete: bool) -> Unchecked {
        let goal = if complete { self.complete() } else { None };
        Unchecked { draft: self.draft, goal, rules: self.rules, is_partial: !complete }
    }

    fn complete(&mut self) -> Option<Goal> {
        self.read_side_labels();
        self.give_edges_titles();
        self.skip_scaffolding();
        self.doubt_arrows_that_point_back();
        self.settle_owners();
        self.settle_draws();
        let goal = self.goal();
        if goal.is_some() {
            self.take_weights_from_labels(WeightFrom::Attribute);
        }
        self.give_vertices_titles(goal.as_ref());
        goal
    }

    fn settle_owners(&mut self) {
        // A vertex with no owner and with probabilities is chance, as in Game Graph Gym, where
        // `player` is −1 unless it is given.
        let mut drawing = Vec::new();
        for (edge, odds) in self.draft.edges.iter().zip(&self.odds) {
            let owner = &mut self.draft.vertices[edge.source].owner;
            if is_given(odds) && owner.is_none() && self.vertices[edge.source].owner.is_none() {
                *owner = Some(Owner::Chance);
                drawing.push(edge.source);
            }
        }
        if !drawing.is_empty() {
            let names = self.draft.listed(&drawing);
            self.draft
                .assume(format!("With probabilities and no `player`, chance moves at {names}."));
        }
        if self.evidence.player.is_some() {
            self.require("player", ProblemKind::NoOwner, |vertex, given| {
                vertex.owner.is_some() || given.owner.is_some()
            });
        } else if !self.vertices.is_empty() {
            self.find_drawn_chance();
            self.take_owners_from_shapes();
            self.doubt_weights_that_differ_from_labels();
        }
    }

    /// Settles which edges are draws. Game Graph Gym writes every attribute on every edge, with 0
    /// for those that do not apply.
    fn settle_draws(&mut self) {
        let mut all_odds = std::mem::take(&mut self.odds).into_iter();
        for id in self.draft.edge_ids() {
            let (edge, odds) = (&mut self.draft.edges[id], all_odds.next().flatten());
            if self.draft.vertices[edge.source].owner != Some(Owner::Chance) {
                if let (true, Some(odds)) = (is_given(&odds), odds) {
                    (edge.is_draw, edge.weight) = (true, odds);
                }
                continue;
            }
            let (from, span) = (self.edges[id].weight_from, edge.span.clone());
            let has_weight = from == WeightFrom::Attribute && is_given(&Some(edge.weight.clone()));
            let had_discount = is_given(&edge.discount.take());
            let is_labelled =
                odds.is_none() && matches!(from, WeightFrom::Label | WeightFrom::WithinLabel);
            edge.is_draw = odds.is_some() || is_labelled;
            if let Some(odds) = odds {
                edge.weight = odds;
                if has_weight {
                    let mend =
                        "A draw pays nothing. Put the weight on the player's edge that leads here.";
                    let problem = Problem::new("This draw has a `weight`.", mend).at(span);
                    self.draft.report(problem.about(Subject::Edge(id)));
                }
            }
            self.draft.actions.get_mut(id.index()).map(Option::take);
            if is_labelled {
                self.draft.assume("Where a draw has no `probability`, its label is taken for it.");
            } else if had_discount {
                self.draft.assume("A draw takes no time, so a `discount` on it is passed over.");
            }
        }
    }

    fn goal(&mut self) -> Option<Goal> {
        let evidence = &self.evidence;
        let kinds = [
            (&evidence.priority, "priorities, as in a parity game"),
            (&evidence.vertex_weight, "weights on vertices, as in a mean-payoff game"),
            (&evidence.edge_number, "weights or discounts on edges, as in a discounted game"),
        ];
        let mut kinds: Vec<_> =
            kinds.into_iter().filter_map(|(at, k)| Some((at.clone()?, k))).collect();
        kinds.sort_by_key(|(span, _)| span.start);
        if let [(_, first), (span, second), ..] = &kinds[..] {
            let cause = format!("The kind of game is ambiguous: it has {first}, and {second}.");
            let problem = Problem::new(cause, "Keep the attributes of one kind.");
            self.draft.report(problem.at(span.clone()));
            // Taken for a mean-payoff game, the graph gets no further fault, such as a missing
            // discount.
            Some(Goal::MeanPayoff(vec![Fraction::ZERO; self.vertices.len()]))
        } else if evidence.priority.is_some() {
            self.require("priority", ProblemKind::NoPriority, |_, given| given.priority.is_some());
            Some(Goal::Parity(
                self.vertices.iter().map(|given| given.priority.unwrap_or(0)).collect(),
            ))
        } else if evidence.vertex_weight.is_some() {
            let bare: Vec<_> =
                self.draft.vertex_ids().filter(|&v| self.vertices[v].weight.is_none()).collect();
            if !bare.is_empty() {
                let names = self.draft.listed(&bare);
                self.draft.assume(format!("With no `weight`, a vertex weighs 0: here {names}."));
            }
            let weight = |given: &VertexAttributes| given.weight.as_ref()?.number().cloned();
            Some(Goal::MeanPayoff(
                self.vertices.iter().map(weight).map(Option::unwrap_or_default).collect(),
            ))
        } else {
            self.goal_on_edges()
        }
    }

    fn goal_on_edges(&mut self) -> Option<Goal> {
        let has_numbers = self.evidence.edge_number.is_some();
        // Where the attributes are Game Graph Gym's, a label such as `move 1` is a name.
        let is_labelled_for_show = has_numbers && self.evidence.player.is_some();
        let least = if is_labelled_for_show { WeightFrom::Label } else { WeightFrom::WithinLabel };
        let has_weights = self.take_weights_from_labels(least) || self.evidence.has_edge_weight;
        if let Some(goal) =
            (!has_weights && !has_numbers).then(|| self.goal_from_labels()).flatten()
        {
            return Some(goal);
        }
        self.draft.share_common_discount();
        if let Some(edge) = self.draft.edges.first().filter(|_| !has_weights) {
            let cause = "No edge has a `weight`, so every value is 0.";
            let mend = "Write weights as `a -> b [weight=3]` or `a -> b [label=3]`.";
            self.draft.doubt(Problem::new(cause, mend).at(edge.span.clone()));
        }
        None
    }

    fn require(
        &mut self,
        key: &str,
        kind: ProblemKind,
        has: fn(&DraftVertex, &VertexAttributes) -> bool,
    ) {
        for id in self.draft.vertex_ids() {
            let vertex = &self.draft.vertices[id];
            if has(vertex, &self.vertices[id]) {
                continue;
            }
            let cause = format!("The vertex {} has no `{key}`.", quote(&vertex.name));
            let mend = format!(
                "Give it one, as in `a [{key}=0]`, or correct the name. \
                 `node [{key}=0]` sets it for the vertices that are first named after that."
            );
            let problem = Problem::new(cause, mend).of_kind(kind).at(vertex.span.clone());
            self.draft.report(problem.about(Subject::Vertex(id)));
        }
    }
}

/// Whether an attribute is there, and is not 0.
fn is_given(entry: &Option<Entry>) -> bool {
    entry.as_ref().is_some_and(|entry| !entry.number().is_some_and(Fraction::is_zero))
}
