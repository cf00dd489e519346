//! The Game facts tab.

use yew::prelude::*;

use crate::app::Action;
use crate::app::view::Sharpening;
use crate::explain::ProsePrinter;
use crate::explain::facts::{Fact, facts};
use crate::session::Awaited;
use crate::solve::Uncertified;
use crate::web::AppProps;
use crate::web::widgets::{optional, prose, table};

pub(super) fn facts_tab(AppProps { app, sender }: &AppProps) -> Html {
    let Some(game) = app.session.findings().game() else { return html! {} };
    let printer = ProsePrinter { game, notation: app.session.notation() };
    let fact = |Fact { name, answer, detail }| {
        html! {
            <div>
                <dt>{ name }</dt>
                <dd>
                    <strong>{ prose(printer, answer) }</strong>
                    <p class="quiet">{ prose(printer, detail) }</p>
                </dd>
            </div>
        }
    };
    let findings = app.session.findings();
    let sharpening = |sharpened| {
        let Ok(Sharpening { account, tie, carried_back }) = Sharpening::new(game, sharpened) else {
            return html! { <p class="notice" role="status">{ Uncertified::BUG.to_string() }</p> };
        };
        html! {
            <section class="aside" aria-label="Sharpening">
                <p>{ prose(printer, account) }</p>
                if !tie.rows.is_empty() { { table(printer, tie) } }
                { table(printer, carried_back) }
            </section>
        }
    };
    let next_seed = app.session.sharpen().map_or(0, |seed| seed.wrapping_add(1));
    html! {
        <>
            <div class="cluster">
                <button onclick={sender.of(Action::Sharpen(Some(next_seed)))}>
                    { if app.session.sharpen().is_some() { "Draw the noise again" } else { "Sharpen" } }
                </button>
                <p class="quiet">{ "Adds safe noise to the weights, which breaks every tie." }</p>
            </div>
            { optional(app.session.sharpen().map(|seed| when_found(findings.sharpened(seed), sharpening))) }
            if app.session.sharpen().is_some() { <h3>{ "The game without its noise" }</h3> }
            { when_found(findings.facts(), |found| html! { <dl class="facts">{ for facts(found).into_iter().map(fact) }</dl> }) }
        </>
    }
}

fn when_found<T>(found: Awaited<T>, show: impl FnOnce(T) -> Html) -> Html {
    match found {
        Awaited::Waiting => html! { <p class="quiet">{ "Working it out…" }</p> },
        Awaited::Failed(reason) => html! { <p class="notice" role="status">{ reason }</p> },
        Awaited::Ready(found) => show(found),
    }
}
