//! Random lists and tables must give their items back, however they are saved.

use binstretch::{Error, Number, Parsed, parse, parse_as};
use fastrand::Rng;

fn any_sizes(random: &mut Rng) -> Vec<Number> {
    let most = random.choice([3, 12, 100, 5000]).unwrap();
    let places = random.choice([0, 0, 1, 2]).unwrap();
    let length = random.choice([1, 2, 3, 4, 5, 8, 30, 150]).unwrap();
    let size = |_| format!("{}e-{places}", random.u32(1..=most * 10u32.pow(places))).parse().unwrap();
    (0..length).map(size).collect()
}

fn items(parsed: Parsed) -> Vec<Number> {
    parsed.items().collect()
}

#[test]
fn a_list_opens_at_once_unless_its_first_numbers_could_be_a_header() {
    let mut questions = 0;
    for seed in 0..1500 {
        let mut random = Rng::with_seed(seed);
        let sizes = any_sizes(&mut random);
        let separator = random.choice(["\n", "\r\n", "\n\n", " ", ", ", "; ", "\t"]).unwrap();
        let file = sizes.iter().map(Number::to_string).collect::<Vec<_>>().join(separator);
        let parsed = parse(&file).unwrap_or_else(|error| {
            questions += 1;
            let list = error.readings().iter().rfind(|reading| reading.starts_with("list"));
            parse_as(&file, list.expect(&file)).unwrap()
        });
        assert_eq!(items(parsed), sizes, "{file:?}");
    }
    assert!(questions < 50, "{questions}");
}

/// Spells a row as a spreadsheet saves it.
fn row(cells: impl Iterator<Item = String>, separator: char, quotes_all: bool) -> String {
    let quote = |cell: String| {
        let is_needed = quotes_all || cell.contains([separator, '"', '\n']);
        if is_needed { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell }
    };
    cells.map(quote).collect::<Vec<_>>().join(&separator.to_string()) + "\n"
}

/// Writes a table with these headers, of which the first is for the sizes. "Qty" and "K" are for the counts. Also
/// returns the line and the items of each row.
fn any_table(headers: &[&str], random: &mut Rng) -> (String, Vec<(usize, Vec<Number>)>) {
    let separator = random.choice([',', ';', '\t', '|']).unwrap();
    let mark = random.choice([".", ","]).unwrap();
    let quotes_all = random.u8(..4) == 0;
    let mut columns = headers.to_vec();
    random.shuffle(&mut columns);
    let mut text =
        random.choice(["", "", "Sheet 3\n", "Sizes of May\n\n", "# by size\n"]).unwrap().to_owned();
    text += &row(columns.iter().map(|&name| name.into()), separator, quotes_all);
    let mut rows = Vec::new();
    let mut total = 0.0;
    for (index, size) in any_sizes(random).into_iter().enumerate() {
        let count = if headers.contains(&"Qty") || headers.contains(&"K") { random.usize(1..4) } else { 1 };
        let cell = |&name: &&str| match name {
            "id" => (index + 1).to_string(),
            "Name" => random
                .choice(["a", "Doe, J.", "Room 4", "x;y", "5\" pipe", "two\nlines", "é", ""])
                .unwrap()
                .into(),
            "Date" => "2024-05-31".into(),
            "Price" => (random.f64() * 99.0).to_string()[..4].replace('.', mark),
            "Week" => random.choice(["", "1", "2", "52"]).unwrap().into(),
            "Qty" | "K" => count.to_string(),
            _ => size.to_string().replace('.', mark),
        };
        rows.push((text.lines().count() + 1, vec![size; count]));
        total += size.to_f64();
        text += &row(columns.iter().map(cell), separator, quotes_all);
        text += if random.u8(..10) == 0 { "\n" } else { "" };
    }
    if headers.contains(&"Name") && random.bool() {
        let cell = |&name: &&str| match name {
            "Name" => "Total".into(),
            _ if name == headers[0] => format!("{total:.2}").replace('.', mark),
            _ => String::new(),
        };
        text += &row(columns.iter().map(cell), separator, quotes_all);
    }
    (text, rows)
}

/// The last size may be the sum of the others by chance, which raises a question. This keeps that row.
fn with_last_row(text: &str, result: Result<Parsed, Error>) -> Result<Vec<Number>, Error> {
    let answered =
        result.or_else(|error| match error.readings().iter().find(|reading| reading.contains("keep=")) {
            Some(reading) if !error.to_string().contains("Total") => parse_as(text, reading),
            _ => Err(error),
        });
    answered.map(items)
}

fn some_of<'a>(names: &[&'a str], random: &mut Rng) -> Vec<&'a str> {
    names.iter().copied().filter(|_| random.bool()).collect()
}

#[test]
fn a_table_with_known_headers_opens_at_once() {
    for seed in 0..600 {
        let mut random = Rng::with_seed(seed);
        let mut headers = vec![random.choice(["size", "Size (GB)", "Größe", "WEIGHT"]).unwrap()];
        headers.extend(some_of(&["id", "Name", "Date", "Price", "Qty"], &mut random));
        let (text, rows) = any_table(&headers, &mut random);
        let expected: Vec<_> = rows.into_iter().flat_map(|(_, items)| items).collect();
        assert_eq!(with_last_row(&text, parse(&text)), Ok(expected), "{text}");
    }
}

#[test]
fn choosing_columns_recovers_the_items_of_any_table() {
    for seed in 0..600 {
        let mut random = Rng::with_seed(seed);
        let mut headers = vec!["Effort", "Week"];
        headers.extend(some_of(&["id", "Name", "Date", "Price", "K"], &mut random));
        let (text, mut rows) = any_table(&headers, &mut random);
        let mut reading = format!("sizes=Effort{}", if headers.contains(&"K") { ";counts=K" } else { "" });
        if rows.len() > 1 && random.bool() {
            reading += &format!(";skip={}", rows.remove(random.usize(..rows.len())).0);
        }
        let expected: Vec<_> = rows.into_iter().flat_map(|(_, items)| items).collect();
        assert_eq!(with_last_row(&text, parse_as(&text, &reading)), Ok(expected), "{reading}\n{text}");
    }
}
