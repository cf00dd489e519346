//! The tab for checking by hand.

use yew::prelude::*;

use crate::app::manual::{CheckAction, ManualAction};
use crate::explain::{measure, say};
use crate::game::{EdgeId, VertexId};
use crate::session::ShownStep;
use crate::web::AppProps;
use crate::web::view::formula;
use crate::web::widgets::{lighting, offset_cell, optional, prose, table_head, typed};

pub(crate) fn check_tab(props @ AppProps { app, sender }: &AppProps, shown: &ShownStep) -> Html {
    let Some(check) = app.check() else { return html! {} };
    let printer = shown.printer(app.session.notation());
    let field = |vertex: VertexId| {
        let text = &check.fields[vertex];
        html! {
            <label>
                { prose(printer, vertex) }
                { "=" }
                <input
                    type="text"
                    value={text.clone()}
                    size={(text.chars().count() + 1).max(6).to_string()}
                    aria-label={printer.plain(&say!("Value of {}", vertex))}
                    autocomplete="off"
                    oninput={sender.with(move |event| CheckAction::Type(vertex, typed(event)))}
                />
            </label>
        }
    };
    let row = |edge: EdgeId| {
        let (class, [enter, leave]) = lighting(props, edge);
        html! {
            <tr {class} onpointerenter={enter} onpointerleave={leave}>
                <td>{ prose(printer, edge) }</td>
                <td>
                    <input
                        type="checkbox"
                        aria-label={printer.plain(&say!("{} in the basis", edge))}
                        checked={check.position.basis.contains(&edge)}
                        onchange={sender.of(CheckAction::ToggleBasis(edge))}
                    />
                </td>
                <td>
                    <input
                        type="radio"
                        aria-label={printer.plain(&say!("{} in σ", edge))}
                        name={format!("strategy-{}", printer.game.source(edge).index())}
                        checked={check.position.strategy.contains(&edge)}
                        onchange={sender.of(CheckAction::Choose(edge))}
                    />
                </td>
                { check.state.as_ref().map_or(html! { <td /> }, |at| offset_cell(printer, &at.offsets[edge])) }
            </tr>
        }
    };
    let slip = check.slip.clone().map(|(edge, words)| {
        let (_, [enter, leave]) = lighting(props, edge);
        html! { <p class="notice" onpointerenter={enter} onpointerleave={leave}>{ prose(printer, words) }</p> }
    });
    html! {
        <>
            <p class="quiet">
                { "Type a valuation, or tick as many edges as there are vertices." }
                if printer.game.has_chance() { { " Chance vertices do not count: their values follow." } }
            </p>
            <div class="valuation">{ for printer.game.players_vertices().map(field) }</div>
            <div role="status" class="slip">{ slip }</div>
            <table class="probe">
                { table_head(&["Edge", "In the basis", "In σ", "Offset"]) }
                <tbody>{ for printer.game.choices().map(row) }</tbody>
            </table>
            { optional(check.state.as_ref().map(|at| formula(printer, measure(&shown.trace, at), &at.objective))) }
            <button disabled={!check.is_corner} onclick={sender.of(ManualAction::GoToChecked)}>
                { "Go on from this corner" }
            </button>
        </>
    }
}
