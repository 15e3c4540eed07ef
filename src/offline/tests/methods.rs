//! Each method on its own. In the solver, whichever answers first would hide a fault in the others.

use super::*;
use crate::offline::completion::Completion;
use crate::offline::dive::Dive;
use crate::offline::exchange::Exchange;
use crate::offline::knapsack::{Knapsack, Pattern};
use crate::offline::stock::{Plan, Solution, Stock, UNPLACED};
use crate::offline::{bounds, first_fit, snug};

/// Checks every answer of a method, and returns the shares of the yeses and of the noes that it found.
/// A method may count on the total size to fit.
fn shares_found(method: impl Fn(&Stock, &mut Stint) -> Option<Solution>) -> (f64, f64) {
    let (mut random, mut asked, mut found) = (Rng::with_seed(3), [0; 2], [0; 2]);
    for _ in 0..5000 {
        let (case, mut effort) = (Case::random(&mut random), Effort::of_work(2_000_000));
        let stint = &mut Stint::new(&mut effort);
        let (stock, order) = Stock::new(case.bins, case.capacity.into(), &case.ticks(), stint).unwrap();
        if stock.slack() < 0 || case.bins < 3 {
            continue;
        }
        let expected = case.brute_force();
        asked[usize::from(expected)] += 1;
        let Some(solution) = method(&stock, stint) else { continue };
        assert_eq!(solution.is_ok(), expected, "{case:?}: {solution:?}");
        found[usize::from(expected)] += 1;
        if let Ok(plan) = solution {
            let sizes: Vec<_> = order.iter().map(|&item| case.sizes[item].into()).collect();
            assert_packs(case.bins, case.capacity.into(), &sizes, &plan);
        }
    }
    assert!(asked.iter().all(|&count| count > 500), "{asked:?}");
    (f64::from(found[1]) / f64::from(asked[1]), f64::from(found[0]) / f64::from(asked[0]))
}

/// Stops a search early and often, as the solver does.
fn in_turns(stint: &mut Stint, mut run: impl FnMut(&mut Stint) -> Option<Solution>) -> Option<Solution> {
    (1..100).find_map(|round| run(&mut stint.part(20 * round * round)))
}

#[test]
fn bounds_refute_only_what_does_not_fit() {
    let (_, no) = shares_found(|stock, stint| bounds::refute(stock, stint).map(Err));
    assert!(no > 0.5, "{no}");
    let (_, no) = shares_found(|stock, stint| bounds::staircases(stock, stint).map(Err));
    assert!(no > 0.5, "{no}");
}

#[test]
fn the_snug_packing_is_valid() {
    let (yes, _) = shares_found(|stock, stint| {
        snug::fill(stock, stint).filter(|plan| !plan.contains(&UNPLACED)).map(Ok)
    });
    assert!(yes > 0.8, "{yes}");
}

#[test]
fn bin_completion_decides_everything() {
    let shares = shares_found(|stock, stint| {
        let mut search = Completion::new(stock)?;
        in_turns(stint, |stint| search.run(stint))
    });
    assert_eq!(shares, (1.0, 1.0));
}

#[test]
fn the_linear_programme_decides_nearly_everything() {
    let (yes, no) = shares_found(|stock, stint| {
        let mut search = Dive::new(stock);
        in_turns(stint, |stint| search.run(stint))
    });
    assert!(yes > 0.99 && no > 0.95, "{yes}, {no}");
}

#[test]
fn tabu_search_packs_nearly_everything() {
    let (yes, _) = shares_found(|stock, stint| {
        let mut plan = Plan::new();
        first_fit::fill(stock, &mut plan, stint)?;
        let mut search = Exchange::new(stock, &plan, stint)?;
        // It never gives up, so every no costs all of this.
        in_turns(&mut stint.part(100_000), |stint| search.run(stint).map(Ok))
    });
    assert!(yes > 0.99, "{yes}");
}

/// A no from the linear programme rests on these two claims alone, whatever the floats did.
#[test]
fn no_bin_scores_more_than_the_knapsack_says() {
    let (mut random, mut effort, mut loose) = (Rng::with_seed(4), Effort::of_work(u64::MAX), 0);
    let (stint, mut knapsack) = (&mut Stint::new(&mut effort), Knapsack::default());
    for round in 0..1500 {
        knapsack.is_fine = round % 4 == 0;
        let mut case = Case::random(&mut random);
        // A near miss, which the table cannot see once it has lost bits.
        case.capacity = case.capacity.min(case.sizes.iter().take(3).sum::<i64>() - 1);
        case.sizes.retain(|&size| size <= case.capacity);
        if case.sizes.is_empty() {
            continue;
        }
        let (stock, _) = Stock::new(1, case.capacity.into(), &case.ticks(), stint).unwrap();
        let scores: Vec<_> = stock.sizes.iter().map(|&size| size as i64 + random.i64(-1..=3)).collect();
        let mut fillings = vec![(0, 0)];
        for kind in (0..stock.kinds()).flat_map(|kind| vec![kind; stock.counts[kind]]) {
            let with = fillings.iter().map(|(size, score)| (size + stock.sizes[kind], score + scores[kind]));
            fillings.extend(with.filter(|&(size, _)| size <= stock.capacity).collect::<Vec<_>>());
        }
        let best = fillings.iter().map(|&(_, score)| score).max().unwrap();

        knapsack.load(&stock, &stock.counts, &scores, stint).unwrap();
        assert!(knapsack.ceiling() >= best, "{case:?}");
        loose += usize::from(knapsack.ceiling() > best);
        assert_eq!(knapsack.above(best, stint), Some(vec![]), "{case:?}");
        let score =
            |pattern: &Pattern| pattern.iter().map(|&(kind, count)| scores[kind] * count as i64).sum();
        assert_eq!(knapsack.above(best - 1, stint).unwrap().last().map(score), Some(best), "{case:?}");
    }
    assert!(loose > 50, "{loose}");
}
