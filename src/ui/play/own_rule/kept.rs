//! The rules that the user has typed, as the browser keeps them for another day.
//!
//! The text has a line for each rule, the newest last, in the format of a link: `v=1&exercise=…&level=3,12&rule=…`.
//! Saved work depends on this format. A line that cannot be read is left as it is.
//!
//! An edit replaces only the line that holds the rule as it was just before that edit. If two tabs edit the same
//! rule, the second finds no such line and adds its own, so neither overwrites the other. That is why each
//! edit reads the stored text anew, and writes it back at once.

use std::rc::Rc;

use super::state::{OwnRule, is_own_work, level_in};
use crate::formats::{Link, write_record};
use crate::worst::Level;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct KeptRules(pub Rc<str>);

pub struct KeptRule {
    /// See [`OwnRule::exercise`].
    pub exercise: String,
    pub level: Level,
    pub source: String,
}

impl KeptRules {
    /// The rules, the oldest first.
    pub fn all(&self) -> impl DoubleEndedIterator<Item = KeptRule> {
        self.0.lines().filter_map(read_line)
    }

    /// The kept rules after the user has typed, and has so turned `before` into `now`.
    pub fn after_edit(&self, before: &OwnRule, now: &OwnRule) -> Self {
        let is_outdated = |kept: KeptRule| {
            kept.exercise == now.exercise && (kept.source == before.source || kept.source == now.source)
        };
        let mut lines: Vec<&str> =
            self.0.lines().filter(|line| !read_line(line).is_some_and(is_outdated)).collect();
        let line = write_record(&[now.exercise_key(), now.level_key(), ("rule", now.source.clone())]);
        if is_own_work(&now.source) {
            lines.push(&line);
        }
        Self(lines.join("\n").into())
    }
}

fn read_line(line: &str) -> Option<KeptRule> {
    let keys = Link::read(line).ok()?;
    Some(KeptRule {
        exercise: keys.get("exercise")?.into(),
        level: level_in(&keys).ok()??,
        source: keys.get("rule")?.into(),
    })
}
