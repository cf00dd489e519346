//! What the inspector and the toolbar share.

use yew::prelude::*;

use crate::app::Action;
use crate::app::editor::GameChange;
use crate::game::{Owner, VertexId};
use crate::web::Sender;
use crate::web::widgets::{Icon, icon, typed};

/// A field whose every keystroke changes the game.
pub(super) fn game_field(
    value: &str,
    placeholder: &str,
    sender: &Sender,
    change: fn(String) -> GameChange,
) -> Html {
    html! {
        <input
            type="text"
            class="game-field"
            value={value.to_owned()}
            placeholder={placeholder.to_owned()}
            autocomplete="off"
            autocapitalize="off"
            spellcheck="false"
            oninput={sender.with(move |event| change(typed(event)))}
            onblur={sender.of(Action::EndTyping)}
        />
    }
}

/// The two ways to mend the odds at a chance vertex.
pub(super) fn odds_buttons(vertex: VertexId, sender: &Sender) -> Html {
    html! {
        <div class="odds">
            <button onclick={sender.of(GameChange::AddUpOdds(vertex))}>{ "Make them add up" }</button>
            <button onclick={sender.of(GameChange::EqualOdds(vertex))}>{ "Equal odds" }</button>
        </div>
    }
}

pub(super) fn owner_face(owner: Owner) -> Html {
    let shape = match owner {
        Owner::Max => Icon::CIRCLE,
        Owner::Min => Icon::SQUARE,
        Owner::Chance => Icon::DIAMOND,
    };
    html! { <>{ icon(shape) }{ owner.name() }</> }
}
