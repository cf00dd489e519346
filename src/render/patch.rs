//! The changes that turn the SVG elements of one figure into those of another.
//!
//! At a step most edges get a new offset and keep their curve. Yew would spell out every curve
//! again to find that it is the same, whereas here shapes are compared before they become text.

use foldhash::HashMap;

use super::figure::{Group, Shape};

/// The changes to a figure, with an entry for each group of the new one. An old group that no entry
/// comes from is removed.
#[derive(Debug)]
pub(crate) struct Patch(pub Vec<GroupPatch>);

#[derive(Debug)]
pub(crate) struct GroupPatch {
    /// The group's number in the old figure. Without one, the group starts out empty.
    pub origin: Option<usize>,
    /// Whether the group must be moved in front of the one that now follows it.
    pub moves: bool,
    pub edits: Vec<SvgEdit>,
}

#[derive(Debug, PartialEq)]
pub(crate) enum SvgEdit {
    /// Sets or removes an attribute of the shape with this number or, with `None`, of the group.
    Attribute(Option<usize>, &'static str, Option<String>),
    Title(Option<String>),
    /// Keeps this many shapes, and removes the rest.
    Truncate(usize),
    /// Puts an empty element with this name in a shape's place, or after the last.
    Blank(usize, &'static str),
    Text(usize, String),
}

impl Patch {
    pub fn between(old: &[Group], new: &[Group]) -> Self {
        let origins: HashMap<_, _> = Group::keys(old).into_iter().zip(0..).collect();
        let mut last_kept = usize::MAX;
        let patch = |(group, key)| {
            let origin = origins.get(&key).copied();
            let stays = origin.filter(|&origin| origin < last_kept);
            last_kept = stays.unwrap_or(last_kept);
            let edits = edits(origin.map(|origin| &old[origin]), group);
            GroupPatch { origin, moves: stays.is_none(), edits }
        };
        let mut groups: Vec<_> = new.iter().zip(Group::keys(new)).rev().map(patch).collect();
        groups.reverse();
        Self(groups)
    }
}

fn edits(old: Option<&Group>, new: &Group) -> Vec<SvgEdit> {
    let (mut edits, blank) = (Vec::new(), Group::default());
    let aria = new.aria().filter(|_| old.is_none());
    edits.extend(aria.map(|(name, value)| SvgEdit::Attribute(None, name, Some(value.into()))));
    let old = old.unwrap_or(&blank);
    if old.classes != new.classes {
        edits.push(SvgEdit::Attribute(None, "class", Some(new.classes.join(" "))));
    }
    edit_attributes(&mut edits, None, &old.data, &new.data);
    if old.title != new.title {
        edits.push(SvgEdit::Title(new.title.clone()));
    }
    if old.shapes.len() > new.shapes.len() {
        edits.push(SvgEdit::Truncate(new.shapes.len()));
    }
    for (index, shape) in new.shapes.iter().enumerate() {
        if old.shapes.get(index) != Some(shape) {
            edit_shape(&mut edits, index, old.shapes.get(index), shape);
        }
    }
    edits
}

fn edit_shape(edits: &mut Vec<SvgEdit>, index: usize, old: Option<&Shape>, new: &Shape) {
    let new = new.element();
    let old = old.map(Shape::element).filter(|old| old.name == new.name);
    if old.is_none() {
        edits.push(SvgEdit::Blank(index, new.name));
    }
    let (attributes, text) = old.map(|old| (old.attributes, old.text)).unwrap_or_default();
    edit_attributes(edits, Some(index), &attributes, &new.attributes);
    let text = new.text.filter(|_| new.text != text);
    edits.extend(text.map(|text| SvgEdit::Text(index, text.into())));
}

fn edit_attributes(
    edits: &mut Vec<SvgEdit>,
    shape: Option<usize>,
    old: &[(&'static str, String)],
    new: &[(&'static str, String)],
) {
    for (name, value) in new.iter().filter(|attribute| !old.contains(attribute)) {
        edits.push(SvgEdit::Attribute(shape, name, Some(value.clone())));
    }
    for (name, _) in old.iter().filter(|(name, _)| new.iter().all(|(kept, _)| kept != name)) {
        edits.push(SvgEdit::Attribute(shape, name, None));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::{Subject, VertexId};
    use crate::render::{Ink, Outline, Stroke};

    fn dot(number: usize, shape: Shape) -> Group {
        Group { subject: Some(Subject::Vertex(VertexId::new(number))), ..Group::of(vec![shape]) }
    }

    #[test]
    fn it_touches_only_what_differs() {
        let ring = |stroke| Outline::circle((0.0, 0.0).into(), 5.0).stroked(stroke);
        let (dashed, solid) = (Stroke::dashed(Ink::Plain, 1.0), Stroke::solid(Ink::Plain, 1.0));
        let old = [0, 1, 2, 3].map(|number| dot(number, ring(dashed)));
        let new = [dot(2, ring(dashed)), dot(0, ring(solid)), dot(9, ring(solid)), old[1].clone()];
        let Patch(groups) = Patch::between(&old, &new);
        let places: Vec<_> = groups.iter().map(|group| (group.origin, group.moves)).collect();
        assert_eq!(places, [(Some(2), true), (Some(0), false), (None, true), (Some(1), false)]);
        assert!(groups[0].edits.is_empty() && groups[3].edits.is_empty());
        assert_eq!(groups[1].edits, [SvgEdit::Attribute(Some(0), "stroke-dasharray", None)]);
        assert_eq!(groups[2].edits[0], SvgEdit::Blank(0, "circle"));
    }
}
