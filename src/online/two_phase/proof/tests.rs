//! Tests every claim of the article on random runs that end with a stuck item.

use std::collections::HashSet;
use std::ops::RangeInclusive;
use std::sync::LazyLock;

use super::claims::*;
use super::invariants::invariants;
use super::*;
use crate::model::{Class, Instance, Number, Scale, Ticks};
use crate::online::two_phase::BinType::{Empty, LargeItem, MediumItem, Regular, Tiny};
use crate::online::two_phase::{Bin, Packer, Packing, pack};

/// Seeded runs that end with a stuck item. The same runs serve the tests of the page's words.
pub static STUCK_RUNS: LazyLock<Vec<(Instance, Packing)>> = LazyLock::new(|| {
    let mut random = fastrand::Rng::with_seed(47);
    // The last third of the runs has sizes at the edges, where the bounds are tight.
    let instances = (0..12_000).map(|run| stuck_run(&mut random, run >= 8000));
    instances.map(|instance| (instance.clone(), pack(&instance))).collect()
});

/// Several sizes in a row come from one narrow range, so that the runs come close to the bounds. The first items
/// may open the special bins and a first regular bin below 4. Sizes are in tenths.
fn stuck_run(random: &mut fastrand::Rng, at_edges: bool) -> Instance {
    const OLD: [RangeInclusive<i128>; 6] = [41..=42, 41..=60, 20..=30, 1..=60, 91..=100, 1..=120];
    const NEW: [RangeInclusive<i128>; 6] = [61..=63, 69..=72, 61..=95, 85..=95, 45..=60, 1..=120];
    let old = random.choice(OLD).unwrap();
    let mut new = random.choice(NEW).unwrap();
    let openings =
        [vec![random.i128(61..=90)], vec![random.i128(31..=40); random.usize(1..4)], vec![29, 2, 30]];
    let mut opening: Vec<i128> = openings.into_iter().filter(|_| random.bool()).flatten().collect();
    opening.reverse();

    let bins = random.usize(1..20);
    let mut packer = Packer::new(bins, 12.into()).unwrap();
    let mut sizes = Vec::new();
    while packer.packing().failed_item().is_none() {
        if random.u8(..8) == 0 {
            new = random.choice(NEW).unwrap();
        }
        let range = match packer.packing().engine.list() {
            _ if random.u8(..10) == 0 => 1..=120,
            None => old.clone(),
            Some(_) => new.clone(),
        };
        let size = opening.pop().unwrap_or_else(|| random.i128(range));
        let size = if at_edges { move_to_an_edge(size, random) } else { size };
        sizes.push(Number::ratio(size, 10));
        packer.place(sizes[sizes.len() - 1]).unwrap();
    }
    Instance::new(bins, 12.into(), sizes).unwrap()
}

/// Moves a size in tenths to the nearest whole number, or to one tenth above that number.
fn move_to_an_edge(size: i128, random: &mut fastrand::Rng) -> i128 {
    let whole = (size + 5) / 10;
    (10 * whole + random.i128(0..=1)).clamp(1, 120)
}

fn each_run() -> impl Iterator<Item = (&'static Instance, Stuck<'static>)> {
    STUCK_RUNS.iter().map(|(instance, packing)| (instance, Stuck::of(packing, instance).unwrap()))
}

/// The sizes in a bin, worked out from the placements alone. The stuck item is counted into the final bin.
pub fn sizes_in(bin: usize, instance: &Instance, stuck: &Stuck) -> Vec<Ticks> {
    let final_bin = stuck.final_place.map(|place| stuck.list.bin(place));
    let bins = stuck.packing.placements().map(Some).chain([final_bin]);
    bins.zip(instance.ticks()).filter(|&(at, _)| at == Some(bin)).map(|(_, &size)| size).collect()
}

/// A bin's excess, w or v, straight from the article's definitions.
fn measure(sizes: &[Ticks], budget: Budget, scale: Scale) -> Ticks {
    let count_over = |limit| sizes.iter().filter(|&&size| size > scale.of(limit)).count() as i32;
    let size: Ticks = sizes.iter().sum();
    match budget {
        Budget::Size => size - scale.of(12),
        Budget::Weight => size + scale.of(count_over(6) - 13),
        Budget::Value => scale.of(count_over(3) - count_over(4) + 2 * count_over(6) + count_over(9) - 3),
    }
}

/// Works out the bound's sum and its put-back items again from the placements, and checks that the promise is kept.
#[track_caller]
fn assert_holds(bound: &Bound, instance: &Instance, stuck: &Stuck) {
    let of_bin = |&bin: &usize| measure(&sizes_in(bin, instance, stuck), bound.budget, instance.scale());
    assert_eq!(bound.actual, bound.bins.iter().map(of_bin).sum::<Ticks>(), "{bound:?} of {instance:?}");
    assert!(bound.actual >= bound.least + Ticks::from(bound.is_strict), "{bound:?} of {instance:?}");
    for put_back in &bound.put_back {
        let size = instance.ticks()[put_back.item];
        let load: Ticks = sizes_in(put_back.onto_bin, instance, stuck).iter().sum();
        assert_eq!(put_back.pile, load + size);
        assert!(put_back.pile > instance.scale().of(18), "{bound:?} of {instance:?}");
        assert!(sizes_in(put_back.from_bin, instance, stuck).contains(&size));
    }
}

/// Each part holds, the parts share out these bins, and their promises alone give more than `goal`.
#[track_caller]
fn assert_add_up(parts: &[Bound], bins: &[usize], goal: Ticks, instance: &Instance, stuck: &Stuck) {
    parts.iter().for_each(|part| assert_holds(part, instance, stuck));
    let mut counted: Vec<usize> = parts.iter().flat_map(|part| part.bins.clone()).collect();
    counted.sort_by_key(|&bin| stuck.list.place_of(bin));
    assert_eq!(counted, bins, "{instance:?}");
    let least: Ticks = parts.iter().map(|part| part.least).sum();
    let is_strict = parts.iter().any(|part| part.is_strict);
    assert!(least > goal || (least == goal && is_strict), "{parts:?} of {instance:?}");
}

#[test]
fn claim_1_holds_for_items_that_fit_into_bins_of_12() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..2000 {
        let bins = random.usize(1..8);
        let mut sizes = Vec::new();
        for _ in 0..bins {
            let mut room = 120;
            while room > 0 {
                // The smallest size of a class has the most weight and value for its size.
                let any_size = random.i128(1..=120);
                let size = random.choice([31, 61, 91, any_size]).unwrap().min(room);
                sizes.push(Number::ratio(size, 10));
                room -= size;
            }
        }
        random.shuffle(&mut sizes);
        let packing = pack(&Instance::new(bins, 12.into(), sizes).unwrap());
        assert_eq!(packing.failed_item(), None);
        assert_eq!(claim1_budgets_hold(&packing, Budget::Size), 0);
        assert!(
            [Budget::Weight, Budget::Value].iter().all(|&budget| claim1_budgets_hold(&packing, budget) <= 0)
        );
    }
}

#[test]
fn claim_2_holds_after_every_item_of_the_first_phase() {
    for (instance, stuck) in each_run().take(2000) {
        for count in 0..=stuck.packing.engine.old_items() {
            let findings = claim2_first_phase(&Packing::of_first(instance, count));
            assert!(findings.iter().all(|finding| finding.holds), "{instance:?}");
        }
        for budget in [Budget::Size, Budget::Weight, Budget::Value] {
            claim2_complete_bins(&stuck, budget).inspect(|bound| assert_holds(bound, instance, &stuck));
        }
    }
}

#[test]
fn each_invariant_notices_bins_that_break_it() {
    let scale = Scale { one: 2 };
    // Each case lists the sizes in some bins, in halves, and the one statement that those bins break.
    let cases: [(&[&[i128]], Invariant); 8] = [
        (&[&[10, 10]], Invariant::Typed),
        (&[&[10, 10, 10]], Invariant::CompleteHaveValue),
        (&[&[20], &[10]], Invariant::HugeExcludesSmall),
        (&[&[14], &[14]], Invariant::OneLargeOneMedium),
        (&[&[6], &[6]], Invariant::OneTiny),
        (&[&[2], &[10]], Invariant::OneTiny),
        (&[&[4, 4], &[4, 3]], Invariant::OneLightRegular),
        (&[&[10], &[10], &[10], &[10]], Invariant::FewRegular),
    ];
    for (contents, expected) in cases {
        let fill = |sizes: &&[i128]| sizes.iter().fold(Bin::default(), |bin, &size| bin.with(size, scale));
        let findings = invariants(&contents.iter().map(fill).collect::<Vec<_>>(), scale);
        let broken: Vec<_> =
            findings.iter().filter(|found| !found.holds).map(|found| found.invariant).collect();
        assert_eq!(broken, [expected]);
    }
}

#[test]
fn claim_3_holds_for_every_new_item_that_is_not_huge() {
    for (instance, stuck) in each_run() {
        for later in 0..stuck.list.len() {
            for &item in stuck.new_items(later) {
                let is_huge = instance.scale().class(instance.ticks()[item]) == Class::Huge;
                let passes_18 =
                    |earlier| claim3_did_not_fit(&stuck, item, later, earlier).pile > stuck.of_twelfths(18);
                assert!((is_huge && item != stuck.item) || (0..later).all(passes_18), "{instance:?}");
            }
        }
    }
}

#[test]
fn claims_4_and_6_hold_on_the_way_to_the_ending_by_weight() {
    for (instance, stuck) in each_run() {
        let Some((critical, final_place)) = stuck.ends_in(Budget::Weight) else { continue };
        let (final_bin, after) = claim4_huge_end(&stuck).unwrap();
        [final_bin].iter().chain(&after).for_each(|bound| assert_holds(bound, instance, &stuck));
        for place in 0..stuck.list.len() {
            let placed = stuck.new_items(place).iter().filter(|&&item| item != stuck.item);
            let classes: Vec<Class> =
                placed.map(|&item| instance.scale().class(stuck.size_of(item))).collect();
            let is_low = matches!(stuck.type_at(place), Tiny | Regular | Empty);
            assert!(!is_low || !classes.is_empty(), "(a) of {instance:?}");
            assert_eq!(classes.contains(&Class::Huge), place > final_place, "(b) of {instance:?}");
            if place < final_place {
                assert_holds(&claim6_bins_before_final(&stuck, place), instance, &stuck);
            }
            if critical < place && place < final_place && stuck.type_at(place) == Empty {
                assert_eq!(classes, [Class::Large; 2], "(d) of {instance:?}");
            }
            if place < final_place && matches!(stuck.type_at(place), Tiny | Regular) {
                (0..place).for_each(|earlier| {
                    assert_holds(&claim7_pairs(&stuck, earlier, place), instance, &stuck)
                });
            }
        }
    }
}

#[test]
fn claim_8_holds_for_groups_of_every_size() {
    let mut sizes = HashSet::new();
    for (instance, stuck) in each_run() {
        for CountedBins { places, parts, total } in claim8_groups(&stuck).into_iter().flatten() {
            assert_add_up(&parts, &total.bins, stuck.of_twelfths(-1), instance, &stuck);
            assert!(stuck.coins(&places) > places.len(), "{instance:?}");
            assert_holds(&total, instance, &stuck);
            sizes.insert(places.len());
        }
    }
    assert_eq!(sizes, [1, 2, 3, 4].into());
}

#[test]
fn claim_9_holds_for_every_type_of_critical_and_final_bin() {
    let mut ends = HashSet::new();
    let mut reasons = HashSet::new();
    for (instance, stuck) in each_run() {
        let Some(CountedBins { places, parts, total }) = claim9_remainder(&stuck) else { continue };
        assert_add_up(&parts, &total.bins, total.least, instance, &stuck);
        assert!(stuck.coins(&places) >= places.len(), "{instance:?}");
        assert_holds(&total, instance, &stuck);
        ends.insert((stuck.type_at(places[0]), stuck.type_at(stuck.final_place.unwrap())));
        reasons.extend(parts.iter().map(|part| part.reason));
    }
    for critical in [LargeItem, MediumItem, Tiny, Regular, Empty] {
        for last in [Tiny, Regular, Empty] {
            let is_possible = last != Tiny || matches!(critical, LargeItem | MediumItem);
            assert_eq!(ends.contains(&(critical, last)), is_possible, "{critical:?}, {last:?}");
        }
    }
    use BoundReason::*;
    assert_eq!(reasons, [FinalBin, AfterFinalBin, PastNine, Pair, LoneRegular, FullerOfTwo, TwoItems].into());
}

#[test]
fn every_stuck_run_takes_one_ending_whose_bounds_add_up_to_more_than_0() {
    let mut reasons = HashSet::new();
    for (instance, stuck) in each_run() {
        assert!(claim1_budgets_hold(stuck.packing, stuck.ending()) > 0, "{instance:?}");
        let endings = [claim5_ending_by_size, claim11_ending_by_weight, claim12_ending_by_value];
        let endings: Vec<Vec<Bound>> = endings.iter().filter_map(|ending| ending(&stuck)).collect();
        assert_eq!(endings.len(), stuck.list.len().min(1), "{instance:?}");
        for parts in endings {
            let list: Vec<usize> = stuck.list.bins(0..stuck.list.len()).collect();
            assert_add_up(&parts, &list, 0, instance, &stuck);
            assert!(parts.iter().all(|part| part.budget == stuck.ending()));
            reasons.extend(parts.iter().map(|part| part.reason));
        }
    }
    use BoundReason::*;
    let by_size = [AllPastTwelve, FinalBin, AfterFinalBin];
    let by_weight = [BeforeCriticalBin, Groups, Remainder];
    let by_value = [HugeItemDots, LargeItemDots, StuckItemDots, MediumFinalBin];
    assert_eq!(reasons, by_size.into_iter().chain(by_weight).chain(by_value).collect());
}

#[test]
fn the_same_runs_reach_every_exit_of_the_paper() {
    let exits: HashSet<Exit> =
        STUCK_RUNS.iter().map(|(_, packing)| packing.failure().unwrap().exit()).collect();
    assert_eq!(exits.len(), 7);
}

/// The other tests notice a bound that promises too much only if some run comes close to that bound.
#[test]
fn some_run_comes_as_close_to_the_main_bounds_as_sizes_in_tenths_allow() {
    use BoundReason::*;
    let mut margins = Vec::new();
    for (instance, stuck) in each_run() {
        let counted = claim8_groups(&stuck).into_iter().flatten().chain(claim9_remainder(&stuck));
        for bound in counted.flat_map(|bins| bins.parts) {
            margins.push((bound.reason, instance.scale().number(bound.actual - bound.least)));
        }
    }
    // Two items make two piles, and each pile passes 18 by at least a tenth.
    for (reason, tenths) in [(FinalBin, 1), (PastNine, 1), (Pair, 1), (FullerOfTwo, 1), (TwoItems, 2)] {
        assert!(margins.contains(&(reason, Number::ratio(tenths, 10))), "{reason:?}");
    }
}
