//! What is read as a formula, and that neither reading nor breaking changes a text.

use proptest::prelude::*;

use super::*;

fn read(text: &str) -> Vec<Fragment> {
    read_formulas([Ingredient::Authored(text)], &|word| ["a", "b", "coin", "v12"].contains(&word))
}

/// The text, with each formula in square brackets as `print` gives it.
fn marked(text: &str, print: impl Fn(&Formula) -> String) -> String {
    let mark = |fragment| match fragment {
        Fragment::Words(words) => words,
        Fragment::Formula(formula) => format!("[{}]", print(&formula)),
    };
    read(text).into_iter().map(mark).collect()
}

#[test]
fn formulas_are_told_from_words() {
    for expected in [
        "Part 1: a pivot moves [b], and [a] and [v12] stay (§2.1).",
        "What is the factor of [s₁] in [a]?",
        "The coin pays [coin = 1/3·a + 2/3·b], so [home → shop] is [σ]'s edge.",
        "[f = 13 − 3/2·a + ?·c], and/or [−λ(2 + λ)/(1 − λ²)]",
        "[a = max{1, 2 + λ·b}] (a tie)",
    ] {
        assert_eq!(marked(&expected.replace(['[', ']'], ""), Formula::to_string), expected);
    }
}

#[test]
fn a_fraction_is_stacked_before_its_factor() {
    let tex = |text| marked(text, |formula| formula.tex(&str::to_owned));
    assert_eq!(tex("v12 ≥ −1/2·a"), r"[v_{12} \geq -\frac{1}{2} \cdot a]");
    assert_eq!(
        tex("4·(1/2) − (1/2)²·(−1/2)"),
        r"[4 \cdot \frac{1}{2} - (\frac{1}{2})^{2} \cdot (-\frac{1}{2})]"
    );
    assert_eq!(tex("2λ/(1 − λ)²"), r"[\frac{2\lambda}{(1 - \lambda)^{2}}]");
    assert_eq!(tex("(√5 − 1)/2"), r"[\frac{\sqrt{5} - 1}{2}]");
}

#[test]
fn lines_break_only_between_terms() {
    let broken = |formula: &Formula| {
        Vec::from_iter(formula.line_pieces().iter().map(|piece| piece.formula.to_string()))
            .join("|")
    };
    assert_eq!(marked("a = 1/2·b − (1 + 2·a) + 3 / 4", broken), "[a = 1/2·b|− (1 + 2·a)|+ 3 / 4]");
    assert_eq!(
        marked("2·(1000000 + 2000000 + 3000000)", broken),
        "[2·(1000000|+ 2000000|+ 3000000)]"
    );
    assert_eq!(marked("a → extraordinarily", broken), "[a →|extraordinarily]");
}

#[test]
fn endless_brackets_stay_words() {
    let text = "(√".repeat(20_000);
    assert_eq!(read(&text), [Fragment::Words(text)]);
}

proptest! {
    #![proptest_config(crate::testing::seeded(3000))]

    #[test]
    fn no_text_is_changed_by_reading_or_breaking(text in r"( [-+−=≤/→·] |[ab λ1209.,/·−(){}√²₁?'é]|coin|max|1234567890123){0,30}") {
        prop_assert_eq!(marked(&text, Formula::to_string).replace(['[', ']'], ""), &*text);
        let piece = |piece: LinePiece| format!("{}{}", if piece.follows_space { " " } else { "" }, piece.formula);
        let rejoined = marked(&text, |formula| formula.line_pieces().into_iter().map(piece).collect());
        prop_assert_eq!(rejoined.replace(['[', ']'], ""), text);
    }
}
