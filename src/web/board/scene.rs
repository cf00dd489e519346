//! A scene as SVG, as a camera sees it.

use yew::prelude::*;

use super::painter::Painter;
use crate::app::board::DrawnBoard;
use crate::game::Subject;
use crate::render::Viewport;

#[derive(Clone, PartialEq, Properties)]
pub(crate) struct SceneProps {
    pub board: DrawnBoard,
    pub lit: Vec<Subject>,
    pub selected: Vec<Subject>,
}

#[component]
pub(super) fn SceneView(props: &SceneProps) -> Html {
    let (node, painter) = (use_node_ref(), use_mut_ref(Painter::default));
    let root = node.clone();
    use_effect_with(props.clone(), move |SceneProps { board, lit, selected }| {
        if let Some(root) = root.cast() {
            // If the browser refuses a change, the next scene is painted from scratch.
            let painted =
                painter.borrow_mut().paint(&root, board, [("lit", lit), ("selected", selected)]);
            if painted.is_err() {
                painter.take();
                root.set_text_content(None);
            }
        }
    });
    html! { <g ref={node} /> }
}

/// Puts what is in the board's units where a camera sees it.
pub(super) fn in_view(viewport: Viewport, glides: bool, inside: Html) -> Html {
    let (x, y) = viewport.to_screen().translation.into();
    let transform = format!("translate({x} {y}) scale({})", viewport.zoom);
    html! { <g class={classes!(glides.then_some("gliding"))} {transform}>{ inside }</g> }
}
