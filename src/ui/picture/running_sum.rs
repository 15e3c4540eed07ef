//! The sum that the proof of a failed run adds up, from the first column to the last.

use std::fmt::Write;

use super::{Layout, Scene};
use crate::model::Ticks;
use crate::online::proof::Budget;

pub struct RunningSum {
    pub budget: Budget,
    /// The sum over all bins. It is above zero.
    pub total: Ticks,
    /// The level at which the sum is 0.
    pub zero: i32,
    /// The sum after each column of the window, and its level.
    pub steps: Vec<(Ticks, i32)>,
}

impl RunningSum {
    pub fn of(scene: &Scene, layout: &Layout) -> Option<Self> {
        let (budget, row) = (scene.argument.as_ref()?.budget, layout.sum_row.as_ref()?);
        let mut sum = scene.excess(budget, 0..layout.window.start, &[]);
        let add = |column| {
            sum += scene.excess(budget, column..column + 1, &[]);
            sum
        };
        let sums: Vec<Ticks> = layout.window.clone().map(add).collect();
        let (low, high) =
            (sums.iter().copied().fold(0, Ticks::min), sums.iter().copied().fold(1, Ticks::max));
        let (top, bottom) = (row.start + layout.em / 3, row.end - 2);
        let level =
            |sum: Ticks| bottom - ((sum - low) as f64 / (high - low) as f64 * f64::from(bottom - top)) as i32;
        let steps = sums.into_iter().map(|sum| (sum, level(sum))).collect();
        Some(Self { budget, total: scene.excess(budget, 0..scene.bins.len(), &[]), zero: level(0), steps })
    }

    /// Where the label of the total ends, and its baseline: before the first high step, or else under the last steps.
    pub fn label_end(&self, layout: &Layout) -> (i32, i32) {
        let row = layout.sum_row.clone().unwrap_or_default();
        let baseline = row.start + layout.em * 5 / 4;
        let low_steps = self.steps.iter().take_while(|&&(_, level)| level > baseline + 2).count();
        let end = layout.left + layout.pitch * low_steps as i32 - 5;
        let has_room = end >= (20 * layout.em).min(layout.width * 2 / 3);
        if has_room { (end, baseline) } else { (layout.right - 5, row.end - layout.em * 2 / 5) }
    }

    /// The outline of the steps that lie above zero, or of the others, each closed along the zero line.
    pub fn outline(&self, layout: &Layout, is_above: bool) -> String {
        let mut outline = format!("M{} {}", layout.left, self.zero);
        for &(sum, level) in &self.steps {
            let level = if (sum > 0) == is_above { level } else { self.zero };
            let _ = write!(outline, "V{level}h{}", layout.pitch);
        }
        outline + &format!("V{}", self.zero)
    }
}
