//! What can fill the large pane while presenting, and which panes are on offer.

use super::tabs::{Tab, has_polytope};
use crate::format::work::Mode;
use crate::session::Session;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum LargePane {
    #[default]
    Board,
    Polytope,
    Inequations,
    Algorithm,
    /// The reasons for the step, with all that is folded away at a desk.
    Why,
    Working,
    Facts,
    Solution,
    Contrasts,
    /// Compare's timeline.
    Curves,
    /// The values against λ.
    Sweep,
    // The next three panes are never shown. Each begins another activity, so that a clicker can
    // reach them all.
    ToCompare,
    ToSweep,
    ToSteps,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum BoardPlace {
    Large,
    /// The board is in a corner, beside whatever has the large pane.
    Aside,
    Away,
}

/// What an open lesson says about the panes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct LessonPanes {
    /// The tab that the lesson's page names.
    pub tab: Option<Tab>,
    pub is_open: bool,
    /// Whether showing any other pane would give an answer away.
    pub is_held: bool,
}

impl LargePane {
    /// The panes in the order of their keys.
    pub(super) fn on_offer(session: &Session, lesson: LessonPanes) -> Vec<Self> {
        use LargePane::*;
        let leads_on = !lesson.is_open && session.mode() != Mode::Manual;
        if session.sweep_in_view().is_some() {
            return [Sweep, Board].into_iter().chain(leads_on.then_some(ToSteps)).collect();
        }
        let is_compare = matches!(session.mode(), Mode::Compare(_));
        let has_steps = session.shown().is_some();
        let has_lambda =
            session.shown().is_some_and(|shown| shown.trace.game.shared_discount().is_some());
        let fits = |pane: &Self| match pane {
            Board => true,
            Sweep => false,
            Polytope => !is_compare && (has_polytope(session) || lesson.tab == Some(Tab::Polytope)),
            Inequations | Why | Working => !is_compare && has_steps,
            Algorithm => has_steps,
            Facts => !is_compare && lesson.tab == Some(Tab::Facts),
            Solution => !is_compare && session.is_solved_whole(),
            Contrasts | Curves => is_compare && has_steps,
            ToCompare => leads_on && !is_compare && has_steps,
            ToSweep => leads_on && is_compare && has_lambda,
            ToSteps => leads_on && is_compare,
        };
        let named = lesson.tab.map(Self::of_tab);
        let is_allowed = |&pane: &Self| !lesson.is_held || pane == Board || Some(pane) == named;
        let panes = [
            Board,
            Polytope,
            Inequations,
            Algorithm,
            Working,
            Why,
            Contrasts,
            Curves,
            Facts,
            Solution,
        ];
        panes
            .into_iter()
            .chain([ToCompare, ToSweep, ToSteps])
            .filter(fits)
            .filter(is_allowed)
            .collect()
    }

    /// The pane that is shown until the user picks one: the lesson's, or that of a tab that they
    /// have opened to talk about.
    pub(super) fn at_first(tab: Tab, lesson: LessonPanes) -> Self {
        let opened = matches!(tab, Tab::Polytope | Tab::Algorithm).then_some(tab);
        lesson.tab.or(opened).map_or(Self::Board, Self::of_tab)
    }

    /// Where the board goes while this pane is large. Only a small game can be read in a corner.
    pub fn board_place(self, session: &Session) -> BoardPlace {
        const MOST_VERTICES: usize = 4;
        match self {
            Self::Board => BoardPlace::Large,
            Self::Sweep | Self::Facts => BoardPlace::Away,
            _ if session.document().draft.vertices.len() <= MOST_VERTICES => BoardPlace::Aside,
            _ => BoardPlace::Away,
        }
    }

    fn of_tab(tab: Tab) -> Self {
        match tab {
            Tab::Polytope => Self::Polytope,
            Tab::Inequations => Self::Inequations,
            Tab::Algorithm => Self::Algorithm,
            Tab::Facts => Self::Facts,
            Tab::Solution => Self::Solution,
            _ => Self::Board,
        }
    }

    pub fn name(self, session: &Session) -> &'static str {
        match self {
            Self::Board => "Board",
            Self::Polytope => "Polytope",
            Self::Inequations => session.step_table().name(),
            Self::Algorithm => "Algorithm",
            Self::Working => "Working",
            Self::Facts => "Game facts",
            Self::Solution => "Solution",
            Self::Contrasts => "Contrasts",
            Self::Curves => "Curves",
            Self::Sweep => "Sweep",
            Self::Why => "Why",
            Self::ToCompare => "Compare",
            Self::ToSweep => "Every λ",
            Self::ToSteps => "Steps",
        }
    }
}
