//! What keeps the draft from being a game: as things to draw, or as faults of its text.

use yew::prelude::*;

use super::fields::odds_buttons;
use super::rules::{mends, restate};
use crate::app::board::BoardAction;
use crate::app::editor::{DrawingAdvice, DrawingTask};
use crate::format::Report;
use crate::game::Subject;
use crate::session::Document;
use crate::web::Sender;
use crate::web::widgets::{message, report};

/// Lists the draft's problems for someone who is looking at the board, rather than at the text.
pub(crate) fn problems(document: &Document, sender: &Sender) -> Html {
    let DrawingAdvice { tasks, in_text } = DrawingAdvice::on(document);
    let task = |DrawingTask { text, subject, offer, uneven }| {
        let button = offer.map(|(label, action)| {
            html! { <button onclick={sender.of(action)}>{ label }</button> }
        });
        let button = button.or(uneven.map(|vertex| odds_buttons(vertex, sender)));
        item(subject, html! { <><p>{ message(&text) }</p>{ button }</> }, sender)
    };
    html! {
        <>
            if !tasks.is_empty() {
                <ul class="to-draw" aria-label="What to draw next">{ for tasks.into_iter().map(task) }</ul>
            }
            { problem_list(in_text, sender) }
            { offers(document, sender) }
        </>
    }
}

/// Buttons for the rules that would mend a text in which nothing can be drawn.
pub(super) fn offers(document: &Document, sender: &Sender) -> Html {
    html! { if !document.is_drawable() { { mends(document.fixable, restate(sender)) } } }
}

pub(super) fn problem_list(reports: Vec<(Report, Option<Subject>)>, sender: &Sender) -> Html {
    let items = reports.into_iter().map(|(found, subject)| item(subject, report(found), sender));
    html! { <ul class="problems" aria-label="Problems">{ for items }</ul> }
}

/// A list item that highlights its subject on the board while it is pointed at.
fn item(subject: Option<Subject>, contents: Html, sender: &Sender) -> Html {
    html! {
        <li
            onpointerenter={sender.of(BoardAction::Highlight(subject))}
            onpointerleave={sender.of(BoardAction::Highlight(None))}
        >
            { contents }
        </li>
    }
}
