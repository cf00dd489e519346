use proptest::prelude::*;

use crate::game::EdgeId;
use crate::lesson::{self, Input, Reply};
use crate::studio::*;
use crate::testing::*;

/// Tries every edge or word, or one wrong number, and then gives the solver's reply.
fn play_to_the_end(studio: &mut Studio) -> usize {
    let (pages, mut refused) = (studio.course.as_ref().unwrap().lesson.pages.len(), 0);
    for page in 0..pages {
        studio.act(CourseAction::Turn(page));
        studio.do_jobs();
        if studio.pending_question().is_some() {
            let replies = match studio.input().unwrap_or_else(|| panic!("page {page} does not fit"))
            {
                Input::Number => vec![Reply::Text("12345".into())],
                Input::Edge => (0..studio.document.draft.edges.len())
                    .map(|e| Reply::Edge(EdgeId::new(e)))
                    .collect(),
                Input::Word(words) => {
                    words.into_iter().map(|word| Reply::Text(word.into())).collect()
                }
            };
            refused += studio
                .with_paper(|paper| Some(replies.iter().filter(|r| paper.mark(r).is_err()).count()))
                .unwrap();
            studio.act(CourseAction::ShowMe);
            assert_eq!(studio.pending_question(), None, "page {page}");
        }
    }
    refused
}

#[test]
fn every_question_of_every_lesson_fits_its_step() {
    for text in lesson::BUILT_IN {
        let mut studio = Studio::default();
        studio.act(CourseAction::Begin(text.into()));
        assert!(play_to_the_end(&mut studio) >= 3, "{}", lesson::title(text));
    }
}

#[test]
fn a_lesson_s_faults_are_found_at_their_lines() {
    let text =
        "@lesson 1\n@game\nmax a\na -> a x discount 0\n@end\nHello\n@ask offset a -> b\n@dance";
    let problems = lesson::read(text).unwrap_err();
    let culprits: Vec<_> = problems.iter().map(|p| &text[p.span.clone().unwrap()]).collect();
    assert_eq!(culprits, ["x", "@ask offset a -> b", "@dance"]);
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn any_game_has_a_quiz(text in tied_game(5)) {
        let mut studio = Studio::new(text);
        studio.act(CourseAction::Quiz);
        prop_assert!(play_to_the_end(&mut studio) >= 1);
    }
}
