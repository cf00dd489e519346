//! The side panel's tabs, and which of them are on offer.

use crate::format::work::Mode;
use crate::lesson::LessonTab;
use crate::session::Session;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Tab {
    /// The running method's own table.
    #[default]
    Inequations,
    Polytope,
    Algorithm,
    Facts,
    Text,
    Moves,
    Check,
    Contrasts,
    Solution,
}

impl Tab {
    pub(super) fn on_offer(session: &Session) -> Vec<Self> {
        use Tab::*;
        // While the worker adds noise there is no step, but the tab that asked for it must stay.
        let is_due = session.findings().reduced().is_some() && session.run().awaited().is_some();
        let has_steps = session.shown().is_some() || is_due;
        let tabs = match (session.mode(), session.is_solved_whole(), has_steps) {
            (Mode::Compare(_), ..) | (Mode::Manual, _, true) | (_, false, _) => {
                Self::of_mode(session.mode())
            }
            (_, true, true) => &[Solution, Inequations, Algorithm, Facts, Text],
            (_, true, false) => &[Solution, Text],
        };
        tabs.iter().copied().filter(|&tab| tab != Polytope || has_polytope(session)).collect()
    }

    pub(super) fn of_mode(mode: Mode) -> &'static [Self] {
        use Tab::*;
        match mode {
            Mode::Watch => &[Inequations, Polytope, Algorithm, Facts, Text],
            Mode::Manual => &[Moves, Check, Inequations, Polytope],
            Mode::Compare(_) => &[Contrasts, Algorithm],
        }
    }

    /// Whether this tab is a table of numbers, and so has the choice of notation under it.
    pub fn lists_numbers(self, session: &Session) -> bool {
        self == Self::Solution
            || matches!(self, Self::Inequations | Self::Moves) && session.shown().is_some()
    }

    pub fn name(self, session: &Session) -> &'static str {
        match self {
            Self::Inequations => session.step_table().name(),
            Self::Polytope => "Polytope",
            Self::Algorithm => "Algorithm",
            Self::Facts => "Game facts",
            Self::Text => "Text",
            Self::Moves => "Moves",
            Self::Check => "Check by hand",
            Self::Contrasts => "Contrasts",
            Self::Solution => "Solution",
        }
    }
}

/// Whether the polytope is worth showing. Past three dimensions it is a projection, in which there
/// is nothing to see until the run has a path.
pub(super) fn has_polytope(session: &Session) -> bool {
    // While there are no steps, the tab stays for when they are back.
    let Some(shown) = session.shown() else { return true };
    let (game, moves) = (&shown.trace.game, &shown.trace.record.moves);
    match game.players_vertices().count() {
        ..2 => false,
        2 | 3 => true,
        _ => moves.iter().filter(|made| made.switches().is_empty()).count() >= 2,
    }
}

impl From<LessonTab> for Tab {
    fn from(tab: LessonTab) -> Self {
        match tab {
            LessonTab::Inequations => Self::Inequations,
            LessonTab::Polytope => Self::Polytope,
            LessonTab::Algorithm => Self::Algorithm,
            LessonTab::Facts => Self::Facts,
            LessonTab::Solution => Self::Solution,
        }
    }
}
