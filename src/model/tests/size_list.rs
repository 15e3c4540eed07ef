//! Tests how lists of sizes are read and written, and how bad sizes, bins and capacities are refused.

use super::{instance, just_over, number};
use crate::model::{Instance, Limits, Number, SizeList, write_list};

fn refusal(items: &str) -> String {
    Instance::from_list(8, 12.into(), items).expect_err(items).to_string()
}

#[test]
fn lists_take_any_separator_and_fold_repeats() {
    for items in ["7,4.5x3,1/3", " 7;9/2X2\n4.5\t1/3, ", "7,,4.5×3,1/3x1", "7\u{a0}45e-1x003\r\n2/6"] {
        assert_eq!(write_list(instance("12", items).items()), "7,4.5x3,1/3", "{items}");
    }
    assert_eq!(write_list(instance("12", " , ").items()), "");
}

#[test]
fn a_bad_size_is_refused_with_its_number() {
    assert_eq!(refusal("1x3,0"), "Item 4 (“0”) is zero. A size must be above zero.");
    assert_eq!(refusal("1,-2"), "Item 2 (“-2”) is negative.");
    assert_eq!(refusal("12.001"), "Item 1 (“12.001”) is above the capacity of 12.");
    assert_eq!(refusal("1,1e99"), "Item 2 (“1e99”) is too large.");
    assert!(refusal("1x2,<b>").starts_with("Item 3 (“<b>”) is not a number."));
    for entry in ["4x", "4x0", "4x-1", "4x+1", "4x1.5", "4x2x2", "4x1e3"] {
        assert!(refusal(entry).starts_with(&format!("Item 1 (“{entry}”) needs a count")), "{entry}");
    }
}

#[test]
fn a_size_is_refused_however_little_it_is_above_the_capacity() {
    for places in [1, 17, 29, 30, 34, 35, 36, 37, 500] {
        assert!(refusal(&just_over(12, places)).ends_with("is above the capacity of 12."), "{places} places");
    }
    assert!(refusal("1e-28,1e37").ends_with("is above the capacity of 12."));
}

#[test]
fn the_limits_are_inclusive() {
    for limits in [Limits::PAGE, Limits::LIBRARY] {
        let full = format!("1x{},2", limits.items - 1);
        assert_eq!(SizeList::read(&full, limits).unwrap().len(), limits.items);
        assert!(SizeList::read(&format!("{full},3"), limits).is_err());
        assert_eq!(limits.read_bins(&limits.bins.to_string()), Ok(limits.bins));
        assert!(limits.check_bins(limits.bins + 1).is_err());
    }
}

/// No machine has the memory for these, so an answer shows that nothing was allocated.
#[test]
fn a_limit_is_met_before_any_allocation() {
    let too_many = "There are too many items: the limit is 2,000,000.";
    for items in
        ["1x99999999999", "1e-50x99999999999", "1,1x18446744073709551615", &format!("1x{}", "9".repeat(99))]
    {
        assert_eq!(refusal(items), too_many);
    }
    let endless = std::iter::repeat_with(|| -> Number { panic!("an item was read") });
    assert_eq!(Instance::new(1, 12.into(), endless).unwrap_err().to_string(), too_many);
    assert!(Instance::new(usize::MAX, 12.into(), []).is_err());
}

#[test]
fn items_of_unknown_number_stop_at_the_limit() {
    let endless = std::iter::from_fn(|| Some(Number::from(1)));
    assert!(Instance::new(1, 12.into(), endless).unwrap_err().to_string().contains("too many items"));
}

#[test]
fn a_bad_number_of_bins_is_quoted() {
    for text in ["0", "-1", "2.5", "four", "", "100001", "99999999999999999999999"] {
        let expected = format!("The number of bins must be a whole number from 1 to 100,000, not “{text}”.");
        assert_eq!(Limits::PAGE.read_bins(text).unwrap_err().to_string(), expected);
    }
}

#[test]
fn a_bad_capacity_is_refused() {
    let refusal = |capacity| Instance::new(1, number(capacity), []).unwrap_err().to_string();
    assert_eq!(refusal("-3"), "The capacity “-3” must be above zero.");
    for capacity in ["1e31", "1e-36", "1/9999999999999999999999999999999999999", &just_over(1, 33)] {
        assert!(refusal(capacity).ends_with("has too many digits. Choose other units."), "{capacity}");
    }
}
