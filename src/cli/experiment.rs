//! `sharpedge experiment`

use std::io::{self, Write};
use std::path::PathBuf;
use std::sync::Mutex;
use std::time::Instant;

use clap::Args;
use rayon::prelude::*;

use super::failure::{Failure, refusal};
use super::generate::Numbers;
use super::hard;
use super::meter::Bar;
use super::output::{prepare, write_file};
use super::table::write_rows;
use crate::experiment::{Chart, Family, HardFamily, Measurement, Plan, Point, Results, Series};
use crate::render::output::chart_svg;
use crate::solve::Unsolved;

#[derive(Debug, Args)]
pub(super) struct ExperimentArgs {
    /// Count steps on these hard games from the literature, in place of random games; with commas
    /// between them
    #[arg(long, value_delimiter = ',', value_parser = hard::family(&HardFamily::MEASURED))]
    #[arg(conflicts_with_all = ["successors", "vertices", "games", "weights", "discount", "seed"])]
    family: Vec<HardFamily>,
    /// The largest game of each hard family [default: 7, 15 and 6, in the order above]
    #[arg(long, requires = "family")]
    size: Option<usize>,
    /// The families to run, by the successors of each vertex: counts, ranges or shares, with
    /// commas between them [default: 2,5-10,10%]
    #[arg(long, value_delimiter = ',', default_values_t = Family::PAPER, hide_default_value = true)]
    successors: Vec<Family>,
    /// The sizes of the games, with commas between them [default: from 100 to 1000, by hundreds]
    #[arg(long, value_delimiter = ',')]
    vertices: Option<Vec<usize>>,
    /// The number of games of each size [default: 100]
    #[arg(long)]
    games: Option<usize>,
    /// Default to 10 games of each size up to 500, or to small games of a hard family
    #[arg(long)]
    quick: bool,
    #[command(flatten)]
    numbers: Numbers,
    /// Print CSV, with a line for each point; times are in milliseconds
    #[arg(long)]
    csv: bool,
    /// Also write each chart as SVG into this folder
    #[arg(long, value_name = "FOLDER")]
    svg: Option<PathBuf>,
}

impl ExperimentArgs {
    fn plan(&self, family: Family) -> Result<Plan, Failure> {
        let preset = if self.quick { Plan::quick(family) } else { Plan::paper(family) };
        let sizes = self.vertices.clone().unwrap_or(preset.sizes);
        self.numbers.plan(family, sizes, self.games.unwrap_or(preset.games))
    }
}

pub(super) fn run(arguments: &ExperimentArgs, out: &mut impl Write) -> Result<(), Failure> {
    let plans = arguments.successors.iter().map(|&family| arguments.plan(family));
    let plans: Vec<_> = plans.collect::<Result<_, _>>()?;
    let hard_plans = hard::plans(&arguments.family, arguments.size, arguments.quick)?;
    if let Some(folder) = &arguments.svg {
        prepare(folder)?;
    }
    if !hard_plans.is_empty() {
        return hard::experiment(&hard_plans, arguments.csv, arguments.svg.as_deref(), out);
    }
    if arguments.csv {
        out.write_all(Results::CSV_HEADER.as_bytes())?;
    }
    for plan in &plans {
        let results =
            measure(plan).map_err(|why| why.problem().map_or_else(Failure::from, refusal))?;
        if arguments.csv {
            out.write_all(results.csv_rows(plan.family).as_bytes())?;
        } else {
            write_tables(out, plan, &results)?;
        }
        out.flush()?;
        if let Some(folder) = &arguments.svg {
            for chart in Chart::ALL {
                let name = format!("{}-{}.svg", chart.id(), plan.family).replace('%', "-percent");
                write_file(&folder.join(name), chart_svg(chart, &results, plan).as_bytes())?;
            }
        }
    }
    Ok(())
}

/// Runs a plan, with one game at a time on each core.
fn measure(plan: &Plan) -> Result<Results, Unsolved> {
    let (started, total) = (Instant::now(), plan.cases().len());
    let shared = Mutex::new((Results::default(), Bar::new()));
    let note = |measurement: Measurement| {
        if let Ok((results, bar)) = shared.lock().as_deref_mut() {
            results.add(measurement);
            bar.show("Solving games", results.games() as f64 / total as f64);
        }
    };
    let now = || started.elapsed().as_secs_f64();
    plan.cases().par_bridge().try_for_each(|case| plan.measure(case, &now).map(note))?;
    Ok(shared.into_inner().unwrap_or_else(|poisoned| poisoned.into_inner()).0)
}

fn write_tables(out: &mut impl Write, plan: &Plan, results: &Results) -> io::Result<()> {
    let Plan { family, games, weights: [low, high], discount, seed, .. } = plan;
    let discount = discount.spelled();
    writeln!(
        out,
        "Successors: {family}. Weights: {low} to {high}. Discount: {discount}. Seed: {seed}."
    )?;
    writeln!(out, "Games of each size: {games}. Each mean has its 95% confidence interval.\n")?;
    for chart in Chart::ALL {
        let series = results.series(chart);
        let mut rows = vec![vec!["vertices".to_string()]];
        rows.extend(series[0].points.iter().map(|point| vec![point.size.to_string()]));
        for Series { name, points } in &series {
            let column = [name.to_string()].into_iter().chain(points.iter().map(cell));
            for (row, cell) in rows.iter_mut().zip(column) {
                row.push(cell);
            }
        }
        writeln!(out, "{}", chart.title())?;
        write_rows(out, &rows)?;
        writeln!(out)?;
    }
    Ok(())
}

fn cell(&Point { mean, interval, .. }: &Point) -> String {
    let places = [100.0, 10.0, 1.0].iter().filter(|&&step| 0.0 < mean && mean < step).count();
    let ends = interval.map(|[low, high]| format!(" ({low:.places$} to {high:.places$})"));
    format!("{mean:.places$}{}", ends.unwrap_or_default())
}
