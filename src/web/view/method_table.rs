//! The table beside a step, which is each method's own.

use yew::prelude::*;

use super::inequations::InequationsTab;
use crate::explain::method_tables::{
    Strategies, StrategyRow, VertexEquation, equations, error_left, strategies,
};
use crate::explain::{Prose, say};
use crate::game::{EdgeId, Player, Subject};
use crate::number::Fraction;
use crate::session::{Shared, ShownStep};
use crate::solve::StepTable;
use crate::web::AppProps;
use crate::web::widgets::{lighting, prose, table_head};

/// The most rows that are shown until the rest are asked for.
const FIRST_ROWS: usize = 10;

#[derive(PartialEq, Properties)]
pub(super) struct MethodTableProps {
    pub props: AppProps,
    pub shown: Shared<ShownStep>,
    /// Whether the table has a wide pane to itself.
    #[prop_or_default]
    pub roomy: bool,
}

#[component]
pub(super) fn MethodTable(MethodTableProps { props, shown, roomy }: &MethodTableProps) -> Html {
    let (AppProps { app, sender }, shows_all) = (props, use_state_eq(|| false));
    let vertex =
        if let Some(Subject::Vertex(vertex)) = app.editor.selected() { Some(vertex) } else { None };
    let most = if *shows_all { usize::MAX } else { FIRST_ROWS };
    let (table, is_cut) = match app.session.step_table() {
        StepTable::Equations => equations_table(props, shown, most),
        StepTable::Switches => switches_table(props, shown, most),
        StepTable::Inequations => {
            return html! {
                <InequationsTab
                    shown={shown.clone()}
                    notation={app.session.notation()}
                    lit={app.board.highlight()}
                    formulas={app.session.step_formulas()}
                    vertex={vertex.filter(|_| !roomy)}
                    sender={sender.clone()}
                    roomy={*roomy}
                />
            };
        }
    };
    html! {
        <>
            { table }
            if is_cut { <button onclick={move |_| shows_all.set(true)}>{ "Show all vertices" }</button> }
        </>
    }
}

/// The table of value iteration's equations, and whether rows are left out.
fn equations_table(props: &AppProps, shown: &ShownStep, most: usize) -> (Html, bool) {
    let (printer, at) = (shown.printer(props.app.session.notation()), &shown.step.after);
    let line = |VertexEquation { vertex, owner, worths, winner, result }| {
        let count = worths.len();
        let worth = |(place, (edge, sum)): (usize, (EdgeId, Prose))| {
            let (class, [enter, leave]) = lighting(props, edge);
            let tag = if edge == winner { "mark" } else { "span" };
            html! {
                <>
                    <span class="unbroken">
                        <@{tag} class={classes!("worth", class)} onpointerenter={enter} onpointerleave={leave}>
                            { prose(printer, sum) }
                        </@>
                        { if place + 1 < count { "," } else { "}" } }
                    </span>
                    { " " }
                </>
            }
        };
        html! {
            <>
                <dt>{ prose(printer, Prose::value(vertex)) }{ "\u{a0}=" }</dt>
                <dd>
                    { if owner == Player::Max { "max{" } else { "min{" } }
                    { for worths.into_iter().enumerate().map(worth) }
                    <span class="unbroken">{ "= " }{ prose(printer, &result) }</span>
                </dd>
            </>
        }
    };
    let all = equations(&shown.trace, at);
    let is_cut = all.len() > most;
    let table = html! {
        <>
            <h3>{ "The next round" }</h3>
            <dl class="equations">{ for all.into_iter().take(most).map(line) }</dl>
            <p class="error-left">{ prose(printer, error_left(&shown.trace, at)) }</p>
        </>
    };
    (table, is_cut)
}

/// The table of strategy improvement's moves, and whether rows are left out. Rows with a profitable
/// switch are the last to go.
fn switches_table(props: &AppProps, shown: &ShownStep, most: usize) -> (Html, bool) {
    let (printer, at) = (shown.printer(props.app.session.notation()), &shown.step.after);
    let Strategies { improver, mut fixed, reply, is_evaluated } = strategies(&shown.trace, at);
    let is_cut = fixed.len() > most || reply.len() > most;
    if is_cut {
        fixed.sort_by_key(|row| row.switches.is_empty());
    }
    let switch = |(edge, gain): &(EdgeId, Fraction)| {
        let (class, [enter, _]) = lighting(props, *edge);
        html! { <li {class} onpointerover={enter}>{ prose(printer, say!("{} gains {}", *edge, gain)) }</li> }
    };
    let line = |row: &StrategyRow| {
        let (class, [enter, leave]) = lighting(props, row.edge);
        html! {
            <tr {class} onpointerenter={enter} onpointerleave={leave}>
                <td>{ prose(printer, row.edge) }</td>
                <td>{ prose(printer, &at.values[row.vertex]) }</td>
                <td>
                    if row.switches.is_empty() {
                        <span class="quiet">{ if is_evaluated { "none" } else { "not known yet" } }</span>
                    } else {
                        <ul>{ for row.switches.iter().map(switch) }</ul>
                    }
                </td>
            </tr>
        }
    };
    let answer = |row: &StrategyRow| {
        let (class, [enter, leave]) = lighting(props, row.edge);
        html! { <li {class} onpointerenter={enter} onpointerleave={leave}>{ prose(printer, row.edge) }</li> }
    };
    let own = if improver == Player::Max { "Max's strategy" } else { "Min's strategy" };
    let table = html! {
        <>
            if !fixed.is_empty() {
                <table class="switches">
                    { table_head(&[own, "Value", "Profitable switches"]) }
                    <tbody>{ for fixed.iter().take(most).map(line) }</tbody>
                </table>
            }
            if !reply.is_empty() {
                <h3>{ improver.opponent().name() }{ if is_evaluated { "'s best reply" } else { "'s moves so far" } }</h3>
                <ul class="reply">{ for reply.iter().take(most).map(answer) }</ul>
            }
        </>
    };
    (table, is_cut)
}
