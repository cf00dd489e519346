//! The chart of a sweep as a file. The page and the command both export it through this.

use super::export::{Export, ExportFormat};
use super::slides::link_to;
use super::state::Session;
use crate::explain::ProsePrinter;
use crate::explain::sweep::sweep_summary;
use crate::render::output::{Illustration, svg, tex, tikz};

const WIDTH: f64 = 560.0;

/// As TikZ if that is the format, and otherwise as SVG. There is none until the sweep is in view.
pub(crate) fn export_sweep(session: &Session, format: ExportFormat, page: &str) -> Option<Export> {
    let (game, swept) = (session.findings().game()?, session.findings().swept().ready()?);
    let choice = session.sweep_in_view()?;
    let chart = swept.chart(game, choice.scaled, choice.piece.map(|_| swept.piece(game, choice)));
    let link = link_to(session, page, None).ok();
    let summary = ProsePrinter::exact(game).typeset(&sweep_summary(game, &swept.sweep));
    let picture = Illustration {
        figure: chart.figure(WIDTH),
        frame: chart.size(WIDTH).to_rect(),
        zoom: 1.0,
        description: format!("Each vertex's value against the discount λ. {summary}"),
        link: link.clone(),
    };
    let (text, ending) = match format {
        ExportFormat::Tikz => (tikz::tikz(&picture), "tex"),
        _ => (svg::svg(&picture), "svg"),
    };
    let mut warnings = Vec::new();
    if format == ExportFormat::Tikz && !game.vertices().all(|v| tex::can_set(game.name(v))) {
        warnings.push("pdflatex lacks letters of some names, and prints their codes.".into());
    }
    Some(Export { file_name: format!("sharpedge-sweep.{ending}"), text, link, warnings })
}
