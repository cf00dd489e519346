//! `sharpedge facts`

use std::io::Write;

use clap::Args;
use serde_json::{Value, json};

use super::failure::Failure;
use super::input::Input;
use super::output::write_json;
use super::table::write_paragraph;
use crate::analysis::facts::{Facts, Gap, Property};
use crate::explain::ProsePrinter;
use crate::explain::facts::facts;
use crate::number::Notation;

/// The most bits in the values of a game whose facts are worked out. The bound on the gap takes up
/// to three times as many.
const MOST_BITS: usize = 900_000;
const LONGEST_ANSWER: usize = 80;

#[derive(Debug, Args)]
pub(super) struct FactsArgs {
    #[command(flatten)]
    input: Input,
    /// Print JSON, with exact numbers as strings
    #[arg(long)]
    json: bool,
}

pub(super) fn run(arguments: &FactsArgs, out: &mut impl Write) -> Result<(), Failure> {
    let input = &arguments.input;
    let game = input.game_of(input.draft()?)?;
    if game.value_bits() > MOST_BITS {
        return Err(input.refuse(format!(
            "This game is past the limit for its facts, which is values of {MOST_BITS} bits.\n  \
             Ask about a smaller game."
        )));
    }
    let found = Facts::of(&game);
    if arguments.json {
        return Ok(write_json(out, &as_json(&found))?);
    }
    let printer = ProsePrinter::exact(&game);
    for fact in facts(&found) {
        let mut answer = printer.plain(&fact.answer);
        if answer.len() > LONGEST_ANSWER {
            let rounded =
                ProsePrinter { notation: Notation::Fractions, ..printer }.plain(&fact.answer);
            answer = format!("{rounded} (`--json` has it whole)");
        }
        writeln!(out, "{}: {answer}", fact.name)?;
        write_paragraph(out, &printer.plain(&fact.detail))?;
        writeln!(out)?;
    }
    Ok(())
}

fn as_json(facts: &Facts) -> Value {
    let ((sharp, tie), (improving, stall)) = (verdict(&facts.sharp), verdict(&facts.improving));
    let (gap, gap_witness) = match &facts.gap {
        Gap::Found { size, strategy, edge } => {
            (json!(size), json!({"strategy": strategy, "edge": edge}))
        }
        Gap::None => (json!("none"), Value::Null),
        Gap::Unknown => (json!("unknown"), Value::Null),
    };
    json!({
        "contraction": facts.contraction,
        "sharp": sharp,
        "sharp_witness": tie,
        "improving": improving,
        "improving_witness": stall,
        "gap": gap,
        "gap_witness": gap_witness,
        "gap_bound": facts.gap_bound,
        "safe_noise": facts.safe_noise,
    })
}

fn verdict<W>(verdict: &Property<W>) -> (Value, Option<&W>) {
    match verdict {
        Property::Holds => (json!(true), None),
        Property::Fails(witness) => (json!(false), Some(witness)),
        Property::Unknown => (json!("unknown"), None),
    }
}
