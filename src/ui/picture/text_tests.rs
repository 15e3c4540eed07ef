//! Tests of the sentences that explain a bin.

use std::rc::Rc;

use super::{PictureOptions, Scene, text};
use crate::model::Instance;
use crate::ui::run::Run;
use crate::ui::words::markup::plain;

fn run(bins: usize, items: &str) -> Run {
    Run::new(Rc::new(Instance::from_list(bins, 12.into(), items).unwrap()), usize::MAX)
}

#[test]
fn a_frozen_type_is_not_set_against_the_present_size() {
    let explained = |items| {
        plain(&text::explain_bin(
            &Scene::of_run(&run(4, items)),
            0,
            PictureOptions { weight: true, value: true, ..PictureOptions::TYPES },
        ))
    };
    assert!(
        explained("4.5").starts_with("Bin 1 has the type regular: it holds over 3 and at most 6. Size 4.5,")
    );
    let later = plain(&text::explain_bin(
        &Scene::of_run(&run(4, "4.5x3,9.5")),
        2,
        PictureOptions { weight: true, value: true, ..PictureOptions::TYPES },
    ));
    assert_eq!(
        later,
        "Bin 3 had the type regular when the first phase ended. Size 14, weight w = 14 + 1 coin − 13 = +2, \
         value v = 3 dots − 3 = 0."
    );
}

#[test]
fn a_weight_is_in_the_units_of_the_sizes() {
    let run = Run::new(Rc::new(Instance::from_list(4, 100.into(), "58").unwrap()), 1);
    let explained =
        text::explain_bin(&Scene::of_run(&run), 0, PictureOptions { weight: true, ..PictureOptions::TYPES });
    assert!(explained.ends_with("weight w = 58 + 1 coin of 25/3 − 325/3 = −42."), "{explained}");
}
