//! A lesson's questions, asked of any game.

use super::pages::{Lesson, Page, Paragraph};
use super::question::Question;
use crate::explain::{Prose, ProsePrinter, say};
use crate::format::work::SavedWork;
use crate::number::Notation;
use crate::solve::{Move, Trace};

/// The most steps that are asked about.
const STEPS: usize = 8;
/// The most bits in a fraction that a quiz asks anyone to calculate with: about 24 digits.
const BY_HAND: usize = 80;

impl Lesson {
    /// A quiz on `trace`, which is the run of objective improvement that `work` shows in
    /// `notation`.
    pub fn quiz(trace: &Trace, work: &SavedWork, notation: Notation) -> Self {
        let printer = ProsePrinter { game: &trace.game, notation };
        let page = |step, question, words: Prose| Page {
            paragraphs: vec![Paragraph::Words(printer.typeset(&words))],
            work: SavedWork { step, ..work.clone() },
            question,
            ..Page::default()
        };
        let start = trace.step(0).after;
        let slack = trace.game.edges().find(|&edge| !start.offsets[edge].is_zero());
        let offset = slack.map(|edge| {
            page(0, Some(Question::Offset(edge)), say!("What is the offset of {}?", edge))
        });
        let mut pages = Vec::from_iter(offset);
        pages.push(page(0, Some(Question::Objective), say!("What is the objective here?")));
        // The offset and objective questions want an exact answer, so the numbers that they follow
        // from must be shown exactly.
        let weights = trace.game.edges().map(|edge| trace.game.weight(edge));
        let given =
            start.values.iter().chain(&start.offsets).chain(weights).chain([&start.objective]);
        if given.clone().any(|number| number.bits() > BY_HAND) {
            pages.clear();
        } else if given.clone().any(|number| notation.write(number).whole.is_some()) {
            for page in &mut pages {
                page.work.notation = Some(Notation::WholeFractions);
            }
        }
        for (step, next) in trace.record.moves.iter().enumerate().take(STEPS) {
            let (question, words) = match next {
                Move::Pivot(_) if step % 2 == 1 => {
                    (Question::Leaves, say!("A pivot comes next. Which edge can leave the basis?"))
                }
                Move::Pivot(pivot) => (
                    Question::Enters,
                    say!("The edge {} leaves the basis. Which edge enters?", pivot.leaves),
                ),
                Move::Repair(_) => (
                    Question::Enters,
                    say!("This is no corner yet. Which edge can enter the basis?"),
                ),
                Move::Switch(_) => {
                    (Question::Switch, say!("A switch comes next. Which edge should σ switch to?"))
                }
                _ => (
                    Question::Switch,
                    say!(
                        "A stale switch comes next. Which edge can σ take at no cost, to open a way on?"
                    ),
                ),
            };
            pages.push(page(step, Some(question), words));
        }
        pages.push(page(
            usize::MAX,
            None,
            say!("That was the last question. This is where the run ends."),
        ));
        Self { title: "Quiz".into(), text: None, pages }
    }
}
