//! The adversary's whole strategy, as text that can be checked without the search.

use std::collections::BTreeSet;
use std::fmt;

use super::adversary::Adversary;
use super::meter::Meter;
use super::position::Position;
use super::rules::Game;

/// A position, and what the adversary sends there. Displays as `sorted loads|sorted items|next item`.
pub struct Instruction {
    position: Position,
    item: u32,
}

impl fmt::Display for Instruction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for list in [&self.position.loads, &self.position.items] {
            for (index, number) in list.iter().enumerate() {
                write!(f, "{}{number}", if index > 0 { " " } else { "" })?;
            }
            f.write_str("|")?;
        }
        write!(f, "{}", self.item)
    }
}

/// An instruction for each position that can be reached in a game that the adversary wins. Positions with
/// fewer items come first, so only two rounds of them are ever held.
pub struct Strategy<'a, 'm> {
    adversary: &'a mut Adversary,
    meter: &'a mut Meter<'m>,
    round: BTreeSet<Position>,
    next_round: BTreeSet<Position>,
}

impl<'a, 'm> Strategy<'a, 'm> {
    pub fn new(adversary: &'a mut Adversary, meter: &'a mut Meter<'m>) -> Self {
        let round = BTreeSet::from([Position::start(adversary.game())]);
        Self { adversary, meter, round, next_round: BTreeSet::new() }
    }

    /// The instructions also end when the allowance does.
    pub fn is_complete(&self) -> bool {
        self.round.is_empty()
    }
}

impl Iterator for Strategy<'_, '_> {
    type Item = Instruction;

    fn next(&mut self) -> Option<Instruction> {
        let first = self.round.first()?;
        self.meter.spend(64 * (first.loads.len() + first.items.len()))?;
        let item = self.adversary.winning_item(first, self.meter)?;
        let position = self.round.pop_first()?;
        self.next_round.extend(replies(self.adversary.game(), &position, item));
        if self.round.is_empty() {
            std::mem::swap(&mut self.round, &mut self.next_round);
        }
        Some(Instruction { position, item })
    }
}

/// The positions after `item` in which the game goes on.
fn replies(game: Game, position: &Position, item: u32) -> impl Iterator<Item = Position> {
    let loads = &position.loads;
    let is_reply = move |&bin: &usize| {
        loads[bin].saturating_add(item) < game.target() && loads.get(bin + 1) != Some(&loads[bin])
    };
    (0..loads.len()).filter(is_reply).map(move |bin| {
        let mut after = Position { items: [&position.items[..], &[item]].concat(), loads: loads.clone() };
        after.loads[bin] += item;
        after.loads.sort_unstable();
        after.items.sort_unstable();
        after
    })
}
