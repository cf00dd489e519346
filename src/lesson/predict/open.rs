//! The question that waits at the end of a run by hand.

use crate::analysis::by_hand::{Choice, Path, Turn};
use crate::explain::working::{PartTitle, WorkedPart};
use crate::format::practice::{Guess, Practice, Settled, Topic};
use crate::lesson::excerpt;
use crate::lesson::pages::Detail;
use crate::lesson::question::{PosedQuestion, Question};
use crate::solve::{Move, Order, Trace, TraceStep};

#[derive(Clone, Debug)]
pub(crate) struct OpenPrediction {
    pub topic: Topic,
    /// The step in view, which is the run's last.
    pub step: TraceStep,
    /// The choice that is being predicted: the solver's, until the user has named one.
    pub(super) choice: Choice,
    /// What that choice does.
    pub(super) next: Move,
    /// The run with that choice made.
    pub(super) ahead: Trace,
    pub(super) turn: Turn,
    /// Whether the game is an exercise. There only the solver's move is right, since other moves
    /// lead to awkward numbers.
    pub(super) is_exercise: bool,
}

impl OpenPrediction {
    /// The open question, or `None` once the run is over. `trace` is the run that `path` makes.
    pub fn new(trace: &Trace, path: &Path, practice: &Practice, order: Order) -> Option<Self> {
        let (number, is_exercise) = (trace.last(), practice.exercise.is_some());
        let settled = |topic| practice.find(number, topic).and_then(|made| made.settled.as_ref());
        let turn = Turn::at(trace, number);
        let solver = Choice::Solver(if is_exercise { Order::PivotFirst } else { order });
        let solvers_move = turn.consider(solver).ok()?;
        let choice = match settled(Topic::Move) {
            // The solver switches at several vertices at once, and an exercise counts that as one.
            _ if is_exercise && solvers_move.switches().len() > 1 => solver,
            Some(&Settled::Right(Guess::Move(own))) if fits(trace, &turn, own) => own,
            _ => solver,
        };
        let next = turn.consider(choice).ok()?;
        let start: &[_] =
            if is_exercise && number == 0 { &[Topic::Values, Topic::Objective] } else { &[] };
        let mut topics = start.iter().chain(topics(&next)).copied();
        let topic = topics.find(|&topic| settled(topic).is_none()).unwrap_or(last_topic(&next));
        let choices = path.choices.iter().copied().chain([choice]).collect();
        let ahead = Path { first: path.first.clone(), choices }.trace(&trace.game)?;
        Some(Self { topic, step: trace.step(number), choice, next, ahead, turn, is_exercise })
    }

    /// The choice to make, if `topic` was the last thing to predict about it.
    pub fn choice_after(&self, topic: Topic) -> Option<Choice> {
        (topic == last_topic(&self.next)).then_some(self.choice)
    }

    /// How much of the step the board may show.
    pub fn detail(&self) -> Detail {
        match self.topic {
            Topic::Values => Detail::Basis,
            Topic::Objective => Detail::BasisValues,
            Topic::Move => Detail::Step,
            // The last step's "enters" and "leaves" would be taken for those of this one.
            Topic::Enters | Topic::NextObjective => Detail::Position,
        }
    }

    /// How many numbers are asked for.
    pub fn fields(&self) -> usize {
        match self.topic {
            Topic::Values => self.step.after.values.len(),
            Topic::Objective | Topic::NextObjective => 1,
            Topic::Move | Topic::Enters => 0,
        }
    }

    /// The same question as a lesson would put it, or one that is close to it.
    pub fn question(&self) -> Question {
        match self.topic {
            Topic::Values | Topic::Objective => Question::Objective,
            Topic::Move => Question::Kind,
            Topic::Enters => Question::Enters,
            Topic::NextObjective => Question::NextObjective,
        }
    }

    pub(super) fn posed(&self) -> PosedQuestion<'_> {
        PosedQuestion {
            question: self.question(),
            trace: &self.ahead,
            step: &self.step,
            winners: &[],
        }
    }

    /// The working that stops just short of the answer, for finding a slip.
    pub fn lead_up(&self) -> Vec<WorkedPart> {
        self.parts(match self.topic {
            Topic::Values => &[],
            Topic::Objective => &[PartTitle::Offsets],
            Topic::Move => &[PartTitle::ObjectiveInValues, PartTitle::ValuesInOffsets],
            Topic::Enters => &[PartTitle::Direction],
            Topic::NextObjective => {
                &[PartTitle::Direction, PartTitle::RatioTest, PartTitle::OffsetsCompared]
            }
        })
    }

    /// The working of the answer, and of no later one.
    pub fn working(&self) -> Vec<WorkedPart> {
        self.parts(match self.topic {
            Topic::Values => &[PartTitle::Values],
            Topic::Objective => &[PartTitle::Offsets, PartTitle::Objective],
            Topic::Move => &[
                PartTitle::ObjectiveInValues,
                PartTitle::ValuesInOffsets,
                PartTitle::Dictionary,
                PartTitle::OffsetsCompared,
            ],
            Topic::Enters => &[PartTitle::Direction, PartTitle::RatioTest],
            Topic::NextObjective => &[PartTitle::NewCorner, PartTitle::NewObjective],
        })
    }

    fn parts(&self, titles: &[PartTitle]) -> Vec<WorkedPart> {
        let is_ahead = self.question().looks_ahead();
        excerpt::of_step(&self.ahead, self.step.number + usize::from(is_ahead), titles)
    }
}

/// Whether a choice that may have come with a link is a move here.
fn fits(trace: &Trace, turn: &Turn, choice: Choice) -> bool {
    matches!(choice, Choice::Leave(edge) | Choice::SwitchTo(edge) if trace.game.has_edge(edge))
        && turn.consider(choice).is_ok()
}

fn topics(next: &Move) -> &'static [Topic] {
    match next {
        Move::Pivot(_) => &[Topic::Move, Topic::Enters, Topic::NextObjective],
        Move::Switch(_) => &[Topic::Move, Topic::NextObjective],
        _ => &[Topic::Move],
    }
}

fn last_topic(next: &Move) -> Topic {
    topics(next).last().copied().unwrap_or(Topic::Move)
}
