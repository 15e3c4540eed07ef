//! Marks a class list, and gives the same table back with the marks, a total and remarks.

use std::collections::{BTreeMap, BTreeSet};

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::assignment::{Assignment, link_at, plain_name};
use super::mark::Mark;
use super::submission::Submission;
use crate::formats::{ClassList, StudentRow};
use crate::model::{Error, quoted};
use crate::worst::{Level, WorstCase};

/// A remark names at most this many other rows.
const MOST_NAMED_ROWS: usize = 3;

pub struct Gradebook {
    pub rows: Vec<GradedRow>,
    assignment: Assignment,
    headings: Vec<String>,
    /// For each different script, the places of the rows that hand it in.
    rows_of_scripts: Vec<Vec<usize>>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct GradedRow {
    pub student: StudentRow,
    /// This is `None` if the row has no whole link to this assignment.
    pub submission: Option<Submission>,
    /// A mark for each question, or none without a submission.
    pub marks: Vec<Mark>,
    pub remarks: Vec<String>,
}

impl Gradebook {
    /// Marks everything but the rules.
    pub fn new(assignment: &Assignment, list: ClassList) -> Self {
        let mut headings = list.headings.unwrap_or_default();
        let width = list.students.iter().map(|student| student.cells.len()).max().unwrap_or(0);
        headings.extend((headings.len()..width).map(|column| format!("Column {}", column + 1)));
        let mut rows: Vec<_> =
            list.students.into_iter().map(|student| GradedRow::new(assignment, student)).collect();
        point_out_repeats(&mut rows);
        let rows_of_scripts = groups(&rows, |work| Some(work.script()?.0)).into_iter().collect();
        Self { rows, assignment: assignment.clone(), headings, rows_of_scripts }
    }

    /// The different scripts. The caller searches each, and hands the result to [`Self::record_search`].
    pub fn scripts(&self) -> Vec<(String, Level)> {
        self.rows_of_scripts
            .iter()
            .filter_map(|rows| self.rows[rows[0]].submission.as_ref()?.script())
            .collect()
    }

    /// Marks the rows that hand in a script, which is given by its place among [`Self::scripts`].
    pub fn record_search(&mut self, script: usize, result: &Result<WorstCase, Error>) {
        let Some((question, goal)) = self.assignment.rule() else { return };
        for &place in &self.rows_of_scripts[script] {
            let row = &mut self.rows[place];
            row.marks[question] = goal.mark_search(result);
            row.remarks.extend(result.as_ref().err().map(|error| format!("The rule fails. {error}")));
        }
    }

    /// The headings of the questions and of the total.
    pub fn headings_of_points(&self) -> Vec<String> {
        let tasks = (1..).zip(self.assignment.tasks());
        let total = format!("Total (of {})", self.assignment.most_points());
        tasks.map(|(number, task)| format!("{number}. {}", task.name())).chain([total]).collect()
    }

    /// The headings, and then a row for each student. A mark that is not decided stays empty.
    pub fn table(&self) -> Vec<Vec<String>> {
        let mut headings = self.headings.clone();
        headings.push("Name in the link".into());
        headings.extend(self.headings_of_points());
        headings.push("Remarks".into());

        let written = |points: Option<u32>| points.map(|points| points.to_string()).unwrap_or_default();
        let rows = self.rows.iter().map(|row| {
            let mut cells = row.student.cells.clone();
            cells.resize(self.headings.len(), String::new());
            cells.push(row.submission.as_ref().map(|handed| handed.student.clone()).unwrap_or_default());
            cells.extend(row.points(&self.assignment).map(written));
            cells.extend([written(row.total()), row.all_remarks().join(" ")]);
            cells
        });
        [headings].into_iter().chain(rows).collect()
    }

    /// The table as CSV. Excel needs the byte-order mark to read UTF-8.
    pub fn csv(&self) -> String {
        let mut writer = csv::Writer::from_writer(Vec::from("\u{feff}"));
        for row in self.table() {
            writer.write_record(row.into_iter().map(as_text)).expect("the rows are equally long");
        }
        String::from_utf8_lossy(&writer.into_inner().expect("memory can be written")).into()
    }
}

impl GradedRow {
    fn new(assignment: &Assignment, student: StudentRow) -> Self {
        let submission = read_submission(assignment, &student);
        let (marks, remark) = match &submission {
            Ok(work) => (work.marks(), remark_on_name(&student.name, &work.student)),
            Err(error) => (Vec::new(), Some(error.to_string())),
        };
        Self { student, submission: submission.ok(), marks, remarks: remark.into_iter().collect() }
    }

    /// The points for each question of the assignment, where they are decided.
    pub fn points(&self, assignment: &Assignment) -> impl Iterator<Item = Option<u32>> {
        (0..assignment.tasks().len()).map(|question| self.marks.get(question)?.points)
    }

    /// There is a total only if every mark is decided.
    pub fn total(&self) -> Option<u32> {
        self.submission.as_ref()?;
        self.marks.iter().map(|mark| mark.points).sum()
    }

    /// The remarks, and why any mark is not decided.
    pub fn all_remarks(&self) -> Vec<String> {
        let mut remarks = self.remarks.clone();
        for (number, mark) in (1..).zip(&self.marks).filter(|(_, mark)| mark.points.is_none()) {
            remarks.push(format!("Question {number} has no mark. {}", mark.mistakes[0].reason));
        }
        remarks
    }

    fn label(&self) -> String {
        match self.student.name.as_str() {
            "" => format!("row {}", self.student.number),
            name => format!("the row of {}", quoted(name)),
        }
    }
}

fn point_out_repeats(rows: &mut [GradedRow]) {
    let same_link = groups(rows, |work| Some((plain_name(&work.student), work.answers_text())));
    let same_name = groups(rows, |work| Some(plain_name(&work.student)));
    let same_rule = groups(rows, |work| Some(work.script()?.0.split_whitespace().collect::<String>()));
    point_out(rows, &same_link, "The same link is in");
    // If all rows of a student have the same link, that has been said.
    point_out(rows, &(&same_name - &same_link), "The same student's questions are answered in");
    point_out(rows, &same_rule, "The same rule is in");
}

/// For each key that some submission has, the places of the rows that share it.
fn groups<Key: Ord>(rows: &[GradedRow], key: impl Fn(&Submission) -> Option<Key>) -> BTreeSet<Vec<usize>> {
    let mut places = BTreeMap::<Key, Vec<usize>>::new();
    for (place, row) in rows.iter().enumerate() {
        if let Some(key) = row.submission.as_ref().and_then(&key) {
            places.entry(key).or_default().push(place);
        }
    }
    places.into_values().collect()
}

/// Gives each row of a group a remark that names the group's other rows.
fn point_out(rows: &mut [GradedRow], groups: &BTreeSet<Vec<usize>>, remark: &str) {
    for group in groups.iter().filter(|group| group.len() > 1) {
        for &place in group {
            let others = group.iter().filter(|&&other| other != place).take(MOST_NAMED_ROWS);
            let mut names: Vec<String> = others.map(|&other| rows[other].label()).collect();
            let unnamed = group.len() - 1 - names.len();
            names.extend((unnamed > 0).then(|| format!("{unnamed} more")));
            rows[place].remarks.push(format!("{remark} {}.", names.join(" and ")));
        }
    }
}

fn read_submission(assignment: &Assignment, student: &StudentRow) -> Result<Submission, Error> {
    let link = link_at(&student.link.clone()?)?;
    let own = Assignment::read(&link)?;
    if link.get("answers").is_none_or(str::is_empty) {
        return Err(Error::new(
            "The link holds no answers. It may be the assignment's own link, or cut short.",
        ));
    }
    if own != *assignment {
        let (tasks, seed) = (own.names_of_tasks(), quoted(own.seed()));
        return Err(Error::new(format_args!(
            "The link is to another assignment: {tasks} with the seed {seed}."
        )));
    }
    Submission::read(&link)
}

/// One name may lack accents or a middle name, or have its words in another order. A list may hold a mail address
/// or a number in place of the name, and then nothing can be said.
fn remark_on_name(in_list: &str, in_link: &str) -> Option<String> {
    let words = |name: &str| -> BTreeSet<String> {
        let letters: String = plain_name(name).nfd().filter(|&c| !is_combining_mark(c)).collect();
        let words = letters.split(|c: char| !c.is_alphanumeric());
        words.filter(|word| !word.is_empty()).map(String::from).collect()
    };
    let (listed, linked) = (words(in_list), words(in_link));
    let is_no_name = in_list.contains('@') || !in_list.contains(char::is_alphabetic);
    let may_be_one_person = is_no_name || listed.is_subset(&linked) || linked.is_subset(&listed);
    (!may_be_one_person).then(|| format!("The link is in the name of {}.", quoted(in_link)))
}

/// A spreadsheet would run a cell that begins like a formula. An apostrophe keeps it text.
fn as_text(cell: String) -> String {
    let is_number = cell.parse::<f64>().is_ok_and(f64::is_finite);
    if cell.starts_with(['=', '+', '-', '@', '\t', '\r']) && !is_number { format!("'{cell}") } else { cell }
}
