//! The reader of tables: which columns could hold the sizes, and which their counts.

use crate::formats::fault::Fault;
use crate::formats::file::cell::{has_digit, whole};
use crate::formats::file::notice::{Aspect, Notice};
use crate::formats::file::plan::Plan;
use crate::formats::file::role::{Ground, Role};
use crate::formats::file::sheet::{Form, Sheet, counts_up, number_columns};
use crate::formats::file::table::Table;
use crate::formats::file::words::{self, BINS, CAPACITY, COUNT, ID, PERHAPS_COUNT, is_items, size_rank};

/// Of a wide table, so many plans are proposed.
const MOST: usize = 16;

/// How well a column would do for the sizes, from the worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Claim {
    Text,
    Bookkeeping,
    Counts,
    /// Its name speaks for it, and its numbers are misspelt. The error should name them.
    Misspelt,
    Times,
    Numbers,
    Named(u8),
}

struct Columns<'a> {
    table: Table<'a>,
    numbers: Vec<usize>,
}

/// `base` has the rows and the header.
pub fn plans(sheet: &Sheet<'_>, base: &Plan) -> Vec<Plan> {
    let table = Table::new(sheet, base.header, base.rows.clone());
    let columns = Columns { numbers: number_columns(&table.sample), table };
    let claims: Vec<_> = (0..columns.table.width()).map(|column| columns.claim(column)).collect();
    let best = claims.iter().copied().max().unwrap_or(Claim::Text);
    let rivals: Vec<_> = (0..claims.len()).filter(|&column| claims[column] == best).collect();
    let named =
        |places: &[usize]| places.iter().map(|&column| columns.table.column(column)).collect::<Vec<_>>();
    let ground = match rivals[..] {
        [_] if best >= Claim::Named(3) || sheet.form == Form::Lists && claims.len() == 1 => Ground::Stated,
        [only] if columns.is_bookkeeping(only) => {
            Ground::Open(Fault::OnlyRowNumbers(columns.table.column(only)).into())
        }
        [_] => Ground::Usual,
        _ => {
            let may_be_list = columns.table.names.is_empty();
            Ground::Open(Fault::WhichColumn { columns: named(&rivals), may_be_list }.into())
        }
    };
    let mut choices = Vec::new();
    let others = (0..claims.len()).filter(|&column| (Claim::Times..best).contains(&claims[column]));
    for size in rivals.iter().copied().chain(others).take(MOST) {
        let ground = if claims[size] == best { &ground } else { &Ground::Possible };
        let counts = columns.counts(size, claims[size] == best || claims[size] > Claim::Numbers);
        choices.extend(counts.into_iter().map(|(count, for_count)| (size, count, ground.and(&for_count))));
    }
    choices.sort_by_key(|(_, count, ground)| (ground.rank(), count.is_some()));
    let plan = |(size, count, ground): (usize, Option<usize>, Ground)| {
        let mut plan = Plan { columns: vec![Role::Unused; claims.len()], ..base.clone() };
        plan.columns[size] = Role::Size;
        count.into_iter().for_each(|count| plan.columns[count] = Role::Count);
        let unused: Vec<_> =
            columns.numbers.iter().copied().filter(|&column| plan.columns[column] == Role::Unused).collect();
        let (size, count) = (columns.table.column(size), count.map(|count| columns.table.column(count)));
        if sheet.form != Form::Lists || claims.len() > 1 || best < Claim::Named(3) {
            plan.notices.push(Notice::Columns {
                size: size.clone(),
                count: count.clone(),
                unused: named(&unused),
            });
        }
        plan.with(Aspect::Columns(size, count), &ground)
    };
    choices.into_iter().take(MOST).map(plan).collect()
}

impl Columns<'_> {
    fn claim(&self, column: usize) -> Claim {
        let (name, sample) = (self.table.name(column), &self.table.sample);
        let has_digits = sample.iter().any(|row| has_digit(row.cell(column)));
        match size_rank(name) {
            _ if self.table.sheet.form == Form::Lists && is_items(name) && !self.numbers_items(column) => {
                Claim::Named(4)
            }
            3 => Claim::Named(3),
            1.. if has_digits && !self.numbers.contains(&column) => Claim::Misspelt,
            _ if !self.numbers.contains(&column) => {
                if has_digits {
                    Claim::Bookkeeping
                } else {
                    Claim::Text
                }
            }
            0 if self.is_bookkeeping(column) => Claim::Bookkeeping,
            0 if self.is_count(column) => Claim::Counts,
            // They may tell when, and not how long.
            0 if sample.iter().any(|row| row.cell(column).contains(':')) => Claim::Times,
            0 => Claim::Numbers,
            rank => Claim::Named(rank),
        }
    }

    /// Whether a list called "items" only names or numbers what another list measures.
    fn numbers_items(&self, column: usize) -> bool {
        let sample = &self.table.sample;
        let has_rival = self.table.names.iter().any(|name| size_rank(name) > 0);
        let is_index = counts_up(sample, column) && (has_rival || sample[0].cell(column) == "0");
        self.numbers.iter().any(|&other| other != column) && (is_index || !self.numbers.contains(&column))
    }

    /// Whether a column numbers the rows, or repeats a setting.
    fn is_bookkeeping(&self, column: usize) -> bool {
        let (name, numbers) = (self.table.name(column), &self.numbers);
        let leads =
            column == 0 || name.is_empty() && matches!(numbers[..], [first, _, ..] if first == column);
        let is_numbered = (leads || words::mentions("item items n num number", name))
            && counts_up(&self.table.sample, column);
        let is_named = name == "#"
            || name.ends_with("ID")
            || words::mentions(ID, name)
            || words::is(BINS, name)
            || words::is(CAPACITY, name);
        let is_index = name.is_empty() && !self.table.names.is_empty() && numbers.len() > 1;
        size_rank(name) == 0 && (is_numbered || is_named || is_index)
    }

    fn is_count(&self, column: usize) -> bool {
        let name = self.table.name(column).split('(').next().unwrap_or("");
        words::is(COUNT, name) || words::is("n", name) && !counts_up(&self.table.sample, column)
    }

    /// A column that is named as the counts holds them. Otherwise any whole numbers might, for likely sizes.
    fn counts(&self, size: usize, is_likely: bool) -> Vec<(Option<usize>, Ground)> {
        let (table, others) = (&self.table, self.numbers.iter().copied().filter(|&column| column != size));
        if let Some(count) = others.clone().find(|&column| self.is_count(column)) {
            return vec![(Some(count), Ground::Stated)];
        }
        let is_hinted = |&column: &usize| {
            let name = table.name(column);
            let is_hint = words::is(PERHAPS_COUNT, name)
                || words::mentions(COUNT, name)
                || words::mentions("items", name);
            is_hint && table.sheet.form != Form::Lists && !counts_up(&table.sample, column)
        };
        if let Some(count) = others.clone().find(is_hinted) {
            let ground = Ground::Open(Fault::MayCount(table.column(count)).into());
            return vec![(None, ground.clone()), (Some(count), ground)];
        }
        let could_count = |&column: &usize| {
            let cells = || table.sample.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty());
            let is_no = words::is("no nr", table.name(column)) && column > size;
            cells().all(|cell| whole(cell).is_some())
                && cells().any(|cell| cell != "1")
                && (self.claim(column) == Claim::Numbers || is_no)
        };
        let counts = others.filter(|_| is_likely).filter(could_count).take(MOST);
        [(None, Ground::Stated)]
            .into_iter()
            .chain(counts.map(|count| (Some(count), Ground::Possible)))
            .collect()
    }
}
