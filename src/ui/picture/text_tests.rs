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

#[test]
fn a_rounded_weight_has_no_equals_sign() {
    let run = Run::new(Rc::new(Instance::from_list(4, 10.into(), "6").unwrap()), 1);
    let options = PictureOptions { weight: true, ..PictureOptions::TYPES };
    assert!(text::explain_bin(&Scene::of_run(&run), 0, options).ends_with(" = −4."));
    let run = Run::new(Rc::new(Instance::from_list(4, 10.into(), "4").unwrap()), 1);
    assert!(text::explain_bin(&Scene::of_run(&run), 0, options).ends_with("65/6 ≈ −6.833."));
}

#[test]
fn a_bracket_under_one_bin_keeps_both_its_sums() {
    let scene = Scene::of_run(&Run::new(Rc::new(Instance::from_list(8, 10.into(), "4x6").unwrap()), 6));
    let options = PictureOptions { weight: true, value: true, ..PictureOptions::TYPES };
    let ticks = [-13, -3].map(|n| scene.instance.scale().of(n));
    let sums = |room| text::sums(&scene, ticks, options, room);
    for (most_lines, room) in [(2, 11), (2, 15), (2, 40), (3, 5), (3, 8)] {
        let (name, lines) = text::under_bracket(["Block 1".into(), "B1".into()], sums, most_lines, room);
        assert!(lines.len() + usize::from(!name.is_empty()) <= most_lines);
        assert!(lines.concat().contains("−1") && lines.concat().ends_with("−3"), "{lines:?} in {room}");
    }
}
