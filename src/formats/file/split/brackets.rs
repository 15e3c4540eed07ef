//! Reads the relatives of JSON: lists as Python, NumPy and R print them, and statements as in a script, MiniZinc or
//! YAML.

use super::node::{MAX_DEPTH, ValueNode, unquoted};
use crate::formats::fault::Problem;
use crate::formats::file::cell::{is_meant_as_number, is_number};
use crate::formats::file::sheet::Sheet;
use crate::formats::file::vocabulary::{is_in, is_letter};
use crate::model::Error;

const OPENING: [char; 3] = ['[', '{', '('];
const CLOSING: [char; 3] = [']', '}', ')'];
/// These calls make a list in one language or another.
const LIST_CALLS: &str = "array( np.array( numpy.array( tensor( c( list( array1d( vec![";
/// This many statements may come before the first list.
const MAX_SETTINGS: usize = 50;

/// Tells whether the text has a list in brackets at its start, or after some statements such as `bins = 3`.
pub fn begins_with_list(sheet: &Sheet<'_>) -> bool {
    let mut parser = Parser { sheet, rest: &sheet.text.string };
    for _ in 0..MAX_SETTINGS {
        let has_name = parser.statement_name().is_some();
        let token = parser.token();
        // The parser is `Copy`, so a copy can look ahead without moving the original.
        let mut ahead = parser;
        if token == "{"
            || is_in(LIST_CALLS, token)
            || matches!(token, "[" | "(") && ahead.bracket_holds_values()
        {
            return true;
        }
        if !has_name {
            return false;
        }
        parser.take_one_of([';', ',']);
        let mut probe = parser;
        if probe.statement_name().is_none() && !parser.rest.starts_with(['[', '{']) {
            // The value goes on to the end of its line, as in `name: a small test`.
            parser.rest = ahead.rest.split_once('\n').map_or("", |(_, next_lines)| next_lines);
        }
    }
    false
}

/// Returns the values or statements of the whole text.
pub fn read<'a>(sheet: &Sheet<'a>) -> Result<Vec<ValueNode<'a>>, Error> {
    Parser { sheet, rest: &sheet.text.string }.members("", 0)
}

#[derive(Clone, Copy)]
struct Parser<'s, 'a> {
    sheet: &'s Sheet<'a>,
    /// This part of the text has not been read yet.
    rest: &'a str,
}

impl<'a> Parser<'_, 'a> {
    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    /// Skips white space, comments and the fence around a block of code in Markdown.
    fn skip_space(&mut self) {
        loop {
            self.rest = self.rest.trim_ascii_start();
            let end = match self.rest.as_bytes() {
                [b'#' | b'%', ..] | [b'/', b'/', ..] | [b'`', b'`', b'`', ..] => {
                    self.rest.bytes().position(|byte| byte == b'\n')
                }
                [b'/', b'*', rest @ ..] => rest.windows(2).position(|pair| pair == b"*/").map(|end| end + 4),
                // These two bytes are a no-break space.
                [0xC2, 0xA0, ..] => Some(2),
                _ => return,
            };
            self.take(end.unwrap_or(self.rest.len()));
        }
    }

    /// Takes the next character if it is one of the signs.
    fn take_one_of(&mut self, signs: [char; 2]) -> Option<&'a str> {
        self.skip_space();
        self.rest.starts_with(signs).then(|| self.take(1))
    }

    /// Takes a sign, a string or a word. The name of a function and its opening bracket are one token.
    fn token(&mut self) -> &'a str {
        self.skip_space();
        let text = self.rest;
        let is_sign = |c: char| matches!(c, '[' | ']' | '{' | '}' | '(' | ')' | ',' | ';' | ':' | '=');
        let length = match text.bytes().next() {
            Some(quote @ (b'"' | b'\'')) => string_length(text, quote),
            Some(first) if is_sign(first.into()) => 1,
            _ => {
                let end = text.find(|c: char| is_sign(c) || c.is_whitespace()).unwrap_or(text.len());
                let is_call = text[end..].starts_with('(') || text.starts_with("vec![");
                end + usize::from(is_call)
            }
        };
        self.take(length)
    }

    /// Takes three tokens after an opening bracket, and tells whether they begin a list of values. They do not in a
    /// remark such as `(in GB)`, in R's `[1] 4.5 7` or in the numbered list `(1) 4.5`.
    fn bracket_holds_values(&mut self) -> bool {
        let first = self.token();
        let second = self.token();
        let third = self.token();
        let is_value = !first.starts_with(is_letter) || first.ends_with('(') || is_meant_as_number(first);
        let is_numbering = second.starts_with(CLOSING) && is_number(third);
        is_value && !is_numbering
    }

    /// Takes the start of a statement and returns its name, as in `const sizes =`, `x <-` and `Bin capacity:`.
    fn statement_name(&mut self) -> Option<&'a str> {
        self.skip_space();
        if !self.rest.starts_with(|first| is_letter(first) || first == '"') {
            return None;
        }
        let head_length =
            self.rest.chars().take(80).take_while(|c| !"\n;,{(".contains(*c)).map(char::len_utf8).sum();
        let head = &self.rest[..head_length];
        let (mut name, mut after) = head.split_once("<-").or_else(|| head.split_once([':', '=']))?;
        // In MiniZinc's `int: n =` the name follows the colon. In `n :=` nothing does, and the name stays.
        if let Some((typed_name, after_equals)) = after.split_once('=')
            && typed_name.trim().chars().all(|c| is_letter(c) || c == '_')
        {
            if !typed_name.is_empty() {
                name = typed_name;
            }
            after = after_equals;
        }
        self.take(head.len() - after.len());
        Some(unquoted(name.trim()))
    }

    /// Reads a single value or a group. `depth` is the number of brackets that are open.
    fn value(&mut self, depth: usize) -> Result<ValueNode<'a>, Error> {
        let token = self.token();
        let problem = match token.as_bytes() {
            [quote @ (b'"' | b'\''), rest @ ..] if rest.last() != Some(quote) => Problem::NoClosingQuote,
            [b',' | b';' | b':' | b'=' | b']' | b'}' | b')'] => Problem::NoValue,
            [.., b'[' | b'{' | b'('] if depth == MAX_DEPTH => Problem::TooDeep,
            [.., b'[' | b'{' | b'('] => return self.group(token, depth + 1),
            _ => return Ok(ValueNode::scalar(token)),
        };
        Err(self.sheet.text.error(token, problem))
    }

    /// Reads the rest of a group after its opening token.
    fn group(&mut self, opening: &'a str, depth: usize) -> Result<ValueNode<'a>, Error> {
        let mut members = self.members(opening, depth)?;
        // Most calls only wrap a value: `array([…], dtype=…)` stands for its list, and `np.float64(4.5)` for 4.5.
        let is_wrapper = opening.len() > 1 && !matches!(opening, "c(" | "vec![" | "dict(");
        let wrapped = members.iter().position(ValueNode::is_group).or((members.len() == 1).then_some(0));
        if is_wrapper && let Some(index) = wrapped {
            return Ok(members.swap_remove(index));
        }
        let text = self.sheet.text;
        let whole_group = &text.string[text.span(opening).start..text.span(self.rest).start];
        Ok(ValueNode { key: "", text: whole_group, members: Some(members) })
    }

    /// Reads members up to the bracket that closes `opening`. If `opening` is empty, it reads to the end of the text.
    fn members(&mut self, opening: &'a str, depth: usize) -> Result<Vec<ValueNode<'a>>, Error> {
        let text = self.sheet.text;
        let closing =
            OPENING.iter().position(|&bracket| opening.ends_with(bracket)).map(|kind| CLOSING[kind]);
        let mut members = Vec::new();
        // A list has either all its commas or none. The first gap between two members decides which.
        let mut uses_commas = None;
        let mut follows_comma = false;
        loop {
            self.skip_space();
            let next = self.rest.chars().next();
            if next == closing {
                self.take(next.map_or(0, char::len_utf8));
                return Ok(members);
            } else if next.is_none() {
                return Err(text.error(opening, Problem::NeverClosed));
            } else if self.rest.starts_with(CLOSING) {
                return Err(text.error(self.token(), Problem::ClosesNothing));
            } else if depth > 0
                && !members.is_empty()
                && *uses_commas.get_or_insert(follows_comma) != follows_comma
            {
                return Err(text.error(self.token(), Problem::MisplacedComma));
            }
            members.push(self.member(depth)?);
            self.sheet.check_length(members.len())?;
            follows_comma = self.take_one_of([',', ';']) == Some(",");
        }
    }

    /// Reads a value with its key, if it has one. Outside all brackets, the key may be the name of a statement.
    fn member(&mut self, depth: usize) -> Result<ValueNode<'a>, Error> {
        let name = if depth == 0 { self.statement_name() } else { None };
        let first = self.value(depth)?;
        Ok(match self.take_one_of([':', '=']) {
            Some(_) => ValueNode { key: first.text, ..self.value(depth)? },
            None => ValueNode { key: name.unwrap_or(""), ..first },
        })
    }
}

/// Returns the length of the string that `text` begins with. One without a closing quote ends with its line.
fn string_length(text: &str, quote: u8) -> usize {
    let mut is_escaped = false;
    for (index, byte) in text.bytes().enumerate().skip(1) {
        if byte == b'\n' || byte == quote && !is_escaped {
            return index + 1;
        }
        is_escaped = byte == b'\\' && !is_escaped;
    }
    text.len()
}
