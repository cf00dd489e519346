//! One step as a picture for print, and a whole run as slides.

use super::picture::{Annotations, Picture};
use super::run::ShownStep;
use super::shared::Shared;
use super::state::Session;
use crate::explain::symbolic::open_measure;
use crate::explain::working::working;
use crate::explain::{self, CERTIFIED, say};
use crate::format::link::{self, LinkError};
use crate::format::work::{LessonPage, SavedWork};
use crate::render::output::{CHANCE_KEY, Ending, Illustration, Slide, Slideshow};
use crate::render::{Medium, MethodLook, Print};
use crate::solve::Trace;

/// A worked solution has the working of each step, on no more vertices than this.
const WORKED_VERTICES: usize = 12;

/// The picture of the step in view, with a link to it on the page at this address.
pub(super) fn illustration(
    session: &Session,
    page: &str,
    annotations: Annotations,
    medium: Medium,
) -> Result<Illustration, String> {
    let picture = Picture::new(session, session.run(), annotations);
    let said = session.shown().map(|shown| {
        shown.printer(session.notation()).typeset(&explain::sentence(&shown.trace, &shown.step))
    });
    Ok(Illustration {
        description: said.unwrap_or("A discounted payoff game.".into()),
        link: link_to(session, page, None).ok(),
        ..printed(session, &picture, medium)?
    })
}

/// One board for a file, with no description and no link yet.
pub(super) fn printed(
    session: &Session,
    picture: &Picture,
    medium: Medium,
) -> Result<Illustration, String> {
    if picture.document.positions.as_ref().is_none_or(Vec::is_empty) {
        return Err(format!(
            "There is no picture to export. {}",
            session.run().status.why_no_steps()
        ));
    }
    let Print { figure, diagram, frame, zoom } =
        Print::new(&picture.geometry(), &picture.content(), medium, 1);
    Ok(Illustration {
        figure,
        diagrams: vec![diagram],
        frame,
        zoom,
        description: String::new(),
        link: None,
    })
}

/// The link to the step in view, on the page at this address.
pub(crate) fn link_to(
    session: &Session,
    page: &str,
    lesson: Option<LessonPage>,
) -> Result<String, LinkError> {
    link::encode(page, &SavedWork { text: session.document().pinned(), lesson, ..session.work() })
}

pub(super) fn step_to_export(session: &Session) -> Result<&Shared<ShownStep>, String> {
    let why_not =
        || format!("There are no steps to export. {}", session.run().status.why_no_steps());
    session.shown().ok_or_else(why_not)
}

/// The word for the game that is stepped, if that is not the user's own.
pub(super) fn stand_in(session: &Session) -> Option<&'static str> {
    session.sharpened().map(|_| "sharpened").or(session.findings().reduced().map(|_| "reduced"))
}

pub(super) fn all_steps(
    session: &Session,
    page: &str,
    medium: Medium,
) -> Result<Slideshow, String> {
    let trace = &step_to_export(session)?.trace;
    let slides = (0..=trace.last()).map(|number| slide(session.clone(), number, page, medium));
    let mut slides = slides.collect::<Result<Vec<_>, _>>()?;
    // With one frame for all, the game stands still from slide to slide.
    let frame =
        slides.iter().map(|slide| slide.illustration.frame).reduce(|all, one| all.union(one));
    for slide in &mut slides {
        slide.illustration.frame = frame.unwrap_or_default();
    }
    let mut endings = Vec::from_iter(trace.solution.as_ref().map(|found| Ending {
        title: match stand_in(session) {
            Some(which) => format!("Solution of the {which} game"),
            None => "Solution".into(),
        },
        table: explain::solution_table(&trace.game, found),
        account: CERTIFIED.into(),
    }));
    let mut preface = Vec::new();
    let solved = session.findings().solved().ready();
    if let Some((solved, original)) = solved.zip(session.document().original.as_ref()) {
        let kind = original.goal.name();
        preface.push(solved.account.clone());
        endings.push(Ending {
            title: format!("Solution of the {kind} game"),
            table: solved.table(session.notation()),
            account: match original.has_chance() {
                true => "The moves are certified for every λ near enough to 1.".into(),
                false => format!("The strategies are verified on the {kind} game itself."),
            },
        });
    }
    let noise = "The game is sharpened: its weights have a little noise on them.";
    preface.extend(session.sharpened().map(|_| noise.into()));
    if matches!(medium, Medium::Worksheet) && !is_worked(trace, medium) {
        preface.push(format!(
            "The working is printed for games of up to {WORKED_VERTICES} vertices. For this one, \
             open a step on the page."
        ));
    }
    preface.push(Slideshow::key(MethodLook::of(trace, &trace.step(0))).into());
    preface.extend(trace.game.has_chance().then(|| CHANCE_KEY.into()));
    let title = format!("{}, step by step", trace.options.method.name_in(&trace.game));
    Ok(Slideshow { title, preface, slides, endings })
}

fn is_worked(trace: &Trace, medium: Medium) -> bool {
    matches!(medium, Medium::Worksheet) && trace.game.vertices().len() <= WORKED_VERTICES
}

fn slide(mut session: Session, number: usize, page: &str, medium: Medium) -> Result<Slide, String> {
    session.close_sweep();
    session.show_step(number);
    let ShownStep { trace, step, headline, .. } = &**step_to_export(&session)?;
    let at = &step.after;
    let formula = match session.step_formulas() {
        Some(formulas) => {
            let (sum, total) = open_measure(trace, at, &formulas.step);
            say!("{} = {}", sum, &total)
        }
        None => say!("{} = {}", explain::measure(trace, at), &trace.measure(at)),
    };
    Ok(Slide {
        title: format!("Step {number} of {}: {}", trace.last(), step.kind().name()),
        illustration: illustration(&session, page, Annotations::default(), medium)?,
        headline: headline.clone(),
        sentence: explain::sentence(trace, step),
        working: if is_worked(trace, medium) { working(trace, step) } else { Vec::new() },
        formula,
        inequations: explain::inequation_table(&trace.game, at),
    })
}
