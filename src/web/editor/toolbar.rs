//! The tools beside the board, and under them a hint or the inspector.

use yew::prelude::*;

use super::discount::discount_button;
use super::fields::owner_face;
use super::inspector::InspectorBox;
use crate::app::editor::{EditorAction, GameChange, Tool};
use crate::app::storage::StorageAction;
use crate::app::{Action, Activity, Way};
use crate::format::work::Mode;
use crate::game::Owner;
use crate::web::AppProps;
use crate::web::browser::has_mouse;
use crate::web::manual::manual_tools;
use crate::web::widgets::{Icon, icon, icon_button, optional, segmented};

pub(crate) fn toolbar(props @ AppProps { app, .. }: &AppProps) -> Html {
    let (context, is_manual) = (app.editor_context(), app.session.mode() == Mode::Manual);
    let inspector = app.editor.inspector(context).map(|inspector| {
        html! { <InspectorBox {inspector} props={props.clone()} /> }
    });
    html! {
        <div class={classes!("toolbar", is_manual.then_some("by-hand"))}>
            if app.lessons.current().is_none() {
                <div class="tools">
                    { optional(app.is_drawing().then(|| drawing_tools(props))) }
                    { optional(context.offers_discount().then(|| discount_button(props))) }
                    { optional((app.activity() == Activity::YourMove).then(|| manual_tools(props))) }
                    { later_tools(props) }
                </div>
            }
            <div class="dock">
                <p class="hint">{ app.editor.hint(context, has_mouse()) }</p>
                { optional(inspector) }
            </div>
        </div>
    }
}

fn drawing_tools(AppProps { app, sender }: &AppProps) -> Html {
    let vertex = |owner| (Tool::Vertex(owner), owner_face(owner));
    let mut tools = vec![vertex(Owner::Max), vertex(Owner::Min)];
    let has_chance = app.session.document().draft.has_chance();
    tools.extend(
        (has_chance || app.editor.tool() == Tool::Vertex(Owner::Chance))
            .then(|| vertex(Owner::Chance)),
    );
    tools.push((Tool::Edge, html! { <>{ icon(Icon::ARROW) }{ "Edge" }</> }));
    tools.extend((app.editor.tool() != Tool::Select).then(|| (Tool::Select, html! { "Select" })));
    html! {
        <div class="cluster draw">
            <span class="quiet">{ "Draw" }</span>
            { segmented("Draw", tools, Some(app.editor.tool()), sender.with(EditorAction::SetTool)) }
        </div>
    }
}

/// The tools that appear once there is a use for them.
fn later_tools(AppProps { app, sender }: &AppProps) -> Html {
    let [undo, redo] = [(Way::Undo, Action::Undo), (Way::Redo, Action::Redo)]
        .map(|(way, action)| app.can_go(way).then(|| sender.of(action)));
    let is_watching = app.session.mode() == Mode::Watch;
    html! {
        <div class="cluster later">
            if is_watching && app.session.findings().reduced().is_some() {
                <button onclick={sender.of(StorageAction::TakeReduced)}>
                    <span>{ "Edit " }<span class="wide-only">{ "the reduced " }</span>{ "game" }</span>
                </button>
            }
            if app.editor.tool() != Tool::Select {
                <button title="Start on an empty board" onclick={sender.of(StorageAction::Clear)}>{ "Clear" }</button>
            }
            if app.offers_tidying() {
                <button title="Lay the graph out afresh" onclick={sender.of(GameChange::Tidy)}>{ "Tidy" }</button>
            }
            if undo.is_some() || redo.is_some() {
                { icon_button("Undo", Icon::UNDO, undo) }
                { icon_button("Redo", Icon::REDO, redo) }
            }
        </div>
    }
}
