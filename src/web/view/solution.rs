//! The Solution tab, for a game that is reduced or too large to step.

use yew::prelude::*;

use crate::app::Action;
use crate::app::editor::EditorAction;
use crate::app::view::{Listing, SolutionSearch, ViewAction};
use crate::format::FileText;
use crate::game::VertexId;
use crate::number::Written;
use crate::session::{Awaited, ObjectiveUse, SolveRequest, SolvedGame};
use crate::web::AppProps;
use crate::web::browser::download;
use crate::web::editor::{at_a_discount, convention_switch, other_goals};
use crate::web::widgets::{
    Icon, icon, icon_button, message, name, number, optional, table_head, typed,
};

pub(super) fn solution_tab(props @ AppProps { app, sender }: &AppProps) -> Html {
    let again = |label: &'static str, by_objective, in_floats| {
        html! {
            <button onclick={sender.of(Action::SolveAgain(SolveRequest { by_objective, in_floats }))}>
                { label }
            </button>
        }
    };
    let progress = app.session.findings().progress;
    let doing = progress.map_or("Reading the game", |progress| progress.phase.name());
    let body = match app.session.findings().solved() {
        Awaited::Waiting => html! {
            <div class="cluster">
                <span class="quiet">{ doing }</span>
                <progress
                    aria-label={doing}
                    value={progress.map(|progress| progress.done.to_string())}
                />
                <button onclick={sender.of(Action::Cancel)}>{ "Cancel" }</button>
            </div>
        },
        Awaited::Failed(reason) => html! {
            <>
                <p class="notice reason" role="status">{ message(&reason) }</p>
                <div class="cluster">
                    { again("Solve exactly", false, false) }
                    { again("Solve in floats", false, true) }
                </div>
                if app.session.assumed().asks_for_mean || app.session.document().is_unread() {
                    { at_a_discount("Solve it at a discount", sender) }
                }
            </>
        },
        Awaited::Ready(solved) => html! {
            <>
                { answers(props, solved) }
                if let ObjectiveUse::Refused(cause) = &solved.objective {
                    <p class="quiet">{ format!("Objective improvement cannot run on it. {cause}") }</p>
                } else if solved.objective == ObjectiveUse::NotTried {
                    { again("Solve it by objective improvement", true, app.session.findings().request.in_floats) }
                }
                { other_goals(props, solved) }
            </>
        },
    };
    html! { <>{ convention_switch(props) }{ body }</> }
}

fn answers(AppProps { app, sender }: &AppProps, solved: &SolvedGame) -> Html {
    let search = app.view.search();
    let Listing { head, rows, range, has_more } = search.listing(solved, app.session.notation());
    let row = |(vertex, cells): (VertexId, Vec<Written>)| {
        let mut cells = cells.into_iter();
        html! {
            <tr class={classes!((app.board.centre() == Some(vertex)).then_some("lit"))}>
                <td>
                    <button class="link" onclick={sender.of(EditorAction::ShowVertex(vertex))}>
                        { cells.next().map(|cell| name(cell.text)) }
                    </button>
                </td>
                { for cells.map(|cell| html! { <td>{ number(cell) }</td> }) }
            </tr>
        }
    };
    let oninput = sender
        .with(|event| ViewAction::SearchSolution(SolutionSearch { name: typed(event), page: 0 }));
    let turn = |page: usize| {
        sender.of(ViewAction::SearchSolution(SolutionSearch { page, ..search.clone() }))
    };
    let save = |text: &FileText| {
        let text = text.clone();
        move |_| download("sharpedge-solution.sol", text.as_bytes())
    };
    let account =
        html! { <div class="result"><p>{ icon(Icon::TICK) }{ &solved.account }</p></div> };
    // How a game was reduced takes a paragraph, which must not push a few rows out of view.
    let is_short = solved.reduced.is_some() && rows.len() <= 12;
    let (above, below) = if is_short { (None, Some(account)) } else { (Some(account), None) };
    html! {
        <>
            { optional(above) }
            <div class="cluster pager">
                <input
                    type="text"
                    aria-label="Find a vertex"
                    placeholder="Find a vertex"
                    value={search.name.clone()}
                    {oninput}
                />
                <span class="quiet">{ range }</span>
                { icon_button("Earlier rows", Icon::LEFT, search.page.checked_sub(1).map(turn)) }
                { icon_button("Later rows", Icon::RIGHT, has_more.then(|| turn(search.page + 1))) }
            </div>
            <table class="answers">
                { table_head(head) }
                <tbody>{ for rows.into_iter().map(row) }</tbody>
            </table>
            { optional(below) }
            if let Some(text) = &solved.paritysol {
                <button onclick={save(text)}>{ "Save in PGSolver's solution format" }</button>
            }
        </>
    }
}
