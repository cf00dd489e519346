//! The key to the board's channels.

use kurbo::{Point, Rect};

use super::board::{EdgeRole, MethodLook, THICK, THIN};
use super::figure::{Ink, Outline, Shape, Stroke};
use crate::game::Player;

/// What a channel means, with a sample that spans x from 0 to 30 and y from −9 to 9.
pub(crate) type LegendEntry = (&'static str, Vec<Shape>);

pub(crate) fn owners() -> [LegendEntry; 2] {
    named_owners("Max wants a high sum", "Min wants a low one")
}

pub(crate) fn mean_owners() -> [LegendEntry; 2] {
    named_owners("Max wants a high mean", "Min wants a low one")
}

pub(crate) fn parity_owners() -> [LegendEntry; 2] {
    named_owners("Even", "Odd")
}

fn named_owners(max: &'static str, min: &'static str) -> [LegendEntry; 2] {
    let vertex =
        |radius| vec![boxed(7.0, radius).painted(Ink::Paper, Stroke::solid(Ink::Plain, 1.5))];
    [(max, vertex(7.0)), (min, vertex(1.0))]
}

pub(crate) fn chance() -> LegendEntry {
    let draw = Outline::line([Point::new(18.0, 0.0), Point::new(30.0, 0.0)]);
    let vertex = Outline::diamond(Point::new(8.5, 0.0), 7.5);
    let shapes = vec![
        draw.stroked(Stroke::dotted(Ink::Plain, THIN)),
        vertex.painted(Ink::Paper, Stroke::solid(Ink::Plain, 1.5)),
    ];
    ("chance", shapes)
}

pub(crate) fn strategy() -> LegendEntry {
    ("joint strategy σ", line(Stroke::solid(Ink::Plain, THICK)))
}

pub(crate) fn best_move() -> LegendEntry {
    ("best move", line(EdgeRole::Best.stroke(true)))
}

pub(crate) fn offsets() -> [LegendEntry; 3] {
    let badge = boxed(13.0, 7.0).painted(Ink::OffsetWash, Stroke::solid(Ink::Offset, 0.8));
    [
        ("sharp", line(EdgeRole::Sharp.stroke(false))),
        ("not sharp", line(EdgeRole::Slack.stroke(false))),
        ("offset", vec![badge]),
    ]
}

/// The key to a step of a method. `has_reply` says whether the improver has an opponent.
pub(crate) fn of_method(look: MethodLook, has_reply: bool) -> Vec<LegendEntry> {
    let thick = |meaning, role: EdgeRole| (meaning, line(role.stroke(true)));
    match look {
        MethodLook::Offsets => [&[strategy()][..], &offsets(), &[basis()]].concat(),
        MethodLook::Switches(improver) => {
            let (fixed, reply) = match improver {
                _ if !has_reply => ("the policy", None),
                Player::Max => ("Max's fixed strategy", Some("Min's reply")),
                Player::Min => ("Min's fixed strategy", Some("Max's reply")),
            };
            let reply = reply.map(|reply| thick(reply, EdgeRole::Reply));
            let switch = thick("profitable switch", EdgeRole::Profitable);
            [thick(fixed, EdgeRole::Fixed)].into_iter().chain(reply).chain([switch]).collect()
        }
        MethodLook::BestEdges => {
            let badge = boxed(13.0, 7.0).painted(Ink::Wash, Stroke::solid(Ink::Sharp, 0.8));
            vec![
                thick("best edge at these values", EdgeRole::Best),
                ("what an edge is worth", vec![badge]),
            ]
        }
    }
}

pub(crate) fn basis() -> LegendEntry {
    ("in the basis", line(Stroke::solid(Ink::Band, 14.0)))
}

pub(crate) fn violated() -> LegendEntry {
    ("violated", line(EdgeRole::Violated.stroke(false)))
}

pub(crate) fn faded(meaning: &'static str) -> LegendEntry {
    (meaning, line(Stroke::dashed(Ink::Faint, THIN)))
}

fn boxed(half_width: f64, radius: f64) -> Outline {
    Outline::Box(Rect::new(15.0 - half_width, -7.0, 15.0 + half_width, 7.0).to_rounded_rect(radius))
}

fn line(stroke: Stroke) -> Vec<Shape> {
    vec![Outline::line([Point::ZERO, Point::new(30.0, 0.0)]).stroked(stroke)]
}
