//! The paper's rules, applied to bins that a student has filled.
//!
//! After a wrong step these bins may be in a state that the algorithm never reaches, and that its own code rules out.
//! The later steps are still judged on them, so that one slip costs one point.

use crate::model::{Class, Scale, Ticks};
use crate::online::BinType::{Complete, Empty, HugeItem, LargeItem, MediumItem, Regular, Tiny};
use crate::online::{Bin, BinType, Rule, in_blocks};

pub struct OwnBins {
    scale: Scale,
    bins: Vec<Bin>,
    /// The list of the second phase, once the first has ended.
    list: Option<Vec<usize>>,
    has_huge_item_bin: bool,
}

impl OwnBins {
    pub fn new(count: usize, scale: Scale) -> Self {
        Self { scale, bins: vec![Bin::default(); count], list: None, has_huge_item_bin: false }
    }

    pub fn load(&self, bin: usize) -> Ticks {
        self.bins[bin].s()
    }

    pub fn list(&self) -> Option<&[usize]> {
        self.list.as_deref()
    }

    pub fn add(&mut self, bin: usize, size: Ticks) {
        self.bins[bin].add(size, self.scale.class(size));
        if self.list.is_none() && self.of_type(Some(Regular)).len() >= 3 * self.of_type(Some(Empty)).len() {
            self.has_huge_item_bin = !self.of_type(Some(HugeItem)).is_empty();
            self.list = Some(self.line_up());
        }
    }

    /// The rule that places the item, and the bins that it allows. `None` means that the item fits nowhere.
    pub fn allowed(&self, size: Ticks) -> Option<(Rule, Vec<usize>)> {
        let class = self.scale.class(size);
        let Some(list) = &self.list else {
            return first_phase_rules(class).iter().find_map(|&(rule, bin_type, limit)| {
                let mut bins = self.of_type(Some(bin_type));
                bins.retain(|&bin| self.stays_within(bin, size, limit));
                (!bins.is_empty()).then_some((rule, bins))
            });
        };
        let mut with_room = list.iter().copied().filter(|&bin| self.stays_within(bin, size, 18));
        Some(match class {
            _ if self.has_huge_item_bin => (Rule::FirstFit, vec![with_room.next()?]),
            Class::Huge => (Rule::HugeFromEnd, vec![with_room.next_back()?]),
            _ => (Rule::OtherFromStart, vec![with_room.next()?]),
        })
    }

    /// Why a bin that is not allowed does not take the item, as the end of a sentence.
    pub fn why_not(&self, bin: usize, size: Ticks) -> String {
        let class = self.scale.class(size);
        let over =
            |limit| format!("would hold {}, which is over {limit}", self.scale.number(self.load(bin) + size));
        if let Some(list) = &self.list {
            return match list.contains(&bin) {
                false => "is complete, so it is not in the list".into(),
                true if self.stays_within(bin, size, 18) => {
                    "has room, but another bin is tried before it".into()
                }
                true => over(18),
            };
        }
        let bin_type = self.bins[bin].classify(self.scale);
        match first_phase_rules(class).iter().find(|&&(_, wanted, _)| Some(wanted) == bin_type) {
            Some(&(_, _, limit)) if !self.stays_within(bin, size, limit) => over(limit),
            Some((rule, ..)) => format!("would do for rule {}, but an earlier rule finds a bin", rule.name()),
            None if bin_type == Some(Complete) => "is complete, and takes no more items".into(),
            None => {
                let kind = bin_type.map_or("mixed", BinType::name);
                format!("is a {kind} bin, and no rule puts a {} item there", class.name())
            }
        }
    }

    fn stays_within(&self, bin: usize, size: Ticks, limit: i32) -> bool {
        self.load(bin) + size <= self.scale.of(limit)
    }

    /// A bin has no type if a wrong step has mixed items that the rules keep apart.
    fn of_type(&self, bin_type: Option<BinType>) -> Vec<usize> {
        (0..self.bins.len()).filter(|&bin| self.bins[bin].classify(self.scale) == bin_type).collect()
    }

    /// Bins without a type stand with the special bins.
    fn line_up(&self) -> Vec<usize> {
        let special = [Some(HugeItem), Some(LargeItem), Some(MediumItem), Some(Tiny), None];
        let mut regular = self.of_type(Some(Regular));
        regular.sort_by_key(|&bin| self.load(bin) > self.scale.of(4));
        let blocks = in_blocks(3, &regular, &self.of_type(Some(Empty)));
        special.into_iter().flat_map(|bin_type| self.of_type(bin_type)).chain(blocks).collect()
    }
}

/// The rules in their order, each with the type of bin that it looks for, and the most that this bin may then hold.
fn first_phase_rules(class: Class) -> &'static [(Rule, BinType, i32)] {
    const TO_EMPTY: (Rule, BinType, i32) = (Rule::ToEmpty, Empty, 18);
    match class {
        Class::Regular => &[
            (Rule::RegularToHugeItem, HugeItem, 18),
            (Rule::RegularToRegular, Regular, 6),
            (Rule::RegularToTiny, Tiny, 6),
            TO_EMPTY,
        ],
        Class::Medium => &[(Rule::MediumToMediumItem, MediumItem, 18), TO_EMPTY],
        Class::Large => &[(Rule::LargeToLargeItem, LargeItem, 18), TO_EMPTY],
        Class::Huge => &[(Rule::HugeToRegular, Regular, 18), (Rule::HugeToTiny, Tiny, 18), TO_EMPTY],
    }
}
