//! Marks a class list, and gives the same table back with the marks, a total and remarks.

use std::collections::{BTreeMap, BTreeSet};

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::answer::Answer;
use super::assignment::{Assignment, plain_name};
use super::mark::Mark;
use super::question::Question;
use super::rule::RuleQuestion;
use super::submission::Submission;
use crate::formats::{ClassList, Link, StudentRow};
use crate::model::{Error, quoted};
use crate::worst::WorstCase;

/// A remark names at most this many other rows.
const MOST_NAMED_ROWS: usize = 3;

#[derive(Clone, Debug, PartialEq)]
pub struct Gradebook {
    pub rows: Vec<GradedRow>,
    assignment: Assignment,
    headings: Vec<String>,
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
        let rows = list.students.into_iter().map(|student| GradedRow::new(assignment, student)).collect();
        let mut book = Self { rows, assignment: assignment.clone(), headings };
        book.point_out_repeats();
        book
    }

    pub fn rule_question(&self) -> Option<RuleQuestion> {
        self.assignment.questions("").into_iter().find_map(|question| match question {
            Question::Rule(question) => Some(question),
            _ => None,
        })
    }

    /// The different scripts. The caller searches each, and hands the result to [`Self::record_search`].
    pub fn scripts(&self) -> Vec<String> {
        let mut seen = BTreeSet::new();
        let scripts = self.rows.iter().filter_map(|row| Some(row.script()?.1));
        scripts.filter(|&script| seen.insert(script)).map(String::from).collect()
    }

    pub fn record_search(&mut self, source: &str, result: &Result<WorstCase, Error>) {
        let Some(question) = self.rule_question() else { return };
        for row in &mut self.rows {
            if let Some((place, _)) = row.script().filter(|&(_, script)| script == source) {
                row.marks[place] = question.mark_search(result);
                row.remarks.extend(result.as_ref().err().map(|error| format!("The rule fails. {error}")));
            }
        }
    }

    /// The headings, and then a row for each student. A mark that is not decided stays empty.
    pub fn table(&self) -> Vec<Vec<String>> {
        let tasks = self.assignment.tasks();
        let mut headings = self.headings.clone();
        headings.push("Name in the link".into());
        headings.extend((1..).zip(tasks).map(|(number, task)| format!("{number}. {}", task.name())));
        headings.extend([format!("Total (of {})", self.assignment.most_points()), "Remarks".into()]);

        let written = |points: Option<u32>| points.map(|points| points.to_string()).unwrap_or_default();
        let rows = self.rows.iter().map(|row| {
            let mut cells = row.student.cells.clone();
            cells.resize(self.headings.len(), String::new());
            cells.push(row.submission.as_ref().map(|handed| handed.student.clone()).unwrap_or_default());
            cells.extend(
                (0..tasks.len()).map(|place| written(row.marks.get(place).and_then(|mark| mark.points))),
            );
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

    fn point_out_repeats(&mut self) {
        let name = |row: &GradedRow| Some(plain_name(&row.submission.as_ref()?.student));
        let link = |row: &GradedRow| Some((name(row)?, row.submission.as_ref()?.answers_text()));
        let same_link = self.point_out(link, "The same link is in");
        // If all rows of a student have the same link, that has been said.
        let same_name = self.groups(name).into_iter().filter(|group| !same_link.contains(group));
        for group in same_name.collect::<Vec<_>>() {
            self.remark_on(&group, "The same student's questions are answered in");
        }
        let script = |row: &GradedRow| Some(row.script()?.1.split_whitespace().collect::<String>());
        self.point_out(script, "The same rule is in");
    }

    fn point_out<Key: Ord>(
        &mut self,
        key: impl Fn(&GradedRow) -> Option<Key>,
        remark: &str,
    ) -> BTreeSet<Vec<usize>> {
        let groups = self.groups(key);
        groups.iter().for_each(|group| self.remark_on(group, remark));
        groups
    }

    /// The places of the rows that share a key with another row.
    fn groups<Key: Ord>(&self, key: impl Fn(&GradedRow) -> Option<Key>) -> BTreeSet<Vec<usize>> {
        let mut places = BTreeMap::<Key, Vec<usize>>::new();
        for (place, row) in self.rows.iter().enumerate() {
            if let Some(key) = key(row) {
                places.entry(key).or_default().push(place);
            }
        }
        places.into_values().filter(|group| group.len() > 1).collect()
    }

    fn remark_on(&mut self, group: &[usize], remark: &str) {
        for &place in group {
            let others = group.iter().filter(|&&other| other != place).take(MOST_NAMED_ROWS);
            let mut names: Vec<String> = others.map(|&other| self.rows[other].label()).collect();
            let unnamed = group.len() - 1 - names.len();
            names.extend((unnamed > 0).then(|| format!("{unnamed} more")));
            self.rows[place].remarks.push(format!("{remark} {}.", names.join(" and ")));
        }
    }
}

impl GradedRow {
    fn new(assignment: &Assignment, student: StudentRow) -> Self {
        let submission = match read_submission(assignment, &student) {
            Ok(submission) => submission,
            Err(error) => {
                return Self {
                    student,
                    submission: None,
                    marks: Vec::new(),
                    remarks: vec![error.to_string()],
                };
            }
        };
        let questions = submission.questions().into_iter().zip(&submission.answers);
        let marks = questions.map(|(question, answer)| question.mark(answer.as_ref())).collect();
        let is_in_other_name =
            !student.name.is_empty() && !may_be_one_person(&student.name, &submission.student);
        let remark =
            is_in_other_name.then(|| format!("The link is in the name of {}.", quoted(&submission.student)));
        Self { student, submission: Some(submission), marks, remarks: remark.into_iter().collect() }
    }

    /// There is a total only if every mark is decided.
    pub fn total(&self) -> Option<u32> {
        self.submission.as_ref()?;
        self.marks.iter().map(|mark| mark.points).sum()
    }

    /// The remarks, and why any mark is not decided.
    pub fn all_remarks(&self) -> Vec<String> {
        let undecided = (1..).zip(&self.marks).filter(|(_, mark)| mark.points.is_none());
        let reasons = undecided.flat_map(|(number, mark)| {
            mark.mistakes
                .iter()
                .map(move |mistake| format!("Question {number} has no mark. {}", mistake.reason))
        });
        self.remarks.iter().cloned().chain(reasons).collect()
    }

    /// The place of the question that asks for a rule, and the student's script.
    fn script(&self) -> Option<(usize, &str)> {
        self.submission.as_ref()?.answers.iter().enumerate().find_map(|(place, answer)| match answer {
            Some(Answer::Rule(source)) if !source.trim().is_empty() => Some((place, source.as_str())),
            _ => None,
        })
    }

    fn label(&self) -> String {
        match self.student.name.as_str() {
            "" => format!("row {}", self.student.number),
            name => format!("the row of {}", quoted(name)),
        }
    }
}

fn read_submission(assignment: &Assignment, student: &StudentRow) -> Result<Submission, Error> {
    let text = student.link.as_ref().map_err(Error::clone)?;
    let link = Link::read(text.split_once('#').map_or(text, |(_, fragment)| fragment))?;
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
fn may_be_one_person(in_list: &str, in_link: &str) -> bool {
    let words = |name: &str| -> BTreeSet<String> {
        let letters: String = plain_name(name).nfd().filter(|&c| !is_combining_mark(c)).collect();
        letters
            .split(|c: char| !c.is_alphanumeric())
            .filter(|word| !word.is_empty())
            .map(String::from)
            .collect()
    };
    let (listed, linked) = (words(in_list), words(in_link));
    let is_no_name = in_list.contains('@') || !in_list.contains(char::is_alphabetic);
    is_no_name || listed.is_subset(&linked) || linked.is_subset(&listed)
}

/// A spreadsheet would run a cell that begins like a formula. An apostrophe keeps it text.
fn as_text(cell: String) -> String {
    let is_number = cell.parse::<f64>().is_ok_and(f64::is_finite);
    if cell.starts_with(['=', '+', '-', '@', '\t', '\r']) && !is_number { format!("'{cell}") } else { cell }
}
