//! The edits that concern the probabilities at a chance vertex.

use super::line::{EdgeLine, Statement};
use super::source::Source;
use super::token::Word;
use crate::game::{EdgeId, Entry, Owner};
use crate::number::Fraction;

impl Source<'_> {
    /// The chance vertices whose draws, if they have any, are equally likely and add up to 1.
    pub(super) fn fair_vertices(&mut self) -> Vec<String> {
        let mut names = self.chance_vertices();
        names.retain(|name| {
            let draws = self.draws(name);
            draws.iter().all(|(_, odds)| *odds == share(&Fraction::ONE, draws.len()))
        });
        names
    }

    /// The probability that a new draw at this vertex can have. A player's vertex has none.
    pub(super) fn odds_left(&mut self, name: &str) -> Option<Word<'static>> {
        let is_chance = self.chance_vertices().iter().any(|other| other == name);
        let left = (Fraction::ONE - &sum(&self.draws(name))).max(Fraction::ZERO);
        is_chance.then(|| self.spell(name, &left))
    }

    pub(super) fn equal_odds(&mut self, name: &str) {
        let draws = self.draws(name);
        for (edge, _) in &draws {
            self.set_odds(name, *edge, &share(&Fraction::ONE, draws.len()));
        }
    }

    pub(super) fn add_up_odds(&mut self, name: &str, kept: Option<EdgeId>) {
        let mut draws = self.draws(name);
        let can_stay = |(edge, odds): &(EdgeId, _)| Some(*edge) == kept && *odds <= Fraction::ONE;
        let left = match draws.iter().position(can_stay).filter(|_| draws.len() > 1) {
            Some(place) => Fraction::ONE - &draws.remove(place).1,
            None => Fraction::ONE,
        };
        let total = sum(&draws);
        for (edge, odds) in &draws {
            let odds =
                if total.is_zero() { share(&left, draws.len()) } else { odds * &left / &total };
            self.set_odds(name, *edge, &odds);
        }
    }

    /// Makes a vertex's edges draws, or a player's. Their ends, titles and lines stay.
    pub(super) fn convert_edges(&mut self, name: &str, is_draw: bool) {
        let mut has_changed = false;
        for line in self.edges().filter(|line| line.source.text == name && line.is_draw != is_draw)
        {
            let (source, target) = (line.source.clone(), line.target.clone());
            let (weight, title) = (Word::new(0), line.title.take());
            *line = EdgeLine { source, target, weight, is_draw, title, ..EdgeLine::default() };
            has_changed = true;
        }
        if has_changed {
            self.equal_odds(name);
        }
    }

    fn chance_vertices(&mut self) -> Vec<String> {
        let mut names = Vec::new();
        for statement in self.statements() {
            match statement {
                Statement::Vertex(line) if line.owner == Owner::Chance => {
                    names.push(line.name.text.to_string());
                }
                _ => {}
            }
        }
        names
    }

    /// The draws at a vertex, with 0 for odds that cannot be read.
    fn draws(&mut self, name: &str) -> Vec<(EdgeId, Fraction)> {
        let mut draws = Vec::new();
        for (number, line) in self.edges().enumerate() {
            if line.is_draw && line.source.text == name {
                draws.push((EdgeId::new(number), odds_of(line).unwrap_or_default()));
            }
        }
        draws
    }

    /// Sets a draw's probability. Odds that are right already stay as they were typed.
    fn set_odds(&mut self, name: &str, edge: EdgeId, odds: &Fraction) {
        let word = self.spell(name, odds);
        let line = self.edges().nth(edge.index());
        if let Some(line) = line.filter(|line| odds_of(line).as_ref() != Some(odds)) {
            line.weight = word;
        }
    }

    /// Spells a probability. A decimal would turn the page's numbers to decimals, so one is written
    /// only beside other decimals.
    fn spell(&mut self, name: &str, odds: &Fraction) -> Word<'static> {
        let has_decimals =
            self.edges().any(|line| line.source.text == name && line.weight.text.contains('.'));
        Word::new(if has_decimals { odds.spelled() } else { odds.to_string() })
    }
}

fn odds_of(line: &EdgeLine<'_>) -> Option<Fraction> {
    Entry::probability(&line.weight.text).0.number().cloned()
}

fn sum(draws: &[(EdgeId, Fraction)]) -> Fraction {
    draws.iter().fold(Fraction::ZERO, |sum, (_, odds)| sum + odds)
}

fn share(whole: &Fraction, parts: usize) -> Fraction {
    whole / &Fraction::from(parts as i64)
}

#[cfg(test)]
mod tests {
    use super::super::Edit;
    use super::*;

    /// The numbers on the edges after an edit of a chance vertex with these odds.
    fn after(odds: &[&str], edit: Edit) -> Vec<String> {
        let draws = odds.iter().map(|odds| format!("c -> a probability {odds}\n"));
        let text: String = ["max a\nchance c\n".into()].into_iter().chain(draws).collect();
        let mut source = Source::new(&text);
        source.apply(&edit);
        source.edges().map(|line| line.weight.text.to_string()).collect()
    }

    #[test]
    fn equal_odds_stay_equal_and_others_stay_as_they_are() {
        let add = || Edit::AddEdges(vec![("c".into(), "a".into())]);
        assert_eq!(after(&[], add()), ["1"]);
        assert_eq!(after(&["50%", "0.5"], add()), ["1/3"; 3]);
        assert_eq!(after(&["1/3", "1/3"], add()), ["1/3"; 3]);
        assert_eq!(after(&["0.1", "0.9"], add()), ["0.1", "0.9", "0"]);
        assert_eq!(after(&["1/4"; 4], Edit::DeleteEdge(EdgeId::new(0))), ["1/3"; 3]);
    }

    #[test]
    fn odds_are_made_to_add_up_around_the_one_that_was_typed() {
        let add_up = |kept: Option<usize>| Edit::AddUpOdds("c".into(), kept.map(EdgeId::new));
        assert_eq!(after(&["1", "2"], add_up(None)), ["1/3", "2/3"]);
        assert_eq!(after(&["1/3", "1/2"], add_up(Some(0))), ["1/3", "2/3"]);
        assert_eq!(after(&["1/4", "1/2"], add_up(Some(0))), ["1/4", "3/4"]);
        assert_eq!(after(&["0.25", "0.5"], add_up(Some(0))), ["0.25", "0.75"]);
        assert_eq!(after(&["2", "1"], add_up(Some(0))), ["2/3", "1/3"]);
        assert_eq!(after(&["0", "0", "0"], add_up(None)), ["1/3"; 3]);
    }
}
