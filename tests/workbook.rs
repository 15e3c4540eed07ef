//! Tests `parse` on workbooks. The fixtures were written by XlsxWriter, odfpy, xlwt, openpyxl and LibreOffice.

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

/// Unpacks a fixture, passes the text of each part through `edit`, and packs it again.
fn repacked(name: &str, mut edit: impl FnMut(String) -> String) -> Vec<u8> {
    let mut from = ZipArchive::new(Cursor::new(fixture(name))).unwrap();
    let mut to = ZipWriter::new(Cursor::new(vec![]));
    for index in 0..from.len() {
        let mut part = from.by_index(index).unwrap();
        let mut text = String::new();
        part.read_to_string(&mut text).unwrap();
        to.start_file(part.name().unwrap(), SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        to.write_all(edit(text).as_bytes()).unwrap();
    }
    to.finish().unwrap().into_inner()
}

/// Returns a fixture with a piece of text replaced.
fn edited(name: &str, old: &str, new: &str) -> Vec<u8> {
    let mut is_found = false;
    let file = repacked(name, |text| {
        is_found |= text.contains(old);
        text.replacen(old, new, 1)
    });
    assert!(is_found, "{name} has no {old}");
    file
}

/// Returns a workbook with these cells in its first column.
fn with_cells(cells: &[&str]) -> Vec<u8> {
    let rows = (1..).zip(cells).map(|(row, cell)| format!(r#"<row r="{row}"><c r="A{row}"{cell}</c></row>"#));
    let mut rows = Some(rows.collect::<String>());
    repacked("group-title-row.xlsx", |text| match (text.find("<sheetData>"), text.find("</sheetData>")) {
        (Some(start), Some(end)) if rows.is_some() => {
            format!("{}<sheetData>{}{}", &text[..start], rows.take().unwrap(), &text[end..])
        }
        _ => text,
    })
}

const PARTS: &str = "sheet=Parts;sizes=Length;counts=Qty";

#[test]
fn two_sheets_with_numbers_raise_a_question_in_every_format() {
    for name in ["parts.xlsx", "parts.xls", "parts.ods"] {
        let jobs = "sheet=Jobs;sizes=duration";
        assert_eq!(parse(fixture(name)).unwrap_err().readings(), [PARTS, jobs], "{name}");
        let parts = parse_as(fixture(name), PARTS).unwrap();
        assert_eq!(sizes(&parts), ["4.5", "4.5", "7", "0.3"], "{name}");
        assert!(parts.notices().concat().contains("a total in row 8"), "{name}: {:?}", parts.notices());
        assert_eq!(sizes(&parse_as(fixture(name), jobs).unwrap()), ["370", "105"], "{name}");
    }
}

#[test]
fn workbooks_from_the_wild_open_or_offer_the_right_reading() {
    for (name, reading, expected) in [
        ("size-word-beats-length.xlsx", Some("sizes=Length (mm);counts=Qty"), "1200 1200 850 430 430 430"),
        ("group-title-row.xlsx", None, "1200 1200 850 430 430 430"),
        ("side-by-side-lists.xlsx", Some("sizes=C;counts=D"), "85 95 95"),
        ("conditional-format.ods", None, "4.5 7 10 3"),
    ] {
        let parsed = reading.map_or(parse(fixture(name)), |reading| {
            assert!(parse(fixture(name)).unwrap_err().readings().contains(&reading.into()), "{name}");
            parse_as(fixture(name), reading)
        });
        assert_eq!(sizes(&parsed.expect(name)).join(" "), expected);
    }
}

#[test]
fn a_part_in_utf16_that_is_never_read_does_no_harm() {
    let mut zip = ZipWriter::new_append(Cursor::new(fixture("group-title-row.xlsx"))).unwrap();
    zip.start_file("customXml/item1.xml", SimpleFileOptions::default()).unwrap();
    let part = "\u{feff}<?xml version=\"1.0\" encoding=\"utf-16\"?><DataMashup>AAAA</DataMashup>";
    zip.write_all(&part.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>()).unwrap();
    assert_eq!(parse(zip.finish().unwrap().into_inner()).unwrap().items().len(), 6);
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
        edited("parts.ods", "<text:p>", r#"<text:p><text:s text:c="2000000000"/>"#),
    ] {
        assert!(file.len() < 1 << 20);
        assert!(parse(file).unwrap_err().to_string().contains("too large when unpacked"));
    }
}

#[test]
fn a_cell_in_the_far_corner_costs_no_more_than_its_row_and_column() {
    let corner = r#"<row r="1048576"><c r="XFD1048576"><v>5</v></c></row></sheetData>"#;
    let file = edited("parts.xlsx", "</sheetData>", corner);
    assert_eq!(sizes(&parse_as(file, PARTS).unwrap()).len(), 4);
}

#[test]
fn a_damaged_workbook_is_refused_with_advice() {
    for name in ["parts.xlsx", "parts.xls", "parts.ods"] {
        let whole = fixture(name);
        for length in (4..whole.len() - 22).step_by(97) {
            assert!(
                parse(&whole[..length]).unwrap_err().to_string().contains("Save As and the type CSV"),
                "{name}"
            );
        }
    }
}

#[test]
fn a_number_is_never_respelled_to_suit_a_text() {
    let file = with_cells(&["><v>1.125</v>", r#" t="inlineStr"><is><t>4,5</t></is>"#, "><v>3</v>"]);
    assert_eq!(sizes(&parse(file).unwrap()), ["1.125", "4.5", "3"]);
    let typed = with_cells(&[r#" t="inlineStr"><is><t>1.200</t></is>"#, "><v>850</v>"]);
    assert!(parse(typed).unwrap_err().to_string().contains("a thousands separator"));
}

#[test]
fn a_formula_without_a_saved_value_is_refused_but_an_empty_result_is_an_empty_cell() {
    let unsaved = with_cells(&["><v>4</v>", "><f>A1*2</f><v></v>", "><f>A1+1</f><v>5</v>"]);
    assert!(
        parse(unsaved)
            .unwrap_err()
            .to_string()
            .contains("In row 2, “=…” needs a formula without a saved value")
    );
    let empty = parse(with_cells(&["><v>4</v>", r#" t="str"><f>""</f><v></v>"#, "><v>5</v>"])).unwrap();
    assert_eq!((sizes(&empty).join(" "), empty.notices()), ("4 5".into(), &[][..]));
}

#[test]
fn a_hidden_sheet_is_not_passed_over() {
    let hidden = parse(edited("parts.xlsx", r#"name="Parts""#, r#"name="Parts" state="hidden""#));
    assert_eq!(hidden.unwrap_err().readings()[0], PARTS);
}

#[test]
fn a_part_that_is_cut_short_is_refused() {
    for (name, tag) in [("parts.ods", "</table:table-row>"), ("parts.xlsx", "</row>")] {
        let file = repacked(name, |text| text.split(tag).next().unwrap().to_owned());
        assert!(parse(file).unwrap_err().to_string().contains("no workbook that can be opened"), "{name}");
    }
}

#[test]
fn mutated_workbooks_are_read_or_refused() {
    const PIECES: [&str; 9] = ["", "<", "/>", "\"", "0", "-1", "99999999999", "A0", "&"];
    let runs = std::env::var("BINSTRETCH_FUZZ").map_or(1000, |runs| runs.parse().unwrap());
    let mut accepted = 0;
    for seed in 0..runs {
        let mut random = fastrand::Rng::with_seed(seed);
        let name = random.choice(["parts.xlsx", "parts.ods"]).unwrap();
        let mut file = repacked(name, |mut text| {
            // Damage begins at a tag or a value, so that some of it leaves the XML well-formed.
            let starts: Vec<usize> = text.match_indices(['<', '>', '"']).map(|(at, _)| at + 1).collect();
            if random.u8(..4) == 0 && starts.len() > 1 {
                let first = random.usize(..starts.len() - 1);
                let last = (starts.len() - 1).min(first + random.choice([1, 1, 1, 2, 4, 8, 999]).unwrap());
                text.replace_range(starts[first]..starts[last] - 1, random.choice(PIECES).unwrap());
            }
            text
        });
        if random.u8(..4) == 0 {
            let at = random.usize(..file.len());
            file[at] = random.u8(..);
        }
        let outcome = std::panic::catch_unwind(|| parse_as(&file, PARTS).is_ok());
        accepted += u64::from(outcome.unwrap_or_else(|_| panic!("seed {seed}")));
    }
    assert!((runs / 10..runs * 9 / 10).contains(&accepted), "{accepted}");
}

#[test]
fn a_mutated_xls_is_read_or_refused() {
    let mut random = fastrand::Rng::with_seed(1);
    let is_read = |_: &u32| {
        let mut file = fixture("parts.xls");
        for _ in 0..3 {
            let at = random.usize(4..file.len());
            file[at] = random.u8(..);
        }
        parse_as(file, PARTS).is_ok()
    };
    assert!((100..990).contains(&(0..1000).filter(is_read).count()));
}

#[test]
fn an_address_outside_any_sheet_is_refused() {
    for (old, new) in [(r#"ref="B2:E8""#, r#"ref="99999999999""#), (r#"r="B2""#, r#"r="BBBBBBBB2""#)] {
        let error = parse(edited("parts.xlsx", old, new)).unwrap_err().to_string();
        assert!(error.contains("outside any sheet"), "{new}: {error}");
    }
}
