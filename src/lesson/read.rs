//! Reads a `.lesson` file, which `docs/teaching.md` specifies.

use serde::de::DeserializeOwned;

use super::pages::{Detail, Lesson, Page, Paragraph};
use super::question::Question;
use crate::format::work::{Comparison, Mode, SavedWork, SweepChoice};
use crate::format::{self, lines};
use crate::game::{Draft, EdgeId, Problem, Span, VertexId, quote};

/// The most bytes of a lesson.
const LONGEST: usize = 200_000;

/// Whether a text is meant as a lesson, even if it lacks its first line.
pub(crate) fn is_lesson(text: &str) -> bool {
    let mut head = lines(text).take(50).filter_map(|(_, line)| directive(line));
    head.any(|(word, rest)| match &*word {
        "lesson" => !rest.contains(char::is_whitespace),
        word => word == "game" && rest.is_empty(),
    })
}

/// The title of a lesson, without reading all of it.
pub(crate) fn title(text: &str) -> &str {
    let mut directives = lines(text).filter_map(|(_, line)| directive(line));
    directives.find(|(word, rest)| word == "title" && !rest.is_empty()).map_or("A lesson", |d| d.1)
}

/// The word after a line's `@`, in lower case, and the rest of the line.
fn directive(line: &str) -> Option<(String, &str)> {
    let (word, rest) = first_word(line.trim().strip_prefix('@')?);
    Some((word.to_lowercase(), rest))
}

fn first_word(text: &str) -> (&str, &str) {
    text.split_once(char::is_whitespace).map_or((text, ""), |(word, rest)| (word, rest.trim()))
}

/// Whether a line ends a page: three hyphens or more, or the dash that a word processor makes of them.
fn is_rule(line: &str) -> bool {
    let is_dash = |c| matches!(c, '-' | '–' | '—');
    line.chars().all(|c| is_dash(c) || c == ' ')
        && (line.matches(is_dash).count() >= 3 || line.contains('—'))
}

pub(crate) fn read(text: &str) -> Result<Lesson, Vec<Problem>> {
    if text.len() > LONGEST {
        let cause = format!("This lesson is past the limit of {LONGEST} bytes.");
        return Err(vec![Problem::new(cause, "Split it, or use smaller games.")]);
    }
    let mut reader = LessonReader::default();
    let mut lines = lines(text);
    while let Some((start, line)) = lines.next() {
        let span = start..start + line.len();
        let Some((word, rest)) = directive(line) else {
            reader.prose(line.trim(), span);
            continue;
        };
        reader.has_settings |= !matches!(&*word, "lesson" | "title");
        let done = match &*word {
            "game" => match lines.find(|(_, line)| line.trim().eq_ignore_ascii_case("@end")) {
                Some((end, _)) => {
                    reader.game(&text[span.end..end], span.end);
                    Ok(())
                }
                None => Err(Problem::new("This game never ends.", "Close it with a line `@end`.")),
            },
            word => reader.directive(word, rest, span.clone()),
        };
        reader.problems.extend(done.err().map(|problem| problem.at(span)));
    }
    reader.end();
    if !reader.has_version {
        let problem = Problem::new("This lesson names no version.", "Begin it with `@lesson 1`.");
        reader.problems.insert(0, problem.at(0..0));
    }
    if reader.pages.first().is_none_or(|page| page.work.text.is_empty()) {
        let mend = "Put one between the lines `@game` and `@end`, and some text after it.";
        reader.problems.push(Problem::new("The first page has no game.", mend));
    }
    let lesson = Lesson { title: title(text).into(), text: Some(text.into()), pages: reader.pages };
    if reader.problems.is_empty() { Ok(lesson) } else { Err(reader.problems) }
}

#[derive(Default)]
struct LessonReader {
    pages: Vec<Page>,
    /// The page being read. Its board carries over to the next.
    page: Page,
    draft: Draft,
    in_paragraph: bool,
    /// Whether the page being read has a line that changes what is shown.
    has_settings: bool,
    has_version: bool,
    problems: Vec<Problem>,
}

impl LessonReader {
    fn prose(&mut self, line: &str, span: Span) {
        if is_rule(line) {
            return self.rule(line, span);
        }
        match (line, self.page.paragraphs.last_mut().filter(|_| self.in_paragraph)) {
            ("", _) => {}
            (_, Some(Paragraph::Words(words))) => *words += &format!(" {line}"),
            _ => self.page.paragraphs.push(Paragraph::Words(line.into())),
        }
        self.in_paragraph = !line.is_empty();
    }

    fn sum(&mut self, line: &str) {
        let (label, sum) = line.split_once(": ").unwrap_or(("", line));
        match self.page.paragraphs.last_mut() {
            Some(Paragraph::Sums(sums)) => sums.push((label.into(), sum.into())),
            _ => self.page.paragraphs.push(Paragraph::Sums(vec![(label.into(), sum.into())])),
        }
    }

    fn rule(&mut self, line: &str, span: Span) {
        self.in_paragraph = false;
        // Above the first game a long rule is only an ornament, as no page could show a board yet.
        if line != "---" && self.page.work.text.is_empty() {
            return;
        }
        if self.has_words() {
            self.page.is_lenient = line != "---";
            self.turn_page();
        } else if std::mem::take(&mut self.has_settings) && !self.pages.is_empty() {
            let cause =
                "The page that ends here has only `@` lines, so they count for the next page.";
            let mend = "Give it a sentence, to make it a page of its own.";
            self.page.doubts.push(Problem::new(cause, mend).at(span));
        }
    }

    fn end(&mut self) {
        if self.has_words() || self.has_settings || !self.page.doubts.is_empty() {
            self.page.is_lenient = !self.has_words();
            if self.page.is_lenient {
                self.page.doubts.clear();
            }
            self.turn_page();
        }
    }

    fn has_words(&self) -> bool {
        !self.page.paragraphs.is_empty() || self.page.question.is_some()
    }

    fn turn_page(&mut self) {
        let next =
            Page { work: self.page.work.clone(), detail: self.page.detail, ..Page::default() };
        self.pages.push(std::mem::replace(&mut self.page, next));
        self.has_settings = false;
    }

    /// Reads a game whose text begins at byte `start` of the lesson.
    fn game(&mut self, text: &str, start: usize) {
        self.draft = format::read(text).draft;
        for mut problem in std::mem::take(&mut self.draft.problems) {
            problem.span = problem.span.map(|span| span.start + start..span.end + start);
            self.problems.push(problem);
        }
        (self.page.work, self.page.detail) = (SavedWork::of(text.trim_start()), Detail::Step);
    }

    fn directive(&mut self, word: &str, rest: &str, line: Span) -> Result<(), Problem> {
        let work = &mut self.page.work;
        self.has_version |= word == "lesson";
        match word {
            "lesson" if rest != "1" => return Err(unknown(rest, "1, or use a newer sharpedge")),
            "lesson" | "title" => {}
            "step" if rest.eq_ignore_ascii_case("last") => work.step = usize::MAX,
            "step" => {
                work.step = rest.parse().map_err(|_| unknown(rest, "a number from 0, or last"))?;
                self.page.step_line = Some(line);
            }
            "method" => work.options.method = named(rest, "objective, strategy or value")?,
            "order" => work.options.order = named(rest, "pivot-first or switch-first")?,
            "first-corner" => work.options.first_corner = named(rest, "any or repair")?,
            "numbers" => {
                work.notation = Some(named(rest, "fractions, whole-fractions or decimals")?);
            }
            "sharpen" => work.sharpen = Some(0),
            "compare" => {
                work.mode =
                    Mode::Compare(named::<Comparison>(rest, "same-start, methods or orders")?);
            }
            "watch" => (work.mode, work.lambda.sweep) = (Mode::Watch, None),
            "symbolic" => work.lambda.symbolic = Some(true),
            "sweep" => work.lambda.sweep = Some(SweepChoice::default()),
            "sum" => self.sum(rest),
            "edges" => self.page.lists_edges = true,
            "exercise" => self.page.offers_exercise = true,
            "show" => {
                let all = "original, graph, strategy, values, basis, basis-values, corner, \
                           solution or step";
                self.page.detail = named(rest, all)?;
            }
            "tab" => {
                let all = "inequations, polytope, algorithm, facts or solution";
                self.page.tab = Some(named(rest, all)?);
            }
            "ask" if self.page.question.is_some() => {
                return Err(Problem::new(
                    "A page has one question.",
                    "Begin a new page with `---`.",
                ));
            }
            "ask" => {
                self.page.question = Some(self.question(rest)?);
                self.page.ask_line = Some(line);
            }
            _ => {
                let all = "title, game, step, method, order, first-corner, numbers, sharpen, \
                           compare, watch, symbolic, sweep, show, tab, sum, edges, exercise or ask";
                return Err(unknown(word, all));
            }
        }
        Ok(())
    }

    fn question(&self, text: &str) -> Result<Question, Problem> {
        let (kind, about) = first_word(text);
        Ok(match &*kind.to_lowercase() {
            "worth" => Question::Worth(self.edge(about)?),
            "offset" => Question::Offset(self.edge(about)?),
            "objective" => Question::Objective,
            "play" => Question::Play(self.vertex(about)?),
            "value" => Question::Value(self.vertex(about)?),
            "sharp" => Question::Sharp,
            "winner" => Question::Winner(self.vertex(about)?),
            "basis-value" => Question::BasisValue(self.vertex(about)?),
            "factor" => Question::Factor(self.vertex(about)?),
            "multiplier" => Question::Multiplier(self.edge(about)?),
            "speed" => Question::Speed(self.vertex(about)?),
            "rate" => Question::Rate(self.edge(about)?),
            "ratio" => Question::Ratio(self.edge(about)?),
            "kind" => Question::Kind,
            "leaves" => Question::Leaves,
            "enters" => Question::Enters,
            "switch" => Question::Switch,
            "next-objective" => Question::NextObjective,
            _ => {
                let all = "worth, offset, objective, play, value, sharp, winner, basis-value, \
                           factor, multiplier, speed, rate, ratio, kind, leaves, \
                           enters, switch or next-objective";
                return Err(unknown(kind, all));
            }
        })
    }

    fn vertex(&self, name: &str) -> Result<VertexId, Problem> {
        let name = name.trim().trim_matches(format::QUOTES);
        let cause = || format!("The game has no vertex {}.", quote(name));
        self.draft
            .vertex_named(name)
            .ok_or_else(|| Problem::new(cause(), "Name one of the game above."))
    }

    fn edge(&self, text: &str) -> Result<EdgeId, Problem> {
        let missing = || {
            Problem::new(format!("The game has no edge {}.", quote(text)), "Name one as `a -> b`.")
        };
        let (source, target) =
            format::ARROWS.iter().find_map(|arrow| text.split_once(arrow)).ok_or_else(missing)?;
        let ends = (self.vertex(source)?, self.vertex(target)?);
        let mut edges = self.draft.edge_ids().zip(&self.draft.edges);
        edges
            .find(|(_, edge)| (edge.source, edge.target) == ends)
            .map(|(id, _)| id)
            .ok_or_else(missing)
    }
}

/// One of the choices that the command's flags and links spell in the same way.
fn named<T: DeserializeOwned>(name: &str, choices: &str) -> Result<T, Problem> {
    serde_json::from_value(name.to_lowercase().into()).map_err(|_| unknown(name, choices))
}

fn unknown(word: &str, choices: &str) -> Problem {
    Problem::new(format!("{} means nothing here.", quote(word)), format!("Write {choices}."))
}
