//! A vertex as a shape on the board.

use std::f64::consts::SQRT_2;

use kurbo::{Point, Rect, Vec2};

use crate::game::Owner;
use crate::render::figure::Outline;
use crate::render::spatial::length;

/// The radius of a Max vertex. From afar, vertices are drawn larger, to hold their names.
pub(crate) const RADIUS: f64 = 30.0;
/// Half the side of a square that looks as large as a circle of radius 1.
const HALF_SIDE: f64 = 28.0 / 30.0;
/// Half the diagonal of a diamond that looks as large as a circle of radius 1.
const HALF_DIAGONAL: f64 = 1.25;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::render) enum BodyShape {
    Circle,
    Square,
    Diamond,
}

impl BodyShape {
    pub fn of(owner: Option<Owner>) -> Self {
        match owner {
            Some(Owner::Max) | None => Self::Circle,
            Some(Owner::Min) => Self::Square,
            Some(Owner::Chance) => Self::Diamond,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Body {
    pub centre: Point,
    pub radius: f64,
    pub shape: BodyShape,
}

impl Body {
    pub fn area(self) -> Rect {
        let reach =
            if self.shape == BodyShape::Diamond { HALF_DIAGONAL } else { 1.0 } * self.radius;
        Rect::from_center_size(self.centre, (2.0 * reach, 2.0 * reach))
    }

    /// How far a point is outside the outline; negative inside.
    pub fn distance(self, point: Point) -> f64 {
        let way = point - self.centre;
        match self.shape {
            BodyShape::Circle => length(way) - self.radius,
            BodyShape::Square => way.x.abs().max(way.y.abs()) - HALF_SIDE * self.radius,
            BodyShape::Diamond => {
                (way.x.abs() + way.y.abs() - HALF_DIAGONAL * self.radius) / SQRT_2
            }
        }
    }

    /// How far the body reaches from its centre in a unit direction.
    pub fn reach(self, toward: Vec2) -> f64 {
        match self.shape {
            BodyShape::Circle => self.radius,
            BodyShape::Square => self.radius * (toward.x.abs() + toward.y.abs()),
            BodyShape::Diamond => HALF_DIAGONAL * self.radius * toward.x.abs().max(toward.y.abs()),
        }
    }

    pub fn outline(self) -> Outline {
        match self.shape {
            BodyShape::Circle => Outline::circle(self.centre, self.radius),
            BodyShape::Diamond => Outline::diamond(self.centre, HALF_DIAGONAL * self.radius),
            BodyShape::Square => {
                let side = 2.0 * HALF_SIDE * self.radius;
                let square = Rect::from_center_size(self.centre, (side, side));
                Outline::Box(square.to_rounded_rect(self.radius / 10.0))
            }
        }
    }
}
