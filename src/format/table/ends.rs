//! The outcomes that a column such as `done` marks as ends of the play.

use foldhash::HashSet;

use super::cells::TableCell;
use super::process::{ActionRows, OutcomeRow};
use crate::game::{Draft, DraftVertex, Owner, Problem, VertexId, quote};
use crate::number::Fraction;

#[derive(Default)]
pub(super) struct EndingRows {
    /// The number of each outcome that ends the play, and the state that it names.
    outcomes: Vec<(usize, VertexId)>,
    /// The states at which a play could still pay something.
    alive: HashSet<VertexId>,
}

impl EndingRows {
    /// Notes whether a row's outcome ends the play. `number` is the one that the outcome is about
    /// to get.
    pub fn note(
        &mut self,
        row: &OutcomeRow<'_, '_>,
        number: usize,
        done: &TableCell<'_>,
    ) -> Result<(), Problem> {
        let is_any = |words: &[&str]| words.iter().any(|word| done.text.eq_ignore_ascii_case(word));
        let is_done = is_any(&["true", "yes", "1", "1.0", "t", "y", "x"]);
        if !is_done && !is_any(&["", "false", "no", "0", "0.0", "f", "n"]) {
            let cause = format!("{} is neither true nor false.", quote(&done.text));
            let mend = "Write `true` where the outcome ends the play, and `false` elsewhere.";
            return Err(Problem::new(cause, mend).at(done.span.clone()));
        }
        if row.probability.number().is_some_and(|odds| !odds.is_zero()) {
            self.outcomes.extend(is_done.then_some((number, row.next)));
            let pays = !row.reward.number().is_some_and(Fraction::is_zero);
            self.alive.extend((pays || row.next != row.state).then_some(row.state));
        }
        Ok(())
    }

    /// Redirects each ending outcome to an added state, if its own next state would go on paying.
    /// Returns the states at which plays end.
    pub fn finish(self, draft: &mut Draft, process: &mut ActionRows<'_>) -> Vec<VertexId> {
        let (mut ends, new) = (Vec::new(), VertexId::new(draft.vertices.len()));
        for (number, next) in self.outcomes {
            ends.push(if self.alive.contains(&next) { new } else { next });
            process.redirect(number, ends[ends.len() - 1]);
        }
        if ends.contains(&new) {
            let mut name = String::from("end");
            while draft.vertices.iter().any(|state| state.name == name) {
                name.push('\'');
            }
            let end = quote(&name);
            draft.assume(format!("An outcome that ends the play leads to the added state {end}."));
            draft.vertices.push(DraftVertex { owner: None, ..DraftVertex::new(name, Owner::Max) });
        }
        ends
    }
}
