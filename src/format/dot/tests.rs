//! DOT texts, and the `.dpg` texts that they mean.

use crate::format::{GameRules, StuckRule, dot, dpg, read, read_with};
use crate::game::Goal;

/// The edges of a graph in which every vertex is Max's and every discount 1/2.
fn edges(body: &str) -> String {
    let draft = read(&format!("digraph {{ node [player=0] discount=0.5 {body} }}")).draft;
    assert!(draft.problems.iter().all(|problem| problem.is_dead_end()), "{:?}", draft.problems);
    let text = dpg::write(&draft);
    text.lines().filter(|line| line.contains("->")).collect::<Vec<_>>().join("; ")
}

fn causes(text: &str) -> Vec<String> {
    read_with(text, &GameRules::stuck(StuckRule::Loops))
        .draft
        .problems
        .into_iter()
        .map(|problem| problem.cause)
        .collect()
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
    assert_eq!(dpg::write(&read(text).draft), "dpg 1\ndiscount 0.5\nmin a\na -> a 3\n");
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
    let goal = |vertex| read(&text(vertex, "")).original.unwrap().goal;
    assert_eq!(goal("priority=3"), Goal::Parity(vec![3]));
    assert_eq!(goal("weight=-3"), Goal::MeanPayoff(vec![(-3).into()]));
    for (vertex, edge, cause) in [
        ("priority=1 weight=1", "", "ambiguous"),
        ("priority=1", "discount=0.5", "ambiguous"),
        ("weight=1", "weight=1", "ambiguous"),
        ("", "weight=1", "no discount"),
        ("", "probability=0.5", "has a probability, but Max chooses"),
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
        ("digraph { a } digraph { b }".into(), "second graph"),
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

fn as_dpg(text: &str) -> String {
    dpg::write(&read(text).draft)
}

#[test]
fn chance_is_read_with_or_without_the_zeros_that_game_graph_gym_writes() {
    let game =
        "dpg 1\ndiscount 0.5\nmax v0 named start\nchance v1\nv0 -> v1 5\nv1 -> v0 probability 1\n";
    for (choice, draw) in [("", ""), ("probability=0", "weight=0, discount=0")] {
        let text = format!(
            "digraph {{ v0 [name=start, player=0] v1 [name=v1, player=-1] \
             v0 -> v1 [label=edge_0_1, weight=5, discount=0.5 {choice}] v1 -> v0 [probability=1 {draw}] }}"
        );
        let draft = read(&text).draft;
        assert_eq!(
            (dpg::write(&draft), &draft.problems, &draft.doubts),
            (game.into(), &vec![], &vec![])
        );
        assert_eq!(as_dpg(&dot::write(&draft)), game);
    }
}

#[test]
fn a_label_is_the_weight_of_an_edge_that_has_none() {
    assert_eq!(
        edges("a -> a [weight=1 label=7] a -> b [label=\"−2\"] a -> c [label=\"move 1\"]"),
        "a -> a 1; a -> b -2; a -> c 0 named \"move 1\""
    );
    let drawn = "digraph { a -> a [label=\"$+3$\"] a -> a [label=\"go / 1.5\"] a -> a [label=<<b>w=2</b>>] }";
    assert_eq!(as_dpg(drawn), "dpg 1\nmax a\na -> a 3\na -> a 1.5 named go\na -> a 2\n");
    assert_eq!(
        causes("digraph { discount=0 a -> a [label=\"1 | 2\"] }"),
        ["The label of this edge has no one clear number."]
    );
}

#[test]
fn no_way_to_write_a_minus_loses_it() {
    for label in [
        "\"- 4\"",
        "\"$- 4$\"",
        "\"${-}4$\"",
        "\"&minus;4\"",
        "\"&#8722;4\"",
        "\"–4\"",
        "<&#x2212;&nbsp;4>",
        "<<b>-</b>4>",
        "\"go / - 4\"",
        "\"w = &minus;4\"",
        "\"-(4)\"",
    ] {
        let text = format!("digraph {{ a -> a [label={label}] }}");
        let title = if label.contains("go") { " named go" } else { "" };
        assert_eq!(as_dpg(&text), format!("dpg 1\nmax a\na -> a -4{title}\n"), "{label}");
    }
    let unclear = causes("digraph { discount=0 a -> a [label=\"go - 4\"] }");
    assert_eq!(unclear, ["The label of this edge has no one clear number."]);
}

#[test]
fn a_vertex_whose_labels_are_probabilities_is_one_of_chance() {
    let drawn = |shape: &str, [low, high]: [&str; 2]| {
        let draws = format!("c -> a [label=\"{low}\"] c -> c [label=\"{high}\"]");
        read(&format!("digraph {{ discount=0.5 a -> c [label=2] c [shape={shape}] {draws} }}"))
            .draft
    };
    for (shape, labels) in [
        ("diamond", ["1/4", "3/4"]),
        ("point", ["0.25", "0.75"]),
        ("circle", ["p = 0.25", "P: 3/4"]),
        ("box", ["25%", "75%"]),
    ] {
        // a = 2 + c/2, and c = a/4 + 3c/4.
        let game = drawn(shape, labels).into_game().unwrap();
        assert!(game.has_chance(), "{shape}");
        assert_eq!(crate::solve(&game).unwrap().values(), [4.into(), 4.into()]);
    }
    assert!(!drawn("diamond", ["1", "3"]).has_chance());
    let doubtful = drawn("circle", ["1/4", "3/4"]);
    assert!(!doubtful.has_chance());
    assert!(doubtful.doubts.iter().any(|doubt| doubt.cause.contains("are taken for weights")));
}

#[test]
fn a_drawing_may_have_its_numbers_beside_its_labels() {
    let edges = "digraph { a -> a [xlabel=3, label=go] a -> a [label=1, taillabel=9] }";
    assert_eq!(as_dpg(edges), "dpg 1\nmax a\na -> a 3 named go\na -> a 1\n");
    let vertices = read("digraph { 0 [label=0, xlabel=5] 0 -> 0 }");
    assert_eq!(vertices.original.map(|game| game.goal), Some(Goal::Parity(vec![5])));
}

#[test]
fn an_arrow_that_points_back_gets_a_warning() {
    let doubts =
        read("digraph { node [player=0] a -> a [weight=1, discount=0, dir=both] }").draft.doubts;
    assert!(matches!(&doubts[..], [only] if only.cause.starts_with("The `dir` of this edge")));
}

#[test]
fn a_drawing_has_its_owners_in_shapes_and_its_priorities_in_labels() {
    for (even, odd) in [
        ("shape=diamond, label=\"2\"", "shape=box, label=\"3\""),
        ("label=\"idle 7: 2\"", "shape=Square, label=\"v1\\n3\""),
        ("shape=square, orientation=45, label=\"0 (2)\"", "shape=rect, label=<<i>3</i>>"),
    ] {
        let text = format!(
            "digraph {{ \"\" [shape=none] init [style=invis] \"\" -> v0 init -> v1 [label=9] \
             v0 [{even}] v1 [{odd}] v0 -> v1 -> v0 v0 -> v0 [style=invis] }}"
        );
        let reading = read(&text);
        assert_eq!(
            reading.original.map(|game| game.goal),
            Some(Goal::Parity(vec![2, 3])),
            "{text}"
        );
        assert!(dpg::write(&reading.draft).ends_with("\nmin v1\nv0 -> v1 0\nv1 -> v0 0\n"));
        assert_eq!(reading.draft.doubts.iter().filter(|doubt| doubt.is_assumption()).count(), 4);
    }
}

#[test]
fn a_vertex_with_no_weight_weighs_nothing() {
    let goal = read("digraph { node [player=0] a [weight=2] a -> b -> a [label=5] }")
        .original
        .unwrap()
        .goal;
    assert_eq!(goal, Goal::MeanPayoff(vec![2.into(), 0.into()]));
}

#[test]
fn the_words_of_an_edge_s_label_become_its_title() {
    for (attributes, title) in [
        (r#"label="sell / 5""#, Some("sell")),
        (r#"label="-1/2: buy back""#, Some("buy back")),
        (r#"label="wait (2.5)""#, Some("wait")),
        (r#"label="a/3""#, Some("a")),
        (r#"label="cut\nreward = 4""#, Some("cut")),
        (r#"label="x < y &amp; z", weight=2"#, Some("x < y & z")),
        (r#"label=<<i>R&amp;D</i><br/>7>"#, Some("R&D")),
        (r#"label="plan 2", weight=12"#, Some("plan 2")),
        (r#"label=3, xlabel="売る""#, Some("売る")),
        (r#"label="5, λ=0.25", weight=5, discount=0.25"#, None),
        (r#"label="w=2""#, None),
        (r#"label=edge_0_12, weight=1"#, None),
    ] {
        let draft = read(&format!("digraph {{ discount=0.5 a -> a [{attributes}] }}")).draft;
        assert_eq!(
            (draft.edge_titles.first().and_then(|t| t.as_deref()), &draft.problems),
            (title, &vec![]),
            "{attributes}"
        );
        assert!(draft.actions.is_empty(), "answers go on naming the successor");
        for written in [dot::write(&draft), dpg::write(&draft)] {
            assert_eq!(read(&written).draft.edge_titles, draft.edge_titles, "{written}");
        }
    }
}

#[test]
fn the_words_of_a_vertex_s_label_become_its_title() {
    for (attributes, edge, title) in [
        (r#"label="Home""#, "label=1, discount=0", Some("Home")),
        (r#"label="Room\n101 <\N>""#, "label=1, discount=0", Some("Room 101 <a>")),
        (r#"label="\N""#, "label=1, discount=0", None),
        (r#"label="Home", name="House""#, "label=1, discount=0", Some("House")),
        (r#"label="idle 7: 2""#, "", Some("idle 7")),
        (r#"label="Home (3)", priority=3"#, "", Some("Home")),
        (r#"label="a (3)""#, "", None),
        (r#"label=3"#, "", None),
    ] {
        let reading = read(&format!("digraph {{ a [{attributes}] a -> a [{edge}] }}"));
        assert_eq!(reading.draft.titles.first().and_then(|t| t.as_deref()), title, "{attributes}");
        assert_eq!(read(&reading.written()).draft.titles, reading.draft.titles, "{attributes}");
    }
}

#[test]
fn titles_stay_with_their_edges_when_scaffolding_is_skipped() {
    let text = r#"digraph { s [shape=point] s -> a [label=begin] a -> a [label="stay / 1"] }"#;
    assert_eq!(as_dpg(text), "dpg 1\nmax a\na -> a 1 named stay\n");
}
