//! Help for what students bring from other languages, and from word processors.
//!
//! Each hint follows Rhai's own message, so it begins with a space. Where there is no hint, the text is empty.

use rhai::{Dynamic, EvalAltResult};

const NO_OUTPUT: &str = "A rule cannot print. To look at a value, write “throw value”.";
const LOOP: &str = "A loop is written “for i in 0..loads.len() { … }”.";

/// Pieces of a line that fails, written without spaces, and the hint for each. The first that matches is given.
const HABITS: [(&[&str], &str); 10] = [
    (&["for(let", "for(var", "for(const", "for(int"], LOOP),
    (&["letmut"], "Leave out “mut”: every variable can be changed."),
    (&["println", "console.", "print("], NO_OUTPUT),
    (&["function", "defplace"], "A function begins “fn place(size, loads, capacity) {”."),
    (&[":u32", ":i32", ":i64", ":usize", ":&[", ")->", "asusize"], "Leave out the types."),
    (&["++", "--"], "To count, write “i += 1” or “i -= 1”."),
    (&["===", "!=="], "To compare, write “==” or “!=”."),
    (&[".length"], "The number of bins is “loads.len()”."),
    (&["Math."], "Write “min(a, b)”, “max(a, b)” and “abs(a)”, without “Math”."),
    (&["?"], "To choose between two values, write “if a { b } else { c }”."),
];

/// Text that has passed through a mail or a word processor has spaces of other kinds, and characters without width.
pub fn with_plain_spaces(source: &str) -> String {
    let has_no_width = |c: char| matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}');
    let plain = |c: char| match c {
        '\n' | '\r' | '\u{2028}' | '\u{2029}' => '\n',
        _ if c.is_whitespace() && !c.is_ascii() => ' ',
        _ => c,
    };
    source.replace("\r\n", "\n").chars().filter(|&c| !has_no_width(c)).map(plain).collect()
}

/// A hint for the line with this number, on which the script fails.
pub fn for_line(source: &str, number: usize) -> String {
    let line = source.lines().nth(number.saturating_sub(1)).unwrap_or_default();
    let code = line.split("//").next().unwrap_or_default();
    let squeezed: String = code.split_whitespace().collect();
    let habit = HABITS.iter().find(|(pieces, _)| pieces.iter().any(|piece| squeezed.contains(piece)));
    let foreign = code.chars().find(|&c| !c.is_ascii() || (c.is_control() && c != '\t'));
    match (habit, foreign) {
        (Some((_, hint)), _) => format!(" {hint}"),
        _ if code.split_whitespace().any(|word| word == "var") => " A variable begins with “let”.".into(),
        (_, Some(c)) => {
            format!(" The line holds the character U+{:04X}. Type it again in plain letters.", c as u32)
        }
        _ => String::new(),
    }
}

/// A hint for a call that names something unknown.
pub fn for_failure(source: &str, cause: &EvalAltResult) -> String {
    let is_constant = |name: &str| source.lines().any(|line| declares(line, "const", name));
    match cause {
        EvalAltResult::ErrorVariableNotFound(name, _) if is_constant(name) => {
            format!(" A function sees a constant that stands outside it only as “global::{name}”.")
        }
        EvalAltResult::ErrorVariableNotFound(name, _)
            if source.lines().any(|line| declares(line, "let", name)) =>
        {
            " A function sees only its arguments and its own variables.".into()
        }
        EvalAltResult::ErrorVariableNotFound(..)
        | EvalAltResult::ErrorFunctionNotFound(..)
        | EvalAltResult::ErrorPropertyNotFound(..)
        | EvalAltResult::ErrorDotExpr(..) => {
            cause.position().line().map(|line| for_line(source, line)).unwrap_or_default()
        }
        _ => String::new(),
    }
}

/// A rule that prints its bin returns nothing.
pub fn for_answer(source: &str, answer: &Dynamic) -> String {
    if answer.is_unit() && source.contains("print(") { format!(" {NO_OUTPUT}") } else { String::new() }
}

fn declares(line: &str, keyword: &str, name: &str) -> bool {
    line.split([' ', '\t', '=']).filter(|word| !word.is_empty()).take(2).eq([keyword, name])
}
