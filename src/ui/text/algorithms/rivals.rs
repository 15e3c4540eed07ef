//! The other algorithms of the literature.

use super::description::Description;
use super::last_step::LastStep;
use crate::online::Placement;
use crate::ui::text::markup;

pub const ALL: &[Description] = &[
    Description {
        name: "two-bins",
        title: "Two bins",
        idea: "Use bin 1 if it stays within 4/3 of the capacity, and otherwise bin 2.",
        trust: Some(
            "The bound is proved, and none is lower on two bins. The rule may not be that of its first source.",
        ),
        why: |step, to| format!("Going by number, {}", step.first_fit(0.., to.bin)),
    },
    Description {
        name: "evasive",
        title: "Evasive",
        idea: "On three bins, play for time until an item brings about loads from which First Fit cannot fail.",
        trust: Some("The rules follow Martin Böhm’s own text, which proves the 11/8."),
        why: evasive,
    },
    Description {
        name: "azar-regev",
        title: "Azar and Regev",
        idea: "Keep bins short, within 5/8 of the capacity, while you can. Then fill the tall ones, oldest first.",
        trust: Some(
            "We have not seen their paper: these rules are reconstructed. They are tested, not proved.",
        ),
        why: azar_regev,
    },
    Description {
        name: "kellerer-kotov",
        title: "Kellerer and Kotov",
        idea: "Two phases and blocks, like the paper’s, but any item up to 4/7 of the capacity may join a low bin.",
        trust: Some(
            "We have not seen their paper: the first phase follows an outline, and the second is our own. They are \
             tested, not proved.",
        ),
        why: kellerer_kotov,
    },
];

fn evasive(step: &LastStep, to: Placement) -> String {
    let (bin, of) = (markup::bin(to.bin), |n| step.of_units(n, 16));
    let waiting = "No bin would bring about a good situation";
    match to.rule.split_once('-').unwrap_or((to.rule, "")) {
        ("enter", number) => {
            format!("Using {bin} brings about a good situation, in which {}", good_situation(step, number))
        }
        ("good", number) => format!(
            "The order of the bins was fixed when it saw that {}. The first with room is {bin}",
            good_situation(step, number)
        ),
        ("open", _) => format!("{waiting}, and {bin} stays within {}", of(4)),
        ("large", "") => {
            format!("{waiting}. Since an item over {}, it keeps a bin empty, and uses {bin}", of(6))
        }
        ("large", _) => format!("{waiting}. It holds one bin below the limit, and uses {bin}"),
        ("standard", "") => format!("{waiting}. It keeps two bins within {}, and uses {bin}", of(4)),
        ("standard", _) => format!("{waiting}. It keeps one bin within {}, and uses {bin}", of(4)),
        _ => format!("{waiting}, so it takes the first in its order that has room, {bin}"),
    }
}

fn good_situation(step: &LastStep, number: &str) -> String {
    let [three, four, six, fifteen, twenty_six] = [3, 4, 6, 15, 26].map(|n| step.of_units(n, 16));
    match number {
        "1" => format!("two bins together hold at least {twenty_six}"),
        "2" => format!("a bin holds from {four} to {six}"),
        "3" => format!("one bin holds at least {fifteen}, and another less than {four}"),
        "4" => format!(
            "two bins are under {four}, and the third with one of them holds {fifteen} plus half the other"
        ),
        "5" => format!("an item over {six} lies beside an empty bin and one from {three} to under {four}"),
        _ => format!("two bins are over {six}, and differ by at least what the third lacks of {four}"),
    }
}

fn azar_regev(step: &LastStep, to: Placement) -> String {
    let (item, bin) = (step.item(), markup::bin(to.bin));
    let [two, five] = [2, 5].map(|n| step.of_units(n, 8));
    match to.rule {
        "1" => format!("The first bin in use that stays within {two} is {bin}"),
        "2" => format!("The first bin over {two} that stays within {five} is {bin}"),
        "3" => format!("The {item} is at most {two} and suits no bin in use, so it opens {bin}"),
        "4" => format!("No bin held less than {bin}, and it stays within {five}"),
        "5" => {
            format!("No bin would stay within {five}. Of the tall bins with room, {bin} became tall first")
        }
        _ => format!("No bin would stay within {five}, and no tall bin has room. The emptiest is {bin}"),
    }
}

fn kellerer_kotov(step: &LastStep, to: Placement) -> String {
    let (item, bin, list) = (step.item(), markup::bin(to.bin), step.list().iter().copied());
    let [eight, eleven] = [8, 11].map(|n| step.of_units(n, 14));
    match to.rule {
        "small-to-large" => {
            format!("The {item} is at most {eight}, so it tops up {bin}, which held over {eleven}")
        }
        "small-to-small" => format!("The first bin in use that stays within {eight} is {bin}"),
        "medium-to-medium" => {
            format!("The {item} is between {eight} and {eleven}, and joins its own kind in {bin}")
        }
        "large-to-small" => {
            format!("The {item} is over {eleven}, so it takes the fullest bin within {eight}, {bin}")
        }
        "to-empty" => format!("No bin in use suits the {item}, so it opens {bin}"),
        "from-end" => {
            format!(
                "The {item} is over {eleven}. From the list’s end, {}",
                step.first_fit(list.rev(), to.bin)
            )
        }
        _ => format!("From the list’s start, {}", step.first_fit(list, to.bin)),
    }
}
