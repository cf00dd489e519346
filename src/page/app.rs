//! The page's frame.

use yew::prelude::*;

use super::banner::banner;
use super::board::Board;
use super::compare::compare;
use super::files::use_drop_and_paste;
use super::header::header;
use super::keys::use_keys;
use super::lab::lab;
use super::legend::legend;
use super::panel::panel;
use super::storage::{fragment, shelf, use_saving};
use super::toolbar::toolbar;
use super::transport::Controls;
use super::worker::use_worker;
use super::{Sender, View};
use crate::page::widgets::optional;
use crate::studio::{Mode, Studio};

#[component]
pub(super) fn App() -> Html {
    let shelf = use_mut_ref(shelf);
    let studio = use_reducer_eq(|| Studio::starting(shelf.borrow().resume(), &fragment()));
    let view = View { sender: Sender(studio.dispatcher()), studio };
    use_keys(&view.sender);
    use_drop_and_paste(&view.sender);
    use_worker(view.studio.job(), &view.sender);
    use_worker(view.studio.lab.job(), &view.sender);
    let not_saved = use_saving(&view, &shelf);
    html! {
        <div class="app">
            <div class="top">
                { header(&view, &shelf) }
                { optional(not_saved.map(|why| html! { <p class="unsaved" role="alert">{ why.to_string() }</p> })) }
                { banner(&view) }
            </div>
            if view.studio.lab.open {
                { lab(&view) }
            } else if let Mode::Compare(rivals) = view.studio.mode {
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
            if !view.studio.lab.open { <Controls ..view /> }
        </div>
    }
}
