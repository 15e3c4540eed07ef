//! The two algorithms that come to mind first.

use super::description::Description;
use crate::ui::text::markup::bin;

pub const ALL: &[Description] = &[
    Description {
        name: "first-fit",
        title: "First Fit",
        idea: "Use the first bin that has room.",
        trust: Some("It can get stuck on items that keep the guarantee."),
        why: |step, to| format!("Going by number, {}", step.first_fit(0.., to.bin)),
    },
    Description {
        name: "least-loaded",
        title: "Least loaded",
        idea: "Use the bin that holds least.",
        trust: Some("It is never stuck, but with many bins its stretch can come close to 2."),
        why: |_, to| format!("No bin held less than {}", bin(to.bin)),
    },
];
