//! Where a game's vertices stand and how its edges bend: apart from each other, and around the
//! vertices that they pass. It is the same at every step and every zoom.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use kurbo::{ParamCurveExtrema, Point, Rect, Vec2};

use super::body::{Body, BodyShape, RADIUS};
use super::route::{Bend, LOOP_REACH, Route};
use crate::game::{Draft, EdgeId, Subject, VertexId};
use crate::render::spatial::{length, nearest_distances, order_by};

/// The distance between the middles of two edges that join the same vertices.
const LANE: f64 = 52.0;

#[derive(Clone, Debug, Default)]
pub(crate) struct Geometry {
    bodies: Vec<Body>,
    edges: Vec<([VertexId; 2], Bend)>,
    /// The box around each edge's curve.
    boxes: Vec<Rect>,
    /// The box around all vertices and edges.
    pub(super) bounds: Rect,
    /// The bounds, with a margin for labels of the usual size.
    pub(super) frame: Rect,
    /// How far a vertex is from the next, where they stand rather close.
    pub(super) spacing: f64,
    /// Whether two vertices stand on each other.
    pub has_heap: bool,
}

/// Whether a game has too many parts to take them all in at a glance.
pub(super) fn is_crowded(draft: &Draft) -> bool {
    draft.edges.len() > 24 || draft.vertices.len() > 10
}

impl Geometry {
    pub fn new(draft: &Draft, positions: &[Point]) -> Self {
        let shapes = draft.vertices.iter().map(|vertex| BodyShape::of(vertex.owner));
        let body = |(shape, &centre)| Body { centre, radius: RADIUS, shape };
        let bodies: Vec<_> = shapes.zip(positions).map(body).collect();
        let ends: Vec<_> = draft.edges.iter().map(|edge| [edge.source, edge.target]).collect();
        let bends = bends(&bodies, &ends, is_crowded(draft));
        let distances = nearest_distances(positions);
        let mut geometry = Self {
            edges: ends.into_iter().zip(bends).collect(),
            spacing: distances.get(distances.len() / 4).map_or(300.0, |d| d.max(2.0 * RADIUS)),
            has_heap: distances.first().is_some_and(|&least| least < RADIUS),
            bodies,
            ..Self::default()
        };
        let routes = geometry.routes(&geometry.bodies);
        geometry.boxes = routes.iter().map(|route| route.curve.bounding_box()).collect();
        let areas = geometry.bodies.iter().map(|body| body.area());
        geometry.bounds = union(areas.clone().chain(geometry.boxes.clone())).unwrap_or_default();
        let vertices = areas.zip(&draft.vertices).map(|(area, vertex)| {
            let for_name = if vertex.name.chars().count() > 7 { 20.0 } else { 0.0 };
            area.inflate(58.0 + for_name, 54.0 + for_name)
        });
        let edges = draft.edge_ids().map(|edge| {
            let has_rank = !is_crowded(draft) && draft.parallel_rank(edge).is_some();
            geometry.boxes[edge].inflate(52.0, if has_rank { 72.0 } else { 52.0 })
        });
        geometry.frame = union(vertices.chain(edges)).unwrap_or_default();
        geometry
    }

    pub(super) fn bodies(&self, radius: f64) -> Vec<Body> {
        self.bodies.iter().map(|&body| Body { radius, ..body }).collect()
    }

    pub(super) fn bends(&self) -> Vec<Bend> {
        self.edges.iter().map(|&(_, bend)| bend).collect()
    }

    pub(super) fn routes(&self, bodies: &[Body]) -> Vec<Route> {
        let route =
            |&([from, to], bend): &([VertexId; 2], _)| Route::new(bodies[from], bodies[to], bend);
        self.edges.iter().map(route).collect()
    }

    /// The box around a vertex, or around an edge with its ends.
    pub(super) fn region(&self, subject: Subject) -> Option<Rect> {
        match subject {
            Subject::Vertex(vertex) => Some(self.bodies.get(vertex.index())?.area()),
            Subject::Edge(edge) => {
                let ends = self.edges.get(edge.index())?.0.map(|end| self.bodies[end].area());
                Some(self.boxes[edge].union(ends[0]).union(ends[1]))
            }
        }
    }
}

pub(super) fn union(areas: impl IntoIterator<Item = Rect>) -> Option<Rect> {
    areas.into_iter().reduce(|all, one| all.union(one))
}

/// How each edge bends. On a crowded board, edges with the same ends keep closer together, and
/// loops are smaller.
fn bends(bodies: &[Body], ends: &[[VertexId; 2]], is_crowded: bool) -> Vec<Bend> {
    let pair = |edge: usize| (ends[edge][0].min(ends[edge][1]), ends[edge][0].max(ends[edge][1]));
    let sorted = order_by(ends.len(), &|edge| {
        let (low, high) = pair(edge);
        (2 * (low.index() * bodies.len() + high.index()) + usize::from(ends[edge][0] != low)) as f64
    });
    let bundles =
        || sorted.chunk_by(|&a, &b| pair(a) == pair(b)).map(|edges| (pair(edges[0]), edges));
    let mut bends = vec![Bend::Bow(0.0); ends.len()];
    // The directions in which each vertex already has a line.
    let mut taken = vec![Vec::new(); bodies.len()];
    for ((low, high), bundle) in bundles().filter(|((low, high), _)| low != high) {
        // An edge between two others needs room for its labels on its line.
        let lane = match bundle.len() {
            2 if is_crowded => 0.62 * LANE,
            2 => LANE,
            _ => 1.4 * LANE,
        };
        let way = bodies[high].centre - bodies[low].centre;
        for (&edge, bow) in bundle.iter().zip(bows(bodies, low, high, bundle.len(), lane)) {
            bends[EdgeId::new(edge)] = Bend::Bow(if ends[edge][0] == low { bow } else { -bow });
            let aside = way.turn_90() * (2.8 * bow / length(way).max(1.0));
            taken[low].push(aside + way);
            taken[high].push(aside - way);
        }
    }
    for ((vertex, _), loops) in bundles().filter(|((low, high), _)| low == high) {
        let mut taken: Vec<_> = taken[vertex].iter().map(|way| way.atan2()).collect();
        for (number, &edge) in loops.iter().enumerate() {
            let angle = loop_angle(bodies, vertex, &taken);
            taken.extend([angle - 0.45, angle, angle + 0.45]);
            // With no room left around the vertex, loops grow over each other.
            let reach =
                LOOP_REACH * if is_crowded { 0.78 } else { 1.0 } + 70.0 * (number / 4) as f64;
            bends[edge] = Bend::Loop { angle, reach };
        }
    }
    bends
}

/// How far each of the edges between two vertices bows out, so that none crosses a third.
fn bows(bodies: &[Body], low: VertexId, high: VertexId, count: usize, lane: f64) -> Vec<f64> {
    const CLEARANCE: f64 = RADIUS + 26.0;
    const STEP: f64 = 16.0;
    let (from, way) = (bodies[low].centre, bodies[high].centre - bodies[low].centre);
    let span = length(way).max(1.0);
    let widest = 7.0 * STEP + lane * count as f64 / 2.0 + CLEARANCE;
    // For each vertex along the way: how far aside it is, and how much of a bow is felt there.
    let passed: Vec<(f64, f64)> = (bodies.iter().map(|body| body.centre - from))
        .map(|to_it| (to_it.dot(way) / (span * span), way.cross(to_it) / span))
        .filter(|(t, aside)| aside.abs() < widest && (RADIUS..span - RADIUS).contains(&(t * span)))
        .map(|(t, aside)| (aside, 4.0 * t * (1.0 - t)))
        .collect();
    let lanes =
        |shift: f64| (0..count).map(move |k| shift + lane * (k as f64 - (count - 1) as f64 / 2.0));
    let overlap = |bow: f64| -> f64 {
        let depth = |(aside, felt): &(f64, f64)| (CLEARANCE - (aside - bow * felt).abs()).max(0.0);
        passed.iter().map(depth).map(|depth| depth * depth / 10.0).sum()
    };
    let mut best = (f64::MAX, 0.0);
    for shift in (0..15).map(|k| f64::from(if k % 2 == 0 { k / 2 } else { -(k + 1) / 2 }) * STEP) {
        let detour = shift.abs() / 20.0;
        if detour >= best.0 {
            break;
        }
        let cost = lanes(shift).map(overlap).sum::<f64>() + detour;
        if cost < best.0 {
            best = (cost, shift);
        }
    }
    lanes(best.1).collect()
}

/// The direction with room for a loop: upward if there is enough, and below (where the value
/// stands) only as a last resort.
fn loop_angle(bodies: &[Body], vertex: VertexId, taken: &[f64]) -> f64 {
    let centre = bodies[vertex].centre;
    let near: Vec<_> = bodies.iter().filter(|body| body.distance(centre) < 180.0).collect();
    let apart = |a: f64, b: f64| ((a - b + PI).rem_euclid(TAU) - PI).abs();
    let with_merit = |angle: f64| {
        let room = taken.iter().map(|&other| apart(angle, other)).fold(1.2, f64::min);
        let apex = centre + Vec2::from_angle(angle) * 100.0;
        let clear = near.iter().map(|body| body.distance(apex)).fold(60.0, f64::min);
        (angle, room + clear / 50.0 - apart(angle, -FRAC_PI_2) / 20.0)
    };
    let angles = (0..24).map(|step| with_merit(f64::from(step) * TAU / 24.0 - FRAC_PI_2));
    angles.max_by(|a, b| a.1.total_cmp(&b.1)).map_or(-FRAC_PI_2, |best| best.0)
}
