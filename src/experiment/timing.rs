//! Times short runs by a clock that may tick as seldom as once a millisecond.

/// A run is repeated for this many ticks, so that rounding to a tick costs at most a tenth.
const TICKS: f64 = 10.0;
/// Repeats end after this many seconds, however coarse the clock is.
const LONGEST: f64 = 0.1;
/// A clock that shows the same time this often in a row is taken to stand still.
const MOST_READINGS: usize = 200_000;

/// Finds the mean time of a run that is repeated for as long as the clock needs.
pub(super) struct RunTimer<'c> {
    now: &'c dyn Fn() -> f64,
    began: f64,
    /// The seconds that the runs must take together.
    enough: f64,
    runs: usize,
}

impl<'c> RunTimer<'c> {
    /// Waits for a tick. That shows how long one is, and lets the runs begin at a known time.
    pub fn start(now: &'c dyn Fn() -> f64) -> Self {
        let before = now();
        let began = (0..MOST_READINGS).map(|_| now()).find(|&time| time > before).unwrap_or(before);
        Self { now, began, enough: (TICKS * (began - before)).min(LONGEST), runs: 0 }
    }

    /// Counts a run that has just ended. Gives the mean seconds of one, or `None` if another is needed.
    pub fn lap(&mut self) -> Option<f64> {
        let seconds = (self.now)() - self.began;
        self.runs += 1;
        (seconds >= self.enough || self.runs == MOST_READINGS).then(|| seconds / self.runs as f64)
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::RunTimer;

    /// The nanoseconds that are measured for a run that takes `length` of them, and how often it ran.
    fn measured(length: u64, tick: u64) -> (f64, usize) {
        let time = Cell::new(123_456_789);
        let now = || (time.replace(time.get() + 50) / tick * tick) as f64 / 1e9;
        let mut watch = RunTimer::start(&now);
        loop {
            time.set(time.get() + length);
            if let Some(seconds) = watch.lap() {
                return (seconds * 1e9, watch.runs);
            }
        }
    }

    #[test]
    fn a_clock_of_whole_milliseconds_times_runs_of_any_length_within_a_tenth() {
        for length in [3_000, 37_000, 410_000, 1_900_000, 6_400_000, 55_500_000] {
            let (found, _) = measured(length, 1_000_000);
            assert!((found / length as f64 - 1.0).abs() < 0.1, "{found} for {length}");
        }
    }

    #[test]
    fn a_fine_clock_or_one_that_stands_still_repeats_nothing() {
        assert_eq!(measured(37_000, 1).1, 1);
        assert_eq!(measured(37_000, u64::MAX), (0.0, 1));
    }
}
