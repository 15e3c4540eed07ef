//! A game in which the user is the algorithm, and the search is the adversary.

use std::rc::Rc;

use crate::formats::Link;
use crate::game::{Game, Move};
use crate::model::{Error, Instance, Limits, quoted};
use crate::ui::picture::Scene;
use crate::ui::run::ActionError;
use crate::worker::Failure;

/// The games that Play offers, all of which the adversary wins. Each has a number of bins, a capacity, and the
/// target: the load that the adversary tries to force.
pub const LEVELS: [(usize, u32, u32); 6] =
    [(3, 3, 4), (3, 14, 19), (4, 14, 19), (5, 14, 19), (3, 33, 45), (6, 11, 15)];

/// A game and the moves that have been played in it.
#[derive(Clone, Debug, PartialEq)]
pub struct PlayedGame {
    pub game: Game,
    /// Each item that was sent, and the bin that the user gave it.
    pub moves: Vec<Move>,
}

/// Whose move it is, or how the game has ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Turn {
    /// The adversary is thinking, and has seen this many positions.
    Searching(u64),
    Stopped,
    /// The game is too large for the search.
    TooLarge,
    /// The worker that searches has failed.
    NoSearch(Failure),
    /// This item waits for the user.
    Item(u32),
    /// This bin has reached the target, with this load.
    AdversaryWon(usize, u64),
    /// From here no adversary can force the target.
    AdversaryLost,
}

impl PlayedGame {
    pub fn new(game: Game) -> Self {
        Self { game, moves: Vec::new() }
    }

    /// The start of one of the [`LEVELS`].
    pub fn of_level((bins, capacity, target): (usize, u32, u32)) -> Self {
        Self::new(Game::new(bins, capacity, target).expect("every level is a game"))
    }

    /// The position of this game among the [`LEVELS`]. The first level counts on any number of bins from 2 up.
    pub fn level(&self) -> Option<usize> {
        let bins = self.game.bins();
        let capacity = self.game.capacity();
        let target = self.game.target();
        let is_first = bins > 1 && (capacity, target) == (LEVELS[0].1, LEVELS[0].2);
        is_first.then_some(0).or(LEVELS.iter().position(|&level| level == (bins, capacity, target)))
    }

    /// Reads a game from the three numbers that a user has typed.
    pub fn read_game(bins: &str, capacity: &str, target: &str) -> Result<Game, Error> {
        Limits::PAGE.read_bins(bins)?;
        Game::read(bins, capacity, target)
    }

    /// The items that have been placed.
    pub fn instance(&self) -> Instance {
        let sizes = self.moves.iter().map(|&(size, _)| i64::from(size).into());
        Instance::new(self.game.bins(), i64::from(self.game.capacity()).into(), sizes)
            .expect("the moves have been checked against the game")
    }

    /// The user's own bins in a game. Their rim is the target.
    pub fn scene(&self) -> Rc<Scene> {
        let placements: Vec<usize> = self.moves.iter().map(|&(_, bin)| bin).collect();
        let target = i64::from(self.game.target()).into();
        Scene::of_placements(&Rc::new(self.instance()), &placements, target)
    }

    /// The bin that has reached the target, and its load. The user has lost if there is such a bin.
    pub fn lost_bin(&self) -> Option<(usize, u64)> {
        let mut loads = vec![0; self.game.bins()];
        for &(size, bin) in &self.moves {
            loads[bin] += u64::from(size);
        }
        loads.into_iter().enumerate().find(|&(_, load)| load >= self.game.target().into())
    }

    /// The link keys, as in `game=3,14,19&moves=5:1,2:3`. Links count bins from 1, as the page does.
    pub fn keys(&self) -> Vec<(&'static str, String)> {
        let game = format!("{},{},{}", self.game.bins(), self.game.capacity(), self.game.target());
        let moves: Vec<String> = self.moves.iter().map(|(size, bin)| format!("{size}:{}", bin + 1)).collect();
        let mut keys = vec![("game", game), ("moves", moves.join(","))];
        keys.retain(|(_, value)| !value.is_empty());
        keys
    }

    /// Reads the keys `game` and `moves`, if the link has a game.
    pub fn read(link: &Link) -> Result<Option<Self>, ActionError> {
        let Some(text) = link.get("game") else { return Ok(None) };
        let mut parts = text.splitn(3, ',');
        let mut part = || parts.next().unwrap_or("");
        let game = Self::read_game(part(), part(), part())?;
        let mut moves = Vec::new();
        for text in link.get("moves").unwrap_or("").split(',').filter(|text| !text.is_empty()) {
            let refusal = || format!("A move is a size and a bin, as in 5:2, not {}.", quoted(text));
            moves.push(read_move(text).ok_or_else(|| ActionError::BadKey(refusal()))?);
        }
        Limits::PAGE.check_items(moves.len())?;
        game.check(&moves)?;
        Ok(Some(Self { game, moves }))
    }
}

/// Reads a move such as `5:2`, which puts an item of size 5 into the second bin.
fn read_move(text: &str) -> Option<Move> {
    let (size, bin) = text.split_once(':')?;
    Some((size.parse().ok()?, bin.parse::<usize>().ok()?.checked_sub(1)?))
}
