//! The words that have found a place on the board so far. None of them covers another.

use kurbo::{Line, Rect, Size, Vec2};

use super::canvas::Canvas;
use super::occupancy::{Occupancy, Worth};
use super::spots::Spots;
use super::wording::{self, Items, Wording};
use crate::game::{EdgeId, Subject, VertexId};
use crate::render::figure::Text;
use crate::render::label::Label;
use crate::render::spatial::moved_into;

#[derive(Clone, Debug)]
pub(super) struct PlacedLabel {
    pub wording: Wording,
    pub area: Rect,
    /// The line from the subject to the label, if the label does not stand right beside it.
    pub leader: Option<Line>,
    pub worth: Worth,
}

#[derive(Clone)]
pub(super) struct Lettering<'a> {
    canvas: &'a Canvas<'a>,
    occupancy: Occupancy,
    /// Whether fractions are stacked, which makes them taller.
    pub stacks: bool,
    pub placed: Vec<PlacedLabel>,
    /// The text in each vertex, with the box around it.
    pub names: Vec<Option<(Text, Rect)>>,
    /// Where the words stand that are about the whole game.
    reserved: Vec<Rect>,
    /// How many labels of vertices have a line running through their space.
    among_lines: usize,
}

impl<'a> Lettering<'a> {
    /// The vertices with their names, and no label yet.
    pub fn new(canvas: &'a Canvas<'a>) -> Self {
        let content = canvas.content;
        let window = canvas.viewport.window();
        let mut occupancy = Occupancy::new(window, canvas.viewport.zoom);
        for edge in content.edge_ids() {
            for piece in canvas.routes[edge].pieces() {
                occupancy.add_edge(piece, edge, content.edges[edge].is_changed);
            }
        }
        let mut names: Vec<Option<(Text, Rect)>> = vec![None; content.vertices.len()];
        for is_at_change in [true, false] {
            for vertex in
                content.vertex_ids().filter(|&v| content.vertices[v].is_at_change == is_at_change)
            {
                let body = canvas.bodies[vertex];
                occupancy
                    .add_body(body, if is_at_change { Worth::Needed } else { Worth::Ordinary });
                let name = wording::name_inside(canvas, vertex).map(|text| {
                    let area =
                        Rect::from_center_size(body.centre, (text.width(), 1.25 * text.size));
                    (text, area)
                });
                names[vertex] = name.filter(|(_, area)| {
                    window.contains_rect(*area)
                        && !names.iter().flatten().any(|other| other.1.overlaps(*area))
                });
            }
        }
        Self {
            canvas,
            occupancy,
            stacks: false,
            placed: Vec::new(),
            names,
            reserved: Vec::new(),
            among_lines: 0,
        }
    }

    /// What the board tells of a subject so far.
    pub fn told(&self, subject: Subject) -> Items {
        let name = matches!(subject, Subject::Vertex(vertex) if self.has_name_inside(vertex));
        let own = self.placed.iter().filter(|label| label.wording.subject == subject);
        own.fold(Items { name, ..Items::default() }, |told, label| told.and(label.wording.tells))
    }

    pub fn has_name_inside(&self, vertex: VertexId) -> bool {
        let name = &self.canvas.content.vertices[vertex].set_name;
        self.names[vertex].as_ref().is_some_and(|(text, _)| text.text == *name)
    }

    /// How many labels, other than tags, stand at the end of a line or among the lines at a vertex.
    pub fn awkward_count(&self) -> usize {
        let is_led = |label: &&PlacedLabel| label.leader.is_some() && !label.wording.is_tag;
        self.among_lines + self.placed.iter().filter(is_led).count()
    }

    /// Keeps an area for other words than labels, and takes away those that are in it.
    pub fn reserve(&mut self, area: Rect) {
        self.clear(area);
        self.occupancy.add_label(area, Worth::Tag);
        self.reserved.push(area);
    }

    pub fn is_vacant(&self, area: Rect) -> bool {
        self.occupancy.is_vacant(area)
    }

    /// Places a label beside a vertex, in a space that is at least as large as `space`.
    pub fn put_beside_vertex(
        &mut self,
        vertex: VertexId,
        wording: &Wording,
        space: Size,
        worth: Worth,
    ) -> bool {
        let size = wording.label.size();
        let Some(space) = self.spots().beside_vertex(vertex, size.max(space)) else { return false };
        let area =
            moved_into(space, Rect::from_center_size(self.canvas.bodies[vertex].centre, size));
        let is_crossed = self.occupancy.is_crossed(area, None);
        self.among_lines += usize::from(self.occupancy.is_crossed(space, None));
        self.occupancy.add_label(space, worth);
        self.put(wording, if is_crossed { Label::backed } else { |label| label }, area, None, worth)
    }

    pub fn put_beside_edge(&mut self, edge: EdgeId, wording: &Wording, worth: Worth) -> bool {
        let area = self.spots().beside_edge(edge, wording.label.size());
        area.is_some_and(|area| self.put(wording, |label| label, area, None, worth))
    }

    pub fn put_on_edge(&mut self, edge: EdgeId, wording: &Wording, worth: Worth) -> bool {
        let area = self.spots().on_edge(edge, wording.label.clone().boxed().size());
        area.is_some_and(|area| self.put(wording, Label::boxed, area, None, worth))
    }

    /// Places a label at the end of a leader line. It may take the place of words that are worth
    /// less and are about something else.
    pub fn put_with_leader(&mut self, wording: &Wording, worth: Worth) -> bool {
        let content = self.canvas.content;
        let labels = self
            .placed
            .iter()
            .filter(|label| label.worth >= worth || label.wording.subject == wording.subject);
        let names = content.vertex_ids().filter(|&vertex| {
            worth <= Worth::Needed && content.vertices[vertex].is_at_change
                || wording.subject == Subject::Vertex(vertex)
        });
        let names = names.map(|vertex| self.canvas.bodies[vertex].area());
        let kept: Vec<_> = labels
            .map(|label| label.area)
            .chain(names)
            .chain(self.reserved.iter().copied())
            .collect();
        let is_allowed = |area: Rect| !kept.iter().any(|other| other.overlaps(area));
        let size = wording.label.clone().boxed().size();
        let found = self.spots().with_leader(wording.subject, size, worth, &is_allowed);
        found.is_some_and(|(area, leader)| {
            self.clear(area);
            self.occupancy.add_leader(leader);
            self.put(wording, Label::boxed, area, Some(leader), worth)
        })
    }

    /// The room that a value takes with the old one under it.
    pub fn space_for_history(&self, wording: &Wording) -> Size {
        let viewport = self.canvas.viewport;
        let value = if self.stacks { 22.0 * 2.0 * wording::STACKED } else { 22.0 };
        let lines = [(value, if self.stacks { 2.0 } else { 1.15 }), (14.0, 1.0), (18.0, 1.15)]
            .map(|(usual, least)| viewport.text_size(usual, least));
        let height = lines[..if wording.tells.name { 3 } else { 2 }].iter().sum::<f64>() * 1.15;
        Vec2::new(3.3 * lines[1], height).to_size()
    }

    fn spots(&self) -> Spots<'_> {
        Spots { canvas: self.canvas, occupancy: &self.occupancy }
    }

    fn put(
        &mut self,
        wording: &Wording,
        dress: fn(Label) -> Label,
        area: Rect,
        leader: Option<Line>,
        worth: Worth,
    ) -> bool {
        let wording = Wording { label: dress(wording.label.clone()), ..*wording };
        self.occupancy.add_label(area, worth);
        self.placed.push(PlacedLabel { wording, area, leader, worth });
        true
    }

    fn clear(&mut self, area: Rect) {
        self.placed.retain(|label| !label.area.overlaps(area));
        for name in &mut self.names {
            name.take_if(|(_, name)| name.overlaps(area));
        }
    }
}
