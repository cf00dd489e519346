//! What `cargo fuzz` runs. Each of these must return on any bytes, and never panic.

use crate::format::{self, GameRules, Payoff, ReadError, StuckRule, dot, dpg, table};
use crate::game::Game;
use crate::session::{OpenError, open_work};

/// A file in any format, under rules that its length picks. Its problems print, the rules can be
/// written into it, and a game is the same after each round trip.
pub fn game(bytes: &[u8]) {
    let Ok(text) = format::decode(bytes) else { return };
    let rules = match bytes.len() % 6 {
        0 => GameRules::stuck(StuckRule::Loops),
        1 => GameRules::stuck(StuckRule::Loses),
        2 => GameRules::payoff(Payoff::Mean),
        3 => GameRules::discount("1/3"),
        _ => GameRules::default(),
    };
    let draft = format::read_with(&text, &rules).draft;
    drop(ReadError::new(&text, &draft.problems).to_string());
    drop(format::restated(&text, &rules));
    if let Some(game) = draft.to_game().filter(|_| dpg::warnings(&draft).is_empty()) {
        for written in [dpg::write(&draft), dot::write(&draft)] {
            assert_eq!(written.parse().as_ref(), Ok(&game), "{written}");
        }
        if let Ok(written) = table::write(&game, false) {
            assert_eq!(written.parse::<Game>().err(), None, "{written}");
        }
    }
}

/// A lesson, which is run as it is when opened.
pub fn lesson(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    if let Err(OpenError::Lesson(problems)) = open_work(&text, &Default::default()) {
        drop(ReadError::new(&text, &problems).to_string());
    }
}

/// A link, alone or in a PNG.
pub fn link(bytes: &[u8]) {
    drop(format::link::find(&String::from_utf8_lossy(bytes)));
    drop(crate::render::output::png::link_in(bytes).as_deref().map(format::link::find));
}

/// The JSON inside a link, which a fuzzer would hardly reach through the checksum. It is opened,
/// stepped and exported.
#[cfg(feature = "page")]
pub fn work(bytes: &[u8]) {
    use crate::app::storage::{Origin, StorageAction};
    use crate::app::{Action, App};
    use crate::{session::ExportFormat, solve::Lp};

    if let Ok(work) = serde_json::from_slice(bytes) {
        let mut app = App::new("");
        app.apply(StorageAction::Open((work, Origin::default()).into()));
        // A panic in minilp is caught, but the fuzzer would count it.
        if app.session.options().lp == Lp::Network {
            app.do_jobs();
        }
        app.apply(Action::Forward);
        drop(app.export(ExportFormat::Svg, Default::default(), ""));
    }
}

/// The inputs that fuzzing begins with, and those on which it once found a fault.
#[cfg(all(test, feature = "page"))]
#[test]
fn the_seeds_and_the_findings_pass() {
    let targets = [("game", game as fn(&[u8])), ("lesson", lesson), ("link", link), ("work", work)];
    for (name, target) in targets {
        for file in std::fs::read_dir(format!(".fuzz/seeds/{name}")).unwrap() {
            target(&std::fs::read(file.unwrap().path()).unwrap());
        }
    }
}
