//! Text for LaTeX. Whatever it holds, it stays text, and compiles with pdflatex and TikZ alone.

use crate::explain::{Prose, ProsePrinter};
use crate::number::{Formula, Fragment, LinePiece};

const GREEK: &str = "α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ι iota \
    κ kappa λ lambda μ mu ν nu ξ xi π pi ρ rho ς varsigma σ sigma τ tau υ upsilon φ varphi χ chi \
    ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega";
const SIGNS: &str =
    "→ rightarrow ↑ uparrow ↓ downarrow ≈ approx ≤ leq ≥ geq · cdot ⋯ cdots … ldots × times ± pm";
/// The Latin letters that LaTeX's default fonts lack.
const NOT_IN_OT1: &str = "ÐðÞþ÷ĄąĘęĮįŲųĐđĦħĸĿŀŉŊŋŦŧſ";

pub(crate) fn escape(text: &str) -> String {
    let set = |text: &str| {
        String::from_iter(text.chars().map(|c| spell(c).unwrap_or_else(|| beyond_pdflatex(c))))
    };
    // The bar of a root runs over the digits that follow it.
    let root = |after: &str| {
        let (digits, rest) = after.split_at(after.bytes().take_while(u8::is_ascii_digit).count());
        format!("\\ensuremath{{\\sqrt{{{digits}}}}}{}", set(rest))
    };
    let mut parts = text.split('√');
    parts.next().map(set).into_iter().chain(parts.map(root)).collect()
}

/// Whether pdflatex can set all of this text.
pub(crate) fn can_set(text: &str) -> bool {
    text.chars().all(|c| spell(c).is_some())
}

pub(super) fn prose(printer: ProsePrinter<'_>, prose: &Prose) -> String {
    let set = |fragment| match fragment {
        Fragment::Words(words) => escape(&words),
        Fragment::Formula(formula) => math(&formula),
    };
    printer.fragments(prose).into_iter().map(set).collect()
}

/// A formula as TeX. A long name or number is set outside mathematics mode, where it can break.
fn math(formula: &Formula) -> String {
    let piece = |LinePiece { follows_space, formula }| {
        let tex = match &formula {
            Formula::Name(name) if formula.is_long() => {
                format!("{{}}$\\textit{{{}}}${{}}", word(name))
            }
            Formula::Word(words) if formula.is_long() => format!("{{}}${}${{}}", escape(words)),
            _ if formula.is_long() => format!("{{}}${}${{}}", word(&formula.to_string())),
            _ => formula.tex(&escape),
        };
        if follows_space { format!(" {tex}") } else { tex }
    };
    format!("${}$", String::from_iter(formula.line_pieces().into_iter().map(piece)))
}

/// Scales a box down if it is wider than `most`, a length in TeX.
pub(super) fn within_width(most: &str, contents: &str) -> String {
    format!("\\resizebox{{\\ifdim\\width>{most} {most}\\else\\width\\fi}}{{!}}{{{contents}}}")
}

/// Scales a box down if it is taller than `most`, a length in TeX.
pub(super) fn within_height(most: &str, contents: &str) -> String {
    let height = format!("\\ifdim\\totalheight>{most} {most}\\else\\totalheight\\fi");
    format!("\\resizebox*{{!}}{{{height}}}{{{contents}}}")
}

/// A name or a number. It stays on one line, unless it might be wider than a slide's column.
fn word(text: &str) -> String {
    const UNBROKEN: usize = 20;
    /// The most characters that are set. TeX stops at a box of some metres, so the rest is left
    /// out.
    const LONGEST: usize = 400;
    let (mut width, mut broken) = (0, String::new());
    for c in text.chars() {
        width += spell(c).map_or("[U+0000]".len(), |_| 1);
        if width > LONGEST {
            return broken + &escape("…");
        }
        broken = broken + &escape(&c.to_string()) + "\\penalty200\n{}";
    }
    if width > UNBROKEN { broken } else { format!("\\mbox{{{}}}", escape(text)) }
}

fn spell(c: char) -> Option<String> {
    let words: Vec<_> =
        if c.is_ascii() { Vec::new() } else { GREEK.split(' ').chain(SIGNS.split(' ')).collect() };
    if let Some(pair) = words.chunks(2).find(|pair| pair[0].starts_with(c)) {
        return Some(format!("\\ensuremath{{\\{}}}", pair[1]));
    }
    Some(match c {
        '#' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        // These signs come from the typewriter font, which has them all and needs no other font's
        // files.
        '\\' | '^' | '~' | '"' | '`' | '$' => {
            format!("{{\\ttfamily\\upshape\\mdseries\\char{}}}", c as u32)
        }
        '<' | '>' | '|' => format!("\\ensuremath{{{c}}}"),
        // In braces these signs form no ligature, and are not taken for an optional argument.
        '-' | '[' | ']' | '*' => format!("{{}}{c}{{}}"),
        '−' => "\\ensuremath{-}".into(),
        '√' => "\\ensuremath{\\surd}".into(),
        '⁰' | '¹' | '²' | '³' | '⁴'..='⁹' => {
            format!(
                "\\ensuremath{{{{}}^{{{}}}}}",
                "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|raised| raised == c)?
            )
        }
        '₀'..='₉' => format!("\\ensuremath{{{{}}_{}}}", c as u32 - '₀' as u32),
        _ if c.is_whitespace() || c.is_control() => " ".into(),
        ' '..='~' | 'À'..='ž' if !NOT_IN_OT1.contains(c) => c.into(),
        _ => return None,
    })
}

/// The character itself for LuaLaTeX and XeLaTeX, and its code for pdflatex.
fn beyond_pdflatex(c: char) -> String {
    format!("\\ifdefined\\Umathchar\\symbol{{{0}}}\\else{{}}[U+{0:04X}]\\fi{{}}", c as u32)
}
