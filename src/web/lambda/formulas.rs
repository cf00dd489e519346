//! The switch that shows the step as functions of λ, and what it shows in the objective's place.

use yew::prelude::*;

use crate::app::{Action, Activity};
use crate::explain::symbolic::{left_open, open_measure};
use crate::explain::{Prose, ProsePrinter, say};
use crate::format::work::LambdaView;
use crate::session::{ShownStep, StepFormulas};
use crate::web::AppProps;
use crate::web::widgets::{TermMarker, fragments, optional, prose};

/// The switch "λ as a symbol". It is shown wherever a step is in view, and some edge takes the
/// shared discount.
pub(crate) fn symbol_switch(AppProps { app, sender }: &AppProps) -> Html {
    let session = &app.session;
    // A method that keeps no strategy has no equations to solve in λ.
    let depends = session.shown().is_some_and(|shown| {
        shown.trace.game.shared_discount().is_some()
            && shown.trace.options.definition().keeps_strategy
    });
    let checked = session.is_symbolic();
    let flip = Action::SetLambda(LambdaView { symbolic: Some(!checked), ..session.lambda() });
    html! {
        if (depends || checked && session.shown().is_some()) && app.check().is_none() && !app.lessons.is_held() {
            <label class="check symbol-switch">
                <input type="checkbox" role="switch" {checked} onchange={sender.of(flip)} />
                { "λ as a symbol" }
            </label>
        }
    }
}

/// The objective as a function of λ, or else `numbers`, with a word on which λ they are for.
pub(crate) fn open_objective(props: &AppProps, shown: &ShownStep, numbers: Html) -> Html {
    let AppProps { app, sender } = props;
    let (session, printer) = (&app.session, shown.printer(app.session.notation()));
    let sweep = html! {
        if app.lessons.current().is_none() {
            { " " }
            <button class="link" onclick={sender.of(Activity::EveryLambda)}>{ "Solve for every λ" }</button>
        }
    };
    let Some(Ok(formulas)) = session.formulas() else {
        let why_not = session.formulas().and_then(|found| found.clone().err());
        let note = why_not.or_else(|| session.document().draft.sample().map(left_open));
        let note = note.map(|note| html! { <p class="quiet">{ note }{ sweep }</p> });
        return html! { <>{ numbers }{ optional(note) }</> };
    };
    let (sum, total) = open_measure(&shown.trace, &shown.step.after, &formulas.step);
    let stepped_at = printer
        .game
        .shared_discount()
        .map(|lambda| prose(printer, say!("The steps are taken at λ = {}.", lambda)));
    html! {
        <section class="formula in-lambda" aria-label="As functions of λ">
            <p>{ prose(printer, say!("{} = {}", sum, &total)) }</p>
            { open_values(printer, formulas) }
            if shown.trace.options.definition().lowers_objective {
                <p class="corner-range">{ fragments(formulas.corner.clone(), &mut TermMarker::default()) }</p>
            }
            <p class="quiet">{ optional(stepped_at) }{ sweep }</p>
        </section>
    }
}

/// Lists the values as functions of λ. In a larger game they are folded away, as the board has them
/// too.
fn open_values(printer: ProsePrinter<'_>, formulas: &StepFormulas) -> Html {
    const UNFOLDED: usize = 4;
    let value = |vertex| {
        html! {
            <li>{ prose(printer, say!("{} = {}", Prose::value(vertex), &formulas.step.values[vertex])) }</li>
        }
    };
    let list = html! { <ul class="open-values">{ for printer.game.vertices().map(value) }</ul> };
    if printer.game.vertices().len() <= UNFOLDED {
        return list;
    }
    html! { <details><summary>{ "The values" }</summary>{ list }</details> }
}
