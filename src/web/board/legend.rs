//! The legend of the board, and the buttons that move its camera.

use yew::prelude::*;

use crate::app::board::BoardAction;
use crate::render::legend::LegendEntry;
use crate::web::widgets::{Icon, figure, icon_button, with_terms};
use crate::web::{AppProps, Sender};

pub(crate) fn board_legend(AppProps { app, sender }: &AppProps) -> Html {
    let zoom = |factor| Some(sender.of(BoardAction::Zoom(factor, None)));
    html! {
        <div class="key">
            { legend_list(app.board.legend()) }
            <div class="cluster zoom">
                { icon_button("Zoom out", Icon::MINUS, zoom(0.8)) }
                { icon_button("Zoom in", Icon::PLUS, zoom(1.25)) }
            </div>
        </div>
    }
}

pub(crate) fn fit_button(sender: &Sender) -> Html {
    html! {
        <button
            class="fit"
            title="Bring the whole game into view"
            onclick={sender.of(BoardAction::ShowWhole)}
        >
            { "Fit" }
        </button>
    }
}

pub(super) fn legend_list(entries: Vec<LegendEntry>) -> Html {
    html! { <LegendList {entries} /> }
}

#[derive(PartialEq, Properties)]
struct LegendProps {
    entries: Vec<LegendEntry>,
}

#[component]
fn LegendList(LegendProps { entries }: &LegendProps) -> Html {
    let entry = |(meaning, shapes): &LegendEntry| {
        html! {
            <li>
                <svg viewBox="0 -9 30 18" aria-hidden="true">
                    { for shapes.iter().map(figure::shape) }
                </svg>
                <span>{ with_terms(meaning) }</span>
            </li>
        }
    };
    html! { <ul class="legend" aria-label="Legend">{ for entries.iter().map(entry) }</ul> }
}
