//! The command on games with chance, tables and drawings, and the flags that say how to read them.
#![cfg(feature = "cli")]

mod common;

use common::{FIGURE_1, json, output, refusal, run};
use serde_json::json;

/// The forest-management problem. Its values at the discount 0.9 are published with the MDP toolboxes.
const FOREST: &str = "state,action,next,probability,reward
young,wait,young,0.1,0\nyoung,wait,middle,0.9,0\nyoung,cut,young,1,0
middle,wait,young,0.1,0\nmiddle,wait,old,0.9,0\nmiddle,cut,young,1,1
old,wait,young,0.1,4\nold,wait,old,0.9,4\nold,cut,young,1,2\n";

fn notes(arguments: &[&str], input: &str) -> String {
    String::from_utf8(run(arguments, input).success().get_output().stderr.clone()).unwrap()
}

#[test]
fn a_table_is_answered_in_its_own_terms_also_once_it_is_converted() {
    assert!(refusal(&["solve"], FOREST).contains("`--discount 0.9`"));
    let converted = |to| output(&["convert", "--discount", "0.9", "--to", to], FOREST);
    for text in ["csv", "dpg", "dot", "link"].map(converted) {
        let answer = json(&["solve"], &*text);
        assert_eq!(
            answer["values"],
            json!({"young": "6561/250", "middle": "7371/250", "old": "8371/250"})
        );
        assert_eq!(answer["strategy"], json!({"young": "wait", "middle": "wait", "old": "wait"}));
    }
    let table = "  state   best action  value\n  young   wait         26.244\n";
    assert!(
        output(&["solve", "--discount", "0.9", "--numbers", "decimals"], FOREST).starts_with(table)
    );
    assert_eq!(
        json(&["solve", "--discount", "0.1", "--float"], FOREST)["strategy"]["middle"],
        "cut"
    );
}

#[test]
fn a_decision_process_has_a_mean_payoff() {
    // Waiting for ever, the forest is old 81% of the time, and then pays 4.
    let answer = json(&["solve", "--payoff", "mean"], FOREST);
    assert_eq!(answer["values"], json!({"young": "81/25", "middle": "81/25", "old": "81/25"}));
    assert_eq!(answer["strategy"]["old"], "wait");
}

#[test]
fn names_that_differ_by_a_slip_get_a_warning() {
    let table = "from,to,weight\nhome,Home,1\nHome,home,2";
    assert!(notes(&["solve", "--discount", "0"], table).contains("`home` and `Home`"));
}

#[test]
fn a_chance_vertex_has_a_value_and_no_move() {
    let answer = json(&["solve"], include_str!("frozen/v2-chance.dpg"));
    assert_eq!(answer["values"], json!({"a": "6", "b": "0", "c": "6", "coin": "2"}));
    assert_eq!(answer["strategy"], json!({"a": "coin", "b": "b", "c": "c"}));
    assert_eq!(answer["strategy_edges"], json!([1, 2, 0, null]));
    assert_eq!(answer["names"], json!({"a": "the start"}));
}

#[test]
fn files_that_state_their_rules_keep_their_meaning() {
    let solved = |name: &str| json(&["solve", &format!("tests/frozen/v2-{name}")], "");
    assert_eq!(solved("process.csv")["values"], json!({"new": "109/9", "worn": "41/9"}));
    assert_eq!(solved("process.csv")["strategy"]["worn"], "mend; é");
    assert_eq!(solved("drawing.dot")["values"], json!({"a": "1", "b": "7/2"}));
    assert_eq!(solved("lowest.pg")["winners"], json!({"0": "odd", "1": "odd", "2": "even"}));
}

#[test]
fn every_parity_answer_names_its_convention() {
    let small = "0 1 0 1;\n1 2 0 0;".to_owned();
    let ring: String = (0..200).map(|v| format!("{v} {} 0 {};\n", v + 1, (v + 1) % 200)).collect();
    for game in [&small, &ring] {
        for (convention, word, winner) in [("max", "highest", "even"), ("min", "lowest", "odd")] {
            let answer = json(&["solve", "--parity", convention], &**game);
            assert_eq!(
                (&answer["convention"], &answer["winners"]["0"]),
                (&json!(convention), &json!(winner))
            );
            assert!(output(&["solve", "--parity", convention], &**game).contains(word));
            assert!(notes(&["solve", "--parity", convention, "--paritysol"], game).contains(word));
        }
    }
    let link = output(&["convert", "--parity", "min", "--to", "link"], small);
    assert_eq!(json(&["solve"], link)["convention"], "min");
}

#[test]
fn what_is_assumed_is_said_with_the_flag_for_the_other_way() {
    assert!(refusal(&["solve"], "0 2 0;").contains("--stuck-loses"));
    assert!(notes(&["solve", "--add-loops"], "0 2 0;").contains("wins at `0`"));
    assert!(refusal(&["solve", "--stuck-loses"], "max a").contains("Only a parity game"));
    let drawing = "digraph { a [shape=box] a -> a [label=1] a -> a [label=2] }";
    assert!(notes(&["solve", "--discount", "0"], drawing).contains("--swap-owners"));
    assert_eq!(json(&["solve", "--discount", "0"], drawing)["values"]["a"], "1");
    assert_eq!(json(&["solve", "--payoff", "mean", "--swap-owners"], drawing)["values"]["a"], "2");
}

#[test]
fn a_trace_opens_as_its_game_and_steps_alike() {
    for game in [FIGURE_1, &format!("discount,0.9\n{FOREST}")] {
        let trace = output(&["trace", "--json"], game);
        assert_eq!(json(&["solve"], &*trace)["values"], json(&["solve"], game)["values"]);
        let last = |text: &str| json(&["trace"], text)["steps"].as_array().unwrap().len();
        assert_eq!(last(&trace), last(game));
    }
}

#[test]
fn a_generated_game_with_chance_is_the_same_in_each_format() {
    let values = |to| {
        let game = output(&["generate", "--vertices", "6", "--outcomes", "3", "--to", to], "");
        let values = json(&["solve"], game)["values"].take();
        (values.as_object().unwrap().len(), values["v0"].clone(), values["v5"].clone())
    };
    let (dpg, csv) = (values("dpg"), values("csv"));
    assert_eq!((dpg.0, csv.0, &dpg.1, &dpg.2), (18, 6, &csv.1, &csv.2));
    assert_eq!(values("dot"), dpg);
    let process = output(&["generate", "--outcomes", "2", "--one-player", "--to", "csv"], "");
    assert!(process.starts_with("discount,0.9\nstate,action,next,probability,reward\nv0,a0,"));
    assert!(
        refusal(&["generate", "--vertices", "2", "--outcomes", "3"], "").contains("3 different")
    );
}

#[test]
fn the_seeds_in_stored_links_give_the_same_noise_and_the_same_stale_switches() {
    let opened = |link: &str| -> serde_json::Value {
        serde_json::from_str(&output(&["convert", "--to", "json"], link)).unwrap()
    };
    let sharpened = opened(include_str!("frozen/v3-sharpened-link.txt"));
    let weights =
        sharpened["edges"].as_array().unwrap().iter().map(|e| e["weight"].as_str().unwrap());
    assert_eq!(
        Vec::from_iter(weights).join(" "),
        "-10017/2500 44967/5000 90041/10000 10009/2000 3501/500 2493/2500 79917/10000 -4993/1000 \
         39973/10000 35049/5000 997/500 69977/10000 -17499/2500 622/625 7997/2000"
    );
    let run = opened(include_str!("frozen/v3-minilp-link.txt"));
    let stale = run["steps"].as_array().unwrap().iter().filter(|s| s["kind"] == "stale-switch");
    let strategies = Vec::from_iter(stale.map(|step| &step["strategy"]));
    assert_eq!(json!(strategies), json!([[2, 3, 7, 11, 12], [2, 3, 8, 11, 12]]));
}
