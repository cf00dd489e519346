//! The command's arguments, and with them its help.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};

use super::{convert, experiment, facts, generate};
use crate::solve::{FirstCorner, Improver, Lp, Method, Options, Order};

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
    /// Tell on standard error how long reading, solving and printing took
    #[arg(long)]
    pub timings: bool,
}

impl Solve {
    /// With none, the quickest way is to be taken.
    pub fn options(&self) -> Option<Options> {
        let Tuning { lp, order, player, .. } = self.tuning;
        let method = match self.method {
            Some(AnyMethod::Objective) => Method::Objective,
            Some(AnyMethod::Strategy) => Method::Strategy,
            Some(AnyMethod::Value) => Method::Value,
            None if lp.is_some() || order.is_some() => Method::Objective,
            None if player.is_some() => Method::Strategy,
            None | Some(AnyMethod::Auto) => return None,
        };
        Some(self.tuning.options(method))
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

#[derive(Clone, Copy, Debug, Args)]
pub(super) struct Tuning {
    /// What solves the linear programs [default: network]
    #[arg(long, value_enum)]
    pub lp: Option<Lp>,
    /// Which move to prefer where both lower the objective [default: pivot-first]
    #[arg(long, value_enum)]
    pub order: Option<Order>,
    /// Whose strategy is improved by strategy improvement [default: max]
    #[arg(long, value_enum)]
    pub player: Option<Improver>,
    /// The seed for random stale strategies and for noise
    #[arg(long, default_value_t = 0)]
    pub seed: u64,
}

impl Tuning {
    fn options(self, method: Method) -> Options {
        Options {
            method,
            lp: self.lp.unwrap_or_default(),
            order: self.order.unwrap_or_default(),
            improver: self.player.unwrap_or_default(),
            seed: self.seed,
            ..Options::default()
        }
    }
}

/// The flags that choose a run to step.
#[derive(Clone, Copy, Debug, Args)]
pub(super) struct Stepping {
    /// The algorithm
    #[arg(long, value_enum, default_value_t)]
    pub method: Method,
    #[command(flatten)]
    pub tuning: Tuning,
    /// How to reach the first corner
    #[arg(long, value_enum, default_value_t)]
    pub first_corner: FirstCorner,
}

impl Stepping {
    pub fn options(self) -> Options {
        Options { first_corner: self.first_corner, ..self.tuning.options(self.method) }
    }
}

#[derive(Debug, Args)]
pub(super) struct Trace {
    #[command(flatten)]
    pub input: Input,
    /// Print JSON, with exact numbers as strings
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub stepping: Stepping,
}
