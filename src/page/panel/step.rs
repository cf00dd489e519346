//! The head of the side panel: the step in words, or why there are no steps.

use yew::prelude::*;

use super::problems::problems;
use crate::explain::{CERTIFIED, Voice, objective_sum};
use crate::page::View;
use crate::page::prose::prose;
use crate::page::widgets::{icon, message};
use crate::solve::Solution;
use crate::studio::{Change, Moment, Run, Tab};

pub(super) fn step(view @ View { studio, .. }: &View) -> Html {
    let (badge, place, sentence, rest) = match (&studio.stage.moment, &studio.stage.run) {
        (Some(moment), _) => (
            moment.step.kind().id().replace('-', " "),
            format!("Step {} of {}", moment.number, moment.trace.last()),
            prose(moment.voice(studio.notation), moment.sentence.clone()),
            details(view, moment),
        ),
        (None, Run::Refused(reason)) => {
            ("no steps".into(), String::new(), message(reason), html! {})
        }
        (None, _) => (
            "unfinished".into(),
            String::new(),
            html! { "The steps appear as soon as the game is whole: every vertex needs an edge out, and every edge its numbers." },
            // The Text tab lists them under its box, which must not jump while it is typed in.
            html! { if studio.tab != Tab::Text { { problems(&studio.document, &view.sender) } } },
        ),
    };
    let idle = studio.stage.moment.is_none();
    html! {
        <div class={classes!("story", (studio.tab == Tab::Text).then_some("steady"))}>
            <p class="heading"><span class={classes!("badge", idle.then_some("idle"))}>{ badge }</span>{ place }</p>
            <p id="step" aria-live="polite" aria-atomic="true">{ sentence }</p>
            { rest }
        </div>
    }
}

fn details(View { studio, sender }: &View, moment: &Moment) -> Html {
    let (voice, at) = (moment.voice(studio.notation), &moment.step.after);
    html! {
        <>
            if let Some(notice) = moment.notice() {
                <p class="notice" role="status">
                    { prose(voice, notice) }{ " " }
                    <button class="link" onclick={sender.of(Change::DropCornerMarks)}>{ "Remove the marks" }</button>
                </p>
            }
            <p class="formula">
                <var>{ "f" }<sub>{ "σ" }</sub></var>{ " = " }{ prose(voice, objective_sum(at)) }
                { " = " }<strong>{ prose(voice, &at.objective) }</strong>
            </p>
            if let Some(solution) = moment.solution() {
                { result(voice, solution) }
            }
        </>
    }
}

fn result(voice: Voice<'_>, solution: &Solution) -> Html {
    let row = |vertex| {
        html! {
            <tr>
                <td>{ prose(voice, vertex) }</td>
                <td>{ voice.game.owner(vertex).name() }</td>
                <td>{ prose(voice, solution.value(vertex)) }</td>
                <td>{ prose(voice, solution.best_move(vertex)) }</td>
            </tr>
        }
    };
    html! {
        <section class="result" aria-label="Solution">
            <table>
                <thead><tr>{ for ["Vertex", "Owner", "Value", "Optimal move"].map(|name| html! { <th>{ name }</th> }) }</tr></thead>
                <tbody>{ for voice.game.vertices().map(row) }</tbody>
            </table>
            <p>{ icon("line", "m2.5 8.5 3.5 3.5 7.5-8") }{ CERTIFIED }</p>
        </section>
    }
}
