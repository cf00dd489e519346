//! The chart of a sweep as a file. The page and the command both export it through this.

use super::export::{Export, ExportFormat, ExportRequest};
use super::picture::Annotations;
use super::state::Session;
use crate::render::WhichPicture;

/// The sweep's chart in a format for pictures. There is none until the sweep is in view.
pub(crate) fn export_sweep(session: &Session, format: ExportFormat, page: &str) -> Option<Export> {
    let request = ExportRequest { format, page, lesson: None, annotations: Annotations::default() };
    session.export_picture(WhichPicture::Sweep, request).ok()
}
