//! An exercise from its order to its report, and "Predict first" on other games.

use proptest::prelude::*;

use super::state::ExerciseAction;
use crate::analysis::by_hand::Choice;
use crate::analysis::exercise::{NeededStep, Recipe};
use crate::app::manual::{ManualAction, PredictAction, ReplyOutcome};
use crate::app::playback::PlaybackAction;
use crate::app::storage::StorageAction;
use crate::app::{Action, App};
use crate::format::practice::{Guess, Topic};
use crate::format::work::{Mode, SavedWork};
use crate::game::EdgeId;
use crate::lesson::Tally;
use crate::solve::{Move, Options, Trace};
use crate::testing::*;

fn exercise(recipe: Recipe) -> App {
    let mut app = App::figure_1();
    app.apply(ExerciseAction::Find(recipe));
    app.do_jobs();
    app
}

fn predicting(text: &str) -> App {
    let mut app = App::new(text);
    app.apply(Action::SetMode(Mode::Manual));
    app.apply(PredictAction::Enable(true));
    app
}

fn topic(app: &App) -> Option<Topic> {
    app.manual.predictor().question(&app.session).map(|open| open.topic)
}

fn reply(app: &mut App, guess: Guess) -> ReplyOutcome {
    app.apply(PredictAction::Reply(guess));
    app.manual.predictor().feedback().unwrap().outcome
}

fn numbers<T: ToString>(numbers: impl IntoIterator<Item = T>) -> Guess {
    Guess::Numbers(numbers.into_iter().map(|number| number.to_string()).collect())
}

fn tally(app: &App) -> [usize; 4] {
    let tally = Tally::of(app.session.practice().unwrap(), app.session.last_step());
    [tally.at_once, tally.after_a_miss, tally.shown, tally.unpredicted]
}

/// The reply that the game's own trace gives.
fn from_the_key(app: &App, key: &Trace) -> Guess {
    let (step, next) = (app.session.step(), &key.record.moves[app.session.step()]);
    match (topic(app).unwrap(), next) {
        (Topic::Values, _) => numbers(key.step(0).after.values),
        (Topic::Objective, _) => numbers([key.step(0).after.objective]),
        (Topic::Move, Move::Pivot(pivot)) => Guess::Move(Choice::Leave(pivot.leaves)),
        (Topic::Move, _) => Guess::Move(Choice::SwitchTo(next.switches().last().unwrap().to)),
        (Topic::Enters, _) => Guess::Edge(next.exchange().unwrap().enters),
        (Topic::NextObjective, _) => numbers([key.step(step + 1).after.objective]),
    }
}

#[test]
fn an_exercise_takes_the_steps_of_its_key_and_refuses_every_other_edge() {
    for (needs, seed) in NeededStep::ALL.into_iter().zip(0..) {
        let mut app = exercise(Recipe { steps: 4, needs, seed, ..Recipe::default() });
        let key = Trace::new(game(app.text()).into(), Options::default()).unwrap();
        while let Some(topic) = topic(&app) {
            let (right, next) = (from_the_key(&app, &key), &key.record.moves[app.session.step()]);
            let open = app.manual.predictor().question(&app.session).unwrap().clone();
            assert!(!open.working().is_empty(), "{topic:?} has no working");
            assert!(
                topic == Topic::Values || !open.lead_up().is_empty(),
                "{topic:?} has no lead-up"
            );
            let is_switched = |edge| next.switches().iter().any(|switch| switch.to == edge);
            let others = key.game.edges().flat_map(|edge| match topic {
                Topic::Move if is_switched(edge) => vec![Guess::Move(Choice::Leave(edge))],
                Topic::Move => {
                    [Choice::Leave(edge), Choice::SwitchTo(edge)].map(Guess::Move).into()
                }
                Topic::Enters => vec![Guess::Edge(edge)],
                _ => vec![numbers(vec![101; open.fields()])],
            });
            for wrong in others.filter(|guess| *guess != right) {
                assert_eq!(reply(&mut app, wrong.clone()), ReplyOutcome::Wrong, "{wrong:?}");
            }
            assert_eq!(reply(&mut app, right), ReplyOutcome::Right);
        }
        assert_eq!(app.session.shown().unwrap().trace.record.moves, key.record.moves);
        assert!(matches!(tally(&app), [0, missed, 0, 0] if missed > 7));
    }
}

#[test]
fn the_first_corner_s_numbers_come_on_the_board_only_once_they_are_answered() {
    let mut app = exercise(Recipe::default());
    assert!(app.text().contains("discount 1/2\n"));
    let mut seen = Vec::new();
    for _ in 0..3 {
        let board = format!("{:?}", app.board.scene().figure);
        seen.push((board.contains(", value "), board.contains(", offset "), app.is_held()));
        app.apply(Action::Forward);
    }
    assert_eq!(seen, [(false, false, true), (true, false, true), (true, true, false)]);
}

#[test]
fn nothing_but_show_me_gives_an_answer_and_a_typo_is_no_miss() {
    let mut app = exercise(Recipe::default());
    let before = app.work();
    for action in [ManualAction::Hint, ManualAction::LetSolverFinish, ManualAction::GoToCorner(0)] {
        app.apply(action);
    }
    app.apply(PredictAction::Type(0, "two".into()));
    app.apply(PredictAction::Submit);
    for mode in [Mode::Watch, Mode::Manual] {
        app.apply(Action::SetMode(mode));
    }
    assert_eq!((app.work(), app.manual.remark()), (before, None));
}

#[test]
fn figure_1_is_predicted_and_taking_a_move_back_asks_again() {
    let mut app = predicting(FIGURE_1);
    app.apply(ManualAction::Choose(Choice::Leave(EdgeId::new(1))));
    assert_eq!((topic(&app), app.values()), (Some(Topic::Enters), "[0, 0]".into()));
    app.pick_edge(0);
    assert_eq!(reply(&mut app, numbers(["0"])), ReplyOutcome::Wrong);
    assert_eq!(reply(&mut app, numbers(["0.5"])), ReplyOutcome::Right);
    assert_eq!((app.values(), tally(&app)), ("[2, 1]".into(), [2, 1, 0, 0]));
    app.apply(PlaybackAction::First);
    assert_eq!((topic(&app), app.manual.predictor().is_waiting()), (None, true));
    app.apply(Action::Undo);
    assert_eq!((topic(&app), tally(&app)), (Some(Topic::Move), [2, 1, 0, 0]));
}

#[test]
fn steps_made_with_the_answers_in_view_are_counted_apart() {
    let mut app = exercise(Recipe::default());
    app.apply(PredictAction::ShowMe);
    app.apply(PredictAction::Enable(false));
    app.apply(ManualAction::LetSolverFinish);
    assert!(app.practice_in_view().is_some());
    assert_eq!(tally(&app), [0, 0, 1, 3]);
    app.apply(ManualAction::StartOver);
    assert_eq!((topic(&app), tally(&app)), (Some(Topic::Values), [0; 4]));
}

#[test]
fn an_exercise_that_another_game_replaces_comes_back_with_undo() {
    let mut app = exercise(Recipe::default());
    app.apply(PredictAction::ShowMe);
    app.apply(Action::SetMode(Mode::Watch));
    app.apply(StorageAction::Example("Figure 1", FIGURE_1.into()));
    assert!(!app.session.is_exercise());
    app.apply(Action::Undo);
    app.apply(Action::SetMode(Mode::Manual));
    assert_eq!((topic(&app), tally(&app)), (Some(Topic::Objective), [0, 0, 1, 0]));
}

#[test]
fn a_frozen_link_and_saved_work_open_the_exercise_at_its_question() {
    let app = App::starting(None, include_str!("../../../tests/frozen/v1-exercise-link.txt"));
    assert_eq!(
        (app.session.step(), topic(&app), tally(&app)),
        (1, Some(Topic::Move), [3, 1, 1, 0])
    );
    let saved = include_str!("../../../tests/frozen/v1-exercise-saved.json");
    let saved: serde_json::Value = serde_json::from_str(saved).unwrap();
    let saved: SavedWork = serde_json::from_value(saved["work"].clone()).unwrap();
    assert_eq!((saved.practice, saved.moves), (app.work().practice, app.work().moves));
}

#[test]
fn a_link_whose_predictions_do_not_fit_the_game_still_opens() {
    let predictions = r#"{"predictions": [
        {"step": 0, "topic": "move", "settled": {"right": {"move": {"leave": 99}}}},
        {"step": 0, "topic": "enters", "misses": [{"edge": 99}], "settled": "shown"},
        {"step": 0, "topic": "next-objective", "settled": "shown"}]}"#;
    let mut app = predicting(FIGURE_1);
    let work = SavedWork { practice: serde_json::from_str(predictions).unwrap(), ..app.work() };
    app.apply(StorageAction::Open((work, Default::default()).into()));
    app.apply(Action::Forward);
    assert_eq!(app.values(), "[2, 1]");
}

#[test]
fn an_impossible_order_gets_its_reason_without_a_search() {
    let mut app = App::figure_1();
    app.apply(ExerciseAction::Find(Recipe {
        steps: 1,
        needs: NeededStep::StaleSwitch,
        ..Recipe::default()
    }));
    assert!(app.exercises.is_open() && app.exercises.job().is_none());
    assert!(app.exercises.fault().unwrap().contains("another step must follow"));
}

proptest! {
    #![proptest_config(seeded(25))]

    #[test]
    fn show_me_leads_through_any_game_as_the_solver_would(text in tied_game(4)) {
        let mut app = predicting(&text);
        while topic(&app).is_some() {
            app.apply(PredictAction::ShowMe);
        }
        let key = Trace::new(game(&text).into(), Options::default()).unwrap();
        prop_assert_eq!(&app.session.shown().unwrap().trace.record.moves, &key.record.moves);
    }
}
