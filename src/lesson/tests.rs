use super::glossary::find_terms;
use super::pages::{Detail, Lesson, LessonTab, Paragraph};
use super::question::{PosedQuestion, Question, Reply};
use super::read::{is_lesson, read};
use crate::explain::ProsePrinter;
use crate::format::work::SavedWork;
use crate::game::{EdgeId, VertexId};
use crate::solve::{Options, Trace};
use crate::testing::*;

#[test]
fn a_lesson_s_faults_are_found_at_their_lines() {
    let text =
        "@lesson 1\n@game\nmax a\na -> a x discount 0\n@end\nHello\n@ask offset a -> b\n@dance";
    let problems = read(text).unwrap_err();
    let culprits: Vec<_> = problems.iter().map(|p| &text[p.span.clone().unwrap()]).collect();
    assert_eq!(culprits, ["x", "@ask offset a -> b", "@dance"]);
}

#[test]
fn a_lesson_with_no_first_line_is_told_so() {
    let text = format!("@title Mine\n@game\n{FIGURE_1}@end\nHello");
    assert!(is_lesson(&text) && !is_lesson("@lesson -> @game 1\nmax @game"));
    assert_eq!(read(&text).unwrap_err()[0].mend, "Begin it with `@lesson 1`.");
}

fn figure_1() -> Trace {
    Trace::new(game(FIGURE_1).into(), Options::default()).unwrap()
}

/// Marks a reply to a question about a step of Figure 1, and gives the reason in words.
fn marked(step: usize, question: Question, reply: Reply) -> Result<String, String> {
    let trace = figure_1();
    let posed = PosedQuestion { question, trace: &trace, step: &trace.step(step), winners: &[] };
    let words = |prose| ProsePrinter::exact(&trace.game).plain(&prose);
    posed.mark(&reply).map(words).map_err(words)
}

#[test]
fn the_board_carries_over_to_the_next_page_but_the_tab_and_the_question_do_not() {
    let pages =
        "@step 1\n@show graph\n@tab facts\nOne\nline\n\nTwo\n@ask offset b -> a\n---\nThree";
    let lesson = read(&format!("@lesson 1\n@title Mine\n@game\n{FIGURE_1}@end\n{pages}")).unwrap();
    let [first, second] = &lesson.pages[..] else { panic!("{lesson:?}") };
    assert_eq!(lesson.title, "Mine");
    assert_eq!(first.paragraphs, ["One line", "Two"].map(|words| Paragraph::Words(words.into())));
    assert_eq!(first.question, Some(Question::Offset(EdgeId::new(2))));
    assert_eq!((first.tab, first.work.step), (Some(LessonTab::Facts), 1));
    assert_eq!((&second.work, second.detail), (&first.work, Detail::Graph));
    assert_eq!((second.tab, second.question), (None, None));
}

#[test]
fn a_quiz_on_figure_1_asks_about_the_start_the_pivot_and_the_switch() {
    let quiz =
        Lesson::quiz(&figure_1(), &SavedWork::of(FIGURE_1), crate::number::Notation::Fractions);
    let asked: Vec<_> = quiz.pages.iter().map(|page| (page.work.step, page.question)).collect();
    let expected = [
        (0, Some(Question::Offset(EdgeId::new(0)))),
        (0, Some(Question::Objective)),
        (0, Some(Question::Enters)),
        (1, Some(Question::Switch)),
        (usize::MAX, None),
    ];
    assert_eq!(asked, expected);
}

#[test]
fn a_number_is_right_in_any_spelling_and_only_if_it_is_exact() {
    let mark = |text: &str| marked(1, Question::Objective, Reply::Text(text.into()));
    for right in ["1/2", "0.5", "2/4"] {
        assert!(mark(right).is_ok(), "{right}");
    }
    assert!(mark("0.4999").unwrap_err().starts_with("It is not"));
    assert!(mark("-1/2").unwrap_err().starts_with("The size is right, but not the sign."));
    assert!(mark("half").unwrap_err().starts_with("That is no number."));
}

#[test]
fn only_the_edges_of_the_paper_s_pivot_and_switch_are_right() {
    let right = |step, question| -> Vec<_> {
        (0..3).filter(|&e| marked(step, question, Reply::Edge(EdgeId::new(e))).is_ok()).collect()
    };
    assert_eq!(right(0, Question::Enters), [0]);
    assert_eq!(right(0, Question::Leaves), [1]);
    assert_eq!(right(1, Question::Switch), [2]);
}

#[test]
fn the_kind_of_the_next_step_is_picked_from_words() {
    let mark = |word: &str| marked(0, Question::Kind, Reply::Text(word.into()));
    assert!(mark("pivot").is_ok());
    assert!(mark("switch").unwrap_err().contains("negative multiplier"));
}

#[test]
fn only_whole_words_are_terms_and_the_text_stays_as_it_is() {
    let text = "Sharpen H: σ's offsets, (a corner) of sharpedge";
    let pieces = find_terms(text);
    let terms: Vec<_> = pieces.iter().filter_map(|(_, term)| Some((*term)?.spellings[0])).collect();
    assert_eq!(terms, ["H", "σ", "offset", "corner"]);
    assert_eq!(pieces.iter().map(|piece| piece.0).collect::<String>(), text);
}

#[test]
fn the_numbers_on_the_way_of_figure_1_s_pivot_are_marked() {
    let (a, [loop_at_a, loop_at_b]) = (VertexId::new(0), [0, 1].map(EdgeId::new));
    let answers = [
        (Question::BasisValue(a), "0"),
        (Question::Factor(a), "-1/2"),
        (Question::Speed(a), "4"),
        (Question::Multiplier(loop_at_b), "-1"),
        (Question::Rate(loop_at_a), "2"),
        (Question::Ratio(loop_at_a), "1/2"),
    ];
    let trace = figure_1();
    let step = trace.step(0);
    let posed = |question| PosedQuestion { question, trace: &trace, step: &step, winners: &[] };
    for (question, answer) in answers {
        assert_eq!(posed(question).solution(), Some(Reply::Text(answer.into())), "{question:?}");
        assert!(!posed(question).working().is_empty(), "{question:?}");
    }
    for misfit in [Question::Multiplier(loop_at_a), Question::Ratio(loop_at_b)] {
        assert_eq!(posed(misfit).solution(), None);
    }
}

#[test]
fn a_repair_tells_an_edge_that_makes_no_room_from_one_that_costs_more() {
    let lesson = read(include_str!("../../www/lessons/07-first-corner.lesson")).unwrap();
    let work = &lesson.pages[2].work;
    let trace = Trace::new(game(&work.text).into(), work.options).unwrap();
    let posed = PosedQuestion {
        question: Question::Leaves,
        trace: &trace,
        step: &trace.step(0),
        winners: &[],
    };
    let mark = |edge| posed.mark(&Reply::Edge(EdgeId::new(edge)));
    let why_not = |edge| ProsePrinter::exact(&trace.game).plain(&mark(edge).unwrap_err());
    // s₅ = −9 + s₂/2 + 3·s₆/2, and each multiplier is 1.
    assert!(why_not(3).contains("makes no room: its offset has the factor 0"), "{}", why_not(3));
    assert!(why_not(1).contains("makes room at the cost 2,"), "{}", why_not(1));
    assert!(mark(5).is_ok());
}

#[test]
fn a_longer_rule_ends_a_page_and_a_last_page_needs_no_words() {
    let steps = |pages: &str| -> Vec<_> {
        let lesson =
            read(&format!("@lesson 1\nHello\n-----\n@game\n{FIGURE_1}@end\n{pages}")).unwrap();
        lesson.pages.iter().map(|page| page.work.step).collect()
    };
    for rule in ["---", "----", "----------", "- - -", "—", "—-"] {
        assert_eq!(steps(&format!("One\n{rule}\n@step 1\nTwo")), [0, 1], "{rule}");
    }
    assert_eq!(steps("One\n--\n-\nstill one\n---\n"), [0]);
    assert_eq!(steps("One\n---\n@step 2\n@tab facts"), [0, 2]);
    assert_eq!(steps("One\n---\n@step 2\n---\n"), [0, 2]);
}
