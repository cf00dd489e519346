//! Turns an SVG into a PNG, with the system's fonts.

use resvg::{tiny_skia, usvg};

use super::failure::warn;
use crate::render::output::png;

pub(super) fn rasterise(svg: &str) -> Option<Vec<u8>> {
    let mut options = usvg::Options::default();
    options.fontdb_mut().load_system_fonts();
    let tree = usvg::Tree::from_str(svg, &options).ok()?;
    if options.fontdb.is_empty() {
        warn("this system has no fonts, so the picture has no text.");
    } else if lacks_glyphs(tree.root()) {
        warn(
            "no font of this system has some of the letters, which show as boxes. Try `--to svg`.",
        );
    }
    let scale = png::scale(tree.size().width().into(), tree.size().height().into()) as f32;
    let size = tree.size().to_int_size().scale_by(scale)?;
    let mut image = tiny_skia::Pixmap::new(size.width(), size.height())?;
    resvg::render(&tree, tiny_skia::Transform::from_scale(scale, scale), &mut image.as_mut());
    image.encode_png().ok()
}

/// Whether some text has a letter that its font lacks, which the font shows as glyph 0.
fn lacks_glyphs(group: &usvg::Group) -> bool {
    group.children().iter().any(|node| match node {
        usvg::Node::Group(inner) => lacks_glyphs(inner),
        usvg::Node::Text(text) => {
            text.layouted().iter().flat_map(|span| &span.positioned_glyphs).any(|g| g.id.0 == 0)
        }
        _ => false,
    })
}
