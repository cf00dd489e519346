//! The row of names by which a presenter changes the large pane.

use yew::prelude::*;

use crate::app::Action;
use crate::app::view::LargePane;
use crate::web::AppProps;

/// A button for each pane, with the pane's number key before its name.
pub(super) fn pane_switch(AppProps { app, sender }: &AppProps) -> Html {
    let (panes, shown) = (app.view.panes(), app.view.large_pane());
    let button = |(place, &pane): (usize, &LargePane)| {
        let key = (place + 1).to_string();
        html! {
            <button
                aria-pressed={(pane == shown).to_string()}
                aria-keyshortcuts={key.clone()}
                onclick={sender.of(Action::ShowPane(place))}
            >
                <kbd aria-hidden="true">{ key }</kbd>
                { pane.name(&app.session) }
            </button>
        }
    };
    html! {
        <div class="pane-switch" role="group" aria-label="Large pane" hidden={panes.len() < 2}>
            { for panes.iter().enumerate().map(button) }
        </div>
    }
}
