//! The side panel: what the step did, and tabs with the details.

use web_sys::Element;
use yew::prelude::*;

use super::algorithm::algorithm;
use super::facts::facts_tab;
use super::method_table::MethodTable;
use super::polytope::PolytopeView;
use super::solution::solution_tab;
use super::step::step_story;
use super::tabs::{notation_choice, tabs};
use crate::app::App;
use crate::app::lessons::Lessons;
use crate::app::manual::ManualPlay;
use crate::app::view::{PageView, Tab};
use crate::game::{Subject, VertexId};
use crate::session::Session;
use crate::web::AppProps;
use crate::web::browser::reveal;
use crate::web::editor::{TextTab, notices};
use crate::web::lessons::LessonCard;
use crate::web::manual::{PracticeCard, check_tab, moves_tab, remark};
use crate::web::widgets::optional;

/// A panel of less than this height, in pixels, has no room for a tab under the step.
const LOW: i32 = 420;

pub(crate) fn panel(props @ AppProps { app, .. }: &AppProps) -> Html {
    let App { session, manual, lessons, view, board, editor, .. } = &**app;
    let parts = (session.clone(), manual.clone(), lessons.clone(), view.clone());
    let marked = (board.highlight(), editor.selected(), board.centre());
    html! { <Panel props={props.clone()} {parts} {marked} /> }
}

/// The panel's properties. The panel is drawn again only when `parts` or `marked` change, and so
/// not during a drag or a zoom. Whatever it reads of the app must be in one of those two.
#[derive(Properties)]
struct PanelProps {
    props: AppProps,
    parts: (Session, ManualPlay, Lessons, PageView),
    marked: (Option<Subject>, Option<Subject>, Option<VertexId>),
}

impl PartialEq for PanelProps {
    fn eq(&self, other: &Self) -> bool {
        self.parts == other.parts && self.marked == other.marked
    }
}

#[component]
fn Panel(PanelProps { props: props @ AppProps { app, .. }, .. }: &PanelProps) -> Html {
    let node = use_node_ref();
    // After a move made in a table far down, the panel scrolls to the move's sentence at the top.
    use_effect_with((node.clone(), app.session.moves().cloned(), app.activity()), |(node, ..)| {
        reveal(node, ".heading");
    });
    // A phone's panel is a few lines high, so a tab that was picked is brought to its top.
    use_effect_with((node.clone(), app.view.picked_tab()), |(node, picked)| {
        if picked.is_some()
            && node.cast::<Element>().is_some_and(|panel| panel.client_height() < LOW)
        {
            reveal(node, ".tab");
            reveal(node, ".tabs");
        }
    });
    let tab = app.lessons.shows_tab().then(|| {
        html! {
            <div
                class="tab"
                role={if app.lessons.current().is_none() { "tabpanel" } else { "group" }}
                aria-label={app.view.tab().name(&app.session)}
                tabindex="0"
            >
                { contents(props) }
            </div>
        }
    });
    let story = app.tells_step().then(|| step_story(props));
    html! {
        <section class="panel" aria-label="Explanation" tabindex="0" ref={node}>
            { optional(app.practice_in_view().map(|_| html! { <PracticeCard ..props.clone() /> })) }
            { optional(app.lessons.current().map(|_| html! { <LessonCard ..props.clone() /> })) }
            if app.lessons.current().is_some() {
                { optional(tab) }
                { optional(story) }
            } else {
                { optional(story) }
                if app.shows_tabs() {
                    { notices(props) }
                    { tabs(props) }
                    { optional(tab) }
                    { optional(app.view.tab().lists_numbers(&app.session).then(|| notation_choice(props))) }
                    { remark(props) }
                }
            }
        </section>
    }
}

fn contents(props @ AppProps { app, sender }: &AppProps) -> Html {
    let polytope = html! { if app.view.polytope().is_some() { <PolytopeView ..props.clone() /> } };
    match (app.view.tab(), app.session.shown().cloned()) {
        (Tab::Solution, _) => solution_tab(props),
        (Tab::Text, _) if app.session.document().is_unread() => {
            html! { <p class="quiet">{ "This text is too long to edit here." }</p> }
        }
        (Tab::Text, _) => {
            html! { <TextTab document={app.session.document().clone()} sender={sender.clone()} /> }
        }
        (Tab::Facts, _) if app.session.findings().game().is_some() => facts_tab(props),
        (Tab::Inequations, Some(shown)) => html! {
            <><MethodTable props={props.clone()} {shown} />{ polytope }</>
        },
        (Tab::Polytope, Some(_)) => polytope,
        (Tab::Algorithm, Some(shown)) => algorithm(&shown),
        (Tab::Moves, Some(shown)) => moves_tab(props, &shown),
        (Tab::Check, Some(shown)) => check_tab(props, &shown),
        _ => html! { <p class="quiet">{ "This appears together with the steps." }</p> },
    }
}
