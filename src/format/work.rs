//! A game with all that the page shows of it. Links and the browser's saved work hold this, as
//! JSON, so a field or a variant may be added and never renamed or taken away.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::FileText;
use super::practice::Practice;
use crate::analysis::by_hand::Path;
use crate::number::Notation;
use crate::solve::Options;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct SavedWork {
    /// The game's text, in any format, finished or not.
    pub text: FileText,
    /// Where the user has put the vertices of a mean-payoff or parity game.
    #[serde(default, skip_serializing_if = "is_default")]
    pub positions: Arrangement,
    #[serde(default, skip_serializing_if = "is_default")]
    pub mode: Mode,
    #[serde(default, skip_serializing_if = "is_default")]
    pub options: Options,
    /// The notation that the user has chosen. With `None`, numbers are shown as they were typed.
    #[serde(default, skip_serializing_if = "is_default")]
    pub notation: Option<Notation>,
    /// The seed of the noise, if the game is sharpened.
    #[serde(default, skip_serializing_if = "is_default")]
    pub sharpen: Option<u64>,
    /// The user's own moves.
    #[serde(default, skip_serializing_if = "is_default")]
    pub moves: Option<Path>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub step: usize,
    /// Whether a mean-payoff or parity game is shown as itself, in place of a step of its reduction.
    #[serde(default, skip_serializing_if = "is_default")]
    pub as_given: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub lesson: Option<LessonPage>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub lambda: LambdaView,
    /// The exercise, and what the user has predicted.
    #[serde(default, skip_serializing_if = "is_default")]
    pub practice: Option<Practice>,
}

/// What is shown with the discount λ left open.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct LambdaView {
    /// Whether the step is shown as functions of λ. If the user has not chosen, it is shown so for
    /// a game that says `discount λ`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub symbolic: Option<bool>,
    /// The sweep, while it is open.
    #[serde(default, skip_serializing_if = "is_default")]
    pub sweep: Option<SweepChoice>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct SweepChoice {
    /// Whether the chart multiplies the values by 1 − λ.
    #[serde(default, skip_serializing_if = "is_default")]
    pub scaled: bool,
    /// The index of the piece on the board. With `None`, it is the piece that holds the discount.
    #[serde(default, skip_serializing_if = "is_default")]
    pub piece: Option<usize>,
}

/// The names of vertices with their positions, for a text that is kept as its author wrote it.
pub(crate) type Arrangement = Rc<Vec<(String, [i32; 2])>>;

/// The place in the lesson or the quiz that is being taken.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct LessonPage {
    /// The text of the lesson's file, or `None` for a quiz on the game.
    #[serde(default, skip_serializing_if = "is_default")]
    pub text: Option<FileText>,
    /// The number of the page, from 0.
    #[serde(default, skip_serializing_if = "is_default")]
    pub page: usize,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Mode {
    /// Draw, and step a solver.
    #[default]
    Watch,
    /// Run objective improvement by hand.
    #[serde(rename = "hand")]
    Manual,
    Compare(Comparison),
}

/// What stands side by side in Compare.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Comparison {
    /// The methods, which all begin at the values of the first joint strategy.
    #[serde(rename = "same-start")]
    Methods,
    /// The methods, each from the start that it has in Watch. Older links and lessons count their
    /// steps in these runs.
    #[serde(rename = "methods")]
    MethodsFromOwnStarts,
    Orders,
}

impl SavedWork {
    pub fn of(text: impl Into<FileText>) -> Self {
        Self { text: text.into(), ..Self::default() }
    }

    /// Whether two works have the same text, positions, moves and predictions. The step in view and
    /// the options do not count.
    pub fn is_same_work(&self, other: &Self) -> bool {
        let moves = |work: &Self| work.moves.clone().filter(|path| !path.choices.is_empty());
        let predictions = |work: &Self| work.practice.clone().unwrap_or_default().predictions;
        self.text == other.text
            && self.positions == other.positions
            && moves(self) == moves(other)
            && predictions(self) == predictions(other)
    }

    /// Whether this work lacks some try that `earlier` has on record.
    pub fn loses_tries_of(&self, earlier: &Self) -> bool {
        let record = |work: &Self| work.practice.clone().unwrap_or_default();
        !record(self).continues(&record(earlier))
    }
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
