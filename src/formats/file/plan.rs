//! A plan is one way to read a sheet. It says where the sizes are, and what the other numbers mean.

use std::ops::Range;

use super::cell::DecimalMark;
use super::notice::{NamePart, Notice};
use super::pointing::Pointing;
use super::sheet::Sheet;
use crate::model::Error;

/// What a number in a file stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum NumberRole {
    Size,
    /// Beside a size, a count says how often that size comes. Elsewhere it says how many sizes there are.
    Count,
    Capacity,
    Bins,
    Unused,
}

/// How sure it is that a plan is meant, from the surest down. At most one plan of a file is stated or usual.
#[derive(Clone, Default)]
pub enum Confidence {
    /// The file says so, for example with the header "size".
    #[default]
    Stated,
    /// Files that look like this one usually mean this plan.
    Usual,
    /// Another plan is just as likely. The error asks which is meant.
    Ambiguous(Error),
    /// The plan is offered, and is followed only if the user picks it.
    Possible,
}

impl Confidence {
    /// Returns a number to sort by, which is 0 for the surest.
    pub fn rank(&self) -> u8 {
        match self {
            Self::Stated => 0,
            Self::Usual => 1,
            Self::Ambiguous(_) => 2,
            Self::Possible => 3,
        }
    }

    /// Tells whether the plan is followed when the user has not picked one.
    pub fn is_default(&self) -> bool {
        matches!(self, Self::Stated | Self::Usual)
    }

    /// Returns the lower of two confidences. A plan is only as sure as its least sure decision.
    pub fn lower(&self, other: &Self) -> Self {
        if other.rank() > self.rank() { other.clone() } else { self.clone() }
    }
}

#[derive(Clone, Default)]
pub struct ReadingPlan {
    /// These rows hold the sizes.
    pub rows: Range<usize>,
    /// The instance begins in this row. The rows from here up to `rows` are titles, or the header.
    pub top: usize,
    /// This row names the columns.
    pub header: Option<usize>,
    /// A plan for a table has columns. Without them, every number in `rows` is a size.
    pub columns: Option<ItemColumns>,
    /// If the user has pointed at the items, `rows` and `columns` are not used.
    pub pointing: Option<Pointing>,
    pub single_numbers: Vec<SingleNumber>,
    pub mark: DecimalMark,
    /// If this is set, `3 x 1450` is three items of size 1450.
    pub count_first: bool,
    /// If this is set, a last row that looks like a total but does not add up is an item.
    pub keeps_inexact_totals: bool,

    pub confidence: Confidence,
    pub name: Vec<NamePart>,
    pub notices: Vec<Notice>,
}

/// The columns of a table that hold the sizes and their counts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ItemColumns {
    pub size: usize,
    pub count: Option<usize>,
}

/// A number that has a role of its own wherever it stands, such as the capacity.
#[derive(Clone)]
pub struct SingleNumber {
    /// The number takes up these bytes of the text.
    pub span: Range<usize>,
    pub role: NumberRole,
    /// A guessed role is dropped if the number does not fit the sizes.
    pub is_guess: bool,
}

impl ReadingPlan {
    /// Makes the plan in which every number in `rows` is a size, and the sheet's named numbers are what their
    /// labels say.
    pub fn list(sheet: &Sheet<'_>, rows: Range<usize>) -> Self {
        let single_numbers = sheet.named_numbers.iter().map(|named| SingleNumber {
            span: sheet.text.span(named.value),
            role: named.role,
            is_guess: named.is_guess,
        });
        Self { rows, single_numbers: single_numbers.collect(), ..Self::default() }
    }

    /// Records a decision that went into the plan. It extends the plan's name, and may lower its confidence.
    pub fn decided(mut self, decision: NamePart, confidence: &Confidence) -> Self {
        self.name.push(decision);
        self.confidence = self.confidence.lower(confidence);
        self
    }

    /// Gives the number at `span` a role of its own, in place of any that it had.
    pub fn set_role(&mut self, span: Range<usize>, role: NumberRole) {
        self.single_numbers.retain(|single| single.span != span);
        self.single_numbers.push(SingleNumber { span, role, is_guess: false });
    }
}
