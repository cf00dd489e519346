//! The command on other tools' files, and the files that it writes.
#![cfg(feature = "cli")]

mod common;

use std::fs;
use std::io::Read;

use common::{FIGURE_1, json, output, refusal, run};
use insta::assert_snapshot;
use serde_json::json;

const PARITY: &str = "parity 9;\n0 2 0 4,9 \"start\";\n4 1 1 0;\n9 3 0 9;\n";
const MEAN_PAYOFF: &str = "digraph { a [player=0, weight=3]; b [player=1, weight=0]
    c [player=0, weight=1]; a -> b -> a -> c -> c }";

fn notes(arguments: &[&str], input: &str) -> String {
    String::from_utf8(run(arguments, input).success().get_output().stderr.clone()).unwrap()
}

#[test]
fn version_1_files_keep_their_meaning() {
    let plain = include_str!("frozen/v1-plain.dpg");
    assert_eq!(json(&["solve"], plain)["values"], json!({"a": "2", "b": "1"}));
    assert_eq!(output(&["convert", "--to", "dpg"], plain), plain);
    assert_snapshot!(output(&["convert", "tests/frozen/v1-typed.dpg", "--to", "dpg"], ""), @r#"
    dpg 1
    discount 0.75
    max "left bank"
    min é at 0.5 -3
    max "say \"\\\""
    "left bank" -> é -1.5
    é -> é 1.5 discount 0 corner
    é -> "say \"\\\"" 0.25
    é -> "say \"\\\"" 0.5 start
    "say \"\\\"" -> "left bank" -4
    "#);
}

#[test]
fn a_parity_game_is_answered_with_its_winners() {
    let answer = json(&["solve"], PARITY);
    assert_eq!(answer["winners"], json!({"0": "even", "4": "even", "9": "odd"}));
    assert_eq!((&answer["strategy"]["0"], answer.get("values")), (&json!("4"), None));
    assert!(output(&["solve"], PARITY).contains("  0 (start)  Even   0 → 4         Even\n"));
    assert_eq!(output(&["solve", "--paritysol"], PARITY), "paritysol 9;\n0 0 4;\n4 0;\n9 1;\n");
    assert!(refusal(&["solve", "--paritysol"], MEAN_PAYOFF).contains("no parity game"));
}

#[test]
fn a_mean_payoff_game_is_answered_with_its_exact_means() {
    let answer = json(&["solve"], MEAN_PAYOFF);
    assert_eq!(answer["values"], json!({"a": "3/2", "b": "3/2", "c": "1"}));
    assert_eq!(answer["reduction"]["discount"], "9/10");
}

#[test]
fn trace_and_convert_take_the_reduced_game_and_say_so() {
    assert!(output(&["trace"], PARITY).starts_with("The output is about the reduced game."));
    assert!(notes(&["trace", "--json"], PARITY).contains("reduced game"));
    assert!(notes(&["convert", "--to", "dpg"], PARITY).contains("reduced game"));
    let reduced = output(&["convert", "--to", "dpg"], PARITY);
    assert_eq!(json(&["trace"], reduced), json(&["trace"], PARITY));
}

#[test]
fn compressed_files_are_told_by_their_content() {
    let (plain, mut gzip, mut bzip2) = (PARITY.as_bytes(), Vec::new(), Vec::new());
    flate2::read::GzEncoder::new(plain, Default::default()).read_to_end(&mut gzip).unwrap();
    bzip2::read::BzEncoder::new(plain, Default::default()).read_to_end(&mut bzip2).unwrap();
    for bytes in [gzip, bzip2] {
        assert!(refusal(&["solve"], &bytes[..20]).contains("damaged or cut short"));
        assert_eq!(json(&["solve"], bytes), json(&["solve"], PARITY));
    }
}

#[test]
fn loops_are_added_only_on_request() {
    for (text, key, outcome) in [
        ("max 7", "values", "0"),
        ("digraph { 7 [player=1, weight=-4] }", "values", "-4"),
        ("7 3 0;", "winners", "odd"),
    ] {
        let message = refusal(&["solve"], text);
        assert!(message.contains("`7` has no move") && message.contains("--add-loops"));
        assert_eq!(json(&["solve", "--add-loops"], text)[key]["7"], outcome);
    }
}

#[test]
fn every_dot_problem_is_shown_at_its_place() {
    let text = "digraph {\n  a [player=0\n  b [player=2]; c [player=-1]\n  a -> ;\n  a -- b\n  \
                a -> ghost [weight=1,000, discount=1]\n  b -> a [weight=1, 5]\n";
    assert_snapshot!(refusal(&["solve"], text));
}

#[test]
fn every_pgsolver_problem_is_shown_at_its_place() {
    let text = "parity 6;\n0 1 0 1,8\n1 -1 0 0;\n2 1 2 0;\n3 1 0 0 1;\n0 1 1 0;\n4 0 0 0,;\n\
                5 0 0;\n6 0 0 0 \"open;\n";
    assert_snapshot!(refusal(&["solve"], text));
}

#[test]
fn dot_reads_back_and_warns_of_what_game_graph_gym_cannot_read() {
    let plain = include_str!("frozen/v1-plain.dpg");
    let dot = output(&["convert", "--to", "dot"], plain);
    assert_eq!(
        json(&["trace", "--first-corner", "repair"], dot),
        json(&["trace", "--first-corner", "repair"], plain)
    );
    assert!(notes(&["convert", "--to", "dot"], plain).contains("warning: The discount `1/3`"));
    assert_eq!(notes(&["convert", "--to", "dot"], FIGURE_1), "");
}

#[test]
fn an_output_file_is_replaced_whole_or_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("game");
    let name = path.to_str().unwrap();
    fs::write(&path, FIGURE_1).unwrap();
    refusal(&["convert", "--to", "dot", "-o", name], "max stuck");
    assert_eq!(fs::read_to_string(&path).unwrap(), FIGURE_1);
    assert_eq!(output(&["convert", name, "--to", "dot", "-o", name], ""), "");
    assert!(fs::read_to_string(&path).unwrap().starts_with("digraph"));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    let nowhere = format!("{name}-folder/game");
    assert!(
        refusal(&["convert", "--to", "dot", "-o", &nowhere], FIGURE_1).contains("cannot write")
    );
}
