//! The key to the board, and its zoom buttons.

use yew::prelude::*;

use super::widgets::{icon, icon_button};
use super::{View, figure};
use crate::picture::legend::entries;
use crate::studio::Action;

pub(super) fn legend(View { studio, sender }: &View) -> Html {
    let entry = |(meaning, shapes): (&str, Vec<_>)| {
        html! {
            <li>
                <svg viewBox="0 -9 30 18" aria-hidden="true">{ for shapes.iter().map(figure::shape) }</svg>
                { meaning }
            </li>
        }
    };
    let zoom = |factor| Some(sender.of(Action::Zoom(factor, None)));
    let shown = studio.stage.moment.as_ref().map(|moment| &moment.step.after);
    html! {
        <div class="key">
            <ul class="legend" aria-label="Legend">{ for entries(shown).into_iter().map(entry) }</ul>
            <div class="cluster zoom">
                { icon_button("Zoom out", icon("line", "M3 8h10"), zoom(0.8)) }
                { icon_button("Zoom in", icon("line", "M3 8h10M8 3v10"), zoom(1.25)) }
            </div>
        </div>
    }
}
