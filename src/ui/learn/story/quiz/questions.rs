//! The questions of the quizzes, and the verdict on each answer. A verdict gives its reason with the run's own numbers.

use std::cmp::Ordering;

use crate::model::Class;
use crate::online::proof::claims::{claim3_did_not_fit, claim9_remainder};
use crate::online::proof::{BoundReason, Budget, PutBack, Stuck};
use crate::online::{BinType, Phase};
use crate::ui::picture::groups;
use crate::ui::run::largest_group;
use crate::ui::run::text::proof::reason;
use crate::ui::words::numbers::{Units, counted};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    FinalBin,
    CriticalBin,
    Ending,
    /// Onto which two bins of a group do the items of its empty bin go?
    PutBack,
    Groups,
    /// What does the proof promise for this part of the remainder?
    Promise(usize),
    /// Which bin before the critical bin has a negative w?
    LosingBin,
    /// What is the v of the final bin?
    Value,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    Bin(usize),
    /// One of the question's buttons, counted from 0.
    Button(usize),
}

pub enum Verdict {
    Right(String),
    /// The bin is right, and the question asks for more.
    SoFarRight(String),
    Wrong(String),
}

use Verdict::{Right, SoFarRight, Wrong};

/// The bounds that the buttons of [`Question::Promise`] stand for.
const PROMISES: [i32; 6] = [-3, -2, -1, 0, 3, 6];

impl Answer {
    pub fn bin(self) -> Option<usize> {
        if let Self::Bin(bin) = self { Some(bin) } else { None }
    }
}

impl Question {
    pub fn asks_for_bin(self) -> bool {
        !matches!(self, Self::Ending | Self::Promise(_) | Self::Value)
    }

    /// The verdict on an answer. `picked` has the bins of this question that were right so far.
    pub fn judge(self, stuck: &Stuck, picked: &[usize], answer: Answer) -> Verdict {
        let place = answer.bin().and_then(|bin| stuck.list.place_of(bin));
        let verdict = match (self, answer) {
            (_, Answer::Bin(_)) if place.is_none() => None,
            (Self::FinalBin, _) => place.and_then(|place| final_bin(stuck, place)),
            (Self::CriticalBin, _) => critical_bin(stuck, place),
            (Self::Ending, Answer::Button(index)) => Some(ending(stuck, Budget::ALL[index])),
            (Self::PutBack, Answer::Bin(bin)) => two_piles(stuck, picked, bin),
            (Self::Groups, _) => cross_out(stuck, picked, place),
            (Self::Promise(part), Answer::Button(index)) => promise(stuck, part, PROMISES[index]),
            (Self::LosingBin, _) => losing_bin(stuck, place),
            (Self::Value, Answer::Button(index)) => value(stuck, index as i32 + 1),
            _ => None,
        };
        verdict.unwrap_or_else(|| Wrong("That bin is complete, so it is not in the list.".into()))
    }
}

/// The number of the bin at a place.
fn number(stuck: &Stuck, place: usize) -> usize {
    stuck.list.bin(place) + 1
}

fn size(stuck: &Stuck, place: usize) -> String {
    Units(stuck.packing.grid).size(stuck.bin_at(place).s())
}

fn final_bin(stuck: &Stuck, place: usize) -> Option<Verdict> {
    let bin = number(stuck, place);
    let is_huge = |&&item: &&usize| item != stuck.item && stuck.size_of(item) > stuck.of_twelfths(9);
    let huge_item = stuck.new_items(place).iter().find(is_huge);
    Some(if place == stuck.final_place? {
        Right(format!("With the stuck item, bin {bin} holds {}.", size(stuck, place)))
    } else if stuck.list.phase == Phase::SecondHuge {
        let rule = "In a list with huge-item bins, the final bin is simply the last one.";
        Wrong(format!("Bin {bin} is not the last. {rule}"))
    } else if let Some(&item) = huge_item {
        let size = Units(stuck.packing.grid).size(stuck.size_of(item));
        Wrong(format!("Bin {bin} holds a huge item, the {size}."))
    } else {
        let next = number(stuck, place + 1);
        Wrong(format!("Bin {bin} has no huge item, but neither has bin {next} after it."))
    })
}

/// `place` is `None` if the reader says that there is no critical bin.
fn critical_bin(stuck: &Stuck, place: Option<usize>) -> Option<Verdict> {
    let Some(place) = place else {
        return Some(match stuck.critical_place {
            None => Right("Every bin before the final bin holds more than 12.".into()),
            Some(critical) => {
                Wrong(format!("A bin before the final bin holds only {}.", size(stuck, critical)))
            }
        });
    };
    let (bin, size) = (number(stuck, place), size(stuck, place));
    Some(if Some(place) == stuck.critical_place {
        Right(format!("Bin {bin} holds {size}, and is the first with at most 12."))
    } else if place >= stuck.final_place? {
        Wrong(format!("Bin {bin} does not stand before the final bin."))
    } else if stuck.bin_at(place).s() > stuck.of_twelfths(12) {
        Wrong(format!("Bin {bin} holds {size}, which is more than 12."))
    } else {
        Wrong(format!("Bin {bin} holds {size}, but an earlier bin also holds at most 12."))
    })
}

fn ending(stuck: &Stuck, budget: Budget) -> Verdict {
    let critical = stuck.critical_place.map_or(0, |place| number(stuck, place));
    let facts = match stuck.ending() {
        Budget::Size => "There is no critical bin".to_owned(),
        Budget::Weight => format!("Bin {critical} is critical, and the list consists of blocks"),
        Budget::Value => format!("Bin {critical} is critical, and the list has huge-item bins"),
    };
    let needs = match budget {
        Budget::Size => "The ending by size is for a list without a critical bin.",
        Budget::Weight => "The ending by weight is for blocks with a critical bin.",
        Budget::Value => "The ending by value is for huge-item bins with a critical bin.",
    };
    if budget == stuck.ending() { Right(format!("{facts}.")) } else { Wrong(format!("{needs} {facts}.")) }
}

/// The two items of the largest group's empty bin, put back on these bins.
pub fn items_put_back(stuck: &Stuck, bins: &[usize]) -> Option<Vec<PutBack>> {
    let empty = *largest_group(stuck)?.places.last()?;
    let put_back = |(&item, &bin): (&usize, &usize)| {
        Some(claim3_did_not_fit(stuck, item, empty, stuck.list.place_of(bin)?))
    };
    stuck.new_items(empty).iter().zip(bins).map(put_back).collect()
}

fn two_piles(stuck: &Stuck, picked: &[usize], bin: usize) -> Option<Verdict> {
    let units = Units(stuck.packing.grid);
    let group = largest_group(stuck)?;
    let regular = &group.total.bins[..3];
    if !regular.contains(&bin) {
        return Some(Wrong(format!("Bin {} is not one of this group’s regular bins.", bin + 1)));
    }
    if picked.contains(&bin) {
        return Some(SoFarRight(format!("Bin {} passes 18 already. Choose another.", bin + 1)));
    }
    let bins = [picked, &[bin]].concat();
    let piles: Vec<String> =
        items_put_back(stuck, &bins)?.iter().map(|moved| units.size(moved.pile)).collect();
    let [first, second] = &piles[..] else {
        return Some(SoFarRight(format!("That pile holds {}.", piles[0])));
    };
    let alone = stuck.list.place_of(*regular.iter().find(|bin| !bins.contains(bin))?)?;
    let (bin, size) = (number(stuck, alone), size(stuck, alone));
    let piles = format!("The piles hold {first} and {second}");
    Some(if stuck.bin_at(alone).s() > stuck.of_twelfths(11) {
        Right(format!("{piles}, and bin {bin} holds {size}."))
    } else {
        Wrong(format!("{piles}, but bin {bin} is left with only {size}. Choose again."))
    })
}

/// `place` is `None` if the reader says that no bin of a group is left.
fn cross_out(stuck: &Stuck, picked: &[usize], place: Option<usize>) -> Option<Verdict> {
    let (critical, final_place) = stuck.ends_in(Budget::Weight)?;
    let in_groups = groups(stuck).concat();
    let Some(place) = place else {
        return Some(match in_groups.len() - picked.len() {
            0 => Right("Every group has a positive w, by Claim 8.".into()),
            left => {
                Wrong(format!("You have left out {}. A group has regular bins too.", counted(left, "bin")))
            }
        });
    };
    let bin = number(stuck, place);
    Some(if in_groups.contains(&stuck.list.bin(place)) {
        SoFarRight(format!("Bin {bin} is in a group."))
    } else if place <= critical {
        Wrong(format!("Bin {bin} does not stand after the critical bin."))
    } else if place >= final_place {
        Wrong(format!("Bin {bin} does not stand before the final bin."))
    } else {
        Wrong(format!("The block of bin {bin} has no empty bin before the final bin."))
    })
}

fn promise(stuck: &Stuck, part: usize, guess: i32) -> Option<Verdict> {
    let units = Units(stuck.packing.grid);
    let part = claim9_remainder(stuck)?.parts.into_iter().nth(part)?;
    let why = match (part.reason, stuck.type_at(stuck.final_place?)) {
        (BoundReason::AfterFinalBin, BinType::Empty) => {
            "The final bin is empty, so the next three regular bins have nothing to make up for."
        }
        (BoundReason::AfterFinalBin, _) => "The final bin is regular, and the bins after it lose nothing.",
        (BoundReason::Pair, _) => {
            "One pile passes 18, and more than 4 stays behind: over 22, where two bins should hold 24."
        }
        (BoundReason::LoneRegular, _) => "An item over 6 lies on a start over 4.",
        _ => &reason(&part, units),
    };
    let guessed = stuck.of_twelfths(guess);
    let [guess, actual] = [guessed, part.actual].map(|ticks| units.signed(ticks));
    Some(match guessed.cmp(&part.least) {
        Ordering::Equal => Right(why.into()),
        Ordering::Less => Wrong(format!("{guess} is true, but the claims give more. {why}")),
        Ordering::Greater => {
            Wrong(format!("The excess here is {actual}, but {guess} does not hold on every run. {why}"))
        }
    })
}

/// `place` is `None` if the reader says that no bin before the critical bin has a negative w.
fn losing_bin(stuck: &Stuck, place: Option<usize>) -> Option<Verdict> {
    let critical = stuck.critical_place?;
    let weight = |place| stuck.bin_at(place).w(stuck.packing.engine.scale());
    let Some(place) = place else {
        return Some(match (0..critical).find(|&place| weight(place) < 0) {
            None => Right("Each of these bins has a coin, or holds at least 13.".into()),
            Some(losing) => {
                Wrong(format!("One of these bins holds {} and has no coin.", size(stuck, losing)))
            }
        });
    };
    let (bin, size) = (number(stuck, place), size(stuck, place));
    let coins = counted(stuck.coins(&[place]), "coin");
    let w = Units(stuck.packing.grid).signed(weight(place));
    let sum = format!("Bin {bin} has w = {size} + {coins} − 13 = {w}.");
    Some(match place {
        _ if place >= critical => Wrong(format!("Bin {bin} does not stand before the critical bin.")),
        _ if weight(place) < 0 => Right(format!("{sum} It is the only one.")),
        _ => Wrong(sum),
    })
}

fn value(stuck: &Stuck, guess: i32) -> Option<Verdict> {
    let bin = stuck.bin_at(stuck.final_place?);
    let classes =
        [Class::Medium, Class::Large, Class::Huge].into_iter().filter(|&class| bin.count(class) > 0);
    let items: Vec<String> =
        classes.map(|class| counted(bin.count(class).into(), &format!("{} item", class.name()))).collect();
    let items = items.join(" and ");
    Some(if guess == bin.v() {
        Right(format!("With {items}, the bin has {} dots.", bin.v() + 3))
    } else {
        Wrong(format!("A v of +{guess} takes {} dots. With the stuck item, the bin has {items}.", guess + 3))
    })
}
