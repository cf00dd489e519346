//! A slider for a number of the game. The browser's own range does the mouse, touch and keys.

use std::cell::Cell;
use std::rc::Rc;

use yew::prelude::*;

use crate::app::editor::{EditorAction, SlidNumber, Slider};
use crate::web::Sender;
use crate::web::browser::on_next_frame;
use crate::web::widgets::typed;

#[derive(PartialEq, Properties)]
pub(super) struct SliderProps {
    pub label: &'static str,
    pub number: SlidNumber,
    /// What the slider shows. With `None`, the slider is disabled.
    pub slider: Option<Slider>,
    pub sender: Sender,
}

#[component]
pub(super) fn NumberSlider(SliderProps { label, number, slider, sender }: &SliderProps) -> Html {
    let drag = use_memo((), |()| SliderDrag::new(sender.clone()));
    // Escape can remove the slider in the middle of a drag, which must then be ended.
    let closed = drag.clone();
    use_effect_with((), move |()| move || closed.end());

    let (moved, number) = (drag.clone(), *number);
    let oninput = move |event| {
        if let Ok(place) = typed(event).parse() {
            moved.send(EditorAction::Slide(number, place));
        }
    };
    let (pressed, changed) = (drag.clone(), drag.clone());
    let onkeydown = move |_| pressed.is_key_down.set(true);
    // A screen reader sends only `change`, so that event ends the drag. A held key sends it at
    // every stop, and so is left out.
    let onchange = move |_| {
        if !changed.is_key_down.get() {
            changed.end();
        }
    };
    let end = Callback::from(move |()| drag.end());
    let Slider { stops, place, text } =
        slider.clone().unwrap_or(Slider { stops: 3, place: 1, text: String::new() });
    html! {
        <input
            type="range"
            class="slider"
            aria-label={*label}
            aria-valuetext={text}
            disabled={slider.is_none()}
            max={(stops - 1).to_string()}
            value={place.to_string()}
            {oninput}
            {onkeydown}
            {onchange}
            onkeyup={end.reform(drop)}
            onpointerup={end.reform(drop)}
            ontouchend={end.reform(drop)}
            ontouchcancel={end.reform(drop)}
            onblur={end.reform(drop)}
        />
    }
}

/// A drag of a slider. It sends at most one move in a frame, since each solves the game again.
struct SliderDrag {
    sender: Sender,
    has_sent_in_frame: Cell<bool>,
    waiting: Cell<Option<EditorAction>>,
    is_key_down: Cell<bool>,
}

impl SliderDrag {
    fn new(sender: Sender) -> Self {
        Self {
            sender,
            has_sent_in_frame: false.into(),
            waiting: None.into(),
            is_key_down: false.into(),
        }
    }

    fn send(self: &Rc<Self>, slide: EditorAction) {
        if self.has_sent_in_frame.replace(true) {
            return self.waiting.set(Some(slide));
        }
        self.sender.send(slide);
        let drag = self.clone();
        on_next_frame(move || {
            drag.has_sent_in_frame.set(false);
            if let Some(slide) = drag.waiting.take() {
                drag.send(slide);
            }
        });
    }

    fn end(&self) {
        self.is_key_down.set(false);
        for action in self.waiting.take().into_iter().chain([EditorAction::EndSlide]) {
            self.sender.send(action);
        }
    }
}
