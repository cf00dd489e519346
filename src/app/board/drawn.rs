//! One board as it is drawn. Each layer is made again only when what it was made from has changed:
//! a step leaves the geometry, a drag leaves the content, and the camera leaves both.

use crate::game::Subject;
use crate::render::{Content, Framing, Geometry, Scene, Viewport};
use crate::session::{Annotations, Picture, Shared};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct DrawnBoard {
    pub picture: Picture,
    pub geometry: Shared<Geometry>,
    pub content: Shared<Content>,
    pub viewport: Viewport,
    pub scene: Shared<Scene>,
    /// What was pointed at when the scene was made, or `None` if the scene is out of date.
    pointed: Option<Vec<Subject>>,
}

impl DrawnBoard {
    /// Makes the board for a picture that is not a step of a run.
    pub(super) fn of(geometry: Geometry, content: Content) -> Self {
        Self { geometry: Shared::new(geometry), content: Shared::new(content), ..Self::default() }
    }

    /// Replaces the picture, and returns whether it differs from the one before.
    pub(super) fn set_picture(&mut self, picture: Picture) -> bool {
        if picture == self.picture {
            return false;
        }
        let Picture { document, annotations, .. } = &self.picture;
        if picture.document != *document || picture.annotations.dragged != annotations.dragged {
            self.geometry = Shared::new(picture.geometry());
        }
        let dragged = annotations.dragged.clone();
        let annotations = Annotations { dragged, ..picture.annotations.clone() };
        let is_only_dragged = self.picture == Picture { annotations, ..picture.clone() };
        if !is_only_dragged {
            self.content = Shared::new(picture.content());
        }
        (self.picture, self.pointed) = (picture, None);
        true
    }

    pub(super) fn draw(&mut self, viewport: Viewport, pointed: &[Subject]) {
        // On a small board that shows everything, pointing adds nothing to the scene.
        let is_complete = self.scene.left_out == 0 && !self.content.is_crowded;
        let is_same = self.pointed.as_ref().is_some_and(|known| known == pointed || is_complete);
        if !is_same || viewport != self.viewport {
            self.scene = Shared::new(Scene::new(&self.geometry, &self.content, viewport, pointed));
            (self.viewport, self.pointed) = (viewport, Some(pointed.to_vec()));
        }
    }

    pub(super) fn framing(&self) -> Framing<'_> {
        Framing { geometry: &self.geometry, content: &self.content }
    }
}
