//! A file must read alike whatever encoding, line ends, separator and decimal mark it was saved with.

use binstretch::{Number, parse};
use fastrand::Rng;

use super::samples::FORMS;
use super::{assert_refused, read};

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

/// Encodes a text in UTF-8 and UTF-16, with and without a byte-order mark, and in Latin-1 if that can hold it.
fn encodings(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{feff}{text}");
    let mut files = vec![text.into(), marked.clone().into()];
    for unit in [u16::to_le_bytes, u16::to_be_bytes] {
        files.extend([utf16(text, unit), utf16(&marked, unit)]);
    }
    files.extend(text.chars().map(|c| u8::try_from(c).ok()).collect::<Option<Vec<u8>>>());
    files
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    for file in FORMS.iter().flat_map(|group| group.1) {
        for end in ["\n", "\r\n", "\r"] {
            let text = format!("{file}\n \n").replace('\r', "").replace('\n', end);
            for bytes in encodings(&text) {
                assert_eq!(read(&bytes), read(file), "{text:?} as {bytes:?}");
            }
        }
    }
}

#[test]
fn a_cut_in_utf16_is_noticed() {
    assert_refused(&utf16("\u{feff}4\n75", u16::to_le_bytes)[..9], "cut short");
}

/// Writes a random table with a named column of sizes. Also returns those sizes in hundredths.
fn any_table(random: &mut Rng) -> (String, Vec<i128>) {
    let separator = random.choice([",", ", ", ";", "\t", " | "]).unwrap();
    let has_commas = random.bool();
    let quotes_all = random.u8(..4) == 0;
    let mut names = vec!["id", "Name", "price", "date"];
    random.shuffle(&mut names);
    names.truncate(random.usize(0..=4));
    let size_name = random.choice(["size", "Size (GB)", "Größe", "weight"]).unwrap();
    names.insert(random.usize(0..=names.len()), size_name);
    let line = |cells: Vec<String>| {
        let quote = |cell: &String| {
            let is_needed = quotes_all || separator.starts_with(',') && cell.contains(',');
            if is_needed { format!("\"{cell}\"") } else { cell.clone() }
        };
        cells.iter().map(quote).collect::<Vec<_>>().join(separator) + "\n"
    };
    let mut text =
        random.choice(["", "", "Sheet 3\n", "Backup of May\n\n", "# by size\n"]).unwrap().to_owned();
    if random.u8(..4) == 0 {
        text += &line(vec!["Year".into(), "2024".into()]);
    }
    text += &line(names.iter().map(|&name| name.into()).collect());
    let rows = random.choice([1, 2, 3, 5, 30, 250]).unwrap();
    let sizes: Vec<_> =
        (0..rows).map(|_| random.i128(1..1200) * random.choice([1, 10, 100]).unwrap()).collect();
    for (row, size) in sizes.iter().enumerate() {
        let number = |hundredths: i128| {
            (hundredths as f64 / 100.0).to_string().replace('.', if has_commas { "," } else { "." })
        };
        let cell = |&name: &&str| match name {
            "id" => (row + 1).to_string(),
            "Name" => random.choice(["a", "Doe, J.", "part 2", "x.txt", "<b>é</b>"]).unwrap().into(),
            "price" => number(random.i128(0..5000)),
            "date" => "2024-05-31".into(),
            _ => number(*size),
        };
        text += &line(names.iter().map(cell).collect());
        text += if random.u8(..10) == 0 { "\n" } else { "" };
    }
    if random.u8(..4) == 0 && names.len() > 1 {
        let cell = |(column, &name): (usize, &&str)| match name {
            _ if name == size_name => "99999".into(),
            _ if column == usize::from(names[0] == size_name) => "Total".into(),
            _ => String::new(),
        };
        text += &line(names.iter().enumerate().map(cell).collect());
    }
    (text, sizes)
}

#[test]
fn a_table_with_a_header_reads_alike_however_it_is_saved() {
    let mut wrong = Vec::new();
    for (text, sizes) in (0..3000).map(|seed| any_table(&mut Rng::with_seed(seed))) {
        let hundredths = |size: Number| size.numerator() * 100 / size.denominator();
        if !parse(&text).is_ok_and(|parsed| parsed.items().map(hundredths).eq(sizes)) {
            wrong.push((text.len(), read(&text), text));
        }
    }
    wrong.sort();
    assert!(wrong.is_empty(), "{} tables, such as {:#?}", wrong.len(), &wrong[..wrong.len().min(12)]);
}
