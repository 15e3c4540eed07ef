//! The opponent's strategy that forces 16 on two bins, as a tree.

use super::runs::{Packed, Sample};

/// A position after a move of the algorithm.
pub struct Node {
    /// The position before that move. The root is its own parent.
    pub parent: usize,
    pub packed: Packed,
}

/// The two bins are alike, so the first item may as well go into the first bin.
pub const NODES: [Node; 7] = [
    Node { parent: 0, packed: (Sample(2, "4"), &[0]) },
    Node { parent: 0, packed: (Sample(2, "4,4"), &[0, 1]) },
    Node { parent: 1, packed: (Sample(2, "4,4,12"), &[0, 1, 0]) },
    Node { parent: 0, packed: (Sample(2, "4,4"), &[0, 0]) },
    Node { parent: 3, packed: (Sample(2, "4,4,8"), &[0, 0, 0]) },
    Node { parent: 3, packed: (Sample(2, "4,4,8"), &[0, 0, 1]) },
    Node { parent: 5, packed: (Sample(2, "4,4,8,8"), &[0, 0, 1, 1]) },
];

pub fn children(node: usize) -> impl Iterator<Item = usize> {
    (1..NODES.len()).filter(move |&child| NODES[child].parent == node)
}
