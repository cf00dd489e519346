//! Paints a figure as SVG elements. The style sheet gives each ink its colour.

use yew::prelude::*;
use yew::virtual_dom::VTag;

use crate::render::{Group, Ink, Shape, Stroke};

/// How much wider a halo is than the line that it surrounds, in pixels.
const HALO: f64 = 9.0;

/// The group's lines once more, and wider, to be painted behind it in a group of the class `halo`.
/// `zoom` is the pixels for each unit of the figure.
pub(crate) fn halo(group: &Group, zoom: f64) -> impl Iterator<Item = Shape> {
    group.shapes.iter().filter_map(move |shape| {
        let Shape::Drawn { outline, stroke, .. } = shape else { return None };
        let width = stroke.map_or(0.0, |stroke| stroke.width) + HALO / zoom.min(1.5);
        Some(outline.clone().stroked(Stroke::solid(Ink::Plain, width)))
    })
}

/// Paints a group. One with the extra class `lit` gets a halo.
pub(crate) fn group(group: &Group, extra: Classes) -> Html {
    html! {
        <>
            if extra.contains("lit") {
                <g class="halo">{ for halo(group, 1.0).map(|line| shape(&line)) }</g>
            }
            { bare_group(group, extra) }
        </>
    }
}

fn bare_group(group: &Group, extra: Classes) -> Html {
    let mut tag = VTag::new("g");
    tag.add_attribute("class", classes!(group.classes.clone(), extra).to_string());
    if let Some((name, value)) = group.aria() {
        tag.add_attribute(name, value);
    }
    for (name, value) in &group.data {
        tag.add_attribute(name, value.clone());
    }
    tag.add_children(group.title.iter().map(|title| {
        let mut tag = VTag::new("title");
        tag.add_child(title.into());
        tag.into()
    }));
    tag.add_children(group.shapes.iter().map(shape));
    tag.into()
}

pub(crate) fn keyed(groups: &[Group], paint: impl Fn((usize, &Group)) -> Html) -> Html {
    let keyed = |(group, key)| html! { <key={key}>{ paint(group) }</> };
    groups.iter().enumerate().zip(Group::keys(groups)).map(keyed).collect()
}

/// Paints a group, as a button if it has a `pick`.
pub(crate) fn pickable(one: &Group, extra: Classes, pick: &Callback<usize>) -> Html {
    let painted = group(one, extra);
    let Some(number) = one.pick else { return painted };
    let by_key = pick.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" {
            by_key.emit(number);
        }
    };
    html! {
        <g
            role="button"
            tabindex="0"
            aria-label={one.title.clone()}
            {onkeydown}
            onclick={pick.reform(move |_| number)}
        >
            { painted }
        </g>
    }
}

pub(crate) fn groups(groups: &[Group]) -> Html {
    groups.iter().map(|one| group(one, Classes::new())).collect()
}

pub(crate) fn shape(shape: &Shape) -> Html {
    let element = shape.element();
    let mut tag = VTag::new(element.name);
    for (name, value) in element.attributes {
        tag.add_attribute(name, value);
    }
    tag.add_children(element.text.map(Html::from));
    tag.into()
}
