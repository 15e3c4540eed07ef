//! The rules of the rounded game when only the volume limits the adversary, and which positions are safe.

use super::flaw::TableFlaw;

pub const MAX_BINS: usize = 16;
/// The most that all offline bins may hold. This limits the number of moves, and so the depth of the recursion.
const MAX_TOTAL: u64 = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    /// The levels in ascending order. The entries beyond the last bin are 0.
    pub levels: [u16; MAX_BINS],
    pub volume: u16,
    /// The sum of `level − 1` over the bins in use.
    sum_below: u16,
}

impl Position {
    pub const START: Self = Self { levels: [0; MAX_BINS], volume: 0, sum_below: 0 };
}

/// What one rise of a level leads to.
pub enum Step {
    /// The rules or the volume forbid this rise.
    CannotOccur,
    PassesLimit,
    To(Position),
}

pub struct Rules {
    pub bins: usize,
    pub capacity: u16,
    pub limit: u16,
    /// `choose[k][n]` is the binomial coefficient “n choose k”.
    choose: Vec<Vec<u64>>,
    /// For each position, 0 until it has been decided, and then 1 if it is safe and 2 if it is not.
    safety: Vec<u8>,
}

impl Rules {
    /// The rules of one game. Their own memory is taken from `memory`.
    pub fn new(bins: usize, capacity: u32, limit: u32, memory: &mut u64) -> Result<Self, TableFlaw> {
        let total = (bins as u64).saturating_mul(capacity.into());
        if bins > MAX_BINS || !(1..=MAX_TOTAL).contains(&total) {
            return Err(TableFlaw::Game);
        }
        // The volume keeps every level within the total, so a higher limit changes nothing.
        let limit = total.min(limit.into()) as u16;
        let capacity = capacity as u16;
        let mut choose = vec![vec![1_u64; usize::from(limit.max(capacity)) + bins + 1]];
        for k in 1..=bins {
            let mut row = vec![0_u64];
            for n in 1..choose[0].len() {
                row.push(row[n - 1].saturating_add(choose[k - 1][n - 1]));
            }
            choose.push(row);
        }
        let mut rules = Self { bins, capacity, limit, choose, safety: Vec::new() };
        let positions = rules.lists(bins, limit).saturating_mul(bins as u64);
        rules.safety = vec![0; take(memory, positions)?];
        Ok(rules)
    }

    /// How many ascending lists of this length have no entry above `most`.
    pub fn lists(&self, length: usize, most: u16) -> u64 {
        self.choose[length][usize::from(most) + length]
    }

    /// A different number for each ascending list of one length, below [`Self::lists`].
    pub fn rank(&self, list: &[u16]) -> usize {
        list.iter()
            .enumerate()
            .map(|(index, &entry)| self.choose[index + 1][usize::from(entry) + index] as usize)
            .sum()
    }

    /// The most volume that the guarantee allows.
    fn max_volume(&self) -> u16 {
        self.bins as u16 * (self.capacity - 1)
    }

    /// The largest class that the volume allows.
    fn largest_class(&self, position: &Position) -> u16 {
        self.capacity.min(self.max_volume() - position.volume + 1)
    }

    /// What happens if an item of this class raises `bin` by `rise`, which is the class or 1 less.
    #[inline(always)]
    pub fn step(&self, position: &Position, mut bin: usize, class: u16, rise: u16) -> Step {
        if rise < class && (rise == 0 || position.levels[bin] == 0) {
            return Step::CannotOccur;
        }
        let level = position.levels[bin] + rise;
        let sum_below = position.sum_below - position.levels[bin].saturating_sub(1) + (level - 1);
        let volume = (position.volume + class - 1).max(sum_below.saturating_sub(self.bins as u16 - 1));
        if volume > self.max_volume() {
            return Step::CannotOccur;
        }
        if level > self.limit {
            return Step::PassesLimit;
        }
        let mut after = Position { levels: position.levels, volume, sum_below };
        while bin + 1 < self.bins && after.levels[bin + 1] < level {
            after.levels[bin] = after.levels[bin + 1];
            bin += 1;
        }
        after.levels[bin] = level;
        Step::To(after)
    }

    /// The first bin from which an item of this class leads only to safe positions.
    pub fn safe_bin(&mut self, position: &Position, class: u16) -> Option<usize> {
        (0..self.bins).find(|&bin| self.is_safe_bin(position, bin, class))
    }

    /// Whether there is a safe bin. The fullest bins are tried first, because that decides fewer positions.
    pub fn has_safe_bin(&mut self, position: &Position, class: u16) -> bool {
        let is_new_level = |&bin: &usize| bin == 0 || position.levels[bin] != position.levels[bin - 1];
        (0..self.bins).rev().filter(is_new_level).any(|bin| self.is_safe_bin(position, bin, class))
    }

    fn is_safe_bin(&mut self, position: &Position, bin: usize, class: u16) -> bool {
        [class, class - 1].into_iter().all(|rise| match self.step(position, bin, class, rise) {
            Step::CannotOccur => true,
            Step::PassesLimit => false,
            Step::To(after) => self.is_safe(&after),
        })
    }

    /// Whether every class that the volume allows has a safe bin.
    #[inline(always)]
    pub fn is_safe(&mut self, position: &Position) -> bool {
        // The volume keeps the sum of `level − 1` below the bins' total capacity. If that alone keeps the lowest
        // bin within the limit, it can take every item.
        let sum = position.sum_below;
        let in_other_bins = sum - position.levels[0].saturating_sub(1);
        if self.bins as u16 * self.capacity <= self.limit + in_other_bins {
            return true;
        }
        // The volume is at most that sum, and less than the number of bins below it.
        let index = self.rank(&position.levels[..self.bins]) * self.bins + usize::from(sum - position.volume);
        if self.safety[index] == 0 {
            self.safety[index] = if self.every_class_has_safe_bin(*position) { 1 } else { 2 };
        }
        self.safety[index] == 1
    }

    #[cold]
    fn every_class_has_safe_bin(&mut self, position: Position) -> bool {
        (1..=self.largest_class(&position)).rev().all(|class| self.has_safe_bin(&position, class))
    }
}

/// Takes `bytes` from the memory that is left, and gives them back as a length.
pub fn take(memory: &mut u64, bytes: u64) -> Result<usize, TableFlaw> {
    *memory = memory.checked_sub(bytes).ok_or(TableFlaw::Memory)?;
    isize::try_from(bytes).map(isize::cast_unsigned).map_err(|_| TableFlaw::Memory)
}
