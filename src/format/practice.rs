//! The predictions that a user has made in Your move. They are part of the saved work,
//! so a field or a variant may be added and never renamed or taken away.

use serde::{Deserialize, Serialize};

use crate::analysis::by_hand::Choice;
use crate::analysis::exercise::Recipe;
use crate::game::EdgeId;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Practice {
    /// What the game was made from, if it is an exercise.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub exercise: Option<Recipe>,
    /// Whether "Predict first" has been switched off again.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub paused: bool,
    /// The predictions, in the order in which they were begun. No prediction is ever removed.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub predictions: Vec<Prediction>,
}

/// All the tries at one question.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Prediction {
    /// The step that was in view.
    pub step: usize,
    pub topic: Topic,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub misses: Vec<Guess>,
    /// How the question was settled, or `None` while it is open.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub settled: Option<Settled>,
    /// Whether the move that the prediction is about has since been taken back. The prediction then
    /// stays on record, and its question is asked again.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub taken_back: bool,
}

/// What is predicted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Topic {
    // An exercise begins with the numbers of its first corner.
    Values,
    Objective,
    /// Which edge leaves the basis, or else which edge σ takes.
    Move,
    Enters,
    NextObjective,
}

/// A reply to a question. Its numbers are kept as they were typed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Guess {
    Numbers(Vec<String>),
    Move(Choice),
    Edge(EdgeId),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Settled {
    Right(Guess),
    /// The user asked for the answer.
    Shown,
}

impl Practice {
    pub fn of(exercise: Recipe) -> Self {
        Self { exercise: Some(exercise), ..Self::default() }
    }

    /// The prediction for this step and topic, unless it has been taken back.
    pub fn find(&self, step: usize, topic: Topic) -> Option<&Prediction> {
        self.place(step, topic).map(|place| &self.predictions[place])
    }

    /// The prediction for this step and topic, which is begun if there is none.
    pub fn entry(&mut self, step: usize, topic: Topic) -> &mut Prediction {
        let place = self.place(step, topic).unwrap_or_else(|| {
            let (misses, settled) = (Vec::new(), None);
            self.predictions.push(Prediction { step, topic, misses, settled, taken_back: false });
            self.predictions.len() - 1
        });
        &mut self.predictions[place]
    }

    fn place(&self, step: usize, topic: Topic) -> Option<usize> {
        let is_it =
            |made: &Prediction| (made.step, made.topic) == (step, topic) && !made.taken_back;
        self.predictions.iter().position(is_it)
    }

    /// Marks the predictions about this step and all later ones as taken back.
    pub fn take_back(&mut self, step: usize) {
        for made in &mut self.predictions {
            made.taken_back |= made.step >= step;
        }
    }

    /// Whether this is the same attempt as `earlier`, and still has all of that attempt's tries.
    pub fn continues(&self, earlier: &Self) -> bool {
        let has_grown = |(new, old): (&Prediction, &Prediction)| {
            (new.step, new.topic) == (old.step, old.topic)
                && new.misses.starts_with(&old.misses)
                && (old.settled.is_none() || new.settled == old.settled)
        };
        earlier.predictions.is_empty()
            || self.exercise == earlier.exercise
                && self.predictions.len() >= earlier.predictions.len()
                && self.predictions.iter().zip(&earlier.predictions).all(has_grown)
    }
}
