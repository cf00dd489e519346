//! Terms of the glossary, which explain themselves where they stand.

use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::lesson::{GlossaryTerm, find_terms};
use crate::web::browser::{use_listener, window};

/// The tip's width, the height of the longest, and the least room around it, in pixels.
const WIDTH: f64 = 300.0;
const TALLEST: f64 = 140.0;
const MARGIN: f64 = 8.0;

/// Marks the terms in the stretches of one paragraph. The text stays as it is.
#[derive(Default)]
pub(crate) struct TermMarker {
    /// Whether each term is underlined where it first stands, and can be reached by Tab there.
    /// Otherwise it shows only when it is pointed at.
    underlines: bool,
    seen: Vec<&'static GlossaryTerm>,
}

impl TermMarker {
    pub fn underlining() -> Self {
        Self { underlines: true, seen: Vec::new() }
    }

    pub fn mark(&mut self, text: &str) -> Html {
        find_terms(text).into_iter().map(|(words, term)| self.wrap(term, words.into())).collect()
    }

    /// Marks a symbol that is set already, if it is a term.
    pub fn mark_symbol(&mut self, symbol: &str, set: Html) -> Html {
        self.wrap(find_terms(symbol).first().and_then(|(_, term)| *term), set)
    }

    fn wrap(&mut self, term: Option<&'static GlossaryTerm>, contents: Html) -> Html {
        let Some(term) = term else { return contents };
        let is_underlined = self.underlines && !self.seen.contains(&term);
        self.seen.push(term);
        html! {
            <span
                class="term"
                tabindex={is_underlined.then_some("0")}
                data-term={term.spellings[0]}
                aria-description={is_underlined.then_some(term.meaning)}
            >
                { contents }
            </span>
        }
    }
}

/// Words whose terms explain themselves when they are pointed at or touched.
pub(crate) fn with_terms(text: &str) -> Html {
    TermMarker::default().mark(text)
}

#[derive(PartialEq, Properties)]
pub(crate) struct TipProps {
    /// The step in view. The tip closes when it changes, since the words under the tip do.
    pub step: usize,
}

/// The one tip of the page. It stands outside the text, so no sentence changes.
#[component]
pub(crate) fn GlossaryTip(TipProps { step }: &TipProps) -> Html {
    let shown = use_state_eq(|| None::<(&'static GlossaryTerm, String)>);
    let follow = |set: UseStateSetter<_>| {
        move |event: &Event| {
            let target = event.target_dyn_into::<Element>();
            let near = target.and_then(|target| target.closest(".term, .term-tip").ok()?);
            let is_on_tip = near.as_ref().is_some_and(|near| near.class_name() == "term-tip");
            if !is_on_tip || event.type_() == "click" {
                set.set(near.as_ref().and_then(tip_for));
            }
        }
    };
    // `pointerover` is not used, since it also fires when words move under a pointer at rest.
    use_listener(None, "pointermove", follow(shown.setter()));
    use_listener(None, "focusin", follow(shown.setter()));
    use_listener(None, "click", follow(shown.setter()));
    let close = |set: UseStateSetter<_>| move |_: &Event| set.set(None);
    use_listener(None, "keydown", close(shown.setter()));
    use_listener(None, "wheel", close(shown.setter()));
    use_listener(None, "pointercancel", close(shown.setter()));
    let set = shown.setter();
    use_effect_with(*step, move |_| set.set(None));
    // The content security policy forbids a `style` attribute.
    let node = use_node_ref();
    use_effect_with((node.clone(), (*shown).clone()), |(node, shown)| {
        if let Some((tip, (_, place))) = node.cast::<HtmlElement>().zip(shown.as_ref()) {
            tip.style().set_css_text(place);
        }
    });
    html! {
        if let Some((term, _)) = &*shown {
            <p class="term-tip" role="tooltip" ref={node}>
                <strong>{ term.spellings[0] }</strong>
                { " " }
                { term.meaning }
            </p>
        }
    }
}

/// The term that an element marks, and where its tip stands: above it if there is room, since
/// the buttons that answer a question are below.
fn tip_for(marked: &Element) -> Option<(&'static GlossaryTerm, String)> {
    let term = find_terms(&marked.get_attribute("data-term")?).first()?.1?;
    let area = marked.get_bounding_client_rect();
    let (width, height) =
        (window().inner_width().ok()?.as_f64()?, window().inner_height().ok()?.as_f64()?);
    let left = (area.left() - 2.0 * MARGIN).min(width - WIDTH - MARGIN).max(MARGIN);
    let (side, distance) = match area.top() < TALLEST {
        true => ("top", area.bottom()),
        false => ("bottom", height - area.top()),
    };
    Some((term, format!("left: {left}px; {side}: {}px; width: {WIDTH}px", distance + 2.0)))
}
