//! Turns the algorithm's defences into a table. `docs/game.md` describes its format.
//!
//! A *state* of the table is a position's levels together with one defence. Every move raises a level, so the
//! states are finished in order of the sum of their levels. By then all ways into a state are known, and it gets
//! answers only to the classes that can come on those ways.

use std::collections::BTreeMap;
use std::fmt;
use std::num::NonZeroU32;
use std::sync::Arc;

use super::packings::Packings;
use super::placing::{Answer, Placing};
use super::search::RoundedSearch;
use super::volume::{Levels, Rise};
use crate::game::bit_set::BitSet;
use crate::game::rules::Game;
use crate::game::shapes::Room;
use crate::game::team::Worker;
use crate::model::Effort;

/// The bytes that a state is assumed to take beside its answers, in a list that grows by doubling.
const STATE_BYTES: usize = 64;
/// The bytes that a waiting state is assumed to take beside its sets, which includes its levels.
const WAITING_BYTES: usize = 300;

/// Why a table was not finished.
#[derive(Debug, PartialEq, Eq)]
pub enum TableStop {
    Effort,
    Memory,
}

/// A whole table. It displays as its text, without the last line end.
pub struct FoundTable {
    game: Game,
    /// The answers of each state, in ascending order of class.
    states: Vec<Box<[WrittenAnswer]>>,
}

struct WrittenAnswer {
    class: Room,
    bin: u16,
    /// The states after the high and the low rise. No move leads back to state 0.
    next: [Option<NonZeroU32>; 2],
}

impl FoundTable {
    pub fn states(&self) -> usize {
        self.states.len()
    }
}

impl fmt::Display for FoundTable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let game = self.game;
        write!(f, "# bins {}, capacity {}, limit {}", game.bins(), game.capacity(), game.target())?;
        for (number, answers) in self.states.iter().enumerate() {
            write!(f, "\n{number}")?;
            for WrittenAnswer { class, bin, next } in answers {
                write!(f, " {class}:{bin}")?;
                for state in next {
                    match state {
                        Some(state) => write!(f, ":{state}")?,
                        None => f.write_str(":-")?,
                    }
                }
            }
        }
        Ok(())
    }
}

/// A state that has a number, but no answers yet.
struct WaitingState {
    number: usize,
    excluded: Arc<BitSet>,
    /// The partial shapes that the ways into this state bring along. None of them is excluded.
    partials: BitSet,
}

impl WaitingState {
    fn bytes(&self) -> usize {
        WAITING_BYTES + self.excluded.bytes() + self.partials.bytes()
    }
}

struct TableWriter<'s> {
    search: &'s mut RoundedSearch,
    states: Vec<Box<[WrittenAnswer]>>,
    /// The waiting states, by the total room in their online bins and then the memo's number for their levels.
    waiting: BTreeMap<(usize, usize), (Levels, Vec<WaitingState>)>,
    /// An estimate of the memory that `states` and `waiting` take.
    bytes: usize,
}

impl RoundedSearch {
    /// The algorithm's table. The algorithm must win the game.
    ///
    /// The table takes its memory from the memo, which keeps at least a quarter.
    pub fn table(&mut self, effort: &mut Effort) -> Result<FoundTable, TableStop> {
        let start = self.volume_game.start();
        let partials = self.tables.packings_at_start();
        let mut writer =
            TableWriter { search: self, states: vec![Box::default()], waiting: BTreeMap::new(), bytes: 0 };
        writer.finish_state(0, &start, &partials, effort)?;
        while let Some((_, (levels, states))) = writer.waiting.pop_last() {
            for state in states {
                writer.finish_state(state.number, &levels, &state.partials, effort)?;
                writer.bytes -= state.bytes();
            }
        }
        Ok(FoundTable { game: writer.search.game, states: writer.states })
    }
}

impl TableWriter<'_> {
    fn finish_state(
        &mut self,
        number: usize,
        levels: &Levels,
        partials: &BitSet,
        effort: &mut Effort,
    ) -> Result<(), TableStop> {
        let packings = Packings::sharing(&self.search.tables, levels.online.offline_room, partials);
        let answers = self.answers(levels, &packings, effort).ok_or(TableStop::Effort)?;
        effort.positions += 1;
        self.bytes += STATE_BYTES + size_of_val(&*answers);
        self.states[number] = answers;

        let spare_bytes = self.search.spare_bytes;
        if self.bytes > spare_bytes / 4 * 3 || self.states.len() > u32::MAX as usize / 2 {
            return Err(TableStop::Memory);
        }
        self.search.memo.set_max_bytes(spare_bytes - self.bytes);
        Ok(())
    }

    /// The answers of one state. The states that they lead to are left waiting.
    fn answers(
        &mut self,
        levels: &Levels,
        packings: &Packings,
        effort: &mut Effort,
    ) -> Option<Box<[WrittenAnswer]>> {
        effort.try_spend(self.search.tables.work(packings.total_room))?;
        let classes = self.search.classes_to_answer(levels, packings, effort)?;
        let mut answers = Vec::with_capacity(classes.len());
        for class in classes {
            let answer = self.answer(levels, packings, class, effort)?;
            let mut written = WrittenAnswer { class, bin: answer.bin as u16, next: [None; 2] };
            for (rise, excluded) in answer.into_defences() {
                let state = self.enter_state(levels, packings, rise, excluded);
                written.next[usize::from(!rise.is_high)] = NonZeroU32::new(state as u32);
            }
            answers.push(written);
        }
        answers.reverse();
        Some(answers.into())
    }

    /// An answer that needs no new state if there is one, which keeps the table small. Otherwise the search
    /// gives one. It works only if the memo has forgotten.
    fn answer(
        &self,
        levels: &Levels,
        packings: &Packings,
        class: Room,
        effort: &mut Effort,
    ) -> Option<Answer> {
        let waiting_defence = |rise, partials: &BitSet, _: &mut Effort| {
            let (_, states) = self.waiting.get(&self.key_after(levels, rise))?;
            states
                .iter()
                .find(|state| state.excluded.is_disjoint(partials))
                .map(|state| state.excluded.clone())
        };
        if let Some(answer) = self.search.answer_from(levels, packings, class, effort, waiting_defence)? {
            return Some(answer);
        }
        match self.search.algorithm_turn(levels, packings, class, &mut Worker::alone(effort))? {
            Placing::Answered(answer) => Some(answer),
            Placing::Lost(_) => {
                unreachable!("a defence holds wherever none of its excluded packings is possible")
            }
        }
    }

    /// Leads a rise into a waiting state, and gives that state's number. If no state suits the packings, it
    /// makes one from the defence with these `excluded` packings.
    fn enter_state(
        &mut self,
        levels: &Levels,
        packings: &Packings,
        rise: Rise,
        excluded: Arc<BitSet>,
    ) -> usize {
        let key = self.key_after(levels, rise);
        let RoundedSearch { tables, volume_game, .. } = &*self.search;
        let partials = &packings.for_rise(tables, rise).set;
        let (after, states) =
            self.waiting.entry(key).or_insert_with(|| (volume_game.after(levels, rise), Vec::new()));
        let index =
            states.iter().position(|state| state.excluded.is_disjoint(partials)).unwrap_or(states.len());
        if index == states.len() {
            let state = WaitingState {
                number: self.states.len(),
                excluded,
                partials: tables.no_partials(after.online.offline_room),
            };
            self.bytes += state.bytes();
            self.states.push(Box::default());
            states.push(state);
        }
        states[index].partials.add_all(partials);
        states[index].number
    }

    fn key_after(&self, levels: &Levels, rise: Rise) -> (usize, usize) {
        let total_room: usize = levels.online.shape.iter().map(|&room| usize::from(room)).sum();
        (total_room - usize::from(rise.height()), self.search.volume_game.number_after(rise))
    }
}
