//! The words of a picture in TeX: numbers and short names as mathematics, and all else as text.

use crate::render::figure::{Font, Text};
use crate::render::label::RowItem;
use crate::render::output::tex::{can_set, escape, within_width};

/// The sizes in points that TeX's own fonts have.
const SIZES: [f64; 11] = [5.0, 6.0, 7.0, 8.0, 9.0, 10.0, 10.95, 12.0, 14.4, 17.28, 20.74];
const SIGNS: [(char, &str); 8] = [
    ('−', "-"),
    ('≈', "{\\approx}"),
    ('λ', "\\lambda "),
    ('→', "\\to "),
    ('↑', "{\\uparrow}"),
    ('↓', "{\\downarrow}"),
    ('…', "\\ldots "),
    ('·', "\\cdot "),
];
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉";
const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// The commands that choose a text's font, at the largest of TeX's sizes that is not too large.
pub(super) fn font(text: &Text, scale: f64) -> String {
    let size = SIZES.into_iter().rfind(|size| *size <= text.size * scale + 0.3).unwrap_or(SIZES[0]);
    let face = match text.font {
        Font::Words => "\\sffamily",
        Font::BoldWords => "\\sffamily\\bfseries",
        Font::Math | Font::Name => "\\rmfamily",
        Font::BoldMath => "\\rmfamily\\bfseries\\boldmath",
    };
    format!("\\fontsize{{{size}}}{{{}}}{face}", (1.15 * size).round())
}

/// A text as it stands in a node that has its [`font`].
pub(super) fn set(text: &Text, scale: f64) -> String {
    let is_sans = matches!(text.font, Font::Words | Font::BoldWords);
    if let Some(math) = mathematics(&text.text).filter(|_| !is_sans) {
        return format!("${math}$");
    }
    // A line such as `discount λ = 1/2` has a word before its mathematics.
    let worded = text.text.split_once(' ').filter(|_| text.font == Font::Math);
    if let Some((word, math)) = worded.and_then(|(word, rest)| Some((word, mathematics(rest)?))) {
        return format!("{} ${math}$", escape(word));
    }
    let words = match text.font {
        Font::Name => format!("\\textit{{{}}}", escape(&text.text)),
        _ => escape(&text.text).replace("\\ensuremath{-}", "$-$"),
    };
    // A letter that is printed as its code takes more room than the picture has left for it.
    if can_set(&text.text) {
        words
    } else {
        within_width(&format!("{:.1}pt", 1.1 * text.width() * scale), &words)
    }
}

/// Whether a row is a fraction with at most a sign before it.
pub(super) fn is_bare_fraction(items: &[RowItem]) -> bool {
    match items {
        [RowItem::Fraction(_)] => true,
        [RowItem::Text(sign), RowItem::Fraction(_)] => sign.text == "−",
        _ => false,
    }
}

/// A text with the font, size and ink in which a row is to be set.
pub(super) fn type_of(items: &[RowItem]) -> Text {
    // TeX sets the digits of a fraction within a line at this share of the line's size.
    const SCRIPT: f64 = 0.7;
    match items.last().filter(|_| is_bare_fraction(items)) {
        Some(RowItem::Fraction([above, _])) => Text { size: above.size / SCRIPT, ..above.clone() },
        _ => items[0].texts()[0].clone(),
    }
}

/// One row of a label, in the font of its [`type_of`].
pub(super) fn row(items: &[RowItem], scale: f64) -> String {
    let item = |item: &RowItem| match item {
        RowItem::Text(text) => set(text, scale),
        RowItem::Fraction(parts) => {
            let [above, below] = parts
                .each_ref()
                .map(|part| mathematics(&part.text).unwrap_or_else(|| escape(&part.text)));
            let style = if is_bare_fraction(items) { "" } else { "\\displaystyle" };
            format!("${style}\\frac{{{above}}}{{{below}}}$")
        }
    };
    items.iter().map(item).collect::<Vec<_>>().join(" ").replace("$ $", " ")
}

/// A text in TeX's mathematics mode, if it has only numbers, signs and single letters.
fn mathematics(text: &str) -> Option<String> {
    let (mut math, mut rest) = (String::new(), text);
    while let Some(first) = rest.chars().next() {
        let script =
            [(LOWERED, '_'), (RAISED, '^')].into_iter().find(|(digits, _)| digits.contains(first));
        let mut after = &rest[first.len_utf8()..];
        if let Some((digits, mark)) = script {
            after = rest.trim_start_matches(|c| digits.contains(c));
            let plain =
                |c| char::from_digit(digits.chars().position(|digit| digit == c)? as u32, 10);
            let number: String =
                rest[..rest.len() - after.len()].chars().filter_map(plain).collect();
            // TeX refuses two subscripts on one letter, which only a user's odd name could ask for.
            if math.ends_with('}') {
                return None;
            }
            math = format!("{}{mark}{{{number}}}", math.trim_end());
        } else if let Some((_, sign)) = SIGNS.iter().find(|sign| sign.0 == first) {
            math += sign;
        } else if first.is_ascii_alphabetic() && !after.starts_with(char::is_alphabetic)
            || first.is_ascii_digit()
            || "./()+= ".contains(first)
        {
            math.push(first);
        } else {
            return None;
        }
        rest = after;
    }
    // After `≈` a minus is a sign, and needs no room around it.
    Some(math.replace("  ", " ").replace("approx}-", "approx}{-}").trim_end().into())
        .filter(|math: &String| !math.is_empty())
}
