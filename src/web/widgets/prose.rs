//! Sets prose: words with their terms marked, and formulas whose rounded numbers open.

use yew::prelude::*;

use super::terms::{TermMarker, with_terms};
use crate::explain::prose::{Prose, ProsePrinter, Table};
use crate::number::{Formula, Fragment, Written};
use crate::render::output::mathml::{Stretch, mathml, stretches};

pub(crate) fn prose(printer: ProsePrinter<'_>, prose: impl Into<Prose>) -> Html {
    fragments(printer.fragments(&prose.into()), &mut TermMarker::default())
}

/// A paragraph whose terms are underlined where they first stand.
pub(crate) fn explained(printer: ProsePrinter<'_>, prose: Prose) -> Html {
    fragments(printer.fragments(&prose), &mut TermMarker::underlining())
}

pub(crate) fn fragments(fragments: Vec<Fragment>, terms: &mut TermMarker) -> Html {
    let set = |stretch| match stretch {
        Stretch::Words(words) => terms.mark(&words),
        Stretch::Math { before, piece, after } => {
            let math = match piece {
                Formula::Name(ref name) if name == "σ" || name == "H" => {
                    terms.mark_symbol(name, markup(&piece))
                }
                _ if piece.exactly() != piece => html! { <Rounded {piece} /> },
                _ => markup(&piece),
            };
            match before.is_empty() && after.is_empty() {
                true => math,
                false => html! { <span class="unbroken">{ before }{ math }{ after }</span> },
            }
        }
    };
    stretches(fragments).into_iter().map(set).collect()
}

pub(crate) fn math(formula: Formula) -> Html {
    fragments(vec![Fragment::Formula(formula)], &mut TermMarker::default())
}

/// A piece of a formula as HTML. It needs no further check, since the printer escapes every name.
fn markup(piece: &Formula) -> Html {
    Html::from_html_unchecked(mathml(piece).into())
}

/// The name of a vertex.
pub(crate) fn name(text: String) -> Html {
    math(Formula::Name(text))
}

/// A cell of an answer's table, which is a number or else words.
pub(crate) fn number(written: Written) -> Html {
    let is_in_number = |c: char| c.is_ascii_digit() || "≈−-./e".contains(c);
    match written.text.chars().all(is_in_number)
        && written.text.ends_with(|c: char| c.is_ascii_digit())
    {
        true => math(written.into()),
        false => html! { <span class="number long">{ written.text }</span> },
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
    piece: Formula,
}

/// A piece of a formula that has rounded numbers, and shows them exactly on a click.
#[component]
fn Rounded(RoundedProps { piece }: &RoundedProps) -> Html {
    let opened = use_state_eq(|| None::<Formula>);
    let is_open = opened.as_ref() == Some(piece);
    let (next, exact) = ((!is_open).then(|| piece.clone()), piece.exactly());
    let title = match is_open {
        true => "Round it".into(),
        false => format!("Exactly {}", exact.to_string().trim_start_matches(['=', '+', ' '])),
    };
    html! {
        <button class="number rounded" {title} onclick={move |_| opened.set(next.clone())}>
            { if is_open { math(exact) } else { markup(piece) } }
        </button>
    }
}
