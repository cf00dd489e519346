//! Reads a `.lesson` file, which `docs/teaching.md` specifies.

use serde::de::DeserializeOwned;

use super::{Lesson, Page, Question, title};
use crate::format::work::{Mode, Rivals};
use crate::format::{self, lines};
use crate::game::{Draft, EdgeId, Problem, VertexId, quote};

/// The most bytes of a lesson.
const LONGEST: usize = 200_000;
const TABS: [&str; 5] = ["inequations", "polytope", "algorithm", "facts", "solution"];

pub(crate) fn is_lesson(text: &str) -> bool {
    text.trim_start().get(..7).is_some_and(|head| head.eq_ignore_ascii_case("@lesson"))
}

pub(crate) fn read(text: &str) -> Result<Lesson, Vec<Problem>> {
    if text.len() > LONGEST {
        let cause = format!("This lesson is past the limit of {LONGEST} bytes.");
        return Err(vec![Problem::new(cause, "Split it, or use smaller games.")]);
    }
    let mut reader = Reader::default();
    let mut lines = lines(text);
    while let Some((start, line)) = lines.next() {
        let span = start..start + line.len();
        let Some(directive) = line.trim().strip_prefix('@') else {
            reader.prose(line.trim());
            continue;
        };
        let (word, rest) = directive.split_once(char::is_whitespace).unwrap_or((directive, ""));
        let done = match &*word.to_lowercase() {
            "game" => match lines.find(|(_, line)| line.trim().eq_ignore_ascii_case("@end")) {
                Some((end, _)) => {
                    reader.game(&text[span.end..end], span.end);
                    Ok(())
                }
                None => Err(Problem::new("This game never ends.", "Close it with a line `@end`.")),
            },
            word => reader.directive(word, rest.trim()),
        };
        reader.problems.extend(done.err().map(|problem| problem.at(span)));
    }
    reader.turn_page();
    if reader.pages.first().is_none_or(|page| page.work.text.is_empty()) {
        let mend = "Put one between the lines `@game` and `@end`, and some text after it.";
        reader.problems.push(Problem::new("The first page has no game.", mend));
    }
    let lesson = Lesson { title: title(text).into(), pages: reader.pages };
    if reader.problems.is_empty() { Ok(lesson) } else { Err(reader.problems) }
}

#[derive(Default)]
struct Reader {
    pages: Vec<Page>,
    /// The page being read. Its board carries over to the next.
    page: Page,
    draft: Draft,
    in_paragraph: bool,
    problems: Vec<Problem>,
}

impl Reader {
    fn prose(&mut self, line: &str) {
        match (line, self.page.paragraphs.last_mut().filter(|_| self.in_paragraph)) {
            ("", _) => {}
            ("---", _) => self.turn_page(),
            (_, Some(paragraph)) => *paragraph += &format!(" {line}"),
            (_, None) => self.page.paragraphs.push(line.into()),
        }
        self.in_paragraph = !line.is_empty();
    }

    fn turn_page(&mut self) {
        if !self.page.paragraphs.is_empty() || self.page.question.is_some() {
            let next = Page { work: self.page.work.clone(), ..Page::default() };
            self.pages.push(std::mem::replace(&mut self.page, next));
        }
    }

    /// The game's text begins at byte `start` of the lesson.
    fn game(&mut self, text: &str, start: usize) {
        self.draft = format::read(text, false).draft;
        for mut problem in std::mem::take(&mut self.draft.problems) {
            problem.span = problem.span.map(|span| span.start + start..span.end + start);
            self.problems.push(problem);
        }
        self.page.work = format::work::Work::of(text.trim_start());
    }

    fn directive(&mut self, word: &str, rest: &str) -> Result<(), Problem> {
        let work = &mut self.page.work;
        match word {
            "lesson" if rest != "1" => return Err(unknown(rest, "1, or use a newer sharpedge")),
            "lesson" | "title" => {}
            "step" if rest == "last" => work.step = usize::MAX,
            "step" => {
                work.step = rest.parse().map_err(|_| unknown(rest, "a number from 0, or last"))?;
            }
            "method" => work.options.method = named(rest, "objective, strategy or value")?,
            "order" => work.options.order = named(rest, "pivot-first or switch-first")?,
            "first-corner" => work.options.first_corner = named(rest, "any or repair")?,
            "numbers" => work.notation = named(rest, "fractions, whole-fractions or decimals")?,
            "sharpen" => work.sharpen = Some(0),
            "compare" => work.mode = Mode::Compare(named::<Rivals>(rest, "methods or orders")?),
            "watch" => work.mode = Mode::Watch,
            "tab" if TABS.contains(&rest) => self.page.tab = Some(rest.into()),
            "tab" => return Err(unknown(rest, &TABS.join(", "))),
            "ask" if self.page.question.is_some() => {
                return Err(Problem::new(
                    "A page has one question.",
                    "Begin a new page with `---`.",
                ));
            }
            "ask" => self.page.question = Some(self.question(rest)?),
            _ => {
                let all = "title, game, step, method, order, first-corner, numbers, sharpen, compare, watch, tab or ask";
                return Err(unknown(word, all));
            }
        }
        Ok(())
    }

    fn question(&self, text: &str) -> Result<Question, Problem> {
        let (kind, about) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
        Ok(match kind {
            "worth" => Question::Worth(self.edge(about)?),
            "offset" => Question::Offset(self.edge(about)?),
            "objective" => Question::Objective,
            "play" => Question::Play(self.vertex(about)?),
            "value" => Question::Value(self.vertex(about)?),
            "sharp" => Question::Sharp,
            "winner" => Question::Winner(self.vertex(about)?),
            "kind" => Question::Kind,
            "leaves" => Question::Leaves,
            "enters" => Question::Enters,
            "switch" => Question::Switch,
            "next-objective" => Question::NextObjective,
            _ => {
                let all = "worth, offset, objective, play, value, sharp, winner, kind, leaves, enters, switch or next-objective";
                return Err(unknown(kind, all));
            }
        })
    }

    fn vertex(&self, name: &str) -> Result<VertexId, Problem> {
        let name = name.trim().trim_matches('"');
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
            text.split_once("->").or(text.split_once('→')).ok_or_else(missing)?;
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
