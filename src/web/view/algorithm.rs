//! The Algorithm tab: the pseudocode, with the step's line marked.

use yew::prelude::*;

use crate::explain::ProsePrinter;
use crate::explain::algorithm::{AlgorithmLine, Pseudocode, pseudocode};
use crate::session::ShownStep;
use crate::web::widgets::prose;

pub(crate) fn algorithm(shown: &ShownStep) -> Html {
    let Pseudocode { source, lines } = pseudocode(&shown.trace, &shown.step);
    let line = |AlgorithmLine { number, is_in_loop, words, is_current }| {
        html! {
            <li
                class={classes!(is_in_loop.then_some("inner"), number.is_none().then_some("detail"))}
                aria-current={is_current.then_some("step")}
            >
                { prose(ProsePrinter::exact(&shown.trace.game), words) }
            </li>
        }
    };
    html! {
        <>
            <ol class="code">{ for lines.into_iter().map(line) }</ol>
            <p class="quiet">{ source }</p>
        </>
    }
}
