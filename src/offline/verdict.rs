//! The three answers that a check of the guarantee can give.

/// Whether an instance's items fit into its bins offline.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Verdict {
    /// The items fit. The list gives a bin for each item.
    Yes(Vec<usize>),
    /// The items do not fit. The text gives the reason, worded for people and in the instance's units.
    No(String),
    /// The time ran out, or the answer depends on digits that were rounded away.
    Unknown,
}
