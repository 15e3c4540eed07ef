//! Why the paper's algorithm put an item where it did, and the answer to a prediction.

use super::markup::{self, at_bin, at_item, at_places, unbroken};
use super::numbers::{Units, counted, readable, stretch};
use super::rules;
use crate::model::{Class, Number, Ticks};
use crate::online::{BinType, Decision, Online, Pick, Rule};
use crate::ui::store::{Run, Score};

pub const NO_ITEM_YET: &str = "No item has arrived yet. The first phase keeps every bin either low or full.";

/// Why the last item went where it did.
pub fn reason(run: &Run) -> String {
    let Some(item) = run.step().checked_sub(1) else { return NO_ITEM_YET.into() };
    let (units, size) = (Units(run.packing.grid), run.instance.ticks()[item]);
    let class = run.instance.scale().class(size);
    let name = at_item(&format!("Item {}", item + 1), item);
    let Some(&decision) = run.packing.decisions.get(item) else {
        return format!("{name}, of size {}, fits nowhere.", units.size(size));
    };
    let is_old = item < run.packing.engine.old_items();
    let completes = is_old && run.packing.engine.types()[decision.bin()] == BinType::Complete;
    let ending = if completes { " That completes the bin." } else { "" };
    format!("{name}, of size {}, is {}. {}{ending}", units.size(size), class.name(), way(run, decision))
}

fn way(run: &Run, decision: Decision) -> String {
    let (units, item) = (Units(run.packing.grid), run.step() - 1);
    let (size, after) = (run.instance.ticks()[item], run.packing.engine.bins()[decision.bin()].s());
    let (bin, six) = (markup::bin(decision.bin()), units.of(6));
    let [before, after] = [after - size, after].map(|load| at_bin(&units.size(load), decision.bin()));
    let sum = unbroken(format!("{before} + {} = {after}", at_item(&units.size(size), item)));
    match (decision.rule(), run.instance.scale().class(size)) {
        (Rule::RegularToHugeItem, _) => format!("It tops up the huge item in {bin}: {sum}."),
        (Rule::RegularToRegular, _) => {
            format!("No huge item waits, and regular {bin} stays within {six}: {sum}.")
        }
        (Rule::RegularToTiny, _) => {
            format!("No regular bin has room within {six}, but tiny {bin} has: {sum}.")
        }
        (Rule::MediumToMediumItem | Rule::LargeToLargeItem, _) => {
            format!("It joins its own kind in {bin}: {sum}.")
        }
        (Rule::HugeToRegular, _) => format!("Regular {bin} has kept room for it: {sum}."),
        (Rule::HugeToTiny, _) => format!("There is no regular bin, so it joins tiny {bin}: {sum}."),
        (Rule::ToEmpty, Class::Regular) => {
            format!(
                "No huge item waits, and no regular or tiny bin would stay within {six}, so it opens {bin}."
            )
        }
        (Rule::ToEmpty, Class::Huge) => format!("There is no regular or tiny bin, so it opens {bin}."),
        (Rule::ToEmpty, class) => format!("There is no {}-item bin, so it opens {bin}.", class.name()),
        (Rule::FirstFit | Rule::HugeFromEnd | Rule::OtherFromStart, _) => {
            format!("{}, so it goes into {bin}: {sum}.", passed_over(run, size, decision).unwrap_or_default())
        }
    }
}

/// The start of a sentence on the bins that First Fit tried in vain.
fn passed_over(run: &Run, size: Ticks, decision: Decision) -> Option<String> {
    let (units, engine) = (Units(run.packing.grid), &run.packing.engine);
    let (list, place) = (engine.list()?, engine.list()?.place_of(decision.bin())?);
    let (end, tried) = if decision.rule() == Rule::HugeFromEnd {
        ("last", place + 1..list.len())
    } else {
        ("first", 0..place)
    };
    let Some(emptiest) = list.bins(tried.clone()).min_by_key(|&bin| engine.bins()[bin].s()) else {
        return Some(format!("The list’s {end} bin has room"));
    };
    let load = at_bin(&units.size(engine.bins()[emptiest].s()), emptiest);
    let too_much = unbroken(format!("{load} + {} > {}", units.size(size), units.of(18)));
    Some(match tried.len() {
        1 => format!("The list’s {} has no room ({too_much})", at_places(&format!("{end} bin"), tried)),
        count => format!(
            "The list’s {} have no room (even {too_much})",
            at_places(&format!("{end} {count} bins"), tried)
        ),
    })
}

/// How far the first phase is from its end, or where it ended.
pub fn phase_progress(run: &Run) -> String {
    let engine = &run.packing.engine;
    let (regular, empty) =
        (counted(engine.count(BinType::Regular), "regular bin"), engine.count(BinType::Empty));
    match run.packing.second_phase_from() {
        None => {
            format!("{regular} and {empty} empty. This phase ends at three regular bins for each empty one.")
        }
        Some(item) => format!(
            "The first phase ended after item {item}, with {regular} and {empty} empty. The bins still open form \
             a list, drawn from left to right."
        ),
    }
}

pub fn fullest_bin(run: &Run) -> String {
    let bins = run.packing.engine.bins();
    let (bin, load) =
        bins.iter().map(|bin| bin.s()).enumerate().rev().max_by_key(|&(_, load)| load).unwrap_or_default();
    let (units, ratio) = (Units(run.packing.grid), Number::ratio(load, run.instance.scale().of(12)));
    format!(
        "{} holds {}, a stretch of **{}**.",
        at_bin("The fullest bin", bin),
        units.size(load),
        stretch(ratio)
    )
}

/// What adding an item of this size would do. `goes_to` is left out while the user predicts.
pub fn aim(size: Number, goes_to: Option<Option<usize>>, breaks_guarantee: bool) -> String {
    let way = match goes_to {
        Some(Some(bin)) => format!(" → bin {}", bin + 1),
        Some(None) => ": fits nowhere".into(),
        None => String::new(),
    };
    format!("Add {}{way}{}", readable(size), if breaks_guarantee { ", breaks the guarantee" } else { "" })
}

pub const PREDICT: &str = "Click the bin that it will go into.";

pub fn score(Score { right, wrong }: Score) -> String {
    format!("Predictions: {right} right, {wrong} wrong")
}

/// The answer to a right prediction for the item that follows `before`. No bin means that it fits nowhere.
pub fn right_pick(before: &Run, picked: Option<usize>) -> String {
    let Some(chosen) = before.next_size().and_then(|size| before.packing.engine.choose(size)) else {
        return "Right: no bin of the list has room.".into();
    };
    let (rule, bin) = (chosen.rule().name(), markup::bin(chosen.bin()));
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
    let (units, engine) = (Units(before.packing.grid), &before.packing.engine);
    let Some((bin, size)) = picked.zip(before.next_size()) else {
        return format!("It does fit: some bin of the list stays within {}.", units.of(18));
    };
    let fired = engine.choose(size).map_or(Rule::ToEmpty, Decision::rule);
    let wanted = format!("{} takes {}", fired.name(), rules::destination(fired, units));
    let reason = match engine.judge(size, bin) {
        Pick::Complete | Pick::Allowed => "it is complete, and no rule uses a complete bin.".to_owned(),
        Pick::OverLimit(rule) => {
            let (load, limit) =
                (engine.bins()[bin].s(), units.of(if engine.list().is_some() { 18 } else { 6 }));
            let [load, size, sum] = [load, size, load + size].map(|ticks| units.size(ticks));
            format!("rule {} allows at most {limit}, and {load} + {size} = {sum}.", rule.name())
        }
        Pick::TooLate(rule) if rule == fired => format!("it has room, but rule {wanted}."),
        Pick::TooLate(rule) => format!("rule {} would take it, but the earlier rule {wanted}.", rule.name()),
        Pick::NoRule => {
            let (class, bin_type) = (engine.scale().class(size).name(), engine.types()[bin].name());
            format!("no rule puts a {class} item into a {bin_type} bin. Rule {wanted}.")
        }
    };
    format!("Not {}: {reason}", markup::bin(bin))
}
