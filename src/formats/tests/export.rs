//! Tests the files that are written: instances as JSON, and steps as CSV.

use fastrand::Rng;

use crate::formats::{parse, write_instance_file, write_steps, write_steps_of};
use crate::model::{Instance, Number};
use crate::online::{Algorithm, pack};

/// Makes a random instance. Some sizes look like thousands, some are fractions, and some must be rounded.
fn any_instance(seed: u64) -> Instance {
    let mut random = Rng::with_seed(seed);
    let (capacity, over) = random.choice([(12, 1), (1, 1), (9999, 1), (9, 8), (100, 7)]).unwrap();
    let sizes: Vec<_> = (0..random.usize(0..12))
        .map(|_| {
            let parts = random.choice([1, 2, 3, 7, 1000, 1 << 60, 10i128.pow(17), 10i128.pow(32)]).unwrap();
            Number::ratio(random.i128(1..=capacity * parts / over), parts)
        })
        .collect();
    Instance::new(random.usize(1..8), Number::ratio(capacity, over), sizes).unwrap()
}

fn open(file: &str) -> Instance {
    let parsed = parse(file).expect(file);
    assert_eq!(parsed.notices(), [""; 0], "{file}");
    parsed.instance(parsed.bins().unwrap(), parsed.capacity().unwrap()).unwrap()
}

#[test]
fn an_instance_file_opens_unchanged_even_after_another_program_rewrote_it() {
    let mut rounded = 0;
    for instance in (0..2000).map(any_instance) {
        let file = write_instance_file(&instance);
        assert_eq!(open(&file), instance, "{file}");
        // This sorts the keys, and passes each number through a float.
        let json: serde_json::Value = serde_json::from_str(&file).unwrap();
        assert_eq!(open(&format!("{json:#}")), instance, "{file}");
        rounded += usize::from(instance.rounding_notice().is_some());
    }
    assert!((100..1900).contains(&rounded), "{rounded}");
}

#[test]
fn an_instance_file_that_was_cut_short_is_refused() {
    let file = write_instance_file(&Instance::from_list(3, 12.into(), "4.5,1/7,10").unwrap());
    for end in 0..file.trim_end().len() {
        assert!(parse(&file[..end]).is_err(), "{}", &file[..end]);
    }
}

/// These are files of version 1, with the bin of each item that is placed. Every release must replay them alike, so
/// add rows and never edit one.
const FROZEN: [(&str, &[usize]); 4] = [
    (
        r#"{
  "format": "binstretch",
  "version": 1,
  "bins": 3,
  "capacity": 12,
  "items": []
}
"#,
        &[],
    ),
    (
        r#"{
  "format": "binstretch",
  "version": 1,
  "bins": 4,
  "capacity": 12,
  "items": [9.5, 9.5, 3.5, 7, 2.5, 2.5, 5, 4]
}
"#,
        &[0, 1, 2, 3, 0, 0, 1, 3],
    ),
    (
        r#"{
  "format": "binstretch",
  "version": 1,
  "bins": 4,
  "capacity": "10/7",
  "items": ["1/6", 0.001, "0.30000000000000004", 1.125]
}
"#,
        &[0, 0, 0, 0],
    ),
    (
        r#"{
  "format": "binstretch",
  "version": 1,
  "bins": 2,
  "capacity": 1000,
  "items": [800, 800, 750]
}
"#,
        &[0, 1],
    ),
];

#[test]
fn saved_files_replay_alike_and_are_written_alike() {
    for (file, placements) in FROZEN {
        let instance = open(file);
        assert_eq!(pack(&instance).placements().collect::<Vec<_>>(), placements, "{file}");
        assert_eq!(write_instance_file(&instance), file);
    }
}

#[test]
fn the_steps_show_each_bin_after_its_item_and_a_failure() {
    let steps = write_steps(&Instance::from_list(1, 12.into(), "1/3,10,9,1").unwrap());
    let rows = [
        "item,size,class,phase,rule,bin,load,w,v,size_decimal,load_decimal,w_decimal",
        "1,'1/3,regular,first,1.11,1,'1/3,'-38/3,-3,0.3333333333333333,0.3333333333333333,-12.666666666666666",
        "2,10,huge,second-regular,2r.2,1,'31/3,'-5/3,0,10,10.333333333333334,-1.6666666666666667",
        "3,9,large,second-regular,failed,,,,,9,,",
        "4,1,regular,,not reached,,,,,1,,",
    ];
    assert_eq!(steps, rows.join("\r\n") + "\r\n");
}

#[test]
fn the_steps_agree_with_the_packer_open_again_and_hold_no_formula() {
    let mut guarded = 0;
    for instance in (0..1000).map(any_instance).filter(|instance| instance.len() > 0) {
        let steps = write_steps(&instance);
        assert!(parse(&steps).expect(&steps).items().eq(instance.items()), "{steps}");
        let rows: Vec<Vec<_>> = steps.lines().skip(1).map(|row| row.split(',').collect()).collect();
        let bins = rows.iter().filter_map(|row| row[5].parse::<usize>().ok());
        assert!(bins.eq(pack(&instance).placements().map(|bin| bin + 1)), "{steps}");
        for cell in rows.concat() {
            let is_formula = cell.starts_with(['=', '+', '-', '@', '\t']) && cell.parse::<f64>().is_err();
            let is_date = cell.contains('/') && !cell.starts_with('\'');
            assert!(!is_formula && !is_date && cell != "1.10", "{cell}");
            guarded += usize::from(cell.starts_with("'-"));
        }
    }
    assert!(guarded > 100, "{guarded}");
}

#[test]
fn the_steps_of_another_algorithm_have_its_bins_and_open_again() {
    let first_fit = Algorithm::named("first-fit").unwrap();
    for instance in (0..100).map(any_instance).filter(|instance| instance.len() > 0) {
        let outcome = first_fit.run(&instance, instance.len()).unwrap();
        let steps = write_steps_of(&instance, &outcome);
        assert!(parse(&steps).expect(&steps).items().eq(instance.items()), "{steps}");
        let bins = steps.lines().filter_map(|row| row.split(',').nth(3)?.parse::<usize>().ok());
        assert!(bins.eq(outcome.placements().map(|bin| bin + 1)), "{steps}");
    }
}
