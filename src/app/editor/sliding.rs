//! Sliding the game's discount or an edge's weight. Each move rewrites the text, so that all else
//! follows as it does for typing, and a whole drag is one entry to undo.

use super::handler::EditHandler;
use super::scale::SliderScale;
use super::slider::Slider;
use super::state::{NumberDrag, SlidNumber};
use crate::app::board::BoardAction;
use crate::app::{Effect, Field};
use crate::format::dpg::Edit;
use crate::session::Shared;

/// A step number past the end of every run, which therefore shows the last step.
const LAST_STEP: usize = usize::MAX;

impl EditHandler<'_> {
    /// Moves a number to the stop at this place, and begins a drag if none is going on.
    pub(super) fn slide(&mut self, number: SlidNumber, place: usize) {
        let Some((scale, now)) = self.editor.scale(number, &self.document) else { return };
        let place = place.min(scale.stops.len() - 1);
        if place == now || !self.context.is_drawing() {
            return;
        }
        let slide = match self.editor.slide.clone() {
            Some(slide) if slide.is_held && slide.number == number => slide,
            _ => self.begin_slide(number, scale.clone()),
        };
        let text = scale.stops[place].clone();
        let edit = match number {
            SlidNumber::Discount => Edit::SetGameDiscount(text),
            SlidNumber::Weight(edge) => Edit::SetWeight(edge, text),
        };
        self.edit(edit, Some(Field::Slider));
        self.effects.push(Effect::ShowStep(slide.step));
        self.editor.slide = Some(NumberDrag { scale, ..slide });
    }

    fn begin_slide(&mut self, number: SlidNumber, scale: Shared<SliderScale>) -> NumberDrag {
        self.effects.push(Effect::EndTyping);
        self.ask_board(BoardAction::HoldStill);
        let (now, last) = (self.context.session.step(), self.context.session.last_step());
        // Keys slide one stop at a time. The step in view is remembered across them, even if a stop
        // on the way has a shorter run.
        let earlier = self.editor.slide.as_ref().map(|slide| slide.step);
        let step = earlier.filter(|&step| step.min(last) == now);
        let step = step.unwrap_or(if now >= last { LAST_STEP } else { now });
        NumberDrag { number, scale, step, is_held: true }
    }

    pub(super) fn end_slide(&mut self) {
        let Some(NumberDrag { number, .. }) =
            self.editor.slide.clone().filter(|slide| slide.is_held)
        else {
            return;
        };
        self.effects.push(Effect::EndSlide);
        let slider = self.editor.slider(number, &self.document);
        let is_at_end =
            slider.is_some_and(|Slider { stops, place, .. }| place == 0 || place + 1 == stops);
        if let Some(slide) = &mut self.editor.slide {
            slide.is_held = false;
            // A weight has no limit, so it gets a new scale on which to go further.
            if is_at_end && number != SlidNumber::Discount {
                slide.scale = Shared::default();
            }
        }
    }
}
