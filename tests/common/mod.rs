//! Runs the command.

use assert_cmd::assert::Assert;
use assert_cmd::cargo::cargo_bin_cmd;

pub const FIGURE_1: &str = include_str!("../../www/examples/figure1.dpg");

pub fn run(arguments: &[&str], input: impl Into<Vec<u8>>) -> Assert {
    cargo_bin_cmd!("sharpedge").args(arguments).write_stdin(input).assert()
}

/// What a successful run prints.
pub fn output(arguments: &[&str], input: impl Into<Vec<u8>>) -> String {
    String::from_utf8(run(arguments, input).success().get_output().stdout.clone()).unwrap()
}

pub fn json(arguments: &[&str], input: impl Into<Vec<u8>>) -> serde_json::Value {
    serde_json::from_str(&output(&[arguments, &["--json"]].concat(), input)).unwrap()
}

/// The message of a run that ends with status 1 and prints no answer.
pub fn refusal(arguments: &[&str], input: impl Into<Vec<u8>>) -> String {
    let failed = run(arguments, input).code(1).stdout("");
    String::from_utf8(failed.get_output().stderr.clone()).unwrap()
}
