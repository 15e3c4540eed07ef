//! Which items give one bin the highest score? All of this is in whole numbers, because a no rests on it.

use super::stint::Stint;
use super::stock::Stock;
use crate::model::Ticks;

/// What a bin holds: kinds, each with a count. A kind may be listed more than once.
pub type Pattern = Vec<(usize, usize)>;

/// These bound the table's columns, and roughly its entries. A larger capacity loses its last bits there.
const COARSE_BITS: (u32, u32) = (11, 19);
const FINE_BITS: (u32, u32) = (14, 20);

/// 1, 2, 4… items of one kind. Taking or leaving each bundle gives every count.
struct Bundle {
    kind: usize,
    count: usize,
    size: Ticks,
    score: i64,
}

#[derive(Default)]
pub struct Knapsack {
    capacity: Ticks,
    /// Asks for a larger table from the next load on.
    pub is_fine: bool,
    shift: u32,
    width: usize,
    bundles: Vec<Bundle>,
    /// For each bundle and room: no choice from that bundle on scores more. It is exact if `shift` is 0.
    table: Vec<i64>,
}

impl Knapsack {
    /// Sets how many items of each kind there are, and what each scores.
    pub fn load(&mut self, stock: &Stock, counts: &[usize], scores: &[i64], stint: &mut Stint) -> Option<()> {
        self.capacity = stock.capacity;
        self.bundles.clear();
        for kind in (0..stock.kinds()).filter(|&kind| scores[kind] > 0 && counts[kind] > 0) {
            let mut left = stock.per_bin(kind).min(counts[kind]);
            let mut count = 1;
            while left > 0 {
                let (size, score) = (stock.volume(kind, count), scores[kind] * count as i64);
                self.bundles.push(Bundle { kind, count, size, score });
                left -= count;
                count = left.min(2 * count);
            }
        }
        let (width_bits, table_bits) = if self.is_fine { FINE_BITS } else { COARSE_BITS };
        let bits = width_bits.min(table_bits - (self.bundles.len() + 1).ilog2());
        self.shift = (self.capacity.ilog2() + 1).saturating_sub(bits);
        self.width = (self.capacity >> self.shift) as usize + 1;
        self.table.resize((self.bundles.len() + 1) * self.width, 0);
        self.table[self.bundles.len() * self.width..].fill(0);
        for (index, bundle) in self.bundles.iter().enumerate().rev() {
            stint.spend(20 + self.width / 2)?;
            let (row, below) = self.table[index * self.width..].split_at_mut(self.width);
            let size = (bundle.size >> self.shift) as usize;
            row[..size].copy_from_slice(&below[..size]);
            for ((best, &without), &rest) in row[size..].iter_mut().zip(&below[size..]).zip(&*below) {
                *best = without.max(rest + bundle.score);
            }
        }
        Some(())
    }

    fn bound(&self, from: usize, room: Ticks) -> i64 {
        self.table[from * self.width + (room >> self.shift) as usize]
    }

    /// No bin scores more than this.
    pub fn ceiling(&self) -> i64 {
        self.bound(0, self.capacity)
    }

    fn pattern(&self, taken: &[usize]) -> Pattern {
        taken.iter().map(|&index| (self.bundles[index].kind, self.bundles[index].count)).collect()
    }

    /// Patterns that score above `floor`: for each bundle, the one that the table suggests to go on with.
    pub fn suggestions(&self, floor: i64, stint: &mut Stint) -> Option<Vec<Pattern>> {
        let (mut patterns, mut taken) = (Vec::new(), Vec::new());
        for first in 0..self.bundles.len() {
            let (mut room, mut score) = (self.capacity, 0);
            taken.clear();
            for (index, bundle) in self.bundles.iter().enumerate().skip(first) {
                stint.spend(2)?;
                let without = if index == first { floor } else { self.bound(index + 1, room) };
                if bundle.size <= room && bundle.score + self.bound(index + 1, room - bundle.size) > without {
                    (room, score) = (room - bundle.size, score + bundle.score);
                    taken.push(index);
                } else if index == first || without == 0 {
                    break;
                }
            }
            if score > floor {
                patterns.push(self.pattern(&taken));
            }
        }
        Some(patterns)
    }

    /// Ever better patterns that score above `floor`, by branch and bound. If it returns none, there are none.
    /// Once it has one, it goes on only for about as long as the table took.
    pub fn above(&self, mut floor: i64, stint: &mut Stint) -> Option<Vec<Pattern>> {
        let (mut patterns, mut patience) = (Vec::new(), 1 + self.table.len() / 4);
        let (mut taken, mut index, mut room, mut score) = (Vec::new(), 0, self.capacity, 0);
        while patience > 0 {
            stint.spend(3)?;
            patience -= usize::from(!patterns.is_empty());
            if score > floor {
                floor = score;
                patterns.push(self.pattern(&taken));
            }
            // The last row is zero, so this holds past the last bundle.
            if score + self.bound(index, room) <= floor {
                let Some(last) = taken.pop() else { break };
                index = last;
                (room, score) = (room + self.bundles[index].size, score - self.bundles[index].score);
            } else if self.bundles[index].size <= room {
                taken.push(index);
                (room, score) = (room - self.bundles[index].size, score + self.bundles[index].score);
            }
            index += 1;
        }
        Some(patterns)
    }
}
