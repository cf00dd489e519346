//! Lets the parts of the page around a crowded board follow it, instead of holding it up.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(crate) struct TrailingProps {
    /// For how many milliseconds the children may be out of date. With none, they never are.
    pub lag: Option<u32>,
    /// They should be components, which are not drawn while they are held back.
    pub children: Html,
}

#[derive(Default)]
struct TrailingState {
    shown: Option<Html>,
    /// Later changes do not put it off, so the children keep up with a long drag.
    timer: Option<Timeout>,
}

#[component]
pub(crate) fn Trailing(TrailingProps { lag, children }: &TrailingProps) -> Html {
    let (state, draw_again) = (use_mut_ref(TrailingState::default), use_force_update());
    let mut now = state.borrow_mut();
    let Some((lag, shown)) = lag.zip(now.shown.clone()) else {
        *now = TrailingState { shown: Some(children.clone()), timer: None };
        return children.clone();
    };
    let state = Rc::downgrade(&state);
    let catch_up = move || {
        if let Some(state) = state.upgrade() {
            state.borrow_mut().shown = None;
            draw_again.force_update();
        }
    };
    now.timer.get_or_insert_with(|| Timeout::new(lag, catch_up));
    shown
}
