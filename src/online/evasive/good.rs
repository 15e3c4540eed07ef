//! The good situations: loads from which a fixed order of First Fit places all that can still come.

use crate::model::Ticks;
use crate::online::units::Units;

/// The bins that have the roles A, B and C.
pub type Roles = [usize; 3];

pub const A: usize = 0;
pub const B: usize = 1;
pub const C: usize = 2;

const ASSIGNMENTS: [Roles; 6] = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Good {
    One,
    Two,
    Three,
    Four { c_on_entry: Ticks },
    Five { has_used_b: bool },
    Six,
}

/// The good situation that holds once `x` is in `bin`: the lowest number, with the first roles that give it.
pub fn after(mut loads: [Ticks; 3], bin: usize, x: Ticks, units: Units) -> Option<(Good, Roles)> {
    loads[bin] += x;
    let of = |n| units.of(n);
    let under = |roles: Roles| {
        let [a, b, c] = roles.map(|bin| loads[bin]);
        let conditions = [
            (Good::One, a + b >= of(26)),
            (Good::Two, of(4) <= a && a <= of(6)),
            (Good::Three, a >= of(15) && c < of(4)),
            (Good::Four { c_on_entry: c }, a + b >= of(15) + c / 2 && b < of(4) && c < of(4)),
            (
                Good::Five { has_used_b: false },
                x > of(6) && bin == roles[A] && of(3) <= b && b < of(4) && c == 0,
            ),
            (Good::Six, c < of(4) && b > of(6) && a >= b + of(4) - c),
        ];
        conditions.into_iter().find(|&(_, holds)| holds).map(|(good, _)| (good, roles))
    };
    ASSIGNMENTS.into_iter().filter_map(under).min_by_key(|(good, _)| good.number())
}

impl Good {
    /// The roles that an item tries, in order.
    pub fn list(self, x: Ticks, units: Units) -> &'static [usize] {
        match self {
            Self::One => &[C],
            Self::Two => &[B, A],
            Self::Three => &[B, C],
            Self::Four { c_on_entry } if x >= units.of(11) - c_on_entry / 2 => &[B],
            Self::Four { .. } => &[A, C],
            Self::Five { has_used_b: false } => &[A, B],
            Self::Five { has_used_b: true } => &[B, A, C],
            Self::Six => &[A, B, C],
        }
    }

    pub fn with_item_in(self, role: usize) -> Self {
        match self {
            Self::Five { .. } if role == B => Self::Five { has_used_b: true },
            _ => self,
        }
    }

    pub fn number(self) -> usize {
        match self {
            Self::One => 1,
            Self::Two => 2,
            Self::Three => 3,
            Self::Four { .. } => 4,
            Self::Five { .. } => 5,
            Self::Six => 6,
        }
    }

    /// The name of the rule that places an item so that this situation comes about.
    pub fn rule_of_entry(self) -> &'static str {
        ["enter-1", "enter-2", "enter-3", "enter-4", "enter-5", "enter-6"][self.number() - 1]
    }

    /// The name of the rule that places an item in this situation.
    pub fn rule(self) -> &'static str {
        ["good-1", "good-2", "good-3", "good-4", "good-5", "good-6"][self.number() - 1]
    }
}
