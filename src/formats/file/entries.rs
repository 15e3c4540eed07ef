//! The cells that a plan takes for sizes.

use super::list;
use super::notice::{Notice, Notices};
use super::plan::{Entry, Plan};
use super::sheet::Sheet;
use super::table::Table;
use crate::model::Error;

pub struct Entries<'a> {
    pub all: Vec<Entry<'a>>,
    /// What was passed over on the way.
    pub notices: Notices,
}

pub fn entries<'a>(sheet: &'a Sheet<'a>, plan: &Plan) -> Result<Entries<'a>, Error> {
    let (text, mut notices) = (sheet.text, sheet.notices.clone());
    if let Some(pointing) = &plan.pointing {
        return Ok(Entries { all: pointing.entries(text, &mut notices), notices });
    }
    for index in (plan.top..plan.rows.start).filter(|&index| Some(index) != plan.header) {
        let row = sheet.row(index).text;
        if !plan.singles.iter().any(|single| text.place(row).contains(&single.place.start)) {
            let is_above = plan.header.is_none_or(|header| index < header);
            notices.skip(if is_above { "a title" } else { "a row of units" }, text, row);
        }
    }
    let mut all = if plan.columns.is_empty() {
        let words = list::words(sheet, plan.rows.clone(), &mut notices)?;
        let lines = list::lines(&words).count();
        if lines > 1 && words.len() > lines && plan.singles.len() == sheet.named.len() {
            notices.push(Notice::SeveralToALine);
        }
        words.iter().map(|word| Entry::alone(word.text)).collect()
    } else {
        Table::new(sheet, plan.header, plan.rows.clone()).entries(plan, &mut notices)?
    };
    // A number with a role of its own leaves the sizes.
    for single in &plan.singles {
        let at = all.partition_point(|entry| text.place(entry.size).start < single.place.start);
        if all.get(at).is_some_and(|entry| text.place(entry.size) == single.place) {
            all.remove(at);
        }
    }
    Ok(Entries { all, notices })
}
