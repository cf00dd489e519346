//! From a draft to `.dpg` text.

use super::line::{EdgeLine, Statement, VertexLine};
use super::token::Word;
use crate::game::{Draft, Entry, quote};
use crate::number::{Fraction, Notation, NumberError};

pub(crate) fn write(draft: &Draft) -> String {
    written(draft, None, &Entry::spelled)
}

/// Like [`write()`], but fractions stay fractions and decimals stay decimals. The page shows a
/// game's numbers as its text spells them, so this is how it rewrites a text.
pub(crate) fn write_as_typed(draft: &Draft) -> String {
    written(draft, None, &|entry| as_typed(entry, draft.typed.notation()))
}

/// Writes a game with the line that asks for the mean of its edges' weights.
pub(crate) fn write_mean_payoff(draft: &Draft) -> String {
    written(draft, Some(Statement::Payoff(Word::new("mean"))), &Entry::spelled)
}

fn as_typed(entry: &Entry, notation: Notation) -> String {
    // A longer number may need the exponent that only `spelled` writes.
    const MOST_BITS: usize = 1000;
    let spell = |number: &Fraction| match notation {
        _ if number.bits() > MOST_BITS => number.spelled(),
        Notation::Decimals => number.plain_decimal().unwrap_or_else(|| number.spelled()),
        _ => notation.in_full(number),
    };
    match entry {
        Entry::Good(number) => spell(number),
        Entry::Open(sample) if entry.spelled().contains('=') => format!("λ={}", spell(sample)),
        Entry::Open(_) | Entry::Bad(_) => entry.spelled(),
    }
}

fn written(
    draft: &Draft,
    payoff: Option<Statement<'_>>,
    spell: &dyn Fn(&Entry) -> String,
) -> String {
    let entry_word = |entry: &Entry| Word::new(spell(entry));
    let discount = draft.discount.iter().map(|entry| Statement::Discount(entry_word(entry)));
    let vertices = draft.vertex_ids().zip(&draft.vertices).filter_map(|(id, vertex)| {
        Some(Statement::Vertex(VertexLine {
            owner: vertex.owner?,
            name: Word::new(&vertex.name),
            title: draft.title(id).map(Word::new),
            position: vertex.position.map(|position| position.map(Word::new)),
        }))
    });
    let edges = draft.edge_ids().zip(&draft.edges).map(|(id, edge)| {
        Statement::Edge(EdgeLine {
            source: Word::new(&draft.vertices[edge.source].name),
            target: Word::new(&draft.vertices[edge.target].name),
            weight: entry_word(&edge.weight),
            discount: edge.discount.as_ref().map(entry_word),
            is_draw: edge.is_draw,
            action: draft.action(id).map(Word::new),
            title: draft.edge_title(id).map(Word::new),
            marks: edge.marks,
        })
    });
    let version = std::iter::once(Statement::Version(Word::new(1)));
    version
        .chain(payoff)
        .chain(discount)
        .chain(vertices)
        .chain(edges)
        .map(|statement| format!("{statement}\n"))
        .collect()
}

/// What keeps the text of [`write()`] from reading back as the same game.
pub(crate) fn warnings(draft: &Draft) -> Vec<String> {
    let own = draft.edges.iter().flat_map(|edge| edge.discount.iter().chain([&edge.weight]));
    let mut numbers = draft.discount.iter().chain(own).filter_map(Entry::number);
    let warning = |number: &Fraction| {
        let (number, error) = (quote(&number.spelled()), NumberError::TooLarge);
        format!("In lowest terms {number} {error}, so sharpedge will not read it back.")
    };
    numbers.find(|number| !number.reads_back()).map(warning).into_iter().collect()
}
