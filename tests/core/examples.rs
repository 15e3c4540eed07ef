//! Tests the packer on the worked examples of `tests/fixtures/examples.json`.

use binstretch::{BinType, Instance, Number, Rule, pack};
use serde_json::{Value, json};

/// Each example's name, its instance, and what is expected of it.
pub fn all() -> Vec<(String, Instance, Value)> {
    let examples: Vec<Value> = serde_json::from_str(include_str!("../fixtures/examples.json")).unwrap();
    let read = |example: &Value| {
        let text = |key: &str| example[key].as_str().unwrap();
        let whole = |key: &str| example[key].as_i64().unwrap();
        let instance = Instance::from_list(whole("bins") as usize, whole("capacity").into(), text("items"));
        (text("name").to_owned(), instance.unwrap(), example["expect"].clone())
    };
    examples.iter().map(read).collect()
}

#[test]
fn every_example_packs_as_expected() {
    let examples = all();
    assert_eq!(examples.len(), 20);
    for (name, instance, expect) in examples {
        let packing = pack(&instance);
        let found = json!({
            "phase": packing.phase().name(),
            "secondPhaseFrom": packing.second_phase_from(),
            "placements": packing.placements().collect::<Vec<_>>(),
            "rules": packing.rules().map(Rule::name).collect::<Vec<_>>(),
            "types": packing.types().map(BinType::name).collect::<Vec<_>>(),
            "values": packing.values().collect::<Vec<_>>(),
            "list": packing.list(),
            "blocks": packing.blocks(),
        });
        for (key, value) in found.as_object().unwrap() {
            assert_eq!(value, &expect[key], "{key} of {name}");
        }
        let weights: Vec<f64> = serde_json::from_value(expect["weights"].clone()).unwrap();
        assert_eq!(packing.weights().map(Number::to_f64).collect::<Vec<_>>(), weights, "weights of {name}");
        assert_eq!(json!(packing.failed_item()), expect["failure"]["item"], "failed item of {name}");
    }
}

#[test]
fn each_way_to_a_complete_bin_ends_between_12_and_18() {
    // All the items must go into bin 0. This returns the type and the load of that bin.
    let first_bin = |items| {
        let packing = pack(&Instance::from_list(9, 12.into(), items).unwrap());
        assert!(packing.placements().all(|bin| bin == 0), "{items}");
        packing.types().zip(packing.loads().map(Number::to_f64)).next().unwrap()
    };
    let ways = [
        ("3.25x4", 13.0),
        ("4x4", 16.0),
        ("6.01x2", 12.02),
        ("9x2", 18.0),
        ("2.99,9.01", 12.0),
        ("6,12", 18.0),
    ];
    for (items, load) in ways {
        assert_eq!(first_bin(items), (BinType::Complete, load), "{items}");
    }
    // This bin is over 12 in size, but its weight is still below 13, so it is not complete.
    assert_eq!(first_bin("3.01x4"), (BinType::MediumItem, 12.04));
}
