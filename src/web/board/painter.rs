//! Keeps the SVG elements of a scene, and patches them to those of the next one.

use wasm_bindgen::JsValue;
use web_sys::{Element, Node};

use crate::app::board::DrawnBoard;
use crate::game::Subject;
use crate::render::{Group, Patch, Scene, SvgEdit};
use crate::session::Shared;
use crate::web::browser::document;
use crate::web::widgets::figure;

#[derive(Default)]
pub(super) struct Painter {
    scene: Shared<Scene>,
    /// The elements of each group of the scene, in its order.
    groups: Vec<PaintedGroup>,
    /// The groups that are pointed at or selected, each with the class that says so.
    marked: Vec<(Element, &'static str)>,
    /// The halos behind the marked groups.
    halos: Vec<Element>,
}

struct PaintedGroup {
    element: Element,
    title: Option<PaintedElement>,
    shapes: Vec<PaintedElement>,
}

struct PaintedElement {
    element: Element,
    text: Option<Node>,
}

impl Painter {
    /// Paints a board's scene into `root`. Each of the `marks` gives a class and a halo to the
    /// groups of its subjects.
    pub fn paint(
        &mut self,
        root: &Element,
        board: &DrawnBoard,
        marks: [(&'static str, &[Subject]); 2],
    ) -> Result<(), JsValue> {
        for (element, class) in self.marked.drain(..) {
            element.class_list().remove_1(class)?;
        }
        for halo in self.halos.drain(..) {
            halo.remove();
        }
        if self.scene != board.scene {
            self.apply(root, &Patch::between(&self.scene.figure, &board.scene.figure))?;
            self.scene = board.scene.clone();
        }
        for (class, subjects) in marks.into_iter().filter(|mark| !mark.1.is_empty()) {
            for (group, painted) in self.scene.figure.iter().zip(&self.groups) {
                if group.subject.is_some_and(|own| subjects.contains(&own)) {
                    painted.element.class_list().add_1(class)?;
                    self.marked.push((painted.element.clone(), class));
                    if !matches!(group.classes.first(), Some(&("band" | "leader"))) {
                        let halo = halo(group, board.viewport.zoom)?;
                        root.insert_before(&halo, Some(&painted.element))?;
                        self.halos.push(halo);
                    }
                }
            }
        }
        Ok(())
    }

    fn apply(&mut self, root: &Element, Patch(patches): &Patch) -> Result<(), JsValue> {
        let mut unused: Vec<_> = self.groups.drain(..).map(Some).collect();
        // The groups are patched from the last back, so that each can be put before the one that
        // follows it.
        for patch in patches.iter().rev() {
            let mut group = match patch.origin.and_then(|origin| unused[origin].take()) {
                Some(group) => group,
                None => PaintedGroup { element: svg_element("g")?, title: None, shapes: vec![] },
            };
            for edit in &patch.edits {
                group.edit(edit)?;
            }
            if patch.moves {
                root.insert_before(&group.element, self.groups.last().map(|next| &*next.element))?;
            }
            self.groups.push(group);
        }
        for gone in unused.into_iter().flatten() {
            gone.element.remove();
        }
        self.groups.reverse();
        Ok(())
    }
}

impl PaintedGroup {
    fn edit(&mut self, edit: &SvgEdit) -> Result<(), JsValue> {
        match edit {
            SvgEdit::Attribute(shape, name, value) => {
                let element = shape.map_or(&self.element, |index| &self.shapes[index].element);
                match value {
                    Some(value) => element.set_attribute(name, value)?,
                    None => element.remove_attribute(name)?,
                }
            }
            SvgEdit::Title(None) => self.title.take().iter().for_each(|old| old.element.remove()),
            SvgEdit::Title(Some(text)) => match &mut self.title {
                Some(title) => title.set_text(text)?,
                None => {
                    let title = self.title.insert(PaintedElement::new("title")?);
                    title.set_text(text)?;
                    self.element.prepend_with_node_1(&title.element)?;
                }
            },
            SvgEdit::Truncate(count) => {
                for gone in self.shapes.drain(count..) {
                    gone.element.remove();
                }
            }
            SvgEdit::Blank(index, name) => {
                let blank = PaintedElement::new(name)?;
                if let Some(old) = self.shapes.get_mut(*index) {
                    old.element.replace_with_with_node_1(&blank.element)?;
                    *old = blank;
                } else {
                    self.element.append_child(&blank.element)?;
                    self.shapes.push(blank);
                }
            }
            SvgEdit::Text(index, text) => self.shapes[*index].set_text(text)?,
        }
        Ok(())
    }
}

impl PaintedElement {
    fn new(name: &str) -> Result<Self, JsValue> {
        Ok(Self { element: svg_element(name)?, text: None })
    }

    fn set_text(&mut self, text: &str) -> Result<(), JsValue> {
        match &self.text {
            Some(node) => node.set_node_value(Some(text)),
            None => {
                self.text = Some(self.element.append_child(&document().create_text_node(text))?);
            }
        }
        Ok(())
    }
}

fn halo(group: &Group, zoom: f64) -> Result<Element, JsValue> {
    let halo = svg_element("g")?;
    halo.set_attribute("class", "halo")?;
    for shape in figure::halo(group, zoom) {
        let drawn = shape.element();
        let line = svg_element(drawn.name)?;
        for (name, value) in &drawn.attributes {
            line.set_attribute(name, value)?;
        }
        halo.append_child(&line)?;
    }
    Ok(halo)
}

fn svg_element(name: &str) -> Result<Element, JsValue> {
    document().create_element_ns(Some("http://www.w3.org/2000/svg"), name)
}
