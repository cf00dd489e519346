//! How the predictions have gone.

use crate::analysis::by_hand::Choice;
use crate::explain::{Prose, Table, say};
use crate::format::practice::{Guess, Practice, Prediction, Settled, Topic};
use crate::game::Game;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Tally {
    pub at_once: usize,
    pub after_a_miss: usize,
    pub shown: usize,
    /// Questions that got only wrong replies.
    pub missed: usize,
    /// Steps that were made with "Predict first" off.
    pub unpredicted: usize,
    /// What went wrong most often.
    weakest: Option<Topic>,
}

impl Tally {
    /// The tally for a run that has made this many steps.
    pub fn of(practice: &Practice, steps: usize) -> Self {
        // A question that was taken back and asked again counts once, with all its tries.
        let mut questions: Vec<Prediction> = Vec::new();
        for made in &practice.predictions {
            match questions.iter_mut().find(|q| (q.step, q.topic) == (made.step, made.topic)) {
                Some(first) => {
                    first.misses.extend(made.misses.iter().cloned());
                    first.settled = first.settled.take().or(made.settled.clone());
                }
                None => questions.push(made.clone()),
            }
        }
        let all = &questions;
        let count = |holds: &dyn Fn(&Prediction) -> bool| all.iter().filter(|p| holds(p)).count();
        let is_right = |made: &Prediction| matches!(made.settled, Some(Settled::Right(_)));
        let is_flawed =
            |made: &Prediction| !made.misses.is_empty() || made.settled == Some(Settled::Shown);
        let was_predicted = |step| {
            count(&|made| (made.step, made.topic) == (step, Topic::Move) && made.settled.is_some())
                > 0
        };
        let flawed = all.iter().rev().filter(|made| is_flawed(made)).map(|made| made.topic);
        Self {
            at_once: count(&|made| is_right(made) && made.misses.is_empty()),
            after_a_miss: count(&|made| is_right(made) && !made.misses.is_empty()),
            shown: count(&|made| made.settled == Some(Settled::Shown)),
            missed: count(&|made| made.settled.is_none() && !made.misses.is_empty()),
            unpredicted: (0..steps).filter(|&step| !was_predicted(step)).count(),
            weakest: flawed
                .max_by_key(|&topic| count(&|made| made.topic == topic && is_flawed(made))),
        }
    }

    pub fn asked(self) -> usize {
        self.at_once + self.after_a_miss + self.shown + self.missed
    }

    /// A summary of the predictions, for the end of a run.
    pub fn report(self) -> Prose {
        let asked = Prose::count(self.asked(), "prediction", "predictions");
        let parts = [
            (self.at_once, "right at once"),
            (self.after_a_miss, "right after another try"),
            (self.shown, "shown to you"),
            (self.missed, "missed"),
        ];
        let parts = parts
            .into_iter()
            .filter(|part| part.0 > 0)
            .map(|(count, how)| say!("{} {}", count, how));
        let counts = match self.asked() {
            0 => Prose::default(),
            all if all == self.at_once && all > 1 => say!("All {} were right at once.", asked),
            _ => say!("You had {}: {}.", asked, Prose::list(parts)),
        };
        let unpredicted = (self.unpredicted > 0).then(|| {
            say!(
                "{} made with the answers in view.",
                Prose::count(self.unpredicted, "step was", "steps were")
            )
        });
        let advice = self.weakest.map(|topic| match topic {
            Topic::Values => say!("Practise solving the equations of a basis."),
            Topic::Objective => say!("Practise the offsets, whose sign differs for Max and Min."),
            Topic::Move => say!("Practise the multipliers, which decide the move."),
            Topic::Enters => say!("Practise the ratio test."),
            Topic::NextObjective => say!("Practise working out the new objective."),
        });
        Prose::paragraph([counts].into_iter().chain(unpredicted).chain(advice))
    }
}

/// A table of every try, for whoever is handed the link.
pub(crate) fn prediction_table(practice: &Practice, game: &Game) -> Table {
    let words = |guess: &Guess| match *guess {
        Guess::Numbers(ref texts) => Prose::from(texts.join(", ")),
        Guess::Move(Choice::Leave(edge)) if game.has_edge(edge) => say!("{} leaves", edge),
        Guess::Move(Choice::SwitchTo(edge)) if game.has_edge(edge) => say!("σ takes {}", edge),
        Guess::Edge(edge) if game.has_edge(edge) => edge.into(),
        _ => say!("?"),
    };
    let row = |Prediction { step, topic, misses, settled, taken_back }: &Prediction| {
        let (ahead, name) = match topic {
            Topic::Values => (0, "Values"),
            Topic::Objective => (0, "Objective"),
            Topic::Move => (1, "Move"),
            Topic::Enters => (1, "Enters"),
            Topic::NextObjective => (1, "Objective"),
        };
        let end = match settled {
            Some(Settled::Right(guess)) => words(guess),
            Some(Settled::Shown) => say!("shown"),
            None => say!("left open"),
        };
        let end = if *taken_back { say!("{}, taken back", end) } else { end };
        vec![
            step.saturating_add(ahead).into(),
            name.into(),
            Prose::join(misses.iter().map(words), "; "),
            end,
        ]
    };
    let rows = practice.predictions.iter().map(row).collect();
    Table { head: &["Step", "Asked", "Wrong", "Right"], rows }
}
