//! What holds for every format.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::{GameRules, ReadError, StuckRule, Syntax, decode, dot, dpg, read, read_with};
use crate::game::{Draft, DraftEdge, DraftVertex, Entry, Game, Goal, Marks, Player, VertexId};
use crate::testing::{number, seeded};

const SAMPLES: [&str; 7] = [
    include_str!("../../tests/frozen/v1-typed.dpg"),
    "strict digraph \"g\" { node [player=0] /* c */ edge [discount=0,5]\n é:n -> {b \"c\" + <d>} \
     -> é [weight=-1e-3, corner=true]; subgraph s { b [pos=\"1,2!\"] } // c\n}",
    "parity 9;\nstart 0;\n0 1 0 9, 0 \"é\\\";\n9 2 1 0;\n",
    include_str!("../../tests/frozen/v2-chance.dpg"),
    include_str!("../../tests/frozen/v2-process.csv"),
    include_str!("../../tests/frozen/v2-drawing.dot"),
    include_str!("../../tests/frozen/v2-lowest.pg"),
];

fn draft() -> impl Strategy<Value = Draft> {
    let name = prop_oneof![
        r#"[a1_\\"<>&%#/*+ é“→.,:;=-]{0,5}[a\\",:]"#,
        select(&["node", "Graph", "max", "start", "discount", "1e5", "-1", "dpg"][..])
            .prop_map(String::from),
    ];
    let entry = |text: String| Entry::Good(number(&text));
    let weight = "-?[0-9]{1,22}(\\.[0-9]{1,6}|/[1-9][0-9]?|e-?[0-9]{1,3})?".prop_map(entry);
    let discount = || "0|0\\.[0-9]{1,3}|1/[2-9]".prop_map(entry);
    let edge = (any::<Index>(), weight, prop::option::of(discount()), any::<[bool; 2]>());
    let position = prop::option::of([-1e5..1e5, -1e5..1e5]);
    let vertex = (any::<bool>(), position, prop::collection::vec(edge, 1..4));
    (prop::collection::btree_map(name, vertex, 1..6), discount()).prop_map(
        |(vertices, discount)| {
            let (n, mut draft) =
                (vertices.len(), Draft { discount: Some(discount), ..Draft::default() });
            for (source, (name, (is_max, position, edges))) in vertices.into_iter().enumerate() {
                let owner = Some(if is_max { Player::Max } else { Player::Min }.into());
                draft.vertices.push(DraftVertex { name, owner, position, span: 0..0 });
                for (k, (target, weight, discount, [start, corner])) in
                    edges.into_iter().enumerate()
                {
                    let (source, target) = (VertexId::new(source), VertexId::new(target.index(n)));
                    let marks = Marks { start: start && k == 0, corner };
                    draft.edges.push(DraftEdge {
                        source,
                        target,
                        weight,
                        is_draw: false,
                        discount,
                        marks,
                        span: 0..0,
                    });
                }
            }
            draft
        },
    )
}

/// Reads a text every way, and checks that its problems can be shown.
fn survive(text: &str) {
    for stuck in [None, Some(StuckRule::Loops), Some(StuckRule::Loses)] {
        let reading = read_with(text, &GameRules { stuck, ..GameRules::default() });
        let problems = &reading.draft.problems;
        let is_game = reading.original.is_some() || reading.draft.to_game().is_some();
        assert_eq!(is_game, problems.is_empty(), "{text}");
        assert!(problems.iter().flat_map(|p| p.span.clone()).all(|span| text.get(span).is_some()));
        assert!(problems.iter().flat_map(|p| p.subject).all(|subject| reading.draft.has(subject)));
        ReadError::new(text, problems).to_string();
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn what_is_written_reads_back_as_the_same_game(draft in draft()) {
        let positions = |draft: &Draft| draft.vertices.iter().map(|v| v.position).collect::<Vec<_>>();
        for (format, text) in [(Syntax::Dpg, dpg::write(&draft)), (Syntax::Dot, dot::write(&draft))] {
            let again = read(&text);
            prop_assert_eq!((again.format, &again.draft.problems), (format, &vec![]), "{}", text);
            prop_assert_eq!(again.draft.to_game(), draft.to_game());
            prop_assert_eq!(positions(&again.draft), positions(&draft));
        }
    }
}

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn no_bytes_cause_a_panic(
        head in select(vec![&b""[..], b"digraph {", b"parity 1;", b"\x1f\x8b\x08", b"BZh91AY&SY", b"\xff\xfe"]),
        tail in prop::collection::vec(any::<u8>(), 0..60),
    ) {
        if let Ok(text) = decode(&[head, &tail].concat()) { survive(&text); }
    }

    #[test]
    fn no_damage_to_a_file_causes_a_panic(
        sample in select(&SAMPLES[..]),
        changes in prop::collection::vec(
            (any::<Index>(), 0..6usize, r#"[\[\]{}<>=,;:"“\\/*#+\n\r 01aé→−-]{0,3}"#),
            1..5,
        ),
    ) {
        let mut text: Vec<char> = sample.chars().collect();
        for (at, removed, put) in changes {
            let at = at.index(text.len());
            text.splice(at..text.len().min(at + removed), put.chars());
        }
        survive(&String::from_iter(text));
    }
}

#[test]
fn a_file_may_be_cut_anywhere() {
    for sample in SAMPLES {
        assert_eq!(read(sample).draft.problems, []);
        for (at, _) in sample.char_indices() {
            survive(&sample[..at]);
        }
    }
}

#[test]
fn pgsolver_ids_have_gaps_and_names_hold_anything() {
    let text = "PARITY 1000;\r7 10001 1 3, 3 ,7 \"a\\\"; 3\t0\u{a0}0\n 07 \"; \\\"b\\\" /\\ #\" ;";
    let reading = read(text);
    assert_eq!(reading.original.unwrap().goal, Goal::Parity(vec![10001, 0]));
    let graph = "dpg 1\nmin 7 named a\\\nmax 3 named \"; \\\"b\\\" /\\\\ #\"\n7 -> 3 0\n7 -> 3 0\n7 -> 7 0\n3 -> 7 0\n";
    assert_eq!(dpg::write(&reading.draft), graph);
}

#[test]
fn a_vertex_with_no_move_is_recognised_and_can_get_a_loop() {
    for text in ["max a", "digraph { a [player=0] }", "digraph { a [player=0 weight=1] }", "0 1 0;"]
    {
        assert!(matches!(&read(text).draft.problems[..], [only] if only.is_dead_end()));
        let mended = read_with(text, &GameRules::stuck(StuckRule::Loops)).draft;
        assert_eq!((mended.problems.len(), mended.edges.len()), (0, 1));
    }
}

#[test]
fn a_game_is_read_from_dot_only_if_it_is_discounted() {
    assert!(SAMPLES[1].parse::<Game>().is_ok());
    let refusal = |text: &str| text.parse::<Game>().unwrap_err().to_string();
    assert!(refusal(SAMPLES[2]).contains("holds a parity game"));
    assert!(refusal("digraph { a [player=0 weight=1] a -> a }").contains("a mean-payoff game"));
    assert!(refusal("paritysol 1;\n0 0 1;\n1 0;").contains("solution of a parity game"));
}

#[test]
fn a_file_full_of_faults_keeps_a_bounded_number_of_them() {
    for head in ["max a\n", "digraph {\n", "parity 1;\n"] {
        let text = head.to_owned() + &"?\n".repeat(2 * Draft::MOST_PROBLEMS);
        assert!(text.parse::<Game>().unwrap_err().to_string().contains("at least 990"));
    }
}
