//! What is said beside the large pane: the lesson's page, and the step in words.

use yew::prelude::*;

use crate::web::AppProps;
use crate::web::lessons::LessonCard;
use crate::web::manual::{PracticeCard, remark};
use crate::web::view::step::step_story;
use crate::web::widgets::{Fitted, optional};

pub(crate) fn side(props @ AppProps { app, .. }: &AppProps) -> Html {
    let lesson = app.lessons.current().map(|_| html! { <LessonCard ..props.clone() /> });
    html! {
        <section class="side" aria-label="Explanation">
            <Fitted largest=1.35>
                { optional(lesson) }
                { optional(app.practice_in_view().map(|_| html! { <PracticeCard ..props.clone() /> })) }
                { optional(app.tells_step().then(|| step_story(props))) }
                { remark(props) }
            </Fitted>
        </section>
    }
}
