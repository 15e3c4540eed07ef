//! The sentences for single bounds of the proof: what a bound says, why it holds, and its short form in the picture.

use crate::model::Grid;
use crate::online::proof::{Bound, BoundReason, Budget};
use crate::ui::words::numbers::{Units, fitted_excess};

/// The short name of what a budget adds up.
fn measure(budget: Budget) -> &'static str {
    match budget {
        Budget::Size => "excess",
        Budget::Weight => "w",
        Budget::Value => "v",
    }
}

/// States a bound, as in "Bins 1 and 8: excess above −2, here −1.8."
pub fn bound(bound: &Bound, units: Units) -> String {
    let numbers: Vec<String> = bound.bins.iter().take(5).map(|bin| (bin + 1).to_string()).collect();
    let bins = match &numbers[..] {
        [only] => format!("Bin {only}"),
        [others @ .., last] if numbers.len() < 5 => format!("Bins {} and {last}", others.join(", ")),
        _ => format!("These {} bins", bound.bins.len()),
    };
    let relation = if bound.is_strict { "above" } else { "at least" };
    let [least, actual] = [bound.least, bound.actual].map(|ticks| units.excess(bound.budget, ticks));
    format!("{bins}: {} {relation} **{least}**, here\u{a0}{actual}.", measure(bound.budget))
}

/// Why a bound holds.
pub fn reason(bound: &Bound, units: Units) -> String {
    let [six, nine, twelve, eighteen, twenty_two] = [6, 9, 12, 18, 22].map(|n| units.of(n));
    match bound.reason {
        BoundReason::CompleteBins => "A complete bin never lowers a sum.".into(),
        BoundReason::FinalBin => format!("The stuck item takes the final bin past {eighteen}."),
        BoundReason::AfterFinalBin => "Every bin after the final bin holds a huge item.".into(),
        BoundReason::AllPastTwelve => format!("Each holds more than {twelve}."),
        BoundReason::PastNine => {
            format!("This bin had no room for the final bin’s large item, so it passes {nine}.")
        }
        BoundReason::Pair => format!(
            "The later bin’s item takes the earlier bin past {eighteen}, and the hatched items stay behind."
        ),
        BoundReason::LoneRegular => format!("An item over {six} lies on this bin’s hatched items."),
        BoundReason::FullerOfTwo => {
            format!("Two regular bins pass {twenty_two} together, and the other is no fuller than this one.")
        }
        BoundReason::TwoItems if bound.put_back.is_empty() => {
            format!("This bin holds at least two items over {six}.")
        }
        BoundReason::TwoItems => format!(
            "The last of these bins has at least two items over {six} that no earlier bin had room for."
        ),
        BoundReason::Groups => "Every group has a positive w.".into(),
        BoundReason::Remainder => "This is the remainder.".into(),
        BoundReason::BeforeCriticalBin if bound.least == 0 => {
            "This is the large-item bin, which has a coin.".into()
        }
        BoundReason::BeforeCriticalBin => "At most two bins before the critical bin lose anything.".into(),
        BoundReason::HugeItemDots => "Each holds a huge item, which has 3 dots.".into(),
        BoundReason::LargeItemDots => "The bin holds a large item, which has 2 dots.".into(),
        BoundReason::StuckItemDots => "The stuck item adds at least 2 dots to the final bin.".into(),
        BoundReason::MediumFinalBin => {
            format!("The final bin passes {eighteen} without a regular item, which takes at least 5 dots.")
        }
    }
}

/// The words under a bracket in the picture: a name, a shorter name, and the lines under the name. A bound
/// whose bins are not neighbours has several brackets, and only the last one has the numbers.
pub fn under_bracket(bound: &Bound, is_last: bool, grid: Grid) -> ([String; 2], Vec<String>) {
    let spell = |ticks| fitted_excess(Units(grid).excess_as_number(bound.budget, ticks), 6);
    let promise = format!("{} {}", if bound.is_strict { '>' } else { '≥' }, spell(bound.least));
    let last_bin = bound.bins.last().map_or(0, |bin| bin + 1);
    if is_last {
        (
            [format!("{} {promise}", measure(bound.budget)), promise],
            vec![format!("here {}", spell(bound.actual))],
        )
    } else {
        (["together with".into(), "with".into()], vec![format!("bin {last_bin}")])
    }
}
