//! The working and the notation, as the command prints and exports them.
#![cfg(feature = "cli")]

mod common;

use common::{FIGURE_1, json, output, refusal};

const DECIMALS: &str = "discount 0.9\nmax a\na -> a 0.36";

#[test]
fn trace_prints_the_working_only_on_request() {
    let worked = output(&["trace", "--working"], FIGURE_1);
    let pivot = &worked[worked.find("Step 1").unwrap()..worked.find("Step 2").unwrap()];
    insta::assert_snapshot!(pivot);
    assert!(!output(&["trace"], FIGURE_1).contains("The ratio test"));
    assert!(refusal(&["trace", "--working", "--json"], FIGURE_1).contains("--working"));
}

#[test]
fn the_worked_solution_has_headlines_and_the_working_and_slides_have_headlines() {
    let html = output(&["convert", "--to", "html"], FIGURE_1);
    assert!(html.contains(" enters the basis, ") && html.contains("<h3>The ratio test</h3>"));
    assert!(output(&["convert", "--to", "beamer"], FIGURE_1).contains(" enters the basis, "));
}

#[test]
fn exports_keep_decimals_unless_told_otherwise_and_json_keeps_fractions() {
    let dot = "digraph { a [player=0]; a -> a [weight=0.36, discount=0.9] }";
    for (game, format) in [(DECIMALS, "svg"), (DECIMALS, "html"), (dot, "svg")] {
        let typed = output(&["convert", "--to", format], game);
        assert!(typed.contains(">0.36<") && !typed.contains("9/25"), "{typed}");
        let chosen = output(&["convert", "--to", format, "--numbers", "fractions"], game);
        // The fraction 9/25 is stacked.
        assert!([">9<", ">25<"].iter().all(|part| chosen.contains(part)), "{chosen}");
        assert!(!chosen.contains(">0.36<"), "{chosen}");
    }
    assert_eq!(json(&["trace"], DECIMALS)["edges"][0]["weight"], "9/25");
}
