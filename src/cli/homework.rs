//! `binstretch questions` shows one student's homework, and `binstretch mark` marks a class's.

use std::io::{self, IsTerminal, Write};
use std::path::Path;

use serde_json::{Value, json};

use super::arguments::ScriptLimits;
use super::error::CommandError;
use super::inputs::read_file;
use super::progress::{Progress, printable};
use super::report::Tally;
use super::rule_process;
use crate::formats::ClassList;
use crate::homework::{Answer, Assignment, Gradebook, Kind, Question, Submission, link_at};
use crate::model::{Number, write_list};

pub fn questions(link: &str, is_json: bool, out: &mut impl Write) -> Result<(), CommandError> {
    let address = link.split_once('#').map_or("", |(address, _)| address);
    let link = link_at(link.trim())?;
    let assignment = Assignment::read(&link)?;
    let student = link.get("student").filter(|name| !name.is_empty()).ok_or(CommandError::NoStudent)?;
    let work = Submission::new(assignment.clone(), student)?;
    let questions = work.questions();
    if is_json {
        let rows: Vec<String> = questions.iter().map(|question| json_of(question).to_string()).collect();
        return Ok(writeln!(out, "[\n{}\n]", rows.join(",\n"))?);
    }
    for ((number, task), question) in (1..).zip(assignment.tasks()).zip(&questions) {
        writeln!(out, "{number}. {}\n{}\n", task.title(), text_of(question))?;
    }
    let fragment = work.solved().fragment();
    Ok(writeln!(out, "This link hands in these solutions:\n{}#{fragment}", printable(address))?)
}

pub fn mark(
    link: &str,
    file: &Path,
    limits: &ScriptLimits,
    out: &mut impl Write,
) -> Result<(), CommandError> {
    let assignment = Assignment::read(&link_at(link.trim())?)?;
    let mut book = Gradebook::new(&assignment, ClassList::read(&read_file(file)?)?);
    let scripts = book.scripts();
    let mut progress = Progress::new("Searching", Some(scripts.len() as u64));
    for (done, (source, level)) in scripts.into_iter().enumerate() {
        progress.show(done as u64, done as u64, "scripts");
        let result = rule_process::search(&source, level, limits)?;
        book.record_search(done, &result.map(|searched| searched.worst));
    }
    drop(progress);

    if io::stdout().is_terminal() {
        book.csv().lines().try_for_each(|line| writeln!(out, "{}", printable(line)))?;
    } else {
        out.write_all(book.csv().as_bytes())?;
    }
    let mut tally = Tally::default();
    for row in &book.rows {
        tally.count(row.submission.as_ref().map(|_| row.total().is_some()));
    }
    tally.result()
}

fn text_of(question: &Question) -> String {
    let mut lines = vec![question.text.clone()];
    if question.instance.len() > 0 {
        lines.push(format!("Items: {}", write_list(question.instance.items()).replace(',', ", ")));
    }
    lines.push(format!("Solution: {}", question.solution.text().trim_end()));
    lines.extend(question.steps.iter().map(|step| format!("- {step}")));
    lines.join("\n")
}

fn json_of(question: &Question) -> Value {
    let solution = match &question.solution {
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
        Answer::Break(items) => items.iter().map(Number::to_string).collect(),
        Answer::Rule(source) => json!(source),
    };
    let mut row = json!({
        "kind": <&str>::from(question.kind),
        "text": question.text,
        "bins": question.instance.bins(),
        "items": question.instance.items().map(|size| size.to_string()).collect::<Value>(),
        "solution": solution,
        "steps": question.steps,
    });
    match question.kind {
        Kind::Weigh(block) => row["block"] = block.into(),
        Kind::Break(algorithm) => row["algorithm"] = algorithm.name.into(),
        Kind::Rule(goal) => {
            row["capacity"] = goal.level.capacity().into();
            row["load"] = goal.load.into();
        }
        Kind::Trace | Kind::Proof => {}
    }
    row
}
