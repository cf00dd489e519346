//! From a draft to `.dpg` text.

use super::line::{EdgeLine, Statement, VertexLine};
use super::token::Word;
use crate::game::{Draft, Entry};

pub(crate) fn write(draft: &Draft) -> String {
    let discount = draft.discount.iter().map(|entry| Statement::Discount(entry_word(entry)));
    let vertices = draft.vertices.iter().filter_map(|vertex| {
        Some(Statement::Vertex(VertexLine {
            owner: vertex.owner?,
            name: Word::new(&vertex.name),
            position: vertex.position.map(|position| position.map(Word::new)),
        }))
    });
    let edges = draft.edges.iter().map(|edge| {
        Statement::Edge(EdgeLine {
            source: Word::new(&draft.vertices[edge.source].name),
            target: Word::new(&draft.vertices[edge.target].name),
            weight: entry_word(&edge.weight),
            discount: edge.discount.as_ref().map(entry_word),
            marks: edge.marks,
        })
    });
    discount.chain(vertices).chain(edges).map(|statement| format!("{statement}\n")).collect()
}

fn entry_word(entry: &Entry) -> Word<'static> {
    match entry {
        Entry::Good(number) => Word::new(number),
        Entry::Bad(text) => Word::new(text),
    }
}
