//! Games as files.

use self::WriteErrorKind::{BadGame, TooLarge, WrongFormat};
use super::read::AnyGame;
use crate::format::work::SavedWork;
use crate::format::{GameRules, Payoff, dot, dpg, link, pgsolver, restated, table};
use crate::game::{Draft, Game, Goal};
use crate::session::{Annotations, ExportFormat, ExportRequest, Session, export};

/// The page that links open, unless the caller puts another address before the `#`.
const PAGE: &str = "sharpedge.html";

/// A way to write a game. [`AnyGame::read`] reads all of them.
///
/// ```
/// use sharpedge::{Format, Game};
/// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
///
/// for format in [Format::Dpg, Format::Dot, Format::Link, Format::Svg, Format::Tikz] {
///     assert_eq!(Game::read(game.write(format)?.as_bytes())?, game);
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// Our own text, for games with their weights on the edges.
    Dpg,
    /// Graphviz's DOT, with the attributes of Game Graph Gym.
    Dot,
    /// PGSolver's text, for parity games.
    PgSolver,
    /// `sharpedge.html#…`, which opens the game on the page. Any address of the page may stand
    /// before the `#`.
    Link,
    /// A picture of the first step, which carries the link.
    Svg,
    /// A picture of the first step for LaTeX.
    Tikz,
    /// A table for a spreadsheet: a decision process if the game has [actions](Game::action), and
    /// else an edge list. It keeps no positions or marks, and lists the edges by their source.
    Csv,
}

/// Why a game was not written: the format cannot hold it. It prints as a sentence.
///
/// ```
/// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
/// let error = game.write(sharpedge::Format::PgSolver).unwrap_err();
/// assert_eq!(error.to_string(), "PGSolver's format holds only parity games. Use DOT.");
/// assert_eq!(error.kind(), sharpedge::WriteErrorKind::WrongFormat);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct WriteError {
    kind: WriteErrorKind,
    message: String,
}

/// The sort of a [`WriteError`], which has an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WriteErrorKind {
    /// The format does not hold this kind of game, and another one does.
    WrongFormat,
    /// The game is past a limit of a link or a picture.
    TooLarge,
    /// The parts of an [`AnyGame`] do not fit each other, so no format holds it.
    BadGame,
}

impl WriteError {
    /// What sort of error this is.
    pub fn kind(&self) -> WriteErrorKind {
        self.kind
    }
}

impl WriteErrorKind {
    fn because(self, reason: impl ToString) -> WriteError {
        WriteError { kind: self, message: reason.to_string() }
    }
}

impl Game {
    /// The game as the text of a file.
    ///
    /// ```
    /// let game: sharpedge::Game = "discount 0.5 \n a -> a 2/3 \n max a".parse()?;
    /// assert_eq!(game.write(sharpedge::Format::Dpg)?, "dpg 1\ndiscount 0.5\nmax a\na -> a 2/3\n");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the format is PGSolver's, or if the game is too large for a link or a picture.
    pub fn write(&self, format: Format) -> Result<String, WriteError> {
        let draft = Draft::of(self);
        match format {
            Format::Dot => Ok(dot::write(&draft)),
            Format::Dpg => Ok(dpg::write(&draft)),
            Format::Csv => table::write(self, false).map_err(|why| WrongFormat.because(why)),
            _ => shown(dpg::write(&draft), format),
        }
    }
}

impl AnyGame {
    /// The game as the text of a file.
    ///
    /// ```
    /// use sharpedge::{AnyGame, Format};
    ///
    /// let game = AnyGame::read(b"digraph { a [player=1 priority=3]  a -> a }")?;
    /// assert_eq!(game.write(Format::PgSolver)?, "parity 0;\n0 3 1 0 \"a\";\n");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the format does not hold this kind of game, or the game is too large for it.
    pub fn write(&self, format: Format) -> Result<String, WriteError> {
        let (game, goal) = match self {
            Self::Discounted(game) => return game.write(format),
            Self::Parity(game, _) if game.has_chance() => {
                return Err(BadGame.because("A parity game cannot have chance vertices."));
            }
            Self::MeanPayoff(game) if format == Format::Csv => {
                return table::write(game, true).map_err(|why| WrongFormat.because(why));
            }
            Self::MeanPayoff(game) if format == Format::Dpg => {
                return Ok(dpg::write_mean_payoff(&Draft::of(game)));
            }
            Self::MeanPayoff(game) if game.has_chance() => {
                let draft = Draft::of(game);
                return match format {
                    Format::Dot => {
                        Ok(restated(&dot::write(&draft), &GameRules::payoff(Payoff::Mean)))
                    }
                    _ => shown(dpg::write_mean_payoff(&draft), format),
                };
            }
            Self::Parity(game, priorities) if priorities.len() != game.vertices().len() => {
                return Err(BadGame.because("A parity game needs one priority for each vertex."));
            }
            Self::Parity(game, priorities) if format == Format::PgSolver => {
                return Ok(pgsolver::write(game, priorities));
            }
            Self::Parity(game, priorities) => (game, Goal::Parity(priorities.clone())),
            Self::MeanPayoff(game) => {
                let weights: Vec<_> =
                    game.moves().iter().map(|m| game.weight(m[0]).clone()).collect();
                let is_by_vertex = |edge| *game.weight(edge) == weights[game.source(edge)];
                if game.edges().all(is_by_vertex) {
                    (game, Goal::MeanPayoff(weights))
                } else {
                    let weights = game.edges().map(|edge| game.weight(edge).clone());
                    (game, Goal::EdgeMeanPayoff(weights.collect()))
                }
            }
        };
        match (format, dot::write_original(&Draft::of(game), &goal, None)) {
            (Format::Dot, text) => Ok(text),
            (_, text) => shown(text, format),
        }
    }
}

/// The game with this text, in a format that the page shows.
fn shown(text: String, format: Format) -> Result<String, WriteError> {
    let format = match format {
        Format::Link => {
            return link::encode(PAGE, &SavedWork::of(text)).map_err(|why| TooLarge.because(why));
        }
        Format::Svg => ExportFormat::Svg,
        Format::Tikz => ExportFormat::Tikz,
        Format::PgSolver => return refuse("PGSolver's format holds only parity games. Use DOT."),
        Format::Dpg | Format::Dot | Format::Csv => {
            return refuse("This format holds no priorities. Use DOT.");
        }
    };
    let request =
        ExportRequest { format, page: PAGE, lesson: None, annotations: Annotations::default() };
    export(&Session::finished(SavedWork::of(text)), request)
        .map(|file| file.text)
        .map_err(|why| TooLarge.because(why))
}

fn refuse(reason: &str) -> Result<String, WriteError> {
    Err(WrongFormat.because(reason))
}
