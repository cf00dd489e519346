//! A step as a sentence: what changed, and why that was the thing to do.

use super::{Prose, say};
use crate::game::{EdgeId, VertexId};
use crate::number::{Fraction, Number};
use crate::solve::{Exchange, Move, NoBasis, NoCorner, Snapshot, Step, Switch, Trace};

/// What the certificate has checked.
pub(crate) const CERTIFIED: &str = "The certificate holds: playing these moves gives exactly \
    these values, and no other move does better for its player.";

pub(crate) fn sentence(trace: &Trace, step: &Step) -> Prose {
    let after = &step.after;
    let account = match &step.change {
        None => start(after),
        Some((made, before)) => {
            let multipliers = &trace.simplex(before).multipliers;
            let change = Change { before, after, multipliers };
            match made {
                Move::Repair(exchange) => change.repair(*exchange),
                Move::Pivot(exchange) => change.pivot(*exchange),
                Move::Switch(switches) => change.switch(switches),
                Move::StaleSwitch(switches) => change.stale_switch(switches),
            }
        }
    };
    let end = after.is_solved().then(|| say!("Every edge of σ is sharp, so the game is solved."));
    Prose::paragraph([account].into_iter().chain(end))
}

/// Why some edges are no corner, to follow "are no corner: ".
pub(crate) fn no_corner(fault: &NoCorner) -> Prose {
    match *fault {
        NoCorner::NoBasis(NoBasis::WrongSize { given, needed }) => {
            say!("a basis has as many edges as there are vertices, so {}, not {}", needed, given)
        }
        NoCorner::NoBasis(NoBasis::Dependent(vertex)) => {
            say!("their equations are dependent, and do not fix the value of {}", vertex)
        }
        NoCorner::Violates { edge, ref offset } => {
            say!("their values violate {}, whose offset is {}", edge, offset)
        }
    }
}

fn start(at: &Snapshot) -> Prose {
    let edges = |edges: &[EdgeId]| Prose::list(edges.iter().copied());
    let values = at.values.iter().enumerate().map(|(v, x)| say!("{} = {}", VertexId::new(v), x));
    let (basis, values) = (edges(&at.basis), Prose::list(values));
    if at.violated().is_empty() {
        say!(
            "The first basis makes {} sharp, which gives {}. No edge is violated, so this is a \
             corner. The joint strategy σ takes {}; the objective, the sum of its offsets, is {}.",
            basis,
            values,
            edges(&at.strategy),
            &at.objective
        )
    } else {
        say!(
            "The first basis is the joint strategy σ itself: making {} sharp gives {}. That \
             violates {}, so it is no corner yet.",
            basis,
            values,
            edges(&at.violated())
        )
    }
}

struct Change<'a> {
    before: &'a Snapshot,
    after: &'a Snapshot,
    /// Those of `before`.
    multipliers: &'a [Fraction],
}

impl Change<'_> {
    fn repair(&self, Exchange { enters, leaves }: Exchange) -> Prose {
        let outlook = match self.after.violated().as_slice() {
            [] => say!("No edge is violated now: this is the first corner."),
            &[edge] => say!("Now {} is violated.", edge),
            edges => say!("Now {} are violated.", Prose::list(edges.iter().copied())),
        };
        say!(
            "The edge {} is violated, with offset {}, so it enters the basis and turns sharp. Of \
             the edges that could make room, {} adds least to the objective, so it leaves: {}. {}",
            enters,
            &self.before.offsets[enters],
            leaves,
            self.motion(),
            outlook
        )
    }

    fn pivot(&self, Exchange { enters, leaves }: Exchange) -> Prose {
        let multiplier = &self.multipliers[leaves];
        if self.before.values == self.after.values {
            return say!(
                "Letting {} go slack would lower the objective (its multiplier is {}), so it \
                 leaves the basis. But {} is sharp already, and any move that way would violate \
                 it, so it enters at once. Nothing moves, because this corner has {} sharp edges \
                 and a basis holds only {}. The objective stays at {}.",
                leaves,
                multiplier,
                enters,
                self.before.sharp().len(),
                self.before.basis.len(),
                &self.after.objective
            );
        }
        say!(
            "Letting {} go slack lowers the objective (its multiplier is {}), so it leaves the \
             basis. Then {}, where {} turns sharp and enters. {}",
            leaves,
            multiplier,
            self.motion(),
            enters,
            self.fall()
        )
    }

    fn switch(&self, switches: &[Switch]) -> Prose {
        let opening = if self.can_pivot() {
            say!("Before any pivot, σ can do better.")
        } else {
            say!("No pivot lowers the objective, but σ can do better.")
        };
        let offsets = &self.before.offsets;
        let gain = |&Switch { at, to }: &Switch| {
            let from = self.before.strategy[at];
            say!("from {} (offset {}) to {} (offset {})", from, &offsets[from], to, &offsets[to])
        };
        say!(
            "{} It switches {}. The basis is the same, so the values stay. {}",
            opening,
            Prose::list(switches.iter().map(gain)),
            self.fall()
        )
    }

    fn stale_switch(&self, switches: &[Switch]) -> Prose {
        let from = |switch: &Switch| self.before.strategy[switch.at];
        let swaps = Prose::list(switches.iter().map(|s| say!("from {} to {}", from(s), s.to)));
        let stuck = say!(
            "No pivot and no switch lowers the objective, yet it is still {}.",
            &self.before.objective
        );
        let why = match switches {
            [only] if self.before.in_basis(from(only)) && self.before.in_basis(only.to) => {
                let multiplier = &self.multipliers[from(only)];
                let lowered = multiplier - &Fraction::ONE;
                let effect = if lowered.is_negative() { ", which opens a pivot" } else { "" };
                say!(
                    "So σ switches {}. Both are sharp, so nothing moves, but the multiplier of {} \
                     drops from {} to {}{}.",
                    swaps,
                    from(only),
                    multiplier,
                    &lowered,
                    effect
                )
            }
            _ => say!(
                "So σ breaks a tie, and switches {}. The offsets are equal, so nothing moves; \
                 breaking ties as a sharp game would keeps the search from going in circles.",
                swaps
            ),
        };
        Prose::paragraph([stuck, why])
    }

    fn can_pivot(&self) -> bool {
        self.multipliers.iter().any(Fraction::is_negative)
    }

    fn motion(&self) -> Prose {
        let pairs = self.before.values.iter().zip(&self.after.values).enumerate();
        let mut moved: Vec<_> = pairs
            .filter(|(_, (old, new))| old != new)
            .map(|(v, (old, new))| {
                let verb = if new > old { "rises" } else { "falls" };
                say!("{} {} to {}", VertexId::new(v), verb, new)
            })
            .collect();
        if moved.len() > 3 {
            let others = moved.split_off(2).len();
            moved.push(say!("{} more values move", others));
        }
        Prose::list(moved)
    }

    fn fall(&self) -> Prose {
        say!("The objective falls from {} to {}.", &self.before.objective, &self.after.objective)
    }
}
