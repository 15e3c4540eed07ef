//! The state of "Write your own": the user's rule, its level, and the last worst case that was found.

use std::rc::Rc;

use super::text;
use crate::formats::Link;
use crate::model::Instance;
use crate::ui::picture::Scene;
use crate::ui::run::ActionError;
use crate::worst::{Level, WorstCase};

/// The longest rule that a link can hold.
pub const RULE_CHARS: usize = 8000;

/// Working rules to begin with, by their names.
pub const STARTERS: [(&str, &str); 3] = [
    ("Emptiest", include_str!("starters/emptiest.rhai")),
    ("First Fit", include_str!("starters/first-fit.rhai")),
    ("Best Fit", include_str!("starters/best-fit.rhai")),
];

#[derive(Clone, Debug, PartialEq)]
pub struct OwnRule {
    pub level: Level,
    /// The script in the editor.
    pub source: String,
    /// The user's scripts that a starter or a link has replaced, the oldest first.
    pub earlier_sources: Vec<String>,
    /// The last result. It is not kept in links or saved sessions, so after a reload the user must click again.
    pub trial: Option<Rc<Trial>>,
}

/// A script with its worst case on the present level. The editor may hold a newer script by now.
#[derive(Debug, PartialEq)]
pub struct Trial {
    pub source: String,
    pub worst: WorstCase,
}

#[derive(Clone, Debug)]
pub enum RuleEdit {
    /// The user has typed, and the editor now holds this script.
    Type(String),
    /// Another script takes the place of the one in the editor.
    Replace(String),
    SetLevel(Level),
    SetTrial(Rc<Trial>),
}

impl Default for OwnRule {
    fn default() -> Self {
        Self {
            level: Level::LADDER[0],
            source: STARTERS[0].1.into(),
            earlier_sources: Vec::new(),
            trial: None,
        }
    }
}

impl OwnRule {
    pub fn edit(&mut self, edit: RuleEdit) {
        match edit {
            RuleEdit::Type(source) => self.source = source,
            RuleEdit::Replace(source) => self.replace(source),
            RuleEdit::SetLevel(level) if level == self.level => {}
            RuleEdit::SetLevel(level) => {
                self.level = level;
                self.trial = None;
            }
            RuleEdit::SetTrial(trial) => self.trial = Some(trial),
        }
    }

    /// The replaced script is kept, unless it is a starter that the user has not changed.
    fn replace(&mut self, source: String) {
        if source == self.source {
            return;
        }
        let replaced = std::mem::replace(&mut self.source, source);
        self.earlier_sources.retain(|earlier| *earlier != self.source && *earlier != replaced);
        if STARTERS.iter().all(|&(_, starter)| starter != replaced) {
            self.earlier_sources.push(replaced);
        }
        self.trial = None;
    }

    pub fn fits_in_a_link(&self) -> bool {
        self.source.chars().count() <= RULE_CHARS
    }

    /// The items that force the last worst case, or no items before the first trial.
    pub fn instance(&self) -> Rc<Instance> {
        let sizes =
            self.trial.iter().flat_map(|trial| &trial.worst.items).map(|&size| i64::from(size).into());
        let instance = Instance::new(self.level.bins(), i64::from(self.level.capacity()).into(), sizes);
        Rc::new(instance.expect("the search sends only sizes up to the capacity"))
    }

    /// The first `step` items of the worst case of the user's rule, or empty bins if the rule has not run.
    pub fn scene(&self, step: usize) -> Rc<Scene> {
        let instance = self.instance();
        let Some(trial) = &self.trial else {
            return Scene::of_placements(&instance, &[], instance.grid().share_of_capacity(3, 2));
        };
        let placements = trial.worst.placements.iter().copied().take(step).collect();
        let scene = Scene::with_placements(&instance, placements, i64::from(trial.worst.load).into());
        Rc::new(Scene { is_rim_worst_load: true, ..scene })
    }

    pub fn level_key(&self) -> (&'static str, String) {
        ("level", format!("{},{}", self.level.bins(), self.level.capacity()))
    }

    /// The keys for a link. The rule is the last key, because its value is long.
    pub fn keys(&self) -> Vec<(&'static str, String)> {
        let mut keys = vec![self.level_key()];
        keys.extend(self.fits_in_a_link().then(|| ("rule", self.source.clone())));
        keys
    }

    /// Takes the level and the rule from a link. A link without a rule leaves the user's script in the editor.
    pub fn open_link(&mut self, link: &Link) -> Result<(), ActionError> {
        self.read_level(link)?;
        match link.get("rule") {
            Some(source) if source.chars().count() > RULE_CHARS => {
                return Err(ActionError::BadKey(text::too_long()));
            }
            // An editor ends its lines with `\n` alone.
            Some(source) => self.replace(source.replace("\r\n", "\n")),
            None => {}
        }
        Ok(())
    }

    pub fn read_level(&mut self, link: &Link) -> Result<(), ActionError> {
        if let Some(text) = link.get("level") {
            let (bins, capacity) = text.split_once(',').unwrap_or((text, ""));
            self.edit(RuleEdit::SetLevel(Level::read(bins, capacity)?));
        }
        Ok(())
    }
}
