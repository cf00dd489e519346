//! Sets a function of λ, with a fraction's bar.

use yew::prelude::*;

use crate::number::RationalFunction;
use crate::web::widgets::math;

pub(super) fn function(function: &RationalFunction) -> Html {
    html! { <span class="function">{ math(function.formula()) }</span> }
}

/// A table cell for an offset as a function of λ. It is red if the edge is violated at the discount
/// that the steps are taken at.
pub(crate) fn open_offset_cell(offset: &RationalFunction, is_violated: bool) -> Html {
    match (offset.is_zero(), is_violated) {
        (true, _) => html! { <td class="offset sharp">{ "0 sharp" }</td> },
        (_, true) => html! { <td class="offset violated">{ function(offset) }{ " violated" }</td> },
        _ => html! { <td class="offset slack">{ function(offset) }</td> },
    }
}
