//! What is running, and what else can run in its place: the menu in the middle of the top bar.

use super::action::Action;
use super::state::App;
use crate::app::Activity;
use crate::app::editor::GameChange;
use crate::app::experiments::ExperimentAction;
use crate::app::view::{Layout, Tab, ViewAction};
use crate::format::work::{Comparison, LambdaView, Mode, SweepChoice};
use crate::format::{GameRules, Payoff};
use crate::solve::{Method, MethodName, Options};

/// Which settings affect the runs in view. Only those are offered.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct HeededOptions {
    pub order: bool,
    pub first_corner: bool,
    pub improver: bool,
    pub lp: bool,
}

impl App {
    pub fn activity(&self) -> Activity {
        match self.session.mode() {
            _ if self.experiments.is_shown() => Activity::Experiments,
            _ if self.session.sweep_in_view().is_some() => Activity::EveryLambda,
            Mode::Watch => Activity::Watch(self.session.options().method),
            Mode::Manual if self.view.tab() == Tab::Check => Activity::CheckByHand,
            Mode::Manual => Activity::YourMove,
            Mode::Compare(_) => Activity::Compare,
        }
    }

    /// The activities on offer, in groups: the methods, working by hand, and the wider views.
    pub fn activities(&self) -> [Vec<Activity>; 3] {
        let document = self.session.document();
        let payoff = match self.session.assumed().asks_for_mean {
            true => Some(Payoff::Discounted),
            false => document.game.as_ref().map(|_| Payoff::Mean),
        };
        let sweep = self.session.findings().game().map(|_| Activity::EveryLambda);
        let wider = [
            Some(Activity::Compare),
            sweep,
            payoff.map(Activity::Payoff),
            Some(Activity::Experiments),
        ];
        [
            Method::stepped().map(Activity::Watch).collect(),
            vec![Activity::YourMove, Activity::CheckByHand],
            wider.into_iter().flatten().collect(),
        ]
    }

    pub fn name_of(&self, activity: Activity) -> MethodName {
        let (full, short) = match activity {
            Activity::Watch(method) => {
                return method.names_in(self.session.document().game.as_deref());
            }
            Activity::YourMove => ("Your move", "Your move"),
            Activity::CheckByHand => ("Check values by hand", "Check"),
            Activity::Compare => ("Compare the methods", "Compare"),
            Activity::EveryLambda => ("Solve for every λ", "Every λ"),
            Activity::Payoff(Payoff::Mean) => ("Solve for the mean payoff", "Mean"),
            Activity::Payoff(Payoff::Discounted) => ("Back to the discounted payoff", "Discounted"),
            Activity::Experiments => ("Experiments", "Experiments"),
        };
        MethodName { full, short }
    }

    /// What the bottom bar offers: to take over from the solver, or to hand back to it.
    pub fn other_way(&self) -> Option<Activity> {
        let is_asking = self.lessons.current().is_some() || self.manual.predictor().is_waiting();
        let is_free = !is_asking && self.view.layout() == Layout::Whole;
        let options = self.session.shown().filter(|_| is_free).map(|_| self.session.options())?;
        match self.activity() {
            Activity::Watch(_) => options.pivots().then_some(Activity::YourMove),
            Activity::YourMove | Activity::CheckByHand => Some(Activity::Watch(options.method)),
            _ => None,
        }
    }

    pub fn heeded_options(&self) -> HeededOptions {
        let (mode, options) = (self.session.mode(), self.session.options());
        let is_stepping =
            matches!(self.activity(), Activity::Watch(_) | Activity::YourMove | Activity::Compare);
        if !is_stepping
            || self.lessons.current().is_some()
            || self.session.is_exercise() && mode == Mode::Manual
            || self.session.document().is_too_large_to_step()
        {
            return HeededOptions::default();
        }
        let runs = mode.runs(options, None);
        let any = |heeds: fn(Options) -> bool| runs.iter().any(|run| heeds(run.1));
        let has_two_players =
            self.session.findings().game().is_none_or(|game| game.only_player().is_none());
        let is_free = matches!(
            mode,
            Mode::Watch | Mode::Compare(Comparison::Methods | Comparison::MethodsFromOwnStarts)
        );
        HeededOptions {
            order: any(Options::pivots) && mode != Mode::Compare(Comparison::Orders),
            first_corner: any(Options::pivots)
                && !matches!(mode, Mode::Manual | Mode::Compare(Comparison::Methods)),
            improver: any(|run| run.definition().heeds_improver) && has_two_players,
            lp: any(|run| run.definition().heeds_lp) && is_free,
        }
    }

    pub(super) fn begin(&mut self, activity: Activity) {
        let watch = Action::SetMode(Mode::Watch);
        let actions = match activity {
            Activity::Watch(method) => {
                self.route(watch);
                self.session.close_sweep();
                let options = self.session.options();
                Vec::from_iter(
                    (method != options.method)
                        .then_some(Action::SetOptions(Options { method, ..options })),
                )
            }
            Activity::YourMove => {
                self.route(Action::SetMode(Mode::Manual));
                self.session.close_sweep();
                Vec::from_iter(
                    (self.view.tab() == Tab::Check).then(|| ViewAction::SetTab(Tab::Moves).into()),
                )
            }
            Activity::CheckByHand => {
                vec![Action::SetMode(Mode::Manual), ViewAction::SetTab(Tab::Check).into()]
            }
            Activity::Compare if matches!(self.session.mode(), Mode::Compare(_)) => {
                vec![Action::SetMode(self.session.mode())]
            }
            Activity::Compare => vec![Action::SetMode(Mode::Compare(Comparison::Methods))],
            Activity::EveryLambda => {
                let sweep = Some(SweepChoice::default());
                vec![watch, Action::SetLambda(LambdaView { sweep, ..self.session.lambda() })]
            }
            Activity::Payoff(payoff) => {
                vec![watch, GameChange::Rules(GameRules::payoff(payoff)).into()]
            }
            Activity::Experiments => vec![ExperimentAction::Show.into()],
        };
        for action in actions {
            self.route(action);
        }
    }
}
