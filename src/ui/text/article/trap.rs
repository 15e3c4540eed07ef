//! The words of the trap for First Fit.

use super::frame::tenths;
use crate::ui::learn::Tenths;
use crate::ui::learn::trap::{Catch, PILE, SMALL, catch};

pub const SLIDER: &str = "Size of the last four items";

pub fn reply(size: Tenths) -> String {
    let item = tenths(size);
    match catch(size) {
        Catch::FitsOnPile => {
            format!(
                "All fit. Even the first bin has room: {} + {item} = {}.",
                tenths(PILE),
                tenths(PILE + size)
            )
        }
        Catch::FitsInPairs => format!(
            "All fit. The first bin has no room for {item}, but two of them share another: {}.",
            tenths(2 * size)
        ),
        Catch::Stuck => format!(
            "Stuck! {} + {item} and {item} + {item} both pass 18. In hindsight, each bin holds only {}.",
            tenths(PILE),
            tenths(SMALL + size)
        ),
        Catch::BreaksGuarantee => format!(
            "Stuck, but you broke the guarantee. In hindsight, some bin must hold {} + {item} = {}.",
            tenths(SMALL),
            tenths(SMALL + size)
        ),
    }
}
