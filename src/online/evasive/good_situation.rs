//! The six good situations. Each is a condition on the loads, after which First Fit in a fixed order places all
//! items that can still come.

use strum::EnumDiscriminants;

use super::roles::{A, ALL_ASSIGNMENTS, B, C, Roles};
use crate::model::Ticks;
use crate::online::source_units::SourceUnits;

/// A good situation, with what the algorithm has to remember in it.
///
/// The derive makes a second enum, `SituationNumber`, with the same six variants and no fields.
#[derive(Clone, Copy, PartialEq, Eq, Hash, EnumDiscriminants)]
#[strum_discriminants(name(SituationNumber), derive(PartialOrd, Ord))]
pub enum GoodSituation {
    One,
    Two,
    Three,
    Four { c_on_entry: Ticks },
    Five { has_used_b: bool },
    Six,
}

impl GoodSituation {
    /// The good situation with the lowest number that holds once `item` is in `bin`, and the roles that make it
    /// hold. The `loads` are those of bins 0, 1 and 2 without the item.
    pub fn after(
        mut loads: [Ticks; 3],
        bin: usize,
        item: Ticks,
        units: SourceUnits,
    ) -> Option<(Self, Roles)> {
        loads[bin] += item;
        let with_roles = |roles: Roles| {
            let a_got_item_over_6 = bin == roles[A] && item > units.of(6);
            let situation = Self::first_that_holds(roles.map(|bin| loads[bin]), a_got_item_over_6, units)?;
            Some((situation, roles))
        };
        ALL_ASSIGNMENTS.into_iter().filter_map(with_roles).min_by_key(|(situation, _)| situation.number())
    }

    /// Tests the six conditions on the loads of A, B and C.
    fn first_that_holds([a, b, c]: [Ticks; 3], a_got_item_over_6: bool, units: SourceUnits) -> Option<Self> {
        let of = |number| units.of(number);
        if a + b >= of(26) {
            Some(Self::One)
        } else if of(4) <= a && a <= of(6) {
            Some(Self::Two)
        } else if a >= of(15) && c < of(4) {
            Some(Self::Three)
        } else if a + b >= of(15) + c / 2 && b < of(4) && c < of(4) {
            Some(Self::Four { c_on_entry: c })
        } else if a_got_item_over_6 && of(3) <= b && b < of(4) && c == 0 {
            Some(Self::Five { has_used_b: false })
        } else if c < of(4) && b > of(6) && a >= b + of(4) - c {
            Some(Self::Six)
        } else {
            None
        }
    }

    pub fn number(self) -> SituationNumber {
        self.into()
    }

    /// The roles of the bins that an item tries in this situation, in order.
    pub fn roles_to_try(self, item: Ticks, units: SourceUnits) -> &'static [usize] {
        match self {
            Self::One => &[C],
            Self::Two => &[B, A],
            Self::Three => &[B, C],
            Self::Four { c_on_entry } if item >= units.of(11) - c_on_entry / 2 => &[B],
            Self::Four { .. } => &[A, C],
            Self::Five { has_used_b: false } => &[A, B],
            Self::Five { has_used_b: true } => &[B, A, C],
            Self::Six => &[A, B, C],
        }
    }

    /// This situation after an item has gone into the bin with this role.
    pub fn with_item_in(self, role: usize) -> Self {
        match self {
            Self::Five { .. } if role == B => Self::Five { has_used_b: true },
            _ => self,
        }
    }

    /// The algorithm leaves a situation only for one whose number is below both its own number and 5.
    pub fn gives_way_to(self, other: Self) -> bool {
        other.number() < self.number() && other.number() < SituationNumber::Five
    }
}
