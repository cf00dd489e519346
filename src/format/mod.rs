//! Games as text: decoding, the `.dpg` format, and problems shown at their place.

mod decode;
pub(crate) mod dpg;
#[cfg_attr(target_arch = "wasm32", allow(dead_code, reason = "only the command writes JSON"))]
pub(crate) mod json;
mod report;

use std::str::FromStr;

use crate::game::Game;
pub(crate) use decode::decode;
pub use report::ReadError;
pub(crate) use report::{Lines, Report};

impl Game {
    /// Reads the contents of a game file, in UTF-8, UTF-16 or Windows-1252.
    ///
    /// # Errors
    ///
    /// Lists every problem in the file, each with its line and the way to mend it.
    pub fn read(bytes: &[u8]) -> Result<Self, ReadError> {
        decode(bytes)?.parse()
    }
}

impl FromStr for Game {
    type Err = ReadError;

    fn from_str(text: &str) -> Result<Self, ReadError> {
        let draft = dpg::read(text);
        draft.to_game().ok_or_else(|| ReadError::new(text, &draft.problems))
    }
}

/// The lines of a text, whatever ends them, each with the byte at which it starts.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut start = 0;
    std::iter::from_fn(move || {
        let rest = text.get(start..).filter(|rest| !rest.is_empty())?;
        let length = rest.find(['\n', '\r']).unwrap_or(rest.len());
        let line = (start, &rest[..length]);
        start += length + if rest[length..].starts_with("\r\n") { 2 } else { 1 };
        Some(line)
    })
}
