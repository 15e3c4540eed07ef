//! Finds the largest number that passes a test, when the test may be too slow to finish for some numbers.

use crate::model::{Effort, Ticks};

/// In the first round, a test may take this much work, and [`FIRST_QUOTA_PER_ITEM`] more for each item.
const FIRST_QUOTA: u64 = 60_000;
const FIRST_QUOTA_PER_ITEM: u64 = 200;
/// Each round multiplies the quota by this.
const QUOTA_GROWTH: u64 = 4;
/// One try in this many tests the lowest open number instead of the middle one.
const TRIES_PER_LOWEST: u32 = 4;

/// What a test found out about a number.
pub enum TestResult {
    /// The number passes, and so does every number up to this one, which may be larger.
    PassesUpTo(Ticks),
    /// The number fails, and so does every larger number.
    Fails,
    /// The test could not tell, usually because its quota ran out.
    Unknown,
}

/// Finds the largest number that passes `test`, given that `passing` passes and that no number above `most`
/// does. `items` is the number of items that a test handles, which sets the first quota.
///
/// Tests near the answer are the hardest, and one of them could use up the whole effort. So each test gets a
/// quota of work. A test that cannot tell counts as failed until the next round, which has a larger quota.
pub fn largest_passing(
    mut passing: Ticks,
    mut most: Ticks,
    items: usize,
    effort: &mut Effort,
    test: &mut dyn FnMut(Ticks, &mut Effort) -> TestResult,
) -> Option<Ticks> {
    let mut quota = FIRST_QUOTA + FIRST_QUOTA_PER_ITEM * items as u64;
    while passing < most {
        let mut most_this_round = most;
        let mut tries = 0;
        while passing < most_this_round {
            effort.try_spend(100)?;
            let number = next_number(passing, most_this_round, tries);
            tries += 1;
            match effort.with_quota(quota, |effort| test(number, effort)) {
                TestResult::PassesUpTo(reached) => passing = reached,
                TestResult::Fails => {
                    most = number - 1;
                    most_this_round = most;
                }
                TestResult::Unknown => most_this_round = number - 1,
            }
        }
        // The quota overflows only if a test can never tell, as happens with rounded sizes. The search then
        // gives up.
        quota = quota.checked_mul(QUOTA_GROWTH)?;
    }
    Some(passing)
}

/// Chooses a number to test, above `passing` and at most `most`, after `tries` tests in this round.
///
/// That is usually the middle one. But the answer is often at one of the ends, which halving alone would take
/// long to reach, so the ends are tried too.
fn next_number(passing: Ticks, most: Ticks, tries: u32) -> Ticks {
    if tries == 0 {
        most
    } else if tries.is_multiple_of(TRIES_PER_LOWEST) {
        passing + 1
    } else {
        most - (most - passing) / 2
    }
}
