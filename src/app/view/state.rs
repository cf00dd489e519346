//! The state of the page around the board, and its actions.

use serde::{Deserialize, Serialize};

use super::banner::Banner;
use super::large_pane::{LargePane, LessonPanes};
use super::polytope::{PolytopeAction, PolytopeState};
use super::solution::SolutionSearch;
use super::tabs::Tab;
use super::working_pages::WorkingPages;
use crate::format::work::Mode;
use crate::render::polytope::{Polytope, Viewpoint};
use crate::session::{Session, Shared};
use crate::solve::StepTable;

/// How much of the page is shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Layout {
    #[default]
    Whole,
    Presenting,
    /// The page is inside another page, and shows only the board and the step controls.
    Embedded,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Theme {
    #[default]
    System,
    Light,
    Dark,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum ViewAction {
    SetTab(Tab),
    SetTheme(Theme),
    SetBanner(Option<Box<Banner>>),
    /// Shows the hint for a first visit, until the user steps or opens something.
    Welcome,
    ShowPane(LargePane),
    /// Shows or hides the reasons for a step.
    ToggleWhy,
    /// While presenting, shows or hides the steps to come on the timeline.
    ToggleAhead,
    /// Shows the page of the working at this place.
    TurnWorking(usize),
    Polytope(PolytopeAction),
    SearchSolution(SolutionSearch),
}

impl From<Banner> for ViewAction {
    fn from(banner: Banner) -> Self {
        Self::SetBanner(Some(banner.into()))
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct PageView {
    layout: Layout,
    theme: Theme,
    banner: Option<Banner>,
    welcomes: bool,
    tells_why: bool,
    is_asked_ahead: bool,
    /// The tabs on offer. The next field is the one that is shown.
    tabs: Vec<Tab>,
    tab: Tab,
    /// The panes on offer. There are none unless the user is presenting.
    panes: Vec<LargePane>,
    /// The pane that the user has picked, which may differ from the one that is shown.
    picked_pane: Option<LargePane>,
    large_pane: LargePane,
    working: WorkingPages,
    polytope: PolytopeState,
    search: SolutionSearch,
}

impl PageView {
    pub fn handle(&mut self, action: ViewAction) {
        match action {
            ViewAction::SetTab(tab) => (self.tab, self.picked_pane) = (tab, None),
            ViewAction::ShowPane(pane) => self.picked_pane = Some(pane),
            ViewAction::TurnWorking(place) => self.working.turn_to(place),
            ViewAction::ToggleWhy => self.tells_why ^= true,
            ViewAction::ToggleAhead => self.is_asked_ahead ^= self.layout == Layout::Presenting,
            ViewAction::SetTheme(theme) => self.theme = theme,
            ViewAction::SetBanner(banner) => self.banner = banner.map(|banner| *banner),
            ViewAction::Welcome => self.welcomes = true,
            ViewAction::Polytope(action) => self.polytope.handle(action),
            ViewAction::SearchSolution(search) => self.search = search,
        }
    }

    /// Leaves a tab or a pane that is no longer on offer, and finds the polytope if it is in view.
    pub fn update(&mut self, session: &Session, lesson: LessonPanes, is_sliding: bool) {
        self.tabs = Tab::on_offer(session);
        let is_named =
            lesson.tab == Some(self.tab) && Tab::of_mode(session.mode()).contains(&self.tab);
        if !self.tabs.contains(&self.tab) && !is_named {
            self.tab = self.tabs[0];
        }
        let is_presenting = self.layout == Layout::Presenting;
        self.panes = if is_presenting { LargePane::on_offer(session, lesson) } else { Vec::new() };
        let mut wishes = self
            .picked_pane
            .into_iter()
            .chain([LargePane::Sweep, LargePane::at_first(self.tab, lesson)]);
        self.large_pane = wishes.find(|pane| self.panes.contains(pane)).unwrap_or_default();
        self.working.update(session.shown().filter(|_| self.large_pane == LargePane::Working));
        // With two vertices the polytope is small enough to stand under the inequations too.
        let is_flat = session.document().draft.vertices.len() == 2
            && session.step_table() == StepTable::Inequations;
        let wanted = match is_presenting {
            true => self.large_pane == LargePane::Polytope,
            false => self.tab == Tab::Polytope || self.tab == Tab::Inequations && is_flat,
        };
        self.polytope
            .update(session.shown().filter(|_| wanted).map(|shown| &shown.trace), is_sliding);
    }

    /// Shows a mode's first tab, unless the user has picked a tab that this mode has too.
    pub fn enter_mode(&mut self, mode: Mode) {
        let tabs = Tab::of_mode(mode);
        if !tabs.contains(&self.tab) || self.tab == Tab::Inequations {
            self.tab = tabs[0];
        }
    }

    /// Begins or ends presenting, and returns whether that changed the layout.
    pub fn present(&mut self, on: bool) -> bool {
        let layout = if on { Layout::Presenting } else { Layout::Whole };
        let changes = self.layout != Layout::Embedded && self.layout != layout;
        if changes {
            (self.layout, self.picked_pane) = (layout, None);
            // A file that is on its way is still opened.
            self.banner.take_if(|banner| !matches!(banner, Banner::Opening(_)));
        }
        changes
    }

    pub fn embed(&mut self) {
        self.layout = Layout::Embedded;
    }

    pub fn end_welcome(&mut self) {
        self.welcomes = false;
    }

    pub fn forget_game(&mut self) {
        self.search = SolutionSearch::default();
    }

    pub fn layout(&self) -> Layout {
        self.layout
    }

    pub fn theme(&self) -> Theme {
        self.theme
    }

    pub fn banner(&self) -> Option<&Banner> {
        self.banner.as_ref()
    }

    pub fn welcomes(&self) -> bool {
        self.welcomes
    }

    pub fn tab(&self) -> Tab {
        self.tab
    }

    /// The tab that is shown, unless it is the one with which its mode begins.
    pub fn picked_tab(&self) -> Option<Tab> {
        Some(self.tab).filter(|tab| self.tabs.first() != Some(tab))
    }

    /// The tabs that stand in the row, and those under More. The one that is shown is in the row.
    pub fn tabs(&self) -> (Vec<Tab>, Vec<Tab>) {
        const IN_ROW: usize = 2;
        let first =
            &self.tabs[..if self.tabs.len() > IN_ROW + 1 { IN_ROW } else { self.tabs.len() }];
        self.tabs.iter().partition(|&tab| first.contains(tab) || *tab == self.tab)
    }

    pub fn tells_why(&self) -> bool {
        self.tells_why
    }

    /// Whether the timeline shows the steps to come. An audience sees them only on request.
    pub fn shows_ahead(&self) -> bool {
        self.layout != Layout::Presenting || self.is_asked_ahead
    }

    /// The pane after the one that is shown, or else the first.
    pub fn next_pane(&self) -> Option<LargePane> {
        let after = self.panes.iter().skip_while(|&&pane| pane != self.large_pane).nth(1);
        after.or(self.panes.first()).copied()
    }

    pub fn panes(&self) -> &[LargePane] {
        &self.panes
    }

    /// What fills the large pane: the board, unless the user is presenting something else.
    pub fn large_pane(&self) -> LargePane {
        self.large_pane
    }

    pub fn working(&self) -> &WorkingPages {
        &self.working
    }

    pub fn polytope(&self) -> Option<&Shared<Polytope>> {
        self.polytope.shown()
    }

    pub fn viewpoint(&self) -> Viewpoint {
        self.polytope.viewpoint()
    }

    pub fn search(&self) -> &SolutionSearch {
        &self.search
    }
}
