//! What the proof adds to the picture of a stuck run. Explore, the article and the slides all start from the marks of
//! a stage.

use super::ledger::{Ledger, Summand};
use crate::model::Ticks;
use crate::online::proof::BoundReason::{AfterFinalBin, BeforeCriticalBin, FinalBin, Groups, Remainder};
use crate::online::proof::claims::{CountedBins, claim8_groups, claim9_remainder};
use crate::online::proof::{Bound, BoundReason, Budget, PutBack, Stuck};
use crate::ui::run::{ProofStage, largest_group, put_back_example};
use crate::ui::words::Highlight;

/// The names, tints, crosses and arrows of one picture, with its ledger.
#[derive(Clone, Debug, Default)]
pub struct ProofMarks {
    /// These two bins get their names, once the proof has introduced them.
    pub critical_bin: Option<usize>,
    pub final_bin: Option<usize>,
    /// Whether the stuck item waits above the bins, and is not yet counted into the final bin.
    pub is_stuck_item_aside: bool,
    /// The number that stands under each bin's size.
    pub measure: Option<Budget>,
    pub ledger: Option<Ledger>,
    /// Each of these runs of neighbouring bins gets a cross.
    pub crossed_out: Vec<Vec<usize>>,
    /// The items that are drawn a second time, on an earlier bin that had no room for them.
    pub put_back: Vec<PutBack>,
    /// Above each of these bins stands a size that its pile passes.
    pub piles: Vec<(usize, Ticks)>,
    /// If there are such bins, all other bins are dimmed.
    pub in_focus: Vec<usize>,
    /// The bins and items that the words name, or that the reader has picked.
    pub named: Vec<Highlight>,
    /// The bin to keep in view if not all bins can be drawn.
    pub bin_in_view: Option<usize>,
}

impl ProofMarks {
    /// The marks of a stage that this run has.
    pub fn of_stage(stuck: &Stuck, stage: ProofStage) -> Self {
        let ending = stuck.ending();
        let so_far = |earlier, current| Self::of(stuck, Ledger::of(stuck, ending).knowing(earlier, current));
        let bins_of_stage = || stage.bounds(stuck).into_iter().flat_map(|bound| bound.bins).collect();
        let marks = match stage {
            ProofStage::Plan => Some(Self::of_question(stuck, ending)),
            ProofStage::FinalBin if ending == Budget::Value => {
                Some(Self { critical_bin: None, ..so_far(&[], &[]) })
            }
            ProofStage::FinalBin => {
                let ledger = Ledger::of(stuck, Budget::Size).knowing(&[], &[FinalBin, AfterFinalBin]);
                Some(Self { critical_bin: None, in_focus: bins_of_stage(), ..Self::of(stuck, ledger) })
            }
            ProofStage::CriticalBin => Some(so_far(&[], &[]).viewing_critical_bin()),
            ProofStage::PutItemBack => {
                put_back_example(stuck).map(|example| so_far(&[], &[]).putting_back(stuck, &[example]))
            }
            ProofStage::Piles => largest_group(stuck)
                .map(|group| Self::of(stuck, Ledger::of_group(stuck, &group)).with_piles_of(stuck, &group)),
            ProofStage::CrossOut => Some(Self { crossed_out: groups(stuck), ..so_far(&[], &[Groups]) }),
            ProofStage::Remainder => claim9_remainder(stuck).map(|remainder| Self {
                crossed_out: groups(stuck),
                put_back: put_back_in(&remainder.parts),
                in_focus: remainder.total.bins.clone(),
                ..Self::of(stuck, Ledger::of_remainder(stuck, &remainder))
            }),
            ProofStage::BeforeCriticalBin => {
                let marks = so_far(&[Groups, Remainder], &[BeforeCriticalBin]).viewing_critical_bin();
                Some(Self { crossed_out: groups(stuck), in_focus: bins_of_stage(), ..marks })
            }
            ProofStage::Total => Some(Self::of(stuck, Ledger::of(stuck, ending))),
        };
        marks.unwrap_or_default()
    }

    /// A ledger, with the names of the critical and the final bin. Under each bin stands what the ledger adds up.
    pub fn of(stuck: &Stuck, ledger: Ledger) -> Self {
        let [critical_bin, final_bin] =
            [stuck.critical_place, stuck.final_place].map(|place| place.map(|place| stuck.list.bin(place)));
        let measure = ledger.lines.iter().find_map(|line| match line.summand {
            Summand::Bins(budget) => Some(budget),
            _ => None,
        });
        Self {
            critical_bin,
            final_bin,
            measure,
            ledger: Some(ledger),
            bin_in_view: final_bin,
            ..Self::default()
        }
    }

    /// Marks that give nothing away: the stuck item waits, and the ledger of this budget is still open.
    pub fn of_question(stuck: &Stuck, budget: Budget) -> Self {
        let ledger = Ledger::of(stuck, budget).knowing(&[], &[]).without_bins();
        Self { is_stuck_item_aside: true, ledger: Some(ledger), ..Self::default() }
    }

    /// Puts these items back, and dims the bins that have no part in that.
    pub fn putting_back(self, stuck: &Stuck, items: &[PutBack]) -> Self {
        Self {
            put_back: items.to_vec(),
            piles: items.iter().map(|moved| (moved.onto_bin, stuck.of_twelfths(18))).collect(),
            in_focus: items.iter().flat_map(|moved| [moved.onto_bin, moved.from_bin]).collect(),
            bin_in_view: items.first().map(|moved| moved.onto_bin),
            ..self
        }
    }

    /// Sorts the items of a group into its piles.
    pub fn with_piles_of(self, stuck: &Stuck, group: &CountedBins) -> Self {
        let mut marks = self.putting_back(stuck, &put_back_in(&group.parts));
        let set_aside = group.parts.iter().find(|part| part.reason == BoundReason::FullerOfTwo);
        marks.piles.extend(set_aside.map(|part| (part.bins[0], stuck.of_twelfths(11))));
        Self { in_focus: group.total.bins.clone(), bin_in_view: group.total.bins.first().copied(), ..marks }
    }

    fn viewing_critical_bin(self) -> Self {
        Self { bin_in_view: self.critical_bin, ..self }
    }

    /// Whether this bin is faint, because it is crossed out or the words are about other bins.
    pub fn dims(&self, bin: usize) -> bool {
        let is_out_of_focus = !self.in_focus.is_empty() && !self.in_focus.contains(&bin);
        is_out_of_focus || self.crossed_out.iter().any(|bins| bins.contains(&bin))
    }

    pub fn names_bin(&self, bin: usize) -> bool {
        self.named.iter().any(|named| matches!(named, Highlight::Bins(bins) if bins.contains(&bin)))
    }
}

/// The bins of each group.
pub fn groups(stuck: &Stuck) -> Vec<Vec<usize>> {
    claim8_groups(stuck).into_iter().flatten().map(|group| group.total.bins).collect()
}

fn put_back_in(parts: &[Bound]) -> Vec<PutBack> {
    parts.iter().flat_map(|part| part.put_back.clone()).collect()
}
