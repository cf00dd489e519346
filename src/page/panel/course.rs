//! A lesson's page, with its question.

use yew::prelude::*;

use crate::lesson::{Input, Reply};
use crate::page::View;
use crate::page::icons::{Icon, icon_button};
use crate::page::prose::prose;
use crate::page::widgets::{optional, typed};
use crate::studio::course::{Course, CourseAction};

pub(in crate::page) fn course(view @ View { studio, sender }: &View, course: &Course) -> Html {
    let (page, pages, pending) =
        (course.page, course.lesson.pages.len(), studio.pending_question().is_some());
    let feedback = course.feedback.clone().zip(studio.stage.moment()).map(|(feedback, moment)| {
        let (class, text) =
            feedback.map_or_else(|why| ("notice objection", why), |why| ("notice right", why));
        html! { <p {class}>{ prose(moment.voice(studio.notation), text) }</p> }
    });
    let (onward, label) = match page + 1 < pages {
        true => (CourseAction::Turn(page + 1), if pending { "Skip" } else { "Continue" }),
        false => (CourseAction::Leave, "Finish"),
    };
    html! {
        <section class="course" aria-label="Lesson">
            <div class="cluster">
                <h2>{ &course.lesson.title }</h2>
                <span class="quiet">{ format!("{} of {pages}", page + 1) }</span>
                { icon_button("Leave the lesson", Icon::CLOSE, Some(sender.of(CourseAction::Leave))) }
            </div>
            <div class="telling" aria-live="polite">
                { for course.current().paragraphs.iter().map(|text| html! { <p>{ text }</p> }) }
            </div>
            { optional(pending.then(|| replies(view, course))) }
            <div role="status">{ optional(feedback) }</div>
            <div class="cluster">
                <button
                    disabled={page == 0}
                    onclick={sender.of(CourseAction::Turn(page.saturating_sub(1)))}
                >
                    { "Back" }
                </button>
                if pending {
                    <button onclick={sender.of(CourseAction::ShowMe)}>{ "Show me" }</button>
                }
                <button
                    class={classes!((!pending).then_some("primary"))}
                    onclick={sender.of(onward)}
                >
                    { label }
                </button>
            </div>
        </section>
    }
}

fn replies(View { studio, sender }: &View, course: &Course) -> Html {
    let Some(moment) = studio.stage.moment() else {
        return html! { <p class="quiet">{ studio.stage.main().run.excuse() }</p> };
    };
    let button = |face: Html, reply| {
        html! { <button onclick={sender.of(CourseAction::Reply(reply))}>{ face }</button> }
    };
    let text = course.typed.clone();
    let onsubmit = sender.with(move |event: SubmitEvent| {
        event.prevent_default();
        CourseAction::Reply(Reply::Text(text.clone()))
    });
    let voice = moment.voice(studio.notation);
    let choices = match studio.input() {
        None => {
            return html! {
                <p class="notice">
                    { "This question does not fit the step that the lesson shows." }
                </p>
            };
        }
        Some(Input::Edge) => {
            voice.game.edges().map(|edge| button(prose(voice, edge), Reply::Edge(edge))).collect()
        }
        Some(Input::Word(words)) => {
            words.into_iter().map(|word| button(word.into(), Reply::Text(word.into()))).collect()
        }
        Some(Input::Number) => html! {
            <form class="cluster" {onsubmit}>
                <input
                    type="text"
                    aria-label="Your answer"
                    placeholder="such as 3/2"
                    autocomplete="off"
                    value={course.typed.clone()}
                    oninput={sender.with(|event| CourseAction::Type(typed(event)))}
                />
                <button class="primary">{ "Check" }</button>
            </form>
        },
    };
    html! { <div class="replies" role="group" aria-label="Answers">{ choices }</div> }
}
