//! Predict first: the question that is open, and the replies to it.

use crate::analysis::by_hand::Choice;
use crate::app::Effect;
use crate::explain::Prose;
use crate::explain::working::WorkedPart;
use crate::format::practice::{Guess, Practice, Settled, Topic};
use crate::game::EdgeId;
use crate::lesson::{OpenPrediction, Verdict};
use crate::session::{Session, Shared};
use crate::solve::Trace;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum PredictAction {
    /// Switches "Predict first" on or off.
    Enable(bool),
    /// Types this text into the field with this number.
    Type(usize, String),
    /// Replies with what has been typed.
    Submit,
    Reply(Guess),
    ShowMe,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Predictor {
    /// The run and the predictions from which `open` was made.
    inputs: Option<(Shared<Trace>, Shared<Practice>)>,
    open: Option<Shared<OpenPrediction>>,
    typed: Vec<String>,
    feedback: Option<Feedback>,
}

/// What is said of the last reply.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Feedback {
    pub outcome: ReplyOutcome,
    pub words: Prose,
    /// The working for the question. After a wrong reply, it stops short of the answer.
    pub working: Shared<Vec<WorkedPart>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ReplyOutcome {
    Right,
    Shown,
    Wrong,
}

/// What a reply leaves for Your move to do.
pub(super) struct Consequence {
    pub effects: Vec<Effect>,
    /// The move to make, now that all about it has been predicted.
    pub choice: Option<Choice>,
}

impl Predictor {
    pub fn update(&mut self, session: &Session) {
        let trace = session.shown().map(|shown| shown.trace.clone());
        let inputs = trace.zip(session.predicting().cloned());
        if inputs != self.inputs {
            self.open = inputs.as_ref().and_then(|(trace, practice)| {
                let path = session.moves()?;
                OpenPrediction::new(trace, path, practice, session.options().order).map(Shared::new)
            });
            self.inputs = inputs;
        }
    }

    /// Whether a question waits at the end of the run, even if an earlier step is in view.
    pub fn is_waiting(&self) -> bool {
        self.open.is_some()
    }

    /// The question, unless the user is looking back at an earlier step.
    pub fn question(&self, session: &Session) -> Option<&Shared<OpenPrediction>> {
        self.open.as_ref().filter(|open| open.step.number == session.step())
    }

    pub fn typed(&self, field: usize) -> &str {
        self.typed.get(field).map_or("", String::as_str)
    }

    pub fn feedback(&self) -> Option<&Feedback> {
        self.feedback.as_ref()
    }

    /// The reply made by picking this edge on the board. There is none to a question about a move,
    /// which an edge alone does not determine.
    pub fn picked(&self, edge: EdgeId, session: &Session) -> Option<PredictAction> {
        (self.question(session)?.topic != Topic::Move)
            .then_some(PredictAction::Reply(Guess::Edge(edge)))
    }

    /// Drops what was said about steps that have been taken back.
    pub(super) fn forget_replies(&mut self) {
        (self.typed, self.feedback) = Default::default();
    }

    /// Handles an action, and returns `None` if it has no effect elsewhere.
    pub(super) fn handle(
        &mut self,
        action: PredictAction,
        session: &Session,
    ) -> Option<Consequence> {
        let mut practice = session.practice().map(|all| Practice::clone(all)).unwrap_or_default();
        let (mut effects, mut choice) = (Vec::new(), None);
        match action {
            PredictAction::Enable(on) => {
                practice.paused = !on;
                self.forget_replies();
                effects.push(Effect::ShowStep(session.last_step()));
            }
            PredictAction::Type(field, text) => {
                self.typed.resize(self.question(session)?.fields(), String::new());
                *self.typed.get_mut(field)? = text;
                return None;
            }
            PredictAction::Submit => {
                self.typed.resize(self.question(session)?.fields(), String::new());
                choice =
                    self.reply(Some(Guess::Numbers(self.typed.clone())), &mut practice, session)?;
            }
            PredictAction::Reply(guess) => {
                choice = self.reply(Some(guess), &mut practice, session)?;
            }
            PredictAction::ShowMe => choice = self.reply(None, &mut practice, session)?,
        }
        effects.extend([Effect::SetPractice(Shared::new(practice)), Effect::Deselect]);
        Some(Consequence { effects, choice })
    }

    /// Records a guess or, with `None`, that the answer was shown. Returns the move that is due
    /// now.
    fn reply(
        &mut self,
        guess: Option<Guess>,
        practice: &mut Practice,
        session: &Session,
    ) -> Option<Option<Choice>> {
        let asked = self.question(session)?.clone();
        let (step, topic) = (asked.step.number, asked.topic);
        let feedback =
            |outcome, words, parts| Some(Feedback { outcome, words, working: Shared::new(parts) });
        let (outcome, settled) = match guess.map(|guess| (asked.mark(&guess), guess)) {
            None => (ReplyOutcome::Shown, Settled::Shown),
            Some((Verdict::Right, guess)) => (ReplyOutcome::Right, Settled::Right(guess)),
            Some((Verdict::Unreadable(why), _)) => {
                self.feedback = feedback(ReplyOutcome::Wrong, why, Vec::new());
                return Some(None);
            }
            Some((Verdict::Wrong(why), guess)) => {
                let misses = &mut practice.entry(step, topic).misses;
                if !misses.contains(&guess) {
                    misses.push(guess);
                }
                self.feedback = feedback(ReplyOutcome::Wrong, why, asked.lead_up());
                return Some(None);
            }
        };
        practice.entry(step, topic).settled = Some(settled);
        // The user's own move may differ from the solver's, and the answer is about the user's.
        let (trace, path) = (&session.shown()?.trace, session.moves()?);
        let mut answered = OpenPrediction::new(trace, path, practice, session.options().order)?;
        answered.topic = topic;
        self.typed.clear();
        self.feedback = feedback(outcome, answered.answer(), answered.working());
        Some(answered.choice_after(topic))
    }
}
