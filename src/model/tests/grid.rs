//! Tests how sizes become ticks, and what happens to a size that has to be rounded.

use fastrand::Rng;

use super::{instance, just_over, number};
use crate::model::{Class, Grid, Instance, Number};

/// A size of at most 12, with a denominator of up to `digits` digits.
fn random_size(random: &mut Rng, digits: u32) -> Number {
    let denominator = random.i128(1..=10i128.pow(digits));
    Number::ratio(random.i128(1..=12 * denominator), denominator)
}

fn classes(instance: &Instance) -> Vec<Class> {
    instance.ticks().iter().map(|&ticks| instance.scale().class(ticks)).collect()
}

#[test]
fn the_grid_is_no_finer_than_the_sizes_need() {
    for (capacity, items, one, ticks) in [
        ("12", "7,8", 1, [7, 8]),
        ("12", "1/2,1/3", 6, [3, 2]),
        ("14", "5,14", 7, [30, 84]),
        ("1", "0.05,1", 5, [3, 60]),
        ("1/3", "1/3,1/9", 1, [12, 4]),
    ] {
        let instance = instance(capacity, items);
        assert_eq!((instance.scale().one, instance.ticks()), (one, &ticks[..]), "{items}");
        assert_eq!((instance.capacity(), instance.rounding_notice()), (number(capacity), None));
    }
}

#[test]
fn sizes_of_17_digits_need_no_rounding() {
    let mut random = Rng::with_seed(1);
    for _ in 0..200 {
        let capacity = (1.0 + random.f64()) * 10f64.powi(random.i32(-9..9));
        // The sizes go down to a billionth of the capacity.
        let draw = |_| capacity * (1.0 + random.f64()) / 2.0 * 10f64.powi(-random.i32(0..9));
        let sizes: Vec<_> = (0..50).map(draw).map(|float| number(&format!("{float:.16e}"))).collect();
        let instance = Instance::new(8, number(&format!("{capacity:.16e}")), sizes.clone()).unwrap();
        assert_eq!(instance.rounding_notice(), None);
        assert!(instance.ticks().iter().map(|&ticks| instance.grid().number(ticks)).eq(sizes));
    }
}

#[test]
fn the_notice_names_the_first_rounded_item() {
    let notice = |items: &str| instance("12", items).rounding_notice();
    let reason = "rounded: together the sizes need more than about 30 digits.";
    assert_eq!(notice("1e-29"), None);
    assert_eq!(notice("1,1e-30"), Some(format!("Item 2 was {reason}")));
    assert_eq!(notice("1x2,1e-400x3,4,1/7"), Some(format!("Item 3 and 3 more were {reason}")));
    // Here the grid holds what is left of the size, so only the reading has rounded.
    assert!(instance("12e-20", "1e-400").rounding_notice().is_some());
}

#[test]
fn rounding_keeps_the_class() {
    use Class::{Huge, Large, Medium, Regular};
    for places in [3, 29, 30, 35, 36, 37, 200] {
        let over = [0, 3, 4, 6, 9].map(|whole| just_over(whole, places)).join(",");
        let under = [2, 3, 5, 8, 11].map(|whole| format!("{whole}.{}", "9".repeat(places))).join(",");
        for items in [over, under] {
            let instance = instance("12", &items);
            assert_eq!(classes(&instance), [Regular, Medium, Regular, Large, Huge], "{items}");
            assert!(instance.ticks()[0] > 0);
        }
    }
}

#[test]
fn rounding_goes_down_by_less_than_a_tick_and_keeps_the_size_as_given() {
    let mut random = Rng::with_seed(2);
    for digits in 12..=35 {
        let sizes: Vec<_> = (0..40).map(|_| random_size(&mut random, digits)).collect();
        let mut grid = Grid::new(12.into()).unwrap();
        let mut rounded = 0;
        for &size in &sizes {
            let admitted = grid.admit(0, size).unwrap();
            let below = grid.number(admitted.ticks);
            let above = grid.number(admitted.ticks + 1);
            assert!(below <= size && size < above, "{size}");
            assert_eq!(admitted.rounded, below != size, "{size}");
            assert!(!admitted.rounded || grid.scale().one > 10i128.pow(28), "{size}");
            rounded += usize::from(admitted.rounded);
        }
        assert!(rounded > 30);
        assert!(Instance::new(8, 12.into(), sizes.clone()).unwrap().items().eq(sizes));
    }
}

#[test]
fn a_refusal_leaves_the_grid_as_it_was() {
    let mut grid = Grid::new(12.into()).unwrap();
    for size in ["85/7", "-1/7", &just_over(12, 33)] {
        assert!(grid.admit(0, number(size)).is_err());
        assert_eq!(Ok(grid), Grid::new(12.into()));
    }
}

#[test]
fn the_ceiling_is_the_next_tick_up() {
    let grid = instance("12", "0.5").grid();
    for (size, ticks) in [("3", Some(6)), ("3.001", Some(7)), ("1e-36", Some(1)), ("13", None), ("0", None)] {
        assert_eq!(grid.ceiling(number(size)), ticks, "{size}");
    }
}

#[test]
fn a_truncated_instance_equals_one_made_afresh() {
    let mut random = Rng::with_seed(3);
    for digits in [0, 1, 2, 9] {
        for capacity in ["12", "14", "12.5", "100/7"].map(number) {
            let sizes: Vec<_> = (0..12).map(|_| random_size(&mut random, digits)).collect();
            let whole = Instance::new(8, capacity, sizes.clone()).unwrap();
            for len in 0..=sizes.len() {
                assert_eq!(whole.truncated(len), Instance::new(8, capacity, sizes[..len].to_vec()));
            }
        }
    }
}

#[test]
fn a_truncated_instance_keeps_the_notice_for_the_items_that_stay() {
    let whole = instance("12e-20", "1e-20,1e-400,1e-20");
    assert_eq!(whole.truncated(2), Ok(instance("12e-20", "1e-20,1e-400")));
    assert_eq!(whole.truncated(1), Ok(instance("12e-20", "1e-20")));
}

#[cfg(feature = "serde")]
#[test]
fn the_marks_of_rounding_survive_serialisation() {
    let sent = Instance::from_list(1, "1e-30".parse().unwrap(), "5.000019e-31,4.999999e-31").unwrap();
    let received: Instance = serde_json::from_str(&serde_json::to_string(&sent).unwrap()).unwrap();
    assert!(sent.rounding_notice().is_some());
    assert_eq!(received, sent);
}
