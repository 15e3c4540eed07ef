use super::{instance, keeps_the_guarantee};
use crate::model::{Limits, Mix, generate};
use crate::online::{Algorithm, Packing, pack, pack_with};

#[test]
fn each_is_stuck_on_the_last_item_where_the_papers_algorithm_is_not() {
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

#[test]
fn by_name_by_preview_and_item_by_item_the_papers_algorithm_does_what_pack_does() {
    let paper = Algorithm::named("two-phase").unwrap();
    for seed in 0..50 {
        let whole = generate(9, 7.into(), Mix::Any, seed, Limits::PAGE).unwrap();
        let (packing, outcome) = (pack(&whole), paper.run(&whole, whole.len()).unwrap());
        assert!(outcome.placements().eq(packing.placements()) && outcome.loads().eq(packing.loads()));
        let handover = outcome.handover.clone().map(|handover| (handover.old_items, handover.list));
        assert_eq!(handover, packing.second_phase_from().map(|from| (from, packing.list())));

        // The grid grows finer as the items arrive.
        let mut growing = Packing::of_first(&whole.truncated(0).unwrap(), 0);
        for step in 0..whole.len() {
            assert_eq!(paper.preview(&whole, step, whole.size(step)), Ok(Some(outcome.placed[step])));
            growing.advance(&whole.truncated(step + 1).unwrap(), step + 1);
        }
        assert!(growing.placements().eq(packing.placements()) && growing.loads().eq(packing.loads()));
    }
}
