//! The right reading of a file is on offer, and a plain list is never refused.

use binstretch::{Number, Parsed, parse, parse_as};
use fastrand::Rng;
use serde_json::Value;

/// What a reading finds in a file, without its notices.
#[derive(Clone, Debug, PartialEq)]
struct Contents {
    items: Vec<Number>,
    bins: Option<usize>,
    capacity: Option<Number>,
}

fn contents(parsed: Parsed) -> Contents {
    Contents { items: parsed.items().collect(), bins: parsed.bins(), capacity: parsed.capacity() }
}

/// Reads a file in every way that is on offer, and checks that each way has a name of its own.
fn readings(file: &[u8]) -> Vec<Contents> {
    let names =
        parse(file).map_or_else(|error| error.readings().to_vec(), |parsed| parsed.readings().to_vec());
    let read = |name: &String| {
        let parsed = parse_as(file, name).unwrap();
        assert_eq!((&parsed.readings()[0], names.iter().filter(|other| *other == name).count()), (name, 1));
        contents(parsed)
    };
    names.iter().map(read).collect()
}

#[test]
fn each_kind_of_file_from_the_wild_has_its_reading() {
    let read =
        |name: &str| std::fs::read(format!("{}/tests/fixtures/misread/{name}", env!("CARGO_MANIFEST_DIR")));
    let expected: Value = serde_json::from_slice(&read("expected.json").unwrap()).unwrap();
    let number = |value: &Value| value.to_string().parse().ok();
    for (name, right) in expected.as_object().unwrap() {
        let items = right["items"].as_array().unwrap().iter().filter_map(number).collect();
        let bins = right["bins"].as_u64().map(|bins| bins as usize);
        let file = read(name).unwrap();
        let wanted = Contents { items, bins, capacity: number(&right["capacity"]) };
        if right["ambiguous"] == true {
            assert!(readings(&file).contains(&wanted), "{name}: {:?}", parse(&file));
        } else if name.contains("instances") {
            assert_eq!((parse(&file).map(contents), readings(&file).len()), (Ok(wanted), 2), "{name}");
        } else {
            assert_eq!(
                (parse(&file).map(contents), readings(&file)),
                (Ok(wanted.clone()), vec![wanted]),
                "{name}"
            );
        }
    }
}

#[test]
fn a_row_that_is_named_like_a_total_or_a_setting_is_on_offer_as_an_item() {
    let wanted = Contents { items: vec![8.into(), 3.into(), 9.into()], bins: None, capacity: None };
    for last in ["sum", "bins", "capacity"] {
        let file = format!("test,duration\nsort,8\njoin,3\n{last},9\n");
        assert!(readings(file.as_bytes()).contains(&wanted), "{file}");
    }
    assert_eq!(readings(b"test,duration\nsort,8\njoin,3\nsum,11\n").len(), 1);
}

/// Makes at least `least` sizes with up to three decimals, at any scale and in any order.
fn any_sizes(random: &mut Rng, least: usize) -> Vec<Number> {
    let most = random.choice([3, 12, 100, 5000]).unwrap();
    let places = random.choice([0, 0, 1, 2, 3]).unwrap();
    let len = least + random.choice([0, 1, 2, 3, 5, 8, 30, 250]).unwrap();
    let size = |_| format!("{}e-{places}", random.u32(1..=most * 10u32.pow(places))).parse().unwrap();
    let mut sizes: Vec<Number> = (0..len).map(size).collect();
    match random.u8(..3) {
        0 => sizes.sort(),
        1 => sizes.sort_by(|a, b| b.cmp(a)),
        _ => {}
    }
    sizes
}

fn joined<T: ToString>(things: impl IntoIterator<Item = T>, between: &str) -> String {
    things.into_iter().map(|thing| thing.to_string()).collect::<Vec<_>>().join(between)
}

#[test]
fn a_plain_list_is_never_refused() {
    for seed in 0..5000 {
        let mut random = Rng::with_seed(seed);
        let items = any_sizes(&mut random, 1);
        let file = joined(&items, random.choice(["\n", "\n", "\r\n", " ", ", ", "; ", "\t"]).unwrap());
        assert!(parse(&file).is_ok(), "{file:?}: {:?}", parse(&file));
        assert!(
            readings(file.as_bytes()).contains(&Contents { items, bins: None, capacity: None }),
            "{file:?}"
        );
    }
}

/// In a layout, `N`, `C` and `M` are the count, the capacity and the bins. `<…|…>` repeats its first part for each
/// item, with the second between: `S` is its size, `I` its number, and `K` how often it comes.
const LAYOUTS: &[&str] = &[
    "N\n<S|\n>",
    "N\nC\n<S|\n>",
    "C N\n<S|\n>",
    "N\nC\n<S| >",
    "M\nN\n<S|\n>",
    "N M\n<S| >",
    "M C N <S| >",
    "N, M, C\n<S|, >",
    "a title\nC\nM\nN\n<S|\n>",
    "N\nC\n<S K|\n>",
    "'lot 1'\n C\n N\n< S\tK|\n>",
    "N C\n<S K|\n>",
    "N C\n<I S|\n>",
    "N\nC\nname size\n<pI S|\n>",
    "2\nC\nN\n<S| >\nC\nN\n<S| >",
    "2\n a_0\n C N M\n<S|\n>\n a_1\n 9 1 1\n5",
    "2\nC\nN\n<S K|\n>\nC\nN\n<S K|\n>",
    "N C\n<S| >\nN C\n<S| >\n0 0",
    "N // items\nC // capacity\n[<S|, >]",
    "n capacity\nN C\nweights\n<S| >",
    "<K x S|\n>",
    "<SxK|, >",
    "name,size\n<pI,S|\n>",
    "capacity: C\nbins: M\nid;length;quantity\n<I;S;K|\n>",
    "part\tlength\trepetitions\n<pI\tS\tK|\n>",
    "job,time,weight\n<jI,S,2|\n>",
    "name,<pI|,>\nsize,<S|,>",
    "capacity\nC\nitems\n<S|, >",
    "number of items:\nN\nbin capacity:\nC\nweights:\n<S|\n>",
    "machines: M\nlengths: <S| >\ndemands: <K| >",
    "% data\nint: n = N;\ncapacity = C;\nweights = [<S|, >];",
    "bin_capacity = C\nnum_bins = M\nw = np.array([<S|, >])",
    "param roll_width := C;\nparam: parts: width demand :=\n<pI S K|\n>;",
    "data;\nset parts := <pI| >;\nparam size := <pI S|\n>;\nparam n := N;\nend;",
    r#"{"machines": M, "jobs": [<S|,>]}"#,
    r#"{"items": [<I|,>], "weights": [<S|,>], "bin_capacity": C}"#,
    r#"{"stock_length": C, "orders": [<{"l\u00e4nge": S, "st\u00fcck": K}|,>]}"#,
    r#"{"columns": ["name", "size"], "index": [<I|,>], "data": [<["pI", S]|,>]}"#,
    r#"{<"I": {"name": "p", "size": S}|,>}"#,
];

/// Writes a random instance in one of the `LAYOUTS`. Returns the file and what it holds.
fn write_in_layout(layout: &str, random: &mut Rng) -> (String, Contents) {
    let mut sizes = any_sizes(random, 2);
    // Without a name, a column of 1, 2, … is taken for the numbers of the rows.
    if sizes[..2] == [1.into(), 2.into()] {
        sizes.swap(0, 1);
    }
    let counts: Vec<_> =
        sizes.iter().map(|_| if layout.contains('K') { random.usize(1..5) } else { 1 }).collect();
    let capacity = sizes.iter().max().unwrap().to_f64().ceil() as i64 + random.i64(0..50);
    let bins = random.usize(1..=sizes.len());
    let mut file = String::new();
    for (place, part) in layout.split(['<', '>']).enumerate() {
        let (each, between) = part.split_once('|').unwrap_or((part, ""));
        let fill = |item: usize| {
            let values =
                [sizes.len(), capacity as usize, bins, item + 1, counts[item]].map(|value| value.to_string());
            let filled = "NCMIK"
                .chars()
                .zip(values)
                .fold(each.to_owned(), |text, (key, value)| text.replace(key, &value));
            filled.replace('S', &sizes[item].to_string())
        };
        file += &joined((0..if place % 2 == 1 { sizes.len() } else { 1 }).map(fill), between);
    }
    let items = sizes.iter().zip(counts).flat_map(|(&size, count)| vec![size; count]).collect();
    (
        file,
        Contents {
            items,
            bins: layout.contains('M').then_some(bins),
            capacity: layout.contains('C').then(|| capacity.into()),
        },
    )
}

#[test]
fn an_instance_in_any_layout_is_among_the_readings() {
    let mut missed = Vec::new();
    for layout in LAYOUTS {
        let files = (0..150).map(|seed| write_in_layout(layout, &mut Rng::with_seed(seed)));
        let wrong = files.filter(|(file, instance)| !readings(file.as_bytes()).contains(instance));
        missed.extend(
            wrong
                .map(|(file, _)| file)
                .min_by_key(String::len)
                .map(|file| format!("{file:?}: {:?}", parse(&file).map(|parsed| parsed.readings().to_vec()))),
        );
    }
    assert!(missed.is_empty(), "{}", missed.join("\n"));
}
