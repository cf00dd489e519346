//! The top bar.

use yew::prelude::*;

use super::View;
use super::widgets::{Menu, select, typed};
use crate::studio::examples::{self, Example};
use crate::studio::{Action, Change, NOTATIONS};

#[component]
pub(super) fn Header(view @ View { studio, sender }: &View) -> Html {
    html! {
        <header>
            <h1>{ "sharp" }<span>{ "edge" }</span></h1>
            <Examples ..view.clone() />
            <div class="end">
                { select("Numbers", NOTATIONS, studio.notation, sender.with(Action::SetNotation)) }
            </div>
        </header>
    }
}

#[component]
fn Examples(View { sender, .. }: &View) -> Html {
    let seed = use_state_eq(|| 3u64);
    let item = |example: &'static Example| {
        let seed = *seed;
        html! {
            <button class="item" onclick={sender.with(move |_| Change::Load(example.text(seed)))}>
                { example.title }<small>{ example.about }</small>
            </button>
        }
    };
    let set = seed.setter();
    let oninput = move |event| _ = typed(event).parse().map(|seed| set.set(seed));
    html! {
        <Menu face={html! { "Examples" }} class="plain">
            { for examples::ALL.iter().map(item) }
            <label class="seed">
                { "Seed" }<input type="number" min="0" value={seed.to_string()} {oninput} />
            </label>
        </Menu>
    }
}
