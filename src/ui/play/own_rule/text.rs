//! The sentences of "Write your own".

use crate::ui::words::numbers::counted;
use crate::worst::{KnownRule, Level, MEMORY, WorstCase, Yardsticks};

pub fn task(on: Level) -> String {
    format!(
        "**Your rule chooses a bin for each item.** A bin’s load is the total size of its items. The page tries \
         every sequence of items that fits into {} in hindsight, and finds the highest load.",
        level(on)
    )
}

/// The result in a few words, for the line beside the button.
pub fn short_verdict(worst: &WorstCase) -> String {
    format!("The worst load is **{}.**", worst.load)
}

pub fn unfinished() -> String {
    let megabytes = MEMORY / 1_000_000;
    format!(
        "The search reached its limit of {megabytes} MB and did not finish, so the worst case is unknown."
    )
}

pub const WORK_RESUMED: &str =
    "The editor holds your own changes to this link’s rule. The rule as it was is under “Start from”.";
pub const RULE_SEEMS_CUT: &str = "This link seems to be cut short: its rule stops in the middle. Copy the whole link, or ask for it again.";
pub const NOT_KEPT: &str =
    "The browser does not let this page keep your rule. Copy it before you close or reload the page.";

pub fn level(level: Level) -> String {
    format!("{} of {}", counted(level.bins(), "bin"), level.capacity())
}

pub const NOT_RUN: &str = "Your rule has not run yet. Which load do you expect?";

pub fn verdict(worst: &WorstCase, yardsticks: Option<Yardsticks>, is_outdated: bool) -> String {
    let items: Vec<String> = worst.items.iter().map(u32::to_string).collect();
    let load = worst.load;
    let known_load = yardsticks.and_then(|yardsticks| yardsticks.known).map(|(_, load)| load);
    let comment = if is_outdated {
        "That was before your last edit."
    } else if yardsticks.is_some_and(|yardsticks| load == yardsticks.floor) {
        "**✓ No algorithm does better.**"
    } else if known_load.is_some_and(|known| load <= known) {
        "**✓ That is at least as good as the known rule.**"
    } else {
        "No sequence forces more. Can you do better?"
    };
    format!("Sending {} forces **a load of {load}.** {comment}", items.join(", "))
}

pub fn scope(on: Level) -> String {
    format!(
        "These numbers hold for {} and whole sizes. They prove nothing about other bins or sizes.",
        level(on)
    )
}

pub fn known_rule(rule: KnownRule) -> String {
    let choice = match rule {
        KnownRule::WithinFourThirds => "4/3 of the capacity",
        KnownRule::WithinThreeHalves => "3/2 of the capacity",
        KnownRule::LowOrFull => {
            "5/12 of the capacity. If there is none, take the fullest that stays within 17/12"
        }
    };
    format!("Take the fullest bin that stays within {choice}. Otherwise take the emptiest bin.")
}
