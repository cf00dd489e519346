//! Labels: rows of text, bare or in a badge, measured before they have a place.

use kurbo::{Point, Rect, Size};

use super::figure::{Ink, Outline, Shape, Stroke, Text};

/// The height of a row, and the space between two texts in it, for each unit of the text's size.
const LEADING: f64 = 1.14;
const SPACE: f64 = 0.3;
/// How far a fraction's bar reaches past its digits on each side, and the space beyond that.
const OVERHANG: f64 = 0.1;

#[derive(Clone, Debug)]
pub(super) struct Label {
    pub rows: Vec<Vec<RowItem>>,
    pub badge: Option<Badge>,
}

/// One of the things that stand side by side in a row of a label.
#[derive(Clone, Debug)]
pub(super) enum RowItem {
    Text(Text),
    /// A numerator over a denominator, with a bar between them.
    Fraction([Text; 2]),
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
        Self {
            rows: lines.into_iter().map(|line| vec![RowItem::Text(line)]).collect(),
            badge: None,
        }
    }

    pub fn badge(rows: Vec<Vec<Text>>, badge: Badge) -> Self {
        let row = |texts: Vec<Text>| texts.into_iter().map(RowItem::Text).collect();
        Self { rows: rows.into_iter().map(row).collect(), badge: Some(badge) }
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
        self.rows.iter().flatten().flat_map(RowItem::texts).any(|text| text.text.contains('≈'))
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
            let radius = if round { (place.height() / 2.0).min(0.7 * row) } else { row / 4.0 };
            let outline = Outline::Box(place.to_rounded_rect(radius));
            let stroke = border.map(|ink| Stroke::solid(ink, row / 17.0));
            shapes.push(Shape::Drawn { outline, fill: Some(fill), stroke });
        }
        let mut top = place.center().y - self.text_height() / 2.0;
        for row in self.rows {
            let (height, mut left) = (row_height(&row), place.center().x - row_width(&row) / 2.0);
            for (number, item) in row.iter().enumerate() {
                left += number.checked_sub(1).map_or(0.0, |last| space(&row[last], item));
                item.draw(Point::new(left + item.width() / 2.0, top + height / 2.0), &mut shapes);
                left += item.width();
            }
            top += height;
        }
        shapes
    }

    fn text_height(&self) -> f64 {
        self.rows.iter().map(|row| row_height(row)).sum()
    }

    /// The mean height of a line of text, where a fraction counts as one line.
    fn mean_row_height(&self) -> f64 {
        let line = |row: &Vec<RowItem>| row.iter().map(RowItem::text_size).fold(0.0, f64::max);
        LEADING * self.rows.iter().map(line).sum::<f64>() / self.rows.len() as f64
    }
}

impl RowItem {
    pub fn texts(&self) -> &[Text] {
        match self {
            Self::Text(text) => std::slice::from_ref(text),
            Self::Fraction(parts) => parts,
        }
    }

    fn text_size(&self) -> f64 {
        self.texts()[0].size
    }

    fn width(&self) -> f64 {
        match self {
            Self::Text(text) => text.width(),
            Self::Fraction([above, below]) => {
                above.width().max(below.width()) + 2.0 * OVERHANG * above.size
            }
        }
    }

    fn draw(&self, centre: Point, shapes: &mut Vec<Shape>) {
        match self {
            Self::Text(text) => shapes.push(text.clone().at(centre)),
            Self::Fraction([above, below]) => {
                let (rise, half) = (LEADING * above.size / 2.0, self.width() / 2.0);
                // The bar is level with a minus sign, which is a little under the middle of a line.
                let bar = centre + (0.0, 0.06 * above.size);
                let stroke = Stroke::solid(above.ink, above.size / 16.0);
                shapes.push(above.clone().at(bar - (0.0, rise)));
                shapes.push(below.clone().at(bar + (0.0, rise)));
                shapes.push(Outline::line([bar - (half, 0.0), bar + (half, 0.0)]).stroked(stroke));
            }
        }
    }
}

fn row_height(row: &[RowItem]) -> f64 {
    let height = |item: &RowItem| item.texts().len() as f64 * item.text_size() * LEADING;
    row.iter().map(height).fold(0.0, f64::max)
}

fn row_width(row: &[RowItem]) -> f64 {
    let spaces = row.windows(2).map(|pair| space(&pair[0], &pair[1]));
    row.iter().map(RowItem::width).chain(spaces).sum()
}

/// The room between two neighbours in a row. A minus sign keeps close to its fraction.
fn space(left: &RowItem, right: &RowItem) -> f64 {
    let is_sign = matches!((left, right), (RowItem::Text(text), RowItem::Fraction(_)) if text.text.ends_with('−'));
    left.text_size() * if is_sign { OVERHANG } else { SPACE }
}
