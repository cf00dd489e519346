//! From a draft to DOT, and what Game Graph Gym would make of that.

use foldhash::HashSet;

use super::cursor::Cursor;
use super::token::{Keyword, TokenKind};
use crate::format::dpg;
use crate::game::{Draft, DraftVertex, EdgeId, Entry, Owner, VertexId, quote};
use crate::number::Fraction;

pub(crate) fn write(draft: &Draft) -> String {
    let ids: Vec<_> = draft.vertices.iter().map(|vertex| id(&vertex.name)).collect();
    let mut text = String::from("digraph game {\n");
    if draft.vertices.iter().any(|vertex| vertex.position.is_some()) {
        // Without `inputscale`, `neato` takes positions for inches.
        text += "    inputscale=72;\n";
    }
    if let Some(discount) = &draft.discount {
        text += &format!("    label={};\n", label(&format!("discount {}", discount.spelled())));
    }
    for (vertex, id) in draft.vertex_ids().zip(&ids) {
        text += &format!("    {id} [{}];\n", vertex_attributes(draft, vertex));
    }
    for (id, edge) in draft.edge_ids().zip(&draft.edges) {
        let (source, target) = (&ids[edge.source], &ids[edge.target]);
        text += &format!("    {source} -> {target} [{}];\n", edge_attributes(draft, id));
    }
    text + "}\n"
}

/// The text with an attribute of the whole graph at its end, where it overrules any earlier one.
pub(in crate::format) fn with_attribute(text: &str, key: &str, value: &str) -> String {
    let (mut cursor, mut end) = (Cursor::new(text), text.len());
    while cursor.next.kind != TokenKind::End {
        end = if cursor.take().kind == TokenKind::Sign('}') { cursor.last.start } else { end };
    }
    let head = format!("    graph [{key}=");
    let is_earlier = |line: &&str| {
        line.starts_with(&head) && line.matches('=').count() == 1 && line.ends_with("];\n")
    };
    let before: String =
        text[..end].split_inclusive('\n').filter(|line| !is_earlier(line)).collect();
    let line_end = if before.ends_with('\n') { "" } else { "\n" };
    format!("{before}{line_end}{head}{}];\n{}", id(value), &text[end..])
}

fn vertex_attributes(draft: &Draft, vertex: VertexId) -> String {
    let DraftVertex { name, owner, position, .. } = &draft.vertices[vertex];
    let shown = draft.title(vertex).unwrap_or(name);
    let mut list = format!("name={}", string(shown));
    list += match owner {
        Some(Owner::Max) => ", player=0, shape=circle",
        Some(Owner::Min) => ", player=1, shape=square",
        Some(Owner::Chance) => ", player=-1, shape=diamond",
        None => "",
    };
    if shown != name || name.contains(['\\', '&', '%']) {
        list += &format!(", label={}", label(shown));
    }
    if let Some([x, y]) = position {
        list += &format!(", pos=\"{x},{}!\"", 0.0 - y);
    }
    list
}

fn edge_attributes(draft: &Draft, id: EdgeId) -> String {
    let edge = &draft.edges[id];
    let labelled = |numbers: String| match draft.edge_title(id) {
        Some(title) => {
            format!("name={}, label={}", string(title), label(&format!("{title} / {numbers}")))
        }
        None => format!("label={}", label(&numbers)),
    };
    if edge.is_draw {
        let (caption, odds) = (labelled(edge.weight.spelled()), value(&edge.weight));
        return format!("{caption}, probability={odds}, style=dotted");
    }
    let own = edge.discount.as_ref().map(|discount| format!(", λ={}", discount.spelled()));
    let caption = labelled(edge.weight.spelled() + &own.unwrap_or_default());
    let mut list = format!("{caption}, weight={}", value(&edge.weight));
    if let Some(discount) = edge.discount.as_ref().or(draft.discount.as_ref()) {
        list += &format!(", discount={}", value(discount));
    }
    if let Some(action) = draft.action(id) {
        list += &format!(", action={}", string(action));
    }
    list += if edge.marks.start { ", start=true" } else { "" };
    list + if edge.marks.corner { ", corner=true" } else { "" }
}

pub(super) fn value(entry: &Entry) -> String {
    plain_decimal(entry).unwrap_or_else(|| string(&entry.spelled()))
}

fn plain_decimal(entry: &Entry) -> Option<String> {
    entry.number().filter(|_| !entry.is_open()).and_then(Fraction::plain_decimal)
}

pub(super) fn id(name: &str) -> String {
    let is_word = name.starts_with(|c: char| !c.is_ascii_digit())
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    if is_word && Keyword::of(name).is_none() { name.into() } else { string(name) }
}

/// A text as a DOT string. No quoted string can hold an odd run of backslashes before a quotation
/// mark or at its end, so there the last one is joined on as the HTML string `<\>`.
pub(super) fn string(text: &str) -> String {
    let (mut written, mut rest) = (String::from('"'), text);
    while let Some(at) = rest.find(['\\', '"']) {
        written += &rest[..at];
        let (piece, length) = match rest.as_bytes()[at..] {
            [b'"', ..] => (r#"\""#, 1),
            [_, b'\\', ..] => (r"\\", 2),
            [_] | [_, b'"', ..] => (r#"" + <\> + ""#, 1),
            _ => (r"\", 1),
        };
        written += piece;
        rest = &rest[at + length..];
    }
    written + rest + "\""
}

/// A text as a DOT label, with the backslashes and entities escaped that Graphviz would expand.
fn label(text: &str) -> String {
    string(&text.replace('\\', r"\\").replace('&', "&amp;"))
}

/// What Game Graph Gym, or sharpedge itself, would misread or refuse in the text of [`write()`].
pub(crate) fn warnings(draft: &Draft) -> Vec<String> {
    const FAULTS: [&str; 4] = [
        "is no plain decimal, which is all that Game Graph Gym reads",
        "has more digits than Game Graph Gym keeps",
        "is refused by Game Graph Gym, which needs it above 0",
        "is parallel to an earlier one, which Game Graph Gym refuses",
    ];
    // For each fault, this keeps the first case and how many there are.
    let mut found: [Option<(String, usize)>; 4] = Default::default();
    let mut seen = HashSet::default();
    for edge in &draft.edges {
        let name = |vertex: VertexId| &draft.vertices[vertex].name;
        let ends = || quote(&format!("{} -> {}", name(edge.source), name(edge.target)));
        let discount = edge.discount.as_ref().or(draft.discount.as_ref()).filter(|_| !edge.is_draw);
        let own = if edge.is_draw { "probability" } else { "weight" };
        for (what, entry) in [(own, Some(&edge.weight)), ("discount", discount)] {
            let Some((entry, number)) = entry.zip(entry.and_then(Entry::number)) else { continue };
            let fault = match plain_decimal(entry) {
                None => 0,
                Some(decimal) if number.to_f64().to_string() != decimal => 1,
                Some(_) if what != "weight" && number.is_zero() => 2,
                Some(_) => continue,
            };
            let case = || (format!("The {what} {} of {}", quote(&entry.spelled()), ends()), 0);
            found[fault].get_or_insert_with(case).1 += 1;
        }
        if !seen.insert((edge.source, edge.target)) {
            found[3].get_or_insert_with(|| (format!("An edge {}", ends()), 0)).1 += 1;
        }
    }
    let warning = |(found, fault): (Option<(String, usize)>, &str)| match found? {
        (case, 1) => Some(format!("{case} {fault}.")),
        (case, count) => Some(format!("{case} {fault}. There are {count} such cases.")),
    };
    found.into_iter().zip(FAULTS).filter_map(warning).chain(dpg::warnings(draft)).collect()
}
