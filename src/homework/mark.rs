//! The mark for one question.

/// Every question is worth this many points.
pub const POINTS: u32 = 12;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mark {
    /// This is `None` while the mark is not decided, because a search has not been run or has not finished.
    pub points: Option<u32>,
    pub mistakes: Vec<Mistake>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mistake {
    /// Which part of the answer is wrong or missing, counted from 0. In a trace, this is the item.
    pub part: usize,
    pub reason: String,
}

impl Mark {
    /// Each part is its points, whether it is right, and the reason to give if it is not.
    pub(super) fn of_parts(parts: impl IntoIterator<Item = (u32, bool, String)>) -> Self {
        let mut points = 0;
        let mut mistakes = Vec::new();
        for (part, (worth, is_right, reason)) in parts.into_iter().enumerate() {
            match is_right {
                true => points += worth,
                false => mistakes.push(Mistake { part, reason }),
            }
        }
        Self { points: Some(points), mistakes }
    }

    pub(super) fn right() -> Self {
        Self { points: Some(POINTS), mistakes: Vec::new() }
    }

    pub(super) fn wrong(reason: impl Into<String>) -> Self {
        Self::of_parts([(POINTS, false, reason.into())])
    }

    pub(super) fn undecided(reason: impl Into<String>) -> Self {
        Self { points: None, ..Self::wrong(reason) }
    }
}
