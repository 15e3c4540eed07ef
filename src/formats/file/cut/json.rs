//! Strict JSON and JSON Lines, through serde_json.

use std::fmt;

use serde_core::de::{Deserialize, DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use super::node::{MAX_DEPTH, Node, unquoted};
use crate::formats::file::sheet::Sheet;

/// `None` for anything else, which the tolerant reader of brackets then reads or explains.
pub fn read<'a>(sheet: &Sheet<'a>) -> Option<Vec<Node<'a>>> {
    let text = sheet.text.string.as_str();
    let (mut json, mut nodes) = (serde_json::Deserializer::from_str(text), Vec::new());
    let mut cursor = Cursor { sheet, at: 0, depth: 0 };
    while cursor.next_value() < text.len() {
        nodes.push(cursor.deserialize(&mut json).ok()?);
        sheet.check_length(nodes.len()).ok()?;
    }
    json.end().is_ok().then_some(nodes)
}

/// Follows serde_json through the text. It sees whether a bracket comes next, so that all else can be taken raw.
struct Cursor<'s, 'a> {
    sheet: &'s Sheet<'a>,
    at: usize,
    depth: usize,
}

impl<'a> Cursor<'_, 'a> {
    fn next_value(&self) -> usize {
        let is_between = |byte: &&u8| matches!(byte, b',' | b':' | b']' | b'}' | b' ' | b'\t' | b'\n');
        self.at + self.sheet.text.string.as_bytes()[self.at..].iter().take_while(is_between).count()
    }

    fn pass(&mut self, raw: &'a RawValue) -> &'a str {
        self.at = self.sheet.text.place(raw.get()).end;
        raw.get()
    }
}

impl<'a> DeserializeSeed<'a> for &mut Cursor<'_, 'a> {
    type Value = Node<'a>;

    fn deserialize<D: Deserializer<'a>>(self, json: D) -> Result<Node<'a>, D::Error> {
        let (text, start) = (self.sheet.text.string.as_str(), self.next_value());
        if !matches!(text.as_bytes().get(start), Some(b'[' | b'{')) {
            return Ok(Node::scalar(self.pass(Deserialize::deserialize(json)?)));
        }
        if self.depth == MAX_DEPTH {
            return Err(Error::custom("too deep"));
        }
        (self.at, self.depth) = (start + 1, self.depth + 1);
        let members = Some(json.deserialize_any(&mut *self)?);
        (self.at, self.depth) = (text.len() - text[self.at..].trim_start().len() + 1, self.depth - 1);
        Ok(Node { key: "", text: &text[start..self.at], members })
    }
}

impl<'a> Visitor<'a> for &mut Cursor<'_, 'a> {
    type Value = Vec<Node<'a>>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list or an object")
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut list: A) -> Result<Self::Value, A::Error> {
        let mut members = Vec::new();
        while let Some(member) = list.next_element_seed(&mut *self)? {
            members.push(member);
            self.sheet.check_length(members.len()).map_err(Error::custom)?;
        }
        Ok(members)
    }

    fn visit_map<A: MapAccess<'a>>(self, mut object: A) -> Result<Self::Value, A::Error> {
        let mut members = Vec::new();
        while let Some(key) = object.next_key()? {
            let key = unquoted(self.pass(key));
            members.push(Node { key, ..object.next_value_seed(&mut *self)? });
            self.sheet.check_length(members.len()).map_err(Error::custom)?;
        }
        Ok(members)
    }
}
