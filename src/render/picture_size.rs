//! How large a picture is on the screen, and how large its words must be.

use kurbo::{Rect, Size};

use super::figure::{Font, Ink, Text};

/// A picture's size and the size of its smallest text, in screen pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PictureSize {
    pub size: Size,
    pub smallest_text: f64,
}

impl PictureSize {
    pub(super) fn frame(self) -> Rect {
        self.size.to_rect()
    }

    /// How much wider than usual lines and dots are drawn, to keep up with the words.
    pub(super) fn pen(self) -> f64 {
        self.smallest_text / 12.5
    }

    /// Text at the smallest size. Serif fonts look smaller, and so get a little more.
    pub(super) fn text(self, text: impl Into<String>, font: Font, ink: Ink) -> Text {
        let is_sans = matches!(font, Font::Words | Font::BoldWords);
        Text::new(text, font, self.smallest_text * if is_sans { 1.0 } else { 1.15 }, ink)
    }
}
