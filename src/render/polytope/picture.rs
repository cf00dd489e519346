//! Draws the polytope at one step.

use super::callouts::CalloutPlacer;
use super::model::{Form, Polytope, Viewpoint};
use super::sheet::Sheet;
use super::space::Space;
use super::zoom::{close_up, slices, whole_path};
use super::{flat, solid};
use crate::explain::ProsePrinter;
use crate::game::VertexId;
use crate::number::Notation;
use crate::render::figure::Figure;
use crate::render::picture_size::PictureSize;
use crate::solve::{Trace, TraceStep};

impl Polytope {
    pub fn figure(
        &self,
        trace: &Trace,
        step: &TraceStep,
        view: Viewpoint,
        picture: PictureSize,
        notation: Notation,
    ) -> Figure {
        let mut sheet = Sheet {
            polytope: self,
            trace,
            step,
            printer: ProsePrinter { game: &trace.game, notation },
            picture,
            placer: CalloutPlacer::new(picture),
            below: Vec::new(),
            labels: Vec::new(),
            above: Vec::new(),
        };
        match self.form() {
            Form::Point => {}
            Form::Region => {
                let space = self.space(&mut sheet, view, self.all_axes());
                flat::region(&mut sheet, &space);
            }
            Form::Solid => {
                let space = self.space(&mut sheet, view, self.all_axes());
                solid::solid(&mut sheet, &space, view);
            }
            Form::Projection => {
                let space = self.space(&mut sheet, view, self.axes(view));
                flat::projection(&mut sheet, &space);
            }
        }
        sheet.finish()
    }

    /// Chooses the box that is in view, and notes on the sheet if that is less than the whole path.
    fn space<const D: usize>(
        &self,
        sheet: &mut Sheet<'_>,
        view: Viewpoint,
        axes: [usize; D],
    ) -> Space<D> {
        let (axes, corners) = (axes.map(VertexId::new), self.corner_values());
        if view.shows_all && !corners.is_empty() {
            return Space::around(&[corners, slices(&self.path)].concat(), &[], axes);
        }
        if !self.held.is_empty() {
            if self.form() == Form::Projection {
                sheet.note("projection");
            }
            return Space::around(&[slices(&self.held), slices(&self.path)].concat(), &[], axes);
        }
        let whole = whole_path(&self.path, &corners, axes);
        let close = close_up(&whole, &self.path, sheet.step.number, axes);
        match (self.form(), &close) {
            (Form::Projection, Some(_)) => sheet.note("projection, close-up"),
            (Form::Projection, None) => sheet.note("projection"),
            (_, Some(_)) => sheet.note("close-up"),
            (_, None) => {}
        }
        close.unwrap_or(whole)
    }
}
