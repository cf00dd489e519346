//! The flat pictures: the region of a game with two vertices, and the projection of a larger one.

use kurbo::{Point, Rect, Vec2};

use super::callouts::Callout;
use super::sheet::Sheet;
use super::space::{HalfSpace, Space, clip, clip_line};
use crate::game::Subject;
use crate::number::Fraction;
use crate::render::figure::{Font, Group, Ink, Outline, Stroke};
use crate::solve::Snapshot;

/// The most lines that get a name.
const MOST_NAMES: usize = 12;

/// A line across the picture, and the name that it is to get.
type NamedLine = ([Point; 2], Callout);

pub(super) fn region(sheet: &mut Sheet<'_>, space: &Space<2>) {
    let (frame, trace, step) = (sheet.picture.frame(), sheet.trace, sheet.step);
    let halves = space.inequations(&trace.h);
    let inside = clip(vec![[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]], halves.iter().copied());
    let area =
        Outline::polygon(inside.into_iter().map(|point| on(frame, point))).filled(Ink::Glass);
    sheet.below.push(Group { classes: vec!["region"], ..Group::of(vec![area]) });

    // The lines that matter most to the step are named first.
    let mut names: [Vec<NamedLine>; 3] = Default::default();
    for (edge, half) in trace.game.choices().zip(&halves) {
        let Some(ends) = boundary(frame, half) else { continue };
        let sharp = step.after.offsets[edge].is_zero();
        let line = match sharp {
            true => sheet.line(ends, Stroke::solid, Ink::Sharp, 1.6),
            false => sheet.line(ends, Stroke::dashed, Ink::Muted, 1.2),
        };
        sheet.below.push(Group { subject: Some(Subject::Edge(edge)), ..Group::of(vec![line]) });
        let rank = if sheet.role(edge).is_some() { 0 } else { 2 - usize::from(sharp) };
        names[rank].push((ends, sheet.edge_name(edge, false)));
    }
    if trace.options.definition().lowers_objective {
        names[0].extend(level_lines(sheet, space));
    }

    let plotted = sheet.plot(space, &|point| on(frame, point));
    sheet.path_and_corners(&plotted);
    name_axes(sheet, space);
    sheet.name_here(&plotted, &space.axes);
    let [first, sharp, slack] = names;
    name_lines(sheet, first);
    sheet.name_others(&plotted, &space.axes);
    name_lines(sheet, sharp.into_iter().chain(slack).take(MOST_NAMES).collect());
}

pub(super) fn projection(sheet: &mut Sheet<'_>, space: &Space<2>) {
    let frame = sheet.picture.frame();
    let ahead = &sheet.polytope.path[sheet.step.number..];
    let legs =
        ahead.windows(2).filter_map(|leg| clip_line([&leg[0], &leg[1]].map(|x| space.unit(x))));
    let dashed =
        |leg: [[f64; 2]; 2]| sheet.line(leg.map(|x| on(frame, x)), Stroke::dashed, Ink::Faint, 1.5);
    let ahead = Group::of(legs.map(dashed).collect());
    sheet.below.push(ahead);
    let plotted = sheet.plot(space, &|point| on(frame, point));
    sheet.path_and_corners(&plotted);
    name_axes(sheet, space);
    sheet.name_here(&plotted, &space.axes);
    sheet.name_others(&plotted, &space.axes);
}

/// Draws the line on which the objective is what it is now, and the one before if σ has just changed.
fn level_lines(sheet: &mut Sheet<'_>, space: &Space<2>) -> Vec<NamedLine> {
    let (frame, h, step) = (sheet.picture.frame(), &sheet.trace.h, sheet.step);
    let level = |at: &Snapshot| {
        let excess = |x: &[Fraction]| {
            at.strategy
                .iter()
                .filter(|&&edge| !at.is_draw(edge))
                .fold(-at.objective.clone(), |f, &e| f + &h.rows[e].offset(x))
        };
        boundary(frame, &space.half_space(excess)?)
    };
    let turned =
        step.change.iter().map(|(_, before)| before).find(|b| b.strategy != step.after.strategy);
    let now =
        format!("f = {}", sheet.printer.notation.text(&step.after.objective)).replace("= ≈", "≈ ");
    let mut names = Vec::new();
    for (at, class, name, ink, width) in [
        (Some(&step.after), "level", now, Ink::Offset, 2.4),
        (turned, "old-level", "f before".into(), Ink::Muted, 1.2),
    ] {
        let Some(ends) = at.and_then(level) else { continue };
        let line = sheet.line(ends, Stroke::dotted, ink, width);
        sheet.below.push(Group { classes: vec![class], ..Group::of(vec![line]) });
        names.push((ends, Callout::plain(sheet.picture.text(name, Font::Math, ink))));
    }
    names
}

/// Puts each name on its line, toward one end, where the lines have spread apart.
fn name_lines(sheet: &mut Sheet<'_>, names: Vec<NamedLine>) {
    for ([from, to], name) in names {
        let shares = [0.08, 0.92, 0.15, 0.85, 0.22, 0.78, 0.3, 0.7, 0.4, 0.6, 0.5];
        let shapes = sheet.placer.on(&shares.map(|share| from.lerp(to, share)), name.backed());
        sheet.add_label("edge-name", shapes);
    }
}

fn on(frame: Rect, [x, y]: [f64; 2]) -> Point {
    Point::new(frame.x0 + x * frame.width(), frame.y1 - y * frame.height())
}

/// The part of a half-plane's boundary that is in view.
fn boundary(frame: Rect, half: &HalfSpace<2>) -> Option<[Point; 2]> {
    let ([x, y], [a, b]) = (half.foot(), half.normal);
    Some(clip_line([[x - b, y + a], [x + b, y - a]])?.map(|end| on(frame, end)))
}

fn name_axes(sheet: &mut Sheet<'_>, space: &Space<2>) {
    let margin = 1.1 * sheet.picture.smallest_text;
    let origin = Point::new(margin, sheet.picture.size.height - margin);
    let [across, up] = space.axes;
    sheet.axes(origin, &[(across, Vec2::new(1.0, 0.0)), (up, Vec2::new(0.0, -1.0))]);
}
