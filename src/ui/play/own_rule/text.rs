//! The sentences of "Write your own".

use super::state::RULE_CHARS;
use crate::ui::words::numbers::counted;
use crate::worst::{KnownRule, Level, MEMORY, WorstCase, Yardsticks};

pub fn task(on: Level) -> String {
    format!(
        "**Write a rule that chooses a bin for each item.** A bin’s load is the total size of its items. The page \
         tries every sequence of items that fits into {} in hindsight, and finds the highest load.",
        level(on)
    )
}

pub const EDITOR: &str = "Your rule, in Rhai";
pub const LANGUAGE: &str = "The language is Rhai, which reads like Rust or JavaScript. A function returns its last \
                            value, and division rounds down: 7\u{a0}/\u{a0}2 is\u{a0}3.";
pub const RUN: &str = "Find the worst case";
pub const CRASHED: &str =
    "The search did not load, or the script needed more memory than the browser allows.";

pub fn too_long() -> String {
    format!("A link holds a rule of up to {RULE_CHARS} characters, and this rule is longer.")
}

pub fn level(level: Level) -> String {
    format!("{} of {}", counted(level.bins(), "bin"), level.capacity())
}

/// The names of the three results that are compared.
pub const YOUR_RULE: &str = "Your rule";
pub const KNOWN_RULE: &str = "A known simple rule";
pub const FLOOR: &str = "No algorithm can beat";

pub const NOT_RUN: &str = "Your rule has not run yet. Which load do you expect?";

pub fn verdict(worst: &WorstCase, yardsticks: Option<Yardsticks>, is_outdated: bool) -> String {
    let items: Vec<String> = worst.items.iter().map(u32::to_string).collect();
    let load = worst.load;
    let known_load = yardsticks.and_then(|yardsticks| yardsticks.known).map(|(_, load)| load);
    let comment = if is_outdated {
        "That was before your last edit.".into()
    } else if !worst.complete {
        format!("The search ended at its limit of {} MB, so other items may force more.", MEMORY / 1_000_000)
    } else if yardsticks.is_some_and(|yardsticks| load == yardsticks.floor) {
        "**✓ No algorithm does better.**".into()
    } else if known_load.is_some_and(|known| load <= known) {
        "**✓ That is at least as good as the known rule.**".into()
    } else {
        "No sequence forces more. Can you do better?".into()
    };
    format!("Sending {} forces **a load of {load}.** {comment}", items.join(", "))
}

pub fn scope(on: Level) -> String {
    format!(
        "These numbers hold for {} and whole sizes. They prove nothing about other bins or sizes.",
        level(on)
    )
}

pub const SHOW_KNOWN_RULE: &str = "What is the known rule?";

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
