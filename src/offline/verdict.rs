//! The three answers.

/// Whether an instance's items fit into its bins offline.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Verdict {
    /// They fit. This is a bin for each item.
    Yes(Vec<usize>),
    /// They do not fit. This is the reason, worded for people and in the instance's units.
    No(String),
    /// The time ran out, or the answer depends on digits that were rounded away.
    Unknown,
}
