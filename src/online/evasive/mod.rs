//! A stretch of 11/8 on three bins: the algorithm Evasive of Böhm, Sgall, van Stee and Veselý.
//!
//! This folder calls the capacity 16, so the limit is 22. The bins take the roles A, B and C, and their loads are
//! called `a`, `b` and `c`. The algorithm plays for time (`mode.rs`) until some item brings about loads from which
//! it cannot fail (`good_situation.rs`).

mod good_situation;
mod mode;
mod roles;

use strum::IntoStaticStr;

use super::algorithm::Online;
use super::placement::{AnyRule, Placement};
use super::source_units::SourceUnits;
use crate::model::{Scale, Ticks};
use good_situation::GoodSituation;
pub use good_situation::SituationNumber;
use mode::Mode;
use roles::{A, B, C, Roles};

const CAPACITY: Ticks = 16;
const LIMIT: Ticks = 22;

/// Why Evasive chose a bin. The last six rules are named after the mode that placed the item.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum EvasiveRule {
    /// The item brings about this good situation.
    Enter(SituationNumber),
    /// The item follows the order of bins that this good situation has fixed.
    Follow(SituationNumber),
    Open,
    Large,
    LargeApart,
    Standard,
    StandardLate,
    Last,
}

impl EvasiveRule {
    pub fn name(self) -> &'static str {
        const ENTER: [&str; 6] = ["enter-1", "enter-2", "enter-3", "enter-4", "enter-5", "enter-6"];
        const FOLLOW: [&str; 6] = ["good-1", "good-2", "good-3", "good-4", "good-5", "good-6"];
        match self {
            Self::Enter(number) => ENTER[number as usize],
            Self::Follow(number) => FOLLOW[number as usize],
            _ => self.into(),
        }
    }
}

/// Whether the algorithm is still playing for time, or has reached a good situation.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Tactic {
    Evade(Mode),
    Follow(GoodSituation),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Evasive {
    units: SourceUnits,
    loads: [Ticks; 3],
    roles: Roles,
    tactic: Tactic,
}

/// Where an item goes, with the roles and the tactic that hold once the item is there.
#[derive(Clone, Copy)]
pub struct EvasiveChoice {
    bin: usize,
    rule: EvasiveRule,
    roles: Roles,
    tactic: Tactic,
}

impl From<EvasiveChoice> for Placement {
    fn from(choice: EvasiveChoice) -> Self {
        Self { bin: choice.bin, rule: AnyRule::Evasive(choice.rule) }
    }
}

impl Online for Evasive {
    type Choice = EvasiveChoice;

    fn choose(&self, size: Ticks) -> Option<EvasiveChoice> {
        let item = self.units.item(size);
        match self.tactic {
            Tactic::Evade(mode) => self.enter_good_situation(item).or_else(|| self.evade(mode, item)),
            Tactic::Follow(situation) => self.follow(situation, item),
        }
    }

    fn apply(&mut self, size: Ticks, choice: EvasiveChoice) {
        self.loads[choice.bin] += self.units.item(size);
        self.roles = choice.roles;
        self.tactic = choice.tactic;
    }
}

impl Evasive {
    pub fn new(_bins: usize, scale: Scale) -> Self {
        Self {
            units: SourceUnits::new(CAPACITY, scale),
            loads: [0; 3],
            roles: [0, 1, 2],
            tactic: Tactic::Evade(Mode::Open),
        }
    }

    fn fits(&self, bin: usize, item: Ticks) -> bool {
        self.loads[bin] + item <= self.units.of(LIMIT)
    }

    /// Tries the item in each bin, to see whether a good situation comes about. The situation with the lowest
    /// number wins, and then the bin with the lowest number.
    fn enter_good_situation(&self, item: Ticks) -> Option<EvasiveChoice> {
        let try_bin = |bin| {
            let (situation, roles) = GoodSituation::after(self.loads, bin, item, self.units)?;
            Some((bin, situation, roles))
        };
        let candidates = (0..3).filter(|&bin| self.fits(bin, item)).filter_map(try_bin);
        let (bin, situation, roles) = candidates.min_by_key(|(_, situation, _)| situation.number())?;
        let rule = EvasiveRule::Enter(situation.number());
        Some(EvasiveChoice { bin, rule, roles, tactic: Tactic::Follow(situation) })
    }

    /// Runs First Fit within the limits of a mode, and goes on to the next mode until one has room.
    fn evade(&self, mut mode: Mode, item: Ticks) -> Option<EvasiveChoice> {
        let mut roles = self.roles;
        loop {
            let loads = roles.map(|bin| self.loads[bin]);
            let limits = mode.limits(loads, self.units);
            if let Some(role) = [A, B, C].into_iter().find(|&role| loads[role] + item <= limits[role]) {
                let tactic = Tactic::Evade(mode);
                return Some(EvasiveChoice { bin: roles[role], rule: mode.rule(), roles, tactic });
            }
            // When the opening ends, the fuller of its two bins becomes A.
            if mode == Mode::Open && loads[B] > loads[A] {
                roles.swap(A, B);
            }
            mode = mode.next(loads[A], item, self.units)?;
        }
    }

    /// Runs First Fit in the order that a good situation has fixed. The item may lead to a better situation.
    fn follow(&self, situation: GoodSituation, item: Ticks) -> Option<EvasiveChoice> {
        let roles_to_try = situation.roles_to_try(item, self.units);
        let role = *roles_to_try.iter().find(|&&role| self.fits(self.roles[role], item))?;
        let bin = self.roles[role];
        let (next, roles) = match GoodSituation::after(self.loads, bin, item, self.units) {
            Some((better, roles)) if situation.gives_way_to(better) => (better, roles),
            _ => (situation.with_item_in(role), self.roles),
        };
        let rule = EvasiveRule::Follow(situation.number());
        Some(EvasiveChoice { bin, rule, roles, tactic: Tactic::Follow(next) })
    }
}

#[cfg(test)]
impl Evasive {
    /// A weakened `choose`, which a test must catch. This one does not try the item in every bin, so it enters a
    /// good situation only where a mode happens to lead into one.
    pub(super) fn choose_without_looking_ahead(&self, size: Ticks) -> Option<EvasiveChoice> {
        let Tactic::Evade(mode) = self.tactic else { return self.choose(size) };
        let item = self.units.item(size);
        let mut choice = self.evade(mode, item)?;
        if let Some((situation, roles)) = GoodSituation::after(self.loads, choice.bin, item, self.units) {
            choice.roles = roles;
            choice.tactic = Tactic::Follow(situation);
        }
        Some(choice)
    }
}
