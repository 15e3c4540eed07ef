use std::collections::{HashMap, HashSet};

use super::*;
use crate::model::Number;
use crate::online::ALGORITHMS;
use crate::ui::text::markup::plain;

fn told(name: &str, bins: usize, capacity: &str, items: &str) -> String {
    let instance = Instance::from_list(bins, capacity.parse().unwrap(), items).unwrap();
    let algorithm = Algorithm::named(name).unwrap();
    let outcome = algorithm.run(&instance, usize::MAX).unwrap();
    assert!(!result(algorithm, &outcome).is_empty());
    plain(&reason(algorithm, &instance, &outcome))
}

#[test]
fn a_reason_has_the_real_numbers_in_the_users_units() {
    assert_eq!(
        told("first-fit", 3, "12", "12,11,8"),
        "Going by number, 2 bins have no room (even 11 + 8 > 18), and bin 3 is next: 0 + 8 = 8."
    );
    assert_eq!(
        told("first-fit", 4, "12", "2.5x4,9.5x4"),
        "Even the emptiest bin has no room: 9.5 + 9.5 > 18."
    );
    assert_eq!(
        told("evasive", 3, "32", "16,16"),
        "Using bin 1 brings about a good situation, in which one bin holds at least 30, and another less than 8: \
         16 + 16 = 32."
    );
    assert_eq!(
        told("azar-regev", 3, "16", "5,13,13"),
        "No bin would stay within 10. Of the tall bins with room, bin 2 became tall first: 13 + 13 = 26."
    );
    assert_eq!(
        told("kellerer-kotov", 4, "14", "4,4,14"),
        "The 14 is over 11, so it takes the fullest bin within 8, bin 1: 8 + 14 = 22."
    );
    assert_eq!(
        told("two-phase", 1, "12", "12,1"),
        "None of the bins that its rules still use has room for the 1."
    );
    assert_eq!(told("least-loaded", 2, "12", ""), "");
}

#[test]
fn the_finest_capacity_is_told_too() {
    let capacity = format!("12/{}1", "9".repeat(36));
    for (name, bins) in [("evasive", 3), ("azar-regev", 1), ("kellerer-kotov", 1)] {
        assert!(told(name, bins, &capacity, &format!("{capacity}x9")).contains("room"), "{name}");
    }
}

#[test]
fn every_algorithm_has_a_sentence_for_each_of_its_rules() {
    let mut random = fastrand::Rng::with_seed(6);
    for algorithm in ALGORITHMS {
        // The first rule that was told by each sentence, with its numbers left out.
        let (mut rule_of, mut rules) = (HashMap::new(), HashSet::new());
        for _ in 0..2000 {
            let (bins, most) = (algorithm.bins.unwrap_or(random.usize(1..9)), random.i128(30..=120));
            let count = random.usize(1..4 * bins);
            let sizes = (0..count).map(|_| Number::ratio(random.i128(1..=most), 10));
            let instance = Instance::new(bins, 12.into(), sizes).unwrap();
            let outcome = algorithm.run(&instance, count).unwrap();
            let words = plain(&reason(algorithm, &instance, &outcome));
            assert!(words.ends_with('.') && !words.contains(['[', '*']), "{words}");
            if let Some(last) = outcome.placed.last().filter(|_| outcome.failed.is_none()) {
                assert!(words.contains(&format!("bin {}", last.bin + 1)), "{words}");
                rule_of.entry(words.replace(|c: char| !c.is_alphabetic(), "")).or_insert(last.rule);
                rules.insert(last.rule);
            }
        }
        // Rule 2h.2 and rule 2r.3 both search the list from its start.
        let told: HashSet<_> = rule_of.into_values().collect();
        assert!(rules.difference(&told).all(|rule| ["2h.2", "2r.3"].contains(rule)), "{}", algorithm.name);
    }
}
