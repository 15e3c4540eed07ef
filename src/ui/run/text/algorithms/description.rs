//! The words with which the page introduces an algorithm.

/// The fixed texts on the card of one algorithm.
pub struct Description {
    /// The name that the algorithm has in `ALGORITHMS`, such as `first-fit`.
    pub(super) name: &'static str,
    /// The name that a reader sees, such as "First Fit".
    pub title: &'static str,
    /// How the algorithm works, in a sentence or two.
    pub idea: &'static str,
    /// How far the algorithm can be trusted: whether its limit is proved, and whether it can get stuck.
    pub trust: Option<&'static str>,
}
