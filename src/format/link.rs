//! The link: `PAGE#dpg1.DATA`, where DATA is a [`SavedWork`] as JSON, compressed in the zlib format and
//! spelled in base64url without padding. zlib's checksum tells a damaged link from a good one.

use std::io::{Read, Write};

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use flate2::Compression;
use flate2::read::ZlibDecoder;
use flate2::write::ZlibEncoder;

use super::work::SavedWork;

const MARK: &str = "#dpg";
const VERSION: &str = "1";
/// The most characters of DATA. Browsers take more, but little else that a link travels by does.
const LONGEST: usize = 60_000;
/// The most bytes of JSON in a link.
const LARGEST: usize = 1 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum LinkError {
    #[error("This link is damaged, most likely cut short. Copy all of it, or ask for it again.")]
    Damaged,
    #[error("This link is from a newer sharpedge. Open it with that one.")]
    Newer,
    #[error("This game is past the limit of {LONGEST} characters for a link. Share it as a file.")]
    TooLong,
}

/// The link to `work` on the page at this address.
pub(crate) fn encode(page: &str, work: &SavedWork) -> Result<String, LinkError> {
    let json = serde_json::to_vec(work).ok().filter(|json| json.len() <= LARGEST);
    let packed = json.and_then(|json| {
        let mut packer = ZlibEncoder::new(Vec::new(), Compression::best());
        packer.write_all(&json).and_then(|()| packer.finish()).ok()
    });
    let data =
        packed.map(|packed| URL_SAFE_NO_PAD.encode(packed)).filter(|data| data.len() <= LONGEST);
    Ok(format!("{}{MARK}{VERSION}.{}", address(page), data.ok_or(LinkError::TooLong)?))
}

/// The work in the first link that a text holds, if it holds any: a URL, or an exported figure.
pub(crate) fn find(text: &str) -> Option<Result<SavedWork, LinkError>> {
    let versioned = |rest: &&str| rest.starts_with(|c: char| c.is_ascii_digit());
    let rest = text.split(MARK).skip(1).find(versioned)?;
    Some(match rest.split_once('.') {
        Some((VERSION, data)) => decode(data).ok_or(LinkError::Damaged),
        Some((version, _)) if version.parse::<u32>().is_ok() => Err(LinkError::Newer),
        _ => Err(LinkError::Damaged),
    })
}

/// Whether a page's address means something else on every computer.
pub(crate) fn is_local(page: &str) -> bool {
    let (scheme, rest) = page.split_once("://").unwrap_or_default();
    let host = rest.split([':', '/']).next().unwrap_or_default();
    scheme == "file" || ["localhost", "127.0.0.1"].contains(&host) || rest.starts_with("[::1]")
}

fn decode(text: &str) -> Option<SavedWork> {
    let is_data = |c: char| c.is_ascii_alphanumeric() || c == '-' || c == '_';
    let data = text.split(|c| !is_data(c)).next().filter(|data| data.len() <= LONGEST)?;
    let packed = URL_SAFE_NO_PAD.decode(data).ok()?;
    let mut json = Vec::new();
    ZlibDecoder::new(&packed[..]).take(LARGEST as u64 + 1).read_to_end(&mut json).ok()?;
    serde_json::from_slice(&json).ok()
}

/// The page's URL without a fragment, and with nothing in it that means something to TeX or XML.
fn address(page: &str) -> String {
    let spell = |byte: u8| match byte {
        _ if byte.is_ascii_alphanumeric() || b":/?=&.-_%+,;@[]".contains(&byte) => {
            char::from(byte).into()
        }
        _ => format!("%{byte:02X}"),
    };
    page.bytes().take_while(|&byte| byte != b'#').map(spell).collect()
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::*;

    #[test]
    fn a_link_that_is_cut_or_changed_anywhere_says_so() {
        let link = encode("page.html", &SavedWork::of(FIGURE_1)).unwrap();
        for at in "page.html#dpg1.".len()..link.len() {
            assert_eq!(find(&link[..at]), Some(Err(LinkError::Damaged)), "cut at {at}");
            let other = if &link[at..=at] == "A" { "z" } else { "A" };
            let changed = find(&[&link[..at], other, &link[at + 1..]].concat()).unwrap();
            assert!(changed.is_err() || changed == Ok(SavedWork::of(FIGURE_1)), "changed at {at}");
        }
        assert_eq!(find("#dpg2.AAAA"), Some(Err(LinkError::Newer)));
        assert_eq!(find("#dpg is a comment"), None);
    }

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn any_work_comes_back_from_its_link(text in any::<String>(), step in any::<usize>(), page in any::<String>()) {
            let work = SavedWork { step, sharpen: Some(u64::MAX), ..SavedWork::of(text) };
            let link = encode(&page, &work).unwrap();
            prop_assert_eq!(find(&format!("see {link}.")), Some(Ok(work)));
        }
    }
}
