//! Whether the items that have arrived keep the guarantee, as far as that is known yet.
//!
//! The page first takes a short look itself. If that does not settle the question, a worker goes on and
//! reports.

use std::rc::Rc;

use yew::prelude::*;

use crate::model::{Effort, Instance, Ticks};
use crate::offline::{GuaranteeReport, Verdict, report_on_guarantee};
use crate::ui::browser::use_worker;
use crate::worker::{Module, Request, Response};

/// With up to this many items and bins, the first look is quick enough to happen while the page is drawn. It
/// settles most small instances, so their verdict does not flicker.
const FIRST_LOOK_UP_TO: usize = 400;
/// The steps of search that the first look may take.
const FIRST_LOOK_WORK: u64 = 300_000;

/// The best answer so far, and whether a better one may still come.
#[derive(Clone, Debug, PartialEq)]
pub struct GuaranteeStatus {
    pub report: GuaranteeReport,
    /// Whether the worker is still searching.
    pub is_checking: bool,
}

/// What is known about the first `step` items. Easy cases are settled at once. For the others, the component is
/// drawn again whenever the worker reports.
#[hook]
pub fn use_guarantee(instance: &Rc<Instance>, step: usize) -> Rc<GuaranteeStatus> {
    let key = (instance.clone(), step);
    let first_look =
        use_memo(key.clone(), |(instance, step)| GuaranteeStatus::at_first_look(instance, *step));
    let request = first_look.is_checking.then(|| Request::Guarantee { instance: instance.clone(), step });
    match use_worker(Module::Work, key, || request).as_deref() {
        Some(Response::Guarantee { report, is_last }) => Rc::new(first_look.with_report(report, *is_last)),
        // The worker has failed, so the first look is all that will be known.
        Some(_) => Rc::new(first_look.with_report(&first_look.report, true)),
        None => first_look,
    }
}

impl GuaranteeStatus {
    /// What a short search finds out about the first `step` items.
    pub fn at_first_look(instance: &Instance, step: usize) -> Self {
        let report = if step.max(instance.bins()) > FIRST_LOOK_UP_TO {
            GuaranteeReport {
                verdict: Verdict::Unknown,
                first_break: None,
                largest_safe: None,
                is_final: false,
            }
        } else {
            report_on_guarantee(instance, step, &mut Effort::of_work(FIRST_LOOK_WORK), &mut |_| {})
        };
        Self { is_checking: !report.is_final, report }
    }

    /// The status after a report of the worker. The worker starts from nothing, so its first reports may know less
    /// than the first look, and are then ignored.
    fn with_report(&self, report: &GuaranteeReport, is_last: bool) -> Self {
        let report = if knowledge(report) > knowledge(&self.report) { report } else { &self.report };
        Self { report: report.clone(), is_checking: !is_last && !report.is_final }
    }

    /// The bin of each item in an offline packing, if one has been found.
    pub fn packing(&self) -> Option<&[usize]> {
        match &self.report.verdict {
            Verdict::Yes(bins) => Some(bins),
            _ => None,
        }
    }

    /// The largest next item that keeps the guarantee, if the guarantee holds and that size is known for sure.
    pub fn largest_safe(&self) -> Option<Ticks> {
        self.report.largest_safe.filter(|_| self.report.is_final && self.holds())
    }

    /// Whether the items are known to keep the guarantee.
    pub fn holds(&self) -> bool {
        self.packing().is_some()
    }

    /// Whether the items are known to break the guarantee.
    pub fn is_broken(&self) -> bool {
        matches!(self.report.verdict, Verdict::No(_))
    }
}

/// How much a report knows, as a key to compare by. The most important part comes first.
fn knowledge(report: &GuaranteeReport) -> (bool, bool, Option<Ticks>) {
    (report.is_final, report.verdict != Verdict::Unknown, report.largest_safe)
}

#[test]
fn a_report_counts_only_if_it_knows_more() {
    let instance = Instance::from_list(500, 12.into(), "12x500,1").unwrap();
    let first_look = GuaranteeStatus::at_first_look(&instance, 501);
    let report = report_on_guarantee(&instance, 501, &mut Effort::of_work(1 << 30), &mut |_| {});
    let known = first_look.with_report(&report, true);
    assert!(first_look.is_checking && !known.is_checking && known.report.first_break == Some(500));
    assert_eq!(known.with_report(&first_look.report, false), known);
}
