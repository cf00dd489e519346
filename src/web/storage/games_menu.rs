//! The menu Games: a new one, a file, the examples, and the user's own.

use yew::prelude::*;

use super::open::{FilePicker, open_file, pick_file};
use super::saved_list::{SavedList, SavedProps};
use crate::app::storage::StorageAction;
use crate::session::examples::{self, Example};
use crate::web::widgets::{Icon, Menu, icon, typed};

#[component]
pub(crate) fn GamesMenu(SavedProps { saving, sender }: &SavedProps) -> Html {
    let (seed, picker) = (use_state_eq(|| 3u64), use_node_ref());
    let item = |example: &'static Example| {
        let seed = *seed;
        html! {
            <button
                class="item"
                onclick={sender.with(move |_| StorageAction::Example(example.title, example.text(seed)))}
            >
                { example.title }
                <small>{ example.about }</small>
            </button>
        }
    };
    let (set, opener) = (seed.setter(), sender.clone());
    let oninput = move |event| _ = typed(event).parse().map(|seed| set.set(seed));
    html! {
        <>
            <Menu face={html! { "Games" }} class="plain games">
                <div class="cluster beginnings">
                    <button class="closes" onclick={sender.of(StorageAction::Clear)}>{ icon(Icon::PLUS) }{ "Draw a new game" }</button>
                    <button
                        class="closes"
                        title="Open a .dpg, DOT, PGSolver, CSV or lesson file. You can also drop or paste one."
                        onclick={pick_file(&picker)}
                    >
                        { "Open a file…" }
                    </button>
                </div>
                <div class="items">
                    <h2>{ "Examples" }</h2>
                    { for examples::ALL.iter().map(item) }
                    <label class="seed">
                        { "Seed" }
                        <input type="number" min="0" value={seed.to_string()} {oninput} />
                    </label>
                </div>
                <div class="items">
                    <h2>{ "My games" }</h2>
                    <SavedList saving={saving.clone()} sender={sender.clone()} />
                </div>
            </Menu>
            <FilePicker node={picker} on_pick={move |file| open_file(file, Vec::new(), &opener)} />
        </>
    }
}
