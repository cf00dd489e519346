//! The board: the game's picture, and the pointer's events on it.

use kurbo::Point;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, WheelEvent};
use yew::prelude::*;

use super::foot::foot;
use super::scene::{SceneView, in_view};
use crate::app::board::BoardAction;
use crate::app::editor::{Gesture, Touch};
use crate::web::AppProps;
use crate::web::browser::{document, use_listener, use_size};
use crate::web::widgets::figure;

#[component]
pub(crate) fn BoardPane(AppProps { app, sender }: &AppProps) -> Html {
    let node = use_node_ref();
    use_size(&node, sender.with(BoardAction::Resize));
    let (board, zoom) = (node.clone(), sender.clone());
    use_listener(Some(&node), "wheel", move |event: &WheelEvent| {
        event.prevent_default();
        let pixels = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
        // A pinch on a touchpad arrives as small steps of the wheel with Ctrl.
        let pace = if event.ctrl_key() { 0.01 } else { 0.0015 };
        let factor = (-event.delta_y() * pixels * pace).clamp(-0.3, 0.3).exp();
        zoom.send(BoardAction::Zoom(factor, Some(place(&board, event))));
    });
    // A tap is followed by a made-up click, which would land in the editor that the tap has opened.
    use_listener(Some(&node), "touchend", |event: &Event| {
        if event.cancelable() {
            event.prevent_default();
        }
    });
    let gesture = |kind: fn(Touch) -> Gesture| {
        let board = node.clone();
        sender.with(move |event| kind(touch(&board, &event)))
    };
    let board = node.clone();
    let onpointerdown = sender.maybe(move |event: PointerEvent| {
        // A press beside an open menu only closes the menu.
        if event.button() != 0 || matches!(document().query_selector(".sheet"), Ok(Some(_))) {
            return None;
        }
        let _ = board.cast::<Element>()?.set_pointer_capture(event.pointer_id());
        if let Some(Ok(field)) = document().active_element().map(JsCast::dyn_into::<HtmlElement>) {
            let _ = field.blur();
        }
        Some(Gesture::Down(touch(&board, &event)))
    });
    let board = node.clone();
    let onpointermove = sender.with(move |event: PointerEvent| {
        let kind = if event.buttons() == 0 { Gesture::Hover } else { Gesture::Move };
        kind(touch(&board, &event))
    });
    let board = node.clone();
    let ondblclick = sender.with(move |event| Gesture::DoubleClick(mouse(&board, &event)));

    let (camera, selected) = (app.board.camera(), Vec::from_iter(app.editor.outlined()));
    let drawing = html! {
        <>
            <SceneView board={app.board.main().clone()} lit={app.board.lit()} {selected} />
            <g>{ for app.editor.pointer_shapes(app.editor_context()).iter().map(figure::shape) }</g>
        </>
    };
    html! {
        <div class={classes!("board", app.board.main().content.is_crowded.then_some("crowded"))}>
            <svg
                id="board"
                ref={&node}
                role="group"
                aria-label="The game's graph"
                tabindex="0"
                cursor={app.editor.css_cursor()}
                {onpointerdown}
                {ondblclick}
                {onpointermove}
                onpointerup={gesture(Gesture::Up)}
                onpointerleave={sender.of(Gesture::Leave)}
                onpointercancel={sender.of(Gesture::Cancel)}
                // The board takes the focus only from the keyboard, whose letters draw on it.
                onmousedown={|event: MouseEvent| event.prevent_default()}
            >
                { in_view(camera.viewport, camera.glides, drawing) }
            </svg>
            { foot(app.board.main(), true, sender) }
            if app.board.has_lost_step() {
                <button class="follow" onclick={sender.of(BoardAction::Fit)}>{ "Follow the step" }</button>
            }
            if app.board.scene().figure.is_empty() {
                <p class="blank">
                    { if app.is_drawing() { "An empty board. Add the first vertex anywhere." } else { "This game is too large to draw whole." } }
                </p>
            }
            <p
                class="spoken"
                aria-live="polite"
            >
                { app.editor.spoken(app.editor_context()) }
            </p>
        </div>
    }
}

fn touch(board: &NodeRef, event: &PointerEvent) -> Touch {
    let coarse = event.pointer_type() == "touch";
    Touch { id: event.pointer_id(), coarse, ..mouse(board, event) }
}

fn mouse(board: &NodeRef, event: &MouseEvent) -> Touch {
    let (shift, time) = (event.shift_key(), event.time_stamp());
    Touch { at: place(board, event), shift, time, ..Touch::default() }
}

/// Where an event happened, from the board's top left corner.
pub(super) fn place(board: &NodeRef, event: &MouseEvent) -> Point {
    let area = board.cast::<Element>().map(|board| board.get_bounding_client_rect());
    let (left, top) = area.map(|area| (area.left(), area.top())).unwrap_or_default();
    Point::new(f64::from(event.client_x()) - left, f64::from(event.client_y()) - top)
}
