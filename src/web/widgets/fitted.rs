//! A box whose contents are made to fit, for a screen that nobody will scroll.

use kurbo::Size;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::web::browser::use_measured;

/// The sizes of text that are tried, as multiples of the smallest that reads from afar.
const SCALES: [f64; 6] = [1.75, 1.5, 1.35, 1.22, 1.1, 1.0];
/// The values of the attribute `data-omits`. The style sheet leaves out more at each one.
const OMISSIONS: [&str; 4] = ["", "1", "1 2", "1 2 3"];

#[derive(PartialEq, Properties)]
pub(crate) struct FittedProps {
    #[prop_or_default]
    pub class: Classes,
    /// The largest scale of text to try.
    pub largest: f64,
    pub children: Html,
}

/// Shows its contents in the largest text at which everything fits. If the smallest is too large,
/// it leaves out what matters least and tries again. What still does not fit can be scrolled to.
#[component]
pub(crate) fn Fitted(FittedProps { class, largest, children }: &FittedProps) -> Html {
    // Measuring the box makes it draw again when the window changes.
    let (node, _) = use_measured(Size::ZERO);
    let (fitted, largest) = (node.clone(), *largest);
    use_effect(move || {
        if let Some(element) = fitted.cast::<HtmlElement>() {
            fit(&element, largest);
        }
    });
    html! { <div class={classes!("fitted", class.clone())} tabindex="0" ref={node}>{ children }</div> }
}

fn fit(element: &HtmlElement, largest: f64) {
    for omitted in OMISSIONS {
        let _ = element.set_attribute("data-omits", omitted);
        for scale in SCALES.into_iter().filter(|&scale| scale <= largest) {
            element.style().set_css_text(&format!("--scale: {scale}"));
            if element.scroll_height() <= element.client_height()
                && element.scroll_width() <= element.client_width()
            {
                return;
            }
        }
    }
}
