//! The article's sections, and their names in links.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Section {
    Problem,
    LowOrFull,
    Classes,
    FirstPhase,
    Ratio,
    SecondPhase,
    WhatIf,
    Block,
    Weight,
    TwoEnds,
    Value,
    Theorem,
    Tight,
    Bounds,
}

impl Section {
    /// In the order of reading.
    pub const ALL: [Self; 14] = [
        Self::Problem,
        Self::LowOrFull,
        Self::Classes,
        Self::FirstPhase,
        Self::Ratio,
        Self::SecondPhase,
        Self::WhatIf,
        Self::Block,
        Self::Weight,
        Self::TwoEnds,
        Self::Value,
        Self::Theorem,
        Self::Tight,
        Self::Bounds,
    ];

    /// What `lesson=1` to `lesson=8` open. Saved links depend on it.
    const NUMBERED: [Self; 8] = [
        Self::Problem,
        Self::LowOrFull,
        Self::Classes,
        Self::FirstPhase,
        Self::SecondPhase,
        Self::Weight,
        Self::Value,
        Self::Tight,
    ];

    /// Its value for the link key `lesson`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Problem => "problem",
            Self::LowOrFull => "low-or-full",
            Self::Classes => "classes",
            Self::FirstPhase => "first-phase",
            Self::Ratio => "ratio",
            Self::SecondPhase => "second-phase",
            Self::WhatIf => "what-if",
            Self::Block => "block",
            Self::Weight => "weight",
            Self::TwoEnds => "two-ends",
            Self::Value => "value",
            Self::Theorem => "theorem",
            Self::Tight => "tight",
            Self::Bounds => "bounds",
        }
    }

    /// The section for a value of `lesson`: a name, or a number from 1 to 8.
    pub fn named(name: &str) -> Option<Self> {
        match name.parse::<usize>() {
            Ok(number) => Self::NUMBERED.get(number.checked_sub(1)?).copied(),
            Err(_) => Self::ALL.into_iter().find(|section| section.name() == name),
        }
    }
}

#[test]
fn a_link_names_a_section_by_its_name_or_by_the_number_of_its_topic() {
    for section in Section::ALL {
        assert_eq!(Section::named(section.name()), Some(section));
    }
    let numbered =
        ["1", "2", "3", "4", "5", "6", "7", "8"].map(|number| Section::named(number).unwrap().name());
    let topics =
        ["problem", "low-or-full", "classes", "first-phase", "second-phase", "weight", "value", "tight"];
    assert_eq!(numbered, topics);
    assert_eq!(["0", "9", "", "Weight"].map(Section::named), [None; 4]);
}
