//! Decompresses a file, if its first bytes say that it is compressed.

use std::borrow::Cow;
use std::io::{ErrorKind, Read};

use bzip2::bufread::MultiBzDecoder;
use flate2::bufread::MultiGzDecoder;

use crate::game::Problem;

/// The largest file, before and after decompression.
pub(crate) const MOST_BYTES: usize = 1 << 30;

pub(super) fn unpack(bytes: &[u8], most: usize) -> Result<Cow<'_, [u8]>, Problem> {
    let unknown = |kind: &str| {
        let cause = format!("This is a {kind} file, which sharpedge cannot unpack.");
        Err(Problem::new(cause, "Unpack it first. Only gzip and bzip2 are read as they are."))
    };
    let unpacked: Cow<'_, [u8]> = match bytes {
        _ if bytes.len() > most => bytes.into(),
        [0x1f, 0x8b, ..] => inflate("gzip", MultiGzDecoder::new(bytes), most)?.into(),
        // `BZh1` could begin a name, so the mark of a block or of the end has to follow.
        [b'B', b'Z', b'h', b'1'..=b'9', b'1', b'A', b'Y', b'&', ..]
        | [b'B', b'Z', b'h', b'1'..=b'9', 0x17, 0x72, ..] => {
            inflate("bzip2", MultiBzDecoder::new(bytes), most)?.into()
        }
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] if is_workbook(bytes) => {
            let cause = "This is a spreadsheet in its program's own format.";
            return Err(Problem::new(
                cause,
                "Save the sheet as CSV, or copy its cells and paste them.",
            ));
        }
        [b'P', b'K', 3, 4, ..] => return unknown("zip"),
        [0xfd, b'7', b'z', b'X', b'Z', 0, ..] => return unknown("compressed xz"),
        [0x28, 0xb5, 0x2f, 0xfd, ..] => return unknown("Zstandard"),
        _ => bytes.into(),
    };
    if unpacked.len() > most {
        let cause = format!("The file's contents are past the limit of {} MiB.", most >> 20);
        return Err(Problem::new(cause, "Check that it is the right file, or use a smaller game."));
    }
    Ok(unpacked)
}

/// Whether a file is a spreadsheet's workbook. Excel's and OpenDocument's files are zip archives,
/// whose first members tell them from other archives.
fn is_workbook(bytes: &[u8]) -> bool {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(4096)]);
    let marks = ["[Content_Types].xml", "xl/", "_rels/", "docProps/", "opendocument.spreadsheet"];
    bytes[0] != b'P' || marks.iter().any(|mark| head.contains(mark))
}

/// Decompresses a file, and stops one byte past the limit `most`.
fn inflate(kind: &str, decoder: impl Read, most: usize) -> Result<Vec<u8>, Problem> {
    let mut unpacked = Vec::new();
    match decoder.take(most as u64 + 1).read_to_end(&mut unpacked) {
        Ok(_) => Ok(unpacked),
        Err(error) if error.kind() == ErrorKind::OutOfMemory => {
            Err(Problem::new("The unpacked file does not fit in memory.", "Use a smaller game."))
        }
        Err(_) => Err(Problem::new(
            format!("This {kind} file is damaged or cut short."),
            "Download or compress it again.",
        )),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn packed(bytes: &[u8]) -> [Vec<u8>; 2] {
        let (mut gzip, mut bzip2) = (Vec::new(), Vec::new());
        flate2::read::GzEncoder::new(bytes, Default::default()).read_to_end(&mut gzip).unwrap();
        bzip2::read::BzEncoder::new(bytes, Default::default()).read_to_end(&mut bzip2).unwrap();
        [gzip, bzip2]
    }

    #[test]
    fn every_member_of_a_stream_is_read() {
        for (first, second) in packed(b"max ").into_iter().zip(packed(b"a")) {
            assert_eq!(*unpack(&[first, second].concat(), 1000).unwrap(), *b"max a");
        }
    }

    #[test]
    fn a_stream_that_is_cut_short_is_refused() {
        for whole in packed(b"max a") {
            for length in 8..whole.len() {
                assert!(unpack(&whole[..length], 1000).unwrap_err().cause.contains("cut short"));
            }
        }
    }

    #[test]
    fn the_limit_holds_before_and_after_decompression() {
        let blanks = [b' '; 1000];
        for bytes in packed(&blanks).into_iter().chain([blanks.to_vec()]) {
            assert!(unpack(&bytes, 1000).is_ok());
            assert!(unpack(&bytes, 999).unwrap_err().cause.contains("limit"));
        }
    }

    #[test]
    fn a_name_is_not_taken_for_bzip2() {
        assert!(matches!(unpack(b"BZh1 -> a 0", 1000), Ok(Cow::Borrowed(_))));
    }
}
