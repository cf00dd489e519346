//! Prints formulas as MathML Core, for the page and for HTML files.
//!
//! MathML Core does not break lines, so each piece of a formula is a `math` element of its own.
//! The slash of a fraction and the like are there as hidden phantoms, so the `textContent` of a
//! half is `1/2` and not `12`. Screen readers skip phantoms. Those that know no MathML, and live
//! regions, get the piece on one line from its label.

use super::svg::escape;
use crate::number::{Formula, Fragment, LinePiece, closing, split_index};

/// The objective's symbol. Without the padding, browsers would set the σ below the tail of the f,
/// and far to its right.
const OBJECTIVE: &str =
    "<msub><mpadded width=\"0.42em\" depth=\"0em\"><mi>f</mi></mpadded><mi>σ</mi></msub>";

/// A stretch of a paragraph, between two places where its line may break.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Stretch {
    Words(String),
    /// A piece of a formula, with the punctuation that must stay on its line.
    Math {
        before: String,
        piece: Formula,
        after: String,
    },
}

pub(crate) fn stretches(fragments: Vec<Fragment>) -> Vec<Stretch> {
    let mut stretches = Vec::new();
    for fragment in fragments {
        match fragment {
            Fragment::Words(mut words) => {
                if let Some(Stretch::Math { piece, after, .. }) = stretches.last_mut() {
                    let end = words.find(' ').unwrap_or(words.len());
                    if end <= "’s).".len() && !piece.is_long() {
                        after.extend(words.drain(..end));
                    }
                }
                stretches.extend((!words.is_empty()).then_some(Stretch::Words(words)));
            }
            Fragment::Formula(formula) => {
                for LinePiece { follows_space, formula: piece } in formula.line_pieces() {
                    stretches.extend(follows_space.then(|| Stretch::Words(" ".into())));
                    let before = match stretches.last_mut() {
                        Some(Stretch::Words(words))
                            if words.ends_with(['(', '“']) && !piece.is_long() =>
                        {
                            words.pop()
                        }
                        _ => None,
                    };
                    stretches.push(Stretch::Math {
                        before: before.into_iter().collect(),
                        piece,
                        after: String::new(),
                    });
                }
            }
        }
    }
    stretches
}

/// A paragraph's contents, for a file.
pub(super) fn html(fragments: Vec<Fragment>) -> String {
    let set = |stretch| match stretch {
        Stretch::Words(words) => escape(&words),
        Stretch::Math { before, piece, after } if before.is_empty() && after.is_empty() => {
            mathml(&piece)
        }
        Stretch::Math { before, piece, after } => {
            format!(
                "<span class=\"unbroken\">{}{}{}</span>",
                escape(&before),
                mathml(&piece),
                escape(&after)
            )
        }
    };
    stretches(fragments).into_iter().map(set).collect()
}

/// The markup of one [piece](Formula::line_pieces). A long name or number is HTML, which can break.
pub(crate) fn mathml(piece: &Formula) -> String {
    let text = escape(&piece.to_string());
    match piece {
        Formula::Name(_) if piece.is_long() => format!("<var class=\"long\">{text}</var>"),
        // A word by itself is no mathematics, and a screen reader would spell it out as such.
        Formula::Name(name) if name.chars().count() > 1 && split_index(name).is_none() => {
            format!("<var>{text}</var>")
        }
        _ if piece.is_long() => format!("<span class=\"number long\">{text}</span>"),
        _ => format!("<math aria-label=\"{text}\">{}</math>", row(piece, true)),
    }
}

/// The parts of a row. At the ends of a piece, the spaces of the text around it give the room.
fn row(formula: &Formula, is_piece: bool) -> String {
    let (parts, mut markup) = (formula.parts(), String::new());
    for (place, part) in parts.iter().enumerate() {
        let room = [
            part.has_room_before() && !(is_piece && place == 0),
            part.has_room_after() && !(is_piece && place + 1 == parts.len()),
        ];
        markup.extend(room[0].then_some(' '));
        markup += &match Formula::bracketed_operand(parts, place) {
            Some(_) => bare(part),
            None => element(part, room),
        };
        markup.extend(room[1].then_some(' '));
    }
    markup
}

/// One element. `room` says whether a sign has room on its left and on its right.
fn element(formula: &Formula, room: [bool; 2]) -> String {
    let group = |formula: &Formula| format!("<mrow>{}</mrow>", row(formula, false));
    let tight = |sign: char| operator(sign, [0.0; 2]);
    let spaced = |sign: char, em: f32| operator(sign, room.map(|has| if has { em } else { 0.0 }));
    match formula {
        Formula::Number { is_negative: true, above, below } => {
            let size =
                Formula::Number { is_negative: false, above: above.clone(), below: below.clone() };
            group(&size.negated())
        }
        Formula::Number { above, below: None, .. } => format!("<mn>{}</mn>", escape(above)),
        Formula::Number { above, below: Some(below), .. } => {
            element(&Formula::numeral(above).over(Formula::numeral(below)), room)
        }
        Formula::Rounded { shown, is_side, .. } => {
            let sign = operator(
                '≈',
                [if room[0] { 0.28 } else { 0.0 }, if *is_side { 0.28 } else { 0.05 }],
            );
            format!("<mrow>{sign}<mrow class=\"approximate\">{}</mrow></mrow>", row(shown, false))
        }
        Formula::Name(name) => match split_index(name) {
            Some((letter, index)) => format!("<msub><mi>{letter}</mi><mn>{index}</mn></msub>"),
            None if name.chars().count() == 1 => format!("<mi>{}</mi>", escape(name)),
            None => format!("<mi class=\"name\">{}</mi>", escape(name)),
        },
        Formula::Indexed(letter, index) => {
            format!("<msub><mi>{letter}</mi><mn>{index}</mn></msub>")
        }
        Formula::Objective => OBJECTIVE.into(),
        Formula::Word(words) => format!("<mtext>{}</mtext>", escape(words)),
        Formula::Infix(sign @ ('+' | '−' | ',' | '/')) => spaced(*sign, 0.22),
        Formula::Infix(sign) => spaced(*sign, 0.28),
        Formula::Arrow(rank) if rank.is_empty() => spaced('→', 0.16),
        Formula::Arrow(rank) => format!("<msub>{}<mn>{rank}</mn></msub>", spaced('→', 0.16)),
        Formula::Mark('·') => operator('·', [0.1; 2]),
        Formula::Mark(sign) => tight(*sign),
        Formula::Row(_) => group(formula),
        Formula::Bracketed(open, inner) => {
            format!("<mrow>{}{}{}</mrow>", tight(*open), row(inner, false), tight(closing(*open)))
        }
        Formula::Quotient(above, below) => {
            format!(
                "<mfrac linethickness=\"1px\"><mrow>{}{}</mrow><mrow>{}</mrow></mfrac>",
                bare(above),
                phantom('/'),
                bare(below)
            )
        }
        Formula::Power(base, power) => {
            format!(
                "<msup>{}<mrow>{}<mn>{power}</mn></mrow></msup>",
                element(base, room),
                phantom('^')
            )
        }
        Formula::Root(inner) => format!("<msqrt>{}{}</msqrt>", phantom('√'), bare(inner)),
    }
}

/// A formula whose outer brackets are only for the text, as a fraction's bar or a root does their work.
fn bare(formula: &Formula) -> String {
    match formula {
        Formula::Bracketed('(', inner) => {
            format!("{}{}{}", phantom('('), row(inner, false), phantom(')'))
        }
        _ => row(formula, false),
    }
}

/// An operator with the room on both its sides given, as browsers would otherwise guess that from
/// the sign's place in its piece.
fn operator(sign: char, [left, right]: [f32; 2]) -> String {
    let sign = escape(&sign.to_string());
    format!("<mo lspace=\"{left}em\" rspace=\"{right}em\" stretchy=\"false\">{sign}</mo>")
}

fn phantom(sign: char) -> String {
    format!("<mphantom><mtext>{sign}</mtext></mphantom>")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::{Ingredient, read_formulas};

    fn set(text: &str) -> String {
        html(read_formulas([Ingredient::Authored(text)], &|_| false))
    }

    #[test]
    fn the_text_of_the_markup_is_the_formula_on_one_line() {
        for text in ["So b ≥ −3 + 1/2·v12 (at b → v12).", "(√5 − 1)/2, or 2λ/(1 − λ)", "(1, 2/3)"]
        {
            let markup = set(text);
            assert!(markup.contains("<mfrac"), "{markup}");
            let between_tags = markup.split('<').map(|part| part.rsplit('>').next().unwrap());
            assert_eq!(between_tags.collect::<String>(), text);
        }
    }

    #[test]
    fn digits_after_a_letter_go_below_it_and_a_name_is_never_markup() {
        assert!(set("v12 → a").contains("<msub><mi>v</mi><mn>12</mn></msub>"));
        for name in ["<b \"&", "<", "<b>a rather long name</b>"] {
            let markup = mathml(&Formula::Name(name.into()));
            assert!(
                markup.contains("&lt;") && !markup.contains("<b") && !markup.contains(" \"&"),
                "{markup}"
            );
        }
    }
}
