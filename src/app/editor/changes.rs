//! Changes to the game from the inspector, the toolbar and the Text tab.

use std::collections::HashSet;

use super::handler::EditHandler;
use crate::app::board::BoardAction;
use crate::app::view::{Tab, ViewAction};
use crate::app::{Effect, Field};
use crate::format::dpg::Edit;
use crate::format::{GameRules, Payoff, restated};
use crate::game::{DraftVertex, Entry, Marks, Owner, Problem, Subject, VertexId, quote};
use crate::number::{Fraction, without_name};
use crate::render::layout;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum GameChange {
    /// The Text tab's new contents.
    Text(String),
    /// Writes these rules into the text, whatever its format.
    Rules(GameRules),
    Tidy,
    GameDiscount(String),
    DropOwnDiscounts,
    DropCornerMarks,
    /// Gives a loop to each vertex with no move.
    LoopDeadEnds,
    EqualOdds(VertexId),
    /// Makes the odds at a chance vertex add up to 1. A draw that is selected keeps its
    /// probability.
    AddUpOdds(VertexId),
    // The rest apply to the selection.
    Name(String),
    Owner(Owner),
    AddLoop,
    Weight(String),
    Discount(String),
    Marks(Marks),
    Duplicate,
    Delete,
}

/// The discount that a file gets if the question for one is left empty.
pub(crate) const USUAL_DISCOUNT: &str = "0.9";

/// The rules that a typed answer to the question for a discount stands for.
pub(crate) fn discount_answer(typed: &str) -> Result<GameRules, Problem> {
    let typed = Some(typed.trim()).filter(|typed| !typed.is_empty()).unwrap_or(USUAL_DISCOUNT);
    Entry::discount_or_open(typed).1.map_or_else(|| Ok(GameRules::discount(typed)), Err)
}

impl EditHandler<'_> {
    pub(super) fn change(&mut self, change: GameChange) {
        use Subject::{Edge, Vertex};
        let document = self.document.clone();
        match (change, self.editor.selected()) {
            (GameChange::Text(text), _) => self.type_text(text),
            (GameChange::Rules(rules), _) => {
                self.let_go();
                self.replace(document.retyped(restated(&document.text, &rules).into()), None);
                if rules.payoff == Some(Payoff::Mean) {
                    self.effects.push(Effect::View(ViewAction::SetTab(Tab::Solution)));
                }
            }
            (GameChange::Tidy, _) if document.positions.is_some() => {
                let board = self.context.board.camera().viewport.size;
                let places = document.draft.vertex_ids().zip(layout::tidy(&document.draft, board));
                self.edit(document.place(places), None);
                self.ask_board(BoardAction::Fit);
            }
            (GameChange::GameDiscount(text), _) => {
                self.edit(Edit::SetGameDiscount(text), Some(Field::GameDiscount));
            }
            (GameChange::DropOwnDiscounts, _) => self.edit(Edit::DropOwnDiscounts, None),
            (GameChange::DropCornerMarks, _) => self.edit(Edit::DropCornerMarks, None),
            (GameChange::LoopDeadEnds, _) => {
                let names = document.dead_ends().into_iter().map(|vertex| document.name(vertex));
                self.edit(Edit::AddEdges(names.map(|name| (name.clone(), name)).collect()), None);
            }
            (GameChange::EqualOdds(vertex), _) => {
                self.edit(Edit::EqualOdds(document.name(vertex)), None);
            }
            (GameChange::AddUpOdds(vertex), selected) => {
                let kept = if let Some(Edge(edge)) = selected { Some(edge) } else { None };
                self.edit(Edit::AddUpOdds(document.name(vertex), kept), None);
            }
            (GameChange::Name(name), Some(Vertex(vertex))) => self.rename(vertex, name),
            (GameChange::Owner(owner), Some(Vertex(vertex))) => {
                self.edit(Edit::SetOwner { name: document.name(vertex), owner }, None);
            }
            (GameChange::AddLoop, Some(Vertex(vertex))) => self.add_edge(vertex, vertex),
            (GameChange::Weight(text), Some(Edge(edge))) => {
                let is_number = Fraction::from_answer(&text).is_ok();
                let text = if is_number { without_name(&text).into() } else { text };
                self.edit(Edit::SetWeight(edge, text), Some(Field::Weight));
            }
            (GameChange::Discount(text), Some(Edge(edge))) => {
                let own = (!text.is_empty()).then_some(text);
                self.edit(Edit::SetDiscount(edge, own), Some(Field::Discount));
            }
            (GameChange::Marks(marks), Some(Edge(edge))) => {
                self.edit(Edit::SetMarks(edge, marks), None);
            }
            _ if !self.context.is_drawing() => {}
            (GameChange::Duplicate, selected) => self.duplicate(&self.editor.group_or(selected)),
            (GameChange::Delete, selected) => self.delete(selected),
            _ => {}
        }
    }

    /// Takes the Text tab's new contents. Each line that is begun or joined is a separate entry to
    /// undo.
    fn type_text(&mut self, text: String) {
        self.let_go();
        // Lines can be swapped in ways that no cursor could follow.
        self.editor.cursor = None;
        let is_other_game = replaces(&self.document.text, &text);
        if is_other_game || text.lines().count() != self.document.text.lines().count() {
            self.effects.push(Effect::EndTyping);
        }
        self.replace(self.document.retyped(text.into()), Some(Field::Text));
        if is_other_game {
            self.effects.push(Effect::BeginGame);
        }
        self.ask_board(BoardAction::KeepInView);
    }

    /// Each keystroke renames the vertex. While the typed name is refused, the vertex has the name
    /// that it had before the typing, and not some half-typed one.
    fn rename(&mut self, vertex: VertexId, typed: String) {
        let taken = self.document.draft.vertex_named(&typed).filter(|&other| other != vertex);
        let problem = DraftVertex::name_problem(&typed).or(taken.map(|_| {
            Problem::new(format!("Another vertex is called {}.", quote(&typed)), "Pick a new name.")
        }));
        let from = self.document.name(vertex);
        let Some(selection) = &mut self.editor.selection else { return };
        let before = selection.name_before_typing.get_or_insert_with(|| from.clone());
        let to = if problem.is_some() { before.clone() } else { typed.clone() };
        selection.refused_name = problem.map(|problem| (typed, problem));
        if to != from {
            self.edit(Edit::Rename { from, to }, Some(Field::Name));
        }
    }
}

/// Whether one change takes so many lines from a text that another game stands in its place, as
/// when one is pasted over it.
fn replaces(old: &str, new: &str) -> bool {
    let kept: HashSet<_> = new.lines().map(str::trim).collect();
    let lines = || old.lines().map(str::trim).filter(|line| !line.is_empty());
    let lost = lines().filter(|line| !kept.contains(line)).count();
    // A keystroke that joins two lines loses both.
    lost >= 2 && 4 * lost >= lines().count() && !is_one_keystroke(old, new)
}

fn is_one_keystroke(old: &str, new: &str) -> bool {
    let same = |(a, b): &(char, char)| a == b;
    let start = old.chars().zip(new.chars()).take_while(same).count();
    let end = old.chars().rev().zip(new.chars().rev()).take_while(same).count();
    start + end + 1 >= old.chars().count()
}
