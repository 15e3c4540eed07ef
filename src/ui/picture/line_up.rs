//! Plans how the bins line up when the first phase ends. The complete bins step aside, the special bins come to
//! the front, the others form the blocks, and then the brackets appear.

use super::layout::PictureLayout;
use super::scene::{BinGroup, Scene};
use crate::ui::browser::Pose;

/// The line-up has several stages. In each, the bins that overtake others rise, all bins move, and the lifted
/// bins come down.
const LIFT_MS: i32 = 170;
const MOVE_MS: i32 = 620;
const STAGE_MS: i32 = LIFT_MS + MOVE_MS + LIFT_MS;
const BRACKETS_MS: i32 = 350;

/// The positions that the bins pass through.
pub struct LineUp {
    /// For each stage, the left edge of every bin, by its number. The first entry is where the bins begin.
    stages: Vec<Vec<i32>>,
    column_width: i32,
    /// How many pixels a bin rises to overtake others.
    lift: i32,
}

impl LineUp {
    /// `before` is the layout of the first phase, and `after` that of `scene`. Both have all bins in their window.
    pub fn new(scene: &Scene, before: &PictureLayout, after: &PictureLayout) -> Self {
        let edges_in = |order: &[usize], layout: &PictureLayout| {
            let mut edges = vec![0; order.len()];
            for (column, &bin) in order.iter().enumerate() {
                edges[bin] = layout.columns.x(column);
            }
            edges
        };
        let mut stages: Vec<_> = orders(scene).iter().map(|order| edges_in(order, before)).collect();
        stages.push(edges_in(&scene.order, after));
        stages.dedup();
        Self { stages, column_width: after.columns.width, lift: after.em * 3 / 2 }
    }

    /// How long the line-up of this scene takes at most, at the usual speed.
    pub fn longest_ms(scene: &Scene) -> i32 {
        orders(scene).len() as i32 * STAGE_MS + BRACKETS_MS
    }

    /// The poses of a whole bin, whose `x` is the bin's left edge.
    pub fn poses_of_bin(&self, bin: usize) -> Vec<Pose> {
        let pose = |at_ms, x, y| Pose { x, y, ..Pose::at_rest(at_ms) };
        let mut poses = vec![pose(0, self.stages[0][bin], 0)];
        for (pair, stage) in self.stages.windows(2).zip(0..) {
            let (before, after) = (&pair[0], &pair[1]);
            let (from, to) = (before[bin], after[bin]);
            let is_passed = |other: usize| before[other] < from && after[other] > to;
            let overtakes = from - to > self.column_width / 3 && (0..before.len()).any(is_passed);
            let y = if overtakes { -self.lift } else { 0 };
            let start_ms = stage * STAGE_MS;
            poses.extend([pose(start_ms + LIFT_MS, from, y), pose(start_ms + LIFT_MS + MOVE_MS, to, y)]);
            poses.push(pose(start_ms + STAGE_MS, to, 0));
        }
        poses
    }

    /// The numbers under a bin fade while the bin is lifted, because they would run through other numbers.
    pub fn poses_of_numbers(&self, bin: usize) -> Vec<Pose> {
        let of_numbers = |of_bin: Pose| Pose { is_visible: of_bin.y == 0, ..Pose::at_rest(of_bin.at_ms) };
        self.poses_of_bin(bin).into_iter().map(of_numbers).collect()
    }

    /// The brackets stay hidden until all bins have arrived.
    pub fn poses_of_brackets(&self) -> [Pose; 3] {
        let lined_up = (self.stages.len() as i32 - 1) * STAGE_MS;
        [Pose::hidden(0), Pose::hidden(lined_up), Pose::at_rest(lined_up + BRACKETS_MS)]
    }
}

/// The orders that the bins pass through before the final one. In each, the columns up to some point have their
/// final bins, and the other bins still stand by number.
fn orders(scene: &Scene) -> Vec<Vec<usize>> {
    let first_block = scene.groups.iter().find(|(group, _)| matches!(group, BinGroup::Block(_)));
    let blocks_from = first_block.map_or(scene.order.len(), |(_, columns)| columns.start);
    let settled_up_to = |column: usize| {
        let mut order = scene.order.clone();
        order[column..].sort_unstable();
        order
    };
    let mut orders = [0, scene.list_from.unwrap_or(0), blocks_from].map(settled_up_to).to_vec();
    orders.dedup();
    orders
}
