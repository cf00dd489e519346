//! What the menu Share exports.

use super::state::App;
use crate::app::view::Tab;
use crate::render::WhichPicture;
use crate::session::{Export, ExportFormat, ExportRequest, export};

impl App {
    /// The pictures that can be exported, each with its name. The first is the one that the user
    /// has turned to: the sweep or the polytope if it has been opened, and else the board.
    pub fn pictures(&self) -> Vec<(WhichPicture, &'static str)> {
        let sweep = self.session.sweep_in_view().map(|_| (WhichPicture::Sweep, "Chart"));
        let polytope = self.view.polytope().filter(|_| sweep.is_none());
        let polytope =
            polytope.map(|_| (WhichPicture::Polytope(self.view.viewpoint()), "Polytope"));
        let board = Some((WhichPicture::Board, "Board"));
        let [first, second] =
            if self.view.tab() == Tab::Polytope { [polytope, board] } else { [board, polytope] };
        let has_timeline = self.shows_steps() && self.session.shown().is_some();
        let timeline = has_timeline.then_some((WhichPicture::Timeline, "Timeline"));
        let bare = Some((WhichPicture::Game, "Bare game"));
        [sweep, first, second, timeline, bare].into_iter().flatten().collect()
    }

    /// The file or the link. `picture` counts only for the formats of a single picture.
    pub fn export(
        &self,
        format: ExportFormat,
        picture: WhichPicture,
        page: &str,
    ) -> Result<Export, String> {
        let (lesson, annotations) = (self.lessons.place(), self.user_annotations());
        let request = ExportRequest { format, page, lesson, annotations };
        match format {
            ExportFormat::Svg | ExportFormat::Png | ExportFormat::Tikz => {
                self.session.export_picture(picture, request)
            }
            _ => export(&self.session, request),
        }
    }
}
