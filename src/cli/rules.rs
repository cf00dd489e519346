//! The flags that say how a file is to be read, and the advice that points to them.

use clap::Args;

use super::values;
use crate::format::{GameRules, Payoff, StuckRule};
use crate::game::{Convention, Entry, Problem, ProblemKind};

#[derive(Clone, Debug, Args)]
pub(super) struct RuleFlags {
    /// The discount, in place of the file's; an edge with one of its own keeps that
    #[arg(long, allow_hyphen_values = true, value_parser = discount, conflicts_with = "payoff")]
    discount: Option<String>,
    /// What the players play for [default: what the file says]
    #[arg(long, value_parser = values::payoff())]
    payoff: Option<Payoff>,
    /// Which of the priorities that recur decides a parity game [default: max]
    #[arg(long, value_parser = values::convention())]
    parity: Option<Convention>,
    /// Give each vertex with no move a loop, which pays 0 or repeats the vertex's own weight or
    /// priority
    #[arg(long)]
    add_loops: bool,
    /// In a parity game, a player who has no move loses
    #[arg(long, conflicts_with = "add_loops")]
    stuck_loses: bool,
    /// Give Max's vertices to Min, and Min's to Max
    #[arg(long)]
    swap_owners: bool,
}

impl RuleFlags {
    pub fn rules(&self) -> GameRules {
        let loses = self.stuck_loses.then_some(StuckRule::Loses);
        GameRules {
            discount: self.discount.clone(),
            payoff: self.payoff.or(self.discount.as_ref().map(|_| Payoff::Discounted)),
            parity: self.parity,
            stuck: loses.or(self.add_loops.then_some(StuckRule::Loops)),
            swapped: self.swap_owners.then_some(true),
        }
    }

    /// What a reader assumed, with the flag that says otherwise.
    pub fn notice(&self, assumed: &Problem) -> String {
        let other_way = match assumed.kind {
            ProblemKind::DrawnOwners if !self.swap_owners => {
                " `--swap-owners` takes them the other way."
            }
            ProblemKind::StuckWins => " For that, use `--stuck-loses`.",
            _ => "",
        };
        format!("{}{other_way}", assumed.cause)
    }
}

fn discount(text: &str) -> Result<String, String> {
    match Entry::discount_or_open(text).1 {
        Some(Problem { cause, mend, .. }) => Err(format!("{cause} {mend}")),
        None => Ok(text.trim().into()),
    }
}

/// The flags that would mend some of these problems, each in a paragraph of its own.
pub(super) fn advice(problems: &[Problem], is_parity: bool) -> String {
    let has_dead_ends = problems.iter().any(Problem::is_dead_end);
    let lacks_discount = problems.iter().any(|problem| problem.kind == ProblemKind::NoDiscount);
    let offers = [
        (has_dead_ends, "\n\nWith `--add-loops`, each vertex with no move gets a loop."),
        (has_dead_ends && is_parity, " With `--stuck-loses`, its owner loses."),
        (
            lacks_discount,
            "\n\nOr give the discount as `--discount 0.9`. `--payoff mean` needs none.",
        ),
    ];
    offers.iter().filter(|offer| offer.0).map(|offer| offer.1).collect()
}
