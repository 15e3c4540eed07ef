//! Why items do not fit, as data and in words.

use crate::model::{Instance, Ticks};

/// Sizes are in the instance's ticks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// The total that exceeds a budget.
    Size(Ticks),
    Weight(Ticks),
    Value(usize),
    /// Some `bins` take `together` of the largest `among` items, and the smallest such set has the size `load`.
    Crowd {
        bins: usize,
        together: usize,
        among: usize,
        load: Ticks,
    },
    /// This total is within the size budget, but the sizes cannot fill a bin to the brim.
    Grain(Ticks),
    /// `alone` items have no room for one of size `least`. The others from that size up have the size `rest`.
    Waste {
        alone: usize,
        least: Ticks,
        rest: Ticks,
    },
    /// Scores for the sizes show that this many bins are needed.
    Scores(usize),
    Search,
}

impl Reason {
    /// `unit` finds the greatest common divisor of the sizes.
    pub fn words(self, instance: &Instance, unit: &dyn Fn() -> Ticks, is_rounded: bool) -> String {
        let note = if is_rounded { " Sizes with too many digits were rounded down for this." } else { "" };
        self.sentence(instance, unit) + note
    }

    fn sentence(self, instance: &Instance, unit: &dyn Fn() -> Ticks) -> String {
        let (bins, scale) = (instance.bins(), instance.scale());
        let number = |ticks| instance.grid().number(ticks).to_string();
        let times = |ticks: Ticks, count: usize| number(ticks * count as Ticks);
        let of = |n| number(scale.of(n));
        let some = |count: usize| format!("{count} bin{} of {}", if count == 1 { "" } else { "s" }, of(12));
        let all = some(bins);
        // For a load that looks as if it would fit.
        let grain = |load: Ticks, count: usize| {
            if load > scale.of(12) * count as Ticks {
                return String::new();
            }
            let unit = unit();
            let most = number(scale.of(12) / unit * unit);
            format!(" Every size is a multiple of {}, so a bin holds at most {most}.", number(unit))
        };
        match self {
            Self::Size(total) => {
                let (total, budget) = (number(total), times(scale.of(12), bins));
                format!("The sizes add up to {total}, more than the {budget} that {all} can hold.")
            }
            Self::Weight(total) => format!(
                "The weights add up to {}, more than the {} that {all} can hold: an item weighs its size, \
                 plus {} if it is above {}, so a bin holds a weight of at most {}.",
                number(total),
                times(scale.of(13), bins),
                of(1),
                of(6),
                of(13),
            ),
            Self::Value(total) => format!(
                "The values add up to {total}, more than the {} that {all} can hold: an item counts 3 above \
                 {}, 2 above {}, and 1 above {} up to {}, so a bin holds a value of at most 3.",
                3 * bins,
                of(9),
                of(6),
                of(3),
                of(4),
            ),
            Self::Crowd { bins, together, among, load } => format!(
                "With {all}, some {} must take {together} of the {among} largest items, but even the smallest \
                 {together} of those add up to {}.{}",
                if bins == 1 { "bin".into() } else { format!("{bins} bins together") },
                number(load),
                grain(load, bins),
            ),
            Self::Grain(total) => {
                format!("The sizes add up to {}, too much for {all}.{}", number(total), grain(total, bins))
            }
            Self::Waste { alone, least, rest } => format!(
                "Items above {} take up {} and leave no room there for a size of {} or more. The other items \
                 of at least that size add up to {}, too much for the remaining {}.{}",
                number(scale.of(12) - least),
                some(alone),
                number(least),
                number(rest),
                some(bins - alone),
                grain(rest, bins - alone),
            ),
            Self::Scores(needed) => format!(
                "These sizes can share a bin in only so many ways, and every mix of those ways takes at least \
                 {}, not {bins}.",
                some(needed),
            ),
            Self::Search => format!(
                "The items are within all three budgets, but a complete search shows that no packing into \
                 {all} exists."
            ),
        }
    }
}
