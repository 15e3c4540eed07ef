//! Each bound that the article states, on random stuck runs. Sizes are in tenths, and sums are taken from the items.

use std::collections::HashSet;
use std::ops::Range;

use crate::model::{Class, Instance, Number};
use crate::online::proof::{Exit, Part};
use crate::online::{BinType, Packer, Packing, pack};
use crate::ui::learn::runs::LIGHT_FRONT;
use crate::ui::learn::{Measure, Stack, Tenths, class_of};

/// A bin of a stuck run. The stuck item is not in it.
#[derive(Clone)]
struct Held {
    kind: BinType,
    old: Stack,
    new: Vec<Tenths>,
}

impl Held {
    fn size(&self) -> Tenths {
        self.beyond(Measure::Size) + 120
    }

    fn beyond(&self, measure: Measure) -> Tenths {
        Stack([&self.old.0[..], &self.new].concat()).total(measure) - 10 * measure.allowance()
    }

    fn with(&self, size: Tenths) -> Self {
        Self { new: [&self.new[..], &[size]].concat(), ..self.clone() }
    }
}

fn beyond(bins: &[Held], measure: Measure) -> Tenths {
    bins.iter().map(|bin| bin.beyond(measure)).sum()
}

fn size(bins: &[Held]) -> Tenths {
    bins.iter().map(Held::size).sum()
}

struct Stuck {
    packing: Packing,
    item: Tenths,
    complete: Vec<Held>,
    list: Vec<Held>,
}

impl Stuck {
    /// The first phase mostly gets regular items. The second gets small items and then large ones, with a few of any size.
    fn random(random: &mut fastrand::Rng) -> Self {
        let bins = random.usize(2..24);
        let (mut packer, mut sizes) = (Packer::new(bins, 120.into()).unwrap(), Vec::<Tenths>::new());
        let (old, least_large) =
            (random.choice([1..=60, 1..=45, 41..=45, 31..=120]).unwrap(), random.i32(61..=90));
        let (mut small_items, odd_one_in) = (random.usize(0..9), random.choice([3, 10, 1000]).unwrap());
        loop {
            sizes.push(match packer.packing().second_phase_from() {
                _ if random.u32(0..odd_one_in) == 0 => random.i32(1..=120),
                None => random.i32(old.clone()),
                Some(_) if small_items > 0 => {
                    small_items -= 1;
                    random.i32(35..=60)
                }
                Some(_) if random.u8(0..8) == 0 => 91,
                Some(_) => (least_large + random.i32(0..4)).min(90),
            });
            if packer.place(i64::from(sizes[sizes.len() - 1]).into()).unwrap().is_none() {
                return Self::of(bins, &sizes);
            }
        }
    }

    fn of(bins: usize, sizes: &[Tenths]) -> Self {
        let items = sizes.iter().map(|&size| Number::from(i64::from(size)));
        let packing = pack(&Instance::new(bins, 120.into(), items).unwrap());
        let mut held: Vec<Held> =
            packing.types().map(|kind| Held { kind, old: Stack::default(), new: Vec::new() }).collect();
        for (item, bin) in packing.placements().enumerate() {
            let is_old = Some(item) < packing.second_phase_from();
            if is_old { &mut held[bin].old.0 } else { &mut held[bin].new }.push(sizes[item]);
        }
        let list = packing.list().into_iter().map(|bin| held[bin].clone()).collect();
        held.retain(|bin| bin.kind == BinType::Complete);
        Self { item: sizes[sizes.len() - 1], complete: held, list, packing }
    }

    fn exit(&self) -> Exit {
        self.packing.failure().unwrap().exit()
    }

    /// What all items add up to, beyond the budget.
    fn over(&self, measure: Measure) -> Tenths {
        beyond(&self.complete, measure) + beyond(&self.list, measure) + Stack(vec![self.item]).total(measure)
    }

    fn places(&self, part: Part) -> Range<usize> {
        self.packing.failure().unwrap().places(part).unwrap()
    }

    fn critical(&self) -> usize {
        self.list.iter().position(|bin| bin.size() <= 120).unwrap()
    }

    fn last(&self) -> usize {
        self.list.iter().rposition(|bin| bin.new.iter().all(|&size| size <= 90)).unwrap()
    }

    /// The end, with the stuck item in the final bin.
    fn end(&self) -> Vec<Held> {
        let with_item = |place: usize| self.list[place].with(self.item);
        let bin = |place| if place == self.last() { with_item(place) } else { self.list[place].clone() };
        self.places(Part::F).map(bin).collect()
    }
}

/// Chance hardly ever makes a front with two bins that lack weight, so the article's own joins them.
fn stuck_runs() -> impl Iterator<Item = Stuck> {
    let mut random = fastrand::Rng::with_seed(47);
    let light_front = LIGHT_FRONT.instance();
    let in_tenths = light_front.ticks().iter().map(|size| (size * 10 / light_front.scale().one) as Tenths);
    let light_front = Stuck::of(light_front.bins(), &in_tenths.collect::<Vec<_>>());
    (0..12_000).map(move |_| Stuck::random(&mut random)).chain([light_front])
}

fn main_runs() -> impl Iterator<Item = Stuck> {
    stuck_runs().filter(|run| run.exit() == Exit::Main)
}

#[test]
fn every_exit_ends_in_the_budget_on_its_sign() {
    let mut exits = HashSet::new();
    for run in stuck_runs() {
        let budgets: &[Measure] = match run.exit() {
            Exit::SmallItem | Exit::NoCriticalBin | Exit::Lemma2_11 => &[Measure::Size],
            Exit::HugePhase | Exit::Lemma2_8 => &[Measure::Value, Measure::Size],
            Exit::SpecialInD => &[Measure::Weight, Measure::Size],
            Exit::Main => &[Measure::Weight],
        };
        assert!(budgets.iter().any(|&measure| run.over(measure) > 0));
        assert!(
            run.over(Measure::Weight) <= 0 || run.over(Measure::Size) > 0 || run.over(Measure::Count) > 0
        );
        exits.insert(run.exit());
    }
    assert_eq!(exits.len(), 7);
}

#[test]
fn the_first_phase_leaves_few_loose_ends() {
    for run in stuck_runs() {
        let of = |kind| run.list.iter().filter(move |bin| bin.kind == kind);
        assert!(
            [BinType::LargeItem, BinType::MediumItem, BinType::Tiny]
                .iter()
                .all(|&kind| of(kind).count() <= 1)
        );
        assert!(of(BinType::Regular).skip(1).all(|bin| bin.old.size() > 40));
        let low = [BinType::Regular, BinType::Tiny, BinType::Empty].map(|kind| of(kind).count());
        assert!(of(BinType::HugeItem).count() == 0 || low == [0; 3]);
        for measure in [Measure::Size, Measure::Weight, Measure::Value] {
            assert!(run.complete.iter().all(|bin| bin.beyond(measure) >= 0));
        }
    }
}

#[test]
fn a_block_of_the_middle_holds_more_than_47_and_five_coins() {
    let mut lightest = Tenths::MAX;
    for run in main_runs() {
        for block in run.list[run.places(Part::D)].rchunks_exact(4) {
            assert!(block.iter().all(|bin| !bin.new.is_empty()) && block[3].new.len() == 2);
            assert!(block.iter().flat_map(|bin| &bin.new).all(|&size| class_of(size) == Class::Large));
            assert!(size(&block[..2]) > 220);
            assert!(block[..3].iter().all(|bin| block[3].new.iter().all(|size| bin.size() + size > 180)));
            assert!(size(block) > 470 && beyond(block, Measure::Weight) > 0);
            lightest = lightest.min(size(block));
        }
    }
    assert!(lightest < 480, "some block is not full on average");
}

#[test]
fn every_bin_before_the_final_bin_holds_more_than_9_and_no_huge_item() {
    for run in main_runs() {
        assert!(!run.list[run.last()].new.is_empty());
        for bin in &run.list[..run.last()] {
            assert!(bin.size() > 90 && bin.new.iter().all(|&size| class_of(size) != Class::Huge));
        }
        let from_the_back =
            run.list[run.last() + 1..].iter().rev().zip([130, 130, 130, 90].into_iter().cycle());
        for (bin, least) in from_the_back.filter(|(bin, _)| !(31..=40).contains(&bin.old.size())) {
            assert!(bin.size() > least);
        }
    }
}

#[test]
fn the_front_lacks_at_most_6() {
    let mut seen = HashSet::new();
    for run in main_runs() {
        let (before, critical) = (&run.list[..run.critical()], &run.list[run.critical()]);
        assert_eq!(run.places(Part::C), 0..run.critical() + 1);
        assert!(critical.size() > 90 && critical.beyond(Measure::Weight) > -40);
        let lacking: Vec<&Held> = before.iter().filter(|bin| bin.beyond(Measure::Weight) < 0).collect();
        assert!(lacking.iter().all(|bin| bin.beyond(Measure::Weight) > -10));
        assert!(
            lacking.len() < 2 || lacking.iter().map(|bin| bin.kind).eq([BinType::MediumItem, BinType::Tiny])
        );
        let most = match critical.kind {
            BinType::Regular => 60,
            BinType::Empty => 50,
            _ => 40,
        };
        assert!(beyond(&run.list[run.places(Part::C)], Measure::Weight) >= -most);
        seen.extend([most, lacking.len() as i32]);
    }
    assert_eq!(seen, [60, 50, 40, 0, 1, 2].into());
}

#[test]
fn the_rest_of_the_critical_block_spares_1() {
    let mut lengths = HashSet::new();
    for run in main_runs().filter(|run| run.list[run.critical()].kind == BinType::Regular) {
        let middle = &run.list[run.places(Part::D)];
        let rest = &middle[..middle.len() % 4];
        assert!(size(rest) > [60 + 60, 180 + 60, 180 + 180][rest.len() - 1]);
        assert!(beyond(rest, Measure::Count) >= 10);
        assert!(beyond(rest, Measure::Weight) > 10 && beyond(middle, Measure::Weight) > 10);
        lengths.insert(rest.len());
    }
    assert_eq!(lengths.len(), 3);
}

#[test]
fn the_end_spares_more_than_5() {
    let mut positions = HashSet::new();
    for run in main_runs() {
        let (end, position) = (run.end(), run.last() - run.places(Part::F).start);
        let (block, with_huge) = end.split_at(position + 1);
        assert!(block[position].size() > 180 && run.item > 60);
        assert!(position == 0 || size(&run.list[run.places(Part::F)][..2]) > 220);
        assert!(size(block) > [180, 280, 400, 490][position]);
        assert!(beyond(with_huge, Measure::Size) >= if position == 3 { 30 } else { 0 });
        assert!(beyond(&end, Measure::Count) >= 10 && beyond(&end, Measure::Size) > 40);
        assert!(beyond(&end, Measure::Weight) > 50 && run.over(Measure::Weight) > 0);
        positions.insert(position);
    }
    assert_eq!(positions.len(), 4);
}

#[test]
fn the_middle_never_lacks_weight() {
    for run in main_runs() {
        assert!(beyond(&run.list[run.places(Part::D)], Measure::Weight) >= 0);
    }
}

#[test]
fn the_final_bin_pays_for_a_critical_bin_near_it() {
    let mut counts = HashSet::new();
    for run in stuck_runs().filter(|run| run.exit() == Exit::Lemma2_11) {
        let short = &run.list[run.critical().min(run.last())..run.last()];
        assert!(short.iter().all(|bin| bin.size() > 90));
        assert!(short.len() < 3 || run.list[run.last()].kind == BinType::Empty);
        assert!(beyond(&run.list[run.last() + 1..], Measure::Size) >= if short.len() == 3 { 30 } else { 0 });
        counts.insert(short.len());
    }
    assert_eq!(counts, [0, 1, 2, 3].into());
}

#[test]
fn value_or_size_settles_the_phase_with_huge_item_bins() {
    let mut seen = HashSet::new();
    for run in stuck_runs().filter(|run| run.exit() == Exit::HugePhase) {
        for bin in &run.list {
            let has_regular = bin.new.iter().any(|&size| class_of(size) == Class::Regular);
            match bin.kind {
                BinType::HugeItem => assert!(bin.beyond(Measure::Value) >= 0),
                BinType::LargeItem => assert!(bin.beyond(Measure::Value) >= -10),
                _ if has_regular => assert!(run.over(Measure::Size) > 0),
                _ => assert!(bin.with(run.item).beyond(Measure::Value) >= 20),
            }
            seen.insert((bin.kind, has_regular));
        }
    }
    assert!(seen.contains(&(BinType::MediumItem, false)) && seen.contains(&(BinType::LargeItem, false)));
}
