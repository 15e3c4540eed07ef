use fastrand::Rng;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use super::ClassList;
use crate::formats::sheet::{CellKind, Sheet};

const PAGE: &str = "https://example.org/binstretch/#v=1&tab=play";
const SOLVED: &str =
    "https://example.org/binstretch/#v=1&tab=play&puzzle=first-fit&bins=4&n=8&items=2.5x4,9.5x4";
const UNSOLVED: &str =
    "https://example.org/binstretch/#v=1&tab=play&puzzle=first-fit&bins=4&n=7&items=2.5x4,9.5x3";

/// Each row as `name: link` or `name: error`, with `A` and `B` for the two links above.
fn summary(list: &ClassList) -> Vec<String> {
    let rows = list.students.iter().map(|student| {
        let link = student.link.clone().unwrap_or_else(|error| error.to_string());
        format!("{}: {}", student.name, link.replace(UNSOLVED, "B").replace(SOLVED, "A"))
    });
    rows.collect()
}

/// In the text, `$A` and `$B` stand for the two links. An expected row that ends in `…` is only its beginning.
#[track_caller]
fn assert_reads(text: &str, expected: &[&str]) {
    let rows = summary(&ClassList::from_text(&text.replace("$A", SOLVED).replace("$B", UNSOLVED)).unwrap());
    let matches = |(row, expected): (&String, &&str)| match expected.strip_suffix('…') {
        Some(start) => row.starts_with(start),
        None => row == expected,
    };
    assert!(rows.len() == expected.len() && rows.iter().zip(expected).all(matches), "{text}\n{rows:#?}");
}

#[test]
fn exports_give_every_student_one_row() {
    let ada_and_ben: &[&str] = &["Ada: A", "Ben: B"];
    for (name, expected) in [
        ("number-after", ada_and_ben),
        ("comment-after", ada_and_ben),
        ("multiline-answer", ada_and_ben),
        ("header", ada_and_ben),
        ("cr", ada_and_ben),
        ("czech-excel", &["Řehoř Příkladný: A", "Žofie Zkušební: B"]),
        ("form-export", &["Ada: A", "Ben: B", "Cy: Nothing was handed in.", "Di: A"]),
        ("mail-wrapped", &["Ada: A"]),
    ] {
        let file = std::fs::read(format!("tests/fixtures/class-lists/{name}.csv")).unwrap();
        assert_eq!(summary(&ClassList::read(&file).unwrap()), expected, "{name}");
        assert!(ClassList::is_in(&file), "{name}");
    }
}

#[test]
fn typed_lists_need_no_quotation_marks() {
    for separator in ["\t", ",", ";", " ", ", ", ": "] {
        assert_reads(&format!("Ada{separator}$A\n\nLi Na{separator}$B"), &["Ada: A", "Li Na: B"]);
    }
    assert_reads(
        "Ann\t$A\n\"Doe, Jo\",\"$B\"\nLi Na;$A\nZoë $B\n$A\nDoe, Jane $A\nCy",
        &["Ann: A", "Doe, Jo: B", "Li Na: A", "Zoë: B", ": A", "Doe, Jane: A", "Cy: Nothing…"],
    );
    assert_reads(
        "$A\n#bins=2&items=4,4,8\nsee my email",
        &[": A", ": #bins=2&items=4,4,8", ": “see my email” is…"],
    );
    assert_reads("Name,Link\nAda,$A\nBen,bins=2&items=4,4", &["Ada: A", "Ben: bins=2&items=4,4"]);
    assert_reads("Bo,#bins=2&note=see it&items=4,4", &["Bo: #bins=2&note=see it&items=4,4"]);
    assert_reads("Bo,#show=weight,value&bins=2", &["Bo: #show=weight,value&bins=2"]);
    assert_reads(
        "Bo,#level=2,12&rule=fn%20place(s,l,c)%7B0%7D,7",
        &["Bo: #level=2,12&rule=fn%20place(s,l,c)%7B0%7D"],
    );
}

#[test]
fn what_stands_beside_a_link_never_changes_it() {
    for cell in
        ["($A).", "<$A>", "[mine]($A)", "<p><a href='x'>$A</a>&nbsp;</p>", "$A 3 tries", "$A;9", "“$A”"]
    {
        assert_reads(&format!("Ada\t{cell}"), &["Ada: A"]);
    }
    assert_reads("Ben,$B,late", &["Ben: B"]);
    assert_reads(
        "Ada,#bins=1&n=1&items=4,late\nBen,#bins=1&n=1&items=4,9",
        &["Ada: #bins=1&n=1&items=4", "Ben: #bins=1&n=1&items=4"],
    );
    assert_reads("Ada,#start&level=3,12&end,9", &["Ada: #start&level=3,12&end"]);
    assert_reads("Name,Link,Points\nAda,$A,2\nBen,$B,9", &["Ada: A", "Ben: B"]);
    assert_reads("Ada,\"$A\",2\nBen,#bins=1&items=4,9", &["Ada: A", "Ben: #bins=1&items=4"]);
    assert_reads("Ada;https://docs.example.org/#gid=0;https://example.org/?v=1&t=2;$A", &["Ada: A"]);
}

#[test]
fn a_row_with_two_readings_says_so() {
    for line in ["Ben,$B,9", "Ben,#bins=2&items=4,4,late", "Ben #bins=2&items=4,4 9"] {
        assert_reads(line, &["Ben: The row can be read in two ways…"]);
    }
    assert_reads("Ada;$A or $B\nBen;$B and again $B", &["Ada: The row has two…", "Ben: B"]);
    assert_reads("Ada;$A;$B\nBen;$B;$A", &["Ada: The row has two…", "Ben: The row has two…"]);
    let error = ClassList::from_text(&format!("Ada,{SOLVED}\n\"Ben,{UNSOLVED}\nCy,{SOLVED}")).unwrap_err();
    assert!(error.to_string().contains("line 2"), "{error}");
}

#[test]
fn names_and_headings_are_found() {
    assert_reads("Cy,I forgot\nAda,\"$A\"", &["Cy: “I forgot” is not a link.", "Ada: A"]);
    assert_reads("Student A;\nStudent B;$A", &["Student A: Nothing…", "Student B: A"]);
    assert_reads("sep=;\nWeek 3\nLink;Surname;First name;File name\n$A;Doe;Jo;a.txt", &["Doe Jo: A"]);
    assert_reads("Tid;Hvem;Svar\n2026-11-01;Ada;$A\n2026-11-02;Ben;", &["Ada: A", "Ben: Nothing…"]);
    assert_reads("Timestamp;Name;Open $B and answer\n1;Ada;$A", &["Ada: A"]);
    assert_reads("Name;Question;Response\nAda;Open $B now;$A\nCy;Open $B now;", &["Ada: A", "Cy: Nothing…"]);
    assert_reads("Doe;Jo;$A\nDoe;Al;$B\nRoe;Al;", &["Doe Jo: A", "Doe Al: B", "Roe Al: Nothing…"]);
    assert_reads("Ada,$A\n#bins=2&items=1", &["Ada: A", ": #bins=2&items=1"]);
    assert_reads("Students\nName;Work\nAda;$A", &["Ada: A"]);
    assert_reads("Ada;$A;a student\nBen;$B;x", &["Ada: A", "Ben: B"]);
    assert_reads("Comment;Type your name here;Your answer\nHard;ada;$A", &["ada: A"]);
    assert_reads("Teacher name;Name of student (as registered);Link\nLee;Ada;$A", &["Ada: A"]);
    assert_reads("$A;Ada\n$B;Ben", &["Ada: A", "Ben: B"]);
    assert_reads("Ada;https://example.org/binstretch/\nBen;$B", &["Ada: The address…", "Ben: B"]);
}

#[test]
fn a_workbook_is_read_from_its_one_sheet_with_links() {
    let sheet = |name: &str, rows: &[[&str; 2]]| {
        let mut sheet = Sheet::named(name, false);
        for (row, cells) in (1..).zip(rows) {
            (1..).zip(cells).for_each(|(column, text)| sheet.push(row, column, CellKind::Text, text));
        }
        sheet
    };
    let class = || sheet("Class", &[["Name", "Link"], ["Ada", SOLVED], ["Cy", ""]]);
    let list = ClassList::from_sheets(&[sheet("About", &[["Week", "3"]]), class()]).unwrap();
    assert_eq!(summary(&list), ["Ada: A", "Cy: Nothing was handed in."]);
    assert!(ClassList::from_sheets(&[class(), class()]).unwrap_err().to_string().contains("both hold links"));
}

#[test]
fn a_file_of_items_is_no_class_list() {
    for text in ["4\n5\n".into(), format!("# from {SOLVED}\n4\n5"), "bins=2\nitems=4,5".into()] {
        assert!(!ClassList::is_in(text.as_bytes()), "{text}");
    }
}

fn pick<'a>(random: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[random.usize(..choices.len())]
}

fn random_link(random: &mut Rng) -> String {
    let items: Vec<&str> =
        (0..random.usize(1..5)).map(|_| pick(random, &["4", "2.5", "9/7", "12"])).collect();
    match random.u8(..4) {
        0 => format!("{PAGE}&bins=4&n={}&items={}", items.len(), items.join(",")),
        1 => format!("#bins=4&items={}", items.join(",")),
        2 => format!("{PAGE}&level=3,12&rule=fn%20place%28s,%20l,%20c%29%7B{}%7D", items.len()),
        _ => format!("{PAGE}&homework=trace,break&seed=a&student=Jo&answers=0.{}//0a1b2c3d", items.len()),
    }
}

fn as_handed_in(random: &mut Rng, link: &str) -> String {
    match random.u8(..6) {
        0 => format!("Here it is: {link}\nIt took 2 hours; \"hard\", I think."),
        1 => format!("See ({link})."),
        2 if link.starts_with("https") => {
            format!("https://filter.example.org/?url={}&data=1", utf8_percent_encode(link, NON_ALPHANUMERIC))
        }
        _ => link.into(),
    }
}

#[test]
fn random_tables_give_back_every_name_and_link() {
    const NAMES: [&str; 8] =
        ["Ada", "Doe, Jo", "Li Na", "Řehoř Příkladný", "王芳", "Иван Петров", "O'Neil", "Al \"Bo\" Cy"];
    const OTHERS: [&str; 10] =
        ["", "9", "2.5", "late", "a, b; c", "x = 1 & y", "two\nlines", "5\" disk", "a@example.org", "50%"];
    let mut random = Rng::with_seed(25);
    for _ in 0..1000 {
        // The columns 0 and 1 are the name and the link.
        let mut order: Vec<usize> = (0..random.usize(2..6)).collect();
        let has_header = random.bool();
        random.shuffle(&mut order[usize::from(!has_header)..]);
        let mut writer = csv::WriterBuilder::new()
            .delimiter(pick(&mut random, &[",", ";", "\t"]).as_bytes()[0])
            .quote_style(if random.bool() { csv::QuoteStyle::Always } else { csv::QuoteStyle::Necessary })
            .from_writer(Vec::new());
        if has_header {
            let headings = ["Full name", "Your work", "Comment", "Hours", "Group"];
            writer.write_record(order.iter().map(|&column| headings[column])).unwrap();
        }
        let mut names = NAMES;
        random.shuffle(&mut names);
        let mut expected = Vec::new();
        for (row, &name) in names[..random.usize(2..=8)].iter().enumerate() {
            // The commas of one link get it quoted, which tells a table from a typed list.
            let link = if row == 1 {
                Some(SOLVED.into())
            } else {
                (random.u8(..5) > 0).then(|| random_link(&mut random))
            };
            let cells = order.iter().map(|&column| match (column, &link) {
                (0, _) => name.into(),
                (1, Some(link)) if row == 1 => link.clone(),
                (1, Some(link)) => as_handed_in(&mut random, link),
                (1, None) => String::new(),
                _ => pick(&mut random, &OTHERS).into(),
            });
            writer.write_record(cells.collect::<Vec<_>>()).unwrap();
            expected.push((name.to_owned(), link));
        }
        let text = String::from_utf8(writer.into_inner().unwrap()).unwrap();
        let text = text.replace('\n', pick(&mut random, &["\n", "\r\n", "\r"]));
        let file: Vec<u8> = match random.u8(..3) {
            0 => text.clone().into(),
            1 => format!("\u{feff}{text}").into(),
            _ => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        };
        let students = ClassList::read(&file).unwrap_or_else(|error| panic!("{error}\n{text:?}")).students;
        let found: Vec<_> = students.into_iter().map(|student| (student.name, student.link.ok())).collect();
        assert_eq!(found, expected, "{text:?}");
    }
}

#[test]
fn no_text_makes_the_reader_panic() {
    const PIECES: [&str; 20] = [
        "#", "&", "=", ",", ";", "\"", "\n", " ", "\t", "%", "%23", "é", "王", "bins=", "items=", "n=2",
        "https://", "4", "Name", "note=",
    ];
    let mut random = Rng::with_seed(3);
    for _ in 0..5000 {
        let text: String = (0..random.usize(..25)).map(|_| pick(&mut random, &PIECES)).collect();
        if let Ok(list) = ClassList::from_text(&text) {
            assert!(list.students.len() <= text.lines().count(), "{text:?}");
        }
    }
}
