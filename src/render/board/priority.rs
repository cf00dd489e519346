//! Decides which labels are shown. Where not all fit, the board shows fewer, as a map does.

use kurbo::{Rect, Size};

use super::canvas::Canvas;
use super::content::EdgeChange;
use super::lettering::Lettering;
use super::occupancy::Worth;
use super::wording::{self, Items, TagLength, Wording};
use crate::game::{EdgeId, Subject, VertexId};

/// The share of a crowded view that labels may fill before the lesser ones are left out. With
/// more, each could be read, but the step could not be found.
const INK: f64 = 0.13;
/// A step that changes more edges than this gives each a tag of one word, where there is room.
const DETAILED_TAGS: usize = 4;

/// Gives every label a place, or fails. Those that stay from step to step go first, so that they
/// stay in place too.
pub(super) fn all<'a>(canvas: &'a Canvas<'a>, labels: Lettering<'a>) -> Option<Lettering<'a>> {
    let mut chooser = Chooser { canvas, labels };
    let (vertices, edges) = (chooser.vertices(), chooser.edges());
    let fit = vertices.iter().all(|&vertex| chooser.steady_vertex(vertex))
        && edges.iter().all(|&edge| chooser.weight(edge, Worth::Ordinary))
        && edges.iter().all(|&edge| chooser.offset(edge, Worth::Ordinary))
        && chooser
            .changes()
            .iter()
            .all(|change| chooser.tag(change, TagLength::Full, Worth::Ordinary));
    fit.then_some(chooser.labels)
}

/// Places as many labels as fit in `game`, the part of the view that the game takes. First come
/// problems, then the step's edges and the values at their ends, the other values, σ's offsets,
/// and the rest.
pub(super) fn most<'a>(canvas: &'a Canvas<'a>, labels: Lettering<'a>, game: Rect) -> Lettering<'a> {
    let content = canvas.content;
    let mut chooser = Chooser { canvas, labels };
    let (vertices, edges) = (chooser.vertices(), chooser.edges());
    for &vertex in vertices.iter().filter(|&&v| content.vertices[v].problem.is_some()) {
        chooser.vertex(vertex, Worth::Ordinary);
    }
    for &edge in edges.iter().filter(|&&edge| content.edges[edge].problem.is_some()) {
        chooser.weight(edge, Worth::Ordinary);
    }
    let most_ink = if content.is_crowded { INK * game.area() } else { f64::MAX };
    chooser.step(&vertices, most_ink);
    // A chance vertex's value is only the mean of others, and is the first to be left out.
    for (is_chance, share) in [(false, 1.3), (true, 0.7)] {
        for has_moved in [true, false] {
            for &vertex in &vertices {
                let own = &content.vertices[vertex];
                let is_due = (own.is_chance, own.moved.is_some()) == (is_chance, has_moved);
                if is_due && chooser.ink() < share * most_ink {
                    chooser.vertex(vertex, Worth::Ordinary);
                }
            }
        }
    }
    // Edges in the spotlight go first.
    let (lit, faded): (Vec<EdgeId>, Vec<EdgeId>) =
        edges.iter().partition(|&&edge| !content.edges[edge].is_faded);
    let (urgent, rest): (Vec<EdgeId>, Vec<EdgeId>) = lit
        .iter()
        .chain(&faded)
        .partition(|&&edge| content.edges[edge].is_thick || content.edges[edge].is_violated());
    chooser.each(&urgent, Chooser::offset, most_ink, urgent.len());
    let lit: Vec<_> = edges.iter().copied().filter(|&edge| !content.edges[edge].is_faded).collect();
    if !faded.is_empty() {
        chooser.each(&lit, Chooser::weight, most_ink, lit.len());
    }
    _ = chooser.most_or_none(&[&urgent[..], &rest].concat(), Chooser::weight, most_ink)
        && chooser.most_or_none(&rest, Chooser::offset, most_ink);
    chooser.labels
}

/// What there is to tell of a subject in view, and is not told.
pub(super) fn untold(canvas: &Canvas<'_>, labels: &Lettering<'_>, subject: Subject) -> Items {
    match canvas.shows(subject) {
        true => wording::items(canvas, subject).without(labels.told(subject)),
        false => Items::default(),
    }
}

/// The names, values, weights and offsets in view that have no label.
pub(super) fn left_out(canvas: &Canvas<'_>, labels: &Lettering<'_>) -> usize {
    let vertices = canvas.content.vertex_ids().map(Subject::Vertex);
    let subjects = vertices.chain(canvas.content.edge_ids().map(Subject::Edge));
    subjects.map(|subject| untold(canvas, labels, subject).count()).sum()
}

type PlaceLabel<'a> = fn(&mut Chooser<'a>, EdgeId, Worth) -> bool;

/// Places labels. Each of its methods tries the forms and places of one label in turn, and says
/// whether the board now has that label, or needs none.
struct Chooser<'a> {
    canvas: &'a Canvas<'a>,
    labels: Lettering<'a>,
}

impl<'a> Chooser<'a> {
    fn vertices(&self) -> Vec<VertexId> {
        self.canvas
            .content
            .vertex_ids()
            .filter(|&v| self.canvas.shows(Subject::Vertex(v)))
            .collect()
    }

    fn edges(&self) -> Vec<EdgeId> {
        self.canvas
            .content
            .edge_ids()
            .filter(|&edge| self.canvas.shows(Subject::Edge(edge)))
            .collect()
    }

    fn changes(&self) -> Vec<&'a EdgeChange> {
        let changes = self.canvas.content.changes.iter();
        changes.filter(|change| self.canvas.shows(Subject::Edge(change.edge))).collect()
    }

    fn ink(&self) -> f64 {
        self.labels.placed.iter().map(|label| label.area.area()).sum()
    }

    /// Labels these edges. Gives up and returns false once more than `spare` have no label.
    fn each(
        &mut self,
        edges: &[EdgeId],
        place: PlaceLabel<'a>,
        most_ink: f64,
        spare: usize,
    ) -> bool {
        let mut missed = edges
            .iter()
            .filter(|&&edge| self.ink() >= most_ink || !place(self, edge, Worth::Ordinary));
        missed.nth(spare).is_none()
    }

    /// Gives one kind of label to most of these edges, or to none. A few numbers scattered over
    /// many edges are clutter, so on a crowded board they appear only at a zoom at which two edges
    /// in three have room.
    fn most_or_none(&mut self, edges: &[EdgeId], place: PlaceLabel<'a>, most_ink: f64) -> bool {
        let before = self.labels.placed.len();
        let spare = if self.canvas.content.is_crowded { edges.len() / 3 } else { edges.len() };
        let is_enough = self.each(edges, place, most_ink, spare);
        if !is_enough {
            self.labels.placed.truncate(before);
        }
        is_enough
    }

    /// Labels what the step changed. On a crowded board, an edge's tag tells its weight and offset
    /// too, to be read in one place.
    fn step(&mut self, vertices: &[VertexId], most_ink: f64) {
        let (content, changes) = (self.canvas.content, self.changes());
        let ends =
            || vertices.iter().copied().filter(|&vertex| content.vertices[vertex].is_at_change);
        // A small view holds the two tags of a pivot in full, and no more.
        let room = self.canvas.room.area() / self.canvas.viewport.em().powi(2);
        let has_room = changes.len() as f64 * 400.0 < room;
        let is_detailed = changes.len() <= 2 || changes.len() <= DETAILED_TAGS && has_room;
        // Values must stand right at their vertices and so go first, unless that would send the tags
        // far away: in a small view, or beside a short edge.
        let is_long = |change: &&EdgeChange| {
            self.canvas.routes[change.edge].length() > 4.0 * self.canvas.viewport.em()
        };
        if is_detailed && (has_room && changes.iter().all(is_long) || !content.is_crowded) {
            for vertex in ends() {
                self.beside_vertex(vertex, Worth::Needed);
            }
        }
        for change in &changes {
            if !is_detailed {
                let worth = if changes.len() <= 2 * DETAILED_TAGS {
                    Worth::Needed
                } else {
                    Worth::Ordinary
                };
                if self.ink() < 0.6 * most_ink {
                    self.tag(change, TagLength::Word, worth);
                }
                continue;
            }
            if !content.is_crowded {
                self.at_edge(
                    change.edge,
                    wording::offset(self.canvas, change.edge, self.labels.stacks),
                    true,
                    Worth::Needed,
                );
                self.at_edge(
                    change.edge,
                    wording::weight(self.canvas, change.edge, self.labels.stacks),
                    false,
                    Worth::Needed,
                );
            }
            let lengths = [TagLength::Full, TagLength::Short, TagLength::Word];
            _ = lengths.into_iter().any(|length| self.tag(change, length, Worth::Tag));
        }
        let worth = if is_detailed { Worth::Needed } else { Worth::Ordinary };
        for vertex in ends() {
            self.vertex(vertex, worth);
        }
        for change in &changes {
            if !is_detailed && self.ink() > most_ink {
                break;
            }
            self.weight(change.edge, worth);
            self.offset(change.edge, worth);
            if let Some(old) = change.replaces.filter(|&old| self.canvas.shows(Subject::Edge(old)))
            {
                self.offset(old, Worth::Ordinary);
            }
        }
    }

    fn tag(&mut self, change: &EdgeChange, length: TagLength, worth: Worth) -> bool {
        let told = self.labels.told(Subject::Edge(change.edge));
        self.labels.put_with_leader(&wording::tag(self.canvas, change, length, told), worth)
    }

    /// Places a vertex's label with room for the old value, whether this step shows one or not.
    fn steady_vertex(&mut self, vertex: VertexId) -> bool {
        let Some(wording) = self.vertex_wording(vertex, true) else { return true };
        let space =
            if wording.tells.value { self.labels.space_for_history(&wording) } else { Size::ZERO };
        self.labels.put_beside_vertex(vertex, &wording, space, Worth::Ordinary)
            || self.vertex(vertex, Worth::Ordinary)
    }

    fn vertex(&mut self, vertex: VertexId, worth: Worth) -> bool {
        self.beside_vertex(vertex, worth)
            || self
                .vertex_wording(vertex, !self.canvas.content.is_crowded)
                .is_some_and(|wording| self.led(&wording, worth))
    }

    fn beside_vertex(&mut self, vertex: VertexId, worth: Worth) -> bool {
        let subject = Subject::Vertex(vertex);
        if self.labels.placed.iter().any(|label| label.wording.subject == subject) {
            return true;
        }
        let content = self.canvas.content;
        let has_history = content.vertices[vertex].moved.is_some()
            && (!content.is_crowded || worth > Worth::Ordinary);
        let forms: &[bool] = if has_history { &[true, false] } else { &[false] };
        forms.iter().any(|&history| {
            let wording = self.vertex_wording(vertex, history);
            wording.is_none_or(|wording| {
                self.labels.put_beside_vertex(vertex, &wording, Size::ZERO, worth)
            })
        })
    }

    fn vertex_wording(&self, vertex: VertexId, history: bool) -> Option<Wording> {
        wording::vertex(
            self.canvas,
            vertex,
            !self.labels.has_name_inside(vertex),
            history,
            self.labels.stacks,
        )
    }

    fn weight(&mut self, edge: EdgeId, worth: Worth) -> bool {
        let wording = wording::weight(self.canvas, edge, self.labels.stacks)
            .filter(|_| !self.labels.told(Subject::Edge(edge)).weight);
        self.at_edge(edge, wording.clone(), false, worth)
            || wording.is_some_and(|wording| self.led(&wording, worth))
    }

    fn offset(&mut self, edge: EdgeId, worth: Worth) -> bool {
        let wording = wording::offset(self.canvas, edge, self.labels.stacks)
            .filter(|_| !self.labels.told(Subject::Edge(edge)).offset);
        // On a short edge or a loop, a badge would hide too much of the line.
        let route = &self.canvas.routes[edge];
        let width = wording.as_ref().map_or(0.0, |wording| wording.label.size().width);
        let is_on_line = !route.is_loop && route.length() > 1.6 * width + 30.0;
        self.at_edge(edge, wording.clone(), is_on_line, worth)
            || wording.is_some_and(|wording| self.led(&wording, worth))
    }

    fn at_edge(
        &mut self,
        edge: EdgeId,
        wording: Option<Wording>,
        prefers_line: bool,
        worth: Worth,
    ) -> bool {
        let Some(wording) = wording else { return true };
        let labels = &mut self.labels;
        prefers_line && labels.put_on_edge(edge, &wording, worth)
            || labels.put_beside_edge(edge, &wording, worth)
            || !prefers_line && labels.put_on_edge(edge, &wording, worth)
    }

    /// Places a label at the end of a leader. Among many edges, leaders would be more lines to tell
    /// apart, so there only the step's labels and problems have them.
    fn led(&mut self, wording: &Wording, worth: Worth) -> bool {
        let content = self.canvas.content;
        let has_problem = match wording.subject {
            Subject::Vertex(vertex) => content.vertices[vertex].problem.is_some(),
            Subject::Edge(edge) => content.edges[edge].problem.is_some(),
        };
        (worth > Worth::Ordinary || has_problem || !content.is_crowded)
            && self.labels.put_with_leader(wording, worth)
    }
}
