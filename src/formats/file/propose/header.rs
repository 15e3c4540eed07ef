//! The reader of numbers with a short header: a count, a capacity and a number of bins, in any order and on any lines.

use super::columns;
use crate::formats::file::cell::{is_meant_as_number, is_number, largest, value, whole};
use crate::formats::file::list::{Word, lines};
use crate::formats::file::notice::{Aspect, Notice};
use crate::formats::file::plan::Plan;
use crate::formats::file::role::Ground;
use crate::formats::file::role::Role::{self, Bins, Capacity, Count, Size};
use crate::formats::file::sheet::{SAMPLE, Sheet};

#[rustfmt::skip]
pub const HEADERS: [&[Role]; 15] = [
    &[Count, Capacity], &[Capacity, Count], &[Count, Bins], &[Bins, Count], &[Count],
    &[Capacity, Count, Bins], &[Count, Capacity, Bins], &[Bins, Capacity, Count],
    &[Bins, Count, Capacity], &[Count, Bins, Capacity], &[Capacity, Bins, Count],
    &[Capacity], &[Bins, Capacity], &[Capacity, Bins], &[Bins],
];

/// Some words, of which the first have these roles.
pub struct Headed<'a> {
    sheet: &'a Sheet<'a>,
    words: &'a [Word<'a>],
    roles: &'static [Role],
    body: &'a [Word<'a>],
}

impl<'a> Headed<'a> {
    pub fn new(sheet: &'a Sheet<'a>, words: &'a [Word<'a>], roles: &'static [Role]) -> Option<Self> {
        let (head, body) =
            words.split_at_checked(roles.len()).filter(|_| words.len() > roles.len().max(2))?;
        let is_named = sheet.named.iter().any(|named| !named.is_guess && roles.contains(&named.role));
        (!is_named && head.iter().all(|word| is_number(word.text))).then_some(Self {
            sheet,
            words,
            roles,
            body,
        })
    }

    fn number(&self, role: Role) -> Option<&'a str> {
        let named = || self.sheet.named.iter().find(|named| named.role == role && role == Count);
        self.roles
            .iter()
            .position(|&own| own == role)
            .map(|at| self.words[at].text)
            .or_else(|| Some(named()?.value))
    }

    fn counts(&self, found: usize) -> bool {
        self.number(Count).and_then(whole) == Some(found)
    }

    fn holds(&self, largest: f64) -> bool {
        self.number(Capacity).and_then(value).is_none_or(|capacity| capacity.to_f64() >= largest)
    }

    /// Whether each number of the header has a line of its own, and each line below holds so many.
    fn has_lines_of(&self, width: usize) -> bool {
        let expected = std::iter::repeat_n(1, self.roles.len()).chain(std::iter::repeat(width));
        lines(self.words).zip(expected).all(|(line, expected)| line.len() == expected)
    }

    fn ends_line(&self) -> bool {
        self.words[self.roles.len() - 1].row < self.body[0].row
    }

    /// The header's numbers have their roles, and the rest are a list.
    pub fn plan(&self) -> Plan {
        let mut plan = Plan::list(self.sheet, self.words[0].row..self.body[self.body.len() - 1].row + 1);
        for (word, &role) in self.words.iter().zip(self.roles) {
            plan.give(self.sheet.text.place(word.text), role);
        }
        plan.with(Aspect::Header(self.roles), &Ground::Possible)
    }

    /// What the header fits: a list, or a table with as many rows as it counts.
    pub fn plans(&self) -> Vec<Plan> {
        let is_uncounted = self.number(Count).is_none() && self.stands_apart();
        let mut plans = Vec::new();
        if self.counts(self.body.len()) || is_uncounted {
            plans.extend(self.list());
        }
        let first = self.body[0].row;
        let header = (!self.sheet.row(first).has_number()).then_some(first);
        let rows = first + usize::from(header.is_some())..self.body[self.body.len() - 1].row + 1;
        let has_bins =
            self.number(Bins).is_none_or(|bins| whole(bins).is_some_and(|bins| bins <= rows.len()));
        let has_rows =
            self.counts(rows.len()) || is_uncounted && self.roles == [Capacity] && self.has_lines_of(2);
        if self.ends_line() && has_rows && self.body.len() >= 2 * rows.len() && has_bins {
            plans.extend(columns::plans(self.sheet, &Plan { header, rows, ..self.plan() }));
        }
        plans
    }

    /// BPPLIB's format is taken unasked: a count, a capacity and the sizes, each on a line.
    fn list(&self) -> Option<Plan> {
        let is_bpplib = self.roles == HEADERS[0] && self.words[0].row == 0 && self.has_lines_of(1);
        // What is only offered can wait for the check to find a later size that is too large.
        let largest =
            largest(self.body.iter().take(if is_bpplib { usize::MAX } else { SAMPLE }).map(|word| word.text));
        // With more bins than items, a number that could be the capacity is the capacity.
        let is_bins =
            |bins| bins <= self.body.len() || (bins as f64) < largest || self.roles.contains(&Capacity);
        let fits =
            self.holds(largest) && self.number(Bins).is_none_or(|bins| whole(bins).is_some_and(is_bins));
        fits.then(|| if is_bpplib { self.as_bpplib() } else { self.plan() })
    }

    fn as_bpplib(&self) -> Plan {
        let line = |role| self.number(role).map_or(0, |number| self.sheet.text.line(number));
        let notices = vec![Notice::Bpplib { count: line(Count), capacity: line(Capacity) }];
        Plan { notices, ground: Ground::Stated, ..self.plan() }
    }

    /// Without a count, a header shows by lines of another length, or by a round capacity above unsorted sizes.
    fn stands_apart(&self) -> bool {
        let own = lines(&self.words[..self.roles.len()]).map(<[_]>::len).max();
        let below: Vec<_> = lines(self.body).take(2).map(<[_]>::len).collect();
        let differs = own != Some(below[0]) && (below[0] > 2 || below.get(1) == below.first());
        let is_round =
            self.number(Capacity).and_then(whole).is_some_and(|c| c % 10 == 0 || c == 1 || c == 12);
        let has_bins = self.number(Bins).and_then(whole).is_none_or(|bins| bins < self.body.len());
        self.ends_line() && (differs || is_round && has_bins && self.body.len() > 3 && !descend(self.words))
    }

    /// Cutting stock is taken unasked: a count and a capacity on a line each, and then lines of a size and its count.
    /// It is so even if the count is wrong, as long as all else fits. The file is then damaged.
    pub fn cutting_stock(&self, may_be_damaged: bool) -> Option<Plan> {
        let column = |at: usize| self.body.iter().skip(at).step_by(2).map(|word| word.text);
        let rows = self.body[0].row..self.body[self.body.len() - 1].row + 1;
        if !self.has_lines_of(2) || !is_meant_as_number(self.body[0].text) || self.counts(self.body.len()) {
            return None;
        }
        let items = column(1).filter_map(whole).fold(0, usize::saturating_add);
        let (counts, holds) = (self.counts(rows.len()) || self.counts(items), self.holds(largest(column(0))));
        let is_damaged = may_be_damaged && self.words[0].row == 0 && (counts || holds && rows.len() > 2);
        let indent = self.sheet.row(rows.start).cells.iter().take_while(|cell| cell.is_empty());
        let columns = indent.map(|_| Role::Unused).chain([Size, Count]).collect();
        (counts && holds || is_damaged)
            .then(|| Plan { rows, columns, ..self.as_bpplib() }.with(Aspect::Pairs, &Ground::Stated))
    }

    /// As in BPPLIB, the count is that of the lines below, which hold a size each or a size and its count.
    pub fn counted_lines(&self) -> Option<Plan> {
        let is_list = self.counts(self.body.len()) && self.has_lines_of(1);
        if is_list { Some(self.as_bpplib()) } else { self.cutting_stock(false) }
    }

    /// A list that would be a file of BPPLIB, if its count were right and its capacity held.
    pub fn near_miss(&self) -> Option<Notice> {
        let (announced, found) = (whole(self.number(Count)?)?, self.body.len());
        let largest = largest(self.body.iter().take(1000).map(|size| size.text));
        let is_long = found >= 20 && self.number(Capacity)?.ends_with('0') && descend(&self.words[1..]);
        let is_like =
            self.holds(1.25 * largest) || self.holds(largest) && (is_long || found.abs_diff(announced) < 2);
        (found >= 5 && is_like && self.has_lines_of(1)).then_some(Notice::LikeBpplib { announced, found })
    }
}

fn descend(words: &[Word<'_>]) -> bool {
    words.iter().take(1000).map(|word| value(word.text)).is_sorted_by(|a, b| a >= b)
}
