//! The legend of the board.

use yew::prelude::*;

use super::camera::camera_buttons;
use crate::render::legend::LegendEntry;
use crate::web::AppProps;
use crate::web::widgets::{figure, with_terms};

pub(crate) fn board_legend(props: &AppProps) -> Html {
    html! { <div class="key">{ legend_list(props.app.board.legend()) }{ camera_buttons(props) }</div> }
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
