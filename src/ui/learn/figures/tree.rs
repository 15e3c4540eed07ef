//! The figure "tree": the opponent's strategy that forces 16 on two bins. A branch unfolds when the reader walks
//! into it.

use yew::prelude::*;

use super::exercise::{Exercise, TaskProps};
use super::runs::{FixedPacking, Sample, packed};
use crate::ui::controls::Button;
use crate::ui::picture::Picture;

/// The positions after each move of the algorithm. The two bins are alike, so the first item may as well go into the
/// first bin.
pub const NODES: [FixedPacking; 7] = [
    (Sample(2, "4"), &[0]),
    (Sample(2, "4,4"), &[0, 1]),
    (Sample(2, "4,4,12"), &[0, 1, 0]),
    (Sample(2, "4,4"), &[0, 0]),
    (Sample(2, "4,4,8"), &[0, 0, 0]),
    (Sample(2, "4,4,8"), &[0, 0, 1]),
    (Sample(2, "4,4,8,8"), &[0, 0, 1, 1]),
];

/// For each node: the move that leads to it, and what the opponent answers.
const MOVES: [(&str, &str); NODES.len()] = [
    ("The first 4", "Where do you put the second 4?"),
    ("4s apart", "The opponent sends a 12. Both bins hold 4."),
    ("12 anywhere: 16", "A bin holds 16. In hindsight the 4s share a bin, and the 12 has the other."),
    ("4s together", "The opponent sends an 8. Where do you put it?"),
    ("8 on top: 16", "A bin holds 16. In hindsight the 8 has a bin to itself."),
    ("8 apart", "The opponent sends another 8. Both bins hold 8."),
    ("8 anywhere: 16", "A bin holds 16. In hindsight each bin has a 4 and an 8."),
];

/// The positions to which the algorithm's next move can lead. They have the same moves, and one more.
pub fn children(node: usize) -> impl Iterator<Item = usize> {
    let moves = |node: usize| NODES[node].1;
    (0..NODES.len())
        .filter(move |&child| moves(child).split_last().is_some_and(|(_, earlier)| earlier == moves(node)))
}

/// The tree of moves, beside the bins of the node that the reader is at.
#[component]
pub fn TreeFigure(&TaskProps { task }: &TaskProps) -> Html {
    // This holds the nodes that the reader has visited, with the present one last.
    let walk = use_state(|| vec![0]);
    let visited = Vec::clone(&walk);
    let current = visited[visited.len() - 1];
    let is_solved = (0..NODES.len()).all(|node| visited.contains(&node));
    let onvisit = Callback::from(move |node| walk.set([&walk[..], &[node]].concat()));

    html! {
        <Exercise {task} {is_solved} reply={MOVES[current].1}>
            <div class="pair tree">
                <ul>{ branch(0, &visited, &onvisit) }</ul>
                <Picture scene={packed(NODES[current], 16)} />
            </div>
        </Exercise>
    }
}

/// The button for a node, and its children if the reader has visited it.
fn branch(node: usize, visited: &[usize], onvisit: &Callback<usize>) -> Html {
    let is_unfolded = visited.contains(&node) && children(node).next().is_some();
    html! {
        <li>
            <Button label={MOVES[node].0} is_on={visited.last() == Some(&node)} onclick={onvisit.reform(move |()| node)} />
            if is_unfolded { <ul>{ for children(node).map(|child| branch(child, visited, onvisit)) }</ul> }
        </li>
    }
}
