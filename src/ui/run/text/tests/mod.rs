//! Tests of single sentences.

mod stuck_runs;

use super::steps;
use crate::ui::run::Run;
use crate::ui::words::markup::plain;

#[test]
fn the_reason_has_the_real_numbers() {
    let run = Run::of_list(14, 12, "7,8,3.5,6.5,4.5x4,2.5,4.5x4,7x8,10x2");
    assert_eq!(
        plain(&steps::reason(&run)),
        "The 10 is huge, so it goes into the first bin from the right that has room, bin 11: 4.5 + 10 = 14.5."
    );
}

#[test]
fn an_empty_list_is_explained() {
    for items in ["12x7", "12x7,5"] {
        assert!(steps::reason(&Run::of_list(7, 12, items)).contains("Every bin is complete"), "{items}");
    }
}

#[test]
fn a_rounded_sum_has_no_equals_sign() {
    assert!(plain(&steps::reason(&Run::of_list(4, 12, "10,1/11"))).ends_with(": 10 + 1/11 ≈ 10.0909."));
}
