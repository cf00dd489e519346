//! What is said of one step, and the phrases that all methods share.

use super::{Prose, say};
use crate::game::{EdgeId, VertexId};
use crate::number::Fraction;
use crate::solve::{Snapshot, Switch};

/// The most edges or values that are named. The picture shows which the others are.
pub(super) const NAMED: usize = 3;

/// A step in words. The sentence and the reasons are whole without the headline.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct StepWords {
    /// The move, in a few words.
    pub headline: Prose,
    /// What the move did.
    pub sentence: Prose,
    /// Why the move was the thing to do, and where the paper allows it.
    pub reasons: Prose,
}

impl StepWords {
    /// The sentence, followed by the reasons.
    pub fn paragraph(self) -> Prose {
        Prose::paragraph([self.sentence, self.reasons])
    }
}

/// A few edges by name, as in "a → a and b → b", or more by their number, as in "7 edges".
pub(super) fn few_edges(edges: impl IntoIterator<Item = EdgeId>) -> Prose {
    match Vec::from_iter(edges) {
        edges if edges.len() <= NAMED => Prose::list(edges),
        edges => say!("{} edges", edges.len()),
    }
}

/// A few values in full, as in "a = 2 and b = 1", or more by their number, as in "the 7 values".
pub(super) fn few_values(values: &[Fraction]) -> Prose {
    if values.len() <= NAMED {
        Prose::valuation(values)
    } else {
        say!("the {} values", values.len())
    }
}

/// Where σ switched, such as "to b → a" or "at 5 vertices".
pub(super) fn switched_to(switches: &[Switch]) -> Prose {
    match switches.len() {
        1 | 2 => say!("to {}", Prose::list(switches.iter().map(|switch| switch.to))),
        count => say!("at {} vertices", count),
    }
}

/// Tells of one or two switches in full, and of the first of more as an example.
pub(super) fn few_switches(switches: &[Switch], tell: impl Fn(&Switch) -> Prose) -> Prose {
    match switches {
        [first, _, _, ..] => say!("at {} vertices, such as {}", switches.len(), tell(first)),
        _ => Prose::list(switches.iter().map(tell)),
    }
}

/// Each vertex whose value differs between two states, and whether it rose.
fn moved(before: &Snapshot, after: &Snapshot) -> Vec<(VertexId, bool)> {
    let pairs = before.values.iter().zip(&after.values).enumerate();
    pairs
        .filter(|(_, (old, new))| old != new)
        .map(|(v, (old, new))| (VertexId::new(v), new > old))
        .collect()
}

/// How many values moved: "no value", "1 value" or "5 values".
pub(super) fn count_moved(before: &Snapshot, after: &Snapshot) -> Prose {
    match moved(before, after).len() {
        0 => say!("no value"),
        count => Prose::count(count, "value", "values"),
    }
}

/// Which way the values moved, such as "a and b rise and c falls" or "5 values rise".
pub(super) fn trend(before: &Snapshot, after: &Snapshot) -> Prose {
    let moved = moved(before, after);
    let group = |(rises, one, many): (bool, &'static str, &'static str)| {
        let vertices =
            Vec::from_iter(moved.iter().filter(|m| m.1 == rises).map(|m| Prose::value(m.0)));
        match vertices.len() {
            0 => Prose::default(),
            count if moved.len() > NAMED => say!(
                "{} {}",
                Prose::count(count, "value", "values"),
                if count == 1 { one } else { many }
            ),
            count => say!("{} {}", Prose::list(vertices), if count == 1 { one } else { many }),
        }
    };
    match moved.is_empty() {
        true => say!("no value moves"),
        false => {
            Prose::join([(true, "rises", "rise"), (false, "falls", "fall")].map(group), " and ")
        }
    }
}

/// Where the values moved to, such as "a rises to 2 and b falls to 0", or the [`trend`] if more
/// values move.
pub(super) fn motion(before: &Snapshot, after: &Snapshot) -> Prose {
    let one = |&(vertex, rises): &(VertexId, bool)| {
        let verb = if rises { "rises" } else { "falls" };
        say!("{} {} to {}", Prose::value(vertex), verb, &after.values[vertex])
    };
    match moved(before, after) {
        moved if (1..=NAMED).contains(&moved.len()) => Prose::list(moved.iter().map(one)),
        _ => trend(before, after),
    }
}
