//! `sharpedge convert`

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use clap::builder::PossibleValue;
use clap::{Args, ValueEnum};

use super::choices::Stepping;
use super::failure::{Failure, warn};
use super::input::Input;
use super::output::deliver;
use super::raster::rasterise;
use super::values;
use crate::format::{dot, dpg, table};
use crate::number::Notation;
use crate::render::WhichPicture;
use crate::render::output::png;
use crate::session::{self, Annotations, Export, ExportFormat, ExportRequest, RunStatus, Session};

/// Where `scripts/serve` shows the page.
pub(super) const HOME: &str = "http://127.0.0.1:8080/";

#[derive(Debug, Args)]
pub(super) struct ConvertArgs {
    #[command(flatten)]
    input: Input,
    /// What to write; of a mean-payoff or parity game, that of its reduction
    /// [default: what the output's name ends in]
    #[arg(long, value_enum, ignore_case = true, required_unless_present = "output")]
    to: Option<ExportFormat>,
    /// The file to write, whole or not at all; with none, or with `-`, standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The step that a figure or a link shows, from 0, or `last` [default: 0]
    #[arg(long, value_parser = step_number)]
    step: Option<usize>,
    /// Which picture an SVG, a PNG or TikZ shows [default: board]
    #[arg(long, value_enum, ignore_case = true)]
    picture: Option<PictureName>,
    /// How numbers are written; whatever is rounded starts with ≈ [default: as typed]
    #[arg(long, value_parser = values::notation())]
    numbers: Option<Notation>,
    /// The address of the page that links open
    #[arg(long, value_name = "URL", default_value = HOME, value_parser = address)]
    page: String,
    #[command(flatten)]
    stepping: Stepping,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum PictureName {
    /// The game with one step on it; from a link to Compare, every run's board
    Board,
    /// The game as it was given, with no step on it
    Game,
    /// A parity or mean-payoff game with its winning regions
    Regions,
    /// The solutions of the inequations, with the path up to the step
    Polytope,
    /// The run's progress at each step; from a link to Compare, each run's error
    Timeline,
    /// Each vertex's value against the discount
    Sweep,
}

impl From<PictureName> for WhichPicture {
    fn from(name: PictureName) -> Self {
        match name {
            PictureName::Board | PictureName::Regions => Self::Board,
            PictureName::Game => Self::Game,
            PictureName::Polytope => Self::Polytope(Default::default()),
            PictureName::Timeline => Self::Timeline,
            PictureName::Sweep => Self::Sweep,
        }
    }
}

impl ValueEnum for ExportFormat {
    fn value_variants<'a>() -> &'a [Self] {
        use ExportFormat::*;
        &[Dpg, Dot, Csv, Svg, Png, Tikz, Beamer, Html, Json, Link, Embed]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        let (name, help) = match self {
            Self::Dpg => ("dpg", "The game, in sharpedge's own format"),
            Self::Dot => ("dot", "The game, for Graphviz and Game Graph Gym"),
            Self::Csv => ("csv", "The game, as a table for a spreadsheet"),
            Self::Svg => ("svg", "One step, as SVG"),
            Self::Png => ("png", "One step, as PNG"),
            Self::Tikz => ("tikz", "One step, as TikZ"),
            Self::Beamer => ("beamer", "Every step, as Beamer frames"),
            Self::Html => ("html", "Every step, as a worked solution to print"),
            Self::Json => ("json", "Every step, as `trace --json` has them"),
            Self::Link => ("link", "A link that opens one step on the page"),
            Self::Embed => {
                ("embed", "HTML that shows the board and the step controls in a course page")
            }
        };
        Some(PossibleValue::new(name).help(help))
    }
}

fn step_number(text: &str) -> Result<usize, &'static str> {
    if text == "last" {
        Ok(usize::MAX)
    } else {
        text.parse().map_err(|_| "write a number from 0, or `last`")
    }
}

pub(super) fn address(text: &str) -> Result<String, &'static str> {
    let is_whole = ["http://", "https://", "file://"].iter().any(|scheme| text.starts_with(scheme));
    is_whole.then(|| text.into()).ok_or("begin it with https://, http:// or file://")
}

impl ConvertArgs {
    fn file(&self) -> Option<&Path> {
        self.output.as_deref().filter(|path| *path != Path::new("-"))
    }

    /// The format to write, or why the output cannot go where it is asked to.
    fn target(&self) -> Result<ExportFormat, Failure> {
        let by_name = || ExportFormat::from_str(self.file()?.extension()?.to_str()?, true).ok();
        let refuse = |why: &str| Failure::Input(why.into());
        let target = self.to.or_else(by_name).ok_or_else(|| {
            refuse("the output's name does not tell what to write. Add `--to`, as in `--to tikz`.")
        })?;
        let real = |path: Option<&Path>| path?.canonicalize().ok().filter(|path| path.is_file());
        let in_place = real(self.file()).is_some_and(|file| Some(file) == real(self.input.path()));
        if in_place && !matches!(target, ExportFormat::Dpg | ExportFormat::Dot | ExportFormat::Csv)
        {
            return Err(refuse("the output would replace the input. Give it another name."));
        }
        if self.picture.is_some()
            && !matches!(target, ExportFormat::Svg | ExportFormat::Png | ExportFormat::Tikz)
        {
            return Err(refuse(
                "`--picture` chooses what an image shows. Use it with `--to svg`, `png` or `tikz`.",
            ));
        }
        if matches!(self.picture, Some(PictureName::Game | PictureName::Regions))
            && self.step.is_some()
        {
            return Err(refuse("this picture shows no step. Leave out `--step`, or `--picture`."));
        }
        if target == ExportFormat::Png && self.file().is_none() && io::stdout().is_terminal() {
            return Err(refuse("a PNG is not for a terminal. Name a file, as in `-o game.png`."));
        }
        Ok(target)
    }
}

pub(super) fn run(arguments: &ConvertArgs, out: &mut impl Write) -> Result<(), Failure> {
    let (input, target) = (&arguments.input, arguments.target()?);
    let (bytes, warnings) = match target {
        // The game formats take games of any size, which a session does not.
        ExportFormat::Dpg | ExportFormat::Dot | ExportFormat::Csv => {
            let ConvertArgs { step, numbers, stepping, .. } = *arguments;
            if step.is_some() || numbers.is_some() || stepping != Stepping::default() {
                warn("a game file holds no run, so the flags that choose one have no effect.");
            }
            let draft = input.draft()?;
            match target {
                ExportFormat::Dpg => (dpg::write(&draft).into_bytes(), dpg::warnings(&draft)),
                ExportFormat::Csv => {
                    let warnings = table::warnings(&draft);
                    let table = table::write(&input.open_game_of(draft)?, false);
                    (table.map_err(|reason| input.refuse(reason))?.into_bytes(), warnings)
                }
                ExportFormat::Dot => (dot::write(&draft).into_bytes(), dot::warnings(&draft)),
                _ => unreachable!("each format of game files has its arm"),
            }
        }
        ExportFormat::Png => {
            let Export { text, link, warnings, .. } = export(arguments, target)?;
            let failed = || input.refuse("Its picture cannot be drawn as a PNG. Try `--to svg`.");
            (png::with_link(rasterise(&text).ok_or_else(failed)?, link.as_deref()), warnings)
        }
        _ => export(arguments, target).map(|export| (export.text.into_bytes(), export.warnings))?,
    };
    for warning in warnings {
        warn(warning);
    }
    deliver(arguments.file(), &bytes, out)
}

/// The export that the page's Share menu would give.
fn export(arguments: &ConvertArgs, target: ExportFormat) -> Result<Export, Failure> {
    let input = &arguments.input;
    let mut work = input.work()?;
    work.options = arguments.stepping.over(work.options);
    work.step = arguments.step.unwrap_or(work.step);
    work.notation = arguments.numbers.or(work.notation);
    work.as_given = arguments.picture == Some(PictureName::Regions);
    if work.as_given {
        (work.mode, work.step, work.lambda.sweep) = Default::default();
    }
    if arguments.picture == Some(PictureName::Sweep) {
        work.mode = Default::default();
        work.lambda.sweep.get_or_insert_default();
    }
    let lesson = work.lesson.take().filter(|_| target == ExportFormat::Link);
    let mut session = Session::finished(work);
    let lesson = lesson.and_then(|place| session::open_lesson_page(&mut session, place));
    if arguments.picture == Some(PictureName::Regions) && session.document().game.is_some() {
        return Err(input
            .refuse("A discounted game has values, and no winning regions. Try `--step last`."));
    }
    let needs_steps = arguments.step.is_some()
        || matches!(target, ExportFormat::Beamer | ExportFormat::Html | ExportFormat::Json);
    if let RunStatus::TooLarge(reason) = &session.run().status {
        if needs_steps {
            return Err(input.refuse(format!(
                "{reason}\n  `sharpedge trace` steps larger ones, also as JSON."
            )));
        }
    }
    let last = session.last_step();
    if let Some(step) = arguments.step.filter(|&step| step > last && step != usize::MAX) {
        return Err(input.refuse(format!("There is no step {step}: the last is {last}.")));
    }
    let (page, annotations) = (&arguments.page, Annotations::default());
    let request = ExportRequest { format: target, page, lesson, annotations };
    let export = match arguments.picture {
        Some(name) => session.export_picture(name.into(), request),
        None => session::export(&session, request),
    };
    export.map_err(|reason| input.refuse(reason))
}
