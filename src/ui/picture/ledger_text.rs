//! The words of the proof's ledger. Most come in two lengths, of which the picture takes the longer one that fits.

use super::ledger::{LedgerLine, Promise, Summand};
use crate::online::proof::{Bound, BoundReason, Budget};
use crate::ui::run::text::proof::numbered_bins;
use crate::ui::words::numbers::{Units, fitted, fitted_excess};

pub const HEADINGS: [[&str; 2]; 2] = [["by the proof", "on this run"], ["proof", "here"]];

/// A number in the ledger has at most this many characters.
const ROOM: usize = 7;

pub fn names(long: &str, short: &str) -> [String; 2] {
    [long.into(), short.into()]
}

/// How the number that a ledger adds up is found for one bin.
pub fn formula(budget: Budget, units: Units) -> [String; 2] {
    let of = |n| fitted(units.0.number(units.0.scale().of(n)), ROOM);
    match budget {
        Budget::Size => [format!("excess = size − {}", of(12)), "excess".into()],
        Budget::Weight => [format!("w = size + coins − {}", of(13)), "weight w".into()],
        Budget::Value => ["v = dots − 3".into(), "value v".into()],
    }
}

/// The name of a part of the whole list.
pub fn part_of_list(reason: BoundReason) -> [String; 2] {
    let names = match reason {
        BoundReason::CompleteBins => ["Complete bins", "Complete"],
        BoundReason::AllPastTwelve => ["The list before the final bin", "Before the final bin"],
        BoundReason::AfterFinalBin => ["The list after the final bin", "After the final bin"],
        BoundReason::BeforeCriticalBin => ["The list before the critical bin", "Before the critical bin"],
        BoundReason::Groups => ["The groups", "Groups"],
        BoundReason::Remainder => ["The remainder", "Remainder"],
        BoundReason::HugeItemDots => ["Other bins with a huge item", "With a huge item"],
        BoundReason::LargeItemDots => ["The large-item bin", "Large-item bin"],
        _ => ["The final bin, with the stuck item", "Final bin"],
    };
    names.map(String::from)
}

/// The name of a part of a group.
pub fn excess_of(part: &Bound) -> [String; 2] {
    let bins = numbered_bins(&part.bins);
    [format!("Excess of {}", bins.to_lowercase()), bins]
}

/// The name of a part of the remainder.
pub fn part_of_remainder(part: &Bound) -> [String; 2] {
    let bins = numbered_bins(&part.bins);
    let role = match part.reason {
        BoundReason::FinalBin | BoundReason::AfterFinalBin => return part_of_list(part.reason),
        BoundReason::Pair => "a pair",
        BoundReason::FullerOfTwo => "the fuller of two",
        BoundReason::TwoItems => "with two items put back",
        _ => "alone",
    };
    [format!("{bins}, {role}"), bins]
}

/// The two cells of a line: what the proof promises, and what the run has.
pub fn cells(line: &LedgerLine, units: Units) -> [String; 2] {
    let budget = if let Summand::Bins(budget) = line.summand { budget } else { Budget::Size };
    let number = |ticks| fitted_excess(units.excess_as_number(budget, ticks), ROOM);
    let promise = match line.promise {
        Promise::Above(least) => format!("> {}", number(least)),
        Promise::AtLeast(least) => format!("≥ {}", number(least)),
        Promise::Open => "?".into(),
        Promise::Blank => String::new(),
    };
    let actual = match line.actual {
        Some(_) if line.bins.is_empty() && line.tint.is_some() => "no bins".into(),
        Some(ticks) => number(ticks),
        None => "?".into(),
    };
    [promise, actual]
}
