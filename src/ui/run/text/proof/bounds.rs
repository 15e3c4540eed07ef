//! The sentences for single bounds of the proof: which bins a bound is about, and why it holds.

use crate::online::proof::{Bound, BoundReason};
use crate::ui::words::numbers::Units;

/// At most this many bins are named one by one.
const MOST_BINS_NAMED: usize = 6;

/// Names some bins, as in "Bins 1 and 8".
pub fn numbered_bins(bins: &[usize]) -> String {
    let numbers: Vec<String> = bins.iter().take(MOST_BINS_NAMED).map(|bin| (bin + 1).to_string()).collect();
    match &numbers[..] {
        [] => String::new(),
        _ if bins.len() > MOST_BINS_NAMED => format!("These {} bins", bins.len()),
        [only] => format!("Bin {only}"),
        [others @ .., last] => format!("Bins {} and {last}", others.join(", ")),
    }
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
            "The last of these bins has at least two items over {six} that no earlier bin of the list had room for."
        ),
        BoundReason::Groups => "Every group has a positive w.".into(),
        BoundReason::Remainder => "This is the remainder, whose w is at least its excess.".into(),
        BoundReason::BeforeCriticalBin if bound.least == 0 => {
            "This is the large-item bin, which has a coin.".into()
        }
        BoundReason::BeforeCriticalBin => "At most two of these bins have a negative w.".into(),
        BoundReason::HugeItemDots => "Each holds a huge item, which has 3 dots.".into(),
        BoundReason::LargeItemDots => "The bin holds a large item, which has 2 dots.".into(),
        BoundReason::StuckItemDots => "The stuck item adds at least 2 dots to the final bin.".into(),
        BoundReason::MediumFinalBin => {
            format!("The final bin passes {eighteen} without a regular item, which takes at least 5 dots.")
        }
    }
}
