//! What can fill the large pane while presenting, and which of it is on offer.

use super::tabs::Tab;
use crate::format::work::Mode;
use crate::session::Session;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum LargePane {
    #[default]
    Board,
    Polytope,
    Inequations,
    Algorithm,
    Working,
    Facts,
    Solution,
    Contrasts,
    /// Compare's timeline.
    Curves,
    /// The values against λ.
    Sweep,
}

/// What an open lesson says about the panes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct LessonPanes {
    /// The tab that its page names.
    pub tab: Option<Tab>,
    /// Whether any other would give an answer away.
    pub is_held: bool,
}

impl LargePane {
    /// In the order of their keys. The board is always the first.
    pub(super) fn on_offer(session: &Session, lesson: LessonPanes) -> Vec<Self> {
        use LargePane::*;
        if session.sweep_in_view().is_some() {
            return vec![Board, Sweep];
        }
        let is_compare = matches!(session.mode(), Mode::Compare(_));
        let vertices = session.shown().map_or(0, |shown| shown.step.after.values.len());
        let fits = |pane: &Self| match pane {
            Board => true,
            Sweep => false,
            Polytope => !is_compare && vertices > 1,
            Inequations | Working => !is_compare && vertices > 0,
            Algorithm => vertices > 0,
            Facts => !is_compare && lesson.tab == Some(Tab::Facts),
            Solution => !is_compare && session.is_solved_whole(),
            Contrasts | Curves => is_compare && vertices > 0,
        };
        let named = lesson.tab.map(Self::of_tab);
        let is_allowed = |&pane: &Self| !lesson.is_held || pane == Board || Some(pane) == named;
        let all =
            [Board, Polytope, Inequations, Algorithm, Working, Contrasts, Curves, Facts, Solution];
        all.into_iter().filter(fits).filter(is_allowed).collect()
    }

    /// The pane that is shown until the user picks one: the lesson's, or that of a tab that they
    /// have opened to talk about.
    pub(super) fn at_first(tab: Tab, lesson: LessonPanes) -> Self {
        let opened = matches!(tab, Tab::Polytope | Tab::Algorithm).then_some(tab);
        lesson.tab.or(opened).map_or(Self::Board, Self::of_tab)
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

    pub fn name(self) -> &'static str {
        match self {
            Self::Board => "Board",
            Self::Polytope => "Polytope",
            Self::Inequations => "Inequations",
            Self::Algorithm => "Algorithm",
            Self::Working => "Working",
            Self::Facts => "Game facts",
            Self::Solution => "Solution",
            Self::Contrasts => "Contrasts",
            Self::Curves => "Curves",
            Self::Sweep => "Sweep",
        }
    }
}
