//! Tests links as people write them by hand.

use super::{Instance, Link, open, refusal};

fn named(bins: usize, capacity: i64, items: &str, step: usize) -> Option<(Instance, usize)> {
    Some((Instance::from_list(bins, capacity.into(), items).unwrap(), step))
}

#[test]
fn keys_have_defaults_and_any_order() {
    for (fragment, expected) in [
        ("", None),
        ("#v=1&embed=1", None),
        ("bins=3", named(3, 12, "", 0)),
        ("items=7,4.5x2&bins=3", named(3, 12, "7,4.5x2", 3)),
        ("step=0&capacity=14&bins=3&items=13", named(3, 14, "13", 0)),
        ("bins=9&items=7%208%3B1%C3%972&bins=%203", named(3, 12, "7,8,1,1", 4)),
        ("bins=3&&colour=%FF&flag&=&items=7&", named(3, 12, "7", 1)),
    ] {
        assert_eq!(open(fragment), Ok(expected), "{fragment}");
    }
    assert_eq!(Link::read("#embed=1&title=a%26b%3Dc").unwrap().get("title"), Some("a&b=c"));
}

#[test]
fn items_may_be_added_without_changing_n() {
    assert_eq!(open("bins=3&n=2&last=12&items=7,12,1"), Ok(named(3, 12, "7,12,1", 3)));
    assert_eq!(open("bins=3&n=2&last=12&items=7,11"), Ok(named(3, 12, "7,11", 2)));
}

#[test]
fn a_newer_version_is_named_whatever_else_the_link_holds() {
    let expected = "This link is in format version 2, newer than this page, which reads version 1.";
    assert_eq!(refusal("v=2&bins=many&items=?"), expected);
}

#[test]
fn a_bad_link_is_refused_with_its_cause() {
    for (fragment, cause) in [
        ("v=0", "no link format of version 0"),
        ("v=one", "“v” must be a whole number, not “one”"),
        ("items=7", "gives “items” but not “bins”"),
        ("capacity=7", "gives “capacity” but not “bins”"),
        ("bins=0", "from 1 to 100,000, not “0”"),
        ("bins=100001", "from 1 to 100,000, not “100001”"),
        ("bins=3&capacity=big", "The capacity “big” is not a number"),
        ("bins=3&capacity=-1", "The capacity “-1” must be above zero"),
        ("bins=3&items=7,13", "Item 2 (“13”) is above the capacity of 12"),
        ("bins=3&items=7&step=2", "step is 2, but its number of items is 1"),
        ("bins=3&items=7&step=-1", "“step” must be a whole number, not “-1”"),
        ("bins=3&items=7&step=99999999999999999999", "“step” is too large"),
        ("bins=3&items=1x100001", "too many items: the limit is 100,000"),
        ("bins=3&items=1x99999999999", "too many items: the limit is 100,000"),
        ("bins=3&n=100001&items=1", "too many items: the limit is 100,000"),
    ] {
        assert!(refusal(fragment).contains(cause), "{fragment}: {}", refusal(fragment));
    }
}

#[test]
fn a_mistake_in_the_last_item_is_not_taken_for_a_cut() {
    for items in ["7,abc", "7,1/0", "7,4x0", "7,1e99", "7,1x99999999999", "7;abc", "abc,4x"] {
        let with_n = format!("bins=3&n=2&items={items}");
        let without = format!("bins=3&items={items}");
        assert_eq!(refusal(&with_n), refusal(&without));
    }
}
