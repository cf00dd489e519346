use insta::assert_snapshot;
use kurbo::Point;
use proptest::prelude::*;

use super::*;
use crate::game::{EdgeId, Marks, Player};
use crate::solve::{FirstCorner, Kind, Lp, Setback, Trace};
use crate::study::hand::Choice;
use crate::testing::*;

impl Studio {
    pub(super) fn act(&mut self, action: impl Into<Action>) {
        self.apply(action.into());
    }

    /// A mouse at this point of the board.
    fn mouse(&self, point: (f64, f64)) -> Touch {
        Touch { id: 1, at: self.camera.to_screen() * Point::from(point), coarse: false }
    }

    pub(super) fn drag(&mut self, path: &[(f64, f64)]) {
        let touches: Vec<_> = path.iter().map(|&point| self.mouse(point)).collect();
        self.act(Gesture::Down(touches[0]));
        touches.iter().for_each(|&touch| self.act(Gesture::Move(touch)));
        self.act(Gesture::Up(touches[touches.len() - 1]));
    }

    pub(super) fn values(&self) -> String {
        format!("{:?}", self.stage.moment().unwrap().step.after.values)
    }

    fn pick_edge(&mut self, number: usize) {
        let label = self.stage.main().scene.area(Subject::Edge(EdgeId::new(number))).unwrap();
        self.drag(&[label.center().into()]);
    }
}

#[test]
fn figure_1_is_drawn_from_nothing() {
    let mut studio = Studio::default();
    studio.act(Change::Clear);
    studio.act(Action::SetTool(Tool::Vertex(Player::Min)));
    studio.drag(&[(300.0, 0.0)]);
    studio.act(Action::SetTool(Tool::Vertex(Player::Max)));
    studio.drag(&[(0.0, 0.0)]);
    studio.drag(&[(300.0, -28.0), (300.0, -90.0), (300.0, 0.0)]);
    studio.act(Change::Weight("1".into()));
    assert_eq!(studio.stage.main().run, Run::Unfinished);
    studio.act(Action::SetTool(Tool::Edge));
    for point in [(0.0, 0.0), (0.0, 0.0), (0.0, 0.0), (300.0, 0.0)] {
        studio.drag(&[point]);
    }
    assert_snapshot!(studio.document.text, @r"
    discount 1/2
    min a at 300 0
    max b at 0 0
    a -> a 1
    b -> b 0
    b -> a 0
    ");
    assert_eq!(studio.values(), "[0, 0]");
    studio.act(Transport::Next);
    assert_eq!(studio.values(), "[2, 1]");
}

#[test]
fn gestures_keep_comments_and_lines_that_make_no_sense() {
    let text = "# mine\ndiscount 0.50\n  MAX a at 0 0  # first\nwhat now\na→a 1,5 oops # loop\n";
    let mut studio = Studio::new(text.into());
    studio.drag(&[(0.0, 0.0)]);
    studio.act(Change::Name("x y".into()));
    assert_snapshot!(studio.document.text, @r#"
    # mine
    discount 0.50
      max "x y" at 0 0  # first
    what now
    "x y" -> "x y" 1,5 oops # loop
    "#);
}

#[test]
fn a_bad_number_stays_as_typed_and_is_marked() {
    let mut studio = Studio::default();
    studio.pick_edge(0);
    for typed in ["", "2/", "1 # 2", "start", "\"", "a -> b"] {
        studio.act(Change::Weight(typed.into()));
        let Inspector { form: Form::Edge(form), problem, .. } = studio.inspector().unwrap() else {
            panic!("the edge's editor has closed");
        };
        assert_eq!((&*form.weight, form.marks.start), (typed, true));
        assert!(problem.unwrap().cause.contains("weight"));
    }
    studio.act(Action::Undo);
    assert_eq!(&*studio.document.text, FIGURE_1);
}

#[test]
fn a_name_that_is_taken_is_held_back() {
    let mut studio = Studio::default();
    studio.drag(&[(0.0, 0.0)]);
    studio.act(Change::Name("a".into()));
    assert_eq!(&*studio.document.text, FIGURE_1);
    assert!(studio.inspector().unwrap().problem.is_some());
    studio.act(Change::Name("ab".into()));
    assert!(studio.document.text.contains("ab -> a 0"));
}

#[test]
fn a_drag_is_one_change_and_keeps_the_step() {
    let mut studio = Studio::default();
    studio.act(Transport::Next);
    studio.drag(&[(0.0, 0.0), (20.0, 20.0), (40.0, 90.0)]);
    assert!(studio.document.text.contains("max b at 40 90"));
    assert_eq!(studio.playback.step, 1);
    studio.act(Action::Undo);
    assert!(!studio.history.can_undo());
}

#[test]
fn a_start_mark_replaces_the_one_at_its_vertex() {
    let mut studio = Studio::default();
    studio.pick_edge(2);
    studio.act(Change::Marks(Marks { start: true, corner: true }));
    assert!(studio.document.text.ends_with("b -> b 0 corner\nb -> a 0 start corner\n"));
}

#[test]
fn outdated_corner_marks_give_a_notice_and_stepping_goes_on() {
    let mut studio = Studio::new(format!("{FIGURE_1}max c\nc -> a 5\n"));
    assert!(studio.stage.moment().unwrap().ignored_marks().is_some());
    studio.act(Transport::Last);
    assert_eq!(studio.values(), "[2, 1, 6]");
}

#[test]
fn playing_stops_at_the_end_and_starts_over() {
    let mut studio = Studio::default();
    let mut after = |transport| {
        studio.act(transport);
        (studio.playback.step, studio.playback.playing)
    };
    assert_eq!(after(Transport::PlayOrPause), (1, true));
    assert_eq!(after(Transport::Tick), (2, false));
    assert_eq!(after(Transport::PlayOrPause), (0, true));
}

#[test]
fn two_fingers_zoom_around_their_middle() {
    let mut studio = Studio::default();
    let finger = |id, x| Touch { id, at: Point::new(x, 500.0), coarse: true };
    let (zoom, middle) = (studio.camera.zoom, studio.camera.to_board(Point::new(200.0, 500.0)));
    studio.act(Gesture::Down(finger(1, 150.0)));
    studio.act(Gesture::Down(finger(2, 250.0)));
    studio.act(Gesture::Move(finger(1, 100.0)));
    studio.act(Gesture::Move(finger(2, 300.0)));
    assert!((studio.camera.zoom / zoom - 2.0).abs() < 1e-9);
    assert!(studio.camera.to_board(Point::new(200.0, 500.0)).distance(middle) < 1e-9);
}

#[test]
fn the_eight_vertices_need_every_kind_of_step() {
    let options = Options { first_corner: FirstCorner::Repair, ..Options::default() };
    let trace = Trace::new(game(&examples::ALL[3].text(0)).into(), options).unwrap();
    for kind in [Kind::Repair, Kind::Pivot, Kind::Switch, Kind::StaleSwitch] {
        assert!(trace.outline().any(|step| step.0 == kind), "{kind:?}");
    }
}

#[test]
fn moves_by_hand_survive_a_look_at_the_solver() {
    let mut studio = Studio::default();
    studio.act(Action::SetMode(Mode::Hand));
    studio.act(HandAction::Choose(Choice::Leave(EdgeId::new(2))));
    assert!(matches!(studio.hand.remark, Some(Remark::Objection(_))));
    studio.act(HandAction::Choose(Choice::Leave(EdgeId::new(1))));
    studio.act(Action::SetMode(Mode::Watch));
    studio.act(Action::SetMode(Mode::Hand));
    assert_eq!(studio.values(), "[2, 1]");
    studio.act(HandAction::TakeBack);
    assert_eq!((studio.values(), studio.stage.last_step()), ("[0, 0]".into(), 0));
}

#[test]
fn a_worker_that_dies_costs_only_the_black_box() {
    let mut studio = Studio::default();
    studio.act(Action::SetOptions(Options { lp: Lp::Minilp, ..Options::default() }));
    studio.act(Action::Done(studio.job().unwrap(), Outcome::Lost.into()));
    studio.act(Transport::Last);
    assert_eq!(studio.values(), "[2, 1]");
    let setback = studio.stage.moment().unwrap().trace.record.setback;
    assert_eq!(setback, Some((0, Setback::BlackBoxFailed)));
}

#[test]
fn an_answer_about_an_earlier_game_is_dropped() {
    let mut studio = Studio::default();
    studio.act(Action::SetTab(Tab::Facts));
    let job = studio.job().unwrap();
    studio.act(Change::Load("", NOT_SHARP.into()));
    studio.act(Action::Done(job.clone(), job.run_quietly().into()));
    assert_eq!(studio.facts(), Found::Waiting);
}

fn any_action() -> impl Strategy<Value = Action> {
    let place = |(id, x, y): (i32, u8, u8)| Touch {
        id,
        at: Point::new(232.5 + 43.5 * f64::from(x), 200.0 + 50.0 * f64::from(y)),
        coarse: false,
    };
    let touch = (prop::sample::select(vec![1, 1, 1, 2]), 0..11u8, 0..5u8).prop_map(place);
    let gestures: Vec<fn(Touch) -> Gesture> =
        vec![Gesture::Down, Gesture::Move, Gesture::Up, Gesture::DoubleClick];
    let fields: Vec<fn(String) -> Change> =
        vec![Change::Name, Change::Weight, Change::Discount, Change::GameDiscount];
    let buttons: Vec<Action> = vec![
        Action::Undo,
        Action::Redo,
        Action::SetTool(Tool::Edge),
        Action::SetTool(Tool::Vertex(Player::Min)),
        Action::SetOptions(Options { first_corner: FirstCorner::Repair, ..Options::default() }),
        Action::SetOptions(Options { lp: Lp::Minilp, ..Options::default() }),
        Action::SetMode(Mode::Watch),
        Action::SetMode(Mode::Watch),
        Action::SetMode(Mode::Hand),
        Action::SetMode(Mode::Compare(Rivals::Methods)),
        Action::Sharpen(Some(1)),
        HandAction::Hint.into(),
        HandAction::HandOver.into(),
        HandAction::TakeBack.into(),
        HandAction::GoToCorner(0).into(),
        Change::Delete.into(),
        Change::AddLoop.into(),
        Change::Owner(Player::Max).into(),
        Change::Marks(Marks { start: true, corner: true }).into(),
        Change::Tidy.into(),
        Action::Board(BoardKey::Walk(true)),
        Action::Board(BoardKey::Add(Player::Max)),
        Action::Board(BoardKey::Link),
        Action::Board(BoardKey::Loop),
        Action::Board(BoardKey::Delete),
        CourseAction::Quiz.into(),
        CourseAction::ShowMe.into(),
        CourseAction::Turn(2).into(),
        Transport::Next.into(),
        Transport::Last.into(),
    ];
    prop_oneof![
        8 => (prop::sample::select(gestures), touch).prop_map(|(kind, at)| kind(at).into()),
        2 => (prop::sample::select(fields), "[ab0-2/ #\"-]{0,3}").prop_map(|(f, s)| f(s).into()),
        4 => prop::sample::select(buttons),
        1 => tied_game(3).prop_map(|text| Change::Text(text.replace("max v1", "")).into()),
    ]
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn undoing_everything_gives_back_the_start(actions in prop::collection::vec(any_action(), 80)) {
        let mut studio = Studio::default();
        for action in actions {
            studio.apply(action);
            studio.do_jobs();
            let _drawn = (studio.inspector(), studio.pointer_shapes(), studio.document.reports());
        }
        studio.act(Action::SetMode(Mode::Watch));
        while studio.history.can_undo() {
            studio.act(Action::Undo);
        }
        prop_assert_eq!(&*studio.document.text, FIGURE_1);
    }
}
