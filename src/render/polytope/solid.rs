//! The solid of a game with three vertices, cut off by a box and seen from any side.

use kurbo::{Point, Rect, Vec2};

use super::model::Viewpoint;
use super::sheet::Sheet;
use super::space::{Eye, HalfSpace, Space, between, clip, cross, is_inside, norm};
use crate::explain::listed::EdgeRole;
use crate::game::{EdgeId, Subject};
use crate::render::figure::{Group, Ink, Outline, Stroke};

type Point3 = [f64; 3];

/// The side of the solid on which an edge is sharp.
struct Face {
    edge: EdgeId,
    outline: Vec<Point3>,
    is_in_front: bool,
}

pub(super) fn solid(sheet: &mut Sheet<'_>, space: &Space<3>, view: Viewpoint) {
    let (polytope, eye) = (sheet.polytope, Eye::new(sheet.polytope.turn(view)));
    let halves = space.inequations(&sheet.trace.h);
    let face = |(edge, half): (EdgeId, &HalfSpace<3>)| Face {
        edge,
        outline: clip(square_on(half), halves.iter().copied().chain(HalfSpace::walls())),
        is_in_front: eye.facing(half) > 0.0,
    };
    let mut faces: Vec<_> = sheet.trace.game.choices().zip(&halves).map(face).collect();
    faces.retain(|face| face.outline.len() >= 3);
    faces.sort_by_key(|face| face.is_in_front);

    let mut dots: Vec<_> = polytope.path.iter().map(|values| space.unit(values)).collect();
    if view.shows_all {
        dots.extend(polytope.corners.iter().map(|corner| space.unit(&corner.values)));
    }
    dots.retain(|&dot| is_inside(dot));
    let (middle, scale) = fit(sheet, &faces, &dots);
    let centre = sheet.picture.frame().center();
    let on = |point: Point3| centre + eye.flatten(between(middle, point)) * scale;

    for face in &faces {
        draw_face(sheet, face, &on);
    }
    let plotted = sheet.plot(space, &on);
    sheet.path_and_corners(&plotted);
    let margin = 3.6 * sheet.picture.smallest_text;
    let axes =
        [0, 1, 2].map(|d| (space.axes[d], eye.flatten([0, 1, 2].map(|k| f64::from(k == d)))));
    sheet.axes(Point::new(margin, sheet.picture.size.height - margin), &axes);
    sheet.name_here(&plotted, &space.axes);
    let (exchanged, others): (Vec<_>, _) = faces.iter().partition(|f| sheet.role(f.edge).is_some());
    for face in exchanged {
        name_face(sheet, face, &on);
    }
    sheet.name_others(&plotted, &space.axes);
    for face in others.into_iter().filter(|face| face.is_in_front) {
        name_face(sheet, face, &on);
    }
}

/// The point in the middle of the picture, and the pixels for each unit. They fill the picture from
/// the polytope's own best side and keep `dots` in view from every side, so turning changes neither.
fn fit(sheet: &Sheet<'_>, faces: &[Face], dots: &[Point3]) -> (Point3, f64) {
    let eye = Eye::new(sheet.polytope.turn(Viewpoint::default()));
    let room = sheet.picture.frame().inset(-sheet.picture.smallest_text).size();
    let mean = [0, 1, 2].map(|d| dots.iter().map(|dot| dot[d]).sum::<f64>() / dots.len() as f64);
    let around = |&point: &Point3, side: f64| {
        Rect::from_center_size(eye.flatten(between(mean, point)).to_point(), (side, side))
    };
    // The dots need room for their labels.
    let areas = faces.iter().flat_map(|face| &face.outline).map(|corner| around(corner, 0.0));
    let bounds =
        areas.chain(dots.iter().map(|dot| around(dot, 0.4))).fold(Rect::ZERO, |a, b| a.union(b));
    let shift = bounds.center();
    let middle = [0, 1, 2].map(|d| mean[d] + shift.x * eye.right[d] - shift.y * eye.up[d]);
    let radius = dots.iter().map(|&dot| norm(between(middle, dot))).fold(0.1, f64::max);
    let scale = (room.width / bounds.width()).min(room.height / bounds.height());
    (middle, scale.min(room.min_side() / 2.0 / radius).max(0.0))
}

/// Draws a face. The solid's own edges are full lines in front and dashed at the back. Where the
/// box cuts the solid off, they are dotted.
fn draw_face(sheet: &mut Sheet<'_>, face: &Face, on: &dyn Fn(Point3) -> Point) {
    let sharp = sheet.step.after.offsets[face.edge].is_zero();
    let (fill, ink) = match (sharp, face.is_in_front) {
        (true, true) => (Ink::Glass, Ink::Sharp),
        (true, false) => (Ink::Wash, Ink::Sharp),
        (false, _) => (Ink::Smoke, Ink::Muted),
    };
    let mut shapes =
        vec![Outline::polygon(face.outline.iter().map(|&point| on(point))).filled(fill)];
    if sheet.role(face.edge) == Some(EdgeRole::Enters) {
        // The face that enters the basis is painted twice, which deepens its tint.
        shapes.push(shapes[0].clone());
    }
    for (&from, &to) in face.outline.iter().zip(face.outline.iter().cycle().skip(1)) {
        let is_cut = HalfSpace::walls().any(|wall| wall.height(from).max(wall.height(to)) < 1e-6);
        let ends = [on(from), on(to)];
        shapes.push(match (is_cut, face.is_in_front) {
            (true, _) => sheet.line(ends, Stroke::dotted, Ink::Muted, 0.8),
            (false, true) => sheet.line(ends, Stroke::solid, ink, 1.3),
            (false, false) => sheet.line(ends, Stroke::dashed, ink, 0.7),
        });
    }
    let subject = Some(Subject::Edge(face.edge));
    sheet.below.push(Group { subject, classes: vec!["face"], ..Group::of(shapes) });
}

/// Puts a face's name on it if the face is large enough, and otherwise beside it with a leader.
fn name_face(sheet: &mut Sheet<'_>, face: &Face, on: &dyn Fn(Point3) -> Point) {
    let (name, spots) = (sheet.edge_name(face.edge, !face.is_in_front), spots(face, on));
    let outline: Vec<_> = face.outline.iter().map(|&point| on(point)).collect();
    let (middle, half) = (spots[0], name.size().to_vec2() * 0.45);
    let holds = |point: Point| {
        let mut sides = outline.iter().zip(outline.iter().cycle().skip(1));
        sides.all(|(&a, &b)| (b - a).cross(point - a) * (b - a).cross(middle - a) >= 0.0)
    };
    let reaches = [half, -half, Vec2::new(half.x, -half.y), Vec2::new(-half.x, half.y)];
    let fits = |&spot: &Point| reaches.iter().all(|&reach| holds(spot + reach));
    let roomy: Vec<_> = spots.iter().copied().filter(fits).collect();
    let mut shapes = sheet.placer.on(&roomy, name.clone());
    let matters = sheet.step.after.offsets[face.edge].is_zero() || sheet.role(face.edge).is_some();
    if shapes.is_none() && matters {
        shapes = spots.iter().find_map(|&spot| sheet.placer.near(spot, name.clone(), false));
    }
    sheet.add_label("edge-name", shapes);
}

/// Points on a face: its middle, and then those halfway to each of its corners.
fn spots(face: &Face, on: &dyn Fn(Point3) -> Point) -> Vec<Point> {
    let corners = face.outline.iter().map(|&point| on(point));
    let sum = corners.clone().map(Point::to_vec2).sum::<Vec2>();
    let middle = (sum / face.outline.len() as f64).to_point();
    std::iter::once(middle).chain(corners.map(|corner| middle.midpoint(corner))).collect()
}

/// A square on a half-space's boundary that reaches past the cube on all sides.
fn square_on(half: &HalfSpace<3>) -> Vec<Point3> {
    let unit = |way: Point3| way.map(|x| x / norm(way));
    let normal = unit(half.normal);
    let across =
        unit(cross(normal, if normal[0].abs() < 0.7 { [1.0, 0.0, 0.0] } else { [0.0, 1.0, 0.0] }));
    let (along, foot) = (cross(normal, across), half.foot());
    let corner =
        |(s, t): (f64, f64)| std::array::from_fn(|d| foot[d] + s * across[d] + t * along[d]);
    [(1.0, 1.0), (-1.0, 1.0), (-1.0, -1.0), (1.0, -1.0)].map(corner).into()
}
