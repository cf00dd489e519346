//! Sets prose: names in italics, and rounded numbers that open to their whole form.

use yew::prelude::*;

use super::terms::{TermMarker, with_terms};
use crate::explain::prose::{Fragment, Prose, ProsePrinter, Table, is_long};
use crate::number::Written;

pub(crate) fn prose(printer: ProsePrinter<'_>, prose: impl Into<Prose>) -> Html {
    marked(printer, &prose.into(), TermMarker::default())
}

/// A paragraph whose terms are underlined where they first stand.
pub(crate) fn explained(printer: ProsePrinter<'_>, prose: Prose) -> Html {
    marked(printer, &prose, TermMarker::underlining())
}

fn marked(printer: ProsePrinter<'_>, prose: &Prose, mut terms: TermMarker) -> Html {
    let set = |fragment| match fragment {
        Fragment::Words(words) if words == " = " => html! { "\u{a0}=\u{a0}" },
        Fragment::Words(words) => terms.mark(&words),
        Fragment::Objective => html! { <var>{ "f" }<sub>{ "σ" }</sub></var> },
        Fragment::Indexed(letter, index) => {
            html! { <var>{ letter }<sub class="index">{ index }</sub></var> }
        }
        Fragment::Name(text) => name(text),
        Fragment::Number(written) => number(written),
    };
    printer.fragments(prose).into_iter().map(set).collect()
}

/// A vertex or an edge. It stays on one line unless it is long.
pub(crate) fn name(text: String) -> Html {
    html! { <var class={classes!(is_long(&text).then_some("long"))}>{ text }</var> }
}

pub(crate) fn number(Written { text, whole }: Written) -> Html {
    match whole {
        None => {
            html! {
                <span class={classes!("number", (text.len() > 20).then_some("long"))}>
                    { text }
                </span>
            }
        }
        Some(whole) => html! { <Rounded {text} {whole} /> },
    }
}

pub(crate) fn table(printer: ProsePrinter<'_>, Table { head, rows }: Table) -> Html {
    let row = |cells: Vec<Prose>| {
        html! {
            <tr>{ for cells.into_iter().map(|cell| html! { <td>{ prose(printer, cell) }</td> }) }</tr>
        }
    };
    html! { <table>{ table_head(head) }<tbody>{ for rows.into_iter().map(row) }</tbody></table> }
}

pub(crate) fn table_head(names: &[&'static str]) -> Html {
    html! { <thead><tr>{ for names.iter().map(|&name| html! { <th>{ with_terms(name) }</th> }) }</tr></thead> }
}

#[derive(PartialEq, Properties)]
struct RoundedProps {
    text: String,
    whole: String,
}

#[component]
fn Rounded(RoundedProps { text, whole }: &RoundedProps) -> Html {
    let opened = use_state_eq(|| None::<String>);
    let is_open = opened.as_ref() == Some(whole);
    let next = (!is_open).then(|| whole.clone());
    let title = if is_open { "Round it".into() } else { format!("Exactly {whole}") };
    html! {
        <button
            class={classes!("number", "rounded", is_open.then_some("long"))}
            {title}
            onclick={move |_| opened.set(next.clone())}
        >
            { if is_open { whole } else { text } }
        </button>
    }
}
