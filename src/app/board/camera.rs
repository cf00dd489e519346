//! Which part of the board is in view, and who decides that.

use kurbo::{Point, Size, TranslateScale, Vec2};

use crate::render::{Framing, Viewport, ZOOMS};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum CameraMode {
    /// Shows the whole game, or the step if the whole game is too small to read.
    #[default]
    FollowsStep,
    /// Shows the whole game until the next step.
    ShowsWhole,
    /// The user has taken the camera, by panning, zooming or drawing.
    Held,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Camera {
    pub viewport: Viewport,
    pub(super) mode: CameraMode,
    /// Whether the camera's last move is animated, so that the eye can follow it.
    pub glides: bool,
}

impl Camera {
    pub fn to_screen(self) -> TranslateScale {
        self.viewport.to_screen()
    }

    pub fn to_board(self, screen: Point) -> Point {
        self.to_screen().inverse() * screen
    }

    pub fn shows(self, point: Point) -> bool {
        self.viewport.window().contains(point)
    }

    pub(super) fn resize(&mut self, size: Size) {
        (self.viewport.size, self.glides) = (size.max(Size::new(1.0, 1.0)), false);
    }

    pub(super) fn pan(&mut self, by: Vec2) {
        self.viewport.centre -= by / self.viewport.zoom;
        (self.mode, self.glides) = (CameraMode::Held, false);
    }

    pub(super) fn zoom_by(&mut self, factor: f64, around: Option<Point>) {
        let around = around.unwrap_or(self.viewport.size.to_rect().center());
        let fixed = self.to_board(around);
        self.viewport.zoom = (self.viewport.zoom * factor).clamp(ZOOMS[0], ZOOMS[1]);
        self.pan(around - self.to_screen() * fixed);
    }

    /// Moves the camera to the view that its mode asks for.
    pub(super) fn aim(&mut self, framing: Framing<'_>) {
        self.viewport = match self.mode {
            CameraMode::FollowsStep => framing.step(self.viewport),
            CameraMode::ShowsWhole => framing.whole(self.viewport),
            CameraMode::Held => self.viewport,
        };
    }
}
