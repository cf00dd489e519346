use super::action::StorageAction;
use super::backup::{BackupError, Restored};
use super::store::{NotSaved, Store};
use super::testing::{BrowserTab, MemoryStore};
use crate::app::editor::GameChange;
use crate::app::lessons::LessonAction;
use crate::app::manual::ManualAction;
use crate::app::playback::PlaybackAction;
use crate::app::view::Banner;
use crate::app::{Action, App};
use crate::format::work::Mode;
use crate::number::Notation;
use crate::session::{Import, JobMessage};
use crate::testing::*;

#[test]
fn looking_saves_nothing_and_changing_saves_one_game() {
    let mut tab = BrowserTab::open(&MemoryStore::default());
    assert_eq!((tab.apply(PlaybackAction::Next), tab.texts().len()), (Ok(()), 0));
    tab.apply(GameChange::Text("max a".into())).unwrap();
    tab.apply(GameChange::Text("max ab".into())).unwrap();
    assert_eq!(tab.texts(), ["max ab"]);
}

#[test]
fn neither_a_link_nor_undoing_it_touches_saved_work() {
    let mut tab = BrowserTab::open(&MemoryStore::default());
    tab.apply(GameChange::Text("max mine".into())).unwrap();
    tab.apply(StorageAction::FollowLink(App::new(NOT_SHARP).link("").unwrap())).unwrap();
    tab.apply(GameChange::Text("max theirs".into())).unwrap();
    assert_eq!(tab.texts(), ["max theirs", "max mine"]);
    tab.apply(Action::Undo).unwrap();
    tab.apply(Action::Undo).unwrap();
    assert_eq!((tab.0.text(), tab.texts().len()), ("max mine", 2));
}

#[test]
fn a_lesson_and_noise_leave_the_saved_game_and_its_moves_alone() {
    let mut tab = BrowserTab::open(&MemoryStore::default());
    tab.apply(Action::SetMode(Mode::Manual)).unwrap();
    tab.apply(ManualAction::LetSolverFinish).unwrap();
    let saved = |tab: &BrowserTab| -> Vec<_> {
        tab.1.list().into_iter().map(|saved| saved.work.unwrap().0.moves).collect()
    };
    let mine = saved(&tab);
    assert!(matches!(&mine[..], [Some(_)]));
    let lesson = LessonAction::begin(crate::lesson::BUILT_IN[0]).into();
    let leave = LessonAction::Close.into();
    for action in [
        lesson,
        leave,
        Action::SetMode(Mode::Watch),
        Action::Sharpen(Some(1)),
        Action::Sharpen(None),
    ] {
        tab.apply(action).unwrap();
        assert_eq!(saved(&tab), mine);
    }
}

#[test]
fn two_tabs_that_change_one_game_both_keep_theirs() {
    let games = MemoryStore::default();
    let mut first = BrowserTab::open(&games);
    first.apply(GameChange::Text("max a".into())).unwrap();
    let mut second = BrowserTab::open(&games);
    first.apply(GameChange::Text("max b".into())).unwrap();
    second.apply(PlaybackAction::Next).unwrap();
    assert_eq!(second.texts(), ["max b"]);
    second.apply(GameChange::Text("max c".into())).unwrap();
    assert_eq!(second.texts(), ["max c", "max b"]);
}

#[test]
fn full_storage_is_reported_and_caught_up_on() {
    let games = MemoryStore::default();
    let mut tab = BrowserTab::open(&games);
    games.1.set(true);
    assert_eq!(tab.apply(GameChange::Text("max a".into())), Err(NotSaved::Full));
    games.1.set(false);
    assert_eq!((tab.apply(PlaybackAction::Next), tab.texts()), (Ok(()), vec!["max a".into()]));
}

#[test]
fn version_1_of_saved_work_and_of_links_opens_whole() {
    let games = MemoryStore::default();
    games.set("sharpedge.game.1-1", include_str!("../../../tests/frozen/v1-saved.json")).unwrap();
    games.set("sharpedge.game.2-2", r#"{"version": 2}"#).unwrap();
    let linked = App::starting(None, include_str!("../../../tests/frozen/v1-link.txt"));
    for app in [BrowserTab::open(&games).0, linked] {
        assert_eq!(
            (app.session.mode(), app.session.step(), app.session.last_step()),
            (Mode::Manual, 3, 3)
        );
        assert_eq!((app.values(), app.session.notation()), ("[3, 2]".into(), Notation::Decimals));
        assert_eq!(app.session.options().order, crate::solve::Order::SwitchFirst);
    }
}

const FROZEN_BACKUP: &str = include_str!("../../../tests/frozen/v1-games.json");

fn restored(
    added: usize,
    already_here: usize,
    without_room: usize,
) -> Result<Restored, BackupError> {
    Ok(Restored { added, already_here, without_room })
}

#[test]
fn version_1_of_the_file_of_games_is_restored_whole_and_written_back_the_same() {
    let games = MemoryStore::default();
    let saved = BrowserTab::open(&games).1;
    assert_eq!(saved.restore(FROZEN_BACKUP.as_bytes()), restored(4, 0, 0));
    let json = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
    assert_eq!(json(&saved.backup()), json(FROZEN_BACKUP));
    let mut app = BrowserTab::open(&games).0;
    app.do_jobs();
    let places = [(0.0, 0.0), (300.0, -60.0), (150.0, 240.0)].map(kurbo::Point::from);
    assert_eq!(app.board.main().picture.document.positions.as_deref(), Some(&places[..]));
    assert_eq!(app.session.step(), 1);
    let windows = FROZEN_BACKUP.replace('\n', "\r\n");
    let utf_16: Vec<_> =
        format!("\u{feff}{windows}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(saved.restore(&utf_16), restored(0, 4, 0));
}

#[test]
fn restoring_keeps_both_the_older_and_the_newer_form_of_a_game() {
    let mut tab = BrowserTab::open(&MemoryStore::default());
    tab.apply(GameChange::Text("max old".into())).unwrap();
    let file = tab.1.backup();
    tab.apply(Action::SetOptions(crate::solve::Options { seed: 5, ..Default::default() })).unwrap();
    assert_eq!(tab.1.restore(file.as_bytes()), restored(0, 1, 0));
    tab.apply(GameChange::Text("max new".into())).unwrap();
    assert_eq!(tab.1.restore(file.as_bytes()), restored(1, 0, 0));
    assert_eq!(tab.texts(), ["max new", "max old"]);
    assert_eq!(tab.1.restore(FROZEN_BACKUP.as_bytes()), restored(4, 0, 0));
    assert_eq!(tab.1.list().len(), 6);
}

#[test]
fn a_wrong_file_or_full_storage_changes_nothing_and_says_why() {
    let games = MemoryStore::default();
    let saved = BrowserTab::open(&games).1;
    for (file, fault) in [
        (FIGURE_1, BackupError::OtherFile),
        ("", BackupError::OtherFile),
        (r#"{"name": "sharpedge games"}"#, BackupError::OtherFile),
        (&FROZEN_BACKUP[..100], BackupError::Damaged(6)),
        (r#"{"format": "sharpedge games", "version": 2}"#, BackupError::Newer),
        (r#"{"format": "sharpedge games", "version": 1}"#, BackupError::Incomplete),
    ] {
        assert_eq!(saved.restore(file.as_bytes()), Err(fault));
    }
    games.1.set(true);
    assert_eq!(saved.restore(FROZEN_BACKUP.as_bytes()), restored(0, 0, 4));
    assert_eq!(games.keys().len(), 0);
}

#[test]
fn rearranging_a_parity_game_is_saved() {
    let games = MemoryStore::default();
    let mut tab = BrowserTab::open(&games);
    tab.apply(StorageAction::Example("", "0 1 0 1;\n1 2 1 0;\n".into())).unwrap();
    tab.0.press(&["ArrowDown", "Shift+ArrowUp"]);
    tab.apply(Action::Dismiss).unwrap();
    let places = |app: &App| app.session.document().positions.clone();
    assert_eq!(places(&BrowserTab::open(&games).0), places(&tab.0));
}

#[test]
fn a_worker_that_is_lost_is_not_blamed_on_the_size_of_the_file() {
    let mut app = App::figure_1();
    app.apply(Banner::Opening(Import::new("small.dpg".into(), b"max a")));
    app.apply(Action::Receive(app.job().unwrap(), JobMessage::Lost.into()));
    let said = format!("{:?}", app.view.banner());
    assert!(said.contains("stopped reading") && !said.contains("MiB"), "{said}");
}
