"""Cuts the page's fonts down to the characters that it sets, and lists the widths of those.

usage: subset.py FOLDER, where FOLDER holds the npm packages of the whole fonts. scripts/fonts/make
fetches them, and runs this from the top of the project.
"""

import io
import shutil
import sys
import unicodedata
from pathlib import Path

from fontTools import merge, subset
from fontTools.ttLib import TTFont
from fontTools.varLib.instancer import instantiateVariableFont

PACKAGES = Path(sys.argv[1])
FONTS = Path("www/fonts")
WIDTHS = Path("src/render/fonts/widths.rs")


def span(first, last):
    return {chr(code) for code in range(ord(first), ord(last) + 1) if unicodedata.category(chr(code)) != "Cn"}


LETTERS = span(" ", "~") | span("\u00a0", "ž") | set("ȘșȚț") | span("Α", "Ω") | span("α", "ω") | set("ϑϕϵ")
PUNCTUATION = set("\u2009\u200a\u202f‐‑‒–—‘’‚“”„†‡•…‰′″‹›⁄€™")
SCRIPTS = span("⁰", "₎") | set("ᵃᵇᵏₑᵢⱼₖₙᵤᵥ")
SIGNS = set("←↑→↓↔↕↦↺↻⇒⇔⟶⟹∀∂∃∅∈∉∑−∕∖∗∘√∞∣∧∨∩∪≈≠≡≤≥⊂⊆⋅⋯⌘■□▲▶▸▼▾◀◆◇○●✓✗⟨⟩")
TEXT = LETTERS | PUNCTUATION | SCRIPTS | SIGNS
# MathML sets a variable with one of Unicode's italic letters, and stretches these brackets.
FORMULAS = span("𝐴", "𝑧") | span("𝛢", "𝜛") | span("\u2061", "\u2064") | set("ℎℓℕℚℝℤ∏‖‾⌈⌉⌊⌋⏞⏟\u0302\u0304\u0305\u0338")


def load(path):
    return TTFont(PACKAGES / path, recalcTimestamp=False)


def cut(font, characters, features=("kern", "tnum"), drop=()):
    """Ligatures are left out, as Inter's would turn a user's `->` into an arrow."""
    options = subset.Options(layout_features=list(features), hinting=False, name_IDs=[0, 1, 2, 5, 13, 14])
    options.drop_tables += drop
    cutter = subset.Subsetter(options)
    cutter.populate(unicodes=map(ord, characters))
    cutter.subset(font)
    return font


def as_file(font):
    file, font.flavor = io.BytesIO(), None
    font.save(file)
    file.seek(0)
    return file


def whole_math():
    return load("@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2")


def serif(style):
    """STIX Two Text in one style. The signs that it lacks come upright from STIX Two Math."""
    files = [f"@fontsource/stix-two-text/files/stix-two-text-{part}-{style}.woff2" for part in ("latin", "latin-ext", "greek")]
    wanted, parts = set(TEXT), []
    for font in [*map(load, files), whole_math()]:
        parts.append(as_file(cut(font, wanted, ["kern"], ["MATH", "STAT", "GSUB"])))
        wanted -= set(map(chr, font.getBestCmap()))
    merged = merge.Merger().merge(parts)
    merged.recalcTimestamp = False
    merged["head"].created = merged["head"].modified = font["head"].modified
    return merged


def save(font, name):
    # Some systems take a line's height from these two, which would allow for the tallest bracket.
    font["OS/2"].usWinAscent, font["OS/2"].usWinDescent = font["hhea"].ascent, -font["hhea"].descent
    font.flavor = "woff2"
    font.save(FONTS / f"{name}.woff2")
    return TTFont(FONTS / f"{name}.woff2")


def widths(font, weight=None):
    """The width of each character, in thousandths of the font's size."""
    glyphs = font.getGlyphSet(location=weight and {"wght": weight})
    scale = 1000 / font["head"].unitsPerEm
    return {chr(code): round(glyphs[name].width * scale) for code, name in font.getBestCmap().items()}


def write_widths(columns):
    rows = [f"('\\u{{{ord(c):04x}}}', {[column.get(c, 0) for column in columns]})," for c in sorted(TEXT)]
    lines = "".join(f"    {' '.join(rows[k:k + 2])}\n" for k in range(0, len(rows), 2))
    WIDTHS.write_text(f"""//! The widths of the characters in the page's fonts. `scripts/fonts/make` writes this file.

/// Each character in order, with its width in each `Font`, in thousandths of the text's size.
/// The width is 0 where the font lacks the character.
#[rustfmt::skip]
pub(super) static WIDTHS: [(char, [u16; {len(columns)}]); {len(rows)}] = [
{lines}];
""")


inter = TTFont(as_file(cut(load("inter-ui/variable/InterVariable.woff2"), TEXT)), recalcTimestamp=False)
words = save(instantiateVariableFont(inter, {"opsz": 14, "wght": (400, 700)}), "words")
math = save(cut(whole_math(), TEXT | FORMULAS), "math")
bold = save(serif("700-normal"), "math-bold")
italic = save(serif("400-italic"), "math-italic")
write_widths([widths(words, 400), widths(words, 600), widths(math), widths(bold), widths(italic)])
shutil.copy(PACKAGES / "inter-ui/LICENSE.txt", FONTS / "LICENSE-Inter.txt")
shutil.copy(PACKAGES / "@fontsource/stix-two-math/LICENSE", FONTS / "LICENSE-STIX.txt")
