//! The Moves tab: what each choice would do.

use yew::prelude::*;

use crate::app::manual::{ManualAction, turn_in_view};
use crate::explain::advice::{self, LEAVING, Offer, SWITCHING};
use crate::explain::{Prose, say};
use crate::session::ShownStep;
use crate::web::AppProps;
use crate::web::widgets::{lighting, optional, prose, table, table_head};

pub(crate) fn moves_tab(props @ AppProps { app, sender }: &AppProps, shown: &ShownStep) -> Html {
    let Some(turn) = turn_in_view(&app.session).filter(|_| !shown.step.after.is_solved()) else {
        return html! { <p class="quiet">{ "The objective is 0, so no move is left." }</p> };
    };
    let printer = shown.printer(app.session.notation());
    let offers = |verb: &'static str, head: [&'static str; 4], offers: Vec<Offer>| {
        let row = |Offer { edge, choice, is_move, cells }| {
            let (class, [enter, leave]) = lighting(props, edge);
            let examine = sender.of(ManualAction::Examine(edge));
            let label = printer.plain(&say!("{} {}", verb, edge));
            html! {
                <tr {class} onpointerenter={enter} onpointerleave={leave} onclick={examine}>
                    <td>
                        <button
                            class={classes!("offer", is_move.then_some("helps"))}
                            aria-label={label}
                            onclick={sender.of(ManualAction::Choose(choice))}
                        >
                            { prose(printer, edge) }
                        </button>
                    </td>
                    { for cells.map(|cell: Prose| html! { <td>{ prose(printer, cell) }</td> }) }
                </tr>
            }
        };
        html! {
            <table class="offers">
                { table_head(&head) }
                <tbody>{ for offers.into_iter().map(row) }</tbody>
            </table>
        }
    };
    let ratio_test = app.manual.examined(&turn).map(|edge| {
        let test = advice::ratio_test(&turn, edge);
        html! {
            <section aria-label="Ratio test">
                <h3>
                    { "The ratio test, if " }
                    { prose(printer, edge) }
                    { " leaves" }
                    <small>{ "pick a row above for another" }</small>
                </h3>
                if test.rows.is_empty() {
                    <p class="quiet">
                        { "No edge is in the way: the values could move on for ever." }
                    </p>
                } else {
                    { table(printer, test) }
                }
            </section>
        }
    });
    html! {
        <>
            <section>
                <h3>{ "Pivot: pick an edge to leave the basis" }</h3>
                { offers("Let go", LEAVING, advice::leavings(&turn)) }
            </section>
            { optional(ratio_test) }
            <section>
                <h3>{ "Switch: pick an edge for σ" }</h3>
                { offers("Switch to", SWITCHING, advice::switchings(&turn)) }
            </section>
        </>
    }
}
