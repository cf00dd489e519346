use super::document::Document;
use super::examples;
use super::export::{ExportFormat, ExportRequest, export};
use super::open::{OpenError, open_work};
use super::picture::Annotations;
use super::questions::check_lesson;
use super::shared::Shared;
use super::state::Session;
use crate::format::work::SavedWork;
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
fn a_table_that_is_asked_for_its_mean_opens_at_the_end_of_its_sweep() {
    use super::import::Import;
    use crate::format::Payoff;
    use crate::format::work::SweepChoice;

    let open = |states: usize| {
        let row = |s| format!("s{s},go,s0,1/2,1\ns{s},go,s1,1/2,3\n");
        let table = format!("state,action,next,p,r\n{}", (0..states).map(row).collect::<String>());
        Import::new("t.csv".into(), table.as_bytes()).with(&GameRules::payoff(Payoff::Mean)).open()
    };
    let session = Session::finished(open(2).unwrap().0);
    let (game, swept) = (session.findings().game().unwrap(), session.findings().swept());
    assert_eq!(session.sweep_in_view(), Some(SweepChoice::MEANS));
    assert_eq!(swept.ready().unwrap().sweep.means(game).unwrap()[..2], [2.into(), 2.into()]);
    assert!(open(41).is_err_and(|faults| faults.fixable.lacks_discount));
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
