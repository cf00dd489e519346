//! What a long run tells its caller on the way, and the curve that it leaves.

use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use super::stats::Setback;

/// What a run is busy with. [`Progress`] has an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Phase {
    /// Objective improvement is looking for a corner.
    Repairing,
    /// The method is improving its strategies or its values.
    Improving,
    /// The winners of a parity game are being found with no reduction.
    Deciding,
    /// The answer is being checked.
    Certifying,
    /// Rounding misled the run in floats, and it is being finished in fractions.
    FinishingExactly,
}

impl Phase {
    /// A few words in English, to stand beside a progress bar.
    pub fn name(self) -> &'static str {
        match self {
            Self::Repairing => "Looking for a corner",
            Self::Improving => "Improving",
            Self::Deciding => "Finding the winners",
            Self::Certifying => "Certifying",
            Self::FinishingExactly => "Finishing exactly",
        }
    }
}

/// One report from a run to its [watcher](crate::Solver::watched). Reports may come microseconds
/// apart, so a watcher that draws should skip most.
///
/// ```
/// use std::ops::ControlFlow;
/// use sharpedge::{Phase, Progress, Solver};
/// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
///
/// let mut last = None;
/// let watch = |now: Progress| {
///     println!("{}: {:.0}%", now.phase.name(), 100.0 * now.done);
///     last = Some(now.phase);
///     ControlFlow::Continue(())
/// };
/// Solver::new().watched(watch).solve(&game)?;
/// assert_eq!(last, Some(Phase::Certifying));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Progress {
    /// What the run is busy with.
    pub phase: Phase,
    /// A rough guess, from 0 to 1, at how much of the phase is done. The guess can fall.
    pub done: f64,
}

/// A watcher's demand that a run end at once, with no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Stopped;

/// Takes the reports of a run, and may stop it. A plain closure is a watcher that never does.
pub(crate) trait Watcher {
    fn tell(&mut self, progress: Progress) -> Result<(), Stopped>;
}

impl<F: FnMut(Progress)> Watcher for F {
    fn tell(&mut self, progress: Progress) -> Result<(), Stopped> {
        self(progress);
        Ok(())
    }
}

/// A watcher that stops the run when its closure breaks.
pub(crate) struct Stopping<F>(pub F);

impl<F: FnMut(Progress) -> ControlFlow<()>> Watcher for Stopping<F> {
    fn tell(&mut self, progress: Progress) -> Result<(), Stopped> {
        if self.0(progress).is_break() { Err(Stopped) } else { Ok(()) }
    }
}

impl From<Stopped> for Setback {
    fn from(_: Stopped) -> Self {
        Self::Stopped
    }
}

/// Passes reports on to a watcher, and keeps evenly spaced samples of the method's measure.
pub(crate) struct Monitor<'w> {
    watcher: &'w mut dyn Watcher,
    is_stopped: bool,
    kept: Vec<f64>,
    seen: usize,
    /// One sample in this many is kept.
    stride: usize,
    last: Option<f64>,
}

impl<'w> Monitor<'w> {
    const MOST_SAMPLES: usize = 400;

    pub fn new(watcher: &'w mut dyn Watcher) -> Self {
        Self { watcher, is_stopped: false, kept: Vec::new(), seen: 0, stride: 1, last: None }
    }

    /// Once the watcher has stopped the run, it gets no more reports, and every call fails.
    pub fn tell(&mut self, phase: Phase, done: f64) -> Result<(), Stopped> {
        self.is_stopped = self.is_stopped || self.watcher.tell(Progress { phase, done }).is_err();
        if self.is_stopped { Err(Stopped) } else { Ok(()) }
    }

    /// Reports that `open` of the vertices still change. Their number falls about geometrically.
    pub fn tell_open(&mut self, phase: Phase, open: usize, vertices: usize) -> Result<(), Stopped> {
        self.tell(phase, (1.0 - (open as f64).ln_1p() / (vertices as f64).ln_1p()).max(0.0))
    }

    pub fn sample(&mut self, measure: f64) {
        if !measure.is_finite() {
            return;
        }
        if self.kept.len() == Self::MOST_SAMPLES {
            self.kept = self.kept.iter().copied().step_by(2).collect();
            self.stride *= 2;
        }
        self.last = Some(measure);
        if self.seen % self.stride == 0 {
            self.kept.extend(self.last.take());
        }
        self.seen += 1;
    }

    /// The samples since the last call, with the first and the last among them.
    pub fn take_curve(&mut self) -> Vec<f64> {
        (self.seen, self.stride) = (0, 1);
        self.kept.extend(self.last.take());
        std::mem::take(&mut self.kept)
    }
}
