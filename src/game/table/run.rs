//! Runs a table as an online algorithm, on exact sizes.

use super::flaw::TableFlaw;
use super::read::Table;
use super::rules::{Position, Rules, Step};
use crate::model::{Error, Instance, Ticks};
use crate::online::Outcome;

pub struct TableAlgorithm {
    pub table: Table,
    pub rules: Rules,
}

impl TableAlgorithm {
    /// Packs the items, so that no load passes the table's limit. The instance must have the table's bins.
    ///
    /// The run ends at an item that the table cannot place. If the table passes the check, that happens only
    /// after the items have broken the guarantee.
    pub fn run(&mut self, instance: &Instance) -> Result<Outcome, Error> {
        let Rules { bins, capacity, limit, .. } = self.rules;
        if instance.bins() != bins {
            return Err(Error::new(TableFlaw::OtherBins { needed: bins, given: instance.bins() }));
        }
        let mut run = TableRun::new(bins, instance.scale().of(12));
        Ok(Outcome::of_table(instance, (limit.into(), capacity.into()), |size| run.place(self, size)))
    }
}

/// All that the algorithm remembers between two items.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct TableRun {
    /// The size of an offline bin.
    capacity: Ticks,
    loads: Vec<Ticks>,
    position: Position,
    /// This is `None` once the run has left the table. From then on every position is safe.
    state: Option<u32>,
}

impl TableRun {
    pub fn new(bins: usize, capacity: Ticks) -> Self {
        Self { capacity, loads: vec![0; bins], position: Position::START, state: Some(0) }
    }

    /// Puts an item into a bin, and gives that bin. If the table cannot place the item, nothing changes.
    pub fn place(
        &mut self,
        TableAlgorithm { table, rules }: &mut TableAlgorithm,
        size: Ticks,
    ) -> Option<usize> {
        // This turns a size into its class, and a load into its level.
        let (table_capacity, capacity) = (Ticks::from(rules.capacity), self.capacity);
        let rounded_up = |ticks: Ticks| ((ticks * table_capacity + capacity - 1) / capacity) as u16;

        let class = rounded_up(size);
        let (place, [high, low]) =
            match self.state.and_then(|state| table.states[state as usize].answer(class)) {
                Some(answer) => (answer.bin.into(), answer.next),
                None => (rules.safe_bin(&self.position, class)?, [None; 2]),
            };
        let level = self.position.levels[place];
        let bin = self.loads.iter().position(|&load| rounded_up(load) == level)?;
        let rise = rounded_up(self.loads[bin] + size) - level;
        if rise > 0 {
            let Step::To(after) = rules.step(&self.position, place, class, rise) else { return None };
            self.position = after;
            self.state = if rise == class { high } else { low };
        }
        self.loads[bin] += size;
        Some(bin)
    }
}
