//! Prints a formula for TeX's mathematics mode, with no package.

use super::tree::{Formula, split_index};

const COMMANDS: &str = "λ lambda σ sigma ε varepsilon δ delta ≤ leq ≥ geq ≈ approx ≠ neq ⋯ cdots";

struct TexPrinter<'a> {
    stacks_fractions: bool,
    escape: &'a dyn Fn(&str) -> String,
}

impl Formula {
    /// The formula as TeX, with `\frac` for fractions. Names and words go through `escape`.
    pub fn tex(&self, escape: &dyn Fn(&str) -> String) -> String {
        TexPrinter { stacks_fractions: true, escape }.print(self).trim().into()
    }

    /// The formula as TeX, with slashes for fractions. It must have no names from a game, since
    /// nothing is escaped.
    pub fn inline_tex(&self) -> String {
        TexPrinter { stacks_fractions: false, escape: &str::to_owned }.print(self).trim().into()
    }
}

impl TexPrinter<'_> {
    fn print(&self, formula: &Formula) -> String {
        match formula {
            Formula::Number { is_negative, above, below } => {
                let sign = if *is_negative { "-" } else { "" };
                let above = above.replace('e', "\\mathrm{e}").replace('−', "{-}");
                match below {
                    Some(below) if self.stacks_fractions => {
                        format!("{sign}\\frac{{{above}}}{{{below}}}")
                    }
                    Some(below) => format!("{sign}{above}/{below}"),
                    None => format!("{sign}{above}"),
                }
            }
            Formula::Rounded { shown, is_side: true, .. } => {
                format!(" \\approx {}", self.print(shown))
            }
            Formula::Rounded { shown, .. } => format!("{{\\approx}}{{{}}}", self.print(shown)),
            Formula::Name(name) => match (split_index(name), name.parse::<char>()) {
                (Some((letter, index)), _) => format!("{letter}_{{{index}}}"),
                (_, Ok(letter)) if letter.is_ascii_alphabetic() || "λσεδ".contains(letter) => {
                    symbol(letter)
                }
                _ => format!("\\textit{{{}}}", (self.escape)(name)),
            },
            Formula::Indexed(letter, index) => {
                format!("{}_{{{index}}}", self.print(&Formula::Name(letter.to_string())))
            }
            Formula::Objective => "f_\\sigma".into(),
            Formula::Word(words) => format!("\\textrm{{{}}}", (self.escape)(words)),
            Formula::Infix(',') => ",\\allowbreak ".into(),
            Formula::Infix(sign) => format!(" {} ", symbol(*sign)),
            Formula::Arrow(rank) if rank.is_empty() => " \\to\\nobreak ".into(),
            Formula::Arrow(rank) => format!(" \\to_{{{rank}}}\\nobreak "),
            Formula::Mark('·') => " \\cdot ".into(),
            Formula::Mark('≈') => "{\\approx}".into(),
            Formula::Mark(sign) => symbol(*sign),
            Formula::Row(parts) => {
                let bare = |place| {
                    Formula::bracketed_operand(parts, place).filter(|_| self.stacks_fractions)
                };
                (0..parts.len())
                    .map(|place| self.print(bare(place).unwrap_or(&parts[place])))
                    .collect()
            }
            Formula::Bracketed('(', inner) => format!("({})", self.print(inner)),
            Formula::Bracketed(_, inner) => format!("\\{{{}\\}}", self.print(inner)),
            Formula::Quotient(above, below) if self.stacks_fractions => {
                let [above, below] = [above, below].map(|part| self.print(part.unbracketed()));
                format!("\\frac{{{above}}}{{{below}}}")
            }
            Formula::Quotient(above, below) => {
                format!("{}/{}", self.print(above), self.print(below))
            }
            Formula::Power(base, power) => format!("{}^{{{power}}}", self.print(base)),
            Formula::Root(inner) => format!("\\sqrt{{{}}}", self.print(inner.unbracketed())),
        }
    }
}

fn symbol(sign: char) -> String {
    match (sign, COMMANDS.split(' ').skip_while(|word| !word.starts_with(sign)).nth(1)) {
        ('−', _) => "-".into(),
        ('{' | '}', _) => format!("\\{sign}"),
        (_, Some(command)) if !sign.is_ascii() => format!("\\{command}"),
        _ => sign.into(),
    }
}
