//! Tests the what-ifs, and that all ways to run the paper's algorithm agree.

use super::{instance, keeps_the_guarantee};
use crate::model::{Instance, Limits, Mix, generate};
use crate::online::{Algorithm, Packing, pack, pack_with};

#[test]
fn each_what_if_is_stuck_on_the_last_item_where_the_papers_algorithm_is_not() {
    for (name, bins, items) in [
        ("what-if-never-stop", 8, "4.01x8,0.9x8,7x8"),
        ("what-if-ratio-1", 9, "2.01x9,0.9x8,9.01x9"),
        ("what-if-empty-last", 8, "2.05x13,0.8x6,7.1x5,9.1x3"),
        ("what-if-huge-in-front", 8, "4.01x6,0.99x12,7x3,11.01,7x4"),
    ] {
        let instance = instance(bins, items);
        assert!(keeps_the_guarantee(&instance), "{name}");
        assert_eq!(pack_with(name, &instance).unwrap().failed_item(), Some(instance.len() - 1), "{name}");
        assert_eq!(pack(&instance).failed_item(), None, "{name}");
    }
}

/// Instances whose sizes have several denominators, so that the grid grows finer as the items arrive.
fn generated_instances() -> impl Iterator<Item = Instance> {
    (0..50).map(|seed| generate(9, 7.into(), Mix::Any, seed, Limits::PAGE).unwrap())
}

#[test]
fn the_papers_algorithm_by_name_does_what_pack_does() {
    for instance in generated_instances() {
        let packing = pack(&instance);
        let outcome = pack_with("two-phase", &instance).unwrap();
        assert!(outcome.placements().eq(packing.placements()));
        assert!(outcome.loads().eq(packing.loads()));
        let start = outcome.handover.map(|start| (start.old_items, start.list));
        assert_eq!(start, packing.second_phase_from().map(|from| (from, packing.list())));
    }
}

#[test]
fn a_preview_shows_where_the_item_will_go() {
    let paper = Algorithm::named("two-phase").unwrap();
    for instance in generated_instances() {
        let outcome = paper.run(&instance, instance.len()).unwrap();
        for (item, size) in instance.items().enumerate() {
            assert_eq!(paper.preview(&instance, item, size), Ok(Some(outcome.placed[item])));
        }
    }
}

#[test]
fn advancing_item_by_item_does_what_pack_does() {
    for instance in generated_instances() {
        let mut growing = Packing::of_first(&instance.truncated(0).unwrap(), 0);
        for count in 1..=instance.len() {
            growing.advance(&instance.truncated(count).unwrap(), count);
        }
        let packing = pack(&instance);
        assert!(growing.placements().eq(packing.placements()));
        assert!(growing.loads().eq(packing.loads()));
    }
}
