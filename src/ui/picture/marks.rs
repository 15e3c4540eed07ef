//! What a stage of the proof adds to the picture of a stuck run.

use std::ops::Range;

use crate::online::proof::{Bound, PutBack, Reason, Stuck};
use crate::ui::store::{Stage, example_of_tool};

pub struct Marks {
    pub stage: Stage,
    /// These two bins get their names, once the proof has introduced them.
    pub critical_bin: Option<usize>,
    pub final_bin: Option<usize>,
    /// Each bound, with the runs of neighbouring columns that its bins stand in.
    pub brackets: Vec<(Bound, Vec<Range<usize>>)>,
    pub crossed_out: Vec<Range<usize>>,
    pub put_back: Vec<PutBack>,
    /// For each column, whether the stage is about that column. The other columns are dimmed.
    pub is_in_focus: Vec<bool>,
    /// The column that a window should show.
    pub around: usize,
}

/// Some stages leave out the bins that they are not about, so that the others have room. This gives the bins that
/// stay, in the order of the list.
pub fn bins_alone(stuck: &Stuck, stage: Stage, bounds: &[Bound]) -> Option<Vec<usize>> {
    let mut is_counted = vec![false; stuck.list.len()];
    for place in bounds.iter().flat_map(|bound| &bound.bins).filter_map(|&bin| stuck.list.place_of(bin)) {
        is_counted[place] = true;
    }
    let counted = (0..stuck.list.len()).filter(|&place| is_counted[place]).map(|place| stuck.list.bin(place));
    match stage {
        Stage::Piles | Stage::Remainder => Some(counted.collect()),
        Stage::Tool if stuck.list.len() > FEW_BINS => {
            example_of_tool(stuck).map(|example| vec![example.onto_bin, example.from_bin])
        }
        _ => None,
    }
}

/// So many bins fit on any screen.
const FEW_BINS: usize = 7;

impl Marks {
    /// `order` has the bin in each column of the picture.
    pub fn new(stuck: &Stuck, stage: Stage, bounds: Vec<Bound>, order: &[usize]) -> Self {
        let mut column_of = vec![0; stuck.packing.engine.bins().len()];
        for (column, &bin) in order.iter().enumerate() {
            column_of[bin] = column;
        }
        let runs_of = |bound: &Bound| {
            let columns: Vec<usize> = bound.bins.iter().map(|&bin| column_of[bin]).collect();
            columns
                .chunk_by(|left, right| left + 1 == *right)
                .map(|run| run[0]..run[run.len() - 1] + 1)
                .collect()
        };
        let runs: Vec<Vec<Range<usize>>> = bounds.iter().map(runs_of).collect();
        let brackets: Vec<_> = bounds.into_iter().zip(runs).collect();

        let groups = brackets.iter().filter(|(bound, _)| bound.reason == Reason::Groups);
        let crossed = if let Stage::CrossOut(count) = stage { count } else { usize::MAX };
        let crossed_out: Vec<Range<usize>> =
            groups.take(crossed).flat_map(|(_, runs)| runs.clone()).collect();

        let is_about_one_end =
            matches!(stage, Stage::FinalBin | Stage::BeforeCriticalBin) && !brackets.is_empty();
        let mut is_in_focus = vec![!is_about_one_end; order.len()];
        for run in brackets.iter().flat_map(|(_, runs)| runs) {
            is_in_focus[run.clone()].fill(true);
        }
        for run in &crossed_out {
            is_in_focus[run.clone()].fill(false);
        }

        let final_bin = stuck.final_place.map(|place| stuck.list.bin(place));
        let critical_bin = stuck.critical_place.map(|place| stuck.list.bin(place));
        let around = match stage {
            Stage::CriticalBin | Stage::BeforeCriticalBin => critical_bin.map(|bin| column_of[bin]),
            Stage::CrossOut(_) => {
                crossed_out.last().or(brackets.first().map(|(_, runs)| &runs[0])).map(|run| run.start + 1)
            }
            Stage::FinalBin | Stage::Total => final_bin.map(|bin| column_of[bin]),
            _ => None,
        };
        Self {
            stage,
            critical_bin: critical_bin.filter(|_| !matches!(stage, Stage::FinalBin | Stage::Tool)),
            final_bin: final_bin.filter(|_| stage != Stage::Tool),
            put_back: match stage {
                Stage::Tool => example_of_tool(stuck).into_iter().collect(),
                _ => brackets.iter().flat_map(|(bound, _)| bound.put_back.clone()).collect(),
            },
            brackets,
            crossed_out,
            is_in_focus,
            around: around.unwrap_or(0),
        }
    }
}
