//! The state of "Write your own": the user's rule, its level, and the last worst case that was found.

use std::rc::Rc;

use super::kept::KeptRules;
use super::text;
use crate::formats::Link;
use crate::model::{Error, Instance};
use crate::ui::picture::Scene;
use crate::ui::run::{EditResult, Message};
use crate::worst::{Level, WorstCase};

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
    /// The script that the last link brought.
    pub linked_source: Option<String>,
    /// The level and the script of the link with which this work began. That link brings the work back later.
    pub exercise: String,
    pub kept: KeptRules,
    /// Counts how often another script has taken the place of the one in the editor.
    pub replacements: usize,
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
            linked_source: None,
            exercise: String::new(),
            kept: KeptRules::default(),
            replacements: 0,
            trial: None,
        }
    }
}

/// Whether a script is worth keeping: it is neither empty nor one of the starters.
pub fn is_own_work(source: &str) -> bool {
    !source.trim().is_empty() && STARTERS.iter().all(|&(_, starter)| starter != source)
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

    /// The replaced script stays on offer.
    fn replace(&mut self, source: String) {
        if source == self.source {
            return;
        }
        let replaced = std::mem::replace(&mut self.source, source);
        self.earlier_sources.retain(|earlier| *earlier != self.source && *earlier != replaced);
        if is_own_work(&replaced) {
            self.earlier_sources.push(replaced);
        }
        self.replacements += 1;
        self.trial = None;
    }

    /// Offers the rules that the browser has kept as earlier rules.
    pub fn offer(&mut self, kept: KeptRules) {
        for rule in kept.all() {
            if rule.source != self.source && !self.earlier_sources.contains(&rule.source) {
                self.earlier_sources.push(rule.source);
            }
        }
        self.kept = kept;
    }

    /// Goes on with the rule that the user typed last.
    pub fn resume_newest(&mut self) {
        let newest = self.kept.all().next_back();
        if let Some(newest) = newest {
            self.level = newest.level;
            self.exercise = newest.exercise;
            self.replace(newest.source);
        }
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

    pub fn exercise_key(&self) -> (&'static str, String) {
        ("exercise", self.exercise.clone())
    }

    /// The keys for a link.
    pub fn keys(&self) -> Vec<(&'static str, String)> {
        vec![self.level_key(), ("rule", self.source.clone())]
    }

    /// Takes the level and the rule from a link. A link without a rule leaves the user's script in the editor. If the
    /// user has worked on this very link before, and may edit, that work comes back.
    pub fn open_link(&mut self, link: &Link, is_editable: bool) -> EditResult {
        self.read_level(link)?;
        // An editor ends its lines with `\n` alone.
        let linked = link.get("rule").map(|source| source.replace("\r\n", "\n"));
        if let Some(source) = &linked {
            self.replace(source.clone());
        }
        self.exercise = format!("{} {}", self.level_key().1, linked.as_deref().unwrap_or("")).trim().into();
        let kept = self.kept.clone();
        // A link to one of the user's own rules, such as a bookmark, goes on with the exercise of that rule.
        if let Some(own) = kept.all().rfind(|rule| Some(&rule.source) == linked.as_ref()) {
            self.exercise = own.exercise;
            return Ok(None);
        }
        self.linked_source = linked;
        if let Some(work) = kept.all().rfind(|rule| is_editable && rule.exercise == self.exercise) {
            self.replace(work.source);
            return Ok(self.linked_source.is_some().then_some(Message::AboutLink(text::WORK_RESUMED)));
        }
        Ok(link.has_unfinished_rule().then_some(Message::AboutLink(text::RULE_SEEMS_CUT)))
    }

    /// Takes the level from a link, if the link has one.
    pub fn read_level(&mut self, link: &Link) -> Result<(), Error> {
        self.edit(RuleEdit::SetLevel(level_in(link)?.unwrap_or(self.level)));
        Ok(())
    }
}

/// Reads the key `level`, as in `level=3,12`.
pub fn level_in(link: &Link) -> Result<Option<Level>, Error> {
    let Some(text) = link.get("level") else { return Ok(None) };
    let (bins, capacity) = text.split_once(',').unwrap_or((text, ""));
    Level::read(bins, capacity).map(Some)
}
