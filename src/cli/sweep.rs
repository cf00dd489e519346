//! `sharpedge sweep`

use std::io::Write;
use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::answer::write_sweep;
use super::convert::{HOME, address};
use super::failure::{Failure, warn};
use super::input::Input;
use super::meter::Bar;
use super::output::deliver;
use crate::analysis::sweep::{Piecewise, sweep};
use crate::format::work::{Mode, SavedWork, SweepChoice};
use crate::game::Game;
use crate::render::WhichPicture;
use crate::session::{Annotations, Awaited, ExportFormat, ExportRequest, Session};

#[derive(Debug, Args)]
pub(super) struct SweepArgs {
    #[command(flatten)]
    input: Input,
    /// Print JSON, with each function of λ as its coefficients
    #[arg(long, conflicts_with_all = ["to", "scaled"])]
    json: bool,
    /// Write the chart of every vertex's value against λ [default: what the output's name ends in]
    #[arg(long, value_enum, ignore_case = true)]
    to: Option<ChartFormat>,
    /// In the chart, multiply the values by 1 − λ, so that they end at the mean payoffs
    #[arg(long)]
    scaled: bool,
    /// The file to write, whole or not at all; with none, or with `-`, standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The address of the page that the chart's link opens
    #[arg(long, value_name = "URL", default_value = HOME, value_parser = address)]
    page: String,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum ChartFormat {
    Svg,
    #[value(alias = "tex")]
    Tikz,
}

pub(super) fn run(arguments: &SweepArgs, out: &mut impl Write) -> Result<(), Failure> {
    let (SweepArgs { json, output, .. }, input) =
        (arguments, &arguments.input.for_every_discount());
    let real =
        |path: Option<&std::path::Path>| path?.canonicalize().ok().filter(|path| path.is_file());
    if real(output.as_deref()).is_some_and(|file| Some(file) == real(input.path())) {
        return Err(Failure::Input(
            "the output would replace the input. Give it another name.".into(),
        ));
    }
    let ending = output.as_deref().and_then(|path| path.extension()?.to_str());
    let by_name =
        ending.filter(|_| !json).and_then(|ending| ChartFormat::from_str(ending, true).ok());
    let mut bytes = Vec::new();
    match arguments.to.or(by_name) {
        Some(format) => bytes = chart(arguments, input, format)?.into_bytes(),
        None => {
            if arguments.scaled {
                warn("`--scaled` has no effect here. It needs a chart, as with `--to svg`.");
            }
            let game = input.open_game_of(input.draft()?)?;
            write_sweep(
                &mut bytes,
                &game,
                &sweep_watched(input, &game)?,
                *json || ending == Some("json"),
            )?;
        }
    }
    deliver(output.as_deref(), &bytes, out)
}

fn sweep_watched(input: &Input, game: &Game) -> Result<Piecewise, Failure> {
    let mut bar = Bar::new();
    sweep(game, &mut |now| bar.report(now)).map_err(|why| input.unsolved(why))
}

/// The chart, as the page would export it.
fn chart(arguments: &SweepArgs, input: &Input, format: ChartFormat) -> Result<String, Failure> {
    let mut work = SavedWork { lesson: None, mode: Mode::Watch, ..input.work()? };
    let linked = work.lambda.sweep.unwrap_or_default();
    work.lambda.sweep = Some(SweepChoice { scaled: arguments.scaled || linked.scaled, ..linked });
    let session = Session::finished(work);
    let format = match format {
        ChartFormat::Svg => ExportFormat::Svg,
        ChartFormat::Tikz => ExportFormat::Tikz,
    };
    let (page, annotations) = (&arguments.page, Annotations::default());
    let request = ExportRequest { format, page, lesson: None, annotations };
    let export = session.export_picture(WhichPicture::Sweep, request).map_err(|_| {
        input.refuse(match session.findings().swept() {
            Awaited::Failed(reason) => reason,
            _ => {
                "This game is too large for a chart. Leave `--to` out, or solve it at one discount."
                    .into()
            }
        })
    })?;
    for warning in export.warnings {
        warn(warning);
    }
    Ok(export.text)
}
