//! Reads a game off a drawing that lacks our attributes, and says what that takes for granted.

use super::attribute::Setting;
use super::graph::{Graph, WeightFrom};
use super::label::{DrawnShape, EdgeLabel, vertex_number};
use crate::game::{
    Draft, DraftEdge, EdgeId, Entry, Goal, Owner, Problem, ProblemKind, Subject, VertexId, quote,
};
use crate::number::Fraction;

impl Graph<'_> {
    /// Takes an edge's number from a label beside its `label`, where a drawing may have it.
    pub fn read_side_labels(&mut self) {
        for (edge, label) in std::mem::take(&mut self.side_labels) {
            let given = &mut self.edges[edge];
            if self.evidence.player.is_none() && given.weight_from == WeightFrom::Nowhere {
                given.set(&mut self.draft.edges[edge], &Setting::EdgeLabel(EdgeLabel::of(&label)));
            }
        }
    }

    pub fn doubt_arrows_that_point_back(&mut self) {
        if let Some(edge) = self.draft.edge_ids().find(|&edge| self.edges[edge].points_back) {
            let cause = "The `dir` of this edge changes only its picture: it is one move, in the \
                         direction of its `->`.";
            let doubt = Problem::new(cause, "Write an edge for each direction that is meant.");
            self.draft.doubt(doubt.at(self.draft.edges[edge].span.clone()));
        }
    }

    /// Gives to chance each vertex whose edges are labelled with probabilities: with numbers that
    /// are marked as such, or that add up to 1 at a vertex of a shape that chance is drawn in.
    pub fn find_drawn_chance(&mut self) {
        let mut moves = vec![Vec::new(); self.vertices.len()];
        for edge in self.draft.edge_ids() {
            moves[self.draft.edges[edge].source].push(edge);
        }
        let is_marked = |&edge: &EdgeId| {
            self.edges[edge].has_odds_label && self.edges[edge].weight_from != WeightFrom::Attribute
        };
        let share = |&edge: &EdgeId| {
            let is_label =
                matches!(self.edges[edge].weight_from, WeightFrom::Label | WeightFrom::WithinLabel);
            self.draft.edges[edge].weight.number().filter(|odds| is_label && odds.is_positive())
        };
        let (mut drawing, mut doubtful) = (Vec::new(), None);
        for vertex in self.draft.vertex_ids().filter(|&v| self.draft.vertices[v].owner.is_none()) {
            let (edges, given) = (&moves[vertex], &self.vertices[vertex]);
            let sum = edges.iter().try_fold(Fraction::ZERO, |sum, edge| Some(sum + share(edge)?));
            let adds_up =
                sum.is_some_and(|sum| sum == Fraction::ONE || Draft::is_rounded_one(&sum));
            let is_split = adds_up && edges.len() > 1;
            let is_marked = !edges.is_empty() && edges.iter().all(is_marked);
            match given.shape {
                _ if is_marked => drawing.push(vertex),
                DrawnShape::Point if adds_up => drawing.push(vertex),
                DrawnShape::Pointed if is_split => drawing.push(vertex),
                _ => doubtful = doubtful.or(is_split.then_some(vertex)),
            }
        }
        if let Some(vertex) = doubtful.map(|vertex| &self.draft.vertices[vertex]) {
            let cause = format!(
                "The labels of the edges from {} add up to 1, and are taken for weights.",
                quote(&vertex.name)
            );
            let mend = "If they are probabilities, write each as `p=0.5`.";
            self.draft.doubt(Problem::new(cause, mend).at(vertex.span.clone()));
        }
        if !drawing.is_empty() {
            let names = self.draft.listed(&drawing);
            self.draft
                .assume(format!("The labels look like probabilities, so chance moves at {names}."));
        }
        for vertex in drawing {
            self.draft.vertices[vertex].owner = Some(Owner::Chance);
        }
    }

    /// Leaves out start arrows, and the invisible edges that only steer a drawing's layout.
    pub fn skip_scaffolding(&mut self) {
        let mut is_reached = vec![false; self.vertices.len()];
        let is_drawing = self.evidence.player.is_none();
        let is_hidden = |edge: EdgeId| is_drawing && self.edges[edge].is_invisible;
        for edge in self.draft.edge_ids().filter(|&edge| !is_hidden(edge)) {
            is_reached[self.draft.edges[edge].target] = true;
        }
        let is_arrow = |vertex: VertexId| {
            let given = &self.vertices[vertex];
            let is_unseen = given.is_invisible
                || matches!(given.shape, DrawnShape::Point | DrawnShape::Missing);
            is_unseen && given.owner.is_none() && !is_reached[vertex]
        };
        let (arrows, kept): (Vec<_>, Vec<_>) = self.draft.vertex_ids().partition(|&v| is_arrow(v));
        let hidden = self.draft.edge_ids().filter(|&edge| is_hidden(edge)).count();
        if arrows.is_empty() && hidden == 0 {
            return;
        }
        let stays = |(id, edge): (EdgeId, &DraftEdge)| !is_hidden(id) && !is_arrow(edge.source);
        let stays: Vec<_> = self.draft.edge_ids().zip(&self.draft.edges).map(stays).collect();
        if !arrows.is_empty() {
            let names = self.draft.listed(&arrows);
            self.draft.assume(format!("The start arrow from {names} is skipped."));
        }
        if hidden > 0 {
            self.draft.assume("Invisible edges are skipped.");
        }
        let [mut of_edges, mut of_odds] = [stays.iter(), stays.iter()];
        self.edges.retain(|_| of_edges.next() == Some(&true));
        self.odds.retain(|_| of_odds.next() == Some(&true));
        self.vertices = kept.iter().map(|&vertex| self.vertices[vertex].clone()).collect();
        self.draft.keep_edges(&|_, edge| stays[edge]);
        self.draft.keep_vertices(&kept);
    }

    pub fn take_owners_from_shapes(&mut self) {
        for (vertex, given) in self.draft.vertices.iter_mut().zip(&self.vertices) {
            let is_box = given.shape == DrawnShape::Box && !given.is_turned;
            vertex.owner.get_or_insert(if is_box { Owner::Min } else { Owner::Max });
        }
        let cause = "The drawing has no `player`, so a box or a square is taken for Min (Odd), and any \
                     other shape for Max (Even).";
        self.draft.doubt(Problem::new(cause, "").of_kind(ProblemKind::DrawnOwners));
    }

    /// Keeps the weights that are from labels of the kind `least` or a surer one, and returns
    /// whether there are any. The other labels count for nothing.
    pub fn take_weights_from_labels(&mut self, least: WeightFrom) -> bool {
        let (mut taken, mut blank) = (0, None);
        for id in self.draft.edge_ids() {
            let (from, edge) = (self.edges[id].weight_from, &mut self.draft.edges[id]);
            if edge.is_draw || from == WeightFrom::Attribute {
                continue;
            } else if from >= least {
                taken += 1;
            } else {
                edge.weight = Entry::Good(Fraction::ZERO);
                blank.get_or_insert(edge.span.clone());
            }
            if from == WeightFrom::UnclearLabel && least == WeightFrom::WithinLabel {
                let cause = "The label of this edge has no one clear number.";
                let problem = Problem::new(cause, "Say which is its weight, as in `[weight=3]`.");
                let span = edge.span.clone();
                self.draft.report(problem.at(span).about(Subject::Edge(id)));
            }
        }
        if taken > 0 {
            self.draft
                .assume("Where an edge has no `weight`, the number in its label is taken for it.");
            if let Some(span) = blank {
                let cause = "This edge has no number, so it weighs 0, as does any other such.";
                self.draft.doubt(Problem::new(cause, "Give it a `weight` or a `label`.").at(span));
            }
        }
        taken > 0
    }

    /// Warns if an edge's `weight` differs from its label. Graphviz has a `weight` of its own,
    /// which only steers the layout.
    pub fn doubt_weights_that_differ_from_labels(&mut self) {
        if let Some(edge) = self.draft.edge_ids().find(|&edge| self.edges[edge].is_mislabelled) {
            let cause =
                "The label of this edge shows another number than its `weight`, which counts.";
            let doubt = Problem::new(cause, "If the `weight` is only for the layout, take it out.");
            self.draft.doubt(doubt.at(self.draft.edges[edge].span.clone()));
        }
    }

    /// The game that the numbers in the vertices' labels make, if they have any.
    pub fn goal_from_labels(&mut self) -> Option<Goal> {
        let numbers: Vec<_> = (self.vertices.iter().zip(&self.draft.vertices))
            .map(|(given, vertex)| {
                let mut labels = given.side_label.iter().chain(&given.label);
                labels.find_map(|label| vertex_number(label, &vertex.name))
            })
            .collect();
        numbers.iter().flatten().next()?;
        for vertex in self.draft.vertex_ids().filter(|&vertex| numbers[vertex].is_none()) {
            let found = &self.draft.vertices[vertex];
            let cause =
                format!("The label of {} has no one number, as others have.", quote(&found.name));
            let problem = Problem::new(cause, "Label it with its priority, as in `[label=2]`.");
            self.draft.report(problem.at(found.span.clone()).about(Subject::Vertex(vertex)));
        }
        let weights: Vec<Fraction> = numbers.into_iter().map(Option::unwrap_or_default).collect();
        let priorities: Option<_> =
            weights.iter().map(|number| number.to_string().parse().ok()).collect();
        self.draft.assume(match priorities {
            Some(_) => "The number in each vertex's label is taken for its priority.",
            None => {
                "The number in each vertex's label is taken for its weight in a mean-payoff \
                     game, since some can be no priority."
            }
        });
        Some(priorities.map_or(Goal::MeanPayoff(weights), Goal::Parity))
    }
}
