//! The tree that JSON and similar syntaxes are parsed into. Numbers stay text, so that they keep every digit.

/// Brackets may be nested this deep.
pub const MAX_DEPTH: usize = 16;

/// A single value, a list or an object. Lists and objects are both called groups.
#[derive(Clone)]
pub struct ValueNode<'a> {
    /// The key is empty for a member of a list.
    pub key: &'a str,
    pub text: &'a str,
    /// Only a group has members.
    pub members: Option<Vec<ValueNode<'a>>>,
}

impl<'a> ValueNode<'a> {
    /// Makes a single value without a key. A string loses its quotes.
    pub fn scalar(text: &'a str) -> Self {
        let is_quoted = matches!(text.as_bytes(), [b'"' | b'\'', ..]);
        Self { key: "", text: if is_quoted { unquoted(text) } else { text }, members: None }
    }

    /// Makes a list of single values.
    pub fn list(key: &'a str, values: impl IntoIterator<Item = &'a str>) -> Self {
        let members: Vec<_> = values.into_iter().map(Self::scalar).collect();
        Self { key, text: members.first().map_or(key, |first| first.text), members: Some(members) }
    }

    pub fn members(&self) -> &[Self] {
        self.members.as_deref().unwrap_or_default()
    }

    pub fn is_group(&self) -> bool {
        self.members.is_some()
    }

    pub fn is_object(&self) -> bool {
        self.members().first().is_some_and(|first| !first.key.is_empty())
    }

    /// Tells whether this is a group of groups, such as a list of records.
    pub fn is_nested(&self) -> bool {
        self.members().first().is_some_and(Self::is_group)
    }
}

pub fn unquoted(text: &str) -> &str {
    text.trim_matches(['"', '\'']).trim()
}

/// Undoes JSON's escapes in a name, so that `st\u00fcck` becomes `stück`.
pub fn unescaped(name: &str) -> String {
    if name.contains('\\')
        && let Ok(decoded) = serde_json::from_str(&format!("\"{name}\""))
    {
        return decoded;
    }
    name.into()
}
