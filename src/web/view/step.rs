//! The head of the side panel: the step in words, or why there are no steps.

use yew::prelude::*;

use super::as_given::{as_given_story, reduced_notice};
use super::why::{formula, measure, why, why_button};
use super::working::WorkingView;
use crate::analysis::lasso::Lasso;
use crate::app::Action;
use crate::app::editor::GameChange;
use crate::app::view::{LargePane, Layout, Tab};
use crate::explain::{self, CERTIFIED, Prose, ProsePrinter, lasso, say};
use crate::number::{Fraction, Notation};
use crate::session::{RunStatus, Shared, ShownRun, ShownStep};
use crate::web::AppProps;
use crate::web::editor::problems;
use crate::web::lambda::{open_objective, sweep_panel};
use crate::web::lessons::welcome;
use crate::web::widgets::{Icon, explained, icon, message, optional, prose, table};

pub(super) fn step_story(props @ AppProps { app, sender }: &AppProps) -> Html {
    if app.session.sweep_in_view().is_some() {
        return sweep_panel(props);
    }
    if app.session.shows_game_as_given() {
        return as_given_story(props);
    }
    let run = app.session.run();
    let (head, sentence, rest) = match (app.check(), &run.shown) {
        (Some(check), Some(shown)) => {
            let printer = shown.printer(app.session.notation());
            let head = html! {
                <p class="heading">
                    <span class={classes!("badge", if check.is_value { "good" } else { "idle" })}>{ check.finding }</span>
                    { "Checking by hand" }
                </p>
            };
            (head, prose(printer, check.verdict), html! {})
        }
        (_, Some(shown)) => {
            // Beside functions of λ, the sentence must say which λ its numbers are for.
            let lambda = shown.trace.game.shared_discount().filter(|_| app.session.is_symbolic());
            let lead = lambda.map(|lambda| say!("Take λ = {}.", lambda));
            (heading(run), told(shown, lead, app.session.notation()), details(props, shown))
        }
        // The Text tab lists the problems under its box, which must not jump while it is typed in.
        _ if app.view.tab() == Tab::Text => {
            (heading(run), words(run, app.session.notation()), html! {})
        }
        _ => (
            heading(run),
            words(run, app.session.notation()),
            problems(app.session.document(), sender),
        ),
    };
    // The fields of these tabs must not move while they are typed in, unless the user unfolds the step.
    let is_steady =
        app.view.tab() == Tab::Check || app.view.tab() == Tab::Text && !app.view.tells_why();
    html! {
        <div class={classes!("story", is_steady.then_some("steady"))} tabindex={is_steady.then_some("0")}>
            { welcome(props) }
            <div class="story-head">
                { head }
                if app.check().is_none() && run.shown.is_some() {
                    { why_button(props) }
                }
            </div>
            <p id="step" tabindex="-1" class="sentence" aria-live="polite" aria-atomic="true">
                { sentence }
            </p>
            { rest }
        </div>
    }
}

pub(crate) fn heading(run: &ShownRun) -> Html {
    let badge = match (&run.shown, &run.status) {
        (Some(shown), _) => shown.step.kind().name(),
        (None, RunStatus::Waiting(_)) => "working",
        (None, RunStatus::Refused(_) | RunStatus::TooLarge(_)) => "no steps",
        (None, _) => "unfinished",
    };
    let place = run.shown.as_ref().map(|shown| match shown.step.number {
        number if number == shown.trace.last() && shown.solution().is_none() => {
            format!("Step {number}: your move")
        }
        number => format!("Step {number} of {}", shown.trace.last()),
    });
    html! {
        <p class="heading">
            <span class={classes!("badge", place.is_none().then_some("idle"))}>{ badge }</span>
            { place }
        </p>
    }
}

/// What the step did, or why there are no steps.
pub(crate) fn words(run: &ShownRun, notation: Notation) -> Html {
    match &run.shown {
        Some(shown) => told(shown, None, notation),
        None => message(run.status.why_no_steps()),
    }
}

fn told(shown: &ShownStep, lead: Option<Prose>, notation: Notation) -> Html {
    let sentences = Prose::paragraph(lead.into_iter().chain([shown.sentence.clone()]));
    let told = explained(shown.printer(notation), sentences);
    html! { <>{ headline(shown, notation) }{ " " }<span class="told">{ told }</span></> }
}

pub(crate) fn headline(shown: &ShownStep, notation: Notation) -> Html {
    html! { <strong class="headline">{ prose(shown.printer(notation), shown.headline.clone()) }</strong> }
}

pub(crate) fn setback(shown: &ShownStep) -> Html {
    html! {
        if let Some((_, setback)) = shown.trace.record.setback {
            <p class="notice" role="status">{ setback.message() }</p>
        }
    }
}

fn details(props @ AppProps { app, sender }: &AppProps, shown: &Shared<ShownStep>) -> Html {
    let (printer, at) = (shown.printer(app.session.notation()), &shown.step.after);
    let notice = |text: Html, label: &'static str, action: Action| {
        html! {
            <p class="notice" role="status">
                { text }
                { " " }
                <button class="link" onclick={sender.of(action)}>{ label }</button>
            </p>
        }
    };
    let is_presenting = app.view.layout() == Layout::Presenting;
    html! {
        <>
            if app.view.tells_why() && !is_presenting {
                <section class="why" aria-label="Why">
                    { why(props, shown) }
                    <WorkingView shown={shown.clone()} notation={app.session.notation()} sender={sender.clone()} />
                </section>
            }
            { optional(app.lasso().map(|lasso| play(printer, &lasso, &at.values[lasso.start]))) }
            { optional(shown.ignored_marks().map(|why| notice(prose(printer, why), "Remove the marks", GameChange::DropCornerMarks.into()))) }
            { optional(app.session.sharpened().map(|_| notice("This is the sharpened game.".into(), "Take the noise off", Action::Sharpen(None)))) }
            { reduced_notice(props) }
            { setback(shown) }
            { open_objective(props, shown, optional((is_presenting && app.view.large_pane() != LargePane::Why).then(|| measure(printer, shown)))) }
            if let Some(solution) = shown.solution().filter(|_| !matches!(app.view.tab(), Tab::Polytope | Tab::Solution)) {
                <section class="result" aria-label="Solution">
                    <div class="values" tabindex={(at.values.len() > 8).then_some("0")}>
                        { table(printer, explain::solution_table(printer.game, solution)) }
                    </div>
                    <p>{ icon(Icon::TICK) }{ CERTIFIED }</p>
                </section>
            }
        </>
    }
}

fn play(printer: ProsePrinter<'_>, play: &Lasso, shown: &Fraction) -> Html {
    html! {
        <section class="aside" aria-label="The play">
            <p>{ prose(printer, lasso::route(play)) }</p>
            { formula(printer, lasso::sum(printer.game, play), &play.value) }
            <p>{ prose(printer, lasso::comparison(play, shown)) }</p>
        </section>
    }
}
