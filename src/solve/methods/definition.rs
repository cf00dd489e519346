//! All that the rest of the program knows of a method: its names, its code, and what its steps show.

use crate::game::{EdgeId, Game, Player};
use crate::number::Fraction;
use crate::solve::moves::Kind;
use crate::solve::options::{Method, Options};
use crate::solve::stats::Setback;
use crate::solve::stepper::{Inequations, Record, Snapshot};
use crate::solve::workspace::Workspace;

/// All that is particular to one method. Other code asks for these facts, and not which method runs.
pub(crate) struct Definition {
    pub name: MethodName,
    /// What the method is called in a decision process, if it has another name there.
    pub name_for_one_player: Option<MethodName>,
    /// One line about the method, for the command's help.
    pub summary: &'static str,
    /// The two methods whose steps this one mixes, the main one first. A mixture is not stepped.
    pub mixes: Option<[Method; 2]>,
    /// Whether the method's linear programs can be handed to a black box.
    pub heeds_lp: bool,
    /// Whether the method improves the strategy of one player, whom the user may choose.
    pub heeds_improver: bool,
    /// Whether the method lowers the sum of σ's offsets over all of H. Only then does a step have
    /// multipliers, level lines of the objective, and impasses.
    pub lowers_objective: bool,
    /// Whether the method carries a strategy from step to step. One that does not reads a strategy
    /// off its values, and plays that out in its last step.
    pub keeps_strategy: bool,
    /// Takes a joint strategy as near to co-optimal as floats can.
    pub(in crate::solve) propose: fn(Workspace<'_, '_>) -> Result<(), Setback>,
    /// Runs the method in fractions, and writes down each move.
    pub(in crate::solve) record: fn(&Game, &Inequations, Options) -> Record,
    pub steps: StepContents,
}

/// What a method is called.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct MethodName {
    pub full: &'static str,
    /// One word for a menu that lists the methods side by side.
    pub short: &'static str,
}

/// What the steps of a method show.
pub(crate) struct StepContents {
    /// The kinds of step that can follow the start.
    pub kinds: fn(Options) -> &'static [Kind],
    pub table: StepTable,
    pub measure: Measure,
    /// Works out the measure at a step.
    pub measure_at: fn(&Inequations, &Snapshot) -> Fraction,
    /// What stands before the measure's first number on the timeline.
    pub measure_symbol: &'static str,
    /// The heading of the measure's curve.
    pub measure_title: &'static str,
    /// The measure's member in a step's JSON. The objective needs none, as every step has it.
    pub measure_key: Option<&'static str>,
    /// Whether an edge's inequation binds the method at a step, when this player improves.
    pub is_in_force: fn(&Game, Player, &Snapshot, EdgeId) -> bool,
    /// Whether the inequations in force change from step to step, so that a step shows which are.
    pub marks_in_force: bool,
}

/// The table that stands beside a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StepTable {
    /// Each edge's inequation, with its offset.
    Inequations,
    /// The fixed strategy, the reply to it, and the profitable switches.
    Switches,
    /// Each vertex's equation, with the numbers put in.
    Equations,
}

impl StepTable {
    pub fn name(self) -> &'static str {
        match self {
            Self::Inequations => "Inequations",
            Self::Switches => "Switches",
            Self::Equations => "Equations",
        }
    }
}

/// The number by which a method's progress is plotted and told. `explain` also picks a method's
/// sentences and pseudocode by it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Measure {
    /// The sum of σ's offsets, under all of H.
    Objective,
    /// The sum of the values, under the inequations that one player's strategy leaves in force.
    ValueSum,
    /// The largest change that a sweep would make, under no inequations.
    Residual,
}
