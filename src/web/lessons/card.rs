//! A lesson's page, with its question.

use yew::prelude::*;

use super::exercise_form::random_seed;
use crate::analysis::exercise::Recipe;
use crate::app::exercises::ExerciseAction;
use crate::app::lessons::{LessonAction, OpenLesson};
use crate::game::Draft;
use crate::lesson::{self, Paragraph, Reply, ReplyKind};
use crate::number::{Formula, Fragment, Ingredient, read_formulas};
use crate::web::AppProps;
use crate::web::browser::{focus_in, has_mouse, is_lost, reveal};
use crate::web::view::PartsView;
use crate::web::widgets::{
    Icon, TermMarker, fragments, icon_button, math, optional, prose, table, typed,
};

#[component]
pub(crate) fn LessonCard(props @ AppProps { app, sender }: &AppProps) -> Html {
    let node = use_node_ref();
    let open = app.lessons.current();
    let page = open.map(|open| (open.lesson.clone(), open.page, open.feedback.clone()));
    use_effect_with(
        (node.clone(), page, app.lessons.reply_kind(&app.session)),
        |(node, page, input)| {
            let has_feedback = matches!(page, Some((_, _, Some(_))));
            let is_new = input.is_some() || matches!(page, Some((_, 0, _)));
            let target = match input {
                // On a touch screen, focusing the field would open a keyboard over the question.
                Some(ReplyKind::Number) if has_mouse() => Some("input"),
                _ if has_feedback => is_lost().then_some(".onward"),
                _ => (is_new || is_lost()).then_some(".lesson-text"),
            };
            if let Some(target) = target {
                focus_in(node, target);
            }
            reveal(node, if has_feedback { ".outcome" } else { ".title" });
        },
    );
    let Some(open) = open else { return html! {} };
    let pending = app.lessons.pending_question().is_some();
    let feedback = open.feedback.clone().zip(app.session.shown()).map(|((_, marked), shown)| {
        let (class, text) = marked.map_or_else(|why| ("objection", why), |why| ("right", why));
        html! {
            <p class={classes!("notice", class)}>{ prose(shown.printer(app.session.notation()), text) }</p>
        }
    });
    let shown = app.session.shown();
    let edges = shown.filter(|_| open.current().lists_edges).map(|shown| {
        let edges = lesson::edge_table(&shown.trace.game, &shown.step.after);
        html! { <div class="given">{ table(shown.printer(app.session.notation()), edges) }</div> }
    });
    // A lesson's working starts folded, since the lesson may have its own way to the answer, or may
    // not have taught this one yet.
    let working = shown.map(|shown| {
        html! {
            <PartsView
                parts={open.working.clone()}
                fold="The working"
                unfolded={open.lesson.text.is_none()}
                shown={shown.clone()}
                notation={app.session.notation()}
                sender={sender.clone()}
            />
        }
    });
    let leave = icon_button("Leave the lesson", Icon::CLOSE, Some(sender.of(LessonAction::Close)));
    html! {
        <section class="lesson-card" aria-label="Lesson" ref={node}>
            <div class="cluster title">
                <h2>{ &open.lesson.title }</h2>
                <span class="quiet">{ open.progress() }</span>
                { leave }
            </div>
            <div class="lesson-text" aria-live="polite" tabindex="-1">
                { paragraphs(&open.current().paragraphs, &app.session.document().draft) }
            </div>
            { optional(edges) }
            { optional(pending.then(|| replies(props, open))) }
            <div class="outcome">
                <div role="status">{ optional(feedback) }</div>
                { page_buttons(props, open) }
            </div>
            { optional(working) }
        </section>
    }
}

/// Sets a page's paragraphs, with each glossary term underlined once.
fn paragraphs(paragraphs: &[Paragraph], draft: &Draft) -> Html {
    let mut terms = TermMarker::underlining();
    let read = |text: &str| {
        read_formulas([Ingredient::Authored(text)], &|word| draft.vertex_named(word).is_some())
    };
    let paragraph = |paragraph: &Paragraph| match paragraph {
        Paragraph::Words(words) => html! { <p>{ fragments(read(words), &mut terms) }</p> },
        Paragraph::Sums(sums) => {
            html! { <p class="sums">{ for sums.iter().map(|(label, sum)| sum_line(read(label), read(sum))) }</p> }
        }
    };
    paragraphs.iter().map(paragraph).collect()
}

/// A line that is one equation with a short left side is aligned with the others at its `=`.
fn sum_line(label: Vec<Fragment>, sum: Vec<Fragment>) -> Html {
    const SHORT: usize = 8;
    let set = |text| fragments(text, &mut TermMarker::default());
    let sides =
        if let [Fragment::Formula(formula)] = &sum[..] { formula.sides() } else { Vec::new() };
    let side =
        |side: &Formula| html! { <><span class="side-of">{ math(side.clone()) }</span>{ " " }</> };
    let whole = classes!("whole", label.is_empty().then_some("unlabelled"));
    let sum = match &sides[..] {
        [left, later @ ..] if left.width() <= SHORT && !later.is_empty() => html! {
            <>
                <span class="left-side">{ math(left.clone()) }{ " " }</span>
                <span>{ for later.iter().map(side) }</span>
            </>
        },
        _ => html! { <span class={whole}>{ set(sum) }</span> },
    };
    html! { <>if !label.is_empty() { <span class="quiet">{ set(label) }</span> }{ sum }</> }
}

fn page_buttons(AppProps { app, sender }: &AppProps, open: &OpenLesson) -> Html {
    let pending = app.lessons.pending_question().is_some();
    let (label, onward) = LessonAction::onward(open);
    html! {
        <div class="cluster">
            if open.page > 0 { <button onclick={sender.of(LessonAction::PreviousPage)}>{ "Back" }</button> }
            if pending { <button onclick={sender.of(LessonAction::ShowMe)}>{ "Show me" }</button> }
            if open.current().offers_exercise {
                <button onclick={sender.with(|_| ExerciseAction::Find(Recipe { seed: random_seed(), ..Recipe::default() }))}>
                    { "Try an exercise" }
                </button>
            }
            <button
                class={classes!("onward", (!pending).then_some("primary"))}
                onclick={sender.of(onward)}
            >
                { label }
            </button>
        </div>
    }
}

fn replies(AppProps { app, sender }: &AppProps, open: &OpenLesson) -> Html {
    let Some(shown) = app.session.shown() else {
        return html! { <p class="quiet">{ app.session.run().status.why_no_steps() }</p> };
    };
    let button = |face: Html, reply| {
        let refused = open.feedback.as_ref().is_some_and(|(last, _)| *last == reply);
        html! {
            <button
                class={classes!(refused.then_some("refused"))}
                onclick={sender.of(LessonAction::Reply(reply))}
            >
                { face }
            </button>
        }
    };
    let printer = shown.printer(app.session.notation());
    let choices = match app.lessons.reply_kind(&app.session) {
        None => html! { <p class="notice">{ "This question does not fit the step in view." }</p> },
        Some(ReplyKind::Edge) => printer
            .game
            .choices()
            .map(|edge| button(prose(printer, edge), Reply::Edge(edge)))
            .collect(),
        Some(ReplyKind::Word(words)) => {
            words.into_iter().map(|word| button(word.into(), Reply::Text(word.into()))).collect()
        }
        Some(ReplyKind::Number) => {
            let onsubmit = sender.with(|event: SubmitEvent| {
                event.prevent_default();
                LessonAction::Submit
            });
            html! {
                <form class="cluster" {onsubmit}>
                    <input
                        type="text"
                        aria-label="Your answer"
                        placeholder="an exact number"
                        autocomplete="off"
                        value={open.typed.clone()}
                        oninput={sender.with(|event| LessonAction::Type(typed(event)))}
                    />
                    <button class="primary">{ "Check" }</button>
                </form>
            }
        }
    };
    html! { <div class="replies" role="group" aria-label="Answers">{ choices }</div> }
}
