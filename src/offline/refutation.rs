//! The reasons why items may not fit, and the sentences that explain them to a user.

use crate::model::{Instance, Ticks};

/// A proof that items do not fit. All sizes are in the instance's ticks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refutation {
    /// The items have this total size, which exceeds the size budget.
    SizeBudget(Ticks),
    /// The items have this total weight, which exceeds the weight budget.
    WeightBudget(Ticks),
    /// The items have this total value, which exceeds the value budget.
    ValueBudget(usize),
    /// Some `bins` bins must hold `taken` of the largest `among` items. Any such items have a total size of
    /// at least `least_load`, which is too much.
    Pigeonhole { bins: usize, taken: usize, among: usize, least_load: Ticks },
    /// The items have this total size. That is within the size budget, but still too much, because the sizes
    /// have a common divisor that keeps them from filling a bin completely.
    CommonDivisor(Ticks),
    /// There are `large_items` items beside which no item of size `threshold` fits. The other items of at
    /// least that size add up to `medium_size`, which is too much for the other bins.
    WastedRoom { large_items: usize, threshold: Ticks, medium_size: Ticks },
    /// Each size was given a score. Dividing the total score by the most that one bin can score shows that
    /// this many bins are needed.
    Scores { bins_needed: usize },
    /// A search has ruled out every packing.
    CompleteSearch,
}

impl Refutation {
    /// Explains the proof in the instance's own units.
    ///
    /// `find_divisor` computes the greatest common divisor of the sizes. It is called only if the explanation
    /// needs that number. `is_rounded` tells whether some sizes were rounded when they were read.
    pub fn explain(self, instance: &Instance, find_divisor: &dyn Fn() -> Ticks, is_rounded: bool) -> String {
        let note = if is_rounded { " Sizes with too many digits were rounded down for this." } else { "" };
        self.sentences(&Phrases { instance, find_divisor }) + note
    }

    fn sentences(self, phrases: &Phrases) -> String {
        let bins = phrases.instance.bins();
        let scale = phrases.instance.scale();
        let all_bins = phrases.bins(bins);
        match self {
            Self::SizeBudget(total) => format!(
                "The sizes add up to {}, more than the {} that {all_bins} can hold.",
                phrases.size(total),
                phrases.size(scale.of(12) * bins as Ticks),
            ),
            Self::WeightBudget(total) => format!(
                "The weights add up to {}, more than the {} that {all_bins} can hold: an item weighs its size, \
                 plus {} if it is above {}, so a bin holds a weight of at most {}.",
                phrases.size(total),
                phrases.size(scale.of(13) * bins as Ticks),
                phrases.size(scale.of(1)),
                phrases.size(scale.of(6)),
                phrases.size(scale.of(13)),
            ),
            Self::ValueBudget(total) => format!(
                "The values add up to {total}, more than the {} that {all_bins} can hold: an item counts 3 above \
                 {}, 2 above {}, and 1 above {} up to {}, so a bin holds a value of at most 3.",
                3 * bins,
                phrases.size(scale.of(9)),
                phrases.size(scale.of(6)),
                phrases.size(scale.of(3)),
                phrases.size(scale.of(4)),
            ),
            Self::Pigeonhole { bins, taken, among, least_load } => format!(
                "With {all_bins}, some {} must take {taken} of the {among} largest items, but even the smallest \
                 {taken} of those add up to {}.{}",
                if bins == 1 { "bin".into() } else { format!("{bins} bins together") },
                phrases.size(least_load),
                phrases.divisor_note(least_load, bins),
            ),
            Self::CommonDivisor(total) => format!(
                "The sizes add up to {}, too much for {all_bins}.{}",
                phrases.size(total),
                phrases.divisor_note(total, bins),
            ),
            Self::WastedRoom { large_items, threshold, medium_size } => format!(
                "Items above {} take up {} and leave no room there for a size of {} or more. The other items \
                 of at least that size add up to {}, too much for the remaining {}.{}",
                phrases.size(scale.of(12) - threshold),
                phrases.bins(large_items),
                phrases.size(threshold),
                phrases.size(medium_size),
                phrases.bins(bins - large_items),
                phrases.divisor_note(medium_size, bins - large_items),
            ),
            Self::Scores { bins_needed } => format!(
                "These sizes can share a bin in only so many ways, and every mix of those ways takes at least \
                 {}, not {bins}.",
                phrases.bins(bins_needed),
            ),
            Self::CompleteSearch => format!(
                "The items are within all three budgets, but a complete search shows that no packing into \
                 {all_bins} exists."
            ),
        }
    }
}

/// Writes the parts that several explanations share.
struct Phrases<'a> {
    instance: &'a Instance,
    find_divisor: &'a dyn Fn() -> Ticks,
}

impl Phrases<'_> {
    fn capacity(&self) -> Ticks {
        self.instance.scale().of(12)
    }

    /// Writes a size in the instance's own units.
    fn size(&self, ticks: Ticks) -> String {
        self.instance.grid().number(ticks).to_string()
    }

    /// Writes a phrase such as "2 bins of 12".
    fn bins(&self, count: usize) -> String {
        let plural = if count == 1 { "" } else { "s" };
        format!("{count} bin{plural} of {}", self.size(self.capacity()))
    }

    /// If `load` looks as if it would fit into `bins` bins, writes the sentence that says why it does not.
    fn divisor_note(&self, load: Ticks, bins: usize) -> String {
        if load > self.capacity() * bins as Ticks {
            return String::new();
        }
        let divisor = (self.find_divisor)();
        let fullest = self.size(self.capacity() / divisor * divisor);
        format!(" Every size is a multiple of {}, so a bin holds at most {fullest}.", self.size(divisor))
    }
}
