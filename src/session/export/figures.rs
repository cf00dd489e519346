//! Each picture of a session, drawn for a file.

use kurbo::{Size, Vec2};

use crate::explain::sweep::sweep_summary;
use crate::explain::{self, ProsePrinter};
use crate::render::distances::Distances;
use crate::render::output::Illustration;
use crate::render::polytope::{Form, Polytope, Viewpoint};
use crate::render::{Medium, PictureSize, Print, WhichPicture, timeline};
use crate::session::findings::Awaited;
use crate::session::picture::{Annotations, Picture};
use crate::session::slides::{illustration, link_to, printed, step_to_export};
use crate::session::state::Session;

/// The width of a chart in pixels, which a paper's column can hold at a size that can be read.
const WIDTH: f64 = 560.0;

/// A picture with its link, and the stem of its file's name. The error says why there is none.
pub(super) fn draw(
    session: &Session,
    which: WhichPicture,
    page: &str,
    annotations: Annotations,
    medium: Medium,
) -> Result<(Illustration, String), String> {
    let step = session.step();
    let (picture, stem) = match which {
        WhichPicture::Board if session.runs().count() > 1 => {
            (compared(session, &annotations, medium)?, format!("step-{step}"))
        }
        WhichPicture::Board if session.shows_game_as_given() => (
            game(session, Picture::new(session, session.run(), annotations), medium)?,
            "regions".into(),
        ),
        WhichPicture::Board => {
            (illustration(session, page, annotations, medium)?, format!("step-{step}"))
        }
        WhichPicture::Game => (
            game(session, Picture::of_game(session, Annotations::default()), medium)?,
            "game".into(),
        ),
        WhichPicture::Polytope(view) => (polytope(session, view)?, format!("polytope-{step}")),
        WhichPicture::Timeline => (progress(session)?, format!("timeline-{step}")),
        WhichPicture::Sweep => (sweep(session)?, "sweep".into()),
    };
    Ok((Illustration { link: link_to(session, page, None).ok(), ..picture }, stem))
}

fn game(session: &Session, picture: Picture, medium: Medium) -> Result<Illustration, String> {
    let kind =
        picture.document.original.as_ref().map_or("discounted payoff", |game| game.goal.name());
    let answer = if picture.regions.is_some() { ", with its answer at each vertex" } else { "" };
    Ok(Illustration {
        description: format!("A {kind} game{answer}."),
        ..printed(session, &picture, medium)?
    })
}

/// The boards of Compare, each with its run's name, in a row or in a column.
fn compared(
    session: &Session,
    annotations: &Annotations,
    medium: Medium,
) -> Result<Illustration, String> {
    step_to_export(session)?;
    let boards = |pitch: Vec2| -> Vec<Print> {
        let board = |(run, number)| {
            let mut picture = Picture::new(session, run, annotations.clone());
            let places = picture
                .document
                .draft
                .vertex_ids()
                .zip(picture.document.positions.iter().flatten());
            picture.annotations.dragged =
                places.map(|(vertex, at)| (vertex, *at + pitch * f64::from(number))).collect();
            let mut content = picture.content();
            content.name(run.title);
            Print::new(&picture.geometry(), &content, medium, session.runs().count())
        };
        session.runs().zip(0u8..).map(board).collect()
    };
    let frame = |boards: &[Print]| {
        boards.iter().map(|board| board.frame).reduce(|all, one| all.union(one)).unwrap_or_default()
    };
    let Size { width, height } = frame(&boards(Vec2::ZERO)).size();
    let boards = boards(if medium.stacks_boards() {
        Vec2::new(0.0, height)
    } else {
        Vec2::new(1.05 * width, 0.0)
    });
    let told = session.runs().filter_map(|run| {
        let shown = run.shown.as_ref()?;
        let sentence = explain::sentence(&shown.trace, &shown.step);
        Some(format!("{}: {}", run.title, shown.printer(session.notation()).typeset(&sentence)))
    });
    let (frame, zoom) = (frame(&boards), boards[0].zoom);
    let (figures, diagrams): (Vec<_>, _) =
        boards.into_iter().map(|board| (board.figure, board.diagram)).unzip();
    let description = told.collect::<Vec<_>>().join(" ");
    Ok(Illustration { figure: figures.concat(), diagrams, frame, zoom, description, link: None })
}

fn polytope(session: &Session, view: Viewpoint) -> Result<Illustration, String> {
    let shown = step_to_export(session)?;
    let (polytope, picture) = (Polytope::new(&shown.trace, None), chart_size(420.0));
    if polytope.form() == Form::Point {
        return Err("The polytope needs two vertices of players, to have two dimensions.".into());
    }
    let figure = polytope.figure(&shown.trace, &shown.step, view, picture, session.notation());
    Ok(Illustration::of_chart(figure, picture.size, polytope.caption().to_string()))
}

fn progress(session: &Session) -> Result<Illustration, String> {
    let (shown, notation) = (step_to_export(session)?, session.notation());
    let runs: Vec<_> =
        session.runs().filter_map(|run| Some((run.title, &*run.shown.as_ref()?.trace))).collect();
    let picture = chart_size(if runs.len() > 1 { 240.0 } else { 180.0 });
    let (figure, description) = match runs.len() {
        1 => (
            timeline::figure(&shown.trace, shown.step.number, picture, notation),
            "The run's progress at each step.",
        ),
        _ => (
            Distances::new(&runs).figure(session.step(), picture, notation),
            "The largest error in a value, for each run at each step.",
        ),
    };
    Ok(Illustration::of_chart(figure, picture.size, description.into()))
}

fn sweep(session: &Session) -> Result<Illustration, String> {
    if let Awaited::Failed(reason) = session.findings().swept() {
        return Err(reason);
    }
    let found = session.findings().game().zip(session.findings().swept().ready());
    let ((game, swept), choice) = found
        .zip(session.sweep_in_view())
        .ok_or("The game has not been solved for every λ, so there is no chart of that.")?;
    let chart = swept.chart(game, choice.scaled, choice.piece.map(|_| swept.piece(game, choice)));
    let summary = ProsePrinter::exact(game).typeset(&sweep_summary(game, &swept.sweep));
    let description = format!("Each vertex's value against the discount λ. {summary}");
    Ok(Illustration::of_chart(chart.figure(WIDTH), chart.size(WIDTH), description))
}

fn chart_size(height: f64) -> PictureSize {
    PictureSize { size: Size::new(WIDTH, height), smallest_text: 12.5 }
}
