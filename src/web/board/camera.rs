//! The buttons that move the board's camera.

use yew::prelude::*;

use crate::app::board::BoardAction;
use crate::web::AppProps;
use crate::web::widgets::{Icon, icon_button};

pub(super) fn camera_buttons(AppProps { app, sender }: &AppProps) -> Html {
    let zoom = |factor| Some(sender.of(BoardAction::Zoom(factor, None)));
    html! {
        if app.board.offers_camera() {
            <div class="cluster camera">
                <span class="cluster wide-only">
                    { icon_button("Zoom out", Icon::MINUS, zoom(0.8)) }
                    { icon_button("Zoom in", Icon::PLUS, zoom(1.25)) }
                </span>
                <button title="Bring the whole game into view" onclick={sender.of(BoardAction::ShowWhole)}>
                    { "Fit" }
                </button>
            </div>
        }
    }
}
