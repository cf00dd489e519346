//! One prediction: its question, the means to reply, and what it takes to work it out.

use yew::prelude::*;

use crate::analysis::by_hand::Choice;
use crate::app::manual::PredictAction;
use crate::explain::{Prose, ProsePrinter, say};
use crate::format::practice::{Guess, Topic};
use crate::game::{EdgeId, VertexId};
use crate::lesson::{OpenPrediction, edge_table};
use crate::web::AppProps;
use crate::web::widgets::{explained, lighting, optional, prose, table, typed};

/// Shows a question and the means to reply, with `objection` under them.
pub(super) fn question(
    props @ AppProps { app, sender }: &AppProps,
    open: &OpenPrediction,
    objection: Html,
) -> Html {
    let Some(shown) = app.session.shown() else { return html! {} };
    let (printer, at) = (shown.printer(app.session.notation()), &open.step.after);
    let edges = |title: &'static str,
                 label: fn(EdgeId) -> Prose,
                 guess: fn(EdgeId) -> Guess,
                 offered: Vec<EdgeId>| {
        let button = |edge| edge_button(props, open, printer, edge, label(edge), guess(edge));
        html! {
            if !offered.is_empty() {
                <div role="group" aria-label={title}>
                    <h3>{ title }</h3>
                    <div class="replies">{ for offered.into_iter().map(button) }</div>
                </div>
            }
        }
    };
    let outside =
        |these: &[EdgeId]| printer.game.choices().filter(|edge| !these.contains(edge)).collect();
    let replies = match open.topic {
        Topic::Move => html! {
            <>
                { edges("A pivot, in which this edge leaves the basis", |e| say!("{} leaves", e), |e| Guess::Move(Choice::Leave(e)), at.basis.clone()) }
                { edges("Or a switch, in which σ takes this edge, perhaps with others", |e| say!("σ takes {}", e), |e| Guess::Move(Choice::SwitchTo(e)), outside(&at.strategy)) }
            </>
        },
        Topic::Enters => edges(
            "The edges outside the basis",
            |e| say!("{} enters", e),
            Guess::Edge,
            outside(&at.basis),
        ),
        _ => fields(props, open, printer),
    };
    let lead = (open.topic == Topic::Values).then(|| {
        let task = say!(
            "Work this game on paper, from its first corner until the objective is 0. The basis has \
             pale bands, and σ is thick."
        );
        html! { <p>{ explained(printer, task) }</p> }
    });
    html! {
        <>
            { optional(lead) }
            <p id="step" class="prompt" tabindex="-1" aria-live="polite" aria-atomic="true">
                { explained(printer, open.prompt()) }
            </p>
            { replies }
            { objection }
            <div class="help">
                <details>
                    <summary>{ "How to work it out" }</summary>
                    <ol>{ for open.method().into_iter().map(|line| html! { <li>{ prose(printer, line) }</li> }) }</ol>
                </details>
                <button onclick={sender.of(PredictAction::ShowMe)}>{ "Show me" }</button>
            </div>
            <details class="given" open={app.session.is_exercise()}>
                <summary>{ "The edges" }</summary>
                { table(printer, edge_table(printer.game, at)) }
            </details>
        </>
    }
}

fn edge_button(
    props @ AppProps { app, sender }: &AppProps,
    open: &OpenPrediction,
    printer: ProsePrinter<'_>,
    edge: EdgeId,
    label: Prose,
    guess: Guess,
) -> Html {
    let made = app.session.practice().and_then(|all| all.find(open.step.number, open.topic));
    let is_refused = made.is_some_and(|made| made.misses.contains(&guess));
    let (_, [enter, leave]) = lighting(props, edge);
    html! {
        <button
            key={format!("{} {guess:?}", open.step.number)}
            class={classes!(is_refused.then_some("refused"))}
            aria-label={printer.plain(&label)}
            onpointerenter={enter}
            onpointerleave={leave}
            onclick={sender.of(PredictAction::Reply(guess))}
        >
            { prose(printer, edge) }
        </button>
    }
}

fn fields(
    AppProps { app, sender }: &AppProps,
    open: &OpenPrediction,
    printer: ProsePrinter<'_>,
) -> Html {
    let field = |number: usize| {
        let (name, label) = match open.topic {
            Topic::Values => {
                let vertex = VertexId::new(number);
                (Prose::value(vertex), printer.plain(&say!("Value of {}", vertex)))
            }
            _ => (Prose::objective(), "The objective".into()),
        };
        html! {
            <label>
                <span>{ prose(printer, name) }{ " =" }</span>
                <input
                    type="text"
                    aria-label={label}
                    autocomplete="off"
                    value={app.manual.predictor().typed(number).to_owned()}
                    oninput={sender.with(move |event| PredictAction::Type(number, typed(event)))}
                />
            </label>
        }
    };
    let onsubmit = sender.with(|event: SubmitEvent| {
        event.prevent_default();
        PredictAction::Submit
    });
    html! {
        <form class="replies" {onsubmit}>
            { for (0..open.fields()).map(field) }
            <button class="primary">{ "Check" }</button>
        </form>
    }
}
