//! The inspector, the form for a vertex, an edge or the discount.

use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::discount::discount_fields;
use super::fields::{game_field, odds_buttons, owner_face};
use super::slider::NumberSlider;
use crate::analysis::by_hand::Choice;
use crate::app::Action;
use crate::app::editor::{
    Caret, EdgeForm, EditorAction, GameChange, Inspector, InspectorForm, SlidNumber, VertexForm,
};
use crate::app::manual::ManualAction;
use crate::game::{EdgeId, Marks, Owner};
use crate::web::browser::{focus_in, use_focus_return};
use crate::web::widgets::{Icon, checkbox, fault, icon_button, optional, segmented};
use crate::web::{AppProps, Sender};

#[derive(PartialEq, Properties)]
pub(super) struct InspectorProps {
    pub inspector: Inspector,
    pub props: AppProps,
}

#[component]
pub(super) fn InspectorBox(InspectorProps { inspector, props }: &InspectorProps) -> Html {
    let sender = &props.sender;
    let node = use_node_ref();
    use_focus_return(&node);
    let (editor, caret, focused) =
        (node.clone(), inspector.caret, sender.of(EditorAction::FieldFocused));
    use_effect(move || {
        let Some(caret) = caret else { return };
        let first = focus_in(&editor, "input, button");
        if let Some(field) = first.as_ref().and_then(JsCast::dyn_ref::<HtmlInputElement>) {
            let end = field.value().encode_utf16().count() as u32;
            let _ = field.set_selection_range(if caret == Caret::AtEnd { end } else { 0 }, end);
        }
        focused.emit(());
    });
    let onkeydown = sender.maybe(|event: KeyboardEvent| {
        let in_field = event.target_dyn_into::<HtmlInputElement>().is_some();
        (in_field && event.key() == "Enter").then(|| {
            event.prevent_default();
            Action::Dismiss
        })
    });
    let (label, fields) = match &inspector.form {
        InspectorForm::Vertex(form) => ("Edit the vertex".into(), vertex_fields(form, sender)),
        InspectorForm::Edge(form) => (format!("Edit {}", form.title), edge_fields(form, sender)),
        InspectorForm::Move(edge) => ("Move with this edge".into(), move_buttons(*edge, sender)),
        InspectorForm::Group(count) => {
            ("Edit the selected vertices".into(), group_buttons(*count, sender))
        }
        InspectorForm::Discount => ("Edit λ".into(), discount_fields(props)),
    };
    let delete = match inspector.form {
        InspectorForm::Vertex(_) => Some("Delete vertex"),
        InspectorForm::Edge(_) => Some("Delete edge"),
        InspectorForm::Group(_) => Some("Delete the selected vertices"),
        InspectorForm::Move(_) | InspectorForm::Discount => None,
    };
    let delete =
        delete.map(|label| icon_button(label, Icon::BIN, Some(sender.of(GameChange::Delete))));
    html! {
        <div class="editor" ref={node} role="group" aria-label={label} {onkeydown}>
            <div class="fields">{ fields }</div>
            <div class="cluster closing">
                { optional(delete) }
                { icon_button("Done", Icon::TICK, Some(sender.of(Action::Dismiss))) }
            </div>
            { optional(inspector.problem.as_ref().map(fault)) }
            if let Some(vertex) = inspector.uneven { { odds_buttons(vertex, sender) } }
            if let Some(whole) = &inspector.whole { <p class="whole">{ whole }</p> }
        </div>
    }
}

fn vertex_fields(form: &VertexForm, sender: &Sender) -> Html {
    let owners = [Owner::Max, Owner::Min, Owner::Chance].map(|owner| (owner, owner_face(owner)));
    html! {
        <>
            <label>{ "Name" }{ game_field(&form.name, "", sender, GameChange::Name) }</label>
            { icon_button("Select several", Icon::BOX, Some(sender.of(EditorAction::SelectMore))) }
            <div class="cluster extras">
                { segmented("Owner", owners, form.owner, sender.with(GameChange::Owner)) }
                <button aria-label="Add a loop" title="Add a loop" onclick={sender.of(GameChange::AddLoop)}>
                    { "Loop" }
                </button>
            </div>
        </>
    }
}

fn edge_fields(form: &EdgeForm, sender: &Sender) -> Html {
    let (marks, number) = (form.marks, if form.is_draw { "Probability" } else { "Weight" });
    let start = sender.with(move |start| GameChange::Marks(Marks { start, ..marks }));
    let corner = sender.with(move |corner| GameChange::Marks(Marks { corner, ..marks }));
    let discount = game_field(&form.discount, &form.game_discount, sender, GameChange::Discount);
    html! {
        <>
            <var class="subject">{ &form.title }</var>
            <label>{ number }{ game_field(&form.weight, "", sender, GameChange::Weight) }</label>
            if !form.is_draw {
                <NumberSlider
                    label="Slide the edge's number"
                    number={SlidNumber::Weight(form.id)}
                    slider={form.slider.clone()}
                    sender={sender.clone()}
                />
                <div class="cluster extras">
                    <label>{ "Its own discount" }{ discount }</label>
                    <div class="marks">
                        { checkbox("In the first σ", marks.start, start) }
                        { checkbox("In the first corner", marks.corner, corner) }
                    </div>
                </div>
            }
        </>
    }
}

fn group_buttons(count: usize, sender: &Sender) -> Html {
    html! {
        <>
            <strong>{ count }{ if count == 1 { " vertex" } else { " vertices" } }</strong>
            <button onclick={sender.of(GameChange::Duplicate)}>{ "Duplicate" }</button>
        </>
    }
}

fn move_buttons(edge: EdgeId, sender: &Sender) -> Html {
    let choose = |choice| sender.of(ManualAction::Choose(choice));
    html! {
        <>
            <button onclick={choose(Choice::Leave(edge))}>{ "Leave the basis" }</button>
            <button onclick={choose(Choice::SwitchTo(edge))}>{ "Switch σ to it" }</button>
        </>
    }
}
