//! The figure "tree", for the lower bound of 4/3. A branch unfolds when the reader walks into it.

pub mod nodes;
mod text;

use yew::prelude::*;

use self::nodes::{NODES, children};
use self::text::MOVES;
use super::exercise::{Exercise, TaskProps, Tone};
use crate::ui::controls::Button;
use crate::ui::picture::{Picture, Scene};

/// The tree of moves, beside the bins of the node that the reader is at.
#[component]
pub fn TreeFigure(&TaskProps { task }: &TaskProps) -> Html {
    // This holds the nodes that the reader has visited, with the present one last.
    let walk = use_state(|| vec![0]);
    let visited = Vec::clone(&walk);
    let current = visited[visited.len() - 1];
    let is_solved = (0..NODES.len()).all(|node| visited.contains(&node));
    let onvisit = Callback::from(move |node| walk.set([&walk[..], &[node]].concat()));

    let (sample, bins) = NODES[current].packed;
    html! {
        <Exercise {task} {is_solved} reply={MOVES[current].1} tone={Tone::of(is_solved, false)}>
            <div class="pair tree">
                <ul>{ branch(0, &visited, &onvisit) }</ul>
                <Picture scene={Scene::of_placements(&sample.instance(), bins, 16.into())} />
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
