//! The predictions that a user has made in Your move. They are part of [`SavedWork`](super::work::SavedWork),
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
    /// In the order in which they were begun.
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
    /// `None` while the question is open.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub settled: Option<Settled>,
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

/// Numbers are as they were typed.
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

    pub fn find(&self, step: usize, topic: Topic) -> Option<&Prediction> {
        self.predictions.iter().find(|made| (made.step, made.topic) == (step, topic))
    }

    /// The prediction about this, which is begun if there is none.
    pub fn entry(&mut self, step: usize, topic: Topic) -> &mut Prediction {
        let place =
            self.predictions.iter().position(|made| (made.step, made.topic) == (step, topic));
        let place = place.unwrap_or_else(|| {
            self.predictions.push(Prediction { step, topic, misses: Vec::new(), settled: None });
            self.predictions.len() - 1
        });
        &mut self.predictions[place]
    }
}
