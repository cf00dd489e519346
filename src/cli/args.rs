//! The command's arguments, and with them its help.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};

use super::choices::{Stepping, Tuning};
use super::{convert, experiment, facts, generate};
use crate::number::Notation;
use crate::solve::{Method, Options};

const GAME_FILE: &str = "\
A game file (.dpg) looks like this:

  discount 1/2            # for the edges that name none
  min a
  max b
  a -> a 1                # an edge and its weight
  b -> b 0 discount 1/3
  b -> a 0 start          # `start` marks the first strategy, `corner` the first basis

Game Graph Gym's DOT and PGSolver's format are read too, also gzipped or bzip2ed. Mean-payoff and
parity games are solved by reduction to a discounted game.

Examples:

  sharpedge solve game.dpg
  sharpedge trace game.dpg --order switch-first
  sharpedge solve parity.gm.bz2 --paritysol
  sharpedge convert game.dpg --to dot -o game.dot
  sharpedge convert game.dpg --to tikz --step 1 -o figure.tex
  cat game.dpg | sharpedge solve --json";

/// Solve discounted payoff games exactly, and show each step
#[derive(Debug, Parser)]
#[command(version, after_help = GAME_FILE)]
pub(super) struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Debug, Subcommand)]
pub(super) enum Command {
    /// Print each vertex's exact value and an optimal move, once they are certified
    #[command(after_help = GAME_FILE)]
    Solve(Solve),
    /// Print every step of the algorithm, with its values, offsets and reason
    #[command(after_help = GAME_FILE)]
    Trace(Trace),
    /// Print the contraction, whether the game is sharp and improving, its gap and its safe noise
    #[command(after_help = GAME_FILE)]
    Facts(facts::Arguments),
    /// Write the game in another format, or its steps as figures, slides or a link
    #[command(after_help = GAME_FILE)]
    Convert(convert::Arguments),
    /// Write a seeded random game of the paper's families
    Generate(generate::Arguments),
    /// Rerun the paper's experiments on all cores: LP calls, strategy updates, pivots and time
    Experiment(experiment::Arguments),
}

#[derive(Debug, Args)]
pub(super) struct Input {
    /// The game file, a link or an exported figure; with none, or with `-`, standard input
    pub file: Option<PathBuf>,
    /// Give each vertex with no move a loop, which pays 0 or repeats the vertex's own weight or
    /// priority
    #[arg(long)]
    pub add_loops: bool,
}

#[derive(Debug, Args)]
pub(super) struct Solve {
    #[command(flatten)]
    pub input: Input,
    /// Print JSON, with exact numbers as strings
    #[arg(long)]
    pub json: bool,
    /// Print the solution of a parity game in PGSolver's format
    #[arg(long, conflicts_with = "json")]
    pub paritysol: bool,
    /// The algorithm [default: auto, or objective with --lp or --order]
    #[arg(long, value_enum)]
    pub method: Option<AnyMethod>,
    #[command(flatten)]
    pub tuning: Tuning,
    /// Solve with safe random noise on the weights, and carry the strategies back
    #[arg(long)]
    pub sharpen: bool,
    /// Print decimals with a proven bound on their error, in place of exact values; means and
    /// winners stay exact
    #[arg(long, conflicts_with = "sharpen")]
    pub float: bool,
    /// How tables write numbers; whatever is rounded starts with ≈
    #[arg(long, value_enum, default_value = "whole-fractions", conflicts_with_all = ["json", "float"])]
    pub numbers: Notation,
    /// Tell on standard error how long reading, solving and printing took
    #[arg(long)]
    pub timings: bool,
}

impl Solve {
    /// With none, the quickest way is to be taken.
    pub fn options(&self) -> Option<Options> {
        let method = match self.method {
            Some(AnyMethod::Objective) => Method::Objective,
            Some(AnyMethod::Strategy) => Method::Strategy,
            Some(AnyMethod::Value) => Method::Value,
            Some(AnyMethod::Auto) => return None,
            None => self.tuning.implied()?,
        };
        Some(self.tuning.over(Options { method, ..Options::default() }))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(super) enum AnyMethod {
    /// The quickest way to the certified answer
    Auto,
    /// Objective improvement
    Objective,
    /// Strategy improvement
    Strategy,
    /// Value iteration
    Value,
}

#[derive(Debug, Args)]
pub(super) struct Trace {
    #[command(flatten)]
    pub input: Input,
    /// Print JSON, with exact numbers as strings
    #[arg(long)]
    pub json: bool,
    /// How tables write numbers; whatever is rounded starts with ≈
    #[arg(long, value_enum, default_value = "whole-fractions", conflicts_with = "json")]
    pub numbers: Notation,
    #[command(flatten)]
    pub stepping: Stepping,
}
