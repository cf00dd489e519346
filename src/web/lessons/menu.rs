//! The menu Learn: the lessons, a quiz and exercises.

use yew::prelude::*;

use super::exercise_form::random_seed;
use crate::app::exercises::ExerciseAction;
use crate::app::lessons::LessonAction;
use crate::app::view::Banner;
use crate::lesson;
use crate::web::AppProps;
use crate::web::widgets::Menu;

pub(crate) fn learn_menu(props: &AppProps) -> Html {
    html! { <Menu face={html! { "Learn" }} class="plain lessons"><LessonsSheet ..props.clone() /></Menu> }
}

#[component]
fn LessonsSheet(AppProps { app, sender }: &AppProps) -> Html {
    let lesson = |(number, text): (usize, &'static str)| {
        html! {
            <button class="item" onclick={sender.of(LessonAction::begin(text))}>
                { format!("{}. {}", number + 1, lesson::title(text)) }
            </button>
        }
    };
    html! {
        <>
            if let Some(left) = app.lessons.unfinished() {
                <button class="item" onclick={sender.of(LessonAction::Resume)}>
                    { "Go on where you left off" }
                    <small>{ format!("{}, {}", left.lesson.title, left.progress()) }</small>
                </button>
            }
            { for lesson::BUILT_IN.into_iter().enumerate().map(lesson) }
            <hr />
            <button
                class="item"
                onclick={sender.of(LessonAction::QUIZ)}
            >
                { "Quiz me" }
                <small>{ "On the game that is on the board" }</small>
            </button>
            <button class="item" onclick={sender.with(|_| ExerciseAction::Open(random_seed()))}>
                { "New exercise" }
                <small>{ "A fresh game to work on paper, or a sheet of them" }</small>
            </button>
            <button class="item narrow-only" onclick={sender.of(Banner::Keys)}>{ "Keys and theme" }</button>
        </>
    }
}
