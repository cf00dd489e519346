//! The width of text in the fonts that the page ships.

mod widths;

use unicode_width::UnicodeWidthChar;

use widths::WIDTHS;

/// The width of a line of text, for each unit of its size. `font` is the number of a `Font`.
pub(super) fn width(text: &str, font: usize) -> f64 {
    let thousandths = |c| shipped(c, font).unwrap_or_else(|| foreign(c));
    text.chars().map(|c| f64::from(thousandths(c))).sum::<f64>() / 1000.0
}

fn shipped(c: char, font: usize) -> Option<u16> {
    // The table begins with all of ASCII from the space on, which needs no search.
    let row = match c {
        ' '..='~' => c as usize - ' ' as usize,
        _ => WIDTHS.binary_search_by_key(&c, |row| row.0).ok()?,
    };
    Some(WIDTHS[row].1[font]).filter(|&width| width > 0)
}

/// A generous width for a character that is set in one of the reader's own fonts.
fn foreign(c: char) -> u16 {
    match (c.width().unwrap_or(1), c) {
        (0, _) => 0,
        // Accented Latin and Greek, Cyrillic, Armenian, Hebrew and Arabic.
        (1, ..'\u{900}' | '\u{1d00}'..'\u{2100}') => 800,
        (1, _) => 1100,
        _ => 1250,
    }
}
