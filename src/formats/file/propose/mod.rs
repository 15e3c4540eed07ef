//! The readers. Each proposes plans for a sheet, with the ground that it has for them.

mod columns;
mod header;
mod instances;
mod plain;
mod shape;
mod spelling;

pub use plain::plain;
pub use spelling::spellings;

use super::cell::{is_meant_as_number, largest};
use super::list::{self, Word};
use super::notice::{Aspect, Notices};
use super::plan::Plan;
use super::role::{Ground, Role};
use super::sheet::{Form, Sheet};
use crate::model::Error;
use header::{HEADERS, Headed};

/// Where the sizes could be. At most one of the plans is taken unasked.
pub fn layouts(sheet: &Sheet<'_>) -> Result<Vec<Plan>, Error> {
    let sample = sheet.sample(0..sheet.len());
    let (header, start) = match sheet.form {
        Form::List => return Ok(vec![Plan::list(sheet, 0..sheet.len()).with(Aspect::List, &Ground::Stated)]),
        Form::Records | Form::Lists => (None, 0),
        _ => shape::header(&sample),
    };
    let tables = || columns::plans(sheet, &Plan { header, ..Plan::list(sheet, start..sheet.len()) });
    let rows = list::start(sheet)..sheet.len();
    let is_table = shape::is_table(&sample, sheet.separator);
    // Numbers under the names of their columns are no list.
    let has_names = header.is_some_and(|at| {
        at < rows.start && sample.iter().all(|row| row.width() <= 1 || sheet.row(at).width() > 1)
    });
    if sheet.form != Form::Lines || is_table && has_names {
        return Ok(tables());
    }
    let words = list::words(sheet, rows.clone(), &mut Notices::default())?;
    if let Some(plans) = instances::named(sheet, &words)?.or_else(|| cutting_stock(sheet, &words)) {
        return Ok(plans);
    }
    let headers = || HEADERS.into_iter().filter_map(|roles| Headed::new(sheet, &words, roles));
    let mut headed: Vec<_> = headers().flat_map(|headed| headed.plans()).collect();
    let are_numbers = words.iter().take(1000).all(|word| is_meant_as_number(word.text));
    // Where rows have names, the only sense that the numbers above them make is a header.
    if let [only] = &mut headed[..]
        && !is_table
        && !are_numbers
        && !only.columns.is_empty()
    {
        only.ground = Ground::Usual;
    }
    let has_header = headed.iter().any(|plan| plan.ground.is_taken());
    let mut plans = if is_table && !has_header { tables() } else { Vec::new() };
    if !is_table || are_numbers {
        let ground = if is_table || has_header { Ground::Possible } else { Ground::Usual };
        let mut list = Plan::list(sheet, rows).with(Aspect::List, &ground);
        list.notices.extend(headers().next().filter(|_| !has_header).and_then(|headed| headed.near_miss()));
        plans.push(list);
    }
    plans.extend(headed.into_iter().chain(instances::several(sheet, &words)));
    Ok(plans)
}

/// Sizes with counts. The columns may also be the other way round, or the first may number the rows.
fn cutting_stock(sheet: &Sheet<'_>, words: &[Word<'_>]) -> Option<Vec<Plan>> {
    let (headed, usual) =
        [(0, false), (1, false), (0, true)].into_iter().find_map(|(header, may_be_damaged)| {
            let headed = Headed::new(sheet, words, HEADERS[header])?;
            headed.cutting_stock(may_be_damaged).map(|plan| (headed, plan))
        })?;
    let sample = sheet.sample(usual.rows.clone());
    let most = |role| largest(sample.iter().filter_map(|row| Some(row.cell(usual.column(role)?))));
    let is_doubtful = most(Role::Size) < most(Role::Count);
    let others: Vec<_> =
        headed.plans().into_iter().filter(|plan| is_doubtful && plan.columns != usual.columns).collect();
    Some([usual].into_iter().chain(others).collect())
}
