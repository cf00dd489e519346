//! The page's frame.

use yew::prelude::*;

use super::board::Board;
use super::compare::compare;
use super::header::Header;
use super::keys::use_keys;
use super::legend::legend;
use super::panel::panel;
use super::toolbar::toolbar;
use super::transport::Controls;
use super::worker::use_worker;
use super::{Sender, View};
use crate::studio::{Mode, Studio};

#[component]
pub(super) fn App() -> Html {
    let studio = use_reducer_eq(Studio::default);
    let view = View { sender: Sender(studio.dispatcher()), studio };
    use_keys(&view.sender);
    use_worker(view.studio.job(), &view.sender);
    html! {
        <div class="app">
            <Header ..view.clone() />
            if let Mode::Compare(rivals) = view.studio.mode {
                { compare(&view, rivals) }
            } else {
                <main>
                    <section class="workspace" aria-label="Game">
                        { toolbar(&view) }
                        <Board ..view.clone() />
                        { legend(&view) }
                    </section>
                    { panel(&view) }
                </main>
            }
            <Controls ..view />
        </div>
    }
}
