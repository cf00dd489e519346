//! While presenting, a step's working is shown a page at a time.

use crate::explain::working::{Passage, WorkedLine, WorkedLines, WorkedPart, working};
use crate::explain::{Prose, ProsePrinter};
use crate::number::Notation;
use crate::session::{Shared, ShownStep};

/// The height of a projector's screen, in tenths of a line.
const HEIGHT: usize = 170;
/// The heights of a paragraph, of a plain line, and of a line with a stacked fraction.
const WORDS: usize = 20;
const LINE: usize = 10;
const TALL_LINE: usize = 17;
/// About how many characters of a formula fit on one line.
const WIDTH: usize = 90;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct WorkingPages {
    /// The step whose working is in view, if any is.
    step: Option<Shared<ShownStep>>,
    pages: Vec<Shared<WorkedPart>>,
    place: usize,
}

impl WorkingPages {
    /// Follows the step in view. A different step begins at its first page.
    pub(super) fn update(&mut self, step: Option<&Shared<ShownStep>>) {
        if self.step.as_ref() != step {
            let pages = step.into_iter().flat_map(|shown| {
                let printer = shown.printer(Notation::Fractions);
                working(&shown.trace, &shown.step)
                    .into_iter()
                    .flat_map(move |part| pages_of(printer, part))
            });
            let pages = pages.map(Shared::new).collect();
            *self = Self { step: step.cloned(), pages, place: 0 };
        }
    }

    pub(super) fn turn_to(&mut self, place: usize) {
        self.place = place.min(self.pages.len().saturating_sub(1));
    }

    pub fn place(&self) -> usize {
        self.place
    }

    pub fn page(&self) -> Option<&Shared<WorkedPart>> {
        self.pages.get(self.place)
    }

    /// The place in the working, such as "2 of 5".
    pub fn progress(&self) -> String {
        format!("{} of {}", self.place + 1, self.pages.len())
    }

    pub fn previous(&self) -> Option<usize> {
        self.place.checked_sub(1)
    }

    pub fn next(&self) -> Option<usize> {
        Some(self.place + 1).filter(|&next| next < self.pages.len())
    }
}

/// Splits a part into pages. In a long part, a block of lines goes to the next page with the
/// sentence that leads to it. A clicker cannot unfold an aside, so each aside has pages of its own.
fn pages_of(
    printer: ProsePrinter<'_>,
    WorkedPart { title, passages }: WorkedPart,
) -> Vec<WorkedPart> {
    let mut asides = Vec::new();
    let is_block = |passage: &Passage| matches!(passage, Passage::Lines(_));
    let (mut pages, mut page) = (Vec::new(), Vec::new());
    for passage in passages.into_iter().flat_map(|passage| in_screenfuls(printer, passage)) {
        if let Passage::Aside(aside) = passage {
            asides.extend(pages_of(printer, aside));
            continue;
        }
        let is_full =
            page.iter().chain([&passage]).map(|one| height(printer, one)).sum::<usize>() > HEIGHT;
        if is_full && is_block(&passage) && page.iter().any(is_block) {
            let has_lead = matches!(page.last(), Some(Passage::Words(_)));
            let lead = page.split_off(page.len() - usize::from(has_lead));
            pages.push(std::mem::replace(&mut page, lead));
        }
        page.push(passage);
    }
    pages.extend(Some(page).filter(|page| !page.is_empty()));
    pages.into_iter().map(|passages| WorkedPart { title, passages }).chain(asides).collect()
}

/// Cuts a block that is taller than a page into blocks of equal length. One that is shown as an
/// excerpt is short already.
fn in_screenfuls(printer: ProsePrinter<'_>, passage: Passage) -> Vec<Passage> {
    let count = height(printer, &passage).div_ceil(HEIGHT - 2 * WORDS);
    match &passage {
        Passage::Lines(block) if count > 1 && block.excerpt().len() == block.lines.len() => {
            let part = |lines: &[WorkedLine]| {
                Passage::Lines(WorkedLines { lines: lines.into(), ..block.clone() })
            };
            block.lines.chunks(block.lines.len().div_ceil(count)).map(part).collect()
        }
        _ => vec![passage],
    }
}

fn height(printer: ProsePrinter<'_>, passage: &Passage) -> usize {
    let of_formulas = |sides: Vec<Prose>| {
        let text = printer.typeset(&Prose::paragraph(sides));
        (1 + text.chars().count() / WIDTH) * if text.contains('/') { TALL_LINE } else { LINE }
    };
    let of_line = |block: &WorkedLines, line: &WorkedLine| match block.head.is_empty() {
        true => line
            .aligned_rows(true)
            .into_iter()
            .map(|row| of_formulas(row.left.into_iter().chain(row.sides).collect()))
            .sum(),
        false => of_formulas(line.cells.iter().flat_map(|cell| cell.pieces(true)).collect()),
    };
    match passage {
        Passage::Words(_) => WORDS,
        Passage::Lines(block) => {
            LINE + block.excerpt().into_iter().map(|line| of_line(block, line)).sum::<usize>()
        }
        Passage::Aside(_) => LINE,
    }
}
