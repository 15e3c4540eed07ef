//! Tests `check_guarantee` as a user of the library calls it.
//!
//! The time limit is only a safety net here. The tests in `src/offline` check how much work an answer takes.

use std::time::Duration;

use binstretch::{Instance, Number, Verdict, check_guarantee};

use crate::data::{Solved, bpplib};

const AMPLE_TIME: Duration = Duration::from_secs(120);

/// The verdict on `items`, which is a list such as `5x4,4`.
fn check(bins: usize, capacity: &str, items: &str) -> Verdict {
    check_guarantee(&Instance::from_list(bins, capacity.parse().unwrap(), items).unwrap(), AMPLE_TIME)
}

/// The reason why `items` do not fit. Panics on any other verdict.
fn reason(bins: usize, capacity: &str, items: &str) -> String {
    match check(bins, capacity, items) {
        Verdict::No(reason) => reason,
        other => panic!("{items} in {bins} bins: {other:?}"),
    }
}

/// Whether the items fit. Panics if the verdict is unknown, or if a yes comes with an invalid packing.
fn fits(bins: usize, capacity: i64, sizes: &[i64]) -> bool {
    let instance =
        Instance::new(bins, capacity.into(), sizes.iter().map(|&size| Number::from(size))).unwrap();
    match check_guarantee(&instance, AMPLE_TIME) {
        Verdict::Yes(packing) => {
            assert_eq!(packing.len(), sizes.len());
            let mut loads = vec![0; bins];
            for (bin, size) in packing.into_iter().zip(sizes) {
                loads[bin] += size;
            }
            assert!(loads.iter().all(|&load| load <= capacity), "{sizes:?}");
            true
        }
        Verdict::No(_) => false,
        Verdict::Unknown => panic!("{sizes:?} in {bins} bins of {capacity} was not decided"),
    }
}

#[test]
fn finds_what_first_fit_decreasing_misses() {
    assert!(fits(4, 12, &[2, 2, 3, 3, 3, 3, 4, 4, 4, 6, 7, 7]));
}

#[test]
fn the_budgets_are_not_enough() {
    assert!(!fits(2, 12, &[5, 5, 5, 5, 4]));
    assert!(fits(2, 12, &[5, 5, 5, 5, 2]));
}

#[test]
fn many_equal_sizes_are_counted_and_not_tried_one_by_one() {
    // Only 5 + 4 + 4 fills a bin, and First Fit Decreasing pairs the fives.
    let sizes = |fives, fours| [vec![5; fives], vec![4; fours]].concat();
    assert!(fits(10_000, 13, &sizes(10_000, 20_000)));
    assert!(!fits(10_000, 13, &sizes(10_004, 19_995)));
}

#[test]
fn no_time_means_unknown_for_all_but_the_smallest_instances() {
    let check_at_once = |bins, items| {
        let instance = Instance::from_list(bins, 13.into(), items).unwrap();
        check_guarantee(&instance, Duration::ZERO)
    };
    assert_eq!(check_at_once(100_000, "5x100000,4x200000"), Verdict::Unknown);
    assert_eq!(check_at_once(1, "5,4,4"), Verdict::Yes(vec![0; 3]));
}

#[test]
fn adds_decimals_exactly() {
    assert_eq!(check(1, "1", "0.33,0.56,0.11"), Verdict::Yes(vec![0; 3]));
    assert!(reason(1, "1", "0.33,0.56,0.11,1e-25").contains("1.0000000000000000000000001"));
}

#[test]
fn an_empty_list_fits() {
    assert_eq!(check(3, "12", ""), Verdict::Yes(vec![]));
}

#[test]
fn reasons_give_the_numbers_in_the_users_units() {
    for (bins, capacity, items, start) in [
        (2, "1", "0.7x3", "The sizes add up to 2.1, more than the 2 that 2 bins of 1 can hold."),
        (2, "12", "7.9x3", "The weights add up to 26.7, more than the 26 that 2 bins of 12 can hold"),
        (2, "12", "3.1x7", "The values add up to 7, more than the 6 that 2 bins of 12 can hold"),
        (
            2,
            "12",
            "5x4,4",
            "With 2 bins of 12, some bin must take 3 of the 5 largest items, but even the smallest 3 of those \
             add up to 14.",
        ),
        (
            2,
            "11",
            "4x2,2x7",
            "The sizes add up to 22, too much for 2 bins of 11. Every size is a multiple of 2, so a bin holds at \
             most 10.",
        ),
        (
            2,
            "100",
            "90,21x2,20x3",
            "Items above 80 take up 1 bin of 100 and leave no room there for a size of 20",
        ),
    ] {
        let reason = reason(bins, capacity, items);
        assert!(reason.starts_with(start), "{reason}");
    }
}

/// A size slightly above `whole`, with more digits than are kept.
fn just_above(whole: u32) -> String {
    format!("{whole}.{}1", "0".repeat(45))
}

/// A size slightly below `whole`, with more digits than are kept.
fn just_below(whole: u32) -> String {
    format!("{}.{}", whole - 1, "9".repeat(45))
}

#[test]
fn a_verdict_that_depends_on_digits_that_were_rounded_away_is_unknown() {
    // The first list fits and the other two do not, but the rounded sizes cannot show that.
    assert_eq!(check(1, "12", &format!("{},{}", just_above(6), just_below(6))), Verdict::Unknown);
    assert_eq!(check(1, "12", &format!("{},7", just_above(5))), Verdict::Unknown);
    assert_eq!(check(1, "12", "12,1e-50"), Verdict::Unknown);
}

#[test]
fn a_verdict_holds_for_the_digits_that_were_rounded_away() {
    assert_eq!(check(1, "12", &format!("{},5,1e-50", just_above(6))), Verdict::Yes(vec![0; 3]));
    // These two sizes exceed the capacity, but only in their last digits.
    assert!(!matches!(check(1, "1e-30", "5.000019e-31,4.999999e-31"), Verdict::Yes(_)));
    assert!(reason(2, "12", &format!("{}x4,1e-50,1", just_below(6))).contains("rounded"));
    assert!(reason(2, "12", &format!("{}x4,3,1e-50", just_above(5))).contains("some bin must take 3"));
}

#[test]
#[ignore = "needs BINSTRETCH_DATA"]
fn the_benchmark_files_fit_at_their_optimum_and_no_lower() {
    for Solved { name, optimum, capacity, sizes } in bpplib() {
        assert!(fits(optimum, capacity, &sizes), "{name}");
        assert!(!fits(optimum - 1, capacity, &sizes), "{name}");
    }
}
