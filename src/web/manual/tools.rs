//! The tools above the board in Your move, and its hints and objections.

use yew::prelude::*;

use crate::app::Action;
use crate::app::manual::{ManualAction, PredictAction, Remark};
use crate::web::AppProps;
use crate::web::widgets::{Icon, checkbox, icon_button, prose};

pub(crate) fn manual_tools(AppProps { app, sender }: &AppProps) -> Html {
    let is_over = app.session.shown().is_none_or(|shown| shown.step.after.is_solved());
    let is_predicting = app.session.predicting().is_some();
    html! {
        <div class="cluster help-tools">
            { checkbox("Predict first", is_predicting, sender.with(PredictAction::Enable)) }
            if !is_predicting && !is_over {
                <button onclick={sender.of(ManualAction::Hint)}>{ "Hint" }</button>
                <button onclick={sender.of(ManualAction::LetSolverFinish)}>{ "Let the solver go on" }</button>
            }
        </div>
    }
}

/// A hint or an objection. It sticks to the foot of the panel, where it is in view and shifts nothing.
pub(crate) fn remark(AppProps { app, sender }: &AppProps) -> Html {
    let Some((remark, shown)) = app.manual.remark().zip(app.session.shown()) else {
        return html! {};
    };
    let (class, text) = match remark {
        Remark::Objection(text) => (Some("objection"), text),
        Remark::Hint(text) => (None, text),
    };
    html! {
        <div class={classes!("notice", "remark", class)}>
            <p role="alert">{ prose(shown.printer(app.session.notation()), text.clone()) }</p>
            { icon_button("Close", Icon::CLOSE, Some(sender.of(Action::Dismiss))) }
        </div>
    }
}
