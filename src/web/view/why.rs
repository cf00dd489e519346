//! The reasons for a step, which are a click away from its sentence.

use yew::prelude::*;

use crate::analysis::impasse::Impasse;
use crate::app::view::ViewAction;
use crate::explain::{self, Prose, ProsePrinter, impasse};
use crate::number::Fraction;
use crate::session::ShownStep;
use crate::web::AppProps;
use crate::web::widgets::{Icon, explained, icon, optional, prose, table};

pub(crate) fn why_button(AppProps { app, sender }: &AppProps) -> Html {
    html! {
        <button
            class="why-button"
            aria-expanded={app.view.tells_why().to_string()}
            onclick={sender.of(ViewAction::ToggleWhy)}
        >
            { "Why?" }
            { icon(Icon::CARET) }
        </button>
    }
}

/// The reasons in words, the sum that measures the step, and the ways on from an impasse.
pub(crate) fn why(AppProps { app, .. }: &AppProps, shown: &ShownStep) -> Html {
    let printer = shown.printer(app.session.notation());
    html! {
        <>
            <p class="reasons">{ explained(printer, shown.reasons.clone()) }</p>
            { measure(printer, shown) }
            { optional(shown.impasse.as_ref().map(|impasse| ways_on(printer, impasse))) }
        </>
    }
}

/// The objective, or whatever else the method lowers, as a sum.
pub(super) fn measure(printer: ProsePrinter<'_>, shown: &ShownStep) -> Html {
    let (trace, at) = (&shown.trace, &shown.step.after);
    formula(printer, explain::measure(trace, at), &trace.measure(at))
}

pub(crate) fn formula(printer: ProsePrinter<'_>, sum: Prose, total: &Fraction) -> Html {
    html! { <p class="formula">{ prose(printer, explain::say!("{} = {}", sum, total)) }</p> }
}

fn ways_on(printer: ProsePrinter<'_>, stuck: &Impasse) -> Html {
    html! {
        <section class="aside" aria-label="The ways on">
            <h3>{ "No local improvement here" }</h3>
            <p>{ prose(printer, impasse::subgame(stuck)) }</p>
            { table(printer, impasse::neighbours(stuck)) }
        </section>
    }
}
