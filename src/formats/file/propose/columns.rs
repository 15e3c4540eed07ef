//! Proposes which column of a table holds the sizes, and which holds their counts.

use crate::formats::fault::{ColumnName, FormatFault};
use crate::formats::file::cell::{has_digit, whole_number};
use crate::formats::file::notice::{NamePart, Notice};
use crate::formats::file::plan::{Confidence, ItemColumns, ReadingPlan};
use crate::formats::file::sheet::{RowSource, Sheet, counts_up, number_columns};
use crate::formats::file::table::SheetTable;
use crate::formats::file::vocabulary::{
    COUNT, ID, PERHAPS_COUNT, SizeHint, is_items, label_is, label_mentions, size_hint, stated_role,
    suggests_sizes,
};

/// However wide a table is, it gets at most this many plans.
const MAX_PLANS: usize = 16;

/// What a column holds. The later a kind is listed, the likelier the column holds the sizes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum ColumnKind {
    Text,
    /// The column holds row numbers, identifiers or a repeated setting.
    Bookkeeping,
    Counts,
    /// The name suggests sizes, but most cells are not numbers. If the column is chosen, the error names such a cell.
    Misspelt,
    /// Times such as `6:10` may tell when, and not how long.
    Times,
    Numbers,
    /// The name suggests sizes.
    Named(SizeHint),
}

/// Returns a copy of `base`, which has the rows and the header, for each choice of columns. The likeliest is first.
pub fn plans(sheet: &Sheet<'_>, base: &ReadingPlan) -> Vec<ReadingPlan> {
    let chooser = ColumnChooser::new(SheetTable::new(sheet, base.header, base.rows.clone()));
    let mut choices = chooser.choices();
    choices.sort_by_key(|(columns, confidence)| (confidence.rank(), columns.count.is_some()));
    choices
        .iter()
        .take(MAX_PLANS)
        .map(|(columns, confidence)| chooser.plan(base, *columns, confidence))
        .collect()
}

struct ColumnChooser<'a> {
    table: SheetTable<'a>,
    /// These columns hold mostly numbers.
    number_columns: Vec<usize>,
    /// Each column has its kind here.
    kinds: Vec<ColumnKind>,
}

impl<'a> ColumnChooser<'a> {
    fn new(table: SheetTable<'a>) -> Self {
        let mut chooser = Self { number_columns: number_columns(&table.sample), table, kinds: Vec::new() };
        chooser.kinds = (0..chooser.table.width()).map(|column| chooser.classify(column)).collect();
        chooser
    }

    /// Pairs each column that may hold the sizes with each that may hold their counts.
    fn choices(&self) -> Vec<(ItemColumns, Confidence)> {
        let kinds = &self.kinds;
        let best_kind = kinds.iter().copied().max().unwrap_or(ColumnKind::Text);
        let best: Vec<_> = (0..kinds.len()).filter(|&column| kinds[column] == best_kind).collect();
        let others =
            (0..kinds.len()).filter(|&column| (ColumnKind::Times..best_kind).contains(&kinds[column]));
        let confidence_in_best = self.confidence_in(&best);

        let mut choices = Vec::new();
        for size in best.iter().copied().chain(others).take(MAX_PLANS) {
            let is_best = kinds[size] == best_kind;
            let in_sizes = if is_best { &confidence_in_best } else { &Confidence::Possible };
            for (count, in_counts) in self.count_choices(size, is_best || kinds[size] > ColumnKind::Numbers) {
                choices.push((ItemColumns { size, count }, in_sizes.lower(&in_counts)));
            }
        }
        choices
    }

    /// Says how sure it is that a column of the best kind holds the sizes, given all columns of that kind.
    fn confidence_in(&self, best: &[usize]) -> Confidence {
        let question = match *best {
            [only] if self.is_named_exactly(only) || self.is_single_list() => return Confidence::Stated,
            [only] if self.is_bookkeeping(only) => {
                FormatFault::OnlyRowNumbers(self.table.name_in_messages(only))
            }
            [_] => return Confidence::Usual,
            _ => FormatFault::WhichColumn {
                columns: self.names_of(best),
                may_be_list: self.table.names.is_empty(),
            },
        };
        Confidence::Ambiguous(question.into())
    }

    /// Makes the plan for one choice, with a notice that says which columns were used and which were not.
    fn plan(&self, base: &ReadingPlan, columns: ItemColumns, confidence: &Confidence) -> ReadingPlan {
        let mut plan = ReadingPlan { columns: Some(columns), ..base.clone() };
        let size = self.table.name_in_messages(columns.size);
        let count = columns.count.map(|count| self.table.name_in_messages(count));
        let is_obvious = self.is_single_list() && self.is_named_exactly(columns.size);
        if !is_obvious {
            let is_unused = |&column: &usize| column != columns.size && Some(column) != columns.count;
            let unused: Vec<_> = self.number_columns.iter().copied().filter(is_unused).collect();
            plan.notices.push(Notice::Columns {
                size: size.clone(),
                count: count.clone(),
                unused: self.names_of(&unused),
            });
        }
        plan.decided(NamePart::Columns(size, count), confidence)
    }

    fn names_of(&self, columns: &[usize]) -> Vec<ColumnName> {
        columns.iter().map(|&column| self.table.name_in_messages(column)).collect()
    }

    /// Tells whether a column is called "size" or "items".
    fn is_named_exactly(&self, column: usize) -> bool {
        self.kinds[column] >= ColumnKind::Named(SizeHint::Exact)
    }

    fn has_named_lists(&self) -> bool {
        self.table.sheet.source == RowSource::NamedLists
    }

    /// Tells whether the table is just one list under a key, as in `{"jobs": [4, 7]}`.
    fn is_single_list(&self) -> bool {
        self.has_named_lists() && self.kinds.len() == 1
    }

    fn counts_up(&self, column: usize) -> bool {
        counts_up(&self.table.sample, column)
    }

    fn classify(&self, column: usize) -> ColumnKind {
        let name = self.table.name(column);
        if self.has_named_lists() && is_items(name) && !self.only_identifies_items(column) {
            return ColumnKind::Named(SizeHint::ItemsKey);
        }
        let cells = || self.table.sample.iter().map(|row| row.cell(column));
        let has_numbers = self.number_columns.contains(&column);
        match size_hint(name) {
            SizeHint::Exact => ColumnKind::Named(SizeHint::Exact),
            _ if !has_numbers && !cells().any(has_digit) => ColumnKind::Text,
            SizeHint::None if !has_numbers || self.is_bookkeeping(column) => ColumnKind::Bookkeeping,
            SizeHint::None if self.is_named_as_counts(column) => ColumnKind::Counts,
            SizeHint::None if cells().any(|cell| cell.contains(':')) => ColumnKind::Times,
            SizeHint::None => ColumnKind::Numbers,
            _ if !has_numbers => ColumnKind::Misspelt,
            hint => ColumnKind::Named(hint),
        }
    }

    /// Tells whether a list called "items" only names or numbers the items, while another list measures them.
    fn only_identifies_items(&self, column: usize) -> bool {
        let has_other_numbers = self.number_columns.iter().any(|&other| other != column);
        let has_named_sizes = self.table.names.iter().any(|name| suggests_sizes(name));
        let is_index =
            self.counts_up(column) && (has_named_sizes || self.table.sample[0].cell(column) == "0");
        has_other_numbers && (is_index || !self.number_columns.contains(&column))
    }

    /// Tells whether a column numbers the rows, identifies them, or repeats a setting.
    fn is_bookkeeping(&self, column: usize) -> bool {
        let name = self.table.name(column);
        let is_unnamed_among_numbers = name.is_empty() && self.number_columns.len() > 1;
        let comes_first = column == 0 || is_unnamed_among_numbers && self.number_columns[0] == column;
        let numbers_rows =
            (comes_first || label_mentions("item items n num number", name)) && self.counts_up(column);
        let is_named_so =
            name == "#" || name.ends_with("ID") || label_mentions(ID, name) || stated_role(name).is_some();
        // pandas leaves the header of its index empty.
        let is_index = is_unnamed_among_numbers && !self.table.names.is_empty();
        !suggests_sizes(name) && (numbers_rows || is_named_so || is_index)
    }

    /// Tells whether a column has a name such as "count" or "Quantity (pcs)".
    fn is_named_as_counts(&self, column: usize) -> bool {
        let name = self.table.name(column).split('(').next().unwrap_or("");
        label_is(COUNT, name) || label_is("n", name) && !self.counts_up(column)
    }

    /// Tells whether a column has a name such as "number" or "# of items", which may or may not mean counts.
    fn is_perhaps_named_as_counts(&self, column: usize) -> bool {
        let name = self.table.name(column);
        let has_hint =
            label_is(PERHAPS_COUNT, name) || label_mentions(COUNT, name) || label_mentions("items", name);
        has_hint && !self.has_named_lists() && !self.counts_up(column)
    }

    /// Tells whether the cells of a column could be counts: they are whole numbers, and not all of them are 1.
    fn could_hold_counts(&self, column: usize, size_column: usize) -> bool {
        let filled = || self.table.sample.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty());
        // "No." is a serial number before the sizes, but may be a count after them.
        let is_no_after_sizes = label_is("no nr", self.table.name(column)) && column > size_column;
        filled().all(|cell| whole_number(cell).is_some())
            && filled().any(|cell| cell != "1")
            && (self.kinds[column] == ColumnKind::Numbers || is_no_after_sizes)
    }

    /// Lists where the counts for a column of sizes could be, with `None` for a table without counts. Columns whose
    /// names give no hint are offered only if the column of sizes `is_likely`.
    fn count_choices(&self, size_column: usize, is_likely: bool) -> Vec<(Option<usize>, Confidence)> {
        let others = || self.number_columns.iter().copied().filter(|&column| column != size_column);
        if let Some(count) = others().find(|&column| self.is_named_as_counts(column)) {
            return vec![(Some(count), Confidence::Stated)];
        }
        if let Some(count) = others().find(|&column| self.is_perhaps_named_as_counts(column)) {
            let ambiguous =
                Confidence::Ambiguous(FormatFault::MayCount(self.table.name_in_messages(count)).into());
            return vec![(None, ambiguous.clone()), (Some(count), ambiguous)];
        }
        let mut choices = vec![(None, Confidence::Stated)];
        if is_likely {
            for count in
                others().filter(|&column| self.could_hold_counts(column, size_column)).take(MAX_PLANS)
            {
                choices.push((Some(count), Confidence::Possible));
            }
        }
        choices
    }
}
