//! `sharpedge generate`

use std::io::Write;
use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::failure::{Failure, refusal, warn};
use super::hard;
use super::output::{deliver, prepare, write_file};
use crate::experiment::{Case, Family, HardFamily, Plan, RandomOutcomes};
use crate::format::{dot, dpg, pgsolver, table};
use crate::game::{Draft, Owner, Problem};
use crate::number::Fraction;

#[derive(Debug, Args)]
pub(super) struct GenerateArgs {
    /// Write a parity game from the literature, in place of a random game
    #[arg(long, value_parser = hard::family(&HardFamily::ALL), requires = "size")]
    #[arg(conflicts_with_all = ["successors", "vertices", "index", "games", "folder", "weights", "discount", "seed", "outcomes", "one_player"])]
    family: Option<HardFamily>,
    /// Which game of the family, from 1: its number of bits, levels or rungs
    #[arg(long, requires = "family")]
    size: Option<usize>,
    /// The blocks in each level of Jurdziński's game [default: the size]
    #[arg(long, requires = "family")]
    width: Option<usize>,
    /// Successors of each vertex: a count, a range such as 5-10, or a share such as 10%
    #[arg(long, default_value = "2")]
    successors: Family,
    /// Let each move lead to a chance vertex with this many outcomes; as csv, the game is then a
    /// table of states and actions
    #[arg(long)]
    outcomes: Option<usize>,
    /// Give every vertex to Max, which makes a decision process
    #[arg(long)]
    one_player: bool,
    /// The number of vertices, not counting those of chance
    #[arg(long, default_value_t = 100)]
    vertices: usize,
    /// Which of the experiment's games of this size, from 0
    #[arg(long, default_value_t = 0)]
    index: u32,
    /// Write this many games, from `--index` on, into `--folder`
    #[arg(long, default_value_t = 1, requires = "folder")]
    games: usize,
    /// Write each game to a file in this folder, and not to standard output
    #[arg(long)]
    folder: Option<PathBuf>,
    /// The file to write, whole or not at all; with none, or with `-`, standard output
    #[arg(short, long, value_name = "FILE", conflicts_with = "folder")]
    output: Option<PathBuf>,
    #[command(flatten)]
    numbers: Numbers,
    /// The format to write; in dpg and dot a family's game is a discounted one [default: dpg, or
    /// pg with --family]
    #[arg(long, value_enum, ignore_case = true)]
    to: Option<GeneratedFormat>,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum GeneratedFormat {
    /// sharpedge's own game file
    Dpg,
    /// For Graphviz and Game Graph Gym
    Dot,
    /// A table for a spreadsheet
    Csv,
    /// PGSolver's, for a family's parity game
    Pg,
}

impl GeneratedFormat {
    /// The text of a discounted game, and the ending for its file. Except in a table, the text
    /// begins with the command that makes the game again.
    fn write(
        self,
        draft: &Draft,
        recipe: &str,
        warns: bool,
    ) -> Result<(String, &'static str), Failure> {
        match self {
            Self::Dpg => Ok((format!("# {recipe}\n{}", dpg::write(draft)), "dpg")),
            Self::Dot => {
                for warning in warns.then(|| dot::warnings(draft)).into_iter().flatten() {
                    warn(warning);
                }
                Ok((format!("// {recipe}\n{}", dot::write(draft)), "dot"))
            }
            Self::Csv => {
                let game = draft.to_game().expect("a generated game has no problem");
                Ok((table::write(&game, false).map_err(Failure::Input)?, "csv"))
            }
            Self::Pg => Err(refusal(Problem::new(
                "PGSolver's format holds parity games, and the random games are discounted ones.",
                "Name a `--family`, or write `--to dpg`.",
            ))),
        }
    }
}

/// The parameters that `generate` and `experiment` share.
#[derive(Debug, Args)]
pub(super) struct Numbers {
    /// Weights are uniform between these integers, with four decimals
    #[arg(long, value_name = "LOW,HIGH", default_value = "-250,250", allow_hyphen_values = true)]
    #[arg(value_parser = weights)]
    weights: [i64; 2],
    /// The discount of every edge
    #[arg(long, default_value = "0.9", allow_hyphen_values = true, value_parser = discount)]
    discount: Fraction,
    /// The same seed gives the same games
    #[arg(long, default_value_t = 0)]
    seed: u64,
}

impl Numbers {
    /// A valid plan with these numbers.
    pub fn plan(&self, family: Family, sizes: Vec<usize>, games: usize) -> Result<Plan, Failure> {
        let Self { weights, ref discount, seed } = *self;
        let plan = Plan { family, sizes, games, weights, discount: discount.clone(), seed };
        plan.validate().map(|()| plan).map_err(refusal)
    }
}

fn weights(text: &str) -> Result<[i64; 2], &'static str> {
    let ends = text.split_once(',').map(|(low, high)| (low.trim().parse(), high.trim().parse()));
    match ends {
        Some((Ok(low), Ok(high))) => Ok([low, high]),
        _ => Err("Write two integers with a comma between them, as in -250,250."),
    }
}

fn discount(text: &str) -> Result<Fraction, String> {
    text.parse::<Fraction>().map_err(|error| format!("It {error}. {}", error.mend()))
}

pub(super) fn run(arguments: &GenerateArgs, out: &mut impl Write) -> Result<(), Failure> {
    if let (Some(family), Some(size)) = (arguments.family, arguments.size) {
        let text = hard_game(arguments, family, size)?;
        return deliver(arguments.output.as_deref(), text.as_bytes(), out);
    }
    let GenerateArgs { successors, vertices, games, .. } = *arguments;
    let plan = arguments.numbers.plan(successors, vec![vertices], games)?;
    let Plan { weights: [low, high], seed, .. } = plan;
    let discount = plan.discount.spelled();
    for Case { size, index: number } in plan.cases() {
        let index = number + arguments.index as usize;
        let mut draft = plan.draft(Case { size, index });
        let mut recipe = format!(
            "sharpedge generate --successors {successors} --vertices {size} \
             --weights={low},{high} --discount {discount} --seed {seed} --index {index}"
        );
        let format = arguments.to.unwrap_or(GeneratedFormat::Dpg);
        if arguments.one_player {
            draft.vertices.iter_mut().for_each(|vertex| vertex.owner = Some(Owner::Max));
            recipe += " --one-player";
        }
        if let Some(count) = arguments.outcomes {
            let as_actions = matches!(format, GeneratedFormat::Csv);
            RandomOutcomes { count, as_actions, seed }
                .add_to(&mut draft, index)
                .map_err(refusal)?;
            recipe += &format!(" --outcomes {count}");
        }
        let (text, extension) = format.write(&draft, &recipe, number == 0)?;
        let Some(folder) = &arguments.folder else {
            return deliver(arguments.output.as_deref(), text.as_bytes(), out);
        };
        let family = successors.to_string().replace('%', "pc");
        let path = folder.join(format!("s{family}-v{size}-seed{seed}-{index}.{extension}"));
        prepare(folder)?;
        write_file(&path, text.as_bytes())?;
        writeln!(out, "{}", path.display())?;
    }
    Ok(())
}

fn hard_game(arguments: &GenerateArgs, family: HardFamily, size: usize) -> Result<String, Failure> {
    let (width, has_width) = (arguments.width.unwrap_or(size), family == HardFamily::Jurdzinski);
    if arguments.width.is_some() && !has_width {
        warn("`--width` has no effect here. It needs `--family jurdzinski`.");
    }
    let table = family.game(size, width).map_err(refusal)?;
    let Some(format @ (GeneratedFormat::Dpg | GeneratedFormat::Dot | GeneratedFormat::Csv)) =
        arguments.to
    else {
        return Ok(pgsolver::write(&table.original().graph(), &table.priorities));
    };
    family.check_discounted(size, width).map_err(|problem| {
        refusal(Problem::new(problem.cause, "Ask for a smaller size, or write `--to pg`."))
    })?;
    let width = if has_width { format!(" --width {width}") } else { String::new() };
    let to = if matches!(format, GeneratedFormat::Dot) { "dot" } else { "dpg" };
    let recipe =
        format!("sharpedge generate --family {} --size {size}{width} --to {to}", family.id());
    Ok(format.write(&table.discounted(), &recipe, true)?.0)
}
