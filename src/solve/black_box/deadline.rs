//! A limit on the time that a run on minilp may take. minilp has none of its own, and no way to be
//! interrupted.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::thread;
use std::time::{Duration, Instant};

use crate::solve::stats::Setback;

pub(super) struct Deadline {
    /// When the run began. WebAssembly has no clock and no threads, so there it is `None`, and the
    /// page ends its worker instead.
    started: Option<Instant>,
    limit: Duration,
}

impl Deadline {
    pub fn after(limit: Duration) -> Self {
        Self { started: (!cfg!(target_family = "wasm")).then(Instant::now), limit }
    }

    /// Waits for `call` until the deadline. One that is late is left to end on its own thread.
    /// A panic in it, which minilp has on a singular basis, is a failure like any other.
    pub fn wait_for<T: Send + 'static>(
        &self,
        call: impl FnOnce() -> Option<T> + Send + 'static,
    ) -> Result<T, Setback> {
        let Some(started) = self.started else {
            let answer = catch_unwind(AssertUnwindSafe(call));
            return answer.ok().flatten().ok_or(Setback::BlackBoxFailed);
        };
        let left = self.limit.saturating_sub(started.elapsed());
        if left.is_zero() {
            return Err(Setback::OutOfTime);
        }
        let (sender, receiver) = channel();
        thread::Builder::new()
            .spawn(move || drop(sender.send(call())))
            .map_err(|_| Setback::BlackBoxFailed)?;
        match receiver.recv_timeout(left) {
            Ok(Some(answer)) => Ok(answer),
            Ok(None) | Err(RecvTimeoutError::Disconnected) => Err(Setback::BlackBoxFailed),
            Err(RecvTimeoutError::Timeout) => Err(Setback::OutOfTime),
        }
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[test]
    fn a_call_that_does_not_end_is_left_behind() {
        let (_never_sends, endless) = channel::<()>();
        let answer =
            Deadline::after(Duration::from_millis(5)).wait_for(move || endless.recv().ok());
        assert_eq!(answer, Err(Setback::OutOfTime));
    }

    #[test]
    fn the_longest_limit_is_no_limit() {
        assert_eq!(Deadline::after(Duration::MAX).wait_for(|| Some(1)), Ok(1));
    }
}
