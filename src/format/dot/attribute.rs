//! The attributes that mean something to a game. All others are passed over.

use std::rc::Rc;

use super::label::{DrawnShape, EdgeLabel, WordsFrom};
use crate::format::dpg::FARTHEST;
use crate::game::{Draft, Entry, Owner, Problem, ProblemKind, quote};
use crate::number::Fraction;

/// What a list of attributes describes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum AttributeOf {
    Graph,
    Subgraph,
    Vertex,
    Edge,
}

/// An attribute with its value. `None` comes from `""`, which is how DOT unsets one.
#[derive(Clone, Debug)]
pub(super) enum Setting {
    Owner(Option<GivenOwner>),
    Priority(Option<u64>),
    Position(Option<[f64; 2]>),
    Weight(Option<Entry>),
    Discount(Option<Entry>),
    Probability(Option<Entry>),
    /// What a `name` or a label says, as plain text.
    Words(WordsFrom, Option<Rc<str>>),
    Action(Option<Rc<str>>),
    VertexLabel(Option<Rc<str>>),
    EdgeLabel(EdgeLabel),
    /// An `xlabel`, or an edge's label at one of its ends.
    SideLabel(Option<Rc<str>>),
    /// Whether an edge is drawn with an arrow at its source.
    PointsBack(bool),
    DrawnShape(DrawnShape),
    Turned(bool),
    Invisible(bool),
    Start(bool),
    Corner(bool),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum GivenOwner {
    Known(Owner),
    /// A bad value, which has its problem already.
    Refused,
}

/// Reads one attribute, if it means something to a game. A bad value comes with its problem, and
/// has a stand-in where its absence would be a second problem.
pub(super) fn read(
    place: AttributeOf,
    key: &str,
    value: &str,
) -> (Option<Setting>, Option<Problem>) {
    const KEYS: [&str; 18] = [
        "weight",
        "discount",
        "label",
        "player",
        "name",
        "probability",
        "priority",
        "shape",
        "pos",
        "start",
        "corner",
        "action",
        "style",
        "orientation",
        "xlabel",
        "taillabel",
        "headlabel",
        "dir",
    ];
    let key = trimmed(key);
    let Some(key) = KEYS.into_iter().find(|known| key.eq_ignore_ascii_case(known)) else {
        return (None, None);
    };
    let text = Some(value).filter(|value| !value.is_empty());
    let value = Some(trimmed(value)).filter(|value| !value.is_empty());
    let entry = |read: fn(&str) -> (Entry, Option<Problem>), setting: fn(_) -> Setting| {
        let (entry, problem) = value.map(read).unzip();
        (Some(setting(entry)), problem.flatten())
    };
    let misplaced = |mend: &str| {
        (None, value.map(|_| Problem::new(format!("`{key}` has no meaning here."), mend)))
    };
    match (key, place) {
        ("weight", AttributeOf::Vertex | AttributeOf::Edge) => {
            entry(Entry::weight, Setting::Weight)
        }
        ("discount", AttributeOf::Graph | AttributeOf::Edge) => {
            entry(Entry::discount_or_open, Setting::Discount)
        }
        ("player", AttributeOf::Vertex) => {
            or(value.map(owner), Some(GivenOwner::Refused), Setting::Owner)
        }
        ("priority", AttributeOf::Vertex) => or(value.map(priority), Some(0), Setting::Priority),
        ("pos", AttributeOf::Vertex) => {
            or(value.map(position), None, |position| Setting::Position(position.flatten()))
        }
        ("start", AttributeOf::Edge) => {
            or(value.map(flag), None, |on| Setting::Start(on == Some(true)))
        }
        ("corner", AttributeOf::Edge) => {
            or(value.map(flag), None, |on| Setting::Corner(on == Some(true)))
        }
        ("probability", AttributeOf::Edge) => entry(Entry::probability, Setting::Probability),
        ("action", AttributeOf::Edge) => {
            (Some(Setting::Action(text.map(Rc::from))), text.and_then(Draft::action_problem))
        }
        ("weight" | "discount" | "probability", _) => {
            misplaced("Put it on an edge, or in `edge […]`.")
        }
        ("player" | "priority", _) => misplaced("Put it on a vertex, or in `node […]`."),
        _ => (appearance(place, key, text), None),
    }
}

/// Reads an attribute that only says how things look, and so can hold no mistake.
fn appearance(place: AttributeOf, key: &str, value: Option<&str>) -> Option<Setting> {
    let text = value.unwrap_or_default();
    Some(match (key, place) {
        ("label", AttributeOf::Edge) => Setting::EdgeLabel(EdgeLabel::of(text)),
        ("label", AttributeOf::Vertex) => Setting::VertexLabel(value.map(Rc::from)),
        ("xlabel" | "taillabel" | "headlabel", AttributeOf::Vertex | AttributeOf::Edge) => {
            Setting::SideLabel(value.map(Rc::from))
        }
        ("dir", AttributeOf::Edge) => Setting::PointsBack(matches!(text, "both" | "back")),
        ("name", AttributeOf::Vertex | AttributeOf::Edge) => {
            Setting::Words(WordsFrom::Name, value.map(Rc::from))
        }
        ("shape", AttributeOf::Vertex) => Setting::DrawnShape(DrawnShape::of(text)),
        ("orientation", AttributeOf::Vertex) => Setting::Turned(matches!(text, "45" | "45.0")),
        ("style", AttributeOf::Vertex | AttributeOf::Edge) => {
            Setting::Invisible(text.contains("invis"))
        }
        _ => return None,
    })
}

/// The attribute that `key` seems to be a slip for.
pub(super) fn meant_by(key: &str) -> Option<&'static str> {
    const OF_GRAPHVIZ: [&str; 2] = ["height", "layer"];
    let is_near = |known: &&str| {
        // One slip leaves the first letter or the last, which spares most keys the comparison.
        let (key_bytes, known_bytes) = (key.as_bytes(), known.as_bytes());
        known.len().abs_diff(key.len()) <= 1
            && (key_bytes.first() == known_bytes.first() || key_bytes.last() == known_bytes.last())
            && strsim::osa_distance(known, &key.to_ascii_lowercase()) == 1
    };
    let meant =
        ["weight", "discount", "player", "priority", "probability"].into_iter().find(is_near);
    let meant = meant.or(matches!(key, "prob" | "p").then_some("probability"));
    let meant = meant.or(key.eq_ignore_ascii_case("owner").then_some("player"));
    meant.filter(|_| !OF_GRAPHVIZ.contains(&key))
}

/// `str::trim`, with a short cut for the usual text that needs none.
fn trimmed(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~', .., b'!'..=b'~'] => text,
        _ => text.trim(),
    }
}

fn or<T>(
    read: Option<Result<T, Problem>>,
    stand_in: Option<T>,
    setting: fn(Option<T>) -> Setting,
) -> (Option<Setting>, Option<Problem>) {
    match read.transpose() {
        Ok(value) => (Some(setting(value)), None),
        Err(problem) => (Some(setting(stand_in)), Some(problem)),
    }
}

fn owner(text: &str) -> Result<GivenOwner, Problem> {
    match text.parse::<Fraction>() {
        Ok(number) if number == Fraction::ZERO => Ok(GivenOwner::Known(Owner::Max)),
        Ok(number) if number == Fraction::ONE => Ok(GivenOwner::Known(Owner::Min)),
        Ok(number) if number == -Fraction::ONE => Ok(GivenOwner::Known(Owner::Chance)),
        _ => Err(Problem::new(
            format!("{} is no player.", quote(text)),
            "Write 0 for Max or Even, 1 for Min or Odd, and -1 for chance.",
        )),
    }
    .map_err(|problem| problem.of_kind(ProblemKind::NoOwner))
}

fn priority(text: &str) -> Result<u64, Problem> {
    text.parse().map_err(|_| {
        let mend = "Write a whole number from 0 to 2⁶⁴ − 1, with nothing but digits.";
        Problem::new(format!("{} is no priority.", quote(text)), mend)
    })
}

/// Reads a position. One that is too far out gives `None`, since a large layout is no reason to
/// refuse its game.
fn position(text: &str) -> Result<Option<[f64; 2]>, Problem> {
    let mut parts = text.trim_end_matches('!').split(',').map(str::parse::<Fraction>);
    match std::array::from_fn(|_| parts.next()) {
        [Some(Ok(x)), Some(Ok(y)), None | Some(Ok(_)), None] => {
            // Graphviz's y axis points up, and ours down.
            let place = [x.to_f64(), (-y).to_f64()];
            Ok(place.iter().all(|x| x.abs() <= FARTHEST).then_some(place))
        }
        _ => Err(Problem::new(
            format!("{} is no position.", quote(text)),
            "Write two numbers with a comma between them, as in `pos=\"300,12.5\"`.",
        )),
    }
}

fn flag(text: &str) -> Result<bool, Problem> {
    let is_any = |words: [&str; 3]| words.iter().any(|word| text.eq_ignore_ascii_case(word));
    match (is_any(["true", "yes", "1"]), is_any(["false", "no", "0"])) {
        (false, false) => Err(Problem::new(
            format!("{} is neither true nor false.", quote(text)),
            "Write `true` to set the mark, or leave the attribute out.",
        )),
        (on, _) => Ok(on),
    }
}
