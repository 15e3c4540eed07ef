//! The article's opening game, which the Markdown calls "regret". The reader places three items of 4 into three
//! bins, and the items that follow punish either choice.

use std::rc::Rc;

use crate::model::Instance;
use crate::ui::learn::figures::runs::instance;

pub const BINS: usize = 3;

/// No bin may hold more than this.
const LIMIT: i32 = 18;

/// What the reader did with the first three items.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FirstMoves {
    /// Each item has a bin of its own.
    Spread,
    /// At least two items share a bin.
    Stacked,
}

/// The state of the game.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct OpeningGame {
    /// The bin of each item so far.
    pub placements: Vec<usize>,
    /// The bin that was picked last, if the item would have taken it past 18.
    pub refused: Option<usize>,
    /// How the last game that was played to its end began.
    earlier: Option<FirstMoves>,
}

impl OpeningGame {
    /// How this game began, once three items are placed.
    pub fn first_moves(&self) -> Option<FirstMoves> {
        let &[a, b, c, ..] = &self.placements[..] else { return None };
        Some(if a != b && b != c && a != c { FirstMoves::Spread } else { FirstMoves::Stacked })
    }

    /// The items as far as they are decided, each with its bin in an offline packing.
    fn items(&self) -> &'static [(i32, usize)] {
        match self.first_moves() {
            None => &[(4, 0), (4, 0), (4, 0)],
            Some(FirstMoves::Spread) => &[(4, 0), (4, 0), (4, 0), (12, 1)],
            Some(FirstMoves::Stacked) => &[(4, 0), (4, 1), (4, 2), (8, 0), (8, 1), (8, 2)],
        }
    }

    /// The size of the item that waits, or `None` once the game is over.
    pub fn next_size(&self) -> Option<i32> {
        self.items().get(self.placements.len()).map(|&(size, _)| size)
    }

    pub fn load(&self, bin: usize) -> i32 {
        let placed = self.items().iter().zip(&self.placements);
        placed.filter(|&(_, &at)| at == bin).map(|((size, _), _)| size).sum()
    }

    /// The load of the fullest bin.
    pub fn fullest(&self) -> i32 {
        (0..BINS).map(|bin| self.load(bin)).fold(0, i32::max)
    }

    /// The game after the reader has picked a bin for the next item.
    pub fn pick(&self, bin: usize) -> Self {
        match self.next_size() {
            None => self.clone(),
            Some(size) if self.load(bin) + size > LIMIT => Self { refused: Some(bin), ..self.clone() },
            Some(_) => Self { placements: [&self.placements[..], &[bin]].concat(), refused: None, ..*self },
        }
    }

    /// A new game, which remembers how the last finished game began.
    pub fn restarted(&self) -> Self {
        Self { earlier: self.first_moves_if_ended().or(self.earlier), ..Self::default() }
    }

    fn first_moves_if_ended(&self) -> Option<FirstMoves> {
        self.first_moves().filter(|_| self.next_size().is_none())
    }

    /// Whether the reader has now finished one game with each of the two beginnings.
    pub fn has_tried_both(&self) -> bool {
        self.first_moves_if_ended().zip(self.earlier).is_some_and(|(now, earlier)| now != earlier)
    }

    /// The items that are decided so far, as an instance.
    pub fn instance(&self) -> Rc<Instance> {
        let sizes: Vec<String> = self.items().iter().map(|(size, _)| size.to_string()).collect();
        instance(BINS, &sizes.join(","))
    }

    /// An offline packing of the items that have been placed.
    pub fn offline(&self) -> Vec<usize> {
        self.items().iter().take(self.placements.len()).map(|&(_, bin)| bin).collect()
    }
}
