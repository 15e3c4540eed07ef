//! JSON's relatives: lists as Python, NumPy and R print them, and statements as in a script, MiniZinc or YAML.

use super::node::{MAX_DEPTH, Node, unquoted};
use crate::formats::fault::Problem;
use crate::formats::file::cell::{is_meant_as_number, is_number};
use crate::formats::file::sheet::Sheet;
use crate::formats::file::words::{self, is_letter};
use crate::model::Error;

const CLOSING: [char; 3] = [']', '}', ')'];
const CALLS: &str = "array( np.array( numpy.array( tensor( c( list( array1d( vec![";

/// Whether the text has a list in brackets at its start, or after some settings.
pub fn begin(sheet: &Sheet<'_>) -> bool {
    let mut parser = Parser { sheet, rest: &sheet.text.string };
    for _ in 0..50 {
        let is_named = parser.name().is_some();
        let (first, mut ahead) = (parser.token(), parser);
        if matches!(first, "[" | "(") {
            let [value, close, next] = [(); 3].map(|()| ahead.token());
            let is_value = !value.starts_with(is_letter) || value.ends_with('(') || is_meant_as_number(value);
            // `[1] 4.5 7` is how R prints, and `(1) 4.5` a numbered list.
            let is_numbering = close.starts_with(CLOSING) && is_number(next);
            if !is_named || is_value && !is_numbering {
                return is_value && !is_numbering;
            }
        } else if first == "{" || words::has(CALLS, first) || !is_named {
            return first == "{" || words::has(CALLS, first);
        }
        parser.eat([';', ',']);
        if { parser }.name().is_none() && !parser.rest.starts_with(['[', '{']) {
            // The rest of a text, as in `name: a small test`. Otherwise the next line ends the search.
            parser.rest = ahead.rest.split_once('\n').map_or("", |lines| lines.1);
        }
    }
    false
}

pub fn read<'a>(sheet: &Sheet<'a>) -> Result<Vec<Node<'a>>, Error> {
    Parser { sheet, rest: &sheet.text.string }.members("", 0)
}

#[derive(Clone, Copy)]
struct Parser<'s, 'a> {
    sheet: &'s Sheet<'a>,
    rest: &'a str,
}

impl<'a> Parser<'_, 'a> {
    fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    /// Passes over white space, comments and the fence around a block of code.
    fn skip_space(&mut self) {
        loop {
            self.rest = self.rest.trim_ascii_start();
            let end = match self.rest.as_bytes() {
                [b'#' | b'%', ..] | [b'/', b'/', ..] | [b'`', b'`', b'`', ..] => {
                    self.rest.bytes().position(|byte| byte == b'\n')
                }
                [b'/', b'*', rest @ ..] => rest.windows(2).position(|pair| pair == b"*/").map(|end| end + 4),
                [0xC2, 0xA0, ..] => Some(2),
                _ => return,
            };
            self.take(end.unwrap_or(self.rest.len()));
        }
    }

    fn eat(&mut self, signs: [char; 2]) -> Option<&'a str> {
        self.skip_space();
        self.rest.starts_with(signs).then(|| self.take(1))
    }

    /// A sign, a string or a word. A function's name and its opening bracket are one token.
    fn token(&mut self) -> &'a str {
        self.skip_space();
        let (text, mut escaped) = (self.rest, false);
        let is_sign = |c: char| matches!(c, '[' | ']' | '{' | '}' | '(' | ')' | ',' | ';' | ':' | '=');
        self.take(match text.bytes().next() {
            Some(quote @ (b'"' | b'\'')) => {
                let closes = |byte| {
                    let closes = byte == b'\n' || byte == quote && !escaped;
                    escaped = byte == b'\\' && !escaped;
                    closes
                };
                text.bytes().skip(1).position(closes).map_or(text.len(), |end| end + 2)
            }
            Some(first) if is_sign(first.into()) => 1,
            _ => {
                let end = text.find(|c: char| is_sign(c) || c.is_whitespace()).unwrap_or(text.len());
                end + usize::from(text[end..].starts_with('(') || text.starts_with("vec!["))
            }
        })
    }

    /// The name that a statement gives, as in `const sizes =`, `int: n =`, `x <-` and `Bin capacity:`.
    fn name(&mut self) -> Option<&'a str> {
        self.skip_space();
        let mut chars = self.rest.char_indices().take(80).take_while(|(_, c)| !"\n;,{(".contains(*c));
        let (_, first) = chars.next().filter(|&(_, first)| is_letter(first) || first == '"')?;
        let head = &self.rest[..chars.last().map_or(first.len_utf8(), |(at, last)| at + last.len_utf8())];
        let (before, after) = head.split_once("<-").or_else(|| head.split_once([':', '=']))?;
        let typed =
            after.split_once('=').filter(|(name, _)| name.trim().chars().all(|c| is_letter(c) || c == '_'));
        let (name, after) = typed
            .map_or((before, after), |(name, after)| (if name.is_empty() { before } else { name }, after));
        self.take(head.len() - after.len());
        Some(unquoted(name.trim()))
    }

    fn value(&mut self, depth: usize) -> Result<Node<'a>, Error> {
        let (token, text) = (self.token(), self.sheet.text);
        let problem = match token.as_bytes() {
            [quote @ (b'"' | b'\''), rest @ ..] if rest.last() != Some(quote) => Problem::NoClosingQuote,
            [b',' | b';' | b':' | b'=' | b']' | b'}' | b')'] => Problem::NoValue,
            [.., b'[' | b'{' | b'('] if depth == MAX_DEPTH => Problem::TooDeep,
            [.., b'[' | b'{' | b'('] => return self.group(token, depth + 1),
            _ => return Ok(Node::scalar(token)),
        };
        Err(text.error(token, problem))
    }

    /// `array([…], dtype=…)` stands for its list, and `np.float64(4.5)` for its number.
    fn group(&mut self, opening: &'a str, depth: usize) -> Result<Node<'a>, Error> {
        let (mut members, text) = (self.members(opening, depth)?, self.sheet.text);
        let is_call = opening.len() > 1 && !matches!(opening, "c(" | "vec![" | "dict(");
        let only = members.iter().position(Node::is_group).or((members.len() == 1).then_some(0));
        if let Some(only) = only.filter(|_| is_call) {
            return Ok(members.swap_remove(only));
        }
        let whole = &text.string[text.place(opening).start..text.place(self.rest).start];
        Ok(Node { key: "", text: whole, members: Some(members) })
    }

    /// Up to the partner of an opening bracket, or without one to the end. A list has all its commas or none.
    fn members(&mut self, opening: &'a str, depth: usize) -> Result<Vec<Node<'a>>, Error> {
        let closing = ['[', '{', '('].iter().position(|&c| opening.ends_with(c)).map(|kind| CLOSING[kind]);
        let (text, mut members, mut commas, mut has_comma) = (self.sheet.text, Vec::new(), None, false);
        loop {
            self.skip_space();
            match self.rest.chars().next() {
                None if depth > 0 => return Err(text.error(opening, Problem::NeverClosed)),
                next if next == closing => {
                    self.take(next.map_or(0, char::len_utf8));
                    return Ok(members);
                }
                _ if self.rest.starts_with(CLOSING) => {
                    return Err(text.error(self.token(), Problem::ClosesNothing));
                }
                _ if depth > 0 && !members.is_empty() && *commas.get_or_insert(has_comma) != has_comma => {
                    return Err(text.error(self.token(), Problem::Comma));
                }
                _ => {}
            }
            let name = if depth == 0 { self.name() } else { None };
            let mut member = Node { key: name.unwrap_or(""), ..self.value(depth)? };
            if self.eat([':', '=']).is_some() {
                member = Node { key: member.text, ..self.value(depth)? };
            }
            members.push(member);
            self.sheet.check_length(members.len())?;
            has_comma = self.eat([',', ';']) == Some(",");
        }
    }
}
