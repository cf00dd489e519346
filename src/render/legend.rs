//! The key to the board's channels.

use kurbo::{Point, Rect};

use super::board::{LineRole, MethodLook, THICK, THIN, region_fill};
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
    ("best move", line(LineRole::Best.stroke(true)))
}

pub(crate) fn offsets() -> [LegendEntry; 3] {
    let badge = boxed(13.0, 7.0).painted(Ink::OffsetWash, Stroke::solid(Ink::Offset, 0.8));
    [
        ("sharp", line(LineRole::Sharp.stroke(false))),
        ("not sharp", line(LineRole::Slack.stroke(false))),
        ("offset", vec![badge]),
    ]
}

/// The key to a step of a method. `has_reply` says whether the improver has an opponent.
pub(crate) fn of_method(look: MethodLook, has_reply: bool) -> Vec<LegendEntry> {
    let thick = |meaning, role: LineRole| (meaning, line(role.stroke(true)));
    match look {
        MethodLook::Offsets => [&[strategy()][..], &offsets(), &[basis()]].concat(),
        MethodLook::Switches(improver) => {
            let (fixed, reply) = match improver {
                _ if !has_reply => ("the policy", None),
                Player::Max => ("Max's fixed strategy", Some("Min's reply")),
                Player::Min => ("Min's fixed strategy", Some("Max's reply")),
            };
            let reply = reply.map(|reply| thick(reply, LineRole::Reply));
            let switch = thick("profitable switch", LineRole::Profitable);
            [thick(fixed, LineRole::Fixed)].into_iter().chain(reply).chain([switch]).collect()
        }
        MethodLook::BestEdges => {
            let badge = boxed(13.0, 7.0).painted(Ink::Wash, Stroke::solid(Ink::Sharp, 0.8));
            vec![
                thick("best edge at these values", LineRole::Best),
                ("what an edge is worth", vec![badge]),
            ]
        }
    }
}

/// The two regions of a parity game, with the winning moves in each.
pub(crate) fn winners() -> [LegendEntry; 2] {
    let entry = |meaning, player, role: LineRole| {
        let edge = Outline::line([Point::new(14.0, 0.0), Point::new(30.0, 0.0)])
            .stroked(role.stroke(true));
        (meaning, vec![edge, region(player, 8.0)])
    };
    [
        entry("Even wins", Player::Max, LineRole::Best),
        entry("Odd wins", Player::Min, LineRole::BestForMin),
    ]
}

/// The two regions of a mean-payoff game, and its best moves.
pub(crate) fn means() -> [LegendEntry; 3] {
    [
        ("mean above 0", vec![region(Player::Max, 15.0)]),
        ("mean below 0", vec![region(Player::Min, 15.0)]),
        ("best move", line(LineRole::Plain.stroke(true))),
    ]
}

/// A swatch with no owner's shape, as a region holds vertices of both players.
fn region(player: Player, x: f64) -> Shape {
    let swatch = Rect::from_center_size((x, 0.0), (15.0, 13.0)).to_rounded_rect(4.0);
    Outline::Box(swatch).painted(region_fill(player), Stroke::solid(Ink::Faint, 1.0))
}

pub(crate) fn basis() -> LegendEntry {
    ("in the basis", line(Stroke::solid(Ink::Band, 14.0)))
}

pub(crate) fn violated() -> LegendEntry {
    ("violated", line(LineRole::Violated.stroke(false)))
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
