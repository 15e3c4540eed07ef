//! Finds the row of headings in a class list, and the columns that hold the names and the links.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::links::{has_link, links_in};
use super::records::Record;

/// Words for a name or a student, in some of the languages of course platforms.
const NAME_WORDS: &str = "name names surname lastname firstname fullname student students participant jméno \
    příjmení meno priezvisko imię nazwisko vorname nachname nom prénom nombre apellido apellidos nome cognome \
    sobrenome naam voornaam achternaam navn namn nimi név имя фамилия фио прізвище όνομα 姓名 氏名 名前 이름 الاسم שם";
/// Words that may stand beside those in the heading of a name.
const FILLER_WORDS: &str = "your full first last given family middle and of s what is a und vollständiger de \
    famille complet completo y i e celé křestní vaše ihr votre";
/// Words that make a heading such as `File name` speak of something else.
const OTHER_OWNERS: &str = "file group team course assignment teacher tutor id number email";
/// Other cells by which a row of headings is known.
const OTHER_HEADINGS: &str = "link links url answer response submission solution work timestamp email id username \
    who odkaz řešení odpověď lösung antwort lien réponse enlace respuesta ссылка ответ 链接";

/// The headings are in no later row than the first link. A form's question may hold a link itself.
pub fn header_of(records: &[Record]) -> Option<usize> {
    let first_link = records.iter().position(has_any_link).unwrap_or(records.len());
    // `Student A` is no heading if `Student B` follows.
    let is_student = |record: &Record| record.cell(0).to_lowercase().starts_with("student");
    if records.iter().all(is_student) {
        return None;
    }
    // A title may stand above the headings, and has fewer cells.
    let candidates =
        records.iter().take(first_link + 1).enumerate().filter(|(_, record)| has_heading(record));
    let filled = |record: &Record| record.cells.iter().filter(|cell| !cell.trim().is_empty()).count();
    let by_words = candidates.min_by_key(|(_, record)| filled(record) == 1).map(|(place, _)| place);
    by_words.or_else(|| (first_link > 0 && heads_numbers(records)).then_some(0))
}

fn has_heading(record: &Record) -> bool {
    let has_name_heading = record.cells.iter().any(|cell| is_name_heading(cell));
    // Taking a student for the headings would lose a mark, so a link has to stand inside a sentence.
    let is_question = |cell: &String| !has_link(cell) || cell.split(' ').count() > 3;
    match has_any_link(record) {
        true => has_name_heading && record.cells.iter().all(is_question),
        false => has_name_heading || record.cells.iter().any(|cell| is_heading(cell, OTHER_HEADINGS)),
    }
}

fn has_any_link(record: &Record) -> bool {
    record.cells.iter().any(|cell| has_link(cell))
}

/// Headings in another language show by a word above a column of dates, numbers or mail addresses.
fn heads_numbers(records: &[Record]) -> bool {
    let [first, others @ ..] = records else { return false };
    let is_data = |cell: &str| cell.contains('@') || cell.trim().starts_with(|c: char| c.is_ascii_digit());
    let is_above_data = |column| !others.is_empty() && others.iter().all(|other| is_data(other.cell(column)));
    let is_word = |cell: &String| !cell.trim().is_empty() && !is_data(cell);
    first.cells.iter().all(is_word) && first.cells.len() > 2 && (0..first.cells.len()).any(is_above_data)
}

fn words_of(cell: &str) -> Vec<String> {
    let words = cell.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.take(20).map(str::to_lowercase).collect()
}

fn is_among(word: &str, words: &str) -> bool {
    words.split(' ').any(|known| known == word)
}

fn is_name_heading(cell: &str) -> bool {
    is_heading(cell, NAME_WORDS)
}

/// The cell has one of these words, and beside them only fillers, or a remark in brackets.
fn is_heading(cell: &str, known: &str) -> bool {
    let words = words_of(cell.split('(').next().unwrap_or(cell));
    words.iter().any(|word| is_among(word, known))
        && words.iter().all(|word| is_among(word, known) || is_among(word, FILLER_WORDS))
}

/// A form may ask for the name in a whole sentence.
fn asks_for_name(heading: &str) -> bool {
    let has_one_of = |known| words_of(heading).iter().any(|word| is_among(word, known));
    has_one_of(NAME_WORDS) && !has_one_of(OTHER_OWNERS) && !has_link(heading)
}

/// A name has a few words, and begins with a capital in the alphabets that have them.
pub fn looks_like_name(cell: &str) -> bool {
    cell.starts_with(|c: char| c.is_alphabetic() && !c.is_lowercase())
        && cell.split(' ').count() <= 6
        && !cell.contains(|c: char| c.is_ascii_digit() || "@:=!?/\n".contains(c))
}

pub struct Columns {
    /// The columns in which most students have a link.
    pub links: Vec<usize>,
    /// The columns that repeat the lecturer's instructions, with their link, in every row.
    pub instructions: Vec<usize>,
    /// The columns that together give the name, such as a first name and a surname.
    names: Vec<usize>,
    has_headings: bool,
}

impl Columns {
    pub fn of(headings: Option<&[String]>, records: &[Record]) -> Self {
        let width = records.iter().map(|record| record.cells.len()).max().unwrap_or(0);
        let with_link = |column| records.iter().filter(|record| has_link(record.cell(column))).count();
        let mut counts: Vec<usize> = (0..width).map(with_link).collect();

        let is_same_everywhere = |column| different_cells(records, &[column]) == 1 && records.len() > 1;
        let is_among_words = |column| records[0].cell(column).contains(char::is_whitespace);
        let is_instruction =
            |&column: &usize| counts[column] > 0 && is_same_everywhere(column) && is_among_words(column);
        let mut instructions: Vec<usize> = (0..width).filter(is_instruction).collect();
        if instructions.len() == counts.iter().filter(|&&count| count > 0).count() {
            instructions.clear();
        }
        instructions.iter().for_each(|&column| counts[column] = 0);

        let most = counts.iter().copied().max().unwrap_or(0);
        let links: Vec<usize> = (0..width).filter(|&column| 2 * counts[column] > most).collect();
        let mut names = headings.map(|headings| names_by_heading(headings, records)).unwrap_or_default();
        if names.is_empty() {
            names = names_by_content(records, &links, width);
        }
        Self { links, instructions, names, has_headings: headings.is_some() }
    }

    pub fn name_in(&self, record: &Record) -> String {
        let parts = self.names.iter().map(|&column| before_link(record.cell(column)));
        let name = parts.flat_map(str::split_whitespace).collect::<Vec<_>>().join(" ");
        // A typed list may have a space between the name and the link, so that both are in one cell.
        if name.is_empty() && !self.has_headings && has_link(record.cell(0)) {
            return before_link(record.cell(0)).into();
        }
        name
    }

    /// What a row has in place of a link.
    pub fn answer_in<'a>(&self, record: &'a Record) -> &'a str {
        let last = record.cells.len().saturating_sub(1);
        let column = self.links.iter().copied().find(|column| !self.names.contains(column)).unwrap_or(last);
        if self.names.contains(&column) { "" } else { record.cell(column) }
    }
}

/// The whole cell, if it has no link.
fn before_link(cell: &str) -> &str {
    let Some(start) = links_in(cell).first().map(|found| found.start) else { return cell };
    cell[..start].trim_matches(|c: char| c.is_whitespace() || ",;:|\"<(".contains(c))
}

fn different_cells(records: &[Record], columns: &[usize]) -> usize {
    let cells_of = |record| columns.iter().map(|&column| Record::cell(record, column)).collect::<Vec<_>>();
    records.iter().map(cells_of).collect::<BTreeSet<_>>().len()
}

/// A column is left out if the ones before it say the same, as a full name does of a first name.
fn names_by_heading(headings: &[String], records: &[Record]) -> Vec<usize> {
    let mut names: Vec<usize> = Vec::new();
    for column in (0..headings.len()).filter(|&column| is_name_heading(&headings[column])) {
        let is_said = |record: &Record| {
            let cell = record.cell(column);
            let is_repeat = |&earlier: &usize| {
                let earlier = record.cell(earlier);
                earlier.contains(cell) || (!earlier.is_empty() && cell.contains(earlier))
            };
            cell.is_empty() || names.iter().any(is_repeat)
        };
        if !records.iter().all(is_said) {
            names.push(column);
        }
    }
    if names.is_empty() {
        let has_words = |column| records.iter().any(|record| !before_link(record.cell(column)).is_empty());
        names.extend(
            (0..headings.len()).find(|&column| asks_for_name(&headings[column]) && has_words(column)),
        );
    }
    names
}

/// Without a heading, the names are in the column that tells the rows apart and looks most like names.
fn names_by_content(records: &[Record], links: &[usize], width: usize) -> Vec<usize> {
    let last_link = links.last().copied().unwrap_or(width.saturating_sub(1));
    // In a typed list, the first column holds a name in one row and a link in another.
    let begins_with_words = |record: &Record| has_any_link(record) && !before_link(record.cell(0)).is_empty();
    let is_candidate = |&column: &usize| match column {
        _ if links.is_empty() => column < last_link,
        0 => !links.contains(&0) || records.iter().any(begins_with_words),
        _ => !links.contains(&column),
    };
    let merit = |column: usize| {
        let cells: BTreeSet<&str> = records.iter().map(|record| before_link(record.cell(column))).collect();
        cells.into_iter().map(|cell| merit_as_name(cell, column < last_link)).sum::<usize>()
    };
    let best = (0..width).filter(is_candidate).max_by_key(|&column| (merit(column), Reverse(column)));
    let Some(best) = best else { return Vec::new() };
    // Two students may share a surname, which the next column then settles.
    let both = vec![best, best + 1];
    let is_name_too = records.iter().all(|record| looks_like_name(record.cell(best + 1)));
    let settles = different_cells(records, &both) > different_cells(records, &[best]);
    if is_name_too && settles { both } else { vec![best] }
}

/// A remark after the link can look like a name too, so any words before the link count for more.
fn merit_as_name(cell: &str, is_before_link: bool) -> usize {
    match is_before_link {
        _ if cell.is_empty() => 0,
        true if looks_like_name(cell) => 5,
        true if cell.starts_with(char::is_alphabetic) => 4,
        false if looks_like_name(cell) => 3,
        true => 2,
        false => 1,
    }
}
