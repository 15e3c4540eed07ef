//! `binstretch questions` shows one student's homework, and `binstretch mark` marks a class's.

use std::io::{self, IsTerminal, Write};

use serde_json::{Value, json};

use super::arguments::MarkArguments;
use super::error::CommandError;
use super::inputs::read_file;
use super::progress::{Progress, printable};
use super::report::{RowState, Tally};
use super::rule_process;
use crate::formats::{ClassList, Link};
use crate::homework::{Answer, Assignment, Gradebook, Question, Submission};
use crate::model::{Number, write_list};

pub fn questions(link: &str, is_json: bool, out: &mut impl Write) -> Result<(), CommandError> {
    let address = link.split_once('#').map_or("", |(address, _)| address);
    let link = read_link(link)?;
    let assignment = Assignment::read(&link)?;
    let student = link.get("student").filter(|name| !name.is_empty()).ok_or(CommandError::NoStudent)?;
    let mut solved = Submission::new(assignment.clone(), student)?;
    let questions = solved.questions();
    if is_json {
        let rows: Vec<String> = questions.iter().map(|question| json_of(question).to_string()).collect();
        return Ok(writeln!(out, "[\n{}\n]", rows.join(",\n"))?);
    }
    let titled = (1..).zip(assignment.tasks()).zip(&questions);
    let texts =
        titled.map(|((number, task), question)| format!("{number}. {}\n{}", task.title(), text_of(question)));
    writeln!(out, "{}\n", texts.collect::<Vec<_>>().join("\n\n"))?;
    solved.answers = questions.iter().map(|question| Some(question.solution())).collect();
    Ok(writeln!(out, "This link hands in these solutions:\n{}#{}", printable(address), solved.fragment())?)
}

pub fn mark(arguments: &MarkArguments, out: &mut impl Write) -> Result<(), CommandError> {
    let assignment = Assignment::read(&read_link(&arguments.link)?)?;
    let mut book = Gradebook::new(&assignment, ClassList::read(&read_file(&arguments.file)?)?);
    if let Some(question) = book.rule_question() {
        let scripts = book.scripts();
        let mut progress = Progress::new("Searching", Some(scripts.len() as u64));
        for (done, source) in (0..).zip(&scripts) {
            progress.show(done, done, "scripts");
            let result = rule_process::search(source, question.level, &arguments.limits)?;
            book.record_search(source, &result.map(|searched| searched.worst));
        }
    }

    if io::stdout().is_terminal() {
        book.csv().lines().try_for_each(|line| writeln!(out, "{}", printable(line)))?;
    } else {
        out.write_all(book.csv().as_bytes())?;
    }
    let mut tally = Tally::default();
    for row in &book.rows {
        tally.count(&match (&row.submission, row.total()) {
            (None, _) => RowState::Failed(""),
            (_, None) => RowState::Unfinished,
            _ => RowState::Done,
        });
    }
    tally.result()
}

fn read_link(text: &str) -> Result<Link, CommandError> {
    Ok(Link::read(text.trim().split_once('#').map_or(text, |(_, fragment)| fragment))?)
}

fn text_of(question: &Question) -> String {
    let mut lines = vec![question.text()];
    let items = question.instance().map(|instance| write_list(instance.items()).replace(',', ", "));
    lines.extend(items.map(|items| format!("Items: {items}")));
    lines.push(format!("Solution: {}", question.solution().text().trim_end()));
    lines.extend(question.worked_solution().iter().map(|step| format!("- {step}")));
    lines.join("\n")
}

fn json_of(question: &Question) -> Value {
    let exact =
        |sizes: &mut dyn Iterator<Item = Number>| sizes.map(|size| size.to_string()).collect::<Value>();
    let solution = match question.solution() {
        Answer::Trace(bins) => json!(bins),
        Answer::Weigh(answer) => json!({
            "list": answer.list,
            "weight": answer.weight.map(|weight| weight.to_string()),
            "value": answer.value.map(|value| value.to_string()),
        }),
        Answer::Proof(answer) => json!({
            "finalBin": answer.final_bin,
            "criticalBin": answer.critical_bin,
            "ending": answer.ending.map(|ending| ending.name()),
            "groups": answer.groups,
        }),
        Answer::Break(items) => exact(&mut items.into_iter()),
        Answer::Rule(source) => json!(source),
    };
    let mut row = json!({
        "kind": question.kind(),
        "text": question.text(),
        "bins": question.instance().map(|instance| instance.bins()),
        "items": exact(&mut question.instance().into_iter().flat_map(|instance| instance.items())),
        "solution": solution,
        "steps": question.worked_solution(),
    });
    match question {
        Question::Weigh(question) => row["block"] = question.block.into(),
        Question::Break(question) => row["algorithm"] = question.algorithm.name.into(),
        Question::Rule(question) => {
            row["bins"] = question.level.bins().into();
            row["capacity"] = question.level.capacity().into();
            row["load"] = question.load.into();
        }
        Question::Trace(_) | Question::Proof(_) => {}
    }
    row
}
