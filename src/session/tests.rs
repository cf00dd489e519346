use super::document::Document;
use super::examples;
use super::export::{ExportFormat, ExportRequest, export};
use super::open::{OpenError, open_work};
use super::picture::Annotations;
use super::questions::check_lesson;
use super::shared::Shared;
use super::state::Session;
use crate::format::work::{Comparison, Mode, SavedWork};
use crate::format::{GameRules, StuckRule};
use crate::number::Notation;
use crate::solve::{FirstCorner, Kind, Options, Trace};
use crate::testing::*;

#[test]
fn the_eight_vertices_need_every_kind_of_step() {
    let options = Options { first_corner: FirstCorner::Repair, ..Options::default() };
    let trace = Trace::new(game(&examples::ALL[3].text(0)).into(), options).unwrap();
    for kind in [Kind::Repair, Kind::Pivot, Kind::Switch, Kind::StaleSwitch] {
        assert!(trace.outline().any(|step| step.0 == kind), "{kind:?}");
    }
}

#[test]
fn what_does_not_fit_the_run_is_found_at_its_line() {
    let pages = "@step 9\nA\n---\n@step 1\n@ask leaves\n---\n@ask switch\n---\n@ask winner a";
    let text = format!("@lesson 1\n@game\n{FIGURE_1}@end\n{pages}");
    let problems = check_lesson(&text).unwrap_err();
    let culprits: Vec<_> = problems.iter().map(|p| &text[p.span.clone().unwrap()]).collect();
    assert_eq!(culprits, ["@step 9", "@ask leaves", "@ask winner a"]);
}

#[test]
#[cfg(feature = "page")]
fn the_mean_payoff_with_chance_is_answered_and_its_steps_end_at_the_same_moves() {
    use super::{AnswerKind, Awaited, Import};
    use crate::format::Payoff;

    let open = |table: &str| {
        let import = Import::new("t.csv".into(), table.as_bytes());
        let (work, _) = import.with(&GameRules::payoff(Payoff::Mean)).open().unwrap();
        Session::finished(SavedWork { step: usize::MAX, ..work })
    };
    // Leaving pays 2 on average for ever, after a fee that only a discount past 0.99 makes up for.
    let session = open(
        "state,action,next,p,r\na,stay,a,1,1\na,go,b,1,-200\nb,on,b,1/2,1\nb,on,c,1/2,3\nc,on,b,1,2",
    );
    let solved = session.findings().solved().ready().unwrap();
    let cells = |vertex| solved.row(vertex, Notation::Fractions).into_iter().map(|cell| cell.text);
    assert_eq!(solved.kind(), AnswerKind::Means);
    assert_eq!(Vec::from_iter(cells(solved.listed[0])), ["a", "Max", "2", "go"]);
    assert_eq!(session.shown().unwrap().solution().unwrap().strategy(), solved.strategy);

    let refused = open(&two_ways(41));
    assert!(
        matches!(refused.findings().solved(), Awaited::Failed(why) if why.contains("40 states"))
    );
    assert!(refused.assumed().asks_for_mean);
}

/// A decision process in which every state pays 2 on average.
fn two_ways(states: usize) -> String {
    let row = |s| format!("s{s},go,s0,1/2,1\ns{s},go,s1,1/2,3\n");
    format!("state,action,next,p,r\n{}", (0..states).map(row).collect::<String>())
}

#[test]
fn a_process_past_the_limit_of_objective_improvement_is_solved_all_the_same() {
    let session = Session::finished(SavedWork::of(format!("discount,0.5\n{}", two_ways(101))));
    let solved = session.findings().solved().ready().unwrap();
    assert_eq!(solved.answer(solved.listed[100], Notation::Fractions).text, "4");
    assert!(matches!(solved.objective, super::ObjectiveUse::Refused(_)));
}

#[test]
fn in_compare_every_method_begins_at_the_same_values_and_repairs_are_counted() {
    for example in &examples::ALL {
        let mode = Mode::Compare(Comparison::Methods);
        let session = Session::finished(SavedWork { mode, ..SavedWork::of(example.text(0)) });
        let starts: Vec<_> = session.runs().filter_map(|run| run.shown.as_ref()).collect();
        for start in &starts {
            let (trace, at) = (&start.trace, &start.step.after);
            assert_eq!(at.values, starts[0].step.after.values);
            assert!(trace.solution.is_some());
            if trace.options.pivots() {
                assert_eq!(trace.counts(trace.last()).repairs > 0, !at.violated().is_empty());
            }
        }
    }
}

#[test]
fn an_older_link_to_compare_opens_at_the_same_numbers() {
    let link = include_str!("../../tests/frozen/v3-compare-link.txt");
    let session = Session::finished(open_work(link, &GameRules::default()).unwrap().0);
    let first_value =
        |run: &super::ShownRun| run.shown.as_ref().unwrap().step.after.values[0].to_string();
    assert_eq!(Vec::from_iter(session.runs().map(first_value)), ["44/3", "4", "11"]);
}

fn exported(session: &Session, format: ExportFormat) -> String {
    let annotations = Annotations::default();
    let request = ExportRequest { format, page: "page.html", lesson: None, annotations };
    export(session, request).unwrap().text
}

#[test]
fn a_figure_and_a_link_reopen_at_their_step() {
    let work = SavedWork { step: 1, notation: Some(Notation::Decimals), ..SavedWork::of(FIGURE_1) };
    let session = Session::finished(work.clone());
    for format in [ExportFormat::Svg, ExportFormat::Tikz, ExportFormat::Link, ExportFormat::Embed] {
        assert_eq!(
            open_work(&exported(&session, format), &Default::default()).unwrap().0,
            work,
            "{format:?}"
        );
    }
}

#[test]
fn a_link_in_a_game_s_comment_is_not_followed() {
    let link = exported(&Session::finished(SavedWork::of(FIGURE_1)), ExportFormat::Link);
    let text = format!("# from {link}discount 1/2\nmax a\n");
    assert!(matches!(open_work(&text, &Default::default()), Err(OpenError::Game(_))));
    assert!(
        open_work(&text, &GameRules::stuck(StuckRule::Loops)).unwrap().0.text.contains("a -> a 0")
    );
}

#[test]
fn only_another_game_drops_the_noise_and_the_step() {
    let mut session =
        Session::finished(SavedWork { step: 1, sharpen: Some(1), ..SavedWork::of(NOT_SHARP) });
    let mut after = |text: String| {
        session.set_document(Shared::new(Document::new(text)));
        (session.step(), session.sharpened().is_some())
    };
    assert_eq!(after(format!("# a comment\n{NOT_SHARP}")), (1, true));
    assert_eq!(after(FIGURE_1.into()), (0, false));
}
