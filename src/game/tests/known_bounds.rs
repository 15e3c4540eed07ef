//! Compares the known bounds in the code with the table in the docs.

use crate::game::known_bounds::{Bound, KNOWN_BOUNDS, KnownBounds};

const GAME_DOC: &str = include_str!("../../../docs/game.md");

/// The cells of each row of the table that is about one number of bins.
fn rows() -> Vec<Vec<&'static str>> {
    let rows = GAME_DOC.lines().map(|line| line.split('|').skip(1).map(str::trim).collect::<Vec<_>>());
    rows.filter(|cells| matches!(cells[..], [bins, "lower" | "upper", ..] if bins.parse::<usize>().is_ok()))
        .collect()
}

#[test]
fn the_docs_state_the_same_bounds_and_the_commands_for_ours() {
    let rows = rows();
    assert_eq!(rows.len(), 2 * KNOWN_BOUNDS.len());
    for (KnownBounds { bins, lower, upper }, pair) in KNOWN_BOUNDS.into_iter().zip(rows.chunks(2)) {
        assert!(lower.load * upper.capacity <= upper.load * lower.capacity, "{bins} bins");
        for (row, bound, side, suffix) in
            [(&pair[0], lower, "lower", ""), (&pair[1], upper, "upper", "-algorithm")]
        {
            let Bound { load, capacity, authors } = bound;
            let sign = if (10_000 * load).is_multiple_of(capacity) { "=" } else { "≈" };
            let decimal = f64::from(load) / f64::from(capacity);
            assert_eq!(
                row[..3],
                [&bins.to_string(), side, &format!("{load}/{capacity} {sign} {decimal:.4}")]
            );
            assert!(row[3].starts_with(authors.unwrap_or("this project")), "{row:?}");
            for command in ["search", "verify"] {
                let has_command = row[5].contains(&format!("`{command}{suffix} {bins} {capacity} {load} "));
                assert!(has_command || authors.is_some(), "{row:?}");
            }
        }
    }
}
