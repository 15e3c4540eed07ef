//! Reads strict JSON and JSON Lines, through serde_json.

use std::fmt;

use serde_core::de::{Deserialize, DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use super::node::{MAX_DEPTH, ValueNode, unquoted};
use crate::formats::file::sheet::Sheet;

/// Returns `None` if the text is not valid JSON. The tolerant parser in `brackets` then reads it, or words the error.
pub fn read<'a>(sheet: &Sheet<'a>) -> Option<Vec<ValueNode<'a>>> {
    let text = sheet.text.string.as_str();
    let mut json = serde_json::Deserializer::from_str(text);
    let mut builder = TreeBuilder { sheet, position: 0, depth: 0 };
    let mut nodes = Vec::new();
    while builder.next_value_start() < text.len() {
        nodes.push(builder.deserialize(&mut json).ok()?);
        sheet.check_length(nodes.len()).ok()?;
    }
    json.end().is_ok().then_some(nodes)
}

/// Builds the tree while serde_json parses.
///
/// serde_json would round a number to a float unless it is asked for the raw text, and that must be asked before the
/// value is parsed. So the builder keeps its own position in the text, and looks whether a bracket comes next.
struct TreeBuilder<'s, 'a> {
    sheet: &'s Sheet<'a>,
    position: usize,
    depth: usize,
}

impl<'a> TreeBuilder<'_, 'a> {
    fn next_value_start(&self) -> usize {
        let is_between = |byte: &&u8| matches!(byte, b',' | b':' | b']' | b'}' | b' ' | b'\t' | b'\n');
        self.position
            + self.sheet.text.string.as_bytes()[self.position..].iter().take_while(is_between).count()
    }

    /// Moves past a value that serde_json has just parsed, and returns its text.
    fn advance_past(&mut self, raw: &'a RawValue) -> &'a str {
        self.position = self.sheet.text.span(raw.get()).end;
        raw.get()
    }
}

impl<'a> DeserializeSeed<'a> for &mut TreeBuilder<'_, 'a> {
    type Value = ValueNode<'a>;

    fn deserialize<D: Deserializer<'a>>(self, json: D) -> Result<ValueNode<'a>, D::Error> {
        let text = self.sheet.text.string.as_str();
        let start = self.next_value_start();
        if !matches!(text.as_bytes().get(start), Some(b'[' | b'{')) {
            return Ok(ValueNode::scalar(self.advance_past(Deserialize::deserialize(json)?)));
        }
        if self.depth == MAX_DEPTH {
            return Err(Error::custom("too deep"));
        }
        self.position = start + 1;
        self.depth += 1;
        let members = json.deserialize_any(&mut *self)?;
        self.depth -= 1;
        let closing_bracket = text.len() - text[self.position..].trim_start().len();
        self.position = closing_bracket + 1;
        Ok(ValueNode { key: "", text: &text[start..self.position], members: Some(members) })
    }
}

impl<'a> Visitor<'a> for &mut TreeBuilder<'_, 'a> {
    type Value = Vec<ValueNode<'a>>;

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
            let key = unquoted(self.advance_past(key));
            members.push(ValueNode { key, ..object.next_value_seed(&mut *self)? });
            self.sheet.check_length(members.len()).map_err(Error::custom)?;
        }
        Ok(members)
    }
}
