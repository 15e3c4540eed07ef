//! The argument for a failed run as a list of inequalities, each with this run's number beside its bound.

use super::numbers::Units;
use super::picture::part_name;
use crate::online::proof::{Budget, Claim, Part, Relation, Step};

pub const TITLE: &str = "The inequalities";

pub fn inequality(step: &Step, units: Units) -> String {
    let (subject, is_size) = match step.claim {
        Claim::ItemIsBig | Claim::ItemIsSmall => ("the last item".into(), true),
        Claim::ListIsFull => ("the emptiest bin of the list".into(), true),
        Claim::ListIsFullBeforeCritical => ("the emptiest bin before the critical one".into(), true),
        Claim::HugeBinsHaveValue => ("v of the bins with a huge item".into(), false),
        Claim::HugeBinsEndList => ("size of the bins with a huge item".into(), true),
        Claim::FinalBinOverflows => ("size of the final bin".into(), true),
        Claim::CriticalIsEarly => ("places from the critical to the final bin".into(), false),
        Claim::Weighs(part) => (format!("w of the {}", part_name(part)), false),
        Claim::BlocksHaveWeight => ("w of the lightest block in the middle".into(), false),
        Claim::ListExceeds(budget) => (format!("{} of the list", symbol(budget)), budget == Budget::Size),
        Claim::CompleteBins(budget) => {
            (format!("{} of the complete bins", symbol(budget)), budget == Budget::Size)
        }
    };
    let [actual, bound] = [step.bound.actual, step.bound.bound]
        .map(|ticks| if is_size { units.size(ticks) } else { units.size(ticks) });
    let sign = match step.bound.relation {
        Relation::AtMost => "≤",
        Relation::AtLeast => "≥",
        Relation::Above => ">",
    };
    format!("{subject}: **{actual}\u{a0}{sign}\u{a0}{bound}**")
}

fn symbol(budget: Budget) -> &'static str {
    match budget {
        Budget::Size => "size",
        Budget::Weight => "w",
        Budget::Value => "v",
    }
}

pub fn reason(claim: Claim, units: Units) -> String {
    let [twelve, eighteen] = [12, 18].map(|n| units.of(n));
    match claim {
        Claim::ItemIsBig => "It is large or huge.".into(),
        Claim::ItemIsSmall => format!("It would fit into any bin of at most {twelve}."),
        Claim::ListIsFull => "Each bin of the list holds more than an offline bin can.".into(),
        Claim::ListIsFullBeforeCritical => format!("The critical bin is the first of at most {twelve}."),
        Claim::HugeBinsHaveValue => {
            "A huge item alone has all the value that an offline bin can hold.".into()
        }
        Claim::HugeBinsEndList => {
            format!("Huge items fill the list from its end, to nearly {twelve} a bin or more.")
        }
        Claim::FinalBinOverflows => {
            format!("The final bin is the last with no huge item. The last item takes it past {eighteen}.")
        }
        Claim::CriticalIsEarly => format!(
            "The critical bin, the first of at most {twelve}, is well before the final bin, the last with no huge item."
        ),
        Claim::Weighs(Part::C) => "All bins before the critical one are full.".into(),
        Claim::Weighs(Part::D) => "Only large items got this far, and each has a coin.".into(),
        Claim::Weighs(Part::F) => {
            "The final bin’s block, with the last item, and the bins with a huge item.".into()
        }
        Claim::BlocksHaveWeight => {
            format!("Four bins hold over {}, and have five coins.", units.of(47))
        }
        Claim::ListExceeds(budget) => {
            format!(
                "With the last item, the list has more {} than as many offline bins can hold.",
                budget.name()
            )
        }
        Claim::CompleteBins(budget) => {
            format!("Complete bins never lack {}, so they only add to it.", budget.name())
        }
    }
}
