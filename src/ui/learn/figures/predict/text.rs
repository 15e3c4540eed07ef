//! The answers to the reader's predictions in the article. Unlike Explore, the article does not number the
//! rules.

use super::prediction::Prediction;
use crate::online::{BinType, Pick, Rule};
use crate::ui::run::Run;
use crate::ui::run::text::steps::reason;
use crate::ui::words::markup;
use crate::ui::words::numbers::Units;

pub const WHERE: &str = "Where does it go?";

/// The reader's result, once all items are placed.
pub fn score(right_at_once: usize, asked: usize, has_passed: bool) -> String {
    let advice = if has_passed { "" } else { " Start again, and miss none." };
    format!("All placed, {right_at_once} of {asked} at the first try.{advice}")
}

/// The answer to the reader's last pick. `run` must be at the prediction's step.
pub fn reply(prediction: &Prediction, run: &Run) -> String {
    match prediction.last_pick {
        None => "A wrong bin is refused with its reason.".into(),
        Some((bin, Pick::Allowed)) if run.packing.placements().last() == Some(bin) => {
            format!("Right. {}", reason(run))
        }
        Some((_, Pick::Allowed)) => {
            format!("Right. Of equally good bins, this page takes the first. {}", reason(run))
        }
        Some((bin, pick)) => format!("Not {}. {}", markup::bin(bin), objection(run, bin, pick)),
    }
}

/// Why the next item does not go into the picked bin.
fn objection(run: &Run, bin: usize, pick: Pick) -> String {
    let engine = &run.packing.engine;
    let size = run.next_size().unwrap_or(0);
    let load = engine.bins()[bin].s();
    let class = engine.scale().class(size);
    let [item, load, sum] = [size, load, load + size].map(|ticks| Units(run.packing.grid).size(ticks));
    let this_item = format!("The {item} is {}", class.name());
    match pick {
        Pick::Allowed | Pick::Complete => format!("That bin is complete at {load}, and is never used again."),
        Pick::OverLimit(_) if engine.list().is_none() => {
            format!("{load} + {item} = {sum}, and the bin must stay low.")
        }
        Pick::OverLimit(_) => format!("{load} + {item} = {sum}, which is more than 18."),
        Pick::TooLate(Rule::HugeFromEnd) => {
            format!("{this_item}, so it comes from the right and finds room sooner.")
        }
        Pick::TooLate(Rule::FirstFit | Rule::OtherFromStart) => {
            format!("{this_item}, so it comes from the left and finds room sooner.")
        }
        Pick::TooLate(_) => format!("{this_item}, and an earlier choice in its row exists."),
        Pick::NoRule => match engine.types()[bin] {
            BinType::Regular | BinType::Tiny => {
                format!("{this_item}, and such items are kept out of low bins.")
            }
            kind => format!("{this_item}, and its row has no {} bin.", kind.name()),
        },
    }
}
