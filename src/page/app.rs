//! The page's frame.

use yew::prelude::*;

use super::board::Board;
use super::header::Header;
use super::keys::use_keys;
use super::legend::legend;
use super::panel::panel;
use super::toolbar::toolbar;
use super::transport::Controls;
use super::{Sender, View};
use crate::studio::Studio;

#[component]
pub(super) fn App() -> Html {
    let studio = use_reducer_eq(Studio::default);
    let view = View { sender: Sender(studio.dispatcher()), studio };
    use_keys(&view.sender);
    html! {
        <div class="app">
            <Header ..view.clone() />
            <main>
                <section class="workspace" aria-label="Game">
                    { toolbar(&view) }
                    <Board ..view.clone() />
                    { legend(&view) }
                </section>
                { panel(&view) }
            </main>
            <Controls ..view />
        </div>
    }
}
