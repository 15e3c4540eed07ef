//! The questions of the drills. Each is about a few items, and its answer is computed from their sizes.

use crate::model::Class;
use crate::online::BinType;
use crate::online::proof::Budget;
use crate::ui::learn::figures::tenths::{BinSizes, TENTHS, Tenths, class_of};
use crate::ui::learn::text::{signed_tenths, tenths};

pub const PER_ROUND: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Drill {
    /// Which class has this item?
    Classes,
    /// Which budget of two bins are these items over? Each set of items is over exactly one.
    Budgets,
    /// Is this bin complete?
    SetAside,
}

impl Drill {
    pub fn choices(self) -> &'static [&'static str] {
        match self {
            Self::Classes => &["Regular", "Medium", "Large", "Huge"],
            Self::Budgets => &["Size", "Weight", "Value"],
            Self::SetAside => &["Yes, it is complete", "Not yet"],
        }
    }

    /// The items of the question with this number. The questions repeat after some rounds.
    pub fn items(self, number: usize) -> BinSizes {
        let all: &[&[Tenths]] = match self {
            Self::Classes => &[&[45], &[90], &[40], &[30], &[91], &[31], &[61], &[60], &[35], &[110]],
            Self::Budgets => &[
                &[80, 80, 80],
                &[95, 95, 35],
                &[50; 5],
                &[32; 7],
                &[60, 60, 60, 45, 30],
                &[70, 80, 85],
                &[91, 61, 61],
            ],
            Self::SetAside => &[
                &[95, 30],
                &[31; 4],
                &[35; 4],
                &[100, 15],
                &[32; 4],
                &[61, 62],
                &[91, 25],
                &[40; 3],
                &[110, 10],
                &[31, 32, 32, 33],
            ],
        };
        BinSizes(all[number % all.len()].to_vec())
    }

    pub fn question(self, number: usize) -> String {
        let items: Vec<String> = self.items(number).0.into_iter().map(tenths).collect();
        let items = items.join(", ");
        match self {
            Self::Classes => format!("An item of **{items}**."),
            Self::Budgets => format!("Two bins, and the items **{items}**."),
            Self::SetAside => format!("A bin with the items **{items}**."),
        }
    }

    /// Whether a choice is right, and why.
    pub fn judge(self, number: usize, choice: usize) -> (bool, String) {
        let items = self.items(number);
        match self {
            Self::Classes => judge_class(items.size(), Class::ALL[choice]),
            Self::Budgets => judge_budget(&items, Budget::ALL[choice]),
            Self::SetAside => {
                let is_complete = items.as_bin().classify(TENTHS) == Some(BinType::Complete);
                let [excess, w] =
                    [Budget::Size, Budget::Weight].map(|budget| signed_tenths(items.excess(budget)));
                let verdict = if is_complete { "is complete" } else { "would lower a sum" };
                let size = tenths(items.size());
                (
                    is_complete == (choice == 0),
                    format!(
                        "A bin of {size} with those items has an excess of {excess} and a w of {w}, so it {verdict}."
                    ),
                )
            }
        }
    }
}

fn judge_class(size: Tenths, class: Class) -> (bool, String) {
    let range = match class {
        Class::Regular => "up to 3, or over 4 and up to 6",
        Class::Medium => "over 3 and up to 4",
        Class::Large => "over 6 and up to 9",
        Class::Huge => "over 9",
    };
    let is_right = class_of(size) == class;
    (
        is_right,
        format!(
            "{} is {}{}: that class is {range}.",
            tenths(size),
            if is_right { "" } else { "not " },
            class.name()
        ),
    )
}

fn judge_budget(items: &BinSizes, budget: Budget) -> (bool, String) {
    let allowance = 10 * budget.allowance();
    let total = items.excess(budget) + allowance;
    let what = match budget {
        Budget::Size => "The sizes",
        Budget::Weight => "Sizes and coins",
        Budget::Value => "The dots",
    };
    let is_over = total > 2 * allowance;
    let verdict = if is_over { "only" } else { "as much as" };
    (
        is_over,
        format!(
            "{what} add up to {}, and two bins allow {verdict} {}.",
            tenths(total),
            tenths(2 * allowance)
        ),
    )
}
