//! Shorthand for the tests of the parts.

use kurbo::Point;

use crate::app::editor::{Gesture, Touch};
use crate::app::{App, Focus, KeyPress};
use crate::game::{EdgeId, Subject};

impl App {
    pub fn figure_1() -> Self {
        Self::new(crate::testing::FIGURE_1)
    }

    pub fn text(&self) -> &str {
        &self.session.document().text
    }

    /// A mouse at this point of the board.
    pub fn mouse(&self, point: (f64, f64)) -> Touch {
        let at = self.board.camera().to_screen() * Point::from(point);
        Touch { id: 1, at, ..Touch::default() }
    }

    pub fn drag(&mut self, path: &[(f64, f64)]) {
        self.drag_with(path, false);
    }

    pub fn shift_drag(&mut self, path: &[(f64, f64)]) {
        self.drag_with(path, true);
    }

    /// Presses keys while the board has the focus, and keeps it.
    pub fn press(&mut self, keys: &[&str]) {
        for key in keys {
            let (name, shift) =
                key.strip_prefix("Shift+").map_or((*key, false), |name| (name, true));
            let focus = self.focus_for_keys(Focus::Board, false);
            self.apply(self.action_of(KeyPress { name, command: false, shift, focus }).unwrap());
        }
    }

    fn drag_with(&mut self, path: &[(f64, f64)], shift: bool) {
        let touches: Vec<_> =
            path.iter().map(|&point| Touch { shift, ..self.mouse(point) }).collect();
        self.apply(Gesture::Down(touches[0]));
        for &touch in &touches {
            self.apply(Gesture::Move(touch));
        }
        self.apply(Gesture::Up(touches[touches.len() - 1]));
    }

    pub fn values(&self) -> String {
        format!("{:?}", self.session.shown().unwrap().step.after.values)
    }

    pub fn pick_edge(&mut self, number: usize) {
        let label = self.board.scene().area(Subject::Edge(EdgeId::new(number))).unwrap();
        self.drag(&[label.center().into()]);
    }
}
