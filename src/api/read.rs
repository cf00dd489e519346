//! Games from files.

use crate::format::{GameRules, ReadError, Reading};
use crate::game::{Game, Goal, Problem};
use crate::number::Fraction;
use crate::session::{GameOrLink, OpenError, file_text, open_game, open_game_or_link};

/// A game of any kind that a file can hold.
///
/// ```
/// use sharpedge::{AnyGame, Player, Solver};
///
/// let AnyGame::Parity(game, priorities) = AnyGame::read(b"0 2 1 0,1; 1 1 0 0;")? else { panic!() };
/// let answer = Solver::new().solve_parity(&game, |vertex| priorities[vertex])?;
/// assert_eq!(answer.values(), [Player::Max, Player::Max]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum AnyGame {
    /// A discounted payoff game.
    Discounted(Game),
    /// A game for [`Solver::solve_mean_payoff`](crate::Solver::solve_mean_payoff). Where the file gives
    /// weights to vertices, each edge has that of its source. The discounts mean nothing.
    MeanPayoff(Game),
    /// A game for [`Solver::solve_parity`](crate::Solver::solve_parity), with a priority for each vertex.
    /// The weights and discounts mean nothing. The highest priority that recurs wins, so those of
    /// a file that says `parity min` are turned round.
    Parity(Game, Vec<u64>),
}

impl AnyGame {
    /// Reads the contents of a file in any [`Format`](crate::Format), or of an exported PNG. The
    /// format is told by the contents. They may be in UTF-8, UTF-16 or Windows-1252, and compressed
    /// with gzip or bzip2.
    ///
    /// # Errors
    ///
    /// Lists every problem in the file, each with its line and the way to mend it.
    pub fn read(bytes: &[u8]) -> Result<Self, ReadError> {
        let Reading { draft, original, .. } = reading(&file_text(bytes)?, &GameRules::default())?;
        let whole = "a draft with no problem is a game";
        let Some(original) = original else {
            return Ok(Self::Discounted(draft.into_game().expect(whole)));
        };
        let game =
            |weights| original.discounted(weights, &Fraction::ZERO).into_game().expect(whole);
        let zeros = vec![Fraction::ZERO; draft.vertices.len()];
        Ok(match &original.goal {
            Goal::Parity(priorities) => Self::Parity(game(&zeros), priorities.clone()),
            Goal::MeanPayoff(weights) | Goal::EdgeMeanPayoff(weights) => {
                Self::MeanPayoff(game(weights))
            }
        })
    }
}

impl Game {
    /// Reads the contents of a file that holds a discounted game, as [`AnyGame::read`] does.
    ///
    /// ```
    /// let game = sharpedge::Game::read(b"digraph { a [player=0]  a -> a [weight=1 discount=0.5] }")?;
    /// assert_eq!(sharpedge::solve(&game)?.values(), [2.into()]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Lists every problem in the file, each with its line and the way to mend it. A mean-payoff
    /// or parity game is refused.
    pub fn read(bytes: &[u8]) -> Result<Self, ReadError> {
        reading(&file_text(bytes)?, &GameRules::default())?.into_discounted("")
    }

    /// [`Game::read`] with this shared discount in place of the file's. A table seldom has one.
    ///
    /// ```
    /// use sharpedge::{Fraction, Game};
    ///
    /// let table = b"state,action,next,probability,reward \n up,rest,up,1,1 \n up,work,up,1,3";
    /// let game = Game::read_with_discount(table, &Fraction::new(1, 2))?;
    /// let (solution, up) = (sharpedge::solve(&game)?, game.vertex("up").unwrap());
    /// assert_eq!((solution.value(up), game.action(solution.best_move(up))), (&6.into(), Some("work")));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// The errors of [`Game::read`], and a discount outside [0, 1).
    pub fn read_with_discount(bytes: &[u8], discount: &Fraction) -> Result<Self, ReadError> {
        reading(&file_text(bytes)?, &GameRules::discount(&discount.spelled()))?.into_discounted("")
    }
}

/// The game in a text, or in the link that the text holds.
fn reading(text: &str, rules: &GameRules) -> Result<Reading, ReadError> {
    let refusal = |text: &str, error| match error {
        OpenError::Game(problems)
        | OpenError::ParityGame(problems)
        | OpenError::Lesson(problems) => ReadError::new(text, &problems),
        OpenError::Link(error) => ReadError::new("", &[Problem::new(error.to_string(), "")]),
    };
    match open_game_or_link(text, rules).map_err(|error| refusal(text, error))? {
        GameOrLink::Game(reading) => Ok(*reading),
        GameOrLink::Link(work) => open_game(&work.text, rules).map_err(|e| refusal(&work.text, e)),
    }
}
