//! Where a camera should stand to show the whole game, or one step of it large enough to read.

use kurbo::{Rect, Size};

use super::canvas::Canvas;
use super::content::Content;
use super::geometry::{Geometry, union};

use super::viewport::{ReadingDistance, Viewport};
use crate::game::Subject;
use crate::render::spatial::moved_into;

/// The least and the greatest zoom.
pub(crate) const ZOOMS: [f64; 2] = [0.002, 4.0];
/// The room under a game for its caption, at zoom 1.
const CAPTION: f64 = 26.0;
/// The greatest zoom to which fitting enlarges a small game that is read from near by.
const LARGEST_FIT: f64 = 1.45;
/// The distance between neighbouring vertices at which there is room for their labels, and below
/// which the game is too small to read. Both are in units of the smallest text.
const ROOMY: f64 = 8.5;
const CRAMPED: f64 = 5.8;

#[derive(Clone, Copy)]
pub(crate) struct Framing<'a> {
    pub geometry: &'a Geometry,
    pub content: &'a Content,
}

impl Framing<'_> {
    /// The view of the whole game.
    pub fn whole(self, view: Viewport) -> Viewport {
        let Geometry { frame, bounds, .. } = *self.geometry;
        if frame.is_zero_area() {
            // An empty board gets the zoom at which a few vertices will fit.
            let zoom = (view.size.width / 600.0).clamp(ZOOMS[0], 1.0);
            return Viewport { centre: frame.center(), zoom, ..view };
        }
        let (em, has_caption) = (view.distance.smallest_text(), self.content.caption.is_some());
        let caption = if has_caption { CAPTION } else { 0.0 };

        // Labels shrink with the game at first, and then keep their size in pixels.
        let frame = Rect { y1: frame.y1 + caption, ..frame };
        let margins = Size::new(3.6, if has_caption { 6.0 } else { 4.4 }) * em;

        let zoom =
            fit(frame, view.size - Size::new(16.0, 16.0)).min(fit(bounds, view.size - margins));
        let largest = if view.distance == ReadingDistance::Far { ZOOMS[1] } else { LARGEST_FIT };
        let zoom = zoom.clamp(ZOOMS[0], largest);
        Viewport { centre: frame.center(), zoom, ..view }
    }

    /// The view of the step: the whole game if that can be read, and otherwise the part where the
    /// step happens. A view that shows it well already is kept, since every move disorients.
    pub fn step(self, view: Viewport) -> Viewport {
        let whole = self.whole(view);
        let Some(region) = self.step_region().filter(|_| self.is_cramped(whole)) else {
            return whole;
        };
        let zoom = self.zoom_for(region, view);
        if zoom < 1.15 * whole.zoom {
            return whole;
        }
        if (0.8 * zoom..=1.01 * self.roomy_zoom(view)).contains(&view.zoom)
            && self.holds(view, region)
        {
            return view;
        }
        // Beyond the game's bounds, the view shows only as much as a tag can use.
        let closer = Viewport { centre: region.center(), zoom, ..view };
        let game = self.geometry.bounds.inflate(closer.em() * 12.0, closer.em() * 4.0);

        self.including(
            Viewport { centre: moved_into(game, closer.window()).center(), ..closer },
            region,
        )
    }

    /// Whether the step's edges are in a view, and about as large as they can be shown.
    pub fn shows_step(self, view: Viewport) -> bool {
        self.step_region().is_none_or(|region| {
            let is_large = !self.is_cramped(view) || view.zoom >= 0.8 * self.step(view).zoom;
            is_large && view.window().contains_rect(region)
        })
    }

    /// The view, moved as little as it takes to show a vertex or an edge that is out of it.
    pub fn showing(self, view: Viewport, subject: Subject) -> Viewport {
        match self.geometry.region(subject) {
            Some(region) if !Canvas::new(self.geometry, self.content, view).shows(subject) => {
                self.including(view, region)
            }
            _ => view,
        }
    }

    fn step_region(self) -> Option<Rect> {
        let edges = self.content.changes.iter().map(|change| Subject::Edge(change.edge));
        union(edges.filter_map(|edge| self.geometry.region(edge)))
    }

    /// Whether the game is too small to read in a view. A game with few labels is better seen whole
    /// even if it is rather small.
    fn is_cramped(self, view: Viewport) -> bool {
        self.geometry.spacing
            < view.em() * if self.content.is_crowded { CRAMPED } else { CRAMPED / 2.0 }
    }

    fn roomy_zoom(self, view: Viewport) -> f64 {
        ROOMY * view.distance.smallest_text() / self.geometry.spacing
    }

    fn zoom_for(self, region: Rect, view: Viewport) -> f64 {
        let em = view.distance.smallest_text();
        fit(region, view.size - Size::new(6.0, 4.6) * em).min(self.roomy_zoom(view))
    }

    fn holds(self, view: Viewport, region: Rect) -> bool {
        view.window().contains_rect(with_margin(region, view, 1.8))
    }

    fn including(self, view: Viewport, region: Rect) -> Viewport {
        let wanted = with_margin(region, view, 2.3);
        let shift = wanted.center() - moved_into(view.window(), wanted).center();
        Viewport { centre: view.centre + shift, ..view }
    }
}

/// A region with room for labels around it.
fn with_margin(region: Rect, view: Viewport, ems: f64) -> Rect {
    region.inflate(ems * view.em(), ems * view.em())
}

/// The zoom at which an area fills so many pixels.
fn fit(area: Rect, room: Size) -> f64 {
    (room.width.max(1.0) / area.width()).min(room.height.max(1.0) / area.height())
}
