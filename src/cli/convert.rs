//! `sharpedge convert`

use std::io::Write;
use std::path::PathBuf;

use clap::Args;
use resvg::{tiny_skia, usvg};

use super::args::{Input, Stepping};
use super::output::deliver;
use super::{Failure, tell};
use crate::export::png;
use crate::format::{dot, dpg};
use crate::studio::exporting::Export;
use crate::studio::{Action, Slot, Studio, Target};

#[derive(Debug, Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    input: Input,
    /// What to write; of a mean-payoff or parity game, that of its reduction
    #[arg(long, value_enum, ignore_case = true)]
    to: Target,
    /// The file to write, whole or not at all; with none, or with `-`, standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The step that a figure or a link shows, from 0, or `last` [default: 0, or a link's own]
    #[arg(long, value_parser = step_number)]
    step: Option<usize>,
    /// The address of the page that links open
    #[arg(long, value_name = "URL", default_value = "http://127.0.0.1:8080/")]
    page: String,
    #[command(flatten)]
    stepping: Stepping,
}

fn step_number(text: &str) -> Result<usize, &'static str> {
    if text == "last" {
        Ok(usize::MAX)
    } else {
        text.parse().map_err(|_| "write a number from 0, or `last`")
    }
}

pub(super) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<(), Failure> {
    let (bytes, warnings) = match arguments.to {
        // These take games of any size, which the studio does not.
        Target::Dpg | Target::Dot => {
            let (draft, note) = arguments.input.discounted_draft()?;
            if let Some(note) = note {
                tell(note);
            }
            match arguments.to {
                Target::Dpg => (dpg::write(&draft).into_bytes(), dpg::warnings(&draft)),
                _ => (dot::write(&draft).into_bytes(), dot::warnings(&draft)),
            }
        }
        Target::Png => {
            let Export { text, link, warnings, .. } = export(arguments)?;
            let image = rasterise(&text).ok_or_else(|| {
                arguments.input.refuse("Its picture cannot be drawn as a PNG. Try `--to svg`.")
            })?;
            (png::with_link(image, link.as_deref()), warnings)
        }
        _ => export(arguments).map(|export| (export.text.into_bytes(), export.warnings))?,
    };
    for warning in &warnings {
        tell(format!("warning: {warning}"));
    }
    deliver(arguments.output.as_deref(), &bytes, out)
}

/// What the page's Export menu would give.
fn export(arguments: &Arguments) -> Result<Export, Failure> {
    let mut work = arguments.input.work()?;
    if arguments.stepping.options() != Default::default() {
        work.options = arguments.stepping.options();
    }
    work.step = arguments.step.unwrap_or(work.step);
    let mut studio = Studio::default();
    studio.apply(Action::Open((work, Slot::default()).into()));
    studio.do_jobs();
    let last = studio.stage.last_step();
    if let Some(step) = arguments.step.filter(|&step| step > last && step != usize::MAX) {
        return Err(arguments
            .input
            .refuse(format!("There is no step {step}: the last is {last}.")));
    }
    studio.export(arguments.to, &arguments.page).map_err(|reason| arguments.input.refuse(reason))
}

fn rasterise(svg: &str) -> Option<Vec<u8>> {
    let mut options = usvg::Options::default();
    options.fontdb_mut().load_system_fonts();
    if options.fontdb.is_empty() {
        tell("warning: this system has no fonts, so the picture has no text.");
    }
    let tree = usvg::Tree::from_str(svg, &options).ok()?;
    let scale = png::scale(tree.size().width().into(), tree.size().height().into()) as f32;
    let size = tree.size().to_int_size().scale_by(scale)?;
    let mut image = tiny_skia::Pixmap::new(size.width(), size.height())?;
    resvg::render(&tree, tiny_skia::Transform::from_scale(scale, scale), &mut image.as_mut());
    image.encode_png().ok()
}
