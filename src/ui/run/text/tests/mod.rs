//! Tests of single sentences.

mod stuck_runs;

use std::rc::Rc;

use super::steps;
use crate::model::Instance;
use crate::ui::run::packed::Run;
use crate::ui::words::markup::plain;

fn run(bins: usize, items: &str) -> Run {
    Run::new(Rc::new(Instance::from_list(bins, 12.into(), items).unwrap()), usize::MAX)
}

#[test]
fn the_reason_has_the_real_numbers() {
    let run = run(14, "7,8,3.5,6.5,4.5x4,2.5,4.5x4,7x8,10x2");
    assert_eq!(
        plain(&steps::reason(&run)),
        "The 10 is huge, so it goes into the first bin from the right that has room, bin 11: 4.5 + 10 = 14.5."
    );
}

#[test]
fn an_empty_list_is_explained() {
    for items in ["12x7", "12x7,5"] {
        assert!(steps::reason(&run(7, items)).contains("Every bin is complete"), "{items}");
    }
}
