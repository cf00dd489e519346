//! The side panel: what the step did, and tabs with the details.

mod check;
mod course;
mod facts;
mod inequations;
mod moves;
mod polytope;
mod problems;
mod solution;
mod step;
mod text;

use yew::prelude::*;

use super::View;
use super::options::run_options;
use super::widgets::optional;
use crate::explain::algorithm::{CodeLine, pseudocode};
use crate::game::{EdgeId, Subject};
use crate::studio::{Action, Moment, Tab};
pub(super) use course::course;
use inequations::Inequations;
use polytope::PolytopeView;
pub(super) use problems::report;
use step::step;
pub(super) use step::{heading, setback, words};
use text::TextTab;

pub(super) fn panel(view @ View { studio, sender }: &View) -> Html {
    let polytope =
        html! { if studio.stage.polytope().is_some() { <PolytopeView ..view.clone() /> } };
    let content = match (studio.tab, studio.stage.moment().cloned()) {
        (Tab::Solution, _) => solution::solution(view),
        (Tab::Text, _) if studio.document.is_unread() => {
            html! { <p class="quiet">{ "This text is too long to edit here." }</p> }
        }
        (Tab::Text, _) => {
            html! { <TextTab document={studio.document.clone()} sender={sender.clone()} /> }
        }
        (Tab::Facts, _) if studio.desk.game().is_some() => facts::facts(view),
        (Tab::Inequations, Some(moment)) => html! {
            <>
                <Inequations
                    {moment}
                    notation={studio.notation}
                    lit={studio.lit}
                    sender={sender.clone()}
                />
                { polytope }
            </>
        },
        (Tab::Polytope, Some(_)) => polytope,
        (Tab::Algorithm, Some(moment)) => algorithm(&moment),
        (Tab::Moves, Some(moment)) => moves::moves(view, &moment),
        (Tab::Check, Some(moment)) => check::check(view, &moment),
        _ => html! { <p class="quiet">{ "This appears together with the steps." }</p> },
    };
    html! {
        <section class="panel" aria-label="Explanation" tabindex="0">
            { optional(studio.course.as_ref().map(|lesson| course(view, lesson))) }
            if studio.pending_question().is_none() {
                { step(view) }
                { tabs(view) }
                <div class="tab" role="tabpanel" aria-label={studio.tab.name()} tabindex="0">
                    { content }
                </div>
                { run_options(view) }
            }
        </section>
    }
}

pub(super) fn tabs(View { studio, sender }: &View) -> Html {
    let tab = |&tab: &Tab| {
        html! {
            <button
                role="tab"
                aria-selected={(tab == studio.tab).to_string()}
                onclick={sender.of(Action::SetTab(tab))}
            >
                { tab.name() }
            </button>
        }
    };
    html! { <div class="tabs" role="tablist">{ for studio.tabs().iter().map(tab) }</div> }
}

pub(super) fn algorithm(moment: &Moment) -> Html {
    let line = |CodeLine { depth, text, lit }| {
        html! {
            <li
                class={classes!((depth > 0).then_some("inner"))}
                aria-current={lit.then_some("step")}
            >
                { text }
            </li>
        }
    };
    html! {
        <ol class="code">{ for pseudocode(&moment.trace, &moment.step).into_iter().map(line) }</ol>
    }
}

/// A table row's attributes that light its edge while it is pointed at.
fn lighting(
    View { studio, sender }: &View,
    edge: EdgeId,
) -> (Classes, [Callback<PointerEvent>; 2]) {
    let subject = Some(Subject::Edge(edge));
    (
        classes!((studio.lit == subject).then_some("lit")),
        [subject, None].map(|s| sender.of(Action::Light(s))),
    )
}
