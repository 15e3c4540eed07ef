//! Checks a table by playing it against every move of the adversary.
//!
//! Every move raises a level. So the positions are visited in order of the sum of their levels, and by then all
//! packings that can arrive in a position are known. Each class that one of them allows needs an answer or a
//! safe bin, and no level may pass the limit.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use super::flaw::TableFlaw;
use super::packings::{AllRests, Rests};
use super::read::Table;
use super::rules::{Position, Rules, Step, take};

/// The bytes that a waiting position is assumed to take beside its packings.
const WAITING_BYTES: u64 = 200;

/// Checks the table within this much `memory`, and gives the number of positions in which it can be used.
///
/// `on_progress` is told that number as it grows.
pub fn check(
    table: &Table,
    rules: &mut Rules,
    mut memory: u64,
    mut on_progress: impl FnMut(u64),
) -> Result<u64, TableFlaw> {
    let rests = AllRests::new(rules, &mut memory)?;
    let mut check = Check { table, rules, rests: &rests, waiting: BTreeMap::new(), memory };
    check.arrive(Position::START, 0, &rests.start())?;
    let mut positions = 0;
    while let Some(((_, position, state), arrivals)) = check.waiting.pop_first() {
        check.visit(&position, state, &rests.completed(&arrivals, position.volume))?;
        check.memory += WAITING_BYTES + arrivals.bytes();
        positions += 1;
        on_progress(positions);
    }
    Ok(positions)
}

struct Check<'c> {
    table: &'c Table,
    rules: &'c mut Rules,
    rests: &'c AllRests,
    /// For each sum of levels, position and state, the packings before the items that lead there.
    waiting: BTreeMap<(u16, Position, u32), Rests>,
    memory: u64,
}

impl Check<'_> {
    fn visit(&mut self, position: &Position, state: u32, packings: &Rests) -> Result<(), TableFlaw> {
        let state = &self.table.states[state as usize];
        let line = state.line;
        let bins = self.rules.bins;
        let levels_of = |position: &Position| position.levels[..bins].to_vec();
        let mut packings_with_one = None;

        for class in 1..=self.rests.largest_class(packings) {
            let Some(answer) = state.answer(class) else {
                if self.rules.has_safe_bin(position, class) {
                    continue;
                }
                return Err(TableFlaw::NoAnswer { line, class, levels: levels_of(position) });
            };
            for (rise, next_state) in [class, class - 1].into_iter().zip(answer.next) {
                match (self.rules.step(position, answer.bin.into(), class, rise), next_state) {
                    (Step::CannotOccur, _) => {}
                    (Step::PassesLimit, _) => {
                        return Err(TableFlaw::PassesLimit { line, class, levels: levels_of(position) });
                    }
                    (Step::To(after), None) if self.rules.is_safe(&after) => {}
                    (Step::To(after), None) => {
                        return Err(TableFlaw::NotSafe { line, class, levels: levels_of(&after) });
                    }
                    (Step::To(after), Some(next)) if after.volume == position.volume + class - 1 => {
                        self.arrive(after, next, packings)?;
                    }
                    // The volume has grown by 1 more than the floor, so an item of size 1 is packed first.
                    (Step::To(after), Some(next)) => {
                        let add_one = || self.rests.completed(packings, position.volume + 1);
                        self.arrive(after, next, packings_with_one.get_or_insert_with(add_one))?;
                    }
                }
            }
        }
        Ok(())
    }

    /// Notes that one item leads from `packings_before` to this position and state.
    fn arrive(&mut self, position: Position, state: u32, packings_before: &Rests) -> Result<(), TableFlaw> {
        let arrivals = match self.waiting.entry((position.levels.iter().sum(), position, state)) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => {
                let arrivals = entry.insert(self.rests.none(position.volume));
                take(&mut self.memory, WAITING_BYTES + arrivals.bytes())?;
                arrivals
            }
        };
        arrivals.add_all(packings_before);
        Ok(())
    }
}
