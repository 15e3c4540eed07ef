//! Each kind of file, in the forms in which people type, print and export it.

use super::{parse, read};

/// Files, and what all of a group must read as.
pub const FORMS: [(&str, &[&str]); 9] = [
    ("4.5 7 10", LISTS),
    ("4.5 7 10", TABLES),
    ("4.5 7 10", BRACKETED),
    ("0.5 0.25", &["0,5\n0,25", "½, ¼", ".5 .25"]),
    ("4.5 4.5 7", COUNTED),
    ("1200.5 7 1000000", GROUPED),
    ("4.5 7 bins=3 capacity=20", INSTANCES),
    ("6 4 4 capacity=10", &["3\n10\n6\n4\n4\n", "2\r\n10\r\n6\t1\r\n4\t2\r\n"]),
    ("6 4 bins=1 capacity=10", &[" 2\n a_0\n 10 2 1\n6\n4\n a_1\n 9 1 1\n5\n", "a_0\n10.0 2 1\n6\n4"]),
];

const LISTS: &[&str] = &[
    "4.5\n7\n10",
    "4.5,7,10",
    "4.5, 7,\n10",
    "4,5\n7\n10",
    "4,5 7 10",
    "4,5; 7; 10",
    "9/2 7\n\n1e1",
    "4.5\t7\t10",
    "4 1/2\n7\n10",
    "4½, 7, 10",
    "0:04.5\n0:07\n00:00:10",
    "４.５\n7\n10",
    "4.5 GB, 7 GB, 10 GB",
    "4.5 m\n7 m\n10 m",
    "4.5 # the first\n7\n// more\n10",
    "Week 3\n4.5\n7\n10",
    "4.5, 7 and 10.0.",
    "Sizes: 4.5, 7, 10",
    "items=4.5,7,10",
    "4.5\n7\n0\n10\nTotal: 21.5",
    "- 4.5\n- 7\n- 10",
    "1. 4.5\n2. 7\n3. 10",
    "1. Intro 0:04.5\n2. The long one 0:07\n3. End 0:10",
    "[1]  4.5  7.0\n[3] 10.0",
    "```\n4.5\n7\n10\n```",
];

const TABLES: &[&str] = &[
    "size\n4,5\n7,0\n10,0",
    "Size, in GB\n4,5\n7,0\n10,0",
    "Year, 2024\nprice, size\n\"1,5\", \"4,5\"\n2, 7\n3, 10",
    "Size (GB)\n4.5\n7\n10\nTotal 21.5",
    "size\n4.5\n7\nsize\n10",
    "test,size\nsum,4.5\nbins,7\nmean,10",
    "test,size\na,4.5\nsum,7\nb,10\nTotal,21.5",
    "name,size\na,4.5\nb,7\nSubtotal,11.5\nc,10\nSum,21.5\nMean,7",
    "name,size\n\"a,\nb\",4.5\n5\" pipe,7\n\"\"\"c\"\"\",10",
    "name,size\n,-\na,4.5\nb,7\nc,10",
    "name,size\n\x1b[1ma\x1b[0m,4.5\nb\0,7\nc,10",
    "name,size\na,4.5\nb,7\nc,10\n,21.5",
    "name,size\na,4.5\nb,\nc,7\nd,10\nTotal,21.5\n\nExported 2024-01-31",
    "Year,2024\n\nid,weight,value\n,kg,\n7,4.5,1\n8,7,9\n9,10,3",
    "sep=;\nPaket;Länge\na;4,5\nb;7\nc;10\n;\n;",
    "Sizes,\n1,4.5\n2,7\n3,10",
    "size,\n4.5,0\n7,1\n10,2",
    ",0\n0,4.5\n1,7\n2,10",
    "\"\",\"x\"\n\"1\",4.5\n\"2\",7\n\"3\",10",
    "# id size\n7 4.5\n3 7\n5 10",
    "Item 1 4.5\nItem 2 7\nItem 3 10",
    "File name  Size (GB)\npart 1     4.5\npart 2     7\npart 3     10",
    "0     4.5\n1     7.0\n2    10.0\nName: size, dtype: float64",
    "  name  size\n0    a   4.5\n1    b   7.0\n2    c  10.0\n\n[3 rows x 2 columns]",
    " 4.5 a.txt\n   7 b c.txt\n  10 d.txt\n21.5 total",
    "| name | size |\n|:--|--:|\n| a | 4.5 |\n| b | 7 |\n| c | 10 |",
    "name\ta\tb\tc\nsize\t4.5\t7\t10",
];

const BRACKETED: &[&str] = &[
    "[4.5, \"7\", 1e1,]",
    "[4.5; 7; 10]",
    "sizes = (4.5, 7, 10);",
    "Sizes: [4.5, 7, 10]",
    "array([ 4.5,  7. , 10. ], dtype=float32)",
    "[np.float64(4.5), np.float64(7.0), np.float64(10.0)]",
    "x <- c(4.5, 7, 10)",
    "const items = [4.5, 7, 10];",
    "let sizes = vec![4.5, 7.0, 10.0];",
    "double a[] = {4.5, 7, 10};",
    "{0: 4.5, 1: 7, 2: 10}",
    "[[\"a\", 4.5], [\"b\", 7], [\"c\", 10]]",
    r#"[{"id": 5, "size": 4.5}, {"size": 7, "id": 6}, {"size": 10}]"#,
    "{\"size\": 4.5}\n{\"size\": 7}\n{\"size\": 10}",
    r#"{"a": 4.5, "b": 7, "c": 10}"#,
    r#"{"name": {"0": "a", "1": "b", "2": "c"}, "size": {"0": 4.5, "1": 7, "2": 10}}"#,
    r#"{"schema": {"fields": [], "pandas_version": "1.4.0"}, "data": [{"size": 4.5}, {"size": 7}, {"size": 10}]}"#,
    r#"{"items": ["4.5", "7", "10"], "bins": null, "capacity": null, "notices": []}"#,
];

const COUNTED: &[&str] = &[
    "4.5x2, 7",
    "4.5 × 2\n7",
    "2 x 4.5 cm\n1 x 7 cm",
    "2 x 4 1/2\n1 x 7",
    "size,qty\n4-1/2\",2\n7\",1",
    "size,qty\n4  1/2″,2\n7″,1",
    "/* rolls */\nparam: WIDTHS: orders := 4.5 2, 7 1;",
    "lengths: 4.5 7\ndemands: 2 1",
    "set W := 4.5 7;\nparam demand := 4.5 2 7 1;",
    "size,count\n4.5,2\n7,1\n3,0",
    "Anzahl;Größe\n2;4,5\n;7",
    "# size count\n4.5 2\n7 1",
    "length,How many\n4.5,2\n7,1",
    r#"[{"size": 4.5, "count": 2}, {"size": 7}]"#,
    r#"{"sizes": [4.5, 7], "counts": [2, 1]}"#,
];

const GROUPED: &[&str] = &[
    "name,size\na,\"1,200.5\"\nb,7\nc,\"1,000,000\"",
    "name;size\na;1.200,5\nb;7\nc;1.000.000",
    "name\tsize\na\t1\u{202f}200,5\nb\t7\nc\t1\u{202f}000\u{202f}000",
    "1'200.5\n7\n1'000'000",
];

const INSTANCES: &[&str] = &[
    r#"{"bins": 3, "capacity": 20, "items": [4.5, 7]}"#,
    r#"{"instance": {"items": "9/2,7", "capacity": "20", "bins": 3.0}}"#,
    "{'bins': 3, 'capacity': 20, 'items': [4.5, 7]}",
    "https://example.org/a/?b=c#v=1&bins=3&capacity=20&step=1&items=4.5,7",
    "#note=Two words&amp;bins=3&amp;capacity=20&amp;items=4.5%2C7",
    "bins=3&capacity=20&items=4.5,7",
    "bins=3 capacity=20\n4.5 7",
    "m = 3; n = 2; W = 20; p = [4.5, 7];",
    "Machines\n3\nStock length\n20\nJobs\n4.5\n7",
    "bins,capacity\n3,20\nitems\n4.5,7",
    "ITEMS = 1..2; machines = 3; board_length = 20; weights = [4.5, 7];",
    "Bins: 3, Capacity: 20, Sizes: 4.5, 7",
    "bins = 3\ncapacity = 20\nitems = [4.5, 7]",
    "bins: 3\ncapacity: 20\nitems: [4.5, 7]",
    "bins: 3\ncapacity: 20\nitems:\n  - 4.5\n  - 7",
    "Bins,3\nCapacity,20\nname,size\na,4.5\nb,7",
];

#[test]
fn each_form_reads_as_its_sizes() {
    let forms = FORMS.iter().flat_map(|&(expected, files)| files.iter().map(move |file| (file, expected)));
    let wrong: Vec<_> =
        forms.filter(|(file, expected)| read(file) != *expected).map(|form| (form.0, read(form.0))).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn a_label_or_a_number_before_two_sizes_takes_neither_away() {
    for file in ["Sizes: 4.5, 7", "Date: 2024\nsizes=4.5,7", "1. 4.5\n2. 7", "0 4.5\n1 7\ndtype: float64"] {
        assert_eq!(read(file), "4.5 7", "{file}");
    }
}

#[test]
fn what_was_skipped_or_assumed_gets_a_notice() {
    for (file, notice) in [
        ("4\n0\n7", "Skipped an item of size zero on line 2: “0”."),
        ("4\n0\n0\n0\n0\n0\n0\n0", "Skipped an item of size zero 7 times in all."),
        ("Week 3\n4\n7", "Skipped a title on line 1: “Week 3”."),
        ("name,size\na,4\nb,\nc,7", "Skipped a row without a size on line 3: “b,”."),
        ("name,size\na,4\nb,7\nSum,11", "Skipped a total on line 4: “Sum,11”."),
        ("4\n7\n11", "“11” on line 3 is the sum of the sizes above. It was kept"),
        ("size,price\n4,1\n7,5", "The numbers in column “price” were not used."),
        ("3\n4.5\n7\n10", "Also possible: ‘first the count’."),
        ("3 12\n4.5 7 10", "Also possible: ‘first the count and capacity’"),
        ("1.125\n8", "Numbers such as “1.125” on line 1 were read with a decimal point."),
        ("4,5\n7", "Numbers such as “4,5” on line 1 were read with a decimal comma."),
        ("9\n100\n50\n40\n30\n20\n10", "announces 9 sizes and holds 5"),
        ("test,size\na,9\ntotal,5\nb,4\nc,6", "“total,5” on line 3 is labelled like a total"),
        ("test,size\na,3\nmean,10\nb,4\nc,6", "“mean,10” on line 3 is labelled like a total"),
        ("test,size\na,8\nsum,3\nb,5", "“sum,3” on line 3 is labelled like a total"),
        ("n = 3\nw = [4, 5]", "“3” on line 1 was not used: as the count"),
        ("1:30\n0:45", "were read in seconds"),
        ("4 GB\n7 GB", "The sizes are in GB."),
        ("2\n10\n4\n5", "line 1 counts the sizes, and line 2 is the capacity."),
        (r#"{"capcity": 20, "items": [4]}"#, "Skipped an unknown key on line 1: “capcity”."),
        ("0.1234567890123456789012345678901234567891", "were rounded, the first on line 1."),
    ] {
        let notices = parse(file).unwrap().notices().join(" ");
        assert!(notices.contains(notice), "{file}: {notices}");
    }
    assert_eq!(parse("4.5\n7\n10\n").unwrap().notices(), [""; 0]);
}

#[test]
fn a_list_in_brackets_may_have_a_comment_after_it() {
    assert_eq!(read("3\n20\n[4.5, 7, 10] # sizes"), "3 20 4.5 7 10");
}
