//! A plan gives every number of a sheet its role. Readers propose plans.

use std::ops::Range;

use super::cell::Mark;
use super::notice::{Aspect, Notice};
use super::pointing::Pointing;
use super::role::{Ground, Role};
use super::sheet::Sheet;

#[derive(Clone)]
pub struct Plan {
    /// The rows that hold the sizes. Those from `top` up to them are titles, or a header.
    pub rows: Range<usize>,
    pub top: usize,
    pub header: Option<usize>,
    /// The role of each column. Without any, the rows are a list.
    pub columns: Vec<Role>,
    /// Single numbers that have a role of their own, wherever they stand.
    pub singles: Vec<Single>,
    pub mark: Mark,
    /// `3 x 1450` is three items.
    pub count_first: bool,
    /// Last rows that look like totals, and do not add up, are items.
    pub keeps_stale: bool,
    /// Takes the place of the rows and the columns.
    pub pointing: Option<Pointing>,

    pub ground: Ground,
    pub name: Vec<Aspect>,
    pub notices: Vec<Notice>,
}

#[derive(Clone)]
pub struct Single {
    pub place: Range<usize>,
    pub role: Role,
    /// The role holds only if it fits the sizes.
    pub is_guess: bool,
}

/// A size as it is written, with its count if its table has them.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    pub size: &'a str,
    pub count: Option<&'a str>,
    pub row: &'a str,
    pub label: Label,
}

impl<'a> Entry<'a> {
    pub fn alone(size: &'a str) -> Self {
        Self { size, count: None, row: size, label: Label::Ordinary }
    }
}

/// What the label of a row says about it being a total.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Label {
    Ordinary,
    Total,
    /// The row above has a label, and this one has none.
    Missing,
}

impl Plan {
    /// Each number in these rows is a size, and the named ones are what their names say.
    pub fn list(sheet: &Sheet<'_>, rows: Range<usize>) -> Self {
        let singles = sheet.named.iter().map(|named| Single {
            place: sheet.text.place(named.value),
            role: named.role,
            is_guess: named.is_guess,
        });
        let (header, columns, mark, count_first, keeps_stale, pointing, name, notices) = Default::default();
        let (singles, ground) = (singles.collect(), Ground::Stated);
        Self {
            rows,
            top: 0,
            header,
            columns,
            singles,
            mark,
            count_first,
            keeps_stale,
            pointing,
            ground,
            name,
            notices,
        }
    }

    /// The plan after one more decision.
    pub fn with(mut self, aspect: Aspect, ground: &Ground) -> Self {
        self.name.push(aspect);
        Self { ground: self.ground.and(ground), ..self }
    }

    pub fn give(&mut self, place: Range<usize>, role: Role) {
        self.singles.retain(|single| single.place != place);
        self.singles.push(Single { place, role, is_guess: false });
    }

    pub fn column(&self, role: Role) -> Option<usize> {
        self.columns.iter().position(|&other| other == role)
    }
}
