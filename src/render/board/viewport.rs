//! The part of the board that is seen, and how large things must be drawn to be read there.

use kurbo::{Point, Rect, Size, TranslateScale};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Viewport {
    /// The point of the board in the middle of the view.
    pub centre: Point,
    /// The pixels for each unit of the board.
    pub zoom: f64,
    /// The size of the view, in pixels.
    pub size: Size,
    pub distance: ReadingDistance,
}

/// From how far away a picture is read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum ReadingDistance {
    /// A screen or a sheet of paper at arm's length.
    #[default]
    Near,
    /// A projector, from the back of the room.
    Far,
}

impl ReadingDistance {
    /// The pixels of the smallest words.
    pub fn smallest_text(self) -> f64 {
        match self {
            Self::Near => 12.0,
            Self::Far => 16.0,
        }
    }
}

impl Default for Viewport {
    fn default() -> Self {
        let size = Size::new(900.0, 600.0);
        Self { centre: Point::ORIGIN, zoom: 1.0, size, distance: ReadingDistance::Near }
    }
}

impl Viewport {
    pub fn to_screen(self) -> TranslateScale {
        let shift = self.size.to_vec2() / 2.0 - self.centre.to_vec2() * self.zoom;
        TranslateScale::new(shift, self.zoom)
    }

    /// What is in view, in the board's units.
    pub fn window(self) -> Rect {
        Rect::from_center_size(self.centre, self.size / self.zoom)
    }

    /// A number of pixels, in the board's units.
    pub(super) fn pixels(self, count: f64) -> f64 {
        count / self.zoom
    }

    /// The size of the smallest words, in the board's units.
    pub(super) fn em(self) -> f64 {
        self.pixels(self.distance.smallest_text())
    }

    /// The size of words that are `usual` at zoom 1. They shrink with the board only to `least`
    /// times the smallest words, and stop growing with it, so that zooming in makes room.
    pub(super) fn text_size(self, usual: f64, least: f64) -> f64 {
        let size = (usual * (self.em() / 8.0).min(1.0)).max(least * self.em());
        // Sizes are written with one decimal, which must not round them down.
        (size * 10.0).ceil() / 10.0
    }

    /// How much wider than usual lines are drawn, so that they do not vanish from afar.
    pub(super) fn pen(self) -> f64 {
        (self.em() / 21.0).max(1.0)
    }
}
