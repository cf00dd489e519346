//! The words in a drawing's labels, which become the titles of its vertices and edges.

use std::ops::Range;

use super::graph::{Graph, WeightFrom};
use crate::game::{DraftVertex, Entry, Goal, Owner};
use crate::number::Fraction;

/// What parts the words of a label from its number, as in `sell / 5`.
const SEPARATORS: &str = "/:;,|=@";
/// Before `=` or `:`, these only say what kind of number follows, as in `w = 5`.
const SYMBOLS: &str =
    "w p r c λ γ weight reward cost payoff discount priority prio pr prob probability";

impl Graph<'_> {
    /// Gives each edge the words of its label as a title. This must run while each edge still has
    /// the number that its label gave it.
    pub fn give_edges_titles(&mut self) {
        let is_labelled_for_show =
            self.evidence.edge_number.is_some() && self.evidence.player.is_some();
        for (id, [name, labels @ ..]) in
            self.draft.edge_ids().zip(std::mem::take(&mut self.edge_words))
        {
            let edge = &self.draft.edges[id];
            // In such a file the 1 of a player's `move 1` is no weight, so it belongs to the title.
            let is_all_words = is_labelled_for_show
                && self.edges[id].weight_from == WeightFrom::WithinLabel
                && self.draft.vertices[edge.source]
                    .owner
                    .is_some_and(|owner| owner != Owner::Chance);
            let odds = self.odds.get(id.index()).and_then(Option::as_ref);
            let entries =
                [edge.discount.as_ref(), odds, Some(&edge.weight).filter(|_| !is_all_words)];
            let numbers: Vec<_> = entries.into_iter().flatten().filter_map(Entry::number).collect();
            let mut words = labels.iter().flatten().map(|label| without_numbers(label, &numbers));
            let says_more = |words: &String| {
                words.contains(|c: char| c.is_alphabetic() || !c.is_ascii() && c != '−')
                    && Some(&**words) != self.draft.action(id)
            };
            let title = name.as_deref().map(String::from).or_else(|| words.find(says_more));
            if let Some(title) = title.filter(|title| is_fit(title)) {
                self.draft.set_edge_title(id, &title);
            }
        }
    }

    pub fn give_vertices_titles(&mut self, goal: Option<&Goal>) {
        for vertex in self.draft.vertex_ids() {
            let ([name, labels @ ..], id) =
                (&self.vertices[vertex].words, &self.draft.vertices[vertex].name);
            let number = || match goal? {
                Goal::Parity(priorities) => priorities[vertex].to_string().parse().ok(),
                Goal::MeanPayoff(weights) => Some(weights[vertex].clone()),
                Goal::EdgeMeanPayoff(_) => None,
            };
            let words = labels.iter().flatten().map(|label| {
                without_numbers(
                    &label.replace(super::markup::OWN_ID, id),
                    &Vec::from_iter(number().as_ref()),
                )
            });
            let mut titles = name.as_deref().map(String::from).into_iter().chain(words);
            if let Some(title) = titles.find(|title| title != id && is_fit(title)) {
                self.draft.set_title(vertex, &title);
            }
        }
    }
}

fn is_fit(title: &str) -> bool {
    DraftVertex::name_problem(title).is_none()
}

/// Whether a label is one that Game Graph Gym generates from an edge's ends, such as `edge_0_1`,
/// which says nothing.
pub(super) fn is_generated(label: &str) -> bool {
    let numbers = label.strip_prefix("edge_").filter(|rest| rest.contains('_'));
    numbers
        .is_some_and(|rest| rest.bytes().all(|byte| byte.is_ascii_digit() || b"v_".contains(&byte)))
}

/// A label without the last place at which it shows each of these numbers.
fn without_numbers(label: &str, numbers: &[&Fraction]) -> String {
    let without = |label: String, number: &&Fraction| match place_of(&label, number) {
        Some(place) => closed_up(&label[..place.start], &label[place.end..]),
        None => label,
    };
    numbers.iter().fold(label.into(), without)
}

/// The last numeral in a label that has this number's size. Its sign is not part of it.
fn place_of(label: &str, number: &Fraction) -> Option<Range<usize>> {
    // Each start is tried at each length, so both are bounded.
    const MOST: usize = 40;
    let is_in_word = |c: char| c.is_alphanumeric() || "_.".contains(c);
    let starts =
        label.rmatch_indices(|c: char| c.is_ascii_digit() || c == '.').map(|found| found.0);
    starts.filter(|&start| !label[..start].ends_with(is_in_word)).take(MOST).find_map(|start| {
        let run = label[start..].bytes().take_while(|byte| b"0123456789./,%eE+-".contains(byte));
        let ends = (start + 1..=start + run.take(MOST).count()).rev();
        let is_it = |numeral: &str| {
            super::label::number(numeral).is_some_and(|found| found == number.abs())
        };
        let mut whole = ends.filter(|&end| !label[end..].starts_with(is_in_word));
        whole.find(|&end| is_it(&label[start..end])).map(|end| start..end)
    })
}

/// Joins what stood before and after a number, without its sign, brackets, symbol and separators.
fn closed_up(before: &str, after: &str) -> String {
    let is_separator = |c: char| c.is_whitespace() || SEPARATORS.contains(c);
    let head = before.trim_end_matches(|c: char| c.is_whitespace() || "+-−–‒—([{}$".contains(c));
    let is_symbol = |word: &str| SYMBOLS.split(' ').any(|symbol| word.eq_ignore_ascii_case(symbol));
    let head = match head.strip_suffix(['=', ':']).map(str::trim_end) {
        Some(named) => {
            let rest = named.trim_end_matches(char::is_alphanumeric);
            if is_symbol(&named[rest.len()..]) { rest } else { named }
        }
        None => head,
    };
    let head = head.trim_end_matches(|c| is_separator(c) || "([{$".contains(c));
    let tail = after.trim_start_matches(|c| is_separator(c) || ")]}$".contains(c));
    [head, tail].join(" ").trim().into()
}
