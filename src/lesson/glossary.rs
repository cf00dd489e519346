//! The terms that explain themselves on the page, and where they stand in a text.

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct GlossaryTerm {
    /// The ways in which the term is written. The first is its name.
    pub spellings: &'static [&'static str],
    pub meaning: &'static str,
}

const fn term(spellings: &'static [&'static str], meaning: &'static str) -> GlossaryTerm {
    GlossaryTerm { spellings, meaning }
}

static GLOSSARY: [GlossaryTerm; 12] = [
    term(
        &["basis", "Basis", "bases"],
        "As many edges as there are vertices, such that making them sharp fixes every value. They \
         have a pale band on the board.",
    ),
    term(
        &["corner", "Corner", "corners"],
        "A basis whose values leave no offset negative. The algorithm walks from corner to corner.",
    ),
    term(
        &["sharp", "Sharp"],
        "An edge is sharp if its offset is 0: it is worth just the value of its source, and is drawn \
         solid. A game is sharp if no corner has more sharp edges than vertices.",
    ),
    term(
        &["offset", "Offset", "offsets"],
        "The room that an edge's inequation has to spare. For u → v it is u − (weight + λ·v) if u \
         is Max's, and (weight + λ·v) − u if u is Min's.",
    ),
    term(
        &["σ"],
        "The joint strategy: one chosen edge at each vertex, for both players. Its edges are thick.",
    ),
    term(
        &["H"],
        "All the inequations, one for each edge. A Max vertex's value is at least what each of its \
         edges is worth, and a Min vertex's at most.",
    ),
    term(
        &["multiplier", "Multiplier", "multipliers"],
        "How much the objective changes for each unit of offset that a basis edge is given, while \
         the others stay sharp. If it is negative, a pivot helps.",
    ),
    term(
        &["objective", "Objective"],
        "The sum f of the offsets of σ's edges. When it is 0 at a corner, the game is solved.",
    ),
    term(
        &["pivot", "Pivot", "pivots"],
        "A step to a neighbouring corner: one edge leaves the basis, and the first to turn sharp \
         enters.",
    ),
    term(
        &["stale"],
        "A stale switch gives σ an edge with the same offset as before. The objective stays, but the \
         multipliers change.",
    ),
    term(&["slack"], "Not sharp: with an offset above 0."),
    term(&["violated"], "With a negative offset, so that the edge's inequation does not hold."),
];

/// Splits a text into pieces, each with its glossary term if it is one. Only whole words match.
pub(crate) fn find_terms(text: &str) -> Vec<(&str, Option<&'static GlossaryTerm>)> {
    let (mut pieces, mut done, mut start) = (Vec::new(), 0, 0);
    for stretch in text.split_inclusive(|c: char| !c.is_alphanumeric()) {
        let word = stretch.trim_end_matches(|c: char| !c.is_alphanumeric());
        if let Some(term) = GLOSSARY.iter().find(|term| term.spellings.contains(&word)) {
            pieces.extend([(&text[done..start], None), (word, Some(term))]);
            done = start + word.len();
        }
        start += stretch.len();
    }
    pieces.push((&text[done..], None));
    pieces.retain(|(piece, _)| !piece.is_empty());
    pieces
}
