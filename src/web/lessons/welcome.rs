//! The hint that is shown on a first visit.

use yew::prelude::*;

use crate::app::lessons::LessonAction;
use crate::lesson::BUILT_IN;
use crate::web::AppProps;

pub(crate) fn welcome(AppProps { app, sender }: &AppProps) -> Html {
    html! {
        if app.view.welcomes() && app.is_drawing() && app.session.last_step() > 0 {
            <p class="welcome">
                { "Max (circles) and Min (squares) move a token round this graph. He wants the weights high, she wants them low. " }
                <button class="link" onclick={sender.of(LessonAction::begin(BUILT_IN[0]))}>
                    { "Take the first lesson" }
                </button>
            </p>
        }
    }
}
