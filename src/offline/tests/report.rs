//! Compares the largest safe item, and the item that breaks the guarantee, with brute force.

use fastrand::Rng;

use super::{PackingCase, assert_packs};
use crate::model::Effort;
use crate::offline::Verdict;
use crate::offline::report::{GuaranteeReport, report_on_guarantee};

/// Whether the first `len` items of `case` fit together with the `extra` items.
fn prefix_fits(case: &PackingCase, len: usize, extra: &[i64]) -> bool {
    PackingCase { sizes: [&case.sizes[..len], extra].concat(), ..*case }.fits_by_brute_force()
}

/// Asserts that each report keeps the verdict of the one before it, and adds something.
fn assert_each_report_knows_more(reports: &[GuaranteeReport]) {
    for (earlier, later) in reports.iter().zip(&reports[1..]) {
        assert_ne!(earlier, later);
        assert!(!earlier.is_final);
        assert_eq!(earlier.verdict, later.verdict);
        assert!(earlier.largest_safe <= later.largest_safe);
    }
}

#[test]
fn reports_agree_with_brute_force() {
    let mut random = Rng::with_seed(2);
    let mut breaks = 0;
    let mut improved = 0;
    for _ in 0..1500 {
        let mut case = PackingCase::random(&mut random);
        case.sizes.push(random.i64(1..=case.capacity));
        let instance = case.instance();
        let step = case.sizes.len().saturating_sub(random.usize(..4));

        let mut reports = Vec::new();
        let mut effort = Effort::of_work(3_000_000);
        let last =
            report_on_guarantee(&instance, step, &mut effort, &mut |report| reports.push(report.clone()));
        assert!(last.is_final, "{case:?}");
        assert_eq!(reports.last(), Some(&last));
        assert_each_report_knows_more(&reports);

        match (&last.verdict, last.first_break, last.largest_safe) {
            (Verdict::Yes(packing), None, Some(safe_ticks)) => {
                assert_packs(case.bins, instance.scale().of(12), &instance.ticks()[..step], packing);
                let safe_size = instance.grid().number(safe_ticks);
                assert_eq!(safe_size.denominator(), 1, "{case:?}");
                let safe_size = safe_size.numerator() as i64;
                assert!(prefix_fits(&case, step, &[safe_size]), "{case:?}");
                assert!(
                    safe_size == case.capacity || !prefix_fits(&case, step, &[safe_size + 1]),
                    "{case:?}"
                );
                improved += usize::from(reports[0].largest_safe < last.largest_safe);
            }
            (Verdict::No(_), Some(item), None) => {
                assert!(item < step, "{case:?}");
                assert!(prefix_fits(&case, item, &[]), "{case:?}");
                assert!(!prefix_fits(&case, item + 1, &[]), "{case:?}");
                breaks += 1;
            }
            _ => panic!("{case:?}: {last:?}"),
        }
    }
    assert!(breaks > 300, "only {breaks} cases broke the guarantee");
    assert!(improved > 50, "only {improved} cases had a larger safe item than their first packing showed");
}
