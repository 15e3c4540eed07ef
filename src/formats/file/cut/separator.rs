//! Which character stands between cells. The hard cases are the commas and spaces that may be inside a number.

use super::cells::cells;
use crate::formats::fault::Problem;
use crate::formats::file::cell::{has_digit, improper, is_meant_as_number, is_number, whole};
use crate::formats::file::role::Ground;
use crate::formats::file::sheet::Separator::{self, Bar, Comma, Gaps, LastSpace, Semicolon, Spaces, Tab};
use crate::formats::file::sheet::{MAX_COLUMNS, Row, SAMPLE, Sheet, counts_up, named_header, with_numbers};
use crate::formats::file::words::{self, UNITS, is_letter};

/// The separator, or two if the lines could be one number each or several.
pub fn propose(blank: &Sheet<'_>, lines: &[&str]) -> Vec<(Separator, Ground)> {
    let cut = |separator| {
        let mut sheet = Sheet::new(blank.text, blank.limits);
        for line in lines.iter().take(SAMPLE) {
            let head = &line[..line.char_indices().nth(4000).map_or(line.len(), |end| end.0)];
            sheet.push(head.trim(), cells(head, separator).take(MAX_COLUMNS));
        }
        sheet
    };
    let sheets = [Tab, Semicolon, Bar, Comma, Gaps, Spaces].map(cut);
    let [tabs, semicolons, bars, commas, gaps, spaces] =
        sheets.each_ref().map(|sheet| sheet.sample(0..sheet.len()));
    let only = |separator| vec![(separator, Ground::Stated)];
    let either = |separator, row: Row<'_>, mark| {
        let ground = Ground::Open(blank.text.error(row.text, Problem::OneOrSeveral(mark)));
        vec![(Separator::None, ground.clone()), (separator, ground)]
    };
    // Cutting stock has a count, a capacity, and so many pairs.
    let widths = [1, 1].into_iter().chain(std::iter::repeat(2));
    let is_counted = lines.len() > 2 && whole(spaces[0].text) == Some(lines.len() - 2);
    if is_counted
        && spaces.iter().zip(widths).all(|(row, width)| row.width() == width && improper(row.text).is_none())
    {
        return only(Spaces);
    }
    if let Some(found) =
        [(Tab, tabs), (Semicolon, semicolons), (Bar, bars)].iter().find(|cut| splits_most(&cut.1))
    {
        return only(found.0);
    }
    match commas.iter().any(is_split).then(|| are_commas_separators(&commas, &spaces)) {
        Some(Ok(true)) => return only(Comma),
        Some(Err(row)) => return either(Comma, row, "comma"),
        _ if is_lined_up(&gaps) => return only(Gaps),
        _ if are_named_sizes(&spaces) => return only(LastSpace),
        _ => {}
    }
    // Lines such as `12 500` and `4 1/2`, where each is a number as a whole.
    let rows: Vec<_> = spaces.iter().copied().filter(|row| is_number(row.cell(0))).collect();
    let spaced: Vec<_> = rows.iter().copied().filter(|row| row.width() > 1).collect();
    let are_mixed = !spaced.is_empty() && spaced.iter().all(|row| improper(row.text).is_some());
    let are_whole = rows.len() > 1 && rows.iter().all(|row| is_number(row.text.trim_matches('"')));
    let has_labels =
        2 * spaces.iter().filter(|row| is_split(row) && !row.is_total()).count() > rows.len() + 1;
    // In `150,5` above five sizes, the comma may part a header.
    let is_count = |cell| whole(cell).is_some_and(|count| (lines.len() - 2..lines.len()).contains(&count));
    let has_counted_pairs =
        lines.len() > 3 && commas.iter().any(is_split) && commas[0].filled().any(is_count);
    let is_no_size = |row: &Row<'_>| row.cell(1).starts_with('0') || !has_digit(row.cell(1));
    match spaced.iter().find(|row| are_mixed || are_whole && row.cell(0).len() < 3) {
        Some(_) if are_mixed && rows.len() > 1 && !counts_up(&rows, 0) => {
            vec![(Separator::None, Ground::Usual), (Spaces, Ground::Possible)]
        }
        _ if are_whole && has_counted_pairs => {
            vec![(Separator::None, Ground::Usual), (Comma, Ground::Possible)]
        }
        _ if are_whole && (spaced.is_empty() && !has_labels || spaced.iter().any(is_no_size)) => {
            only(Separator::None)
        }
        Some(&row) if !is_numbered(&spaces) => either(Spaces, row, "space"),
        _ => only(Spaces),
    }
}

fn is_split(row: &Row<'_>) -> bool {
    row.cells.len() > 1 && row.has_number()
}

/// Uneven rows that each end in a word and a number.
fn are_named_sizes(sample: &[Row<'_>]) -> bool {
    let rows = with_numbers(sample);
    let is_named = |row: &Row<'_>| matches!(row.cells, [.., word, size] if !has_digit(word) && is_number(size) && !size.contains(' '));
    rows.iter().all(is_named) && rows.iter().any(|row| row.width() != rows[0].width())
}

/// Even rows, in which some text holds a single space.
fn is_lined_up(sample: &[Row<'_>]) -> bool {
    let mut rows = sample.iter().filter(|row| row.has_number()).map(|row| row.width());
    let Some(width) = rows.next().filter(|&width| width > 1) else { return false };
    let is_phrase = |cell: &str| cell.contains(' ') && cell.contains(is_letter) && !is_number(cell);
    let has_space = |row: &Row<'_>| row.filled().any(|cell| is_phrase(cell) || improper(cell).is_some());
    rows.all(|other| other == width) && sample.iter().any(|row| row.width() == width && has_space(row))
}

fn splits_most(sample: &[Row<'_>]) -> bool {
    let split = sample.iter().filter(|row| is_split(row)).count();
    let first = sample.iter().position(|row| row.filled().any(is_meant_as_number)).unwrap_or(0);
    split > 0 && 2 * split >= sample[first..].iter().filter(|row| has_digit(row.text)).count()
}

/// Four rows or more, each with its number and more cells.
fn is_numbered(sample: &[Row<'_>]) -> bool {
    let rows: Vec<_> = sample.iter().copied().filter(|row| is_number(row.cell(0))).collect();
    rows.len() > 3 && rows.iter().all(|row| row.width() > 1) && counts_up(&rows, 0)
}

/// An error is a row that can be read in two ways.
fn are_commas_separators<'a>(by_commas: &[Row<'a>], by_spaces: &[Row<'a>]) -> Result<bool, Row<'a>> {
    // Details such as `Year, 2024` may stand above the header.
    let top = named_header(by_commas).unwrap_or(0);
    let first = top + by_commas[top..].iter().position(|row| row.has_number()).unwrap_or(0);
    let rows: Vec<_> = by_commas[first..].iter().filter(|row| has_digit(row.text)).collect();
    let words = by_spaces[first..].iter().flat_map(|row| row.filled());
    let joined: Vec<_> = words.filter(|word| word.contains(',') && has_digit(word)).collect();
    let is_regular = rows.iter().all(|row| row.cells.len() == rows[0].cells.len());
    let header = by_commas[..first].last();
    let header_is_split = header.is_some_and(|row| {
        // `Size, in GB` names one column.
        let adds_unit = row.width() == 2 && words::has(UNITS, row.cell(1).trim_start_matches("in "));
        row.cells.len() > 1 && (is_regular && !adds_unit || !row.text.contains(", "))
    });
    if joined.is_empty() || header_is_split || !joined.iter().all(|word| is_number(word)) {
        return Ok(true);
    }
    // Every comma between digits could be part of a number.
    let Some(&&row) = rows.first() else { return Ok(true) };
    let is_one_word = rows.len() == 1 && !row.text.contains(char::is_whitespace);
    if is_one_word && row.width() > 2 || is_numbered(by_commas) {
        return Ok(true);
    }
    let is_padded = |cell: &str| cell.len() > 1 && cell.starts_with('0') && !cell.starts_with("0.");
    let is_sure = rows.len() == 1 && !is_one_word
        || rows.iter().any(|row| is_padded(row.cell(1)))
        || rows.iter().filter(|row| row.cell(0) == "0").count() > 1;
    if is_sure || !is_regular || header.is_some() { Ok(false) } else { Err(row) }
}
