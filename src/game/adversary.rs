//! Who wins a game, and what the adversary sends next.

use std::time::Duration;

use super::bounds::{classic_item, is_out_of_reach, known_winner};
use super::memo::{Finding, Win};
use super::meter::Meter;
use super::position::Position;
use super::rules::{Game, Move, Winner};
use super::search::{Search, UNLIMITED};
use crate::model::Effort;

/// The bytes for a search in the library and the page.
pub const MEMORY: usize = 192 << 20;

/// The work that may be spent on making one win shorter: some tenths of a second.
const SHORTENING: u64 = 1 << 25;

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

pub fn solve_within(game: Game, effort: &mut Effort) -> Option<Winner> {
    Adversary::new(game).winner(&mut Meter::new(effort, &mut |_| ()))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Reply {
    /// An item that keeps the guarantee, and wins wherever it is put.
    Send(u32),
    CannotWin,
    /// The allowance ended, or the game is too large to search.
    Unknown,
}

/// Plays one game, and keeps what it has proved from one question to the next.
pub struct Adversary {
    game: Game,
    memory: usize,
    search: Option<Search>,
}

impl Adversary {
    pub fn new(game: Game) -> Self {
        Self::with_memory(game, MEMORY)
    }

    pub fn with_memory(game: Game, memory: usize) -> Self {
        Self { game, memory, search: None }
    }

    /// `None` if the allowance ends, or the game is too large to search.
    pub fn winner(&mut self, meter: &mut Meter) -> Option<Winner> {
        known_winner(self.game).or_else(|| {
            let start = Position::start(self.game);
            Some(match self.search(meter)?.solve(&start, UNLIMITED, meter)? {
                Finding::Win(_) => Winner::Adversary,
                Finding::Defence(_) => Winner::Algorithm,
            })
        })
    }

    /// What to send after `moves`. `progress` is told a few times a second how many positions this question
    /// has taken.
    ///
    /// A win by search is the shortest there is, unless finding that takes more than some tenths of a second.
    ///
    /// There is nothing to send, hence `CannotWin`, after moves that are out of range, break the guarantee
    /// or have reached the target.
    pub fn reply(&mut self, moves: &[Move], effort: &mut Effort, progress: &mut dyn FnMut(u64)) -> Reply {
        let position = Position::after_moves(self.game, moves);
        let Some(position) = position.filter(|position| !is_out_of_reach(self.game, position)) else {
            return Reply::CannotWin;
        };
        if let Some(item) = classic_item(self.game, &position) {
            return Reply::Send(item);
        }
        let meter = &mut Meter::new(effort, progress);
        let Some(search) = self.search(meter) else { return Reply::Unknown };
        match search.solve(&position, UNLIMITED, meter) {
            Some(Finding::Win(win)) => Reply::Send(shortened(win, &position, search, meter).item.into()),
            Some(Finding::Defence(_)) => Reply::CannotWin,
            None => Reply::Unknown,
        }
    }

    fn search(&mut self, meter: &mut Meter) -> Option<&mut Search> {
        if self.search.is_none() {
            self.search = Search::new(self.game, self.memory, meter);
        }
        self.search.as_mut()
    }
}

/// Asks for a win with one item less, until there is none or the work for that is spent.
fn shortened(mut win: Win, position: &Position, search: &mut Search, meter: &mut Meter) -> Win {
    meter.within(SHORTENING, |meter| {
        while win.length > 1
            && let Some(Finding::Win(shorter)) = search.solve(position, win.length - 1, meter)
        {
            win = shorter;
        }
        win
    })
}

/// What a written strategy needs.
#[cfg(any(feature = "cli", test))]
impl Adversary {
    /// Shortening a win of up to this many items costs more than the lines that it saves.
    const SHORT_ENOUGH: u16 = 6;

    pub fn game(&self) -> Game {
        self.game
    }

    /// An item that wins. `None` if there is none, or the allowance ends.
    pub fn winning_item(&mut self, position: &Position, meter: &mut Meter) -> Option<u32> {
        if let Some(item) = classic_item(self.game, position) {
            return Some(item);
        }
        let search = self.search(meter)?;
        let known = search.recall(position).map(Finding::Win);
        let Finding::Win(mut win) = known.or_else(|| search.solve(position, UNLIMITED, meter))? else {
            return None;
        };
        if win.length > Self::SHORT_ENOUGH {
            win = shortened(win, position, search, meter);
        }
        Some(win.item.into())
    }
}
