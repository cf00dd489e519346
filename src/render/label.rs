//! Labels: rows of text, bare or in a badge, measured before they have a place.

use kurbo::{Point, Rect, Size};

use super::figure::{Ink, Outline, Shape, Stroke, Text};

/// The height of a row, and the space between two texts in it, for each unit of the text's size.
const LEADING: f64 = 1.14;
const SPACE: f64 = 0.3;

#[derive(Clone, Debug)]
pub(super) struct Label {
    rows: Vec<Vec<Text>>,
    badge: Option<Badge>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Badge {
    pub fill: Ink,
    pub border: Option<Ink>,
    /// Whether the badge is a pill rather than a box.
    pub round: bool,
    /// The room around the text, as a share of the usual room.
    pub padding: f64,
}

impl Label {
    /// A label with one text in each row, and no badge.
    pub fn bare(lines: impl IntoIterator<Item = Text>) -> Self {
        Self { rows: lines.into_iter().map(|line| vec![line]).collect(), badge: None }
    }

    pub fn badge(rows: Vec<Vec<Text>>, badge: Badge) -> Self {
        Self { rows, badge: Some(badge) }
    }

    /// The label in a thin frame, which ties it to the line that it stands on or that leads to it.
    pub fn boxed(self) -> Self {
        let plain =
            Badge { fill: Ink::Paper, border: Some(Ink::Faint), round: false, padding: 0.3 };
        Self { badge: self.badge.or(Some(plain)), ..self }
    }

    /// The label at the same size, on a blank ground that hides the lines that pass behind it.
    pub fn backed(self) -> Self {
        let blank = Badge { fill: Ink::Paper, border: None, round: false, padding: 0.0 };
        Self { badge: self.badge.or(Some(blank)), ..self }
    }

    pub fn is_rounded(&self) -> bool {
        self.rows.iter().flatten().any(|text| text.text.contains('≈'))
    }

    pub fn size(&self) -> Size {
        let width = self.rows.iter().map(|row| row_width(row)).fold(0.0, f64::max);
        let padding = self.badge.map_or(0.0, |badge| badge.padding) * self.mean_row_height();
        Size::new(width + 0.9 * padding, self.text_height() + 0.4 * padding)
    }

    pub fn shapes(self, place: Rect) -> Vec<Shape> {
        let mut shapes = Vec::new();
        if let Some(Badge { fill, border, round, .. }) = self.badge {
            let row = self.mean_row_height();
            let radius = if round { place.height() / 2.0 } else { row / 4.0 };
            let outline = Outline::Box(place.to_rounded_rect(radius));
            let stroke = border.map(|ink| Stroke::solid(ink, row / 17.0));
            shapes.push(Shape::Drawn { outline, fill: Some(fill), stroke });
        }
        let mut top = place.center().y - self.text_height() / 2.0;
        for row in self.rows {
            let (height, mut left) = (row_height(&row), place.center().x - row_width(&row) / 2.0);
            for text in row {
                let (width, space) = (text.width(), SPACE * text.size);
                shapes.push(text.at(Point::new(left + width / 2.0, top + height / 2.0)));
                left += width + space;
            }
            top += height;
        }
        shapes
    }

    fn text_height(&self) -> f64 {
        self.rows.iter().map(|row| row_height(row)).sum()
    }

    fn mean_row_height(&self) -> f64 {
        self.text_height() / self.rows.len() as f64
    }
}

fn row_height(row: &[Text]) -> f64 {
    row.iter().map(|text| text.size * LEADING).fold(0.0, f64::max)
}

fn row_width(row: &[Text]) -> f64 {
    let spaces = row.iter().rev().skip(1).map(|text| SPACE * text.size);
    row.iter().map(Text::width).chain(spaces).sum()
}
