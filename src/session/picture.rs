//! The picture of a run's step, for the board and for export.

mod regions;

use kurbo::Point;

use super::document::Document;
use super::run::{ShownRun, ShownStep};
use super::shared::Shared;
use super::state::Session;
use crate::game::{EdgeId, Entry, Goal, VertexId};
use crate::lesson::{Detail, Question};
use crate::number::Notation;
use crate::render::{
    Appearance, Content, Decoration, Formulas, Geometry, Ink, MethodLook, Overlay,
};
use crate::solve::Snapshot;
use regions::WinningRegions;

/// What the page adds to the picture of a step, or leaves out. The default is a picture for print.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Annotations {
    pub detail: Detail,
    /// The question that waits for a reply. The picture must not give its answer away.
    pub question: Option<Question>,
    /// While the user checks by hand, the state that replaces the step, if the check gives one.
    pub checked: Option<Option<Snapshot>>,
    /// The edges of the play from the selected vertex.
    pub play: Option<Vec<EdgeId>>,
    /// The vertices that are being dragged, and where they are.
    pub dragged: Vec<(VertexId, Point)>,
    pub names_discount: bool,
    /// Whether values colour the vertices of a crowded game.
    pub shades: bool,
}

impl Default for Annotations {
    fn default() -> Self {
        Self {
            detail: Detail::Step,
            question: None,
            checked: None,
            play: None,
            dragged: Vec::new(),
            names_discount: true,
            shades: true,
        }
    }
}

/// All that a board is drawn from, but for the camera.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Picture {
    pub document: Shared<Document>,
    pub shown: Option<Shared<ShownStep>>,
    pub notation: Notation,
    pub annotations: Annotations,
    /// The functions of λ that stand in place of the numbers.
    pub formulas: Option<Shared<Formulas>>,
    /// The answer, on a mean-payoff or parity game that is shown as itself.
    pub regions: Option<WinningRegions>,
}

impl Picture {
    pub fn new(session: &Session, run: &ShownRun, annotations: Annotations) -> Self {
        let is_plain_step = annotations.detail == Detail::Step && annotations.checked.is_none();
        if is_plain_step && session.shows_game_as_given() {
            let regions = session.findings().solved().ready().and_then(WinningRegions::of);
            return Self { regions, ..Self::of_game(session, annotations) };
        }
        let reduced =
            session.findings().reduced().filter(|_| annotations.detail != Detail::Original);
        let document = reduced.unwrap_or(session.document()).clone();
        let is_piece = session.board_formulas().is_some_and(|found| found.best_moves.is_some());
        let shows_values = annotations.checked.is_none()
            && matches!(annotations.detail, Detail::Step | Detail::Values | Detail::Corner);
        let formulas = session.board_formulas().filter(|_| is_piece || shows_values).cloned();
        let shown = run.shown.clone().filter(|_| !is_piece);
        Self { document, shown, notation: session.notation(), annotations, formulas, regions: None }
    }

    /// The game as it was given, with its own numbers and nothing else.
    pub fn of_game(session: &Session, annotations: Annotations) -> Self {
        Self {
            document: session.document().clone(),
            notation: session.notation(),
            annotations: Annotations { detail: Detail::Original, ..annotations },
            ..Self::default()
        }
    }

    pub fn geometry(&self) -> Geometry {
        let Some(mut positions) = self.document.positions.clone() else {
            return Geometry::default();
        };
        for &(vertex, point) in &self.annotations.dragged {
            positions[vertex] = point;
        }
        Geometry::new(&self.document.draft, &positions)
    }

    pub fn content(&self) -> Content {
        if self.document.positions.is_none() {
            return Content::default();
        }
        let Annotations { names_discount, shades, .. } = self.annotations;
        // The weights of the run, which differ from the draft's while it is sharpened.
        let mut draft = self.document.draft.clone();
        if self.document.original.is_some() {
            // A file may hold discounts that its payoff makes no use of.
            draft.discount = None;
            draft.edges.iter_mut().for_each(|edge| edge.discount = None);
        } else if let Some(game) = self.shown.as_ref().map(|shown| &shown.trace.game) {
            for e in game.choices() {
                draft.edges[e].weight = Entry::Good(game.weight(e).clone());
            }
        }
        let spotlight = self.spotlight().map(|(edges, _)| edges);
        let (overlay, decoration) = (self.overlay(spotlight.as_deref()), self.decoration());
        let (overlay, decoration, notation) =
            (overlay.as_ref(), decoration.as_ref(), self.notation);
        let appearance = Appearance { overlay, decoration, notation, names_discount, shades };
        let mut content = Content::new(&draft, appearance);
        if names_discount && self.shown.is_none() && draft.is_open() {
            content.leave_discount_open();
        }
        if let Some(formulas) = &self.formulas {
            content.show_formulas(&draft, formulas, overlay.is_some_and(|o| !o.hides_offsets));
        }
        content
    }

    /// The terms in which the step is drawn. Checks by hand and a lesson's partial boards have offsets.
    pub fn look(&self) -> MethodLook {
        self.overlay(None).map_or(MethodLook::Offsets, |overlay| overlay.look)
    }

    /// The edges that do not fade, and what the legend calls the faded ones.
    pub fn spotlight(&self) -> Option<(Vec<EdgeId>, &'static str)> {
        let Annotations { detail, question, checked, play, .. } = &self.annotations;
        let shown = self.shown.as_ref().filter(|_| checked.is_none() && *detail == Detail::Step)?;
        // Draws happen whatever the players choose.
        let game = &shown.trace.game;
        let with_draws = |lit: &[EdgeId]| {
            game.edges().filter(|&edge| game.is_draw(edge) || lit.contains(&edge)).collect()
        };
        if let Some(play) = play {
            // A play that meets chance goes on along any of the draws there.
            let end = play.last().map(|&edge| game.target(edge));
            let draws = game
                .edges()
                .filter(|&e| game.is_draw(e) && end.is_none_or(|end| end == game.source(e)));
            Some((play.iter().copied().chain(draws).collect(), "off the play"))
        } else {
            // The subgame would answer a question about what comes next.
            let impasse = shown.impasse.as_ref().filter(|_| question.is_none())?;
            Some((
                with_draws(&[&impasse.sharp[..], &impasse.stale].concat()),
                "outside the subgame",
            ))
        }
    }

    fn overlay<'a>(&'a self, spotlight: Option<&'a [EdgeId]>) -> Option<Overlay<'a>> {
        let Annotations { detail, question, checked, .. } = &self.annotations;
        let ShownStep { trace, step, .. } = &**self.shown.as_ref()?;
        let mut overlay = match (checked, detail) {
            (Some(checked), _) => Overlay::of_state(checked.as_ref()?),
            (_, Detail::Step) => Overlay { spotlight, ..Overlay::of_step(trace, step) },
            (_, Detail::Corner) => Overlay::of_step(trace, step),
            (_, Detail::Position) => Overlay::of_state(&step.after),
            (_, Detail::BasisValues) => {
                return Some(Overlay { hides_offsets: true, ..Overlay::of_state(&step.after) });
            }
            (_, Detail::Values) => Overlay { values_only: true, ..Overlay::of_state(&step.after) },
            _ => return None,
        };
        if question.is_some() {
            overlay.hide_gains();
        }
        Some(Overlay { hides_offsets: question.is_some_and(Question::hides_offsets), ..overlay })
    }

    fn decoration(&self) -> Option<Decoration> {
        let text = |number| self.notation.text(number);
        let thick = |edges: &[EdgeId], ink| Decoration {
            thick: Some((edges.into(), ink)),
            ..Decoration::default()
        };
        if let Some(moves) = self.formulas.as_ref().and_then(|found| found.best_moves.as_ref()) {
            return Some(thick(moves, Ink::Sharp));
        }
        Some(match self.annotations.detail {
            Detail::Original => {
                let captions: Vec<_> = match self.document.original.as_ref()?.goal_as_given() {
                    Goal::Parity(priorities) => priorities.iter().map(u64::to_string).collect(),
                    Goal::MeanPayoff(weights) => {
                        weights.iter().map(|weight| self.notation.text(weight)).collect()
                    }
                    Goal::EdgeMeanPayoff(_) => Vec::new(),
                };
                let hides_weights = !captions.is_empty();
                let given = Decoration { captions, hides_weights, ..Decoration::default() };
                match &self.regions {
                    Some(regions) => regions.drawn_on(given, self.notation),
                    None => given,
                }
            }
            Detail::Strategy => thick(&self.shown.as_ref()?.step.after.strategy, Ink::Plain),
            Detail::Basis => {
                let at = &self.shown.as_ref()?.step.after;
                Decoration { banded: at.basis.clone(), ..thick(&at.strategy, Ink::Plain) }
            }
            Detail::Solution => {
                let solution = self.shown.as_ref()?.trace.solution.as_ref()?;
                let captions = solution.values().iter().map(text).collect();
                Decoration { captions, ..thick(solution.strategy(), Ink::Sharp) }
            }
            Detail::Graph
            | Detail::Values
            | Detail::BasisValues
            | Detail::Corner
            | Detail::Position
            | Detail::Step => return None,
        })
    }
}
