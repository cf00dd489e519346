//! The board of one run in Compare. It follows its own step, and can be pointed at but not edited.

use yew::prelude::*;

use super::foot::foot;
use super::pane::place;
use super::scene::{SceneView, in_view};
use crate::app::board::{BoardAction, DrawnBoard};
use crate::game::Subject;
use crate::web::Sender;
use crate::web::browser::use_size;

#[derive(PartialEq, Properties)]
pub(super) struct SmallBoardProps {
    /// The number of the run.
    pub number: usize,
    pub board: DrawnBoard,
    pub lit: Option<Subject>,
    pub sender: Sender,
}

#[component]
pub(super) fn SmallBoard(SmallBoardProps { number, board, lit, sender }: &SmallBoardProps) -> Html {
    let (node, number) = (use_node_ref(), *number);
    // All the boards have the same size, so only the first reports it.
    use_size(&node, sender.maybe(move |size| (number == 0).then_some(BoardAction::Resize(size))));
    let svg = node.clone();
    let point =
        sender.with(move |event: PointerEvent| BoardAction::PointAt(number, place(&svg, &event)));
    // A finger leaves the board as soon as it is lifted, but its highlight should stay.
    let leave = sender.maybe(|event: PointerEvent| {
        (event.pointer_type() != "touch").then_some(BoardAction::Highlight(None))
    });
    let scene = html! { <SceneView board={board.clone()} lit={Vec::from_iter(*lit)} selected={Vec::new()} /> };
    html! {
        <div class={classes!("small-board", board.content.is_crowded.then_some("crowded"))}>
            <svg
                id={(number == 0).then_some("board")}
                ref={node}
                role="group"
                aria-label="The game's graph"
                onpointerdown={&point}
                onpointermove={point}
                onpointerleave={leave}
            >
                { in_view(board.viewport, false, scene) }
            </svg>
            { foot(board, false, sender) }
        </div>
    }
}
