//! Text for LaTeX. Whatever it holds, it stays text, and compiles with pdflatex and no package.

use crate::explain::prose::Run;
use crate::explain::{Prose, Voice};

const GREEK: &str = "α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ι iota \
    κ kappa λ lambda μ mu ν nu ξ xi π pi ρ rho ς varsigma σ sigma τ tau υ upsilon φ varphi χ chi \
    ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega";
const SIGNS: &str = "→ rightarrow ≈ approx ≤ leq ≥ geq · cdot ⋯ cdots … ldots × times ± pm";
/// The Latin letters that LaTeX's default fonts lack.
const NOT_IN_OT1: &str = "ÐðÞþ÷ĄąĘęĮįŲųĐđĦħĸĿŀŉŊŋŦŧſ";

pub(crate) fn escape(text: &str) -> String {
    text.chars().map(|c| spell(c).unwrap_or_else(|| beyond_pdflatex(c))).collect()
}

/// Whether pdflatex can set all of this text.
pub(crate) fn can_set(text: &str) -> bool {
    text.chars().all(|c| spell(c).is_some())
}

pub(super) fn prose(voice: Voice<'_>, prose: &Prose) -> String {
    let set = |run| match run {
        Run::Words(words) => escape(&words),
        Run::Name(name) => format!("\\mbox{{\\rmfamily\\itshape {}\\/}}", escape(&name)),
        Run::Number(number) => format!("\\textrm{{{}}}", escape(&number.text)),
        Run::Objective => "$f_\\sigma$".into(),
    };
    voice.runs(prose).into_iter().map(set).collect()
}

fn spell(c: char) -> Option<String> {
    let words: Vec<_> =
        if c.is_ascii() { Vec::new() } else { GREEK.split(' ').chain(SIGNS.split(' ')).collect() };
    if let Some(pair) = words.chunks(2).find(|pair| pair[0].starts_with(c)) {
        return Some(format!("\\ensuremath{{\\{}}}", pair[1]));
    }
    Some(match c {
        '#' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        // From the typewriter font, which has them all and needs no other font's files.
        '\\' | '^' | '~' | '"' | '`' | '$' => {
            format!("{{\\ttfamily\\upshape\\mdseries\\char{}}}", c as u32)
        }
        '<' | '>' | '|' => format!("\\ensuremath{{{c}}}"),
        // In braces they form no ligature, and are no optional argument.
        '-' | '[' | ']' | '*' => format!("{{}}{c}{{}}"),
        '−' => "\\ensuremath{-}".into(),
        '²' => "\\ensuremath{{}^2}".into(),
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
