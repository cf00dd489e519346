//! What `sharpedge trace --symbolic` adds to each step.

use std::io::{self, Write};

use super::table::{write_paragraph, write_table};
use crate::analysis::symbolic::OpenStep;
use crate::explain::symbolic::{corner_sentence, no_formulas, open_inequation, open_measure};
use crate::explain::{ProsePrinter, say};
use crate::solve::{Snapshot, Trace};

pub(super) fn write_formulas(out: &mut impl Write, trace: &Trace, at: &Snapshot) -> io::Result<()> {
    let (game, printer) = (&*trace.game, ProsePrinter::exact(&trace.game));
    let step = match OpenStep::new(game, at) {
        Ok(step) => step,
        Err(why) => return write_paragraph(out, &format!("{}\n", no_formulas(&why))),
    };
    write_paragraph(
        out,
        &format!("With λ left open. {}\n", corner_sentence(&step.corner_ranges())),
    )?;
    let value = |vertex| [game.name(vertex).into(), step.values[vertex].to_string()];
    write_table(out, ["vertex", "value"], game.vertices().map(value))?;
    writeln!(out)?;
    let offset = |edge| {
        let inequation = printer.typeset(&open_inequation(game, edge));
        [game.edge_name(edge), inequation, step.offsets[edge].to_string()]
    };
    write_table(out, ["edge", "inequation", "offset"], game.choices().map(offset))?;
    let (sum, total) = open_measure(trace, at, &step);
    writeln!(out, "\n  {}\n", printer.typeset(&say!("{} = {}", sum, &total)))
}
