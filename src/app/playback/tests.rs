use super::state::PlaybackAction;
use crate::app::App;

#[test]
fn playing_stops_at_the_end_and_starts_over() {
    let mut app = App::figure_1();
    let mut after = |transport| {
        app.apply(transport);
        (app.session.step(), app.playback.is_playing())
    };
    assert_eq!(after(PlaybackAction::PlayOrPause), (1, true));
    assert_eq!(after(PlaybackAction::Tick), (2, false));
    assert_eq!(after(PlaybackAction::PlayOrPause), (0, true));
}
