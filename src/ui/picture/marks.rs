//! What a stage of the proof adds to the picture of a stuck run.

use std::ops::Range;

use crate::online::proof::{Bound, BoundReason, PutBack, Stuck};
use crate::ui::run::{ProofStage, put_back_example};

/// A bound, and the ranges of neighbouring columns in which its bins stand.
type Bracket = (Bound, Vec<Range<usize>>);

/// The names, brackets, crosses and arrows of one stage.
pub struct ProofMarks {
    pub stage: ProofStage,
    /// These two bins get their names, once the proof has introduced them.
    pub critical_bin: Option<usize>,
    pub final_bin: Option<usize>,
    pub brackets: Vec<Bracket>,
    pub crossed_out: Vec<Range<usize>>,
    /// The items that are drawn a second time, on an earlier bin that had no room for them.
    pub put_back: Vec<PutBack>,
    /// For each column, whether the stage is about that column. The other columns are dimmed.
    pub is_in_focus: Vec<bool>,
    /// The column to keep in view if not all bins can be drawn.
    pub focus_column: usize,
}

/// Some stages leave out the bins that they are not about, so that the others have room. This returns the bins
/// that stay, in the order of the list, or `None` if all stay.
pub fn bins_to_keep(stuck: &Stuck, stage: ProofStage, bounds: &[Bound]) -> Option<Vec<usize>> {
    let mut is_counted = vec![false; stuck.list.len()];
    for place in bounds.iter().flat_map(|bound| &bound.bins).filter_map(|&bin| stuck.list.place_of(bin)) {
        is_counted[place] = true;
    }
    let counted = (0..stuck.list.len()).filter(|&place| is_counted[place]).map(|place| stuck.list.bin(place));
    match stage {
        ProofStage::Piles | ProofStage::Remainder => Some(counted.collect()),
        ProofStage::PutItemBack if stuck.list.len() > FEW_BINS => {
            put_back_example(stuck).map(|example| vec![example.onto_bin, example.from_bin])
        }
        _ => None,
    }
}

/// This many bins fit on any screen.
const FEW_BINS: usize = 7;

impl ProofMarks {
    /// The marks of a stage with these bounds. `order` has the bin in each column of the picture.
    pub fn new(stuck: &Stuck, stage: ProofStage, bounds: Vec<Bound>, order: &[usize]) -> Self {
        let mut column_of = vec![0; stuck.packing.engine.bins().len()];
        for (column, &bin) in order.iter().enumerate() {
            column_of[bin] = column;
        }
        let mut brackets = Vec::new();
        for bound in bounds {
            let ranges = column_ranges(&bound, &column_of);
            brackets.push((bound, ranges));
        }
        let crossed_out = crossed_out(stage, &brackets);
        let is_in_focus = columns_in_focus(stage, &brackets, &crossed_out, order.len());

        let final_bin = stuck.final_place.map(|place| stuck.list.bin(place));
        let critical_bin = stuck.critical_place.map(|place| stuck.list.bin(place));
        let focus_column = match stage {
            ProofStage::CriticalBin | ProofStage::BeforeCriticalBin => critical_bin.map(|bin| column_of[bin]),
            ProofStage::CrossOut(_) => {
                let first_group = brackets.first().map(|(_, ranges)| &ranges[0]);
                crossed_out.last().or(first_group).map(|columns| columns.start + 1)
            }
            ProofStage::FinalBin | ProofStage::Total => final_bin.map(|bin| column_of[bin]),
            _ => None,
        };
        let put_back = match stage {
            ProofStage::PutItemBack => put_back_example(stuck).into_iter().collect(),
            _ => brackets.iter().flat_map(|(bound, _)| bound.put_back.clone()).collect(),
        };
        Self {
            stage,
            critical_bin: critical_bin
                .filter(|_| !matches!(stage, ProofStage::FinalBin | ProofStage::PutItemBack)),
            final_bin: final_bin.filter(|_| stage != ProofStage::PutItemBack),
            brackets,
            crossed_out,
            put_back,
            is_in_focus,
            focus_column: focus_column.unwrap_or(0),
        }
    }
}

/// The columns of a bound's bins, with neighbours joined: the columns 2, 3 and 7 give `2..4` and `7..8`.
fn column_ranges(bound: &Bound, column_of: &[usize]) -> Vec<Range<usize>> {
    let columns: Vec<usize> = bound.bins.iter().map(|&bin| column_of[bin]).collect();
    let neighbours = columns.chunk_by(|left, right| left + 1 == *right);
    neighbours.map(|chunk| chunk[0]..chunk[chunk.len() - 1] + 1).collect()
}

/// The columns of the groups that are crossed out. Only the stage `CrossOut` may leave some of its groups standing.
fn crossed_out(stage: ProofStage, brackets: &[Bracket]) -> Vec<Range<usize>> {
    let count = if let ProofStage::CrossOut(count) = stage { count } else { usize::MAX };
    let groups = brackets.iter().filter(|(bound, _)| bound.reason == BoundReason::Groups);
    groups.take(count).flat_map(|(_, ranges)| ranges.clone()).collect()
}

/// For each of `count` columns, whether it keeps its full colour. A stage about one end of the list dims all other
/// columns, and every stage dims what is crossed out.
fn columns_in_focus(
    stage: ProofStage,
    brackets: &[Bracket],
    crossed_out: &[Range<usize>],
    count: usize,
) -> Vec<bool> {
    let is_about_one_end =
        matches!(stage, ProofStage::FinalBin | ProofStage::BeforeCriticalBin) && !brackets.is_empty();
    let mut is_in_focus = vec![!is_about_one_end; count];
    for columns in brackets.iter().flat_map(|(_, ranges)| ranges) {
        is_in_focus[columns.clone()].fill(true);
    }
    for columns in crossed_out {
        is_in_focus[columns.clone()].fill(false);
    }
    is_in_focus
}
