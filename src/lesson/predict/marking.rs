//! Marks a prediction. What is said of a wrong prediction never gives away the right one.

use super::open::OpenPrediction;
use crate::analysis::by_hand::Choice;
use crate::explain::working::first_slip;
use crate::explain::{Prose, advice, say};
use crate::format::practice::{Guess, Topic};
use crate::lesson::question::Reply;
use crate::number::Fraction;
use crate::solve::{Move, Snapshot};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Verdict {
    Right,
    Wrong(Prose),
    /// The reply could not be read, and so does not count as a try.
    Unreadable(Prose),
}

impl OpenPrediction {
    pub fn mark(&self, guess: &Guess) -> Verdict {
        match (self.topic, guess) {
            (Topic::Move, &Guess::Move(choice)) => self.mark_move(choice),
            (Topic::Enters, &Guess::Edge(edge)) => self
                .posed()
                .mark(&Reply::Edge(edge))
                .map_or_else(Verdict::Wrong, |_| Verdict::Right),
            (_, Guess::Numbers(texts)) if !texts.is_empty() && texts.len() == self.fields() => {
                let read = |text: &String| match text.trim() {
                    "" => Err(say!("Fill in every field.")),
                    text => Fraction::from_answer(text).map_err(|error| {
                        say!("“{}” is no number. {}", text.to_owned(), error.mend())
                    }),
                };
                let numbers = texts.iter().map(read).collect::<Result<Vec<_>, _>>();
                numbers.map_or_else(Verdict::Unreadable, |numbers| self.mark_numbers(&numbers))
            }
            _ => Verdict::Unreadable(say!("That is no reply to this question.")),
        }
    }

    /// The state after the step that is being predicted.
    pub(super) fn after(&self) -> Snapshot {
        self.ahead.step(self.step.number + 1).after
    }

    /// The answer, if it consists of numbers.
    fn numbers(&self) -> Vec<Fraction> {
        match self.topic {
            Topic::Values => self.step.after.values.clone(),
            Topic::Objective => vec![self.step.after.objective.clone()],
            Topic::NextObjective => vec![self.after().objective],
            Topic::Move | Topic::Enters => Vec::new(),
        }
    }

    fn mark_numbers(&self, given: &[Fraction]) -> Verdict {
        let at = &self.step.after;
        if given == self.numbers() {
            return Verdict::Right;
        }
        Verdict::Wrong(match (self.topic, &given[0]) {
            (Topic::Values, _) => first_slip(&self.ahead.game, &at.basis, given)
                .map(|slip| slip.1)
                .unwrap_or_default(),
            (_, given) if given.is_negative() => {
                say!(
                    "It is not {}. At a corner no offset is negative, and so no objective is.",
                    given
                )
            }
            (Topic::NextObjective, given) if *given > at.objective => {
                say!(
                    "It is not {}. The objective is {} now, and no step raises it.",
                    given,
                    &at.objective
                )
            }
            (_, given) => say!("It is not {}. {}", given, self.method()[0]),
        })
    }

    fn mark_move(&self, choice: Choice) -> Verdict {
        let made = match self.turn.consider(choice) {
            Ok(made) => made,
            Err(why) => return Verdict::Wrong(advice::objection(&self.turn, &why)),
        };
        let is_by_the_rules = made == self.next
            || made.switches().first().is_some_and(|own| self.next.switches().contains(own));
        if is_by_the_rules || !self.is_exercise {
            return Verdict::Right;
        }
        let rule = match (&made, &self.next) {
            (Move::Pivot(own), Move::Pivot(_)) => say!(
                "The multiplier of {} is {}, and the lowest multiplier leaves.",
                own.leaves,
                &self.turn.state.multipliers[own.leaves]
            ),
            (_, Move::Pivot(_)) => say!("Pivots come first, so look at the multipliers again."),
            (_, Move::Switch(_)) => say!("Another edge lowers the objective further."),
            _ => say!("That stale switch makes no multiplier negative."),
        };
        Verdict::Wrong(say!("The algorithm allows that, but the exercise's rules do not. {}", rule))
    }
}
