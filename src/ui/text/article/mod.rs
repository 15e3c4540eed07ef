//! The article: a file for each section, with its running text and the sentences of its figures.
//!
//! Every number that is written out here is checked in `ui/learn/tests`.

pub mod block;
pub mod bounds;
pub mod classes;
mod first_phase;
pub mod frame;
pub mod low_or_full;
mod passage;
pub mod prediction;
pub mod problem;
pub mod ratio;
mod second_phase;
pub mod theorem;
mod tight;
pub mod two_ends;
pub mod value;
pub mod weight;
mod what_if;

#[cfg(test)]
mod tests;

pub use passage::{Answer, Figure, Passage, Question, Task};

use crate::ui::learn::Section;

pub fn title(section: Section) -> &'static str {
    match section {
        Section::Problem => "The problem",
        Section::LowOrFull => "Low or full",
        Section::Classes => "Four classes of item",
        Section::FirstPhase => "The first phase",
        Section::Ratio => "When to stop",
        Section::SecondPhase => "The second phase",
        Section::WhatIf => "What if?",
        Section::Block => "A block holds over 47",
        Section::Weight => "Weight",
        Section::TwoEnds => "The two ends",
        Section::Value => "Value",
        Section::Theorem => "The theorem",
        Section::Tight => "Is 1.5 the end?",
        Section::Bounds => "The known bounds",
    }
}

/// The name of the part that begins with this section.
pub fn part_from(section: Section) -> Option<&'static str> {
    match section {
        Section::Problem => Some("The algorithm"),
        Section::Block => Some("The proof"),
        Section::Tight => Some("The limits"),
        _ => None,
    }
}

pub fn passages(section: Section) -> &'static [Passage] {
    match section {
        Section::Problem => problem::PASSAGES,
        Section::LowOrFull => low_or_full::PASSAGES,
        Section::Classes => classes::PASSAGES,
        Section::FirstPhase => first_phase::PASSAGES,
        Section::Ratio => ratio::PASSAGES,
        Section::SecondPhase => second_phase::PASSAGES,
        Section::WhatIf => what_if::PASSAGES,
        Section::Block => block::PASSAGES,
        Section::Weight => weight::PASSAGES,
        Section::TwoEnds => two_ends::PASSAGES,
        Section::Value => value::PASSAGES,
        Section::Theorem => theorem::PASSAGES,
        Section::Tight => tight::PASSAGES,
        Section::Bounds => bounds::PASSAGES,
    }
}
