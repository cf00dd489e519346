//! The key to the board, and its zoom buttons.

use yew::prelude::*;

use super::icons::{Icon, icon_button};
use super::{View, figure};
use crate::picture::Shape;
use crate::picture::legend::{answered, entries};
use crate::studio::{Action, Lane};

pub(super) fn legend(View { studio, sender }: &View) -> Html {
    let zoom = |factor| Some(sender.of(Action::Zoom(factor, None)));
    html! {
        <div class="key">
            { if studio.stage.neighbourhood().is_some() { list(answered()) } else { legend_of(studio.stage.main()) } }
            <div class="cluster zoom">
                { icon_button("Zoom out", Icon::MINUS, zoom(0.8)) }
                { icon_button("Zoom in", Icon::PLUS, zoom(1.25)) }
            </div>
        </div>
    }
}

pub(super) fn legend_of(lane: &Lane) -> Html {
    list(entries(lane.shown(), lane.faded()))
}

fn list(entries: Vec<(&str, Vec<Shape>)>) -> Html {
    let entry = |(meaning, shapes): (&str, Vec<_>)| {
        html! {
            <li>
                <svg viewBox="0 -9 30 18" aria-hidden="true">
                    { for shapes.iter().map(figure::shape) }
                </svg>
                { meaning }
            </li>
        }
    };
    html! { <ul class="legend" aria-label="Legend">{ for entries.into_iter().map(entry) }</ul> }
}
