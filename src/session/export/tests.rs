//! What a file keeps on its way in and out again.

use super::{ExportFormat, ExportRequest, export};
use crate::format::work::SavedWork;
use crate::session::open::open_work;
use crate::session::picture::Annotations;
use crate::session::state::Session;
use crate::testing::FIGURE_1;

fn exported(session: &Session, format: ExportFormat) -> String {
    let annotations = Annotations::default();
    let request = ExportRequest { format, page: "page.html", lesson: None, annotations };
    export(session, request).unwrap().text
}

#[test]
fn a_lesson_that_the_first_release_opened_gets_warnings_and_no_refusal() {
    let pages = "A\n@step 9\n----\n@step 0\nB\n---\n@step 1\n---\nC\n---\n@step 8";
    let text = format!("@lesson 1\n@game\n{FIGURE_1}@end\n{pages}");
    let (_, doubts) = open_work(&text, &Default::default()).unwrap();
    let culprits: Vec<_> = doubts.iter().map(|p| &text[p.span.clone().unwrap()]).collect();
    assert_eq!(culprits, ["@step 9", "---", "@step 8"]);
}

#[test]
fn a_drag_and_a_link_keep_a_drawing_s_words_and_the_spelling_of_its_numbers() {
    use crate::format::dpg::Edit;

    for (discount, weight) in [("1/2", "5/4"), ("0.5", "1.00001"), ("0.9", "1/4"), ("λ=1/4", "3")]
    {
        let text = format!(
            "digraph {{ discount=\"{discount}\" a [label=Home] a -> b [label=\"sell / {weight}\"] b -> a [label=1] }}"
        );
        let opened = Session::finished(SavedWork::of(&*text));
        let dragged = opened.document().after(&Edit::Place(vec![("a".into(), [7.0, 7.0])]));
        let linked =
            open_work(&exported(&opened, ExportFormat::Link), &Default::default()).unwrap().0;
        for text in [dragged.text, linked.text] {
            let expected = [
                format!("discount {discount}\n"),
                "a named Home".into(),
                format!("{weight} named sell\n"),
            ];
            assert!(expected.iter().all(|part| text.contains(part)), "{}", &*text);
            assert_eq!(Session::finished(SavedWork::of(text)).notation(), opened.notation());
        }
    }
}

#[test]
fn names_from_pgsolver_are_shown_and_converted_or_said_to_be_left_out() {
    let text = "parity 2;\n0 2 0 1 \"<i>dle\";\n1 1 1 0,2 \"1\";\n2 0 0 2 busy;\n";
    let session = Session::finished(SavedWork::of(text));
    assert!(exported(&session, ExportFormat::Svg).contains(">&lt;i&gt;dle</text>"));
    for format in [ExportFormat::Dpg, ExportFormat::Dot] {
        let titles = crate::format::read(&exported(&session, format)).draft.titles;
        assert_eq!(titles, [Some("<i>dle".into()), None, Some("busy".into())]);
    }
    let warnings = crate::format::table::warnings(&crate::format::read(text).draft);
    assert!(warnings[0].contains("leaves out the titles of vertices, such as `<i>dle`"));
}

#[test]
fn a_parity_game_opens_as_itself_and_an_older_link_at_its_step() {
    // Even stays at 0, and Odd stays at 1.
    let text = "parity 2;\n0 2 0 0,1;\n1 3 1 1,2;\n2 4 1 0;\n";
    let open = |text: &str| Session::finished(open_work(text, &Default::default()).unwrap().0);
    let words = |session: &Session| -> Vec<String> {
        let svg = exported(session, ExportFormat::Svg);
        svg.split("</text>").filter_map(|part| part.rsplit('>').next()).map(String::from).collect()
    };
    let mut session = open(text);
    for shown in [&session, &open(&exported(&session, ExportFormat::Link))] {
        assert_eq!(words(shown)[3..9], ["2", "Even wins", "3", "Odd wins", "4", "Even wins"]);
    }
    session.show_step(0);
    let older = crate::format::link::encode("page.html", &SavedWork::of(text)).unwrap();
    assert_eq!(exported(&session, ExportFormat::Link).trim(), older);
    assert!(exported(&open(&older), ExportFormat::Svg).contains("data-offset"));

    let means = open("payoff mean\ndiscount 1/2\nmax a\nmin b\na -> b 3\nb -> a -4\n");
    assert!(!exported(&means, ExportFormat::Svg).contains("discount"));
    assert_eq!(words(&means)[2..6], ["mean −1/2", "mean −1/2", "3", "−4"]);
}
