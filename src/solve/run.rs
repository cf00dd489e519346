//! One method at work on one game or several. It proposes strategies in floats here, and
//! [`finish`](super::finish) makes them exact.

use super::fast::Floats;
use super::limits::ExactLimits;
use super::options::Lp;
use super::options::Options;
use super::progress::{Monitor, Phase, Stopped, Watcher};
use super::stats::{Counts, Setback};
use super::stats::{Stats, WithStats};
use super::workspace::Workspace;
use crate::game::{EdgeId, Game};

pub(crate) struct MethodRun<'m> {
    pub(super) options: Options,
    pub(super) counts: Counts,
    pub(super) setback: Option<Setback>,
    pub limits: ExactLimits,
    monitor: Monitor<'m>,
    curve: Vec<f64>,
    /// The values of the last proposal, if its method left them.
    pub(super) values: Option<Vec<f64>>,
}

impl<'m> MethodRun<'m> {
    pub fn new(options: Options, watcher: &'m mut dyn Watcher) -> Self {
        Self {
            options,
            counts: Counts::default(),
            setback: None,
            limits: ExactLimits::USUAL,
            monitor: Monitor::new(watcher),
            curve: Vec::new(),
            values: None,
        }
    }

    /// A joint strategy that floats take for co-optimal. The run begins at `start`, or else at the
    /// edges marked `start` and elsewhere at each owner's best weight.
    pub fn propose(&mut self, game: &Game, start: Option<Vec<EdgeId>>) -> Vec<EdgeId> {
        self.propose_in(game, &Floats::new(game), start)
    }

    pub(super) fn propose_in(
        &mut self,
        game: &Game,
        floats: &Floats<'_>,
        start: Option<Vec<EdgeId>>,
    ) -> Vec<EdgeId> {
        let mut strategy = start.unwrap_or_else(|| floats.first_strategy(game));
        self.monitor.take_curve();
        // Once minilp is out of time, it gets none of this run's further games either.
        if self.setback != Some(Setback::OutOfTime) {
            self.setback = self.run_in_floats(self.options, game, floats, &mut strategy).err();
        }
        if self.setback == Some(Setback::OutOfTime) {
            // With chance our simplex runs in fractions, which could take longer still.
            let ours = Options { lp: Lp::Network, ..self.options };
            let ours = if game.has_chance() { Options::AUTO } else { ours };
            let _ = self.run_in_floats(ours, game, floats, &mut strategy);
        }
        self.curve = self.monitor.take_curve();
        strategy
    }

    /// Runs a method in floats, and adds its cost to this run's.
    pub(super) fn run_in_floats(
        &mut self,
        options: Options,
        game: &Game,
        floats: &Floats<'_>,
        strategy: &mut [EdgeId],
    ) -> Result<(), Setback> {
        let options = Options { improver: options.improver_in(game), ..options };
        let Self { counts, monitor, values, .. } = self;
        *values = None;
        let propose = options.definition().propose;
        propose(Workspace { game, floats, strategy, values, options, counts, monitor })
    }

    /// Notes that the proposal passed its check as it was, so no rounding misled it in the end.
    pub fn accept(&mut self) {
        self.setback.take_if(|setback| matches!(setback, Setback::Rounding | Setback::Unsettled));
    }

    /// Reports that a phase begins. This fails if the run has been stopped, now or earlier.
    pub fn tell(&mut self, phase: Phase) -> Result<(), Stopped> {
        self.monitor.tell(phase, 0.0)
    }

    pub fn conclude<T>(self, found: T) -> WithStats<T> {
        let Self { options, counts, setback, .. } = self;
        let (ran, mixed_with) = match options.definition().mixes {
            Some([main, other]) => (Options::of(main), Some(other)),
            None => (options, None),
        };
        let lp = ran.definition().heeds_lp.then_some(ran.lp);
        let order = ran.pivots().then_some(ran.order);
        let stats = Stats { method: ran.method, mixed_with, lp, order, counts, setback };
        WithStats { found, stats, curve: self.curve }
    }
}
