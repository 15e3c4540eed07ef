//! The opponent's strategy that forces 16 on two bins, as a tree.

use crate::ui::learn::figures::runs::{FixedPacking, Sample};

/// A position after a move of the algorithm.
pub struct TreeNode {
    /// The position before that move. The root is its own parent.
    pub parent: usize,
    pub packed: FixedPacking,
}

/// The two bins are alike, so the first item may as well go into the first bin.
pub const NODES: [TreeNode; 7] = [
    TreeNode { parent: 0, packed: (Sample(2, "4"), &[0]) },
    TreeNode { parent: 0, packed: (Sample(2, "4,4"), &[0, 1]) },
    TreeNode { parent: 1, packed: (Sample(2, "4,4,12"), &[0, 1, 0]) },
    TreeNode { parent: 0, packed: (Sample(2, "4,4"), &[0, 0]) },
    TreeNode { parent: 3, packed: (Sample(2, "4,4,8"), &[0, 0, 0]) },
    TreeNode { parent: 3, packed: (Sample(2, "4,4,8"), &[0, 0, 1]) },
    TreeNode { parent: 5, packed: (Sample(2, "4,4,8,8"), &[0, 0, 1, 1]) },
];

/// The positions to which the algorithm's next move can lead.
pub fn children(node: usize) -> impl Iterator<Item = usize> {
    (1..NODES.len()).filter(move |&child| NODES[child].parent == node)
}
