//! The moves and the predictions that a user has made on one game.

use super::shared::Shared;
use crate::analysis::by_hand::Path;
use crate::format::practice::Practice;

/// The user's own run. Its moves fit only one set of weights, so it also holds the seed of the
/// noise on the weights.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct UserRun {
    /// The seed of the noise, while the game is sharpened.
    pub sharpen: Option<u64>,
    pub moves: Option<Shared<Path>>,
    pub practice: Option<Shared<Practice>>,
}

impl UserRun {
    /// A run with no moves, for other weights. Whether to predict first stays as it was.
    pub fn afresh(&self, sharpen: Option<u64>) -> Self {
        let goes_on = self.practice.as_ref().is_some_and(|practice| !practice.paused);
        Self { sharpen, moves: None, practice: goes_on.then(Shared::default) }
    }

    /// The run with other moves. Its predictions stay on record, but those about steps that the new
    /// path lacks are marked as taken back.
    pub fn with_moves(&self, new: Shared<Path>) -> Self {
        let mut practice = self.practice.clone();
        if let Some((old, record)) = self.moves.as_ref().zip(self.practice.as_deref()) {
            let shared = old.choices.iter().zip(&new.choices).take_while(|(a, b)| a == b).count();
            let is_elsewhere = old.first != new.first;
            if is_elsewhere || shared < old.choices.len() {
                let mut record = record.clone();
                record.take_back(if is_elsewhere { 0 } else { shared });
                // From another first corner, the numbers are no longer those of the exercise.
                record.exercise.take_if(|_| is_elsewhere);
                practice = Some(Shared::new(record));
            }
        }
        Self { sharpen: self.sharpen, moves: Some(new), practice }
    }

    /// Whether the user has made a move or a prediction.
    pub fn has_work(&self) -> bool {
        self.moves.as_ref().is_some_and(|path| !path.choices.is_empty())
            || self.practice.as_ref().is_some_and(|practice| !practice.predictions.is_empty())
    }
}
