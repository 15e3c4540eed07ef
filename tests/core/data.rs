//! The public benchmark files, which are not part of the project. A test that needs them is marked `#[ignore]` and
//! has `benchmark_files` in its name. `scripts/test` runs those when `BINSTRETCH_DATA` is set.

use std::path::PathBuf;

pub fn folder() -> PathBuf {
    std::env::var_os("BINSTRETCH_DATA").expect("BINSTRETCH_DATA names the folder of benchmark files").into()
}

/// A file of BPPLIB, with the fewest bins that its items fit into.
pub struct Solved {
    pub name: String,
    pub optimum: usize,
    pub capacity: i64,
    pub sizes: Vec<i64>,
}

/// Every file of the folder `bpplib`.
pub fn bpplib() -> Vec<Solved> {
    let folder = folder();
    let read = |name: &str| std::fs::read_to_string(folder.join(name)).unwrap();
    let solved = |row: &str| {
        let (name, optimum) = row.split_once('\t').unwrap();
        let numbers: Vec<i64> = read(name).split_whitespace().map(|number| number.parse().unwrap()).collect();
        let [count, capacity, ref sizes @ ..] = numbers[..] else { panic!("{name} has no header") };
        assert_eq!(sizes.len() as i64, count, "{name}");
        Solved { name: name.to_owned(), optimum: optimum.parse().unwrap(), capacity, sizes: sizes.to_vec() }
    };
    let files: Vec<_> = read("optima.tsv").lines().skip(1).map(solved).collect();
    assert_eq!(files.len(), folder.join("bpplib").read_dir().unwrap().count(), "a file has no optimum");
    assert!(!files.is_empty(), "optima.tsv lists no file");
    files
}
