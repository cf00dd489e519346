//! What the slider of the game's discount, or of an edge's weight, shows.

use super::scale::SliderScale;
use super::state::{Editor, SlidNumber};
use crate::format::dpg::Source;
use crate::number::Fraction;
use crate::session::{Document, Shared};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Slider {
    pub stops: usize,
    /// The index of the stop that the slider is at.
    pub place: usize,
    /// The number at the slider's stop, as text.
    pub text: String,
}

impl Editor {
    /// The slider for a number, or `None` while the number cannot be read.
    pub fn slider(&self, number: SlidNumber, document: &Document) -> Option<Slider> {
        let (scale, place) = self.scale(number, document)?;
        Some(Slider { stops: scale.stops.len(), place, text: scale.stops[place].clone() })
    }

    /// Whether a number is being dragged, so that the game is about to change again.
    pub fn is_sliding(&self) -> bool {
        self.slide.as_ref().is_some_and(|slide| slide.is_held)
    }

    /// A number's scale and its place on it. The last slide's scale is kept for as long as the
    /// number is on it, so that the stops stay put.
    pub(super) fn scale(
        &self,
        number: SlidNumber,
        document: &Document,
    ) -> Option<(Shared<SliderScale>, usize)> {
        let typed = match number {
            SlidNumber::Discount => document.typed_discount.clone(),
            SlidNumber::Weight(edge) => {
                Source::new(document.source.as_ref()?).typed_numbers(edge)?.0
            }
        };
        let with_place =
            |scale: Shared<SliderScale>| scale.place_of(&typed).map(|place| (scale, place));
        let last = self.slide.as_ref().filter(|slide| slide.number == number);
        last.and_then(|slide| with_place(slide.scale.clone()))
            .or_else(|| with_place(Shared::new(fresh_scale(number, &typed, document)?)))
    }
}

fn fresh_scale(number: SlidNumber, typed: &str, document: &Document) -> Option<SliderScale> {
    let draft = &document.draft;
    let SlidNumber::Weight(edge) = number else {
        return Some(SliderScale::of_discount(typed, draft.discount.as_ref()?.number()?));
    };
    // One probability cannot change alone, since those of a vertex add up to 1.
    if draft.edges[edge].is_draw {
        return None;
    }
    let choices = draft.edges.iter().filter(|edge| !edge.is_draw);
    let weights = choices.filter_map(|edge| edge.weight.number());
    let mut sizes: Vec<_> = weights.filter(|weight| !weight.is_zero()).map(Fraction::abs).collect();
    sizes.sort();
    let usual = sizes.get(sizes.len() / 2).cloned().unwrap_or(Fraction::ZERO);
    Some(SliderScale::of_weight(typed, draft.edges[edge].weight.number()?, &usual))
}
