//! The two questions that can be asked about a game: who wins it, and what the adversary should send next.
//!
//! Each is answered by a theorem if one applies, and by the search otherwise.

use std::num::NonZeroUsize;
use std::time::Duration;

use super::memo::{NO_HORIZON, SearchResult, Win};
use super::position::GamePosition;
use super::rules::{Game, Move, Winner};
use super::search::Search;
use super::theorems::{adversary_cannot_win, four_thirds_item, known_winner};
use crate::model::Effort;

/// The bytes that a search may use in the library and in the page.
pub const DEFAULT_MEMORY: usize = 192 << 20;

/// The work that may be spent on making one win shorter. It takes some tenths of a second.
const SHORTENING_QUOTA: u64 = 1 << 25;

/// Finds who wins `game`, within 256 MB of memory.
///
/// `None` means that the time ran out, or that the game is too large to search.
///
/// ```
/// use binstretch::{Game, Winner, solve_game};
///
/// let winner = solve_game(Game::new(3, 14, 19)?, std::time::Duration::from_secs(60));
/// assert_eq!(winner, Some(Winner::Adversary));
/// # Ok::<(), binstretch::Error>(())
/// ```
pub fn solve_game(game: Game, time_limit: Duration) -> Option<Winner> {
    solve_within(game, &mut Effort::of_time(time_limit))
}

/// Like [`solve_game`], but gives up when `effort` runs out.
pub fn solve_within(game: Game, effort: &mut Effort) -> Option<Winner> {
    Adversary::new(game).winner(NonZeroUsize::MIN, effort)
}

/// The adversary's answer to the moves so far.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Reply {
    /// An item of this size keeps the guarantee, and leads to a win wherever the algorithm puts it.
    Send(u32),
    /// No item forces a win.
    CannotWin,
    /// The effort ran out, or the game is too large to search.
    Unknown,
}

/// The adversary of one game. It keeps what it has proved from one question to the next.
pub struct Adversary {
    game: Game,
    /// The bytes that the search may use.
    memory: usize,
    /// The search's tables are large, so they are built only when a question needs them.
    search: Option<Search>,
}

impl Adversary {
    pub fn new(game: Game) -> Self {
        Self::with_memory(game, DEFAULT_MEMORY)
    }

    /// An adversary whose search may use `memory` bytes.
    pub fn with_memory(game: Game, memory: usize) -> Self {
        Self { game, memory, search: None }
    }

    /// Finds who wins from the start, on this many threads. Returns `None` if the effort runs out, or the game
    /// is too large to search.
    pub fn winner(&mut self, threads: NonZeroUsize, effort: &mut Effort) -> Option<Winner> {
        if let Some(winner) = known_winner(self.game) {
            return Some(winner);
        }
        let start = GamePosition::start(self.game);
        self.search(effort)?.winner(&start, threads, effort)
    }

    /// Finds what to send after `moves`.
    ///
    /// A win that comes from the search is the shortest there is, unless finding that takes more than some
    /// tenths of a second.
    ///
    /// The reply is `CannotWin` also after moves that are out of range, break the guarantee or have already
    /// reached the target, because there is nothing to send then.
    pub fn reply(&mut self, moves: &[Move], effort: &mut Effort) -> Reply {
        let Some(position) = GamePosition::after_moves(self.game, moves) else { return Reply::CannotWin };
        if adversary_cannot_win(self.game, &position) {
            return Reply::CannotWin;
        }
        if let Some(item) = four_thirds_item(self.game, &position) {
            return Reply::Send(item);
        }

        let Some(search) = self.search(effort) else { return Reply::Unknown };
        match search.solve(&position, NO_HORIZON, effort) {
            Some(SearchResult::Win(win)) => Reply::Send(shorten(win, &position, search, effort).item.into()),
            Some(SearchResult::Defence(_)) => Reply::CannotWin,
            None => Reply::Unknown,
        }
    }

    /// The search, which is built on first use. Returns `None` if the game is too large, or the effort runs
    /// out.
    fn search(&mut self, effort: &mut Effort) -> Option<&mut Search> {
        if self.search.is_none() {
            self.search = Search::new(self.game, self.memory, effort);
        }
        self.search.as_mut()
    }
}

/// Asks again and again for a win with one item less, until there is none or the quota for this is used up.
fn shorten(mut win: Win, position: &GamePosition, search: &mut Search, effort: &mut Effort) -> Win {
    effort.with_quota(SHORTENING_QUOTA, |effort| {
        while win.length > 1
            && let Some(SearchResult::Win(shorter)) = search.solve(position, win.length - 1, effort)
        {
            win = shorter;
        }
        win
    })
}

/// These methods serve only for writing a whole strategy down.
#[cfg(any(feature = "cli", test))]
impl Adversary {
    /// Shortening a win of up to this many items costs more time than writing the lines that it would save.
    const SHORT_ENOUGH: u16 = 6;

    pub fn game(&self) -> Game {
        self.game
    }

    /// An item that wins from `position`. Returns `None` if there is none, or the effort runs out.
    ///
    /// This is quicker than [`Adversary::reply`], because it accepts any short win that is already known.
    pub fn winning_item(&mut self, position: &GamePosition, effort: &mut Effort) -> Option<u32> {
        if let Some(item) = four_thirds_item(self.game, position) {
            return Some(item);
        }
        let search = self.search(effort)?;
        let mut win = match search.known_win(position, effort) {
            Some(win) => win,
            None => match search.solve(position, NO_HORIZON, effort)? {
                SearchResult::Win(win) => win,
                SearchResult::Defence(_) => return None,
            },
        };
        if win.length > Self::SHORT_ENOUGH {
            win = shorten(win, position, search, effort);
        }
        Some(win.item.into())
    }
}
