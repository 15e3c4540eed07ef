//! The rows of the chart of known bounds, and the words about each.

use crate::game::known_bounds::{Bound, KNOWN_BOUNDS};

/// What is known for one number of bins.
#[derive(Clone, Copy)]
pub struct Row {
    /// `None` stands for very many bins.
    pub bins: Option<usize>,
    pub lower: Bound,
    pub upper: Bound,
}

const VERY_MANY: Row = Row {
    bins: None,
    lower: Bound { load: 4, capacity: 3, authors: Some("Azar and Regev") },
    upper: Bound {
        load: 139, capacity: 93, authors: Some("Böhm, Lieskovský, Schmitt, Sgall and van Stee")
    },
};

/// The opponents for more bins than this, and those that this project found, think too long for a browser.
const MOST_BINS_TO_PLAY: usize = 8;

pub fn rows() -> Vec<Row> {
    let few = KNOWN_BOUNDS.iter().map(|known| Row {
        bins: Some(known.bins),
        lower: known.lower,
        upper: known.upper,
    });
    few.chain([VERY_MANY]).collect()
}

pub fn fraction(bound: Bound) -> String {
    format!("{}/{}", bound.load, bound.capacity)
}

/// A bound with its decimal and its authors, as in `19/14 ≈ 1.357 (Böhm and Simon)`.
pub fn in_full(bound: Bound) -> String {
    let thousandths = (1000 * bound.load + bound.capacity / 2) / bound.capacity;
    let sign = if (1000 * bound.load).is_multiple_of(bound.capacity) { '=' } else { '≈' };
    let decimal = format!("{}.{:03}", thousandths / 1000, thousandths % 1000);
    format!(
        "{} {sign} {} ({})",
        fraction(bound),
        decimal.trim_end_matches('0'),
        bound.authors.unwrap_or("this project")
    )
}

impl Row {
    pub fn name(self) -> String {
        self.bins.map_or("many".into(), |bins| bins.to_string())
    }

    /// Both bounds in a sentence. If `can_play`, a link leads to the opponent where a browser can run it.
    pub fn sentence(self, can_play: bool) -> String {
        let Bound { load, capacity, authors } = self.lower;
        let playable = self.bins.filter(|&bins| can_play && bins <= MOST_BINS_TO_PLAY && authors.is_some());
        let link = playable
            .map(|bins| format!(" [Play against that opponent](#tab=play&game={bins},{capacity},{load})."));
        format!(
            "With **{} bins**, an algorithm reaches {}, and none beats {}.{}",
            self.bins.map_or("very many".into(), |bins| bins.to_string()),
            in_full(self.upper),
            in_full(self.lower),
            link.unwrap_or_default()
        )
    }
}
