use std::collections::HashSet;

use super::argument::Inequality;
use super::*;
use crate::model::{Instance, Number, Scale, Ticks};
use crate::online::two_phase::{Bin, BinType, Packer, pack};

fn holds(Inequality { actual, relation, bound }: Inequality) -> bool {
    match relation {
        Relation::AtMost => actual <= bound,
        Relation::AtLeast => actual >= bound,
        Relation::Above => actual > bound,
    }
}

#[test]
fn every_step_of_every_argument_holds_and_so_does_every_invariant() {
    let (mut random, mut claims) = (fastrand::Rng::with_seed(25), HashSet::new());
    for _ in 0..6000 {
        let mut packer = Packer::new(random.usize(1..20), 12.into()).unwrap();
        let ranges = [(); 2].map(|()| random.i128(1..40)).map(|low| low..=random.i128(low..=48));
        loop {
            let engine = &packer.packing().engine;
            let in_first_phase = engine.list().is_none();
            let size = Number::ratio(random.i128(ranges[usize::from(in_first_phase)].clone()), 4);
            if packer.place(size).unwrap().is_none() {
                break;
            }
            let engine = &packer.packing().engine;
            assert!(
                !in_first_phase || invariants(engine.bins(), engine.scale()).iter().all(|found| found.holds)
            );
        }
        let failure = packer.packing().failure().unwrap();
        assert!(failure.exceeded().excess(packer.packing()) > 0);
        for step in failure.argument() {
            assert!(holds(step.bound), "{step:?} of {failure:?}");
            claims.insert(format!("{:?}", step.claim));
        }
    }
    // Twelve kinds of claim, three of them in three forms.
    assert_eq!(claims.len(), 18, "{claims:?}");
}

#[test]
fn each_invariant_notices_bins_that_break_it() {
    let scale = Scale { one: 2 };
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

/// Small items while the first phase lasts, then mostly large ones, until one fits nowhere.
fn failing_run(random: &mut fastrand::Rng) -> Instance {
    let bins = random.usize(4..40);
    let (mut packer, mut sizes) = (Packer::new(bins, 12.into()).unwrap(), Vec::new());
    let (old, new) = (random.i128(1..=60), random.i128(61..=90));
    let (old, new) = (old..=random.i128(old..=60), new..=random.i128(new..=95));
    while packer.packing().failed.is_none() {
        let tenths = match packer.packing().engine.list() {
            _ if random.u8(..12) == 0 => 1..=120,
            None => old.clone(),
            Some(_) => new.clone(),
        };
        sizes.push(Number::ratio(random.i128(tenths), 10));
        packer.place(sizes[sizes.len() - 1]).unwrap();
    }
    Instance::new(bins, 12.into(), sizes).unwrap()
}

#[test]
fn the_piles_of_a_block_share_out_its_items_and_pass_their_bounds() {
    let (mut random, mut shapes) = (fastrand::Rng::with_seed(47), HashSet::new());
    for _ in 0..5000 {
        let instance = failing_run(&mut random);
        let (packing, scale, size) =
            (pack(&instance), instance.scale(), |item: usize| instance.ticks()[item]);
        let (failure, placements) = (packing.failure().unwrap(), Vec::from_iter(packing.placements()));
        let items_in = |bins: &[usize]| -> Vec<usize> {
            (0..placements.len()).filter(|&item| bins.contains(&placements[item])).collect()
        };
        let mut covered = Vec::new();
        for block in failure.piled_blocks() {
            let Some(BlockPiles { bins, piles }) = failure.piles(block, &instance) else {
                panic!("block {block} has no piles: {instance:?}");
            };
            let mut piled = Vec::new();
            for pile in &piles {
                let (old, new): (Vec<_>, Vec<_>) = items_in(pile.bin.as_slice())
                    .into_iter()
                    .partition(|&item| item < packing.engine.old_items());
                assert_eq!((pile.old, &pile.new_items), (old.iter().copied().map(size).sum(), &new));
                let on_top = [new, Vec::from_iter(pile.put_back)].concat();
                assert!(on_top.iter().all(|&item| size(item) > scale.of(6)), "{instance:?}");
                assert_eq!(pile.total, pile.old + on_top.iter().copied().map(size).sum::<Ticks>());
                assert!(pile.total > scale.of(pile.bound), "{pile:?} of {instance:?}");
                piled.extend([old, on_top].concat());
            }
            piled.sort_unstable();
            assert_eq!(piled, items_in(&bins), "{instance:?}");
            let big = piled.iter().filter(|&&item| size(item) > scale.of(6)).count();
            assert!(big > bins.len(), "{instance:?}");
            shapes.insert(piles.iter().map(|pile| pile.bound).collect::<Vec<_>>());
            covered.extend(bins);
        }
        let mut middle = failure.part(Part::D).map_or_else(Vec::new, |(bins, _)| bins);
        middle.retain(|&bin| matches!(packing.engine.types()[bin], BinType::Regular | BinType::Empty));
        assert_eq!(covered, middle, "{instance:?}");
        assert_eq!(failure.piles(failure.piled_blocks().end, &instance), None);
    }
    let expected: [&[i32]; 5] = [&[11, 18, 18], &[18, 11, 18], &[18, 18], &[18, 6], &[6, 6]];
    assert_eq!(shapes, expected.map(Vec::from).into());
}
