//! The words of the tree for the lower bound.

use super::nodes::NODES;

/// For each node: the move that leads to it, and what the opponent answers.
pub const MOVES: [(&str, &str); NODES.len()] = [
    ("The first 4", "Where do you put the second 4?"),
    ("4s apart", "The opponent sends a 12. Both bins hold 4."),
    ("12 anywhere: 16", "A bin holds 16. In hindsight the 4s share a bin, and the 12 has the other."),
    ("4s together", "The opponent sends an 8. Where do you put it?"),
    ("8 on top: 16", "A bin holds 16. In hindsight the 8 has a bin to itself."),
    ("8 apart", "The opponent sends another 8. Both bins hold 8."),
    ("8 anywhere: 16", "A bin holds 16. In hindsight each bin has a 4 and an 8."),
];
