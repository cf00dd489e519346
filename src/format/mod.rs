//! Games as text: decoding, the file formats, and problems shown at their place.

mod decode;
mod detect;
pub(crate) mod dot;
pub(crate) mod dpg;
pub(crate) mod json;
pub(crate) mod link;
mod names;
pub(crate) mod pgsolver;
mod reading;
mod report;
mod scan;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod text;
pub(crate) mod unpack;
pub(crate) mod work;

use std::str::FromStr;

use crate::game::{Game, Problem};
pub(crate) use decode::decode;
pub(crate) use detect::Format;
pub(crate) use reading::{Reading, read};
pub use report::ReadError;
pub(crate) use report::Report;
pub(crate) use scan::{ARROWS, QUOTES};
pub(crate) use text::FileText;

impl Game {
    /// Reads the contents of a `.dpg` or DOT file that holds a discounted game. It may be in
    /// UTF-8, UTF-16 or Windows-1252, and compressed with gzip or bzip2.
    ///
    /// # Errors
    ///
    /// Lists every problem in the file, each with its line and the way to mend it. A mean-payoff
    /// or parity game is refused.
    pub fn read(bytes: &[u8]) -> Result<Self, ReadError> {
        decode(bytes)?.parse()
    }
}

impl FromStr for Game {
    type Err = ReadError;

    fn from_str(text: &str) -> Result<Self, ReadError> {
        let Reading { format, draft, original } = read(text, false);
        if let Some(original) = original {
            let (format, kind) = (format.name(), original.goal.name());
            let problem = Problem::new(
                format!("This {format} file holds a {kind} game, not a discounted one."),
                "Solve it with `sharpedge solve`, or reduce it with `sharpedge convert --to dpg`.",
            );
            return Err(ReadError::new(text, &[problem]));
        }
        draft.to_game().ok_or_else(|| ReadError::new(text, &draft.problems))
    }
}

/// The lines of a text, whatever ends them, each with the byte at which it starts.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut start = 0;
    std::iter::from_fn(move || {
        let rest = text.get(start..).filter(|rest| !rest.is_empty())?;
        let length = scan::line_length(rest);
        let line = (start, &rest[..length]);
        start += length + if rest[length..].starts_with("\r\n") { 2 } else { 1 };
        Some(line)
    })
}
