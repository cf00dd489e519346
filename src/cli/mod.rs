//! The `sharpedge` command.

mod answer;
mod args;
mod choices;
mod convert;
mod experiment;
mod facts;
mod generate;
mod input;
mod meter;
mod output;
mod raster;
mod solve;
mod table;
mod trace;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::Parser;

use crate::solve::Uncertified;
use args::{Arguments, Command};

/// Why the command ends with status 1.
#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error("{0}")]
    Input(String),
    #[error(transparent)]
    Uncertified(#[from] Uncertified),
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
}

/// Runs the command on the process's arguments.
pub fn main() -> ExitCode {
    let arguments = match Arguments::try_parse() {
        Ok(arguments) => arguments,
        Err(message) => {
            let printed = message.print().is_ok();
            return ExitCode::from(u8::from(message.use_stderr() || !printed));
        }
    };
    hush_the_black_box();
    match run(&arguments.command) {
        Ok(()) => ExitCode::SUCCESS,
        // The reader has all that it wants, as with `| head`.
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            ExitCode::SUCCESS
        }
        Err(failure) => {
            tell(failure);
            ExitCode::FAILURE
        }
    }
}

/// A panic in minilp is caught and reported in our own words, so it need not be printed too.
fn hush_the_black_box() {
    let usual = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if !panic.location().is_some_and(|place| place.file().contains("minilp-")) {
            usual(panic);
        }
    }));
}

fn run(command: &Command) -> Result<(), Failure> {
    let mut out = BufWriter::new(io::stdout().lock());
    match command {
        Command::Solve(arguments) => solve::run(arguments, &mut out)?,
        Command::Trace(arguments) => trace::run(arguments, &mut out)?,
        Command::Facts(arguments) => facts::run(arguments, &mut out)?,
        Command::Convert(arguments) => convert::run(arguments, &mut out)?,
        Command::Generate(arguments) => generate::run(arguments, &mut out)?,
        Command::Experiment(arguments) => experiment::run(arguments, &mut out)?,
    }
    Ok(out.flush()?)
}

/// Writes to standard error. If that is closed, the status is all that can be said.
fn tell(message: impl std::fmt::Display) {
    let _ = writeln!(io::stderr(), "sharpedge: {message}");
}

fn warn(message: impl std::fmt::Display) {
    tell(format_args!("warning: {message}"));
}

/// The system's words for an error, without its number.
fn reason(error: &io::Error) -> String {
    let text = error.to_string();
    text.split(" (os error").next().unwrap_or_default().to_lowercase()
}

fn write_json(out: &mut impl Write, value: &impl serde::Serialize) -> io::Result<()> {
    serde_json::to_writer_pretty(&mut *out, value)?;
    writeln!(out)
}
