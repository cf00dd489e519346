//! Builds the graph that the statements describe.

use std::rc::Rc;

use foldhash::HashMap;

use super::attribute::{AttributeOf, GivenOwner, Setting};
use super::label::{DrawnShape, EdgeLabel, LabelWords};
use super::scope::Scopes;
use super::token::DotToken;
use crate::format::names::Names;
use crate::format::rules::GameRules;
use crate::game::{Draft, DraftEdge, DraftVertex, EdgeId, Entry, Span, Subject, VertexId};
use crate::number::Fraction;

/// What a vertex has beyond its `DraftVertex`.
#[derive(Clone, Default)]
pub(super) struct VertexAttributes {
    pub owner: Option<GivenOwner>,
    pub priority: Option<u64>,
    pub weight: Option<Entry>,
    pub words: LabelWords,
    pub label: Option<Rc<str>>,
    pub side_label: Option<Rc<str>>,
    pub shape: DrawnShape,
    /// Whether the shape is turned by 45 degrees, which makes a diamond of a square.
    pub is_turned: bool,
    pub is_invisible: bool,
}

/// Where an edge's number is from. A later kind overrules an earlier one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum WeightFrom {
    #[default]
    Nowhere,
    UnclearLabel,
    WithinLabel,
    Label,
    Attribute,
}

/// What an edge has beyond its `DraftEdge`.
#[derive(Clone, Copy, Default)]
pub(super) struct EdgeAttributes {
    pub weight_from: WeightFrom,
    /// Whether the edge's label shows a different number from its `weight`.
    pub is_mislabelled: bool,
    /// Whether the edge's label is marked as a probability.
    pub has_odds_label: bool,
    pub points_back: bool,
    pub is_invisible: bool,
}

/// The first place of each attribute that tells the kind of game.
#[derive(Default)]
pub(super) struct Evidence {
    pub player: Option<Span>,
    pub priority: Option<Span>,
    pub vertex_weight: Option<Span>,
    pub edge_number: Option<Span>,
    pub has_edge_weight: bool,
}

#[derive(Default)]
pub(super) struct Graph<'t> {
    pub draft: Draft,
    pub rules: GameRules,
    pub scopes: Scopes<'t>,
    /// In a strict graph, the one edge from each vertex to each other.
    pub strict: Option<HashMap<(VertexId, VertexId), EdgeId>>,
    ids: Names<'t>,
    pub vertices: Vec<VertexAttributes>,
    pub edges: Vec<EdgeAttributes>,
    /// Each edge's `probability`. The list ends early if no later edge has one.
    pub odds: Vec<Option<Entry>>,
    /// The labels that stand beside an edge's `label`, in the order of the file.
    pub side_labels: Vec<(EdgeId, Rc<str>)>,
    /// The words of each edge. The list may end early, where no later edge has any.
    pub edge_words: Vec<LabelWords>,
    pub evidence: Evidence,
}

impl<'t> Graph<'t> {
    /// The vertex of this name. It takes the defaults that hold where it is first named.
    pub fn vertex(&mut self, DotToken { text, span, .. }: DotToken<'t>) -> VertexId {
        let id = self.ids.get(&text).unwrap_or_else(|| {
            let id = VertexId::new(self.vertices.len());
            if let Some(problem) = DraftVertex::name_problem(&text) {
                self.draft.report(problem.at(span.clone()).about(Subject::Vertex(id)));
            }
            let name = text.to_string();
            let mut vertex = DraftVertex { name, owner: None, position: None, span };
            let mut given = VertexAttributes::default();
            for setting in self.scopes.defaults(AttributeOf::Vertex) {
                given.set(&mut vertex, setting);
            }
            self.draft.vertices.push(vertex);
            self.vertices.push(given);
            self.ids.insert(text, id);
            id
        });
        self.scopes.mention(id);
        id
    }

    pub fn describe(&mut self, vertex: VertexId, settings: &[Setting]) {
        for setting in settings {
            self.vertices[vertex].set(&mut self.draft.vertices[vertex], setting);
        }
    }

    pub fn edge(&mut self, ends: (VertexId, VertexId), span: Span, settings: &[Setting]) -> EdgeId {
        let new = EdgeId::new(self.draft.edges.len());
        let id = self.strict.as_mut().map_or(new, |edges| *edges.entry(ends).or_insert(new));
        if id == new {
            self.draft
                .edges
                .push(DraftEdge { span, ..DraftEdge::new(ends.0, ends.1, Fraction::ZERO) });
            self.edges.push(EdgeAttributes::default());
        }
        let defaults = self.scopes.defaults(AttributeOf::Edge).filter(|_| id == new);
        for setting in defaults.chain(settings) {
            match setting {
                Setting::Probability(odds) => {
                    self.odds.resize(self.odds.len().max(id.index() + 1), None);
                    self.odds[id].clone_from(odds);
                }
                Setting::SideLabel(label) => {
                    self.side_labels.extend(label.clone().map(|label| (id, label)));
                }
                Setting::Words(_, None) if id.index() >= self.edge_words.len() => {}
                Setting::Words(from, words) => {
                    self.edge_words
                        .resize(self.edge_words.len().max(id.index() + 1), LabelWords::default());
                    self.edge_words[id][*from as usize].clone_from(words);
                }
                Setting::Action(name) => {
                    let actions = &mut self.draft.actions;
                    actions.resize(actions.len().max(id.index() + 1), None);
                    actions[id] = name.as_deref().map(Into::into);
                }
                _ => self.edges[id].set(&mut self.draft.edges[id], setting),
            }
        }
        id
    }

    pub fn witness(&mut self, place: AttributeOf, setting: &Setting, span: Span) {
        self.evidence.has_edge_weight |=
            matches!((setting, place), (Setting::Weight(Some(_)), AttributeOf::Edge));
        let first = match (setting, place) {
            (Setting::Owner(Some(_)), _) => &mut self.evidence.player,
            (Setting::Priority(Some(_)), _) => &mut self.evidence.priority,
            (Setting::Weight(Some(_)), AttributeOf::Vertex) => &mut self.evidence.vertex_weight,
            (Setting::Weight(Some(_)) | Setting::Discount(Some(_)), _) => {
                &mut self.evidence.edge_number
            }
            _ => return,
        };
        first.get_or_insert(span);
    }
}

impl VertexAttributes {
    fn set(&mut self, vertex: &mut DraftVertex, setting: &Setting) {
        match setting {
            Setting::Owner(owner) => {
                self.owner = *owner;
                vertex.owner =
                    if let Some(GivenOwner::Known(owner)) = owner { Some(*owner) } else { None };
            }
            Setting::Priority(priority) => self.priority = *priority,
            Setting::Weight(weight) => self.weight.clone_from(weight),
            Setting::Position(position) => vertex.position = *position,
            Setting::Words(from, words) => {
                self.words[*from as usize] = words.clone().filter(|words| **words != vertex.name);
            }
            Setting::VertexLabel(label) => self.label.clone_from(label),
            Setting::SideLabel(label) => self.side_label.clone_from(label),
            Setting::DrawnShape(shape) => self.shape = *shape,
            Setting::Turned(on) => self.is_turned = *on,
            Setting::Invisible(on) => self.is_invisible = *on,
            _ => {}
        }
    }
}

impl EdgeAttributes {
    pub fn set(&mut self, edge: &mut DraftEdge, setting: &Setting) {
        if let Setting::EdgeLabel(label) = setting {
            self.has_odds_label = matches!(label, EdgeLabel::Odds(_));
        }
        let good = |number: &Fraction| Entry::Good(number.clone());
        let zero = || Entry::Good(Fraction::ZERO);
        let (from, weight) = match setting {
            Setting::Discount(discount) => return edge.discount.clone_from(discount),
            Setting::Start(on) => return edge.marks.start = *on,
            Setting::Corner(on) => return edge.marks.corner = *on,
            Setting::Invisible(on) => return self.is_invisible = *on,
            Setting::PointsBack(on) => return self.points_back = *on,
            Setting::Weight(Some(weight)) => (WeightFrom::Attribute, weight.clone()),
            Setting::Weight(None) if self.weight_from == WeightFrom::Attribute => {
                return (self.weight_from, edge.weight) = (WeightFrom::Nowhere, zero());
            }
            Setting::EdgeLabel(EdgeLabel::Number(number)) => (WeightFrom::Label, good(number)),
            Setting::EdgeLabel(EdgeLabel::Holds(number) | EdgeLabel::Odds(number)) => {
                (WeightFrom::WithinLabel, good(number))
            }
            Setting::EdgeLabel(EdgeLabel::Unclear) => (WeightFrom::UnclearLabel, zero()),
            Setting::EdgeLabel(EdgeLabel::Words) => (WeightFrom::Nowhere, zero()),
            _ => return,
        };
        let both = (from.min(self.weight_from), from.max(self.weight_from));
        self.is_mislabelled |=
            both == (WeightFrom::Label, WeightFrom::Attribute) && weight != edge.weight;
        if from == WeightFrom::Attribute || self.weight_from != WeightFrom::Attribute {
            (self.weight_from, edge.weight) = (from, weight);
        }
    }
}
