//! Splits a table into rows and cells, and keeps their places.

use std::borrow::Cow;

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

use crate::format::scan::{QUOTES, is_blank};
use crate::game::Span;

#[derive(Clone, Debug, Default)]
pub(super) struct TableCell<'t> {
    /// The cell's text, without its quotes and outer blanks.
    pub text: Cow<'t, str>,
    pub span: Span,
}

impl TableCell<'_> {
    pub fn is_empty(&self) -> bool {
        self.text.is_empty()
    }
}

pub(super) struct Rows<'t> {
    text: &'t str,
    at: usize,
    separator: u8,
    reader: Reader,
    /// A quotation mark that is never closed, which ends the rows.
    pub unclosed: Option<Span>,
}

impl<'t> Rows<'t> {
    /// The rows from the byte `at` on.
    pub fn new(text: &'t str, at: usize, separator: u8) -> Self {
        let reader = ReaderBuilder::new().delimiter(separator).build();
        Self { text, at, separator, reader, unclosed: None }
    }

    /// The cells of one line.
    pub fn of_line(line: &'t str, separator: u8) -> Vec<TableCell<'t>> {
        let mut cells = Vec::new();
        Self::new(line, 0, separator).next_into(&mut cells);
        cells
    }

    /// Reads the next row into `cells`, and returns whether there was one.
    pub fn next_into(&mut self, cells: &mut Vec<TableCell<'t>>) -> bool {
        // No table is so wide, and a wrong file must not fill the memory.
        const MOST_CELLS: usize = 20_000;
        let (bytes, mut unquoted) = (self.text.as_bytes(), [0; 64]);
        cells.clear();
        loop {
            // A quote opens a cell even after spaces, which the reader would not allow.
            let skips =
                |&byte: &u8| byte == b' ' || cells.is_empty() && matches!(byte, b'\n' | b'\r');
            self.at += bytes[self.at..].iter().take_while(|byte| skips(byte)).count();
            let start = self.at;
            let (ends_row, end) = loop {
                let (result, read, _) = self.reader.read_field(&bytes[self.at..], &mut unquoted);
                self.at += read;
                match result {
                    // The last byte that was read is the separator or the line's end.
                    ReadFieldResult::Field { record_end } => {
                        break (record_end, self.at - usize::from(read > 0));
                    }
                    ReadFieldResult::End => return !cells.is_empty(),
                    ReadFieldResult::InputEmpty | ReadFieldResult::OutputFull => {}
                }
            };
            let cell = self.cell(start..end);
            if cells.len() < MOST_CELLS && (self.separator != b' ' || !cell.span.is_empty()) {
                cells.push(cell);
            }
            if ends_row {
                return self.unclosed.is_none();
            }
        }
    }

    fn cell(&mut self, span: Span) -> TableCell<'t> {
        let raw = self.text.get(span.clone()).unwrap_or_default();
        if let [b'#'..=b'~', .., b'#'..=b'~'] | [b'#'..=b'~'] = raw.as_bytes() {
            return TableCell { text: raw.into(), span };
        }
        if raw.starts_with('"') && raw.matches('"').count() % 2 == 1 {
            self.unclosed = Some(span.start..span.start + 1);
        }
        let trimmed = raw.trim_matches(is_blank);
        let start = span.start + raw.len() - raw.trim_start_matches(is_blank).len();
        let inside = trimmed.strip_prefix(QUOTES).and_then(|rest| rest.strip_suffix(QUOTES));
        let text = match inside.map(|inside| inside.trim_matches(is_blank)) {
            Some(inside) if inside.contains('"') => inside.replace("\"\"", "\"").into(),
            inside => inside.unwrap_or(trimmed).into(),
        };
        TableCell { text, span: start..start + trimmed.len() }
    }
}

/// Whether a spreadsheet would run this name as a formula, or would drop its first apostrophe. Such
/// a name is written after one more apostrophe, which keeps it text.
pub(super) fn needs_apostrophe(name: &str) -> bool {
    name.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}
