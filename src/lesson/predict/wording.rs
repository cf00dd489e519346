//! A prediction's question, its method and its answer, in words.

use super::open::OpenPrediction;
use crate::explain::{Prose, say};
use crate::format::practice::Topic;
use crate::solve::Move;

/// The rules for which move an exercise takes. They leave no choice, since an exercise has no ties.
pub(crate) const EXERCISE_RULES: [&str; 3] = [
    "If a multiplier is negative, pivot: the edge with the lowest multiplier leaves the basis.",
    "Otherwise switch: at each vertex, σ takes the edge with the smallest offset.",
    "If that changes nothing, which is rare, make a stale switch: where σ's edge is in the basis \
     with a multiplier below 1, and its vertex has another basis edge, σ takes that one.",
];

impl OpenPrediction {
    pub fn prompt(&self) -> Prose {
        match (self.topic, &self.next) {
            (Topic::Values, _) => say!("Solve the equations of the basis. What are the values?"),
            (Topic::Objective, _) => say!("Work out the offsets. What is the objective?"),
            (Topic::Move, _) => say!(
                "The objective is {}. Work out the multipliers. What is the next move?",
                &self.step.after.objective
            ),
            (Topic::Enters, Move::Pivot(pivot)) => {
                say!("{} leaves the basis. Which edge enters?", pivot.leaves)
            }
            (_, Move::Pivot(pivot)) => {
                say!(
                    "{} leaves and {} enters. What is the new objective?",
                    pivot.leaves,
                    pivot.enters
                )
            }
            _ => say!("σ takes {}. What is the new objective?", self.switched()),
        }
    }

    /// How to find the answer on paper, a line at a time. It is the same whatever the answer is.
    pub fn method(&self) -> Vec<&'static str> {
        match (self.topic, &self.next) {
            (Topic::Values, _) => vec![
                "Each basis edge u → v is sharp, so write u = weight + λ·v for it.",
                "Find a loop, or edges that form a cycle if their arrows are ignored. Substitute \
                 round it until one value is left, and solve for that.",
                "Work outward from there. An equation gives its source from its target, or its \
                 target from its source.",
            ],
            (Topic::Objective, _) => vec![
                "Add up the offsets of σ's edges, the thick ones.",
                "At a Max vertex (a circle), the offset of u → v is u − (weight + λ·v).",
                "At a Min vertex (a square), it is (weight + λ·v) − u.",
            ],
            (Topic::Move, _) => {
                let sums = [
                    "Write the objective f in the values: add up the offsets of σ's edges, with \
                     letters for the values.",
                    "Write each basis edge's equation with its offset s kept in: \
                     u = weight + λ·v + s for Max, and u = weight + λ·v − s for Min. Solve these \
                     for the values.",
                    "Put those values into f. The factor of each s is its edge's multiplier.",
                ];
                let free = [
                    "Any edge with a negative multiplier may leave. σ may take any edge whose offset \
                     is no larger than that of its own.",
                ];
                [&sums[..], if self.is_exercise { &EXERCISE_RULES } else { &free }].concat()
            }
            (Topic::Enters, _) => vec![
                "In the values that you solved for, keep the s of the leaving edge and put 0 for the \
                 others. That is the direction.",
                "Put the direction into the offset of each edge outside the basis.",
                "For each offset that falls as s grows, divide it by the rate of its fall. The edge \
                 with the least ratio enters.",
            ],
            (_, Move::Pivot(_)) => vec![
                "Take the objective as it is now, and add the leaving edge's multiplier times the \
                 least ratio.",
            ],
            _ => vec!["The values and the offsets stay. Add up the offsets of σ's new edges."],
        }
    }

    pub fn answer(&self) -> Prose {
        let (at, multipliers) = (&self.step.after, &self.turn.state.multipliers);
        match (self.topic, &self.next) {
            (Topic::Values, _) => say!("The values are {}.", Prose::valuation(&at.values)),
            (Topic::Objective, _) => say!("The objective is {}.", &at.objective),
            (Topic::Move, Move::Pivot(pivot)) => {
                say!("{} leaves: its multiplier is {}.", pivot.leaves, &multipliers[pivot.leaves])
            }
            (Topic::Move, Move::Switch(_)) => say!("σ switches to {}.", self.switched()),
            (Topic::Move, _) => say!(
                "σ takes {} in a stale switch. The objective stays, and the multipliers change.",
                self.switched()
            ),
            (Topic::Enters, Move::Pivot(pivot)) => say!(
                "{} enters: its ratio, {}, is the least.",
                pivot.enters,
                &self.after().offsets[pivot.leaves]
            ),
            _ => {
                say!("The objective is {} now. The board shows the step.", &self.after().objective)
            }
        }
    }

    fn switched(&self) -> Prose {
        Prose::list(self.next.switches().iter().map(|switch| switch.to))
    }
}
