//! A label as Graphviz or TeX would show it.

/// What [`words`] leaves in place of `\N`, which stands for the vertex's id.
pub(super) const OWN_ID: &str = "\0";

/// The words that Graphviz would show for a label, on one line. Only an HTML label has tags, and
/// only a quoted one has escapes.
pub(super) fn words(label: &str, is_html: bool) -> String {
    let unescaped = |piece: &str| {
        let piece = piece.replace("\\N", OWN_ID).replace("\\%", "%");
        ["\\n", "\\l", "\\r"].iter().fold(piece, |piece, line_end| piece.replace(line_end, " "))
    };
    let text = match is_html {
        true => without_tags(&label.replace("<sub>", "").replace("</sub>", "")),
        false => label.split("\\\\").map(unescaped).collect::<Vec<_>>().join("\\"),
    };
    with_entities_read(&text).split_whitespace().collect::<Vec<_>>().join(" ")
}

/// A label in which to look for numbers: without markup, and with each minus next to its number.
/// It is `None` if a dash could be a minus or not, as in `go - 2`.
pub(super) fn shown(label: &str) -> Option<String> {
    let text = with_entities_read(&without_tags(label));
    let text = text.replace("\\textminus", "-").replace("\\%", "%");
    let gaps = ["\\n", "\\l", "\\r", "\\,", "\\!", "\\;", "~"];
    let text = gaps.iter().fold(text, |text, gap| text.replace(gap, " "));
    let mut pieces = text.split(['-', '−', '–', '‒', '—']);
    let mut shown = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let rest = piece.trim_start_matches(|c: char| c.is_whitespace() || "${}(".contains(c));
        let is_apart = rest.len() < piece.len() && rest.starts_with(char::is_numeric);
        if is_apart && shown.trim_end().ends_with(char::is_alphanumeric) {
            return None;
        }
        shown.extend(["-", if is_apart { rest } else { piece }]);
    }
    Some(shown)
}

/// The label with a space in place of each HTML tag.
fn without_tags(label: &str) -> String {
    let mut pieces = label.split('<');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        text.extend([" ", piece.split_once('>').map_or(piece, |(_, after)| after)]);
    }
    text
}

/// Reads the numbered entities, those of XML, and the named ones that can be part of a number.
fn with_entities_read(label: &str) -> String {
    let character = |name: &str| match name {
        "minus" | "ndash" | "mdash" | "hyphen" => Some('-'),
        "nbsp" | "thinsp" | "ensp" | "emsp" => Some(' '),
        "frasl" => Some('/'),
        "amp" => Some('&'),
        "lt" => Some('<'),
        "gt" => Some('>'),
        "quot" => Some('"'),
        "apos" => Some('\''),
        _ => {
            let code = name.strip_prefix('#')?;
            let (digits, base) = code.strip_prefix(['x', 'X']).map_or((code, 10), |hex| (hex, 16));
            char::from_u32(u32::from_str_radix(digits, base).ok()?)
        }
    };
    let mut pieces = label.split('&');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let entity = piece.split_once(';').and_then(|(name, rest)| Some((character(name)?, rest)));
        let (first, rest) = entity.unwrap_or(('&', piece));
        text.push(first);
        text.push_str(rest);
    }
    text
}
