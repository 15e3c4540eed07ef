//! Tests `parse` on whole files: lists as programs save them, and the public benchmarks.

mod encodings;
mod forms;
mod questions;
mod random;
mod refusals;
mod samples;

use binstretch::{Error, Number, Parsed, parse, parse_as};

use crate::data;

/// Spells the sizes with spaces between them, and then the bins and the capacity if the file gives them.
fn summary(parsed: &Parsed) -> String {
    let sizes = parsed.items().map(|size| size.to_string());
    let bins = parsed.bins().map(|bins| format!("bins={bins}"));
    let capacity = parsed.capacity().map(|capacity| format!("capacity={capacity}"));
    sizes.chain(bins).chain(capacity).collect::<Vec<_>>().join(" ")
}

/// Returns the summary, or the message that refuses the file.
fn read(file: impl AsRef<[u8]>) -> String {
    parse(file).map_or_else(|error| error.to_string(), |parsed| summary(&parsed))
}

#[track_caller]
fn assert_refused(file: impl AsRef<[u8]>, cause: &str) {
    let shown = String::from_utf8_lossy(&file.as_ref()[..file.as_ref().len().min(200)]).into_owned();
    match parse(file) {
        Ok(parsed) => panic!("{shown:?} was read as {}", summary(&parsed)),
        Err(error) => assert!(error.to_string().contains(cause), "{shown:?}: {error}"),
    }
}

fn input(name: &str) -> Result<Parsed, Error> {
    parse(std::fs::read(format!("{}/tests/fixtures/inputs/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap())
}

#[test]
fn saved_lists_read_alike() {
    for name in [
        "excel-german.csv",
        "excel-unicode.txt",
        "excel-utf8-bom.csv",
        "fractions.txt",
        "instance.json",
        "numpy-savetxt.txt",
        "one-line.txt",
        "pandas-index.csv",
        "plain.txt",
        "python-list.txt",
        "zero-row.csv",
    ] {
        let parsed = input(name).expect(name);
        assert!(parsed.items().map(|size| size.to_string()).eq(["4.5", "7", "10", "2.25"]), "{name}");
        let settings = if name == "instance.json" { (Some(3), Some(12.into())) } else { (None, None) };
        assert_eq!((parsed.bins(), parsed.capacity()), settings, "{name}");
    }
    assert!(input("zero-row.csv").unwrap().notices().concat().contains("size zero on line 4"));
}

#[test]
fn a_typo_and_an_ambiguity_are_named() {
    assert!(input("typo.txt").unwrap_err().to_string().contains("line 3, “1O”"));
    assert!(input("two-number-columns.csv").unwrap_err().to_string().contains("column “a” and column “b”"));
}

#[test]
#[ignore = "needs BINSTRETCH_DATA"]
fn the_benchmark_files_read_as_their_numbers() {
    let folder = data::folder();
    let text = |name: &str| std::fs::read_to_string(folder.join(name)).unwrap();
    for file in data::bpplib() {
        let parsed = parse(text(&file.name)).unwrap();
        assert!(parsed.items().eq(file.sizes.into_iter().map(Number::from)), "{}", file.name);
        assert_eq!((parsed.bins(), parsed.capacity()), (None, Some(file.capacity.into())), "{}", file.name);
    }

    let plain = parse(text("bpplib/Falkenauer_u120_00.txt")).unwrap();
    let counted = parse(text("csp_Falkenauer_u120_00.txt")).unwrap();
    assert!(counted.items().eq(plain.items()) && counted.capacity() == plain.capacity());

    // Each instance of OR-Library has a reading.
    let library = text("orlib_binpack1.txt");
    assert!(parse(&library).unwrap().notices().concat().contains("(20 in all), “u120_00”"));
    let starts = library.match_indices("u120_").map(|found| found.0);
    for (place, start) in starts.enumerate() {
        let parsed = parse_as(&library, &format!("orlib;instance={}", place + 1)).unwrap();
        let numbers: Vec<Number> =
            library[start..].split_whitespace().skip(1).map_while(|word| word.parse().ok()).collect();
        assert_eq!(parsed.capacity(), Some(numbers[0]));
        assert_eq!(parsed.bins(), Some(numbers[2].numerator() as usize));
        assert_eq!(parsed.items().collect::<Vec<_>>(), numbers[3..]);
    }
}
