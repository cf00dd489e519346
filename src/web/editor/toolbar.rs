//! The tools above the board.

use yew::prelude::*;

use super::discount::discount_menu;
use super::fields::owner_face;
use crate::app::editor::{EditorAction, GameChange, Tool};
use crate::app::storage::StorageAction;
use crate::app::{Action, Way};
use crate::format::work::Mode;
use crate::game::Owner;
use crate::web::board::fit_button;
use crate::web::browser::has_mouse;
use crate::web::manual::manual_tools;
use crate::web::widgets::{Icon, icon, icon_button, segmented};
use crate::web::{AppProps, Sender};

pub(crate) fn toolbar(props: &AppProps) -> Html {
    html! { <Toolbar ..props.clone() /> }
}

#[component]
fn Toolbar(props @ AppProps { app, .. }: &AppProps) -> Html {
    let tools: fn(&AppProps) -> Html = match app.session.mode() {
        _ if app.lessons.current().is_some() => |props: &AppProps| fit_button(&props.sender),
        Mode::Manual => manual_tools,
        _ if app.is_drawing() => drawing_tools,
        _ => viewing_tools,
    };
    html! {
        <div class={classes!("toolbar", (app.session.mode() == Mode::Manual).then_some("by-hand"))}>
            { tools(props) }
            <p class="hint">{ app.editor.hint(app.editor_context(), has_mouse()) }</p>
        </div>
    }
}

/// For a game that gestures cannot change.
fn viewing_tools(AppProps { app, sender }: &AppProps) -> Html {
    html! {
        <>
            <div class="cluster">
                <button disabled={!app.can_go(Way::Undo)} onclick={sender.of(Action::Undo)}>
                    { "Undo" }
                </button>
                <button onclick={sender.of(StorageAction::Clear)}>{ "Clear" }</button>
                if app.editor_context().can_arrange() { { tidy_button(sender) } }
                if app.session.findings().reduced().is_some() {
                    <button onclick={sender.of(StorageAction::TakeReduced)}>
                        <span>{ "Edit " }<span class="roomy">{ "the reduced " }</span>{ "game" }</span>
                    </button>
                }
            </div>
            { fit_button(sender) }
        </>
    }
}

fn drawing_tools(props @ AppProps { app, sender }: &AppProps) -> Html {
    let arrow = icon(Icon::ARROW);
    let mut tools = vec![
        (Tool::Select, html! { "Select" }),
        (Tool::Vertex(Owner::Max), owner_face(Owner::Max)),
        (Tool::Vertex(Owner::Min), owner_face(Owner::Min)),
        (Tool::Edge, html! { <>{ arrow }{ "Edge" }</> }),
    ];
    let chance = Tool::Vertex(Owner::Chance);
    if app.session.document().draft.has_chance() || app.editor.tool() == chance {
        tools.insert(3, (chance, owner_face(Owner::Chance)));
    }
    let undo = app.can_go(Way::Undo).then(|| sender.of(Action::Undo));
    let redo = app.can_go(Way::Redo).then(|| sender.of(Action::Redo));
    html! {
        <>
            <div class="cluster">
                { segmented("Tool", tools, Some(app.editor.tool()), sender.with(EditorAction::SetTool)) }
                { icon_button("Undo", Icon::UNDO, undo) }
                { icon_button("Redo", Icon::REDO, redo) }
            </div>
            <div class="cluster">
                { discount_menu(props) }
                <button title="Start on an empty board" onclick={sender.of(StorageAction::Clear)}>
                    { "Clear" }
                </button>
                { tidy_button(sender) }
                { fit_button(sender) }
            </div>
        </>
    }
}

fn tidy_button(sender: &Sender) -> Html {
    html! {
        <button title="Lay the graph out afresh" onclick={sender.of(GameChange::Tidy)}>{ "Tidy" }</button>
    }
}
