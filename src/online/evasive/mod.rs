//! 11/8 on three bins: the algorithm Evasive of Böhm, Sgall, van Stee and Veselý.
//!
//! The capacity is 16 and the limit 22. The bins take the roles A, B and C, and have the loads `a`, `b` and `c`.
//! The main procedure only plays for time, until an item can bring about a [good situation](good).

mod good;

use super::algorithm::{Online, Placement};
use super::units::Units;
use crate::model::{Scale, Ticks};
use good::{A, B, Good, Roles};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Mode {
    Open,
    /// `p` is 6 more than the item that ended the opening.
    Large {
        p: Ticks,
    },
    LargeApart {
        p: Ticks,
    },
    Standard,
    StandardLate,
    Last,
    Good(Good),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Evasive {
    units: Units,
    loads: [Ticks; 3],
    roles: Roles,
    mode: Mode,
}

/// A placement, with the roles and the mode that follow it.
#[derive(Clone, Copy)]
pub struct Choice {
    placement: Placement,
    roles: Roles,
    mode: Mode,
}

impl From<Choice> for Placement {
    fn from(choice: Choice) -> Self {
        choice.placement
    }
}

impl Online for Evasive {
    type Choice = Choice;

    fn choose(&self, size: Ticks) -> Option<Choice> {
        let x = self.units.measure(size);
        match self.mode {
            Mode::Good(good) => self.follow(good, x),
            _ => self.look_ahead(x).or_else(|| self.evade(x)),
        }
    }

    fn apply(&mut self, size: Ticks, choice: Choice) {
        self.loads[choice.placement.bin] += self.units.measure(size);
        (self.roles, self.mode) = (choice.roles, choice.mode);
    }
}

impl Evasive {
    pub fn new(_bins: usize, scale: Scale) -> Self {
        Self { units: Units::new(16, scale), loads: [0; 3], roles: [0, 1, 2], mode: Mode::Open }
    }

    /// Tries the item in each bin. The good situation with the lowest number wins, then the lowest bin.
    fn look_ahead(&self, x: Ticks) -> Option<Choice> {
        let fitting = (0..3).filter(|&bin| self.loads[bin] + x <= self.units.of(22));
        let tries = fitting.filter_map(|bin| Some((bin, good::after(self.loads, bin, x, self.units)?)));
        let (bin, (good, roles)) = tries.min_by_key(|(_, (good, _))| good.number())?;
        let placement = Placement { bin, rule: good.rule_of_entry() };
        Some(Choice { placement, roles, mode: Mode::Good(good) })
    }

    /// First Fit on the mode's list. If nothing takes the item, the next mode tries.
    fn evade(mut self, x: Ticks) -> Option<Choice> {
        let units = self.units;
        let (of, [a, b, c]) = (|n| units.of(n), self.roles.map(|bin| self.loads[bin]));
        let (rule, limits): (_, &[Ticks]) = match self.mode {
            Mode::Open => ("open", &[of(4), of(4)]),
            Mode::Large { p } => ("large", &[p, of(4)]),
            Mode::LargeApart { p } => ("large-apart", &[p, of(22), of(22)]),
            Mode::Standard => ("standard", &[of(4), of(9) + (a + c) / 2, of(4)]),
            Mode::StandardLate => ("standard-late", &[of(4), of(22), of(22)]),
            _ => ("last", &[of(22); 3]),
        };
        let fits = |&(bin, limit): &(usize, &Ticks)| self.loads[bin] + x <= *limit;
        if let Some((bin, _)) = self.roles.into_iter().zip(limits).find(fits) {
            return Some(Choice { placement: Placement { bin, rule }, roles: self.roles, mode: self.mode });
        }
        if self.mode == Mode::Open && b > a {
            self.roles.swap(A, B);
        }
        self.mode = match self.mode {
            Mode::Open if x > of(6) => Mode::Large { p: x + of(6) },
            Mode::Open => Mode::Standard,
            Mode::Large { p } if a + x > of(22) => Mode::LargeApart { p },
            Mode::Standard => Mode::StandardLate,
            Mode::Large { .. } | Mode::StandardLate => Mode::Last,
            _ => return None,
        };
        self.evade(x)
    }

    /// First Fit on a good situation's list. It is left only for one with a number below both its own and 5.
    fn follow(&self, good: Good, x: Ticks) -> Option<Choice> {
        let fits = |&role: &usize| self.loads[self.roles[role]] + x <= self.units.of(22);
        let role = good.list(x, self.units).iter().copied().find(fits)?;
        let bin = self.roles[role];
        let (next, roles) = good::after(self.loads, bin, x, self.units)
            .filter(|(better, _)| better.number() < good.number().min(5))
            .unwrap_or((good.with_item_in(role), self.roles));
        Some(Choice { placement: Placement { bin, rule: good.rule() }, roles, mode: Mode::Good(next) })
    }
}

#[cfg(test)]
impl Evasive {
    /// A weakened `choose`, which enters a good situation only where its main procedure leads into one.
    pub(super) fn choose_without_looking_ahead(&self, size: Ticks) -> Option<Choice> {
        let x = self.units.measure(size);
        let Mode::Good(good) = self.mode else {
            let choice = self.evade(x)?;
            let found = good::after(self.loads, choice.placement.bin, x, self.units);
            return Some(found.map_or(choice, |(good, roles)| Choice {
                roles,
                mode: Mode::Good(good),
                ..choice
            }));
        };
        self.follow(good, x)
    }
}
