//! Proposes plans for lists that begin with up to three bare numbers: a count, a capacity and a number of bins.
//!
//! Benchmark files look so. The best known are those of BPPLIB, a library of bin packing problems, which have the
//! count, the capacity and then each size on a line of its own.

use std::iter::{repeat, repeat_n};

use super::columns;
use crate::formats::file::cell::{is_meant_as_number, is_number, largest, value, whole_number};
use crate::formats::file::list::{Word, lines};
use crate::formats::file::notice::{NamePart, Notice};
use crate::formats::file::plan::NumberRole::{self, Bins, Capacity, Count};
use crate::formats::file::plan::{Confidence, ItemColumns, ReadingPlan};
use crate::formats::file::sheet::{SAMPLE_ROWS, Sheet};

pub const COUNT_THEN_CAPACITY: &[NumberRole] = &[Count, Capacity];
pub const CAPACITY_THEN_COUNT: &[NumberRole] = &[Capacity, Count];

/// These are all orders of the numbers in a header. Their readings are offered in this order.
#[rustfmt::skip]
pub const HEADERS: [&[NumberRole]; 15] = [
    COUNT_THEN_CAPACITY, CAPACITY_THEN_COUNT, &[Count, Bins], &[Bins, Count], &[Count],
    &[Capacity, Count, Bins], &[Count, Capacity, Bins], &[Bins, Capacity, Count],
    &[Bins, Count, Capacity], &[Count, Bins, Capacity], &[Capacity, Bins, Count],
    &[Capacity], &[Bins, Capacity], &[Capacity, Bins], &[Bins],
];

/// A list of words, under the assumption that the first few are a header with certain roles.
pub struct HeadedList<'a> {
    sheet: &'a Sheet<'a>,
    words: &'a [Word<'a>],
    roles: &'static [NumberRole],
    /// The body is the words after the header. It is never empty.
    body: &'a [Word<'a>],
}

impl<'a> HeadedList<'a> {
    /// Fails if the list is too short, does not begin with numbers, or has one of the roles under a label already.
    pub fn new(sheet: &'a Sheet<'a>, words: &'a [Word<'a>], roles: &'static [NumberRole]) -> Option<Self> {
        if words.len() <= roles.len().max(2) {
            return None;
        }
        let (header, body) = words.split_at(roles.len());
        let is_taken = sheet.named_numbers.iter().any(|named| !named.is_guess && roles.contains(&named.role));
        let are_numbers = header.iter().all(|word| is_number(word.text));
        (!is_taken && are_numbers).then_some(Self { sheet, words, roles, body })
    }

    /// Returns the header's number with this role. The count may also come from a label, as in `n = 5`.
    fn number(&self, role: NumberRole) -> Option<&'a str> {
        match self.roles.iter().position(|&own| own == role) {
            Some(index) => Some(self.words[index].text),
            None if role == Count => {
                Some(self.sheet.named_numbers.iter().find(|named| named.role == Count)?.value)
            }
            None => None,
        }
    }

    fn whole_number(&self, role: NumberRole) -> Option<usize> {
        whole_number(self.number(role)?)
    }

    fn count_is(&self, found: usize) -> bool {
        self.whole_number(Count) == Some(found)
    }

    /// Tells whether an item of this size fits the capacity. Without a capacity, every item fits.
    fn capacity_holds(&self, size: f64) -> bool {
        self.number(Capacity).and_then(value).is_none_or(|capacity| capacity.to_f64() >= size)
    }

    /// Returns the largest size among so many words at the start of the body.
    fn largest_of_first(&self, words: usize) -> f64 {
        largest(self.body.iter().take(words).map(|word| word.text))
    }

    /// Tells whether each number of the header has a line of its own, and each line below holds `width` words.
    fn has_lines_of(&self, width: usize) -> bool {
        let expected = repeat_n(1, self.roles.len()).chain(repeat(width));
        lines(self.words).zip(expected).all(|(line, expected)| line.len() == expected)
    }

    fn body_begins_line(&self) -> bool {
        self.words[self.roles.len() - 1].row < self.body[0].row
    }

    /// Returns the index of the row after the body.
    fn end_row(&self) -> usize {
        self.body[self.body.len() - 1].row + 1
    }

    /// Makes the plan in which the header's numbers have their roles and the body is a list, whether or not that fits.
    pub fn list_plan(&self) -> ReadingPlan {
        let mut plan = ReadingPlan::list(self.sheet, self.words[0].row..self.end_row());
        for (word, &role) in self.words.iter().zip(self.roles) {
            plan.set_role(self.sheet.text.span(word.text), role);
        }
        plan.decided(NamePart::Header(self.roles), &Confidence::Possible)
    }

    /// Makes the same plan as a default, with a notice that names BPPLIB's format.
    fn bpplib_plan(&self) -> ReadingPlan {
        let line_of = |role| self.number(role).map_or(0, |number| self.sheet.text.line(number));
        let notices = vec![Notice::Bpplib { count_line: line_of(Count), capacity_line: line_of(Capacity) }];
        ReadingPlan { notices, confidence: Confidence::Stated, ..self.list_plan() }
    }

    /// Proposes the plans that the header fits, with the body as a list or as a table.
    pub fn plans(&self) -> Vec<ReadingPlan> {
        let is_header_without_count = self.number(Count).is_none() && self.header_stands_out();
        let mut plans = Vec::new();
        if self.count_is(self.body.len()) || is_header_without_count {
            plans.extend(self.fitting_list());
        }

        let first = self.body[0].row;
        let header = (!self.sheet.row(first).has_number()).then_some(first);
        let rows = header.map_or(first, |names| names + 1)..self.end_row();
        let is_table = self.body_begins_line() && self.body.len() >= 2 * rows.len();
        let rows_fit = self.count_is(rows.len())
            || is_header_without_count && self.roles == [Capacity] && self.has_lines_of(2);
        let bins_fit =
            self.number(Bins).is_none() || self.whole_number(Bins).is_some_and(|bins| bins <= rows.len());
        if is_table && rows_fit && bins_fit {
            plans.extend(columns::plans(self.sheet, &ReadingPlan { header, rows, ..self.list_plan() }));
        }
        plans
    }

    /// Proposes the body as a list, if the capacity and the bins suit its sizes.
    fn fitting_list(&self) -> Option<ReadingPlan> {
        let is_bpplib = self.roles == COUNT_THEN_CAPACITY && self.words[0].row == 0 && self.has_lines_of(1);
        // A default must fit every size. For a mere offer a sample is enough, because the plan is checked later.
        let largest = self.largest_of_first(if is_bpplib { usize::MAX } else { SAMPLE_ROWS });
        // A number that is above the number of items and holds every size is likelier the capacity than the bins.
        let may_be_bins =
            |bins| bins <= self.body.len() || (bins as f64) < largest || self.roles.contains(&Capacity);
        let bins_fit = self.number(Bins).is_none() || self.whole_number(Bins).is_some_and(may_be_bins);
        if !bins_fit || !self.capacity_holds(largest) {
            return None;
        }
        Some(if is_bpplib { self.bpplib_plan() } else { self.list_plan() })
    }

    /// Tells whether the first numbers look like a header, when there is no count to confirm that. Either their lines
    /// differ in length from those below, or they give a round capacity and the list does not simply descend.
    fn header_stands_out(&self) -> bool {
        let header_width = lines(&self.words[..self.roles.len()]).map(<[_]>::len).max();
        let body_widths: Vec<_> = lines(self.body).take(2).map(<[_]>::len).collect();
        let has_other_width = header_width != Some(body_widths[0])
            && (body_widths[0] > 2 || body_widths.get(1) == body_widths.first());
        let is_round = |capacity: usize| capacity.is_multiple_of(10) || capacity == 1 || capacity == 12;
        let has_round_capacity = || {
            self.whole_number(Capacity).is_some_and(is_round)
                && self.whole_number(Bins).is_none_or(|bins| bins < self.body.len())
                && self.body.len() > 3
                && !is_descending(self.words)
        };
        self.body_begins_line() && (has_other_width || has_round_capacity())
    }

    /// Proposes cutting stock as the default, if each line of the body has a size and its count.
    ///
    /// With `may_be_damaged`, it is enough that either the count or the capacity fits. The check then reports the
    /// other, which is better than reading the counts as sizes.
    pub fn cutting_stock(&self, may_be_damaged: bool) -> Option<ReadingPlan> {
        if !self.has_lines_of(2) || !is_meant_as_number(self.body[0].text) || self.count_is(self.body.len()) {
            return None;
        }
        let column = |index: usize| self.body.iter().skip(index).step_by(2).map(|word| word.text);
        let rows = self.body[0].row..self.end_row();
        let items = column(1).filter_map(whole_number).fold(0, usize::saturating_add);
        let count_fits = self.count_is(rows.len()) || self.count_is(items);
        let capacity_fits = self.capacity_holds(largest(column(0)));
        let is_intact = count_fits && capacity_fits;
        let is_damaged =
            may_be_damaged && self.words[0].row == 0 && (count_fits || capacity_fits && rows.len() > 2);
        if !is_intact && !is_damaged {
            return None;
        }
        let indent = self.sheet.row(rows.start).cells.iter().take_while(|cell| cell.is_empty()).count();
        let columns = Some(ItemColumns { size: indent, count: Some(indent + 1) });
        Some(
            ReadingPlan { rows, columns, ..self.bpplib_plan() }.decided(NamePart::Pairs, &Confidence::Stated),
        )
    }

    /// Proposes either of BPPLIB's formats, in which each line holds a size, or a size and its count.
    pub fn either_bpplib_format(&self) -> Option<ReadingPlan> {
        let is_list = self.count_is(self.body.len()) && self.has_lines_of(1);
        if is_list { Some(self.bpplib_plan()) } else { self.cutting_stock(false) }
    }

    /// Warns of a list that would be a file of BPPLIB, if its count were right and its capacity held every size.
    pub fn almost_bpplib(&self) -> Option<Notice> {
        let announced = self.whole_number(Count)?;
        let found = self.body.len();
        let largest = self.largest_of_first(1000);
        // BPPLIB's files are long, have a round capacity, and list their sizes from the largest down.
        let is_typical =
            found >= 20 && self.number(Capacity)?.ends_with('0') && is_descending(&self.words[1..]);
        let is_similar = self.capacity_holds(1.25 * largest)
            || self.capacity_holds(largest) && (is_typical || found.abs_diff(announced) < 2);
        (found >= 5 && is_similar && self.has_lines_of(1))
            .then_some(Notice::AlmostBpplib { announced, found })
    }
}

/// Tells whether the first thousand words never increase.
fn is_descending(words: &[Word<'_>]) -> bool {
    words.iter().take(1000).map(|word| value(word.text)).is_sorted_by(|a, b| a >= b)
}
