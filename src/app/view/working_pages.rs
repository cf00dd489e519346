//! While presenting, a step's working is shown a page at a time.

use crate::explain::working::{Passage, WorkedPart, working};
use crate::session::{Shared, ShownStep};

/// About so many lines fit on a projector's screen.
const ROWS: usize = 17;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct WorkingPages {
    /// The step whose working is in view, if any is.
    step: Option<Shared<ShownStep>>,
    pages: Vec<Shared<WorkedPart>>,
    place: usize,
}

impl WorkingPages {
    /// Another step begins at its first page.
    pub(super) fn update(&mut self, step: Option<&Shared<ShownStep>>) {
        if self.step.as_ref() != step {
            let parts = step.into_iter().flat_map(|shown| working(&shown.trace, &shown.step));
            let pages = parts.flat_map(pages_of).map(Shared::new).collect();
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

    /// "2 of 5"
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

/// A part is one page, unless it is long. Then a block of lines goes to the next page, with the
/// sentence that leads to it. A clicker cannot unfold an aside, so each has pages of its own.
fn pages_of(WorkedPart { title, passages }: WorkedPart) -> Vec<WorkedPart> {
    let mut asides = Vec::new();
    let rows = |passage: &Passage| match passage {
        Passage::Words(_) => 2,
        Passage::Lines(block) => {
            let lines = block.excerpt().into_iter();
            1 + lines.map(|line| 1 + usize::from(line.is_long())).sum::<usize>()
        }
        Passage::Aside(_) => 1,
    };
    let is_block = |passage: &Passage| matches!(passage, Passage::Lines(_));
    let (mut pages, mut page) = (Vec::new(), Vec::new());
    for passage in passages {
        if let Passage::Aside(aside) = passage {
            asides.extend(pages_of(aside));
            continue;
        }
        let is_full = page.iter().chain([&passage]).map(rows).sum::<usize>() > ROWS;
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
