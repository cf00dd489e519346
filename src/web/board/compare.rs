//! Compare: several runs on one game, side by side and in step.

use yew::prelude::*;

use super::legend::legend_list;
use super::small_board::SmallBoard;
use crate::app::Action;
use crate::app::board::legend_of;
use crate::app::view::{LargePane, Layout, Tab};
use crate::explain::algorithm::contrasts;
use crate::format::work::{Comparison, Mode};
use crate::session::{ShownRun, ShownStep};
use crate::web::AppProps;
use crate::web::lessons::LessonCard;
use crate::web::playback::Timeline;
use crate::web::view::{
    algorithm, heading, notation_choice, setback, tabs, why, why_button, words,
};
use crate::web::widgets::{Fitted, optional, prose, segmented};

pub(crate) fn compare(props @ AppProps { app, sender }: &AppProps, comparison: Comparison) -> Html {
    let choices = [
        (Comparison::Methods, html! { "Three methods" }),
        (Comparison::Orders, html! { "Two orders" }),
    ];
    let own_starts = Some(comparison).filter(|&it| it == Comparison::MethodsFromOwnStarts);
    let choices = choices.into_iter().chain(own_starts.map(|it| (it, html! { "Own starts" })));
    let choose = sender.with(|comparison| Action::SetMode(Mode::Compare(comparison)));
    let runs = app.session.runs().enumerate();
    let pane = app.view.large_pane();
    let contents = html! {
        <>
            <LessonCard ..props.clone() />
            <div class="bar">
                { segmented("What to compare", choices, Some(comparison), choose) }
                { tabs(props) }
                { why_button(props) }
            </div>
            <div class={classes!("runs", (pane == LargePane::Board).then_some("as-boards"), (pane == LargePane::Curves).then_some("over-curves"))}>
                { for runs.map(|(number, run)| column(props, run, number)) }
            </div>
            if pane == LargePane::Curves {
                <Timeline session={app.session.clone()} layout={Layout::Presenting} sender={sender.clone()} />
            }
        </>
    };
    html! {
        <main class="compare">
            if app.view.layout() == Layout::Presenting {
                <Fitted largest=1.35>{ contents }</Fitted>
            } else {
                { contents }
                { notation_choice(props) }
            }
        </main>
    }
}

fn column(props @ AppProps { app, sender }: &AppProps, run: &ShownRun, number: usize) -> Html {
    let first = number == 0;
    let tells_why = app.view.tells_why() && app.view.layout() == Layout::Whole;
    let details = |shown: &ShownStep| {
        let row = |(name, text)| {
            html! {
                <div><dt>{ name }</dt><dd>{ prose(shown.printer(app.session.notation()), text) }</dd></div>
            }
        };
        match (app.view.layout(), app.view.large_pane(), app.view.tab()) {
            (Layout::Presenting, LargePane::Board | LargePane::Curves, _) => html! {},
            (_, LargePane::Algorithm, _) | (_, LargePane::Board, Tab::Algorithm) => {
                algorithm(shown)
            }
            _ => {
                html! {
                    <dl class="contrasts">
                        { for contrasts(&shown.trace, &shown.step).into_iter().map(row) }
                    </dl>
                }
            }
        }
    };
    html! {
        <section class="run" aria-label={run.title}>
            <div class="title"><h2>{ run.title }</h2>{ heading(run) }</div>
            <SmallBoard {number} board={app.board.boards()[number].clone()} lit={app.board.highlight()} sender={sender.clone()} />
            <div class="said">
                { legend_list(legend_of(&app.board.boards()[number].picture)) }
                <p
                    id={first.then_some("step")}
                    class="sentence"
                    aria-live="polite"
                    aria-atomic="true"
                    tabindex="-1"
                >
                    <span class="spoken">{ run.title }{ ": " }</span>
                    { words(run, app.session.notation()) }
                </p>
                { optional(run.shown.as_deref().filter(|_| tells_why).map(|shown| why(props, shown))) }
                { optional(run.shown.as_deref().map(setback)) }
            </div>
            <div class="details">{ run.shown.as_deref().map(details) }</div>
        </section>
    }
}
