//! A value in any syntax that names values or puts them in brackets. Numbers stay text, and so keep every digit.

pub const MAX_DEPTH: usize = 16;

#[derive(Clone)]
pub struct Node<'a> {
    /// Empty in a list.
    pub key: &'a str,
    pub text: &'a str,
    /// Of a list or an object.
    pub members: Option<Vec<Node<'a>>>,
}

impl<'a> Node<'a> {
    pub fn scalar(text: &'a str) -> Self {
        Self {
            key: "",
            text: if matches!(text.as_bytes(), [b'"' | b'\'', ..]) { unquoted(text) } else { text },
            members: None,
        }
    }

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
}

pub fn unquoted(text: &str) -> &str {
    text.trim_matches(['"', '\'']).trim()
}

/// A name with JSON's escapes undone, as in `st\u00fcck`.
pub fn unescaped(name: &str) -> String {
    let decoded = name.contains('\\').then(|| serde_json::from_str(&format!("\"{name}\"")).ok());
    decoded.flatten().unwrap_or_else(|| name.into())
}
