//! The words of the trap for First Fit.

use super::outcome::{PILE, SMALL, TrapOutcome, outcome};
use crate::ui::learn::figures::tenths::Tenths;
use crate::ui::learn::text::tenths;

pub const SLIDER: &str = "Size of the last four items";

/// What happens to First Fit when the last four items have this size.
pub fn reply(size: Tenths) -> String {
    let item = tenths(size);
    match outcome(size) {
        TrapOutcome::FitsOnPile => {
            format!(
                "All fit. Even the first bin has room: {} + {item} = {}.",
                tenths(PILE),
                tenths(PILE + size)
            )
        }
        TrapOutcome::FitsInPairs => format!(
            "All fit. The first bin has no room for {item}, but two of them share another: {}.",
            tenths(2 * size)
        ),
        TrapOutcome::Stuck => format!(
            "Stuck! {} + {item} and {item} + {item} both pass 18. In hindsight, each bin holds only {}.",
            tenths(PILE),
            tenths(SMALL + size)
        ),
        TrapOutcome::BreaksGuarantee => format!(
            "Stuck, but you broke the guarantee. In hindsight, some bin must hold {} + {item} = {}.",
            tenths(SMALL),
            tenths(SMALL + size)
        ),
    }
}
