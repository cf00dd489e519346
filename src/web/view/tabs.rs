//! The row of tabs, and the choice of how a tab's numbers are written.

use yew::prelude::*;

use crate::app::Action;
use crate::app::view::{Tab, ViewAction};
use crate::number::Notation;
use crate::web::AppProps;
use crate::web::widgets::{Menu, select};

pub(crate) fn tabs(AppProps { app, sender }: &AppProps) -> Html {
    let (in_row, more) = app.view.tabs();
    let tab = |tab: Tab| {
        let selected = (tab == app.view.tab()).to_string();
        html! {
            <button key={tab as usize} role="tab" aria-selected={selected} onclick={sender.of(ViewAction::SetTab(tab))}>
                { tab.name(&app.session) }
            </button>
        }
    };
    let item = |tab: Tab| {
        html! { <button class="item" onclick={sender.of(ViewAction::SetTab(tab))}>{ tab.name(&app.session) }</button> }
    };
    html! {
        <div class="tabs">
            <div role="tablist">{ for in_row.into_iter().map(tab) }</div>
            if !more.is_empty() {
                <Menu face={html! { "More" }}>{ for more.into_iter().map(item) }</Menu>
            }
        </div>
    }
}

/// The choice of notation, which stands under the tables of numbers.
pub(crate) fn notation_choice(AppProps { app, sender }: &AppProps) -> Html {
    let notations = [
        (None, "As typed"),
        (Some(Notation::Fractions), "Fractions"),
        (Some(Notation::WholeFractions), "Whole fractions"),
        (Some(Notation::Decimals), "Decimals"),
    ];
    let choice = select(
        "Numbers",
        notations,
        app.session.chosen_notation(),
        sender.with(Action::SetNotation),
    );
    html! { <label class="notation">{ "Numbers" }{ choice }</label> }
}
