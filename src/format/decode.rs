//! Turns a file's bytes into text, however it was saved.

use std::borrow::Cow;

use super::ReadError;
use super::detect::OURS;
use super::unpack::{MOST_BYTES, unpack};
use crate::game::Problem;

pub(crate) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, ReadError> {
    let text = unpack(bytes, MOST_BYTES).and_then(|bytes| match bytes {
        Cow::Borrowed(bytes) => text(bytes),
        Cow::Owned(bytes) => text(&bytes).map(|text| text.into_owned().into()),
    });
    text.map_err(|problem| ReadError::new("", &[problem]))
}

fn text(bytes: &[u8]) -> Result<Cow<'_, str>, Problem> {
    let text = match bytes {
        [0x89, b'P', b'N', b'G', ..] => {
            return Err(Problem::new("This picture holds no game.", OURS));
        }
        [0xef, 0xbb, 0xbf, rest @ ..] => std::str::from_utf8(rest).ok().map(Cow::Borrowed),
        [0xff, 0xfe, rest @ ..] => utf_16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf_16(rest, u16::from_be_bytes),
        _ => unmarked(bytes),
    };
    text.filter(|text| !text.contains('\0')).ok_or_else(|| {
        Problem::new(
            "This is not a text file, or its encoding is damaged.",
            "Save the game as plain text, in UTF-8.",
        )
    })
}

/// Decodes text that has no byte-order mark. Games are mostly ASCII, so in UTF-16 every other byte
/// is mostly 0.
fn unmarked(bytes: &[u8]) -> Option<Cow<'_, str>> {
    let head = &bytes[..bytes.len().min(256)];
    let zeros = |first: usize| head.iter().skip(first).step_by(2).filter(|&&b| b == 0).count();
    if zeros(1) > head.len() / 4 {
        utf_16(bytes, u16::from_le_bytes)
    } else if zeros(0) > head.len() / 4 {
        utf_16(bytes, u16::from_be_bytes)
    } else {
        Some(std::str::from_utf8(bytes).map_or_else(|_| windows_1252(bytes).into(), Cow::Borrowed))
    }
}

fn utf_16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<Cow<'static, str>> {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    let text: String = char::decode_utf16(units).collect::<Result<_, _>>().ok()?;
    (bytes.len() % 2 == 0).then_some(text.into())
}

/// Decodes Windows-1252. This is done by hand, since encoding_rs would bring the tables of every
/// East Asian encoding to the page.
fn windows_1252(bytes: &[u8]) -> String {
    const FROM_0X80: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    let own: Vec<_> = FROM_0X80.chars().collect();
    let letter =
        |&byte: &u8| own.get(usize::from(byte.wrapping_sub(0x80))).copied().unwrap_or(byte.into());
    bytes.iter().map(letter).collect()
}

#[cfg(test)]
#[test]
fn windows_1252_is_that_of_the_encoding_standard() {
    let bytes: Vec<u8> = (0..=255).collect();
    assert_eq!(
        windows_1252(&bytes),
        encoding_rs::WINDOWS_1252.decode_without_bom_handling(&bytes).0
    );
}
