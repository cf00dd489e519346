//! What the tables of edges share.

use yew::prelude::*;

use super::prose::prose;
use crate::app::board::BoardAction;
use crate::explain::ProsePrinter;
use crate::game::{EdgeId, Subject};
use crate::number::Fraction;
use crate::web::AppProps;

/// A table row's attributes that light its edge while it is pointed at.
pub(crate) fn lighting(
    AppProps { app, sender }: &AppProps,
    edge: EdgeId,
) -> (Classes, [Callback<PointerEvent>; 2]) {
    let subject = Some(Subject::Edge(edge));
    (
        classes!((app.board.highlight() == subject).then_some("lit")),
        [subject, None].map(|s| sender.of(BoardAction::Highlight(s))),
    )
}

pub(crate) fn offset_cell(printer: ProsePrinter<'_>, offset: &Fraction) -> Html {
    let (state, word) = match offset {
        _ if offset.is_zero() => ("sharp", " sharp"),
        _ if offset.is_negative() => ("violated", " violated"),
        _ => ("slack", ""),
    };
    html! { <td class={classes!("offset", state)}>{ prose(printer, offset) }{ word }</td> }
}
