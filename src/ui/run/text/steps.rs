//! Why the paper's algorithm put an item where it did, and the answer to a prediction.

use super::rules;
use crate::model::{Class, Number, Ticks};
use crate::online::{BinType, Decision, Online, Phase, Pick, Rule};
use crate::ui::run::{Run, Score};
use crate::ui::words::markup;
use crate::ui::words::markup::{at_bin, at_item, unbroken};
use crate::ui::words::numbers::{Units, counted, equals, readable, stretch};

/// What has just happened, and why.
pub fn reason(run: &Run) -> String {
    let Some(item) = run.step().checked_sub(1) else { return "No item has arrived yet.".into() };
    match run.packing.decisions.get(item) {
        _ if run.is_lining_up() => end_of_first_phase(run),
        Some(&decision) => placement(run, item, decision),
        None => format!("The {} fits nowhere. {}", item_name(run, item), why_stuck(run)),
    }
}

/// An item's size, marked up to point at the item.
fn item_name(run: &Run, item: usize) -> String {
    at_item(&Units(run.packing.grid).size(run.instance.ticks()[item]), item)
}

/// Adds a size to a load, as in "4.5 + 10 = 14.5". A rounded result has no equals sign.
pub fn sum(load: Ticks, size: Ticks, units: Units) -> String {
    format!("{} + {} {}", units.size(load), units.size(size), equals(&units.size(load + size)))
}

/// Why the last item fits nowhere.
pub fn why_stuck(run: &Run) -> String {
    let engine = &run.packing.engine;
    match engine.count(BinType::Complete) {
        0 => format!("It would take every bin past {}.", Units(run.packing.grid).of(18)),
        complete if complete == engine.bins().len() => ALL_COMPLETE.into(),
        _ => "Complete bins take no more items, and no other bin has room.".into(),
    }
}

const ALL_COMPLETE: &str = "Every bin is complete, and a complete bin takes no more items.";

/// Why an item went into its bin.
fn placement(run: &Run, item: usize, decision: Decision) -> String {
    let units = Units(run.packing.grid);
    let engine = &run.packing.engine;
    let size = run.instance.ticks()[item];
    let sum = unbroken(sum(engine.bins()[decision.bin()].s() - size, size, units));
    let name = item_name(run, item);
    let bin = markup::bin(decision.bin());
    let six = units.of(6);
    // The complete bins stand on the left, but First Fit passes them by.
    let usable = if engine.count(BinType::Complete) > 0 { "open bin" } else { "bin" };

    let sentence = match (decision.rule(), run.instance.scale().class(size)) {
        (Rule::RegularToHugeItem, _) => {
            format!("The {name} fills the gap above the huge item in {bin}: {sum}.")
        }
        (Rule::RegularToRegular | Rule::RegularToTiny, _) => {
            format!("The {name} goes into {bin}, which stays within {six}: {sum}.")
        }
        (Rule::MediumToMediumItem, _) => {
            format!("The {name} is medium, so it joins its own kind in {bin}: {sum}.")
        }
        (Rule::LargeToLargeItem, _) => format!("The {name} joins the other large item in {bin}: {sum}."),
        (Rule::HugeToRegular | Rule::HugeToTiny, _) => {
            format!("The {name} is huge. It goes into {bin}, which was kept low for such an item: {sum}.")
        }
        (Rule::ToEmpty, Class::Regular) if !run.rejected_bins().is_empty() => {
            format!("The {name} opens {bin}, because it would take every bin of regular items past {six}.")
        }
        (Rule::ToEmpty, class @ (Class::Regular | Class::Medium)) => {
            format!("The {name} opens {bin}, because no bin is collecting {} items.", class.name())
        }
        (Rule::ToEmpty, Class::Large) => {
            format!("The {name} opens {bin}, where it waits for another large item.")
        }
        (Rule::ToEmpty, Class::Huge) => {
            format!("The {name} is huge. It opens {bin}, because no bin holds only regular items.")
        }
        (Rule::FirstFit | Rule::OtherFromStart, _) => {
            format!(
                "The {name} goes into {bin}, the first {usable} from the left that has room for it: {sum}."
            )
        }
        (Rule::HugeFromEnd, _) => {
            format!(
                "The {name} is huge, so it goes into the first bin from the right that has room, {bin}: {sum}."
            )
        }
    };
    let completes = item < engine.old_items() && engine.types()[decision.bin()] == BinType::Complete;
    if completes { sentence + " The bin is now complete." } else { sentence }
}

/// Why the first phase ends, and how the bins line up.
fn end_of_first_phase(run: &Run) -> String {
    let engine = &run.packing.engine;
    let [regular, empty, complete] =
        [BinType::Regular, BinType::Empty, BinType::Complete].map(|kind| engine.count(kind));
    let cause = match empty {
        0 => "no bin is empty".to_owned(),
        _ => format!("there are {regular} regular bins for {}", counted(empty, "empty bin")),
    };
    let line_up = match engine.phase() {
        _ if complete == engine.bins().len() => return format!("**The first phase ends.** {ALL_COMPLETE}"),
        Phase::SecondHuge => "line up, and those with a huge item come first.",
        _ if empty > 0 => "line up in blocks, each with up to three regular bins and then an empty one.",
        _ => "line up for the second phase.",
    };
    let who = if complete > 0 { "The complete bins step aside. The others" } else { "The bins" };
    format!("**The first phase ends,** because {cause}. {who} {line_up}")
}

/// What the phase on show is about.
pub fn phase_note(run: &Run) -> String {
    let has_empty_bins = run.packing.engine.count(BinType::Empty) > 0;
    let note = match run.is_in_first_phase() {
        true => "In this phase, small items keep their bins low, so that a huge item still fits on top.",
        false if run.is_lining_up() => "",
        false if has_empty_bins => {
            "After the first phase the bins lined up anew, in blocks of up to three regular bins and then an empty one."
        }
        false => "The bins lined up in this order when the first phase ended.",
    };
    note.into()
}

/// The label of the timeline: `11 items`, or `5 of 11` while some are still to come.
pub fn arrived(step: usize, count: usize) -> String {
    if step == count { counted(count, "item") } else { format!("{step} of {count}") }
}

/// Gives the load of the fullest bin, and the stretch that follows from it.
pub fn fullest_bin(run: &Run) -> String {
    let bins = run.packing.engine.bins();
    let (bin, load) =
        bins.iter().map(|bin| bin.s()).enumerate().rev().max_by_key(|&(_, load)| load).unwrap_or_default();
    let units = Units(run.packing.grid);
    let stretch = stretch(Number::ratio(load, run.instance.scale().of(12)));
    format!("{} holds {}, a stretch of **{stretch}**.", at_bin("The fullest bin", bin), units.size(load))
}

/// Where an item of this size would go.
pub fn preview(size: Number, bin: Option<usize>) -> String {
    match bin {
        Some(bin) => format!("{} goes into bin {}", readable(size), bin + 1),
        None => format!("{} fits nowhere", readable(size)),
    }
}

pub const PREDICT: &str = "Click the bin that it will go into.";

pub fn score(Score { right, wrong }: Score) -> String {
    format!("Predictions: {right} right, {wrong} wrong")
}

/// The answer to a right prediction for the item that follows `before`. A pick of `None` says that it fits
/// nowhere.
pub fn right_pick(before: &Run, picked: Option<usize>) -> String {
    let Some(chosen) = before.next_size().and_then(|size| before.packing.engine.choose(size)) else {
        return "Right: no bin of the list has room.".into();
    };
    let rule = chosen.rule().name();
    let bin = markup::bin(chosen.bin());
    match picked.filter(|&picked| picked != chosen.bin()).map(markup::bin) {
        None => format!("Right: {bin}, by rule {rule}."),
        Some(picked) => {
            format!(
                "Right: rule {rule} allows {picked}. Where there is a choice, we take the lowest number: {bin}."
            )
        }
    }
}

/// Why the item that follows `before` does not go into the picked bin, or, without one, why it does fit.
pub fn wrong_pick(before: &Run, picked: Option<usize>) -> String {
    let units = Units(before.packing.grid);
    let engine = &before.packing.engine;
    let Some((bin, size)) = picked.zip(before.next_size()) else {
        return format!("It does fit: some bin of the list stays within {}.", units.of(18));
    };
    let fired = engine.choose(size).map_or(Rule::ToEmpty, Decision::rule);
    let wanted = format!("{} takes {}", fired.name(), rules::destination(fired, units));
    let reason = match engine.judge(size, bin) {
        Pick::Complete | Pick::Allowed => "it is complete, and no rule uses a complete bin.".to_owned(),
        Pick::OverLimit(rule) => {
            let sum = sum(engine.bins()[bin].s(), size, units);
            let limit = units.of(if engine.list().is_some() { 18 } else { 6 });
            format!("rule {} allows at most {limit}, and {sum}.", rule.name())
        }
        Pick::TooLate(rule) if rule == fired => format!("it has room, but rule {wanted}."),
        Pick::TooLate(rule) => format!("rule {} would take it, but the earlier rule {wanted}.", rule.name()),
        Pick::NoRule => {
            let class = engine.scale().class(size).name();
            let bin_type = engine.types()[bin].name();
            format!("no rule puts a {class} item into a {bin_type} bin. Rule {wanted}.")
        }
    };
    format!("Not {}: {reason}", markup::bin(bin))
}
