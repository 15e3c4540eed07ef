//! Files that are damaged or could mean two things.

use super::assert_refused;

/// A file, and a part of its message.
pub const REFUSALS: &[(&str, &str)] = &[
    ("", "holds no sizes"),
    ("name,size\n", "holds no sizes"),
    ("0\n0\n", "size zero on line 1"),
    ("bins: 3\nitems: none yet", "holds no sizes. Skipped a title on line 2"),
    (",size\n0,\n1,\n2,", "holds no sizes"),
    ("1O\n4\n7", "On line 1, “1O” is not a number"),
    ("size\n#DIV/0!\n7", "On line 2, “#DIV/0!” is not a number"),
    ("size\n4\n09-Apr\n7", "On line 3, “09-Apr” is not a number"),
    ("name,size\na,NaN\nb,7", "On line 2, “NaN”"),
    ("name,size\na,4\nb,7\0\nc,3", "On line 3, “7\u{fffd}”"),
    ("4.5, 7 or so", "“or” is not a number"),
    ("4\n-7", "On line 2, “-7” is negative"),
    ("[4, 5, ..., 7]", "left out"),
    ("capacity: 10\n4\n11", "On line 3, “11” is above the capacity of 10"),
    ("4.5 GB\n700 MB", "On line 2, “700 MB” is not in the unit of “4.5 GB”"),
    ("size,unit\n4.5,GB\n700,MB", "Use one unit"),
    ("size,count\n4,2.5", "has the count “2.5”"),
    ("size\n4,5\n1.5", "does not go with the decimal comma"),
    ("name\tsize\na\t1,200\nb\t800", "a decimal mark or a thousands separator"),
    ("name;size\na;1.200\nb;800", "a decimal mark or a thousands separator"),
    ("name\tsize\na\t1.500\nb\t7", "a decimal mark or a thousands separator"),
    ("{4.5: 2, 7: 3}", "column 1 and column 2"),
    ("4 5 6\n7 8 9\n1 2 3", "write them as one list"),
    ("total 8\n-rw- 1 me 453 a.txt\n-rw- 1 me 58 b.txt", "column 2 and column 4"),
    ("4,5\n7,5", "could be one number or several"),
    ("1 200\n3 400\n800", "could be one number or several"),
    ("4 1/2", "could be one number or several"),
    ("a,b\n4.5,1.5\n7,3", "column “a” and column “b”"),
    ("id,name\n1,a\n2,b", "The only numbers are in column “id”"),
    ("id\n1\n2", "The only numbers are in column “id”"),
    ("size,number\n4,2\n7,2", "whether column “number” counts the items"),
    ("size,# of items\n4,2\n7,2", "counts the items"),
    ("name,size\na,4,5\nb,7", "On line 2, “a,4,5” has more cells than the header"),
    ("Name Size\npart 1 4.5\npart 2 7", "has more cells than the header"),
    ("a,b,size\nx,y,4\nx,5\nx,y,7", "too few cells"),
    ("5\n10\n6 1\n5 2\n4 1", "“5” should count the sizes, but there are 3"),
    ("1\na_0\n10 3 1\n6\n4", "“3” should count the sizes, but there are 2"),
    (r#"{"bins": 3, "items": [4, 7"#, "cut short"),
    ("[4, 5 7]", "a comma is missing"),
    ("[4, null]", "“null” is not a number"),
    (r#"{"bins": 3}"#, "no list of “items”"),
    (r#"{"bins": 0, "items": [4]}"#, "The number of bins must be"),
    (r#"{"bins": 3, "bins": 4, "items": [4]}"#, "given twice"),
    (r#"{"a": [4], "b": [7, 8]}"#, "under “a” or under “b”"),
    (r#"[{"bins": 3, "items": [1]}, {"bins": 4, "items": [2]}]"#, "several instances"),
    (r#"{"format": "binstretch", "version": 2, "items": 4}"#, "version 2, newer than this program"),
    (r#"{"format": "binstretch", "version": 0, "items": [4]}"#, "no file format of version “0”"),
    ("https://example.org/#v=1&game=3,14,19", "opens a game"),
    ("https://example.org/", "gives no “bins” and no “items”"),
    ("#lesson=3", "gives no “bins” and no “items”"),
    ("#bins=3&n=3&items=4.5,7", "cut short"),
];

#[test]
fn each_refusal_names_its_cause() {
    for (file, cause) in REFUSALS {
        assert_refused(file, cause);
    }
}

#[test]
fn a_file_that_is_no_text_is_told_how_to_become_csv() {
    let mut random = fastrand::Rng::with_seed(1);
    let noise: Vec<u8> = (0..500).map(|_| random.u8(..)).collect();
    let files: [(&[u8], &str); 8] = [
        (b"PK\x03\x04\x14\0\x06\0", "workbook"),
        (b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", "a workbook"),
        (b"%PDF-1.7\n4 0 obj", "a PDF file"),
        (b"\n<!DOCTYPE html><td>4</td>", "a web page"),
        (b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR", "a binary file"),
        (b"\x1F\x8B\x08\x004\n7\n", "a binary file"),
        (&4.5f64.to_le_bytes(), "a binary file"),
        (&noise, "a binary file"),
    ];
    for (file, kind) in files {
        assert_refused(file, kind);
        assert_refused(file, "Save As and the type CSV");
    }
}
