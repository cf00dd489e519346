//! What a mouse, a pen or fingers do on the board. Each gesture moves the pointer to its next
//! mode, and `release` turns a finished drag into an edit.

use super::handler::EditHandler;
use super::pointer::{Pointer, Tool, Touch};
use super::state::Selection;
use crate::app::Effect;
use crate::app::board::BoardAction;
use crate::game::{Owner, Subject};
use crate::render::Hit;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Gesture {
    Down(Touch),
    Move(Touch),
    /// The pointer has moved with no button down.
    Hover(Touch),
    Up(Touch),
    DoubleClick(Touch),
    /// The pointer has left the board.
    Leave,
    /// The system has taken the pointer away.
    Cancel,
}

impl EditHandler<'_> {
    pub(super) fn gesture(&mut self, gesture: Gesture) {
        let is_scrubbing = |pointer| matches!(pointer, Pointer::Scrubbing { .. });
        let was_scrubbing = is_scrubbing(self.editor.pointer);
        self.advance(gesture);
        if was_scrubbing && !is_scrubbing(self.editor.pointer) {
            self.end_slide();
        }
    }

    fn advance(&mut self, gesture: Gesture) {
        let held = self.editor.pointer.held();
        match gesture {
            Gesture::Down(touch) => {
                (self.editor.pointer, self.editor.cursor) = (self.pressed(touch), None);
            }
            Gesture::Move(touch) | Gesture::Hover(touch) | Gesture::Up(touch)
                if held.is_some_and(|held| held.id != touch.id) => {}
            Gesture::Move(touch) => self.editor.pointer = self.moved(touch),
            Gesture::Hover(touch) => {
                if let Some(last) = held {
                    self.end_unreleased(last);
                }
                self.editor.pointer = self.moved(touch);
            }
            Gesture::Up(touch) => self.release(touch),
            Gesture::DoubleClick(touch)
                if self.adds_to_group(touch) || self.has_just_added(touch) => {}
            Gesture::DoubleClick(_) if !self.context.is_drawing() => {}
            Gesture::DoubleClick(touch) => match (self.context.hit(touch), self.editor.tool) {
                (Some(hit), Tool::Select | Tool::Vertex(_)) => {
                    self.select(Some(Selection::for_typing(hit.subject())));
                }
                (None, Tool::Select | Tool::Edge) => {
                    self.add_vertex(Owner::Max, self.context.place(touch));
                }
                _ => {}
            },
            Gesture::Leave
                if !matches!(self.editor.pointer, Pointer::Hovering(_) | Pointer::OverWeight) => {}
            Gesture::Leave | Gesture::Cancel => {
                self.editor.pointer = Pointer::default();
                self.ask_board(BoardAction::Highlight(None));
            }
        }
    }

    fn pressed(&self, touch: Touch) -> Pointer {
        match (self.editor.pointer, self.editor.pointer.held()) {
            (Pointer::Pinching(_), _) => self.editor.pointer,
            (Pointer::Aiming { source, .. }, _) => Pointer::Linking { touch, source },
            (_, Some(first)) if first.id != touch.id => Pointer::Pinching([first, touch]),
            _ => Pointer::Pressed(touch, self.context.hit(touch)),
        }
    }

    fn moved(&mut self, touch: Touch) -> Pointer {
        match self.editor.pointer {
            Pointer::Hovering(_) | Pointer::OverWeight => {
                let hit = self.context.hit(touch);
                self.ask_board(BoardAction::Highlight(hit.map(Hit::subject)));
                let weight = self.editor.scrubbed_edge(touch, self.context);
                weight.map_or(Pointer::Hovering(hit), |_| Pointer::OverWeight)
            }
            Pointer::Pressed(down, _) if down.at.distance(touch.at) < touch.slack() * 0.6 => {
                self.editor.pointer
            }
            Pointer::Pressed(down, hit) => {
                let scrubbing = self.scrub_from(down, touch);
                self.editor.pointer = scrubbing.unwrap_or_else(|| self.drag_from(down, hit));
                self.moved(touch)
            }
            Pointer::Panning(last) => {
                self.ask_board(BoardAction::Pan(touch.at - last.at));
                Pointer::Panning(touch)
            }
            Pointer::Moving { vertex, from, .. } => Pointer::Moving { touch, vertex, from },
            Pointer::Scrubbing { edge, left, .. } => self.scrub(touch, edge, left),
            Pointer::Boxing { from, .. } => Pointer::Boxing { touch, from },
            Pointer::Linking { source, .. } => Pointer::Linking { touch, source },
            Pointer::Aiming { source, .. } => Pointer::Aiming { touch, source },
            Pointer::Pinching(old) => {
                let new = old.map(|finger| if finger.id == touch.id { touch } else { finger });
                let middle = |[a, b]: [Touch; 2]| a.at.midpoint(b.at);
                let spread = |[a, b]: [Touch; 2]| a.at.distance(b.at).max(1.0);
                self.ask_board(BoardAction::Pan(middle(new) - middle(old)));
                self.ask_board(BoardAction::Zoom(spread(new) / spread(old), Some(middle(new))));
                Pointer::Pinching(new)
            }
        }
    }

    /// Begins a drag, and returns the pointer's mode, which depends on what the drag began on.
    fn drag_from(&mut self, touch: Touch, hit: Option<Hit>) -> Pointer {
        self.ask_board(BoardAction::HoldStill);
        let (from, can_arrange) = (self.context.place(touch), self.context.can_arrange());
        if touch.shift && can_arrange {
            self.begin_group();
        }
        self.select(None);
        match hit.filter(|_| can_arrange) {
            Some(Hit::Core(vertex)) if self.editor.tool != Tool::Edge => {
                match self.editor.group.vertices.contains(&vertex) {
                    true => {}
                    false if self.adds_to_group(touch) => self.toggle_in_group(vertex),
                    false => self.set_group(Vec::new()),
                }
                Pointer::Moving { touch, vertex, from }
            }
            _ if touch.shift && can_arrange => Pointer::Boxing { touch, from },
            Some(Hit::Core(source) | Hit::Rim(source)) => Pointer::Linking { touch, source },
            _ => Pointer::Panning(touch),
        }
    }

    /// Ends a drag whose release never came, as after Ctrl+click on macOS, where a menu takes it.
    /// What was moved stays where it was last seen, but nothing is clicked and no edge is added.
    fn end_unreleased(&mut self, last: Touch) {
        match self.editor.pointer {
            Pointer::Pressed(..) | Pointer::Linking { .. } => {
                self.editor.pointer = Pointer::default();
            }
            _ => self.release(last),
        }
    }

    /// Turns a finished drag into an edit: vertices are placed, or an edge is added.
    fn release(&mut self, touch: Touch) {
        let dragged = self.editor.dragged(self.context.board.camera(), &self.document);
        let grouped = self.editor.grouped(self.context);
        match std::mem::take(&mut self.editor.pointer) {
            Pointer::Pressed(..) if self.has_just_added(touch) => {}
            Pointer::Pressed(_, hit) => self.click(touch, hit),
            Pointer::Moving { .. } => self.edit(self.document.place(dragged), None),
            Pointer::Boxing { .. } => self.set_group(grouped),
            Pointer::Linking { source, .. } => {
                if let Some(target) = self.context.hit(touch).and_then(Hit::vertex) {
                    self.add_edge(source, target);
                }
            }
            Pointer::Pinching([a, b]) => {
                self.editor.pointer = Pointer::Panning(if a.id == touch.id { b } else { a });
            }
            Pointer::Hovering(_) | Pointer::OverWeight | Pointer::Aiming { .. } => {}
            Pointer::Panning(_) | Pointer::Scrubbing { .. } => {}
        }
    }

    /// Whether this is the second half of a double click whose first half has added a vertex.
    /// Selecting that vertex would open an inspector over the place for the next one.
    fn has_just_added(&self, touch: Touch) -> bool {
        matches!(self.editor.tool, Tool::Vertex(_))
            && self.editor.adding_click.is_some_and(|first| touch.repeats(first))
    }

    fn adds_to_group(&self, touch: Touch) -> bool {
        (touch.shift || self.editor.group.grows_by_click) && self.context.can_arrange()
    }

    fn click(&mut self, touch: Touch, hit: Option<Hit>) {
        self.editor.adding_click = None;
        match hit.map(Hit::subject) {
            Some(Subject::Vertex(vertex)) if self.adds_to_group(touch) => {
                return self.toggle_in_group(vertex);
            }
            // A click that misses does not deselect the group.
            _ if self.adds_to_group(touch) && self.editor.has_group() => return,
            // A click beside an open inspector only closes it.
            None if self.editor.has_group() || self.editor.inspector(self.context).is_some() => {
                return self.set_group(Vec::new());
            }
            _ => self.set_group(Vec::new()),
        }
        if let Some(around) = self.context.board.neighbourhood() {
            if let Some(vertex) = hit.and_then(Hit::vertex) {
                self.ask_board(BoardAction::CentreOn(around.vertices[vertex]));
            }
            return;
        }
        match (self.editor.tool, hit) {
            (_, hit) if self.context.lessons.is_held() => {
                self.effects.extend(hit.map(|hit| Effect::Reply(hit.subject())));
            }
            (Tool::Edge, Some(Hit::Core(source) | Hit::Rim(source))) => {
                self.editor.pointer = Pointer::Aiming { touch, source };
            }
            (_, Some(Hit::Label(edge @ Subject::Edge(_)))) => {
                self.select(Some(Selection::for_typing(edge)));
            }
            (_, Some(hit)) => self.select(Some(Selection::of(hit.subject()))),
            (Tool::Vertex(owner), None) if self.context.is_drawing() => {
                self.add_vertex(owner, self.context.place(touch));
                self.editor.adding_click = Some(touch);
            }
            (_, None) => {}
        }
    }
}
