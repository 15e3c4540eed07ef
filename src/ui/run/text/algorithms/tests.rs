//! Tests that every algorithm is described, and that its reasons show the real numbers.

use std::collections::HashMap;

use super::*;
use crate::model::Number;
use crate::online::ALGORITHMS;
use crate::ui::words::markup::plain;

/// The reason that the page gives for an algorithm's last step on these items, without its markup.
fn last_reason(name: &str, bins: usize, capacity: &str, items: &str) -> String {
    let instance = Instance::from_list(bins, capacity.parse().unwrap(), items).unwrap();
    let algorithm = Algorithm::named(name).unwrap();
    let outcome = algorithm.run(&instance, usize::MAX).unwrap();
    assert!(result(algorithm, &outcome).contains("limit"));
    plain(&reason(&instance, &outcome))
}

#[test]
fn a_reason_has_the_real_numbers_in_the_users_units() {
    assert_eq!(
        last_reason("first-fit", 3, "12", "12,11,8"),
        "Going by number, 2 bins have no room (even 11 + 8 > 18), and bin 3 is next: 0 + 8 = 8."
    );
    assert_eq!(
        last_reason("first-fit", 4, "12", "2.5x4,9.5x4"),
        "Even the emptiest bin has no room: 9.5 + 9.5 > 18."
    );
    assert_eq!(
        last_reason("evasive", 3, "32", "16,16"),
        "Using bin 1 brings about a good situation, in which one bin holds at least 30, and another less than 8: \
         16 + 16 = 32."
    );
    assert_eq!(
        last_reason("azar-regev", 3, "16", "5,13,13"),
        "No bin would stay within 10. Of the tall bins with room, bin 2 became tall first: 13 + 13 = 26."
    );
    assert_eq!(
        last_reason("kellerer-kotov", 4, "14", "4,4,14"),
        "The 14 is over 11, so it takes the fullest bin within 8, bin 1: 8 + 14 = 22."
    );
    assert_eq!(
        last_reason("two-phase", 1, "12", "12,1"),
        "None of the bins that its rules still use has room for the 1."
    );
    assert_eq!(last_reason("least-loaded", 2, "12", ""), "");
}

#[test]
fn a_rounded_sum_has_no_equals_sign() {
    assert_eq!(
        last_reason("least-loaded", 1, "12", "10,1/11"),
        "No bin held less than bin 1: 10 + 1/11 ≈ 10.0909."
    );
}

#[test]
fn the_finest_capacity_gets_a_reason_too() {
    let capacity = format!("12/{}1", "9".repeat(36));
    for (name, bins) in [("evasive", 3), ("azar-regev", 1), ("kellerer-kotov", 1)] {
        assert!(last_reason(name, bins, &capacity, &format!("{capacity}x9")).contains("room"), "{name}");
    }
}

#[test]
fn a_result_has_the_stretch_or_the_stuck_item_and_the_limit() {
    let instance = Instance::from_list(4, 12.into(), "2.5x4,9.5x4").unwrap();
    let result_after = |name, count| {
        let algorithm = Algorithm::named(name).unwrap();
        result(algorithm, &algorithm.run(&instance, count).unwrap())
    };
    assert_eq!(result_after("first-fit", 8), "✗ stuck at item 8 (limit 3/2, or 18)");
    assert_eq!(result_after("least-loaded", 8), format!("stretch {} (no limit)", stretch(1.into())));
}

#[test]
fn every_algorithm_is_described() {
    for algorithm in ALGORITHMS {
        assert!(describe(algorithm).idea.ends_with('.'), "{}", algorithm.name);
    }
}

/// A few items for an algorithm, with sizes in tenths. The items need not keep the guarantee.
fn random_instance(algorithm: &Algorithm, random: &mut fastrand::Rng) -> Instance {
    let bins = algorithm.bins.unwrap_or(random.usize(1..9));
    let largest = random.i128(30..=120);
    let count = random.usize(1..4 * bins);
    let sizes = (0..count).map(|_| Number::ratio(random.i128(1..=largest), 10));
    Instance::new(bins, 12.into(), sizes).unwrap()
}

#[test]
fn each_rule_has_a_sentence_of_its_own_that_names_the_bin() {
    // These two rules both search the list from its start, so they share a sentence.
    let may_share = |rule| ["2h.2", "2r.3"].contains(&rule);
    let mut random = fastrand::Rng::with_seed(6);
    for algorithm in ALGORITHMS {
        let mut rule_of_wording = HashMap::new();
        for _ in 0..2000 {
            let instance = random_instance(algorithm, &mut random);
            let outcome = algorithm.run(&instance, instance.len()).unwrap();
            let sentence = plain(&reason(&instance, &outcome));
            assert!(sentence.ends_with('.') && !sentence.contains(['[', '*']), "{sentence}");
            if outcome.failed.is_some() {
                continue;
            }
            let last = outcome.placed.last().unwrap();
            assert!(sentence.contains(&format!("bin {}", last.bin + 1)), "{sentence}");

            let rule = last.rule.name();
            let wording = sentence.replace(|c: char| !c.is_alphabetic(), "");
            let earlier_rule = *rule_of_wording.entry(wording).or_insert(rule);
            assert!(earlier_rule == rule || may_share(rule), "{earlier_rule} and {rule}: {sentence}");
        }
    }
}
