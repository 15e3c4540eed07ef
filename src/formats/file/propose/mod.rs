//! Proposes plans for a sheet, and says for each how sure it is. The plans are checked later.

mod columns;
mod fallback;
mod instances;
mod number_header;
mod shape;
mod spelling;

pub use fallback::fallbacks;
pub use spelling::spellings;

use super::cell::{is_meant_as_number, largest};
use super::list::{self, Word};
use super::notice::{NamePart, Notices};
use super::plan::{Confidence, ReadingPlan};
use super::sheet::{RowSource, Sheet, SheetRow};
use crate::model::Error;
use number_header::{CAPACITY_THEN_COUNT, COUNT_THEN_CAPACITY, HEADERS, HeadedList};

/// Proposes where the sizes could be. At most one of the plans is a default.
pub fn layouts(sheet: &Sheet<'_>) -> Result<Vec<ReadingPlan>, Error> {
    let all_rows = 0..sheet.len();
    let sample = sheet.sample(all_rows.clone());
    let (header, first_row) = match sheet.source {
        RowSource::List => {
            return Ok(vec![ReadingPlan::list(sheet, all_rows).decided(NamePart::List, &Confidence::Stated)]);
        }
        RowSource::Records | RowSource::NamedLists => (None, 0),
        RowSource::Lines | RowSource::Grid => shape::find_header(&sample),
    };
    let table = ReadingPlan { header, ..ReadingPlan::list(sheet, first_row..sheet.len()) };
    if sheet.source == RowSource::Lines {
        layouts_of_lines(sheet, &sample, &table)
    } else {
        Ok(columns::plans(sheet, &table))
    }
}

/// Plain lines may be a table, a list, a benchmark file or several instances. `table` has the header and the rows
/// that they would have as a table.
fn layouts_of_lines(
    sheet: &Sheet<'_>,
    sample: &[SheetRow<'_>],
    table: &ReadingPlan,
) -> Result<Vec<ReadingPlan>, Error> {
    let list_rows = list::first_row(sheet)..sheet.len();
    let is_table = shape::is_table(sample, sheet.separator);
    // Numbers under the names of their columns are no list.
    let has_column_names = table.header.is_some_and(|header| {
        header < list_rows.start
            && (sheet.row(header).width() > 1 || sample.iter().all(|row| row.width() <= 1))
    });
    if is_table && has_column_names {
        return Ok(columns::plans(sheet, table));
    }

    // The well-known benchmark formats need no alternatives.
    let words = list::words(sheet, list_rows.clone(), &mut Notices::default())?;
    if let Some(plans) = instances::with_names(sheet, &words)?.or_else(|| cutting_stock(sheet, &words)) {
        return Ok(plans);
    }

    let headed_lists = || HEADERS.into_iter().filter_map(|roles| HeadedList::new(sheet, &words, roles));
    let mut headed_plans: Vec<_> = headed_lists().flat_map(|headed| headed.plans()).collect();
    let are_all_numbers = words.iter().take(1000).all(|word| is_meant_as_number(word.text));
    // If the rows have names, bare numbers above them make sense only as a header.
    if let [only] = &mut headed_plans[..]
        && only.columns.is_some()
        && !is_table
        && !are_all_numbers
    {
        only.confidence = Confidence::Usual;
    }
    let has_number_header = headed_plans.iter().any(|plan| plan.confidence.is_default());

    let mut plans = if is_table && !has_number_header { columns::plans(sheet, table) } else { Vec::new() };
    if !is_table || are_all_numbers {
        let confidence = if is_table || has_number_header { Confidence::Possible } else { Confidence::Usual };
        let mut list = ReadingPlan::list(sheet, list_rows).decided(NamePart::List, &confidence);
        if !has_number_header {
            list.notices.extend(headed_lists().next().and_then(|headed| headed.almost_bpplib()));
        }
        plans.push(list);
    }
    plans.extend(headed_plans);
    plans.extend(instances::with_equal_headers(sheet, &words));
    Ok(plans)
}

/// Recognises a cutting stock file, which has a count and a capacity above lines of a size and its count.
fn cutting_stock(sheet: &Sheet<'_>, words: &[Word<'_>]) -> Option<Vec<ReadingPlan>> {
    // An intact file in either order is likelier than a damaged one.
    let attempts = [(COUNT_THEN_CAPACITY, false), (CAPACITY_THEN_COUNT, false), (COUNT_THEN_CAPACITY, true)];
    let (headed, usual) = attempts.into_iter().find_map(|(roles, may_be_damaged)| {
        let headed = HeadedList::new(sheet, words, roles)?;
        let plan = headed.cutting_stock(may_be_damaged)?;
        Some((headed, plan))
    })?;

    let columns = usual.columns?;
    let sample = sheet.sample(usual.rows.clone());
    let largest_in = |column| largest(sample.iter().map(|row| row.cell(column)));
    let mut plans = vec![usual];
    // If the counts are larger than the sizes, the columns may be swapped, or the first may number the rows.
    if largest_in(columns.size) < largest_in(columns.count?) {
        plans.extend(headed.plans().into_iter().filter(|plan| plan.columns != Some(columns)));
    }
    Some(plans)
}
