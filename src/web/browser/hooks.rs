//! The browser's events and clocks, as hooks.

use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::{Interval, Timeout};
use kurbo::Size;
use wasm_bindgen::prelude::*;
use web_sys::{Document, Element, ResizeObserver, Window};
use yew::prelude::*;

pub(crate) fn window() -> Window {
    web_sys::window().expect_throw("the page runs in a window")
}

pub(crate) fn document() -> Document {
    window().document().expect_throw("a window has a document")
}

pub(crate) fn has_mouse() -> bool {
    matches!(window().match_media("(pointer: fine)"), Ok(Some(query)) if query.matches())
}

/// Calls `then` before the browser next paints, or at once if it will not say when that is.
pub(crate) fn on_next_frame(then: impl FnOnce() + 'static) {
    let then: js_sys::Function = Closure::once_into_js(then).unchecked_into();
    if window().request_animation_frame(&then).is_err() {
        let _ = then.call0(&JsValue::NULL);
    }
}

/// Reports an element's size, at first and whenever it changes.
#[hook]
pub(crate) fn use_size(node: &NodeRef, report: Callback<Size>) {
    use_effect_with(node.clone(), move |node| {
        let watch = node.cast::<Element>().and_then(|element| {
            let watched = element.clone();
            let measure = Closure::<dyn Fn()>::new(move || {
                let area = watched.get_bounding_client_rect();
                report.emit(Size::new(area.width(), area.height()));
            });
            let observer = ResizeObserver::new(measure.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some((observer, measure))
        });
        move || {
            if let Some((observer, _)) = watch {
                observer.disconnect();
            }
        }
    });
}

/// A node, and its size: a guess until it has been measured.
#[hook]
pub(crate) fn use_measured(guess: Size) -> (NodeRef, Size) {
    let (node, size) = (use_node_ref(), use_state_eq(|| guess));
    let set = size.setter();
    use_size(&node, Callback::from(move |size| set.set(size)));
    (node, *size)
}

/// Calls `tick` at this interval in milliseconds. With `None` the clock is stopped.
#[hook]
pub(crate) fn use_interval(milliseconds: Option<u32>, tick: Callback<()>) {
    use_effect_with(milliseconds, move |milliseconds| {
        let interval = milliseconds.map(|pause| Interval::new(pause, move || tick.emit(())));
        move || drop(interval)
    });
}

/// Calls `then` once `watched` has stayed the same for so many milliseconds.
#[hook]
pub(crate) fn use_when_still<T, F>(watched: T, milliseconds: u32, then: F)
where
    T: PartialEq + 'static,
    F: FnOnce() + 'static,
{
    use_effect_with(watched, move |_| {
        let timer = Timeout::new(milliseconds, then);
        move || drop(timer)
    });
}

/// Listens on `node` or, with `None`, on the document. Unlike Yew's listeners, this one may always
/// prevent the default. The `handle` from the first render is the one that is kept.
#[hook]
pub(crate) fn use_listener<E, F>(node: Option<&NodeRef>, event: &'static str, handle: F)
where
    E: JsCast,
    F: Fn(&E) + 'static,
{
    use_effect_with(node.cloned(), move |node| {
        let target = node.as_ref().and_then(NodeRef::get).unwrap_or_else(|| document().into());
        let options = EventListenerOptions::enable_prevent_default();
        let listener = EventListener::new_with_options(&target, event, options, move |event| {
            event.dyn_ref().map(&handle);
        });
        move || drop(listener)
    });
}
