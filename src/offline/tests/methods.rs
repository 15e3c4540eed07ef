//! Tests each method on its own. In the solver, the method that answers first would hide a fault in the
//! others.

use fastrand::Rng;

use super::{PackingCase, assert_packs};
use crate::model::Effort;
use crate::offline::bin_completion::BinCompletion;
use crate::offline::knapsack::{Knapsack, Pattern};
use crate::offline::lp_rounding::LpRounding;
use crate::offline::problem::{Assignment, PackingProblem, Solution, UNPLACED};
use crate::offline::tabu::TabuSearch;
use crate::offline::{bounds, first_fit, pair_fit};

/// How many cases a method was given, and how many of those it answered.
#[derive(Debug, Default)]
struct Tally {
    asked: u32,
    answered: u32,
}

impl Tally {
    fn share(&self) -> f64 {
        f64::from(self.answered) / f64::from(self.asked)
    }
}

/// How a method did on the cases that fit, and on those that do not.
#[derive(Debug, Default)]
struct Tallies {
    yes: Tally,
    no: Tally,
}

/// Runs `method` on random cases, and checks each answer that it gives against brute force.
///
/// Every case has a total size that fits, as the searches assume, and the three bins that the tabu search
/// needs.
fn try_on_random_cases(method: impl Fn(&PackingProblem, &mut Effort) -> Option<Solution>) -> Tallies {
    let mut random = Rng::with_seed(3);
    let mut tallies = Tallies::default();
    for _ in 0..5000 {
        let case = PackingCase::random(&mut random);
        let effort = &mut Effort::of_work(2_000_000);
        let (problem, item_of_rank) =
            PackingProblem::new(case.bins, case.capacity.into(), &case.ticks(), effort).unwrap();
        if problem.slack() < 0 || case.bins < 3 {
            continue;
        }
        let fits = case.fits_by_brute_force();
        let tally = if fits { &mut tallies.yes } else { &mut tallies.no };
        tally.asked += 1;
        let Some(solution) = method(&problem, effort) else { continue };
        tally.answered += 1;
        assert_eq!(solution.is_ok(), fits, "{case:?}: {solution:?}");
        if let Ok(assignment) = solution {
            let sizes: Vec<_> = item_of_rank.iter().map(|&item| case.sizes[item].into()).collect();
            assert_packs(case.bins, case.capacity.into(), &sizes, &assignment);
        }
    }
    assert!(tallies.yes.asked > 500 && tallies.no.asked > 500, "{tallies:?}");
    tallies
}

/// Runs a search in many short turns, as the solver does, to test that it resumes correctly.
fn in_turns(effort: &mut Effort, mut run: impl FnMut(&mut Effort) -> Option<Solution>) -> Option<Solution> {
    (1..100).find_map(|turn| effort.with_quota(20 * turn * turn, &mut run))
}

#[test]
fn bounds_refute_only_what_does_not_fit() {
    for refute in [bounds::refute_by_sizes, bounds::refute_by_rounded_sizes] {
        let tallies = try_on_random_cases(|problem, effort| refute(problem, effort).map(Err));
        assert!(tallies.no.share() > 0.5, "{tallies:?}");
    }
}

#[test]
fn pair_fit_packs_most_cases() {
    let tallies = try_on_random_cases(|problem, effort| {
        pair_fit::pack(problem, effort).filter(|assignment| !assignment.contains(&UNPLACED)).map(Ok)
    });
    assert!(tallies.yes.share() > 0.8, "{tallies:?}");
}

#[test]
fn bin_completion_decides_everything() {
    let tallies = try_on_random_cases(|problem, effort| {
        let mut search = BinCompletion::new(problem)?;
        in_turns(effort, |effort| search.run(effort))
    });
    assert_eq!(tallies.yes.answered, tallies.yes.asked);
    assert_eq!(tallies.no.answered, tallies.no.asked);
}

#[test]
fn the_linear_programme_decides_nearly_everything() {
    let tallies = try_on_random_cases(|problem, effort| {
        let mut search = LpRounding::new(problem);
        in_turns(effort, |effort| search.run(effort))
    });
    assert!(tallies.yes.share() > 0.99 && tallies.no.share() > 0.95, "{tallies:?}");
}

#[test]
fn tabu_search_packs_nearly_everything() {
    let tallies = try_on_random_cases(|problem, effort| {
        let mut start = Assignment::new();
        first_fit::place_unplaced(problem, &mut start, effort)?;
        let mut search = TabuSearch::new(problem, &start, effort)?;
        // The tabu search never gives up, so every case that does not fit costs this whole quota.
        effort.with_quota(100_000, |effort| in_turns(effort, |effort| search.run(effort).map(Ok)))
    });
    assert!(tallies.yes.share() > 0.99, "{tallies:?}");
}

/// The highest score of one bin, found by listing every subset of the items that fits.
fn best_score_by_brute_force(problem: &PackingProblem, scores: &[i64]) -> i64 {
    let mut loads_and_scores = vec![(0, 0)];
    for (kind, &count) in problem.counts.iter().enumerate() {
        for _ in 0..count {
            for (load, score) in loads_and_scores.clone() {
                if load + problem.sizes[kind] <= problem.capacity {
                    loads_and_scores.push((load + problem.sizes[kind], score + scores[kind]));
                }
            }
        }
    }
    loads_and_scores.into_iter().map(|(_, score)| score).max().unwrap()
}

/// Whatever the floats did, a no from the linear programme relies on only two claims: the knapsack's upper
/// bound holds, and its exact search misses no pattern.
#[test]
fn no_bin_scores_more_than_the_knapsack_says() {
    let mut random = Rng::with_seed(4);
    let effort = &mut Effort::of_work(u64::MAX);
    let mut knapsack = Knapsack::default();
    let mut inexact_bounds = 0;
    for round in 0..1500 {
        knapsack.uses_large_table = round % 4 == 0;
        let mut case = PackingCase::random(&mut random);
        // Make three items miss fitting together by 1. A table that drops low bits cannot see that.
        case.capacity = case.capacity.min(case.sizes.iter().take(3).sum::<i64>() - 1);
        case.sizes.retain(|&size| size <= case.capacity);
        if case.sizes.is_empty() {
            continue;
        }
        let (problem, _) = PackingProblem::new(1, case.capacity.into(), &case.ticks(), effort).unwrap();
        let scores: Vec<_> = problem.sizes.iter().map(|&size| size as i64 + random.i64(-1..=3)).collect();
        let best = best_score_by_brute_force(&problem, &scores);

        knapsack.load(&problem, &problem.counts, &scores, effort).unwrap();
        assert!(knapsack.upper_bound() >= best, "{case:?}");
        inexact_bounds += usize::from(knapsack.upper_bound() > best);

        assert_eq!(knapsack.exact_patterns_above(best, effort), Some(vec![]), "{case:?}");
        let score_of =
            |pattern: &Pattern| pattern.iter().map(|&(kind, count)| scores[kind] * count as i64).sum();
        let patterns = knapsack.exact_patterns_above(best - 1, effort).unwrap();
        assert_eq!(patterns.last().map(score_of), Some(best), "{case:?}");
    }
    assert!(inexact_bounds > 50, "only {inexact_bounds} tables were inexact");
}
