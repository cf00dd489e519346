//! A session as a link or a file. The page and the command both export through this.

mod figures;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

use super::document::Document;
use super::picture::{Annotations, Picture};
use super::slides::{all_steps, link_to, stand_in, step_to_export};
use super::state::Session;
use crate::explain::symbolic::left_open;
use crate::format::link::LinkError;
use crate::format::work::LessonPage;
use crate::format::{dot, dpg, json, table};
use crate::render::output::{beamer, svg, tex, tikz, worksheet};
use crate::render::{Medium, WhichPicture};

/// The query that asks the page for the board, the step's sentence and the step controls alone.
pub(crate) const EMBED: &str = "?embed";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ExportFormat {
    // These formats hold the game.
    Dpg,
    Dot,
    Csv,
    // These formats hold the step in view.
    Svg,
    Png,
    Tikz,
    Link,
    Embed,
    // These formats hold every step.
    Beamer,
    Html,
    Json,
}

/// What to export.
#[derive(Clone, Debug)]
pub(crate) struct ExportRequest<'a> {
    pub format: ExportFormat,
    /// The address of the page that links open.
    pub page: &'a str,
    /// The lesson's page, which only [`ExportFormat::Link`] holds. All else shows the step in full.
    pub lesson: Option<LessonPage>,
    /// What is added to the board, in the picture of one step.
    pub annotations: Annotations,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Export {
    pub file_name: String,
    /// The file's text or, for a PNG, the SVG that it is to be made from.
    pub text: String,
    pub link: Option<String>,
    pub warnings: Vec<String>,
}

/// The export, or else why there is none.
pub(crate) fn export(session: &Session, request: ExportRequest<'_>) -> Result<Export, String> {
    use ExportFormat::*;
    if matches!(request.format, Svg | Png | Tikz) {
        return session.export_picture(WhichPicture::Board, request);
    }
    let ExportRequest { format, page, lesson, .. } = request;
    let link = link_to(session, page, lesson.filter(|_| format == Link));
    let slides = |medium| all_steps(session, page, medium);
    let printer = || step_to_export(session).map(|shown| shown.printer(session.notation()));
    let (text, stem, ending) = match format {
        Dpg | Dot | Csv => return game_file(session, format, link.ok()),
        Link => (link.clone().map_err(|error| error.to_string())? + "\n", "link", "txt"),
        Embed => (iframe(session, page).map_err(|error| error.to_string())?, "embed", "html"),
        Svg | Png | Tikz => unreachable!("pictures are exported above"),
        Beamer => (beamer::beamer(&slides(Medium::Slide)?, printer()?), "slides", "tex"),
        Html => (worksheet::worksheet(&slides(Medium::Worksheet)?, printer()?), "solution", "html"),
        Json => {
            let trace = &step_to_export(session)?.trace;
            let trace = json::trace(trace, link.as_deref().ok(), session.is_symbolic());
            let text = serde_json::to_string_pretty(&trace).map_err(|error| error.to_string())?;
            (text + "\n", "trace", "json")
        }
    };
    let warnings = surprises(session, format, WhichPicture::Board);
    Ok(Export::new(stem, ending, text, link.ok(), warnings))
}

impl Session {
    /// One of the session's pictures as SVG, PNG or TikZ, or else why there is none.
    pub fn export_picture(
        &self,
        which: WhichPicture,
        request: ExportRequest<'_>,
    ) -> Result<Export, String> {
        let ExportRequest { format, page, annotations, .. } = request;
        let (write, medium, ending): (fn(&_) -> _, _, _) = match format {
            ExportFormat::Svg => (svg::svg, Medium::Screen, "svg"),
            ExportFormat::Png => (svg::svg, Medium::Screen, "png"),
            ExportFormat::Tikz => (tikz::tikz, Medium::Paper, "tex"),
            _ => return Err("A picture is written as SVG, PNG or TikZ.".into()),
        };
        let (picture, stem) = figures::draw(self, which, page, annotations, medium)?;
        Ok(Export::new(
            &stem,
            ending,
            write(&picture),
            picture.link,
            surprises(self, format, which),
        ))
    }
}

impl Export {
    fn new(
        stem: &str,
        ending: &str,
        text: String,
        link: Option<String>,
        mut warnings: Vec<String>,
    ) -> Self {
        if link.is_none() {
            warnings.push("The game is too large for a link, so this file carries none.".into());
        }
        Self { file_name: format!("sharpedge-{stem}.{ending}"), text, link, warnings }
    }
}

fn iframe(session: &Session, page: &str) -> Result<String, LinkError> {
    let page = page.split(['?', '#']).next().unwrap_or_default();
    let url = link_to(session, &format!("{page}{EMBED}"), None)?.replace('&', "&amp;");
    let frame = r#"title="A discounted payoff game, step by step" width="100%" height="560" frameborder="0""#;
    Ok(format!("<iframe {frame} src=\"{url}\"></iframe>\n"))
}

/// Exports the game as a file. A `.dpg` that the user has written goes out as it is, comments and
/// all.
fn game_file(
    session: &Session,
    format: ExportFormat,
    link: Option<String>,
) -> Result<Export, String> {
    let Document { source, game, draft, .. } =
        &**session.findings().reduced().unwrap_or(session.document());
    let (text, mut warnings) = match (format, source) {
        (ExportFormat::Dpg, Some(source)) => (source.to_string(), dpg::warnings(draft)),
        (ExportFormat::Csv, _) if game.is_some() => {
            let table = game.as_deref().map(|game| table::write(game, false));
            (table.transpose()?.unwrap_or_default(), table::warnings(draft))
        }
        (ExportFormat::Dot, _) if game.is_some() => (dot::write(draft), dot::warnings(draft)),
        _ if draft.problems.is_empty() => {
            let advice = "The command `sharpedge convert` takes it.";
            return Err(format!("This game is too large to convert here. {advice}"));
        }
        _ => return Err("The game is unfinished. Mend its problems first.".into()),
    };
    if session.findings().reduced().is_some() {
        let warning = "This file holds the reduced game, which is a discounted one. The Text tab \
                       has the game as you gave it.";
        warnings.push(warning.into());
    }
    let ending = match format {
        ExportFormat::Dpg => "dpg",
        ExportFormat::Csv => "csv",
        _ => "dot",
    };
    Ok(Export { file_name: format!("sharpedge-game.{ending}"), text, link, warnings })
}

/// What would surprise someone who gets this export.
fn surprises(session: &Session, format: ExportFormat, which: WhichPicture) -> Vec<String> {
    use ExportFormat::*;
    let is_picture = matches!(format, Tikz | Beamer | Svg | Png | Html);
    let mut names = session.document().draft.vertices.iter().map(|vertex| &vertex.name);
    let mut found = Vec::new();
    if matches!(format, Tikz | Beamer) && !names.all(|name| tex::can_set(name)) {
        let warning = "pdflatex lacks letters of some names, and prints their codes. LuaLaTeX \
                       sets them, given a font that has them.";
        found.push(warning.into());
    }
    let is_as_given = matches!(format, Svg | Png | Tikz)
        && which == WhichPicture::Board
        && session.shows_game_as_given();
    if is_as_given || matches!(which, WhichPicture::Game | WhichPicture::Sweep) {
        return found;
    }
    // A picture of functions of λ holds for every discount, but sentences and tables have numbers.
    if matches!(format, Beamer | Html | Json)
        || is_picture && (which != WhichPicture::Board || session.board_formulas().is_none())
    {
        found.extend(session.document().draft.sample().map(left_open));
    }
    if let Some(which) = stand_in(session).filter(|_| matches!(format, Svg | Png | Tikz | Json)) {
        found.push(format!("This file shows the {which} game, and its values are that game's."));
    }
    if is_picture
        && which == WhichPicture::Board
        && Picture::new(session, session.run(), Annotations::default()).geometry().has_heap
    {
        let warning = "Some vertices cover each other. A vertex is 60 units wide: move them \
                       further apart, or leave all positions out.";
        found.push(warning.into());
    }
    if let Some(shown) = session.shown() {
        found
            .extend(shown.ignored_marks().map(|why| shown.printer(session.notation()).plain(&why)));
    } else if is_picture {
        found.push(format!("The picture shows no step. {}", session.run().status.why_no_steps()));
    }
    found
}
