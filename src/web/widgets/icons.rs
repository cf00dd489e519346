//! Small pictures on a 16 × 16 grid, and buttons that show only one.

use yew::prelude::*;

/// An icon, as a CSS class and SVG path data.
#[derive(Clone, Copy)]
pub(crate) struct Icon(&'static str, &'static str);

impl Icon {
    pub const CLOSE: Self = Self("line", "m4 4 8 8M12 4l-8 8");
    pub const TICK: Self = Self("line", "m2.5 8.5 3.5 3.5 7.5-8");
    pub const LEFT: Self = Self("line", "M10 3 5 8l5 5");
    pub const RIGHT: Self = Self("line", "m6 3 5 5-5 5");
    pub const CARET: Self = Self("line caret", "M4.5 6.5 8 10l3.5-3.5");
    pub const MINUS: Self = Self("line", "M3 8h10");
    pub const PLUS: Self = Self("line", "M3 8h10M8 3v10");
    pub const BIN: Self =
        Self("line", "M2.5 4h11M6 4V2.5h4V4M4 4l.6 9.5h6.8L12 4M6.7 6.5v4.5M9.3 6.5v4.5");
    pub const PENCIL: Self = Self("line", "M2.5 13.5l.7-3.2L11 2.5 13.5 5l-7.8 7.8zM9.5 4 12 6.5");
    pub const EYE: Self = Self("line", "M1 8q7-9 14 0-7 9-14 0M8 6a2 2 0 1 0 0 4 2 2 0 0 0 0-4");
    pub const UNDO: Self = Self("line", "M6 3 2.5 6.5 6 10M3 6.5h7a3.5 3.5 0 0 1 0 7H7");
    pub const REDO: Self = Self("line", "m10 3 3.5 3.5L10 10M13 6.5H6a3.5 3.5 0 0 0 0 7h3");
    pub const ARROW: Self = Self("line", "M2 8h11.5M9.5 4l4 4-4 4");
    pub const CIRCLE: Self = Self("line", "M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2");
    pub const SQUARE: Self = Self("line", "M2.5 2.5h11v11h-11z");
    pub const DIAMOND: Self = Self("line", "M8 1l7 7-7 7-7-7z");
    pub const BOX: Self = Self(
        "line",
        "M2 5V2h3M11 2h3v3M14 11v3h-3M5 14H2v-3M7.3 2h1.4M7.3 14h1.4M2 7.3v1.4M14 7.3v1.4",
    );
    pub const FIRST: Self = Self("solid", "M2 3h2v10H2zM14 3v10L5 8z");
    pub const PREVIOUS: Self = Self("solid", "M12 3v10L3 8z");
    pub const NEXT: Self = Self("solid", "M4 3v10l9-5z");
    pub const LAST: Self = Self("solid", "M12 3h2v10h-2zM2 3v10l9-5z");
}

pub(crate) fn icon(Icon(class, path): Icon) -> Html {
    html! {
        <svg class={classes!("icon", class)} viewBox="0 0 16 16" aria-hidden="true">
            <path d={path} />
        </svg>
    }
}

/// A button that shows only an icon. It is disabled if `onclick` is `None`.
pub(crate) fn icon_button(
    label: &'static str,
    face: Icon,
    onclick: Option<Callback<MouseEvent>>,
) -> Html {
    let disabled = onclick.is_none();
    html! {
        <button class="square" aria-label={label} title={label} {disabled} {onclick}>
            { icon(face) }
        </button>
    }
}
