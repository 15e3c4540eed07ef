//! The words for the other algorithms.
//!
//! Each algorithm's source has its own number for the capacity. The sentences convert a source's numbers to the
//! user's units: where the capacity is called 16, the number 4 becomes 4/16 of the user's capacity.

use super::{Description, LastStep};
use crate::online::{AzarRegevRule, EvasiveRule, KellererKotovRule, SituationNumber};
use crate::ui::words::markup;

pub const DESCRIPTIONS: &[Description] = &[
    Description {
        name: "two-bins",
        title: "Two bins",
        idea: "Use bin 1 if it stays within 4/3 of the capacity, and otherwise bin 2.",
        trust: "The bound is proved, and none is lower on two bins. The rule may not be that of its first source.",
    },
    Description {
        name: "evasive",
        title: "Evasive",
        idea: "On three bins, play for time until an item brings about loads from which First Fit cannot fail.",
        trust: "The rules follow Martin Böhm’s own text, which proves the 11/8.",
    },
    Description {
        name: "azar-regev",
        title: "Azar and Regev",
        idea: "Keep bins short, within 5/8 of the capacity, while you can. Then fill the tall ones, oldest first.",
        trust: "We have not seen their paper: these rules are reconstructed. They are tested, not proved.",
    },
    Description {
        name: "kellerer-kotov",
        title: "Kellerer and Kotov",
        idea: "Two phases and blocks, like the paper’s, but any item up to 4/7 of the capacity may join a low bin.",
        trust: "We have not seen their paper: the first phase follows an outline, and the second is our own. They \
                are tested, not proved.",
    },
];

pub fn why_evasive(step: &LastStep, rule: EvasiveRule, chosen_bin: usize) -> String {
    let bin = markup::bin(chosen_bin);
    let four = step.share_of_capacity(4, 16);
    let six = step.share_of_capacity(6, 16);
    let waiting = "No bin would bring about a good situation";
    match rule {
        EvasiveRule::Enter(number) => {
            format!("Using {bin} brings about a good situation, in which {}", good_situation(step, number))
        }
        EvasiveRule::Follow(number) => format!(
            "The order of the bins was fixed when it saw that {}. The first with room is {bin}",
            good_situation(step, number)
        ),
        EvasiveRule::Open => format!("{waiting}, and {bin} stays within {four}"),
        EvasiveRule::Large => {
            format!("{waiting}. Since an item over {six}, it keeps a bin empty, and uses {bin}")
        }
        EvasiveRule::LargeApart => format!("{waiting}. It holds one bin below the limit, and uses {bin}"),
        EvasiveRule::Standard => format!("{waiting}. It keeps two bins within {four}, and uses {bin}"),
        EvasiveRule::StandardLate => format!("{waiting}. It keeps one bin within {four}, and uses {bin}"),
        EvasiveRule::Last => format!("{waiting}, so it takes the first in its order that has room, {bin}"),
    }
}

/// The condition of one of Evasive's good situations, in words.
fn good_situation(step: &LastStep, number: SituationNumber) -> String {
    let [three, four, six, fifteen, twenty_six] = [3, 4, 6, 15, 26].map(|n| step.share_of_capacity(n, 16));
    match number {
        SituationNumber::One => format!("two bins together hold at least {twenty_six}"),
        SituationNumber::Two => format!("a bin holds from {four} to {six}"),
        SituationNumber::Three => format!("one bin holds at least {fifteen}, and another less than {four}"),
        SituationNumber::Four => format!(
            "two bins are under {four}, and the third with one of them holds {fifteen} plus half the other"
        ),
        SituationNumber::Five => {
            format!("an item over {six} lies beside an empty bin and one from {three} to under {four}")
        }
        SituationNumber::Six => {
            format!("two bins are over {six}, and differ by at least what the third lacks of {four}")
        }
    }
}

pub fn why_azar_regev(step: &LastStep, rule: AzarRegevRule, chosen_bin: usize) -> String {
    let item = step.item();
    let bin = markup::bin(chosen_bin);
    let two = step.share_of_capacity(2, 8);
    let five = step.share_of_capacity(5, 8);
    match rule {
        AzarRegevRule::StaysWithin2 => format!("The first bin in use that stays within {two} is {bin}"),
        AzarRegevRule::StaysWithin5 => format!("The first bin over {two} that stays within {five} is {bin}"),
        AzarRegevRule::SmallToEmpty => {
            format!("The {item} is at most {two} and suits no bin in use, so it opens {bin}")
        }
        AzarRegevRule::EmptiestStaysShort => {
            format!("No bin held less than {bin}, and it stays within {five}")
        }
        AzarRegevRule::OldestTall => {
            format!("No bin would stay within {five}. Of the tall bins with room, {bin} became tall first")
        }
        AzarRegevRule::EmptiestBecomesTall => {
            format!("No bin would stay within {five}, and no tall bin has room. The emptiest is {bin}")
        }
    }
}

pub fn why_kellerer_kotov(step: &LastStep, rule: KellererKotovRule, chosen_bin: usize) -> String {
    let item = step.item();
    let bin = markup::bin(chosen_bin);
    let eight = step.share_of_capacity(8, 14);
    let eleven = step.share_of_capacity(11, 14);
    match rule {
        KellererKotovRule::SmallToLarge => {
            format!("The {item} is at most {eight}, so it tops up {bin}, which held over {eleven}")
        }
        KellererKotovRule::SmallToSmall => format!("The first bin in use that stays within {eight} is {bin}"),
        KellererKotovRule::MediumToMedium => {
            format!("The {item} is between {eight} and {eleven}, and joins its own kind in {bin}")
        }
        KellererKotovRule::LargeToSmall => {
            format!("The {item} is over {eleven}, so it takes the fullest bin within {eight}, {bin}")
        }
        KellererKotovRule::ToEmpty => format!("No bin in use suits the {item}, so it opens {bin}"),
        KellererKotovRule::FromEnd => {
            format!("The {item} is over {eleven}. {}", step.search_from_end(chosen_bin))
        }
        KellererKotovRule::FromStart => step.search_from_start(chosen_bin),
    }
}
