//! What both the page and the command need to turn an SVG into a PNG. Each brings its own
//! rasteriser.

use std::io::Read;

use flate2::read::ZlibDecoder;

/// The longest side of a PNG, in pixels.
const LONGEST_SIDE: f64 = 6000.0;
/// The most pixels in a PNG. iOS draws nothing on a canvas of more than 4096 × 4096, and this
/// leaves room for rounding up.
const MOST_PIXELS: f64 = 16e6;
const SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";
/// The length of the signature and the header chunk, with which every PNG begins.
const HEAD: usize = 33;
/// The most bytes that a text chunk is unpacked to, which is more than any link has.
const LONGEST_TEXT: u64 = 1 << 17;

/// The pixels for each unit of a picture of this size: enough for print.
pub(crate) fn scale(width: f64, height: f64) -> f64 {
    (LONGEST_SIDE / width.max(height)).min((MOST_PIXELS / (width * height)).sqrt()).min(3.0)
}

/// Puts a link into a PNG, as the text chunk `Source`.
pub(crate) fn with_link(mut png: Vec<u8>, link: Option<&str>) -> Vec<u8> {
    if let Some(link) = link.filter(|_| png.len() > HEAD) {
        png.splice(HEAD..HEAD, chunk(&[b"tEXtSource\0", link.as_bytes()].concat()));
    }
    png
}

/// Finds the link that [`with_link`] has put in, even if another program has moved its chunk,
/// compressed it, or turned it into international text.
pub(crate) fn link_in(png: &[u8]) -> Option<String> {
    let mut rest = png.strip_prefix(SIGNATURE)?;
    loop {
        let (length, after) = rest.split_first_chunk()?;
        let (typed, after) =
            after.split_at_checked((u32::from_be_bytes(*length) as usize).checked_add(4)?)?;
        if let Some(link) = source_text(typed).filter(|text| text.contains('#')) {
            return Some(link);
        }
        rest = after.get(4..)?;
    }
}

/// Makes a PNG chunk from its type and data, by adding their length and their checksum.
fn chunk(typed: &[u8]) -> Vec<u8> {
    let mut checksum = flate2::Crc::new();
    checksum.update(typed);
    [&(typed.len() as u32 - 4).to_be_bytes(), typed, &checksum.sum().to_be_bytes()].concat()
}

/// The text of a chunk with the keyword `Source`.
fn source_text(typed: &[u8]) -> Option<String> {
    let (kind, data) = typed.split_first_chunk()?;
    let (is_packed, text) = match (kind, data.strip_prefix(b"Source\0")?) {
        (b"tEXt", text) => (false, text),
        (b"zTXt", [0, text @ ..]) => (true, text),
        // A language and a translated keyword come first.
        (b"iTXt", [flag, _, rest @ ..]) => (*flag == 1, rest.splitn(3, |&byte| byte == 0).nth(2)?),
        _ => return None,
    };
    if !is_packed {
        return String::from_utf8(text.into()).ok();
    }
    let mut unpacked = Vec::new();
    ZlibDecoder::new(text).take(LONGEST_TEXT).read_to_end(&mut unpacked).ok()?;
    String::from_utf8(unpacked).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    const LINK: &str = "page.html#dpg1.AAAA";

    fn png(chunks: &[&[u8]]) -> Vec<u8> {
        let header = [&b"IHDR"[..], &[0; 13]].concat();
        let all = [&[&header[..]], chunks, &[b"IEND"]].concat();
        [SIGNATURE.to_vec(), all.into_iter().flat_map(chunk).collect()].concat()
    }

    #[test]
    fn the_link_is_found_wherever_and_however_another_program_has_put_it() {
        assert_eq!(link_in(&with_link(png(&[b"IDAT"]), Some(LINK))).as_deref(), Some(LINK));
        let mut packed = Vec::new();
        flate2::read::ZlibEncoder::new(LINK.as_bytes(), Default::default())
            .read_to_end(&mut packed)
            .unwrap();
        for (head, text) in [
            (&b"tEXtSource\0"[..], LINK.as_bytes()),
            (b"zTXtSource\0\0", &packed),
            (b"iTXtSource\0\0\0en\0Quelle\0", LINK.as_bytes()),
            (b"iTXtSource\0\x01\0\0\0", &packed),
        ] {
            let moved =
                png(&[b"sRGB\0", b"tEXtSource\0A scanner", b"IDAT", &[head, text].concat()]);
            assert_eq!(link_in(&moved).as_deref(), Some(LINK));
            assert!((0..moved.len() - 16).all(|cut| link_in(&moved[..cut]).is_none()));
        }
    }

    #[test]
    fn no_picture_has_more_pixels_than_a_canvas_on_ios() {
        let sides = [1.0, 300.0, 1365.4, 1999.9, 2000.0, 5000.0, 1e6];
        for (width, height) in sides.into_iter().flat_map(|w| sides.map(|h| (w, h))) {
            let scale = scale(width, height);
            assert!((width * scale).ceil() * (height * scale).ceil() <= 4096.0 * 4096.0);
        }
        assert_eq!(scale(600.0, 400.0), 3.0);
    }
}
