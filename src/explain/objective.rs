//! The words of objective improvement's own steps.

use super::step_words::{
    StepWords, few_edges, few_switches, few_values, motion, switched_to, trend,
};
use super::{Prose, say};
use crate::number::Fraction;
use crate::solve::{Exchange, Inequations, Simplex, Snapshot, Switch};

/// The words for the start. A first visit opens here, so the headline and the sentence have no term
/// of art.
pub(super) fn start(at: &Snapshot) -> StepWords {
    let (basis, values) = (few_edges(at.basis.iter().copied()), few_values(&at.values));
    let headline = say!("A first guess at values and moves");
    if !at.violated().is_empty() {
        return StepWords {
            headline,
            sentence: say!(
                "Some move is better than these values allow, so they are mended first."
            ),
            reasons: say!(
                "The first basis is the joint strategy σ itself: making {} sharp gives {}. That \
                 violates {}, so it is no corner yet. Finding one is the simplex method's first \
                 phase (§2.1 of the paper).",
                basis,
                values,
                few_edges(at.violated())
            ),
        };
    }
    StepWords {
        headline,
        sentence: match at.objective.is_zero() {
            true => say!("The chosen moves fit these values already."),
            false => say!(
                "The chosen moves miss these values by {} in all. The steps bring that to 0.",
                &at.objective
            ),
        },
        reasons: say!(
            "The first basis makes {} sharp, which gives {}. No edge is violated, so this is a \
             corner. The moves are σ, and their offsets add up to the objective (§4 of the paper).",
            basis,
            values
        ),
    }
}

/// Who chose a move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum MoveMaker {
    Solver,
    BlackBox,
    User,
}

/// The states on both sides of a move.
pub(super) struct BeforeAndAfter<'a> {
    before: &'a Snapshot,
    after: &'a Snapshot,
    /// The multipliers before the move.
    multipliers: Vec<Fraction>,
    can_switch: bool,
    maker: MoveMaker,
}

impl<'a> BeforeAndAfter<'a> {
    pub fn new(
        h: &Inequations,
        before: &'a Snapshot,
        after: &'a Snapshot,
        maker: MoveMaker,
    ) -> Self {
        let multipliers = Simplex::at(h, &before.position()).map(|state| state.multipliers);
        Self {
            before,
            after,
            multipliers: multipliers.unwrap_or_default(),
            can_switch: h.greedy(&before.offsets, &before.strategy) != before.strategy,
            maker,
        }
    }

    pub fn repair(&self, Exchange { enters, leaves }: Exchange) -> StepWords {
        let outlook = match self.after.violated().as_slice() {
            [] => say!("This is the first corner."),
            &[edge] => say!("Now {} is violated.", edge),
            edges => say!("Now {} edges are violated.", edges.len()),
        };
        StepWords {
            headline: say!("Violated {} enters, {} leaves", enters, leaves),
            sentence: say!(
                "Here {} until {} is sharp. {}",
                trend(self.before, self.after),
                enters,
                outlook
            ),
            reasons: say!(
                "The edge {} was violated, with offset {}, so it enters the basis. Of the edges \
                 that could make room, {} adds least to the objective, so it leaves: {}. This is \
                 the simplex method's first phase (§2.1 of the paper).",
                enters,
                &self.before.offsets[enters],
                leaves,
                motion(self.before, self.after)
            ),
        }
    }

    pub fn pivot(&self, Exchange { enters, leaves }: Exchange) -> StepWords {
        let multiplier = &self.multipliers[leaves];
        let (headline, so) = match self.maker {
            MoveMaker::User => {
                (say!("You let {} leave, and {} enters", leaves, enters), "and you let it leave")
            }
            _ => (say!("{} enters the basis, {} leaves", enters, leaves), "so it leaves"),
        };
        if self.before.values == self.after.values {
            return StepWords {
                headline,
                sentence: say!(
                    "Nothing moves, as {} is sharp already. The objective stays at {}.",
                    enters,
                    &self.after.objective
                ),
                reasons: say!(
                    "Letting {} go slack would lower the objective (its multiplier is {}), {} the \
                     basis. But any move that way would violate {}, so it enters at once. This \
                     corner has {} sharp edges, and a basis holds only {}: it is degenerate (§2.1 \
                     of the paper).",
                    leaves,
                    multiplier,
                    so,
                    enters,
                    self.before.sharp().len(),
                    self.before.basis.len()
                ),
            };
        }
        StepWords {
            headline,
            sentence: say!("The objective {} as {}.", self.fall(), trend(self.before, self.after)),
            reasons: say!(
                "Letting {} go slack lowers the objective (its multiplier is {}), {} the basis. \
                 Then {}, where {} turns sharp and enters. This is a pivot of the simplex method \
                 (§2.1 of the paper).",
                leaves,
                multiplier,
                so,
                motion(self.before, self.after),
                enters
            ),
        }
    }

    pub fn switch(&self, switches: &[Switch]) -> StepWords {
        let opening = match self.maker {
            MoveMaker::User => "You switch σ",
            _ if self.can_pivot() => "Before any pivot, σ can do better. It switches",
            _ => "No pivot lowers the objective, but σ can do better. It switches",
        };
        // The corollary is about a corner that is optimal for σ's objective.
        let source = match self.can_pivot() {
            true => "Switches and pivots can be mixed freely (§5.5 of the paper).",
            false => "Smaller offsets make a better strategy (Corollary 5.2 in §5.1 of the paper).",
        };
        let offsets = &self.before.offsets;
        let gain = |&Switch { at, to }: &Switch| {
            let from = self.before.strategy[at];
            say!("from {} (offset {}) to {} (offset {})", from, &offsets[from], to, &offsets[to])
        };
        StepWords {
            headline: say!("{} {}", self.who_switches(), switched_to(switches)),
            sentence: say!("The values stay, and the objective {}.", self.fall()),
            reasons: say!("{} {}. {}", opening, few_switches(switches, gain), source),
        }
    }

    pub fn stale_switch(&self, switches: &[Switch]) -> StepWords {
        let from = |switch: &Switch| self.before.strategy[switch.at];
        let swaps = few_switches(switches, |s| say!("from {} to {}", from(s), s.to));
        let (stuck, source) = match self.can_pivot() || self.can_switch {
            true => (Prose::default(), say!("Such edges are called stale (§5.2 of the paper).")),
            false => (
                say!(
                    "No pivot and no switch lowers the objective, yet it is still {}.",
                    &self.before.objective
                ),
                say!(
                    "Some better strategy takes only such stale edges (Lemma 5.4 in §5.2 of the paper)."
                ),
            ),
        };
        let who = if self.maker == MoveMaker::User {
            "You switch σ"
        } else {
            "The strategy σ switches"
        };
        let (effect, how) = match switches {
            _ if self.maker == MoveMaker::BlackBox => (
                say!("the next linear program has another objective"),
                say!("A stale strategy is drawn at random: σ switches {}.", swaps),
            ),
            [only] if self.before.in_basis(from(only)) && self.before.in_basis(only.to) => {
                let multiplier = &self.multipliers[from(only)];
                let lowered = multiplier - &Fraction::ONE;
                let opens = lowered.is_negative() && !multiplier.is_negative();
                (
                    if opens {
                        say!("the switch opens a pivot")
                    } else {
                        say!("two multipliers change")
                    },
                    say!(
                        "{} {}. Both are sharp, and the multiplier of {} drops from {} to {}.",
                        who,
                        swaps,
                        from(only),
                        multiplier,
                        &lowered
                    ),
                )
            }
            _ if self.maker == MoveMaker::User => {
                (say!("the multipliers may change"), say!("{} {}.", who, swaps))
            }
            _ => (
                say!("the multipliers may change"),
                say!(
                    "{} {}. The solver breaks such ties as a sharp game would, which keeps it from \
                     going in circles.",
                    who,
                    swaps
                ),
            ),
        };
        StepWords {
            headline: say!("{} {}, on a tie", self.who_switches(), switched_to(switches)),
            sentence: say!("The offsets are equal, so nothing moves, but {}.", effect),
            reasons: Prose::paragraph([stuck, how, source]),
        }
    }

    fn who_switches(&self) -> &'static str {
        if self.maker == MoveMaker::User { "You switch" } else { "Strategy σ switches" }
    }

    fn can_pivot(&self) -> bool {
        self.multipliers.iter().any(Fraction::is_negative)
    }

    fn fall(&self) -> Prose {
        say!("falls from {} to {}", &self.before.objective, &self.after.objective)
    }
}
