//! The command's arguments, and with them its help.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};

use crate::solve::{FirstCorner, Order};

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
    /// Write the game in another format; of a mean-payoff or parity game, its reduction
    #[command(after_help = GAME_FILE)]
    Convert(Convert),
}

#[derive(Debug, Args)]
pub(super) struct Input {
    /// The game file; with none, or with `-`, standard input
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
    /// The algorithm
    #[arg(long, value_enum, default_value_t = Method::Objective)]
    pub method: Method,
    /// Which move to prefer where both lower the objective
    #[arg(long, value_enum, default_value_t = Order::SwitchFirst)]
    pub order: Order,
}

#[derive(Debug, Args)]
pub(super) struct Trace {
    #[command(flatten)]
    pub input: Input,
    /// Print JSON, with exact numbers as strings
    #[arg(long)]
    pub json: bool,
    /// The algorithm
    #[arg(long, value_enum, default_value_t = Method::Objective)]
    pub method: Method,
    /// Which move to prefer where both lower the objective
    #[arg(long, value_enum, default_value_t)]
    pub order: Order,
    /// How to reach the first corner
    #[arg(long, value_enum, default_value_t)]
    pub first_corner: FirstCorner,
}

#[derive(Debug, Args)]
pub(super) struct Convert {
    #[command(flatten)]
    pub input: Input,
    /// The format to write
    #[arg(long, value_enum, ignore_case = true)]
    pub to: Target,
    /// The file to write, whole or not at all; with none, or with `-`, standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(super) enum Target {
    /// sharpedge's own game file
    Dpg,
    /// For Graphviz and Game Graph Gym
    Dot,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Method {
    /// Objective improvement
    Objective,
}
