use std::time::Duration;

use super::*;
use crate::model::tests::brute_force::fits;

const NO_LIMIT: Duration = Duration::MAX;

fn emptiest(_size: u32, loads: &[u32], _capacity: u32) -> usize {
    (0..loads.len()).min_by_key(|&bin| loads[bin]).unwrap()
}

/// The items keep the guarantee, the rule places them as the result says, and they reach the result's load.
fn assert_replays(worst: &WorstCase, rule: impl Fn(u32, &[u32], u32) -> usize, bins: usize, capacity: u32) {
    assert!(fits(&worst.items, bins, capacity), "{worst:?}");
    assert_eq!(worst.items.len(), worst.placements.len());
    let mut loads = vec![0; bins];
    for (&size, &bin) in worst.items.iter().zip(&worst.placements) {
        assert_eq!(rule(size, &loads, capacity), bin);
        loads[bin] += size;
    }
    assert_eq!(loads.into_iter().max(), Some(worst.load));
}

#[test]
fn the_worst_loads_are_those_of_a_separate_implementation() {
    let check = |rule: &dyn Fn(u32, &[u32], u32) -> usize, expected: [u32; 5]| {
        for (level, load) in Level::LADDER.into_iter().zip(expected) {
            let worst = worst_case(rule, level.bins(), level.capacity(), NO_LIMIT).unwrap();
            assert_eq!((worst.load, worst.complete), (load, true), "{level:?}");
            assert_replays(&worst, rule, level.bins(), level.capacity());
        }
    };
    check(&emptiest, [18, 20, 23, 14, 21]);
    for (rule, expected) in [
        (KnownRule::WithinFourThirds, [16, 18, 22, 14, 21]),
        (KnownRule::WithinThreeHalves, [18, 18, 21, 12, 18]),
        (KnownRule::LowOrFull, [17, 17, 19, 11, 17]),
    ] {
        check(&|size, loads, capacity| rule.place(size, loads, capacity), expected);
    }
}

/// Goes through every sequence that begins with `items`. Notes for each load the fewest items that reach it.
fn brute_force(
    rule: &impl Fn(u32, &[u32], u32) -> usize,
    capacity: u32,
    items: &mut Vec<u32>,
    loads: &mut [u32],
    fewest_items: &mut std::collections::BTreeMap<u32, usize>,
) {
    let fewest = fewest_items.entry(*loads.iter().max().unwrap()).or_insert(usize::MAX);
    *fewest = items.len().min(*fewest);
    for size in 1..=capacity {
        items.push(size);
        if fits(items, loads.len(), capacity) {
            let bin = rule(size, loads, capacity);
            loads[bin] += size;
            brute_force(rule, capacity, items, loads, fewest_items);
            loads[bin] -= size;
        }
        items.pop();
    }
}

#[test]
fn a_brute_force_agrees_on_the_load_and_the_length_for_random_rules() {
    for seed in 0..240 {
        let (bins, capacity) = [(1, 4), (2, 3), (2, 5), (2, 6), (3, 3), (3, 4), (4, 2), (4, 3)][seed % 8];
        // A rule that is wholly random is nearly always as bad as can be, so most answers are sensible ones.
        let rule = |size: u32, loads: &[u32], capacity: u32| {
            let call = loads.iter().fold(u64::from(size), |call, &load| 64 * call + u64::from(load));
            let mut random = fastrand::Rng::with_seed(1000 * call + seed as u64);
            match random.usize(..2 + seed / 8) {
                0 => random.usize(..loads.len()),
                1 => emptiest(size, loads, capacity),
                _ => KnownRule::WithinFourThirds.place(size, loads, capacity),
            }
        };
        let mut fewest_items = Default::default();
        brute_force(&rule, capacity, &mut Vec::new(), &mut vec![0; bins], &mut fewest_items);
        let worst = worst_case(rule, bins, capacity, NO_LIMIT).unwrap();
        assert_eq!(fewest_items.pop_last(), Some((worst.load, worst.items.len())), "seed {seed}");
        assert_replays(&worst, rule, bins, capacity);
    }
}

#[test]
fn a_search_in_slices_gives_the_same_result() {
    let mut search = WorstSearch::new(Level::LADDER[1], MEMORY);
    let mut slices = 0;
    while !search.is_over() {
        search.run(&mut |size, loads| Ok(emptiest(size, loads, 12)), &mut Effort::of_work(1 << 22)).unwrap();
        assert_replays(&search.worst_so_far(), emptiest, 3, 12);
        slices += 1;
    }
    assert!(slices > 10);
    assert_eq!(search.worst_so_far(), worst_case(emptiest, 3, 12, NO_LIMIT).unwrap());
}

#[test]
fn a_limit_ends_the_search_with_the_worst_so_far() {
    let mut search = WorstSearch::new(Level::LADDER[4], 100_000);
    search.run(&mut |size, loads| Ok(emptiest(size, loads, 12)), &mut Effort::of_work(u64::MAX)).unwrap();
    for worst in [search.worst_so_far(), worst_case(emptiest, 4, 12, Duration::ZERO).unwrap()] {
        assert!(!worst.complete && worst.load >= 12, "{worst:?}");
        assert_replays(&worst, emptiest, 4, 12);
    }
}

#[test]
fn errors_name_their_cause() {
    let message = |bins, capacity| {
        let rule = |size: u32, loads: &[u32], _| if size == 3 && loads[0] == 1 { 7 } else { 0 };
        worst_case(rule, bins, capacity, NO_LIMIT).unwrap_err().to_string()
    };
    assert_eq!(
        message(2, 4),
        "The rule returned 7, but a bin is a whole number from 0 to 1. The size was 3 and the loads were [1, 0]."
    );
    assert!(message(0, 4).starts_with("The number of bins must be a whole number from 1 to 50"));
    assert!(message(2, u32::MAX).starts_with("The capacity must be a whole number from 1 to 500"));
    assert!(message(50, 500).starts_with("50 bins of 500 are too large to search."));
}

#[test]
fn the_yardsticks_of_each_level() {
    let yardsticks = Level::LADDER.map(|level| Yardsticks::of(level, &mut Effort::of_work(u64::MAX)));
    assert_eq!(yardsticks.map(|one| one.known.unwrap().1), [16, 17, 19, 11, 17]);
    // The bound of 4/3 gives 16 at a capacity of 12, and 19/14 is the known bound for three bins.
    assert_eq!(yardsticks.map(|one| one.floor), [16, 16, 19, 10, 16]);
}

#[test]
fn a_known_rule_is_named_only_if_all_of_them_were_judged() {
    let mut whole = Effort::of_work(u64::MAX);
    Yardsticks::of(Level::LADDER[1], &mut whole);
    // The best rule on this level is judged last.
    assert_eq!(Yardsticks::of(Level::LADDER[1], &mut Effort::of_work(whole.done() / 100 * 99)).known, None);
}

#[test]
fn a_rule_that_remembers_earlier_calls_is_refused() {
    let remembering: [fn(usize) -> usize; 3] =
        [|calls| calls % 3, |calls| calls % 2, |calls| usize::from(calls == 50)];
    for answer in remembering {
        let mut calls = 0..;
        let error = worst_case(|_, _, _| answer(calls.next().unwrap()) % 3, 3, 8, NO_LIMIT).unwrap_err();
        assert!(error.to_string().starts_with("The rule answered the same question"), "{error}");
    }
}
