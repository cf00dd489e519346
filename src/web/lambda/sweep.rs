//! The sweep, which takes the place of the steps in the side panel: its chart, and the picked piece.

use kurbo::Size;
use yew::prelude::*;

use super::function::function;
use crate::app::Action;
use crate::app::board::BoardAction;
use crate::app::view::Layout;
use crate::explain::sweep::{
    SWEEP_CERTIFIED, breakpoint_sentence, move_name, piece_formula, sweep_summary,
};
use crate::explain::{ProsePrinter, say};
use crate::format::work::{LambdaView, SweepChoice};
use crate::game::Subject;
use crate::render::Group;
use crate::session::{Awaited, SweptGame};
use crate::web::AppProps;
use crate::web::browser::use_measured;
use crate::web::widgets::{Icon, figure, icon, icon_button, message, prose, segmented, table_head};

pub(crate) fn sweep_panel(props @ AppProps { app, sender }: &AppProps) -> Html {
    let findings = app.session.findings();
    let Some(game) = findings.game() else { return html! {} };
    let printer = ProsePrinter { game, notation: app.session.notation() };
    let close = sender.of(Action::SetLambda(LambdaView { sweep: None, ..app.session.lambda() }));
    let (sentence, rest) = match findings.swept() {
        Awaited::Waiting => {
            let done = findings.progress.map(|progress| progress.done.to_string());
            let doing = findings.progress.map_or("Solving", |progress| progress.phase.name());
            let waiting = html! {
                <div class="cluster">
                    <span class="quiet">{ doing }</span>
                    <progress aria-label={doing} value={done} />
                    <button onclick={sender.of(Action::Cancel)}>{ "Cancel" }</button>
                </div>
            };
            (html! { "The game is being solved for every discount." }, waiting)
        }
        Awaited::Failed(reason) => (message(&reason), html! {}),
        Awaited::Ready(swept) => {
            (prose(printer, sweep_summary(game, &swept.sweep)), pieces(props, printer, swept))
        }
    };
    html! {
        <section class="sweep" aria-label="The sweep">
            <div class="story-head">
                <p class="heading"><span class="badge">{ "sweep" }</span>{ "For every discount" }</p>
                if app.lessons.current().is_none() {
                    <button class="link" onclick={close}>{ "Back to the steps" }</button>
                }
            </div>
            <p class="sentence" role="status">{ sentence }</p>
            { rest }
        </section>
    }
}

/// A callback that changes the choice.
fn choosing<T>(props: &AppProps, change: fn(SweepChoice, T) -> SweepChoice) -> Callback<T>
where
    T: 'static,
{
    let lambda = props.app.session.lambda();
    props.sender.with(move |to| {
        Action::SetLambda(LambdaView { sweep: lambda.sweep.map(|old| change(old, to)), ..lambda })
    })
}

fn picking(props: &AppProps) -> Callback<usize> {
    choosing(props, |old, piece| SweepChoice { piece: Some(piece), ..old })
}

fn pieces(props: &AppProps, printer: ProsePrinter<'_>, swept: &SweptGame) -> Html {
    let (choice, sweep) = (props.app.session.lambda().sweep.unwrap_or_default(), &swept.sweep);
    let (number, count) = (swept.piece(printer.game, choice), sweep.pieces.len());
    let go = |to: Option<usize>| {
        to.filter(|&to| to < count).map(|to| picking(props).reform(move |_| to))
    };
    let scales = [(false, html! { "Plain" }), (true, html! { "Times 1 − λ" })];
    let scale = choosing(props, |old, scaled| SweepChoice { scaled, ..old });
    let ends = number.checked_sub(1).into_iter().chain((number + 1 < count).then_some(number));
    html! {
        <>
            <SweepFigure ..props.clone() />
            <div class="cluster chart-controls">
                { segmented("Scale", scales, Some(choice.scaled), scale) }
            </div>
            <div class="cluster piece-picker">
                { icon_button("Previous piece", Icon::LEFT, go(number.checked_sub(1))) }
                <h2 aria-live="polite">
                    { prose(printer, piece_formula(sweep, number)) }
                    <small>{ format!("piece {} of {count}", number + 1) }</small>
                </h2>
                { icon_button("Next piece", Icon::RIGHT, go(Some(number + 1))) }
            </div>
            { for ends.map(|end| html! { <p class="piece-end">{ prose(printer, breakpoint_sentence(printer.game, sweep, end)) }</p> }) }
            { piece_table(props, printer, swept, number) }
        </>
    }
}

/// The table of one piece's moves and values. That of the last piece has the mean payoffs too.
fn piece_table(
    props: &AppProps,
    printer: ProsePrinter<'_>,
    swept: &SweptGame,
    number: usize,
) -> Html {
    let (game, piece) = (printer.game, &swept.sweep.pieces[number]);
    let is_last = number + 1 == swept.sweep.pieces.len();
    let means = is_last.then(|| swept.sweep.means(game)).flatten();
    let head = &["Best move", "Value", "Mean payoff"][..2 + usize::from(means.is_some())];
    let row = |vertex| {
        let subject = Some(Subject::Vertex(vertex));
        let [enter, leave] = [subject, None].map(|s| props.sender.of(BoardAction::Highlight(s)));
        let is_lit = props.app.board.highlight() == subject;
        html! {
            <tr class={classes!(is_lit.then_some("lit"))} onpointerenter={enter} onpointerleave={leave}>
                <td>{ prose(printer, piece.best_move(game, vertex).map_or_else(|| say!("{}, by chance", vertex), |edge| move_name(game, edge))) }</td>
                <td>{ function(&piece.values()[vertex]) }</td>
                if let Some(means) = &means { <td>{ prose(printer, &means[vertex]) }</td> }
            </tr>
        }
    };
    html! {
        <section class="result" aria-label="The piece">
            <div class="piece-values" tabindex="0">
                <table>{ table_head(head) }<tbody>{ for game.listed_vertices().into_iter().map(row) }</tbody></table>
            </div>
            <p>{ icon(Icon::TICK) }{ SWEEP_CERTIFIED }</p>
        </section>
    }
}

/// The sweep's chart, on which a click picks a piece. Keyboard users have the buttons under it.
#[component]
pub(crate) fn SweepFigure(props @ AppProps { app, .. }: &AppProps) -> Html {
    let (node, Size { width, .. }) = use_measured(Size::new(440.0, 0.0));
    let (findings, choice) =
        (app.session.findings(), app.session.lambda().sweep.unwrap_or_default());
    let Some((game, swept)) = findings.game().zip(findings.swept().ready()) else {
        return html! {};
    };
    let chart = swept.chart(game, choice.scaled, Some(swept.piece(game, choice)));
    // In a wide pane, and at a projector, the same picture is enlarged, so that its words grow too.
    let enlarged = if app.view.layout() == Layout::Presenting { 1.3 } else { 1.0 };
    let Size { width, height } = chart.size((width / enlarged).clamp(260.0, 520.0));
    let paint = |group: &Group| {
        let is_lit = group.subject.is_some() && group.subject == app.board.highlight();
        let onclick = group.pick.map(|piece| picking(props).reform(move |_| piece));
        html! { <g {onclick}>{ figure::group(group, classes!(is_lit.then_some("lit"))) }</g> }
    };
    html! {
        <div class="sweep-chart" ref={node}>
            <svg viewBox={format!("0 0 {width} {height}")} role="img" aria-label="Each vertex's value against λ">
                { for chart.figure(width).iter().map(paint) }
            </svg>
        </div>
    }
}
