//! `sharpedge facts`

use std::io::Write;

use clap::Args;
use serde_json::{Value, json};

use super::args::Input;
use super::table::write_paragraph;
use super::{Failure, write_json};
use crate::explain::Voice;
use crate::explain::facts::facts;
use crate::study::facts::{Facts, Gap, Verdict};

/// The bound on the gap takes up to three times the bits of a value.
const MOST_BITS: usize = 900_000;

#[derive(Debug, Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    input: Input,
    /// Print JSON, with exact numbers as strings
    #[arg(long)]
    json: bool,
}

pub(super) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<(), Failure> {
    let (game, note) = arguments.input.discounted_game()?;
    if let Some(note) = note {
        super::tell(note);
    }
    if game.value_bits() > MOST_BITS {
        let cause = "The bound on this game's gap is past the limit of about a million digits.";
        return Err(arguments.input.refuse(format!("{cause}\n  Ask about a smaller game.")));
    }
    let found = Facts::of(&game);
    if arguments.json {
        return Ok(write_json(out, &as_json(&found))?);
    }
    let voice = Voice::exact(&game);
    for fact in facts(&found) {
        writeln!(out, "{}: {}", fact.name, voice.plain(&fact.answer))?;
        write_paragraph(out, &voice.plain(&fact.detail))?;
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

fn verdict<W>(verdict: &Verdict<W>) -> (Value, Option<&W>) {
    match verdict {
        Verdict::Holds => (json!(true), None),
        Verdict::Fails(witness) => (json!(false), Some(witness)),
        Verdict::Unknown => (json!("unknown"), None),
    }
}
