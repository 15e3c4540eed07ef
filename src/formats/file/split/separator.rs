//! Guesses what stands between the cells of plain lines. The hard cases are commas and spaces, which may also stand
//! inside a number.

use super::cells::split_line;
use crate::formats::fault::Problem;
use crate::formats::file::cell::{has_digit, is_meant_as_number, is_mixed_number, is_number, whole_number};
use crate::formats::file::plan::Confidence;
use crate::formats::file::sheet::Separator::{
    self, Bar, Comma, LastSpace, Semicolon, Spaces, Tab, WideSpaces,
};
use crate::formats::file::sheet::{
    MAX_COLUMNS, SAMPLE_ROWS, Sheet, SheetRow, counts_up, find_size_header, item_rows,
};
use crate::formats::file::text::FileText;
use crate::formats::file::vocabulary::{UNITS, is_in, is_letter};

/// This many characters of a line are enough to see how it splits.
const SAMPLE_CHARS: usize = 4000;

/// One separator, or two if the lines could be one number each or several.
type Separators = Vec<(Separator, Confidence)>;

/// Tries the rules in order. The first that recognises the lines decides.
pub fn propose(empty: &Sheet<'_>, lines: &[&str]) -> Separators {
    let sheets = [Tab, Semicolon, Bar, Comma, WideSpaces, Spaces]
        .map(|separator| split_sample(empty, lines, separator));
    let [by_tabs, by_semicolons, by_bars, by_commas, by_wide_spaces, by_spaces] =
        sheets.each_ref().map(|sheet| sheet.sample(0..sheet.len()));
    let text = empty.text;

    cutting_stock(&by_spaces, lines.len())
        .or_else(|| delimited_table(&by_tabs, Tab))
        .or_else(|| delimited_table(&by_semicolons, Semicolon))
        .or_else(|| delimited_table(&by_bars, Bar))
        .or_else(|| comma_separated(&by_commas, &by_spaces, text))
        .or_else(|| aligned_columns(&by_wide_spaces))
        .or_else(|| long_names_with_sizes(&by_spaces))
        .or_else(|| mixed_numbers(&by_spaces))
        .or_else(|| decimal_commas_below_count(&by_commas, &by_spaces, lines.len()))
        .or_else(|| one_number_a_line(&by_spaces))
        .or_else(|| pairs_or_spaced_numbers(&by_spaces, text))
        .unwrap_or_else(|| only(Spaces))
}

/// Splits the start of the first lines at a separator, as a trial.
fn split_sample<'a>(empty: &Sheet<'a>, lines: &[&'a str], separator: Separator) -> Sheet<'a> {
    let mut sheet = Sheet::new(empty.text, empty.limits);
    for line in lines.iter().take(SAMPLE_ROWS) {
        let start = &line[..line.char_indices().nth(SAMPLE_CHARS).map_or(line.len(), |(end, _)| end)];
        sheet.push_row(start.trim(), split_line(start, separator).take(MAX_COLUMNS));
    }
    sheet
}

fn only(separator: Separator) -> Separators {
    vec![(separator, Confidence::Stated)]
}

/// Takes each line for one number, and offers to split the lines.
fn usually_unsplit(separator: Separator) -> Separators {
    vec![(Separator::None, Confidence::Usual), (separator, Confidence::Possible)]
}

/// Asks whether a line such as `example` is one number or is split at the separator.
fn ask(separator: Separator, example: &SheetRow<'_>, text: &FileText) -> Separators {
    let name = if separator == Comma { "comma" } else { "space" };
    let ambiguous = Confidence::Ambiguous(text.error(example.text, Problem::OneOrSeveral(name)));
    vec![(Separator::None, ambiguous.clone()), (separator, ambiguous)]
}

/// This rule is for cutting stock files: a count, a capacity, and then that many lines of a size and its count.
fn cutting_stock(by_spaces: &[SheetRow<'_>], line_count: usize) -> Option<Separators> {
    let has_count = line_count > 2 && whole_number(by_spaces[0].text) == Some(line_count - 2);
    let fits = |(index, row): (usize, &SheetRow<'_>)| {
        row.width() == if index < 2 { 1 } else { 2 } && !is_mixed_number(row.text)
    };
    (has_count && by_spaces.iter().enumerate().all(fits)).then(|| only(Spaces))
}

/// This rule is for copied cells, European CSV and Markdown tables. Their separators never stand inside a number, so
/// it is enough that they split half of the lines of data.
fn delimited_table(rows: &[SheetRow<'_>], separator: Separator) -> Option<Separators> {
    let split_rows = rows.iter().filter(|row| is_split(row)).count();
    let first_data = rows.iter().position(|row| row.filled().any(is_meant_as_number)).unwrap_or(0);
    let data_rows = rows[first_data..].iter().filter(|row| has_digit(row.text)).count();
    (split_rows > 0 && 2 * split_rows >= data_rows).then(|| only(separator))
}

/// This rule is for CSV and for lists such as `4.5, 7`. It does not apply if the commas are decimal marks.
fn comma_separated(
    by_commas: &[SheetRow<'_>],
    by_spaces: &[SheetRow<'_>],
    text: &FileText,
) -> Option<Separators> {
    if !by_commas.iter().any(is_split) {
        return None;
    }
    // Details such as `Year, 2024` may stand above the header.
    let top = find_size_header(by_commas).unwrap_or(0);
    let first_data = top + by_commas[top..].iter().position(|row| row.has_number()).unwrap_or(0);
    let header = by_commas[..first_data].last();
    let rows: Vec<_> = by_commas[first_data..].iter().filter(|row| has_digit(row.text)).collect();
    let Some(first) = rows.first() else { return Some(only(Comma)) };
    let are_even = rows.iter().all(|row| row.cells.len() == first.cells.len());
    let is_one_word = rows.len() == 1 && !first.text.contains(char::is_whitespace);

    let commas_separate = !commas_could_be_in_numbers(&by_spaces[first_data..])
        || header.is_some_and(|header| names_several_columns(header, are_even))
        || is_one_word && first.width() > 2
        || is_numbered(by_commas);
    if commas_separate {
        return Some(only(Comma));
    }
    // No table has a cell `05`, as `4,05` would give, or several rows that begin with 0, as `0,5` and `0,25` would.
    let has_leading_zero = |cell: &str| cell.len() > 1 && cell.starts_with('0') && !cell.starts_with("0.");
    let are_decimal_marks = !are_even
        || header.is_some()
        || rows.len() == 1 && !is_one_word
        || rows.iter().any(|row| has_leading_zero(row.cell(1)))
        || rows.iter().filter(|row| row.cell(0) == "0").count() > 1;
    if are_decimal_marks { None } else { Some(ask(Comma, first, text)) }
}

/// Tells whether some words have a digit and a comma, and all such words are numbers like `4,5` and `1,200`.
fn commas_could_be_in_numbers(by_spaces: &[SheetRow<'_>]) -> bool {
    let words = by_spaces.iter().flat_map(|row| row.filled());
    let with_commas: Vec<_> = words.filter(|word| word.contains(',') && has_digit(word)).collect();
    !with_commas.is_empty() && with_commas.iter().all(|word| is_number(word))
}

/// Tells whether the commas of a header separate names. They do not in `Size, in GB`, or in a sentence above uneven
/// rows.
fn names_several_columns(header: &SheetRow<'_>, rows_are_even: bool) -> bool {
    let adds_unit = header.width() == 2 && is_in(UNITS, header.cell(1).trim_start_matches("in "));
    header.cells.len() > 1 && (rows_are_even && !adds_unit || !header.text.contains(", "))
}

/// This rule is for printed tables whose columns are lined up, and in which a cell such as `part 1` holds a space.
fn aligned_columns(by_wide_spaces: &[SheetRow<'_>]) -> Option<Separators> {
    let mut widths = by_wide_spaces.iter().filter(|row| row.has_number()).map(|row| row.width());
    let width = widths.next().filter(|&width| width > 1)?;
    let needs_space = |cell: &str| {
        cell.contains(' ') && cell.contains(is_letter) && !is_number(cell) || is_mixed_number(cell)
    };
    let applies = widths.all(|other| other == width)
        && by_wide_spaces.iter().any(|row| row.width() == width && row.filled().any(needs_space));
    applies.then(|| only(WideSpaces))
}

/// This rule is for lines such as `The long one 7`, in which names of different lengths are followed by a size.
fn long_names_with_sizes(by_spaces: &[SheetRow<'_>]) -> Option<Separators> {
    let rows = item_rows(by_spaces);
    let ends_in_word_and_size = |row: &SheetRow<'_>| match row.cells {
        [.., word, size] => !has_digit(word) && is_number(size) && !size.contains(' '),
        _ => false,
    };
    let are_uneven = rows.iter().any(|row| row.width() != rows[0].width());
    (are_uneven && rows.iter().all(ends_in_word_and_size)).then(|| only(LastSpace))
}

/// This rule is for lists with lines such as `4 1/2`, unless their first numbers count the lines.
fn mixed_numbers(by_spaces: &[SheetRow<'_>]) -> Option<Separators> {
    let rows = rows_that_begin_with_number(by_spaces);
    (rows.len() > 1 && spaces_are_in_mixed_numbers(&rows) && !counts_up(&rows, 0))
        .then(|| usually_unsplit(Spaces))
}

/// This rule is for a first line such as `150,5` above five more. Every line could be one number with a decimal
/// comma, but the first could also be a capacity and a count.
fn decimal_commas_below_count(
    by_commas: &[SheetRow<'_>],
    by_spaces: &[SheetRow<'_>],
    line_count: usize,
) -> Option<Separators> {
    let counts_lines =
        |cell| whole_number(cell).is_some_and(|count| (line_count - 2..line_count).contains(&count));
    let applies = line_count > 3
        && by_commas.iter().any(is_split)
        && by_commas[0].filled().any(counts_lines)
        && each_is_one_number(&rows_that_begin_with_number(by_spaces));
    applies.then(|| usually_unsplit(Comma))
}

/// This rule is for lists with one number a line. If the numbers hold spaces, one of them must be like `12 000`,
/// whose second word cannot be a size of its own.
fn one_number_a_line(by_spaces: &[SheetRow<'_>]) -> Option<Separators> {
    let rows = rows_that_begin_with_number(by_spaces);
    let applies = if rows.iter().any(|row| row.width() > 1) {
        rows.iter().any(|row| row.width() > 1 && (row.cell(1).starts_with('0') || !has_digit(row.cell(1))))
    } else {
        // Many other lines with a label and a number would be the real items.
        let labelled_rows = by_spaces.iter().filter(|row| is_split(row) && !row.is_labelled_total()).count();
        2 * labelled_rows <= rows.len() + 1
    };
    (applies && each_is_one_number(&rows)).then(|| only(Separator::None))
}

/// This rule is for lines such as `1 200` or `4 1/2` if nothing has shown whether they are one number or two.
fn pairs_or_spaced_numbers(by_spaces: &[SheetRow<'_>], text: &FileText) -> Option<Separators> {
    let rows = rows_that_begin_with_number(by_spaces);
    let are_mixed = spaces_are_in_mixed_numbers(&rows);
    let may_be_thousands = each_is_one_number(&rows);
    let example = rows
        .iter()
        .find(|row| row.width() > 1 && (are_mixed || may_be_thousands && row.cell(0).len() < 3))?;
    (!is_numbered(by_spaces)).then(|| ask(Spaces, example, text))
}

/// Tells whether a row has several cells, of which at least one is a number.
fn is_split(row: &SheetRow<'_>) -> bool {
    row.cells.len() > 1 && row.has_number()
}

fn rows_that_begin_with_number<'a>(rows: &[SheetRow<'a>]) -> Vec<SheetRow<'a>> {
    rows.iter().copied().filter(|row| is_number(row.cell(0))).collect()
}

/// Tells whether there are several rows, and the whole text of each is a number.
fn each_is_one_number(rows: &[SheetRow<'_>]) -> bool {
    rows.len() > 1 && rows.iter().all(|row| is_number(row.text.trim_matches('"')))
}

/// Tells whether some rows have several words, and all of those are like `4 1/2`.
fn spaces_are_in_mixed_numbers(rows: &[SheetRow<'_>]) -> bool {
    rows.iter().any(|row| row.width() > 1)
        && rows.iter().all(|row| row.width() <= 1 || is_mixed_number(row.text))
}

/// Tells whether there are at least four rows, each with its row number and more cells.
fn is_numbered(rows: &[SheetRow<'_>]) -> bool {
    let rows = rows_that_begin_with_number(rows);
    rows.len() > 3 && rows.iter().all(|row| row.width() > 1) && counts_up(&rows, 0)
}
