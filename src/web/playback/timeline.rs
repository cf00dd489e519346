//! The timeline of a run, the curves of Compare, or the curve of a game that is solved whole.

use kurbo::Size;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::app::playback::PlaybackAction;
use crate::app::view::Layout;
use crate::render::chart::curve;
use crate::render::distances::Distances;
use crate::render::{PictureSize, timeline};
use crate::session::{Awaited, Session};
use crate::web::Sender;
use crate::web::browser::use_measured;
use crate::web::widgets::{figure, typed};

#[derive(PartialEq, Properties)]
pub(crate) struct TimelineProps {
    pub session: Session,
    pub layout: Layout,
    pub sender: Sender,
}

/// The chart, under an invisible slider that takes the pointer and the keyboard.
#[component]
pub(crate) fn Timeline(TimelineProps { session, layout, sender }: &TimelineProps) -> Html {
    let (node, size) = use_measured(Size::new(600.0, 80.0));
    let smallest_text = match layout {
        Layout::Presenting => (size.height / 6.0).min(size.width / 56.0).round().max(16.0),
        _ => 12.5,
    };
    let picture = PictureSize { size, smallest_text };
    let runs =
        session.runs().filter_map(|run| Some((run.title, run.shown.as_ref()?.trace.clone())));
    let distances = use_memo(runs.collect::<Vec<_>>(), |runs| {
        let runs: Vec<_> = runs.iter().map(|(title, trace)| (*title, &**trace)).collect();
        (runs.len() > 1).then(|| Distances::new(&runs))
    });
    // The slider ends where the key begins. The content security policy forbids a `style` attribute.
    let key_width = distances.as_ref().as_ref().map_or(0.0, |all| all.key_width(picture));
    use_effect_with((node.clone(), key_width), |(node, width)| {
        if let Some(timeline) = node.cast::<HtmlElement>() {
            timeline.style().set_css_text(&format!("--key-width: {width}px"));
        }
    });
    let oninput = sender.with(|event| PlaybackAction::To(typed(event).parse().unwrap_or(0)));
    let chart = session.longest().map(|shown| {
        let (step, notation) = (shown.step.number, session.notation());
        let chart = match &*distances {
            Some(distances) => distances.figure(step, picture, notation),
            None => timeline::figure(&shown.trace, step, picture, notation),
        };
        html! {
            <>
                <svg aria-hidden="true">{ figure::groups(&chart) }</svg>
                // A slider clamps its value to the old maximum, so each maximum gets a new slider.
                <span>
                    <input
                        key={shown.trace.last()}
                        type="range"
                        aria-label="Timeline"
                        min="0"
                        max={shown.trace.last().to_string()}
                        value={step.to_string()}
                        {oninput}
                    />
                </span>
            </>
        }
    });
    let chart = chart.unwrap_or_else(|| match session.findings().solved() {
        Awaited::Ready(solved) if session.shown().is_none() => html! {
            <svg>{ figure::groups(&curve(solved.curve_title(), &solved.curve, picture)) }</svg>
        },
        _ => html! {},
    });
    html! { <div class="timeline" ref={node}>{ chart }</div> }
}
