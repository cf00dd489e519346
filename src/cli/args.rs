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

Examples:

  sharpedge solve game.dpg
  sharpedge trace game.dpg --order switch-first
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
}

#[derive(Debug, Args)]
pub(super) struct Input {
    /// The game file; with none, or with `-`, standard input
    pub file: Option<PathBuf>,
}

#[derive(Debug, Args)]
pub(super) struct Solve {
    #[command(flatten)]
    pub input: Input,
    /// Print JSON, with exact numbers as strings
    #[arg(long)]
    pub json: bool,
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Method {
    /// Objective improvement
    Objective,
}
