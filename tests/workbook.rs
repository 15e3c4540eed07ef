//! `parse` on workbooks. The fixtures were written by XlsxWriter and odfpy.

use std::io::{Cursor, Read, Write};

use binstretch::{Parsed, parse, parse_as};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/fixtures/workbooks/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn sizes(parsed: &Parsed) -> Vec<String> {
    parsed.items().map(|size| size.to_string()).collect()
}

/// A fixture with a piece of text replaced.
fn edited(name: &str, old: &str, new: &str) -> Vec<u8> {
    let (mut from, mut to) =
        (ZipArchive::new(Cursor::new(fixture(name))).unwrap(), ZipWriter::new(Cursor::new(vec![])));
    let mut is_found = false;
    for index in 0..from.len() {
        let (mut part, mut text) = (from.by_index(index).unwrap(), String::new());
        part.read_to_string(&mut text).unwrap();
        is_found |= text.contains(old);
        to.start_file(part.name().unwrap(), SimpleFileOptions::default()).unwrap();
        to.write_all(text.replacen(old, new, 1).as_bytes()).unwrap();
    }
    assert!(is_found, "{name} has no {old}");
    to.finish().unwrap().into_inner()
}

#[test]
fn the_first_sheet_with_numbers_is_read_and_the_others_are_offered() {
    for name in ["parts.xlsx", "parts.ods"] {
        let parsed = parse(fixture(name)).expect(name);
        assert_eq!(sizes(&parsed), ["4.5", "4.5", "7", "0.3"], "{name}");
        assert!(parsed.notices().concat().contains("a total on line 8"), "{name}: {:?}", parsed.notices());
        let jobs = "sheet “Jobs”, sizes in column “duration”";
        assert_eq!(parsed.readings()[1..], [jobs], "{name}");
        assert_eq!(sizes(&parse_as(fixture(name), jobs).unwrap()), ["370", "105"], "{name}");
    }
}

#[test]
fn a_workbook_that_unpacks_past_the_limit_is_refused() {
    let repeated = r#"<table:table-row table:number-rows-repeated="9000">
        <table:table-cell table:number-columns-repeated="9000" office:value-type="float" office:value="4"/>
        </table:table-row><table:table-row>"#;
    for file in [
        edited("parts.xlsx", "<sheetData>", &format!("<sheetData>{}", " ".repeat(32 << 20))),
        edited("parts.xlsx", r#"uniqueCount=""#, r#"uniqueCount="9999999999"#),
        edited("parts.ods", "<table:table-row>", repeated),
    ] {
        assert!(file.len() < 1 << 20);
        assert!(parse(file).unwrap_err().to_string().contains("too large when unpacked"));
    }
}

#[test]
fn a_cell_in_the_far_corner_costs_no_more_than_its_row_and_column() {
    let corner = r#"<row r="1048576"><c r="XFD1048576"><v>5</v></c></row></sheetData>"#;
    let file = edited("parts.xlsx", "</sheetData>", corner);
    assert_eq!(
        sizes(&parse_as(file, "sheet “Parts”, sizes in column “Length”, counts in column “Qty”").unwrap())
            .len(),
        4
    );
}

#[test]
fn a_damaged_workbook_is_refused_with_advice() {
    for name in ["parts.xlsx", "parts.ods"] {
        let whole = fixture(name);
        for length in (4..whole.len() - 22).step_by(97) {
            assert!(
                parse(&whole[..length]).unwrap_err().to_string().contains("Save As and the type CSV"),
                "{name}"
            );
        }
    }
}
