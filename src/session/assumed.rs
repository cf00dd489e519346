//! How a game's text was read, for the page to say, and the rules that would mend a faulty one.

use serde::{Deserialize, Serialize};

use crate::format::{GameRules, Payoff, Reading, StuckRule};
use crate::game::{Convention, Problem, ProblemKind};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Assumed {
    pub notices: Vec<Notice>,
    /// Which recurring priority decides, if the text holds a parity game.
    pub convention: Option<Convention>,
    /// Whether the text asks for the mean payoff of a game that has another goal too.
    pub asks_for_mean: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Notice {
    pub text: String,
    /// A button's words, and the rule by which the text is read the other way.
    pub other_way: Option<(String, GameRules)>,
}

impl Assumed {
    pub(super) fn in_reading(Reading { draft, rules, original, .. }: &Reading) -> Self {
        let swap = GameRules { swapped: Some(rules.swapped != Some(true)), ..GameRules::default() };
        let notice = |assumed: &Problem| Notice {
            text: assumed.cause.clone(),
            other_way: match assumed.kind {
                ProblemKind::DrawnOwners => Some(("Swap the owners".into(), swap.clone())),
                ProblemKind::StuckWins => {
                    Some((STUCK_LOSES.into(), GameRules::stuck(StuckRule::Loses)))
                }
                _ => None,
            },
        };
        let notices = draft.doubts.iter().filter(|d| d.is_assumption()).map(notice).collect();
        let convention = original.as_ref().and_then(|original| original.convention());
        Self { notices, convention, asks_for_mean: rules.payoff == Some(Payoff::Mean) }
    }
}

const STUCK_LOSES: &str = "Let the player who is stuck lose";

/// The faults of a text that a rule would mend.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct FixableFaults {
    pub lacks_discount: bool,
    has_dead_ends: bool,
    is_parity: bool,
}

impl FixableFaults {
    pub(super) fn among(problems: &[Problem], is_parity: bool) -> Self {
        let has = |kind| problems.iter().any(|problem| problem.kind == kind);
        Self {
            lacks_discount: has(ProblemKind::NoDiscount),
            has_dead_ends: problems.iter().any(Problem::is_dead_end),
            is_parity,
        }
    }

    /// The ways to mend the faults other than a missing discount, each with its button's words.
    pub fn ways(self) -> Vec<(&'static str, GameRules)> {
        let ways = [
            (self.has_dead_ends && self.is_parity, STUCK_LOSES, GameRules::stuck(StuckRule::Loses)),
            (
                self.has_dead_ends,
                "Give each vertex with no move a loop",
                GameRules::stuck(StuckRule::Loops),
            ),
        ];
        ways.into_iter().filter(|way| way.0).map(|(_, words, rules)| (words, rules)).collect()
    }
}
