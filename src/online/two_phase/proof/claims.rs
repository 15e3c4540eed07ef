//! The twelve claims of the article, in its order, with the special bins and the first regular bin included.
//!
//! Each function applies its claim to one run. It returns the bins that the claim speaks of, what the claim promises
//! for them, and what they really hold. A function returns `None` where its claim does not apply to the run.
//!
//! The *excess* of a bin is its size minus 12. `stuck.rs` defines places, new items, the critical bin and the final bin.

use super::Budget::{Size, Value, Weight};
use super::invariants::{InvariantCheck, invariants};
use super::{Bound, BoundReason, Budget, PutBack, Stuck};
use crate::model::Ticks;
use crate::online::two_phase::BinType::{Complete, Empty, LargeItem, MediumItem, Regular, Tiny};
use crate::online::two_phase::Packing;

/// Claim 1: this sum over all bins is at most 0 if the items keep the guarantee. A stuck item is included.
pub fn claim1_budgets_hold(packing: &Packing, budget: Budget) -> Ticks {
    budget.excess(packing)
}

/// Claim 2: the statements that the first phase keeps true, checked on a packing of that phase.
pub fn claim2_first_phase(packing: &Packing) -> [InvariantCheck; 7] {
    invariants(packing.engine.bins(), packing.engine.scale())
}

/// What Claim 2 gives to each ending: the complete bins never lower a sum.
pub fn claim2_complete_bins(stuck: &Stuck, budget: Budget) -> Option<Bound> {
    let engine = &stuck.packing.engine;
    let bins = engine.of_type(Complete);
    let actual = bins.iter().map(|&bin| budget.excess_of(engine.bins()[bin], engine.scale())).sum();
    (!bins.is_empty()).then(|| Bound {
        bins,
        actual,
        ..stuck.at_least(BoundReason::CompleteBins, &[], budget, 0)
    })
}

/// Claim 3: a new item at the place `later` passes 18 together with the bin at the place `earlier`.
pub fn claim3_did_not_fit(stuck: &Stuck, item: usize, later: usize, earlier: usize) -> PutBack {
    let pile = stuck.bin_at(earlier).s() + stuck.size_of(item);
    PutBack { item, from_bin: stuck.list.bin(later), onto_bin: stuck.list.bin(earlier), pile }
}

/// Claim 4: the excess of the final bin, and the excess of the bins after it, if there are any.
pub fn claim4_huge_end(stuck: &Stuck) -> Option<(Bound, Option<Bound>)> {
    let final_place = stuck.final_place?;
    let final_bin = stuck.above(BoundReason::FinalBin, &[final_place], Size, stuck.of_twelfths(6));

    let after: Vec<usize> = (final_place + 1..stuck.list.len()).collect();
    let has_special_bin = final_place + 1 < stuck.list.blocks_from();
    let first_regular = after.iter().find(|&&place| stuck.type_at(place) == Regular);
    let delta = first_regular.map_or(0, |&place| stuck.of_twelfths(4) - stuck.start_of(place));
    let least = match stuck.type_at(final_place) {
        _ if has_special_bin => stuck.of_twelfths(-4),
        Empty => stuck.of_twelfths(3) - delta,
        _ => -delta,
    };
    Some((
        final_bin,
        (!after.is_empty()).then(|| stuck.at_least(BoundReason::AfterFinalBin, &after, Size, least)),
    ))
}

/// Claim 5: without a critical bin, the list falls into these parts, whose bounds add up to more than 0.
pub fn claim5_ending_by_size(stuck: &Stuck) -> Option<Vec<Bound>> {
    let (final_bin, after) = claim4_huge_end(stuck).filter(|_| stuck.ending() == Size)?;
    let before: Vec<usize> = (0..stuck.final_place?).collect();
    let before = (!before.is_empty()).then(|| stuck.above(BoundReason::AllPastTwelve, &before, Size, 0));
    Some([before, Some(final_bin), after].into_iter().flatten().collect())
}

/// Claim 6: every bin before the final bin holds more than 9. This gives the bound for one such bin. The other
/// parts of the claim are why the functions below find the new items that they need.
pub fn claim6_bins_before_final(stuck: &Stuck, place: usize) -> Bound {
    stuck.above(BoundReason::PastNine, &[place], Size, stuck.of_twelfths(-3))
}

/// Claim 7(a): the new item of a regular or tiny bin is put back on an earlier bin.
pub fn claim7_pairs(stuck: &Stuck, earlier: usize, later: usize) -> Bound {
    let least = stuck.start_of(later) - stuck.of_twelfths(6);
    let put_back = vec![claim3_did_not_fit(stuck, stuck.new_items(later)[0], later, earlier)];
    Bound { put_back, ..stuck.above(BoundReason::Pair, &[earlier, later], Size, least) }
}

/// Claim 7(b): a regular bin after the critical bin has an item over 6 on top of its old items.
fn claim7_lone_regular(stuck: &Stuck, place: usize) -> Bound {
    stuck.above(BoundReason::LoneRegular, &[place], Size, stuck.start_of(place) - stuck.of_twelfths(6))
}

/// Claim 7(c): the fuller of two regular bins holds more than 11. The place of the other bin is returned too.
fn claim7_fuller_of_two(stuck: &Stuck, one: usize, other: usize) -> (Bound, usize) {
    let is_fuller = stuck.bin_at(one).s() >= stuck.bin_at(other).s();
    let fuller = if is_fuller { one } else { other };
    let emptier = if is_fuller { other } else { one };
    (stuck.above(BoundReason::FullerOfTwo, &[fuller], Size, stuck.of_twelfths(-1)), emptier)
}

/// Claim 7(d): the two new items of an empty bin, or of the final bin, are put back on up to two earlier bins.
fn claim7_two_items(stuck: &Stuck, earlier: &[usize], later: usize) -> Bound {
    let items = stuck.new_items(later);
    let put_back =
        items.iter().zip(earlier).map(|(&item, &onto)| claim3_did_not_fit(stuck, item, later, onto));
    let places = [earlier, &[later]].concat();
    Bound {
        put_back: put_back.collect(),
        ..stuck.above(BoundReason::TwoItems, &places, Size, stuck.start_of(later))
    }
}

/// Some bins that a claim counts together, such as a group, and the smaller bounds from which the claim adds up
/// their excess.
pub struct CountedBins {
    pub places: Vec<usize>,
    /// Each bin is in exactly one of these bounds.
    pub parts: Vec<Bound>,
    /// What the claim concludes for all these bins together.
    pub total: Bound,
}

/// Claim 8: every group has a positive weight. A group is an empty bin between the critical bin and the final bin,
/// together with the regular bins of its block that come after the critical bin.
pub fn claim8_groups(stuck: &Stuck) -> Option<Vec<CountedBins>> {
    let (critical, final_place) = stuck.ends_in(Weight)?;
    let mut groups = Vec::new();
    for block in stuck.list.blocks() {
        let empty = block.end - 1;
        if critical < empty && empty < final_place {
            let regular = (block.start.max(critical + 1)..empty).collect();
            groups.push(count_group(stuck, regular, empty));
        }
    }
    Some(groups)
}

/// The two items of the empty bin are put back on two regular bins. If there is a third, it is counted alone.
fn count_group(stuck: &Stuck, regular: Vec<usize>, empty: usize) -> CountedBins {
    let parts = match regular[..] {
        [first, second, third] => {
            let (set_aside, other) = claim7_fuller_of_two(stuck, first, second);
            vec![set_aside, claim7_two_items(stuck, &[other, third], empty)]
        }
        _ => vec![claim7_two_items(stuck, &regular, empty)],
    };
    let places = [regular, vec![empty]].concat();
    CountedBins { total: stuck.above(BoundReason::Groups, &places, Weight, 0), places, parts }
}

/// Whether the critical bin is the large-item or the medium-item bin. Claims 9 and 10 then both give 0.
fn is_critical_bin_in_front(stuck: &Stuck, critical: usize) -> bool {
    matches!(stuck.type_at(critical), LargeItem | MediumItem)
}

/// Claim 9: the remainder has an excess above 2, or above 0 if the critical bin is large-item or medium-item.
///
/// The remainder is every bin from the critical bin on that is in no group. Its *front* is the critical bin and the
/// special bins after it. The regular bins of the final block follow, and then the final bin and the bins after it.
pub fn claim9_remainder(stuck: &Stuck) -> Option<CountedBins> {
    let (critical, final_place) = stuck.ends_in(Weight)?;
    let special_after_critical = critical + 1..stuck.list.blocks_from().min(final_place);
    let front: Vec<usize> = std::iter::once(critical).chain(special_after_critical).collect();
    let final_block =
        stuck.list.block_at(final_place).map_or(final_place, |block| stuck.list.block(block).start);
    let regular: Vec<usize> = (final_block.max(critical + 1)..final_place).collect();
    let (final_bin, after_final_bin) = claim4_huge_end(stuck)?;

    let mut parts = match (stuck.type_at(final_place), &front[..], &regular[..]) {
        (Tiny, ..) => vec![claim7_two_items(stuck, &front, final_place)],
        (Regular, [_], _) => [with_critical_bin(stuck, critical, &regular), vec![final_bin]].concat(),
        (Regular, ..) => {
            let final_piles = claim7_two_items(stuck, &front[1..], final_place);
            [with_critical_bin(stuck, critical, &regular), vec![final_piles]].concat()
        }
        (_, &[large, medium, tiny], []) => {
            vec![claim6_bins_before_final(stuck, large), claim7_pairs(stuck, medium, tiny), final_bin]
        }
        _ => [paired_off(stuck, &front, &regular), vec![final_bin]].concat(),
    };
    parts.extend(after_final_bin);

    let places = [front, regular, (final_place..stuck.list.len()).collect()].concat();
    let least = stuck.of_twelfths(if is_critical_bin_in_front(stuck, critical) { 0 } else { 2 });
    Some(CountedBins { total: stuck.above(BoundReason::Remainder, &places, Size, least), places, parts })
}

/// Before a regular final bin, the critical bin and at most two regular bins lose less than 3.
fn with_critical_bin(stuck: &Stuck, critical: usize, regular: &[usize]) -> Vec<Bound> {
    match *regular {
        [] => vec![claim6_bins_before_final(stuck, critical)],
        [only] => vec![claim7_pairs(stuck, critical, only)],
        [first, second, ..] => {
            let (set_aside, other) = claim7_fuller_of_two(stuck, first, second);
            vec![set_aside, claim7_pairs(stuck, critical, other)]
        }
    }
}

/// Before an empty final bin, the regular bins pair with the front bins until one kind runs out.
fn paired_off(stuck: &Stuck, front: &[usize], regular: &[usize]) -> Vec<Bound> {
    let pairs = front.iter().zip(regular).map(|(&earlier, &later)| claim7_pairs(stuck, earlier, later));
    let lone_front = front.iter().skip(regular.len()).map(|&place| claim6_bins_before_final(stuck, place));
    let lone_regular = regular.iter().skip(front.len()).map(|&place| claim7_lone_regular(stuck, place));
    pairs.chain(lone_front).chain(lone_regular).collect()
}

/// Claim 10: the bins before the critical bin, if there are any, lose at most 2 in weight.
pub fn claim10_bins_before_critical(stuck: &Stuck) -> Option<Bound> {
    let (critical, _) = stuck.ends_in(Weight).filter(|&(critical, _)| critical > 0)?;
    let least = stuck.of_twelfths(if is_critical_bin_in_front(stuck, critical) { 0 } else { -2 });
    Some(stuck.at_least(BoundReason::BeforeCriticalBin, &(0..critical).collect::<Vec<_>>(), Weight, least))
}

/// Claim 11: the list falls into these parts, whose weights add up to more than 0. The remainder has at least as
/// many coins as bins, so the bound on its excess is a bound on its weight too.
pub fn claim11_ending_by_weight(stuck: &Stuck) -> Option<Vec<Bound>> {
    let remainder = claim9_remainder(stuck)?;
    let remainder = stuck.above(BoundReason::Remainder, &remainder.places, Weight, remainder.total.least);
    let in_groups: Vec<usize> = claim8_groups(stuck)?.into_iter().flat_map(|group| group.places).collect();
    let groups = (!in_groups.is_empty()).then(|| stuck.above(BoundReason::Groups, &in_groups, Weight, 0));
    Some([claim10_bins_before_critical(stuck), groups, Some(remainder)].into_iter().flatten().collect())
}

/// Claim 12: the list falls into these parts, whose values add up to more than 0.
pub fn claim12_ending_by_value(stuck: &Stuck) -> Option<Vec<Bound>> {
    let (_, final_place) = stuck.ends_in(Value)?;
    let others = (0..stuck.list.len()).filter(|&place| place != final_place);
    let (large, huge): (Vec<usize>, Vec<usize>) =
        others.partition(|&place| stuck.type_at(place) == LargeItem);
    let (reason, gain) = match stuck.type_at(final_place) {
        MediumItem => (BoundReason::MediumFinalBin, 2),
        LargeItem => (BoundReason::StuckItemDots, 1),
        _ => (BoundReason::StuckItemDots, 2),
    };
    let bound = |reason, places: &[usize], least| {
        (!places.is_empty()).then(|| stuck.at_least(reason, places, Value, stuck.of_twelfths(least)))
    };
    let parts = [
        bound(BoundReason::HugeItemDots, &huge, 0),
        bound(BoundReason::LargeItemDots, &large, -1),
        bound(reason, &[final_place], gain),
    ];
    Some(parts.into_iter().flatten().collect())
}
