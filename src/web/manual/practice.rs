//! The card that asks for a step before showing it, in an exercise and with "Predict first".

use yew::prelude::*;

use super::question::question;
use crate::app::exercises::ExerciseAction;
use crate::app::manual::{Feedback, ManualAction, ReplyOutcome};
use crate::app::playback::PlaybackAction;
use crate::explain::{Prose, say};
use crate::format::practice::Practice;
use crate::lesson::{Tally, prediction_table};
use crate::session::{Shared, ShownStep};
use crate::web::AppProps;
use crate::web::browser::{focus_in, has_mouse, is_in, is_lost, reveal};
use crate::web::view::PartsView;
use crate::web::widgets::{optional, prose, table};

#[component]
pub(crate) fn PracticeCard(props @ AppProps { app, sender }: &AppProps) -> Html {
    let (node, predictor) = (use_node_ref(), app.manual.predictor());
    let open = predictor.question(&app.session);
    let place = open.map(|open| (open.step.number, open.topic));
    let feedback = predictor.feedback().filter(|_| app.session.step() == app.session.last_step());
    use_effect_with((node.clone(), place, feedback.cloned()), |(node, _, feedback)| {
        let outcome = feedback.as_ref().map(|feedback| feedback.outcome);
        if outcome != Some(ReplyOutcome::Wrong) && (is_lost() || is_in(node)) {
            // On a touch screen, focusing the field would open a keyboard over the question.
            let is_typing = has_mouse() && outcome != Some(ReplyOutcome::Shown);
            let field = is_typing.then(|| focus_in(node, "input")).flatten();
            field.or_else(|| focus_in(node, ".feedback p[tabindex], .prompt, .report"));
        }
        reveal(node, if outcome.is_some() { ".feedback .notice" } else { ".title" });
    });
    let Some((practice, shown)) = app.practice_in_view().zip(app.session.shown()) else {
        return html! {};
    };
    let title = match practice.exercise {
        Some(recipe) => format!("Exercise {}", recipe.seed),
        None => "Predict first".into(),
    };
    let progress = open.map(|open| match open.question().looks_ahead() {
        true => format!("Step {}", open.step.number + 1),
        false => "The first corner".into(),
    });
    let is_wrong = feedback.is_some_and(|feedback| feedback.outcome == ReplyOutcome::Wrong);
    let said = feedback.map(|feedback| told(props, shown, feedback));
    let (before, after) = if is_wrong { (None, said) } else { (said, None) };
    html! {
        <section class="lesson-card practice" aria-label="Practice" ref={node}>
            <div class="cluster title">
                <h2>{ title }</h2>
                <span class="quiet">{ progress }</span>
                if open.is_some() && app.session.step() > 0 {
                    <button class="link look-back" onclick={sender.of(PlaybackAction::Previous)}>{ "Look back" }</button>
                }
            </div>
            <div class="feedback" role="status">{ optional(before) }</div>
            if let Some(open) = open {
                { question(props, open, html! { <div class="feedback" role="status">{ optional(after) }</div> }) }
            } else if predictor.is_waiting() {
                <p>
                    { "This is an earlier step. " }
                    <button class="link" onclick={sender.of(PlaybackAction::Last)}>
                        { "Back to the question" }
                    </button>
                </p>
            } else {
                { report(props, practice, shown) }
            }
        </section>
    }
}

fn told(
    AppProps { app, sender }: &AppProps,
    shown: &Shared<ShownStep>,
    feedback: &Feedback,
) -> Html {
    let Feedback { outcome, words, working } = feedback.clone();
    let (class, words, fold) = match outcome {
        ReplyOutcome::Right => ("right", say!("Right. {}", words), "Show the working"),
        ReplyOutcome::Shown => ("shown", words, "The working"),
        ReplyOutcome::Wrong => ("objection", words, "Compare your sums with the working so far"),
    };
    html! {
        <>
            <p class={classes!("notice", class)} tabindex={(outcome == ReplyOutcome::Shown).then_some("-1")}>
                { prose(shown.printer(app.session.notation()), words) }
            </p>
            <PartsView
                parts={working}
                {fold}
                unfolded={outcome == ReplyOutcome::Shown}
                shown={shown.clone()}
                notation={app.session.notation()}
                sender={sender.clone()}
            />
        </>
    }
}

/// The report on a finished run: how the predictions went, and a button for another try.
fn report(AppProps { app, sender }: &AppProps, practice: &Practice, shown: &ShownStep) -> Html {
    let (printer, steps) = (shown.printer(app.session.notation()), shown.trace.last());
    let solved = say!("Solved in {}.", Prose::count(steps, "step", "steps"));
    html! {
        <>
            <p class="report" tabindex="-1">
                <strong>{ prose(printer, solved) }</strong>
                { " " }
                { prose(printer, Tally::of(practice, steps).report()) }
            </p>
            <div class="replies">
                if let Some(recipe) = practice.exercise {
                    <button class="primary" onclick={sender.of(ExerciseAction::Find(recipe.next()))}>
                        { "Another exercise" }
                    </button>
                }
                <button onclick={sender.of(ManualAction::StartOver)}>{ "Try this one again" }</button>
            </div>
            if !practice.predictions.is_empty() {
                <details>
                    <summary>{ "Your predictions" }</summary>
                    { table(printer, prediction_table(practice, printer.game)) }
                </details>
            }
        </>
    }
}
