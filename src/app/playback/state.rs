//! Whether the steps are playing and how fast, and the buttons that step.

use crate::app::Effect;
use crate::session::Session;

/// The speeds on offer, in steps for every four seconds, with their names.
pub(crate) const SPEEDS: [(u32, &str); 5] =
    [(1, "½×"), (2, "1×"), (4, "2×"), (8, "4×"), (20, "10×")];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PlaybackAction {
    First,
    Previous,
    Next,
    Last,
    To(usize),
    /// Goes back before the first step, to a mean-payoff or parity game as it was given.
    ToGameAsGiven,
    PlayOrPause,
    /// The clock says that it is time for the next step.
    Tick,
    Speed(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Playback {
    playing: bool,
    speed: u32,
    has_played: bool,
}

impl Default for Playback {
    fn default() -> Self {
        Self { playing: false, speed: SPEEDS[1].0, has_played: false }
    }
}

impl Playback {
    /// The milliseconds between ticks, while playing.
    pub fn interval(self) -> Option<u32> {
        self.playing.then(|| 4000 / self.speed.max(1))
    }

    pub fn is_playing(self) -> bool {
        self.playing
    }

    /// The speed, which is on offer once the user has pressed Play.
    pub fn speed(self) -> Option<u32> {
        self.has_played.then_some(self.speed)
    }

    pub fn set_playing(&mut self, playing: bool) {
        self.playing = playing;
    }

    fn leave_steps(&mut self) -> Vec<Effect> {
        self.playing = false;
        vec![Effect::ShowGameAsGiven]
    }

    pub fn handle(&mut self, action: PlaybackAction, session: &Session) -> Vec<Effect> {
        let last = session.last_step();
        // A link can name any step, and it stands until the worker has made the run.
        let now = session.step().min(last);
        let (step, playing) = match action {
            PlaybackAction::ToGameAsGiven => return self.leave_steps(),
            PlaybackAction::Previous if now == 0 && session.can_show_game_as_given() => {
                return self.leave_steps();
            }
            PlaybackAction::Next if session.shows_game_as_given() => (0, false),
            PlaybackAction::PlayOrPause if session.shows_game_as_given() => (0, true),
            PlaybackAction::First => (0, false),
            PlaybackAction::Previous => (now.saturating_sub(1), false),
            PlaybackAction::Next => (now + 1, false),
            PlaybackAction::Last => (last, false),
            PlaybackAction::To(step) => (step, false),
            PlaybackAction::PlayOrPause if self.playing => (now, false),
            PlaybackAction::PlayOrPause if now == last => (0, true),
            // The first step comes at once, or the button would seem to do nothing.
            PlaybackAction::PlayOrPause => (now + 1, true),
            PlaybackAction::Tick => (now + usize::from(self.playing), self.playing),
            PlaybackAction::Speed(speed) => {
                self.speed = speed;
                return vec![Effect::ShowStep(now)];
            }
        };
        self.playing = playing && step < last;
        self.has_played |= playing;
        vec![Effect::ShowStep(step.min(last))]
    }
}
