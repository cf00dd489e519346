//! Parses the arguments, runs the subcommand, and sets the exit status.

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::Parser;

use super::args::{Arguments, Command};
use super::failure::{Failure, tell};
use super::{convert, exercise, experiment, facts, generate, solve, sweep, trace};

/// Runs the command on the process's arguments.
pub fn main() -> ExitCode {
    let arguments = match Arguments::try_parse() {
        Ok(arguments) => arguments,
        Err(message) => {
            let printed = message.print().is_ok();
            return ExitCode::from(u8::from(message.use_stderr() || !printed));
        }
    };
    silence_minilp_panics();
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

/// Keeps minilp's panics from being printed, since they are caught and reported in our own words.
fn silence_minilp_panics() {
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
        Command::Sweep(arguments) => sweep::run(arguments, &mut out)?,
        Command::Facts(arguments) => facts::run(arguments, &mut out)?,
        Command::Convert(arguments) => convert::run(arguments, &mut out)?,
        Command::Exercise(arguments) => exercise::run(arguments, &mut out)?,
        Command::Generate(arguments) => generate::run(arguments, &mut out)?,
        Command::Experiment(arguments) => experiment::run(arguments, &mut out)?,
    }
    Ok(out.flush()?)
}
