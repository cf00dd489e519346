//! The board's state and its actions.

use kurbo::{Point, Size, Vec2};

use super::camera::{Camera, CameraMode};
use super::drawn::DrawnBoard;
use super::key::{legend_of, legend_of_answer};
use super::neighbourhood::Neighbourhood;
use crate::game::{EdgeId, Subject, VertexId};
use crate::render::{Hit, ReadingDistance, Scene, Viewport, legend};
use crate::session::{Annotations, Picture, Session, Shared};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum BoardAction {
    Resize(Size),
    /// Zooms by a factor, around a point on the screen or else around the middle.
    Zoom(f64, Option<Point>),
    /// Pans the view by this many pixels.
    Pan(Vec2),
    /// Fits the view to the game, or to the step if the game is too large, now and as they change.
    Fit,
    /// Shows the whole game, and fits the view again from the next step on.
    ShowWhole,
    /// Fits the view only if some vertex is out of it.
    KeepInView,
    /// Stops fitting, so that the board does not move while the user draws.
    HoldStill,
    /// Fits the view. The flag says whether the board is read from the back of a room.
    FillView(bool),
    /// Marks what is pointed at, on the board and in the tables.
    Highlight(Option<Subject>),
    /// Marks several edges at once.
    HighlightEdges(Vec<EdgeId>),
    /// Marks what is at this pixel of the board of the run with this number.
    PointAt(usize, Point),
    /// Sets whether values colour the vertices of a crowded game.
    Shade(bool),
    /// Shows this vertex's neighbourhood, in a game that is too large to draw.
    CentreOn(VertexId),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct BoardView {
    camera: Camera,
    /// Whether the camera already shows the view that its mode asks for.
    is_aimed: bool,
    highlight: Vec<Subject>,
    /// What was selected, or under the keyboard's cursor, at the last update.
    outlined: Option<Subject>,
    hides_shades: bool,
    /// One board for each of the session's runs.
    boards: Vec<DrawnBoard>,
    /// The vertex that was picked for the middle of the neighbourhood. The default is the first.
    centre: Option<VertexId>,
    /// What is shown of a game that is too large to draw.
    neighbourhood: Option<Neighbourhood>,
}

impl BoardView {
    pub fn handle(&mut self, action: BoardAction, session: &Session) {
        match action {
            BoardAction::Resize(size) => {
                let showed_all = self.shows_every_vertex(session);
                self.camera.resize(size);
                self.is_aimed = false;
                // The camera does not glide, since the board's frame has not either.
                if showed_all && !self.shows_every_vertex(session) {
                    self.camera.mode = CameraMode::FollowsStep;
                }
            }
            BoardAction::Zoom(factor, around) => self.camera.zoom_by(factor, around),
            BoardAction::Pan(by) => self.camera.pan(by),
            BoardAction::Fit => self.set_mode(CameraMode::FollowsStep),
            BoardAction::ShowWhole => self.set_mode(CameraMode::ShowsWhole),
            BoardAction::KeepInView => {
                if !self.shows_every_vertex(session) {
                    self.set_mode(CameraMode::FollowsStep);
                }
            }
            BoardAction::HoldStill => self.set_mode(CameraMode::Held),
            BoardAction::FillView(is_far) => {
                self.camera.viewport.distance =
                    if is_far { ReadingDistance::Far } else { ReadingDistance::Near };
                self.set_mode(CameraMode::FollowsStep);
            }
            BoardAction::Highlight(subject) => self.highlight = Vec::from_iter(subject),
            BoardAction::HighlightEdges(edges) => {
                self.highlight = edges.into_iter().map(Subject::Edge).collect();
            }
            BoardAction::PointAt(number, pixel) => {
                let hit = |DrawnBoard { scene, viewport, .. }: &DrawnBoard| {
                    scene.hit(viewport.to_screen().inverse() * pixel, 8.0 / viewport.zoom)
                };
                self.highlight =
                    Vec::from_iter(self.boards.get(number).and_then(hit).map(Hit::subject));
            }
            BoardAction::Shade(on) => self.hides_shades = !on,
            BoardAction::CentreOn(vertex) => {
                self.centre = Some(vertex);
                self.set_mode(CameraMode::FollowsStep);
            }
        }
    }

    fn shows_every_vertex(&self, session: &Session) -> bool {
        session.document().positions.iter().flatten().all(|&point| self.camera.shows(point))
    }

    fn set_mode(&mut self, mode: CameraMode) {
        (self.camera.mode, self.is_aimed) = (mode, false);
        self.camera.glides = mode != CameraMode::Held;
    }

    pub fn forget_game(&mut self) {
        (self.centre, self.neighbourhood) = (None, None);
    }

    /// Brings the boards up to date, and moves a camera that the user has not taken. `outlined` is
    /// what is selected or under the keyboard's cursor.
    pub fn update(
        &mut self,
        session: &Session,
        annotations: Annotations,
        outlined: Option<Subject>,
    ) {
        self.find_neighbourhood(session);
        self.set_pictures(session, &annotations);
        let pointed = if self.highlight.is_empty() { outlined.as_slice() } else { &self.highlight };
        let pointed = if annotations.dragged.is_empty() { pointed } else { &[] };
        let is_aimed = std::mem::replace(&mut self.is_aimed, true);
        if let boards @ [_, _, ..] = &mut self.boards[..] {
            // In Compare, each board follows its own step.
            let Viewport { size, distance, .. } = self.camera.viewport;
            for board in boards {
                board.draw(
                    board.framing().step(Viewport { size, distance, ..board.viewport }),
                    pointed,
                );
            }
            self.is_aimed = false;
            return;
        }
        // The tables number the vertices of the whole game, and a neighbourhood has its own numbers.
        let is_whole_game = self.neighbourhood.is_none();
        let board =
            self.neighbourhood.as_mut().map_or(&mut self.boards[0], |around| &mut around.board);
        if !is_aimed {
            self.camera.aim(board.framing());
        }
        if let Some(subject) = outlined.filter(|_| outlined != self.outlined && is_whole_game) {
            self.camera.viewport = board.framing().showing(self.camera.viewport, subject);
        }
        self.outlined = outlined;
        board.draw(self.camera.viewport, pointed);
    }

    fn find_neighbourhood(&mut self, session: &Session) {
        let solved = session.findings().solved().ready();
        let (centre, notation) = (self.centre.unwrap_or(VertexId::new(0)), session.notation());
        let known = self.neighbourhood.take().filter(|known| known.is_of(centre, notation));
        self.neighbourhood =
            solved.filter(|_| session.document().positions.is_none()).map(|solved| {
                self.is_aimed &= known.is_some();
                known.unwrap_or_else(|| Neighbourhood::new(solved, centre, notation))
            });
    }

    fn set_pictures(&mut self, session: &Session, annotations: &Annotations) {
        self.boards.resize_with(session.runs().count(), Default::default);
        for (run, board) in session.runs().zip(&mut self.boards) {
            let picture = Picture::new(session, run, annotations.clone());
            if picture.document != board.picture.document {
                self.camera.glides = false;
            } else if picture.shown != board.picture.shown {
                self.camera.glides = true;
            }
            if picture.shown != board.picture.shown && self.camera.mode == CameraMode::ShowsWhole {
                self.camera.mode = CameraMode::FollowsStep;
            }
            self.is_aimed &= !board.set_picture(picture);
        }
    }

    pub fn camera(&self) -> Camera {
        self.camera
    }

    /// Whether the user has taken the camera, and the step is out of view or too small.
    pub fn has_lost_step(&self) -> bool {
        self.camera.mode == CameraMode::Held
            && !self.main().framing().shows_step(self.camera.viewport)
    }

    /// Whether the camera's buttons are of use: the user has moved it, or the game is crowded.
    pub fn offers_camera(&self) -> bool {
        self.camera.mode == CameraMode::Held || self.main().content.is_crowded
    }

    pub fn highlight(&self) -> Option<Subject> {
        self.highlight.first().copied()
    }

    /// The vertices and edges that are highlighted on the board.
    pub fn lit(&self) -> Vec<Subject> {
        self.highlight.clone()
    }

    pub fn shades(&self) -> bool {
        !self.hides_shades
    }

    pub fn centre(&self) -> Option<VertexId> {
        self.centre
    }

    pub fn neighbourhood(&self) -> Option<&Neighbourhood> {
        self.neighbourhood.as_ref()
    }

    /// The board of each run. The main run's comes first.
    pub fn boards(&self) -> &[DrawnBoard] {
        &self.boards
    }

    /// The board that the camera looks at.
    pub fn main(&self) -> &DrawnBoard {
        self.neighbourhood().map_or(&self.boards[0], |around| &around.board)
    }

    pub fn scene(&self) -> &Shared<Scene> {
        &self.main().scene
    }

    pub fn legend(&self) -> Vec<legend::LegendEntry> {
        match &self.neighbourhood {
            Some(around) => legend_of_answer(around.kind, around.board.content.has_chance),
            None => legend_of(&self.boards[0].picture),
        }
    }
}
