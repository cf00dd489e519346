//! The top bar.

use yew::prelude::*;

use super::View;
use super::widgets::{Menu, segmented, typed};
use crate::studio::examples::{self, Example};
use crate::studio::{Action, Change};

#[component]
pub(super) fn Header(view @ View { studio, sender }: &View) -> Html {
    let modes = studio.mode.choices().map(|(mode, name)| (mode, html! { name }));
    html! {
        <header>
            <h1>{ "sharp" }<span>{ "edge" }</span></h1>
            <Examples ..view.clone() />
            <nav>{ segmented("Mode", modes, Some(studio.mode), sender.with(Action::SetMode)) }</nav>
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
