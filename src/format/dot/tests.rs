//! DOT texts, and the `.dpg` texts that they mean.

use crate::format::{dot, dpg, read};
use crate::game::Goal;

/// The edges of a graph in which every vertex is Max's and every discount 1/2.
fn edges(body: &str) -> String {
    let draft = read(&format!("digraph {{ node [player=0] discount=0.5 {body} }}"), false).draft;
    assert!(draft.problems.iter().all(|problem| problem.is_dead_end()), "{:?}", draft.problems);
    let text = dpg::write(&draft);
    text.lines().filter(|line| line.contains("->")).collect::<Vec<_>>().join("; ")
}

fn causes(text: &str) -> Vec<String> {
    read(text, true).draft.problems.into_iter().map(|problem| problem.cause).collect()
}

#[test]
fn chains_lists_and_subgraphs_stand_for_their_edges() {
    assert_eq!(edges("a -> b -> c [weight=2]"), "a -> b 2; b -> c 2");
    assert_eq!(edges("a, b -> c:port:ne"), "a -> c 0; b -> c 0");
    assert_eq!(edges("a -> {b {c} b} [weight=1]"), "a -> b 1; a -> c 1");
    assert_eq!(edges("{a -> b [weight=1]} -> c"), "a -> b 1; a -> c 0; b -> c 0");
    assert_eq!(edges("subgraph s {a} c -> subgraph s {b}"), "c -> a 0; c -> b 0");
}

#[test]
fn defaults_hold_from_their_place_to_the_end_of_their_subgraph() {
    let body = "a -> a edge [weight=1] subgraph s { a -> b edge [weight=2] a -> c } a -> d \
                subgraph s { a -> e } a -> f [weight=\"\"]";
    assert_eq!(edges(body), "a -> a 0; a -> b 1; a -> c 2; a -> d 1; a -> e 2; a -> f 0");
    let late = "digraph { a node [player=0] a -> a [discount=0] }";
    assert_eq!(causes(late), ["The vertex `a` has no `player`."]);
}

#[test]
fn a_strict_graph_merges_its_parallel_edges() {
    let text = "STRICT DiGraph { a [Player=1] a -> a [weight=3] a -> a [discount=.5] }";
    assert_eq!(dpg::write(&read(text, false).draft), "dpg 1\ndiscount 0.5\nmin a\na -> a 3\n");
}

#[test]
fn an_id_is_the_same_however_it_is_written() {
    for id in ["ab", "\"ab\"", "<ab>", "\"a\" /* c */ + \"b\"", "\"a\\\r\nb\"", "“ab”"] {
        assert_eq!(edges(&format!("ab->{id}")), "ab -> ab 0");
    }
    assert_eq!(edges(r#""\"\x" -> <<b>\\</b>>"#), r#""\"\\x" -> <b>\\</b> 0"#);
}

#[test]
fn comments_and_unknown_attributes_are_passed_over() {
    let body =
        "\n# 1 \"x\"\n// b -> b\nrankdir=LR a/*->b*/→\u{a0}a [label=\"]//\"; x=<<i/>>][weight=1]";
    assert_eq!(edges(body), "a -> a 1");
}

#[test]
fn a_number_is_read_whole_or_refused() {
    for (text, number) in [("1e-02", "0.01"), ("1,5", "1.5"), ("−2/3", "-2/3"), ("+.5,x=1", "0.5")]
    {
        assert_eq!(edges(&format!("a -> a [weight={text}]")), format!("a -> a {number}"));
    }
    for text in ["1,000", "1, 5", "1 000", "1'000", "1x", "1-2", "1.2.3", "- 1", "1 / 2", "5%", ""]
    {
        let text = format!("digraph {{ a [player=0] a -> a [discount=0, weight={text}] }}");
        assert_eq!(causes(&text).len(), 1, "{text}");
    }
}

#[test]
fn the_attributes_tell_the_kind_of_game() {
    let text = |vertex, edge| format!("digraph {{ a [player=0 {vertex}] a -> a [{edge}] }}");
    let goal = |vertex| read(&text(vertex, ""), false).original.unwrap().goal;
    assert_eq!(goal("priority=3"), Goal::Parity(vec![3]));
    assert_eq!(goal("weight=-3"), Goal::MeanPayoff(vec![(-3).into()]));
    for (vertex, edge, cause) in [
        ("priority=1 weight=1", "", "ambiguous"),
        ("priority=1", "discount=0.5", "ambiguous"),
        ("weight=1", "weight=1", "ambiguous"),
        ("", "weight=1", "no discount"),
        ("player=-1", "probability=1", "stochastic games are not supported"),
        ("discount=0.5", "discount=0.5", "no meaning here"),
    ] {
        let causes = causes(&text(vertex, edge));
        assert!(matches!(&causes[..], [only] if only.contains(cause)), "{causes:?}");
    }
}

#[test]
fn what_ends_the_reading_is_one_problem() {
    let names = |letter| (0..3000).map(|n| format!("{letter}{n} ")).collect::<String>();
    for (text, cause) in [
        ("graph { a -- b }".into(), "undirected"),
        ("digraph { a [label=\"x] }".into(), "never closed"),
        ("digraph { a /* }".into(), "never closed"),
        ("digraph { a } digraph { b }".into(), "end of the file"),
        (format!("digraph {}", "{".repeat(100_000)), "limit of 100"),
        (format!("digraph {{ {{{}}} -> {{{}}} }}", names('a'), names('b')), "limit of 5000000"),
    ] {
        let causes = causes(&text);
        assert!(matches!(&causes[..], [only] if only.contains(cause)), "{causes:?}");
    }
}

#[test]
fn what_game_graph_gym_cannot_read_gets_a_warning() {
    let warnings = |edges| dot::warnings(&dpg::read(&format!("discount 0.9\nmax a\n{edges}")));
    assert!(warnings("a -> a -1e-5").is_empty());
    for (edges, warning) in [
        ("a -> a 2/3", "The weight `2/3` of `a -> a` is no plain decimal"),
        ("a -> a 1 discount 0.99999999999999999999", "more digits"),
        ("a -> a 1 discount 0", "above 0"),
        ("a -> a 1\na -> a 2\na -> a 3", "There are 2 such cases"),
    ] {
        assert!(matches!(&warnings(edges)[..], [only] if only.contains(warning)), "{edges}");
    }
}
