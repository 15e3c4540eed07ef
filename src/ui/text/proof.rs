//! The proof, told on the bins of a run that has failed. Every sentence keeps a bound and a fact apart.

use super::markup::{self, at_item, unbroken};
use super::numbers::{Units, counted, fitted_excess};
use super::steps::why_stuck;
use crate::model::{Class, Grid, Ticks};
use crate::online::Phase;
use crate::online::proof::claims::{Count, claim1_budgets_hold, claim8_groups, claim9_remainder};
use crate::online::proof::{Bound, Budget, Exit, Reason, Stuck};
use crate::ui::store::{Run, Stage, example_of_tool, largest_group};

pub struct Telling {
    pub title: String,
    /// The words that a projector shows too.
    pub gist: String,
    pub detail: String,
    /// The claims that the stage applies, and the section of the article that proves them.
    pub claims: (&'static str, &'static str),
}

pub fn tell(stage: Stage, run: &Run, stuck: &Stuck) -> Option<Telling> {
    let units = Units(run.packing.grid);
    match stage {
        Stage::Plan => Some(plan(run, stuck, units)),
        Stage::FinalBin => final_bin(stuck, units),
        Stage::CriticalBin => critical_bin(stuck, units),
        Stage::Tool => tool(stuck, units),
        Stage::Piles => Some(piles(stuck, &largest_group(stuck)?, units)),
        Stage::CrossOut(_) => cross_out(&claim8_groups(stuck)?, units),
        Stage::Remainder => Some(remainder(&claim9_remainder(stuck)?, units)),
        Stage::BeforeCriticalBin => before_critical_bin(stuck, units),
        Stage::Total => Some(total(stuck, units)),
    }
}

fn plan(run: &Run, stuck: &Stuck, units: Units) -> Telling {
    let [three, six, twelve] = [3, 6, 12].map(|n| units.of(n));
    let why_at_most_zero = match stuck.ending() {
        Budget::Size => format!("A bin’s excess is its size minus {twelve}."),
        Budget::Weight => {
            format!("A bin of {twelve} has room for only one item over {six}, and so for one coin.")
        }
        Budget::Value => format!(
            "Every dot comes with more than {three} of size, so a bin of {twelve} has at most 3 dots."
        ),
    };
    Telling {
        title: format!("Item {} fits nowhere", stuck.item + 1),
        gist: format!(
            "The {} is stuck. {} These bins now prove that the items do not fit into {}.",
            at_item(&units.size(stuck.size_of(stuck.item)), stuck.item),
            why_stuck(run),
            units.bins(run.instance.bins())
        ),
        detail: format!(
            "We add up {} over all bins. {why_at_most_zero} So if the items fitted, the sum would be at most 0.",
            measure_in_full(stuck.ending())
        ),
        claims: ("Claim 1", "theorem"),
    }
}

fn final_bin(stuck: &Stuck, units: Units) -> Option<Telling> {
    let place = stuck.final_place?;
    let bin = stuck.list.bin(place);
    let which = match stuck.list.phase {
        Phase::SecondHuge => "the last bin of the list",
        _ if stuck.packing.engine.bins()[bin].count(Class::Huge) > 0 => {
            "the first bin of the list, because every bin of the list holds a huge item"
        }
        _ => "the last bin of the list without a huge item",
    };
    Some(Telling {
        title: "The final bin".into(),
        gist: format!(
            "We count the stuck item into {}, which is {which}. That bin then passes {}. Here it holds {}.",
            markup::bin(bin),
            units.of(18),
            units.size(stuck.bin_at(place).s())
        ),
        detail: match stuck.ending() {
            Budget::Value => String::new(),
            _ => format!("A bin’s excess is its size minus {}.", units.of(12)),
        },
        claims: ("Claims 3 and 4", "tool"),
    })
}

fn critical_bin(stuck: &Stuck, units: Units) -> Option<Telling> {
    let place = stuck.critical_place?;
    let [six, nine, twelve] = [6, 9, 12].map(|n| units.of(n));
    let emptiest = (0..stuck.final_place?).map(|place| stuck.bin_at(place).s()).min()?;
    let is_by_weight = stuck.ending() == Budget::Weight;
    let past_nine = format!(
        "The final bin holds a large item that no earlier bin had room for. So every earlier bin holds more than \
         {nine}. Here the emptiest of them holds {}.",
        units.size(emptiest)
    );
    Some(Telling {
        title: "The critical bin".into(),
        gist: format!(
            "The first bin of the list with at most {twelve} is {}, which holds {}. It has room for a {six}. So the \
             stuck item is over {six}, and so is every item that the second phase put into a later bin.",
            markup::bin(stuck.list.bin(place)),
            units.size(stuck.bin_at(place).s())
        ),
        detail: if is_by_weight { past_nine } else { String::new() },
        claims: if is_by_weight { ("Claim 6", "weight") } else { ("Claim 3", "tool") },
    })
}

fn tool(stuck: &Stuck, units: Units) -> Option<Telling> {
    let example = example_of_tool(stuck)?;
    let size = stuck.size_of(example.item);
    let [load, item, pile] = [example.pile - size, size, example.pile].map(|ticks| units.size(ticks));
    Some(Telling {
        title: "Put an item back".into(),
        gist: format!(
            "The {} in {} did not fit {}. So the two together pass {}. Here they make {}.",
            at_item(&item, example.item),
            markup::bin(example.from_bin),
            markup::bin(example.onto_bin),
            units.of(18),
            unbroken(format!("{load} + {item} = {pile}"))
        ),
        detail:
            "The same holds for every item of the second phase that is not huge, and for every bin before it."
                .into(),
        claims: ("Claim 3", "tool"),
    })
}

fn piles(stuck: &Stuck, group: &Count, units: Units) -> Telling {
    let least: Ticks = group.parts.iter().map(|part| part.least).sum();
    let actual: Ticks = group.parts.iter().map(|part| part.actual).sum();
    Telling {
        title: "One group".into(),
        gist: format!(
            "This group’s excess is above {}, and the group has at least one coin more than it has bins. So its w is \
             positive. Here it has an excess of {}, and {} in {}.",
            units.signed(least),
            units.signed(actual),
            counted(stuck.coins(&group.places), "coin"),
            counted(group.places.len(), "bin"),
        ),
        detail: "A group is an empty bin between the critical and the final bin, with any regular bins of its block that \
                 stand after the critical bin."
            .into(),
        claims: ("Claims 7 and 8", "block"),
    }
}

fn cross_out(groups: &[Count], units: Units) -> Option<Telling> {
    let lightest = units.signed(groups.iter().map(|group| group.total.actual).min()?);
    let fact = match groups.len() {
        1 => format!("Here there is one group, with w = {lightest}."),
        count => format!("Here there are {count} groups, and the lightest has w = {lightest}."),
    };
    Some(Telling {
        title: "Cross out the groups".into(),
        gist: format!("Every group has a positive w, so the groups can only add to the sum. {fact}"),
        detail: String::new(),
        claims: ("Claim 8", "groups"),
    })
}

fn remainder(remainder: &Count, units: Units) -> Telling {
    Telling {
        title: "Count what remains".into(),
        gist: format!(
            "The remainder is the list from the critical bin on, without any groups. Its excess is above {}. Here it is {}.",
            units.signed(remainder.total.least),
            units.signed(remainder.total.actual)
        ),
        detail: String::new(),
        claims: ("Claim 9", "two-ends"),
    }
}

fn before_critical_bin(stuck: &Stuck, units: Units) -> Option<Telling> {
    let scale = stuck.packing.engine.scale();
    let negative = (0..stuck.critical_place?).filter(|&place| stuck.bin_at(place).w(scale) < 0).count();
    Some(Telling {
        title: "Before the critical bin".into(),
        gist: format!(
            "Every bin before the critical bin holds more than {}, so its w is above {}. At most two such bins have a \
             negative w. Here {}.",
            units.of(12),
            units.signed(scale.of(-1)),
            ["none has", "one has", "two have"][negative.min(2)]
        ),
        detail: String::new(),
        claims: ("Claim 10", "sum"),
    })
}

fn total(stuck: &Stuck, units: Units) -> Telling {
    let budget = stuck.ending();
    let (detail, claims) = match budget {
        Budget::Size if stuck.final_place.is_none() => (
            "The complete bins use up the budget, and the stuck item comes on top.".to_owned(),
            ("Claim 5", "size"),
        ),
        Budget::Size => (
            format!("No bin of the list before the final bin holds {} or less.", units.of(12)),
            ("Claim 5", "size"),
        ),
        Budget::Weight => (
            "The remainder has at least as many coins as bins, so its w is at least its excess.".into(),
            ("Claim 11", "sum"),
        ),
        Budget::Value => (String::new(), ("Claim 12", "value")),
    };
    Telling {
        title: format!("Over the {} budget", budget.name()),
        gist: format!(
            "Over all bins, with the stuck item, {} adds up to **{}**. That is above 0, so these items do not fit into {}.",
            measure_in_full(budget),
            units.excess(budget, claim1_budgets_hold(stuck.packing, budget)),
            units.bins(stuck.packing.engine.bins().len())
        ),
        detail,
        claims,
    }
}

fn measure(budget: Budget) -> &'static str {
    match budget {
        Budget::Size => "excess",
        Budget::Weight => "w",
        Budget::Value => "v",
    }
}

fn measure_in_full(budget: Budget) -> &'static str {
    match budget {
        Budget::Size => "the excess",
        Budget::Weight => "the weight w",
        Budget::Value => "the value v",
    }
}

/// `Bins 1 and 8: excess above −2, here −1.8.`
pub fn bound(bound: &Bound, units: Units) -> String {
    let numbers: Vec<String> = bound.bins.iter().take(5).map(|bin| (bin + 1).to_string()).collect();
    let bins = match &numbers[..] {
        [only] => format!("Bin {only}"),
        [others @ .., last] if numbers.len() < 5 => format!("Bins {} and {last}", others.join(", ")),
        _ => format!("These {} bins", bound.bins.len()),
    };
    let relation = if bound.is_strict { "above" } else { "at least" };
    let [least, actual] = [bound.least, bound.actual].map(|ticks| units.excess(bound.budget, ticks));
    format!("{bins}: {} {relation} **{least}**, here\u{a0}{actual}.", measure(bound.budget))
}

/// Why a bound holds.
pub fn reason(bound: &Bound, units: Units) -> String {
    let [six, nine, twelve, eighteen, twenty_two] = [6, 9, 12, 18, 22].map(|n| units.of(n));
    match bound.reason {
        Reason::CompleteBins => "A complete bin never lowers a sum.".into(),
        Reason::FinalBin => format!("The stuck item takes the final bin past {eighteen}."),
        Reason::AfterFinalBin => "Every bin after the final bin holds a huge item.".into(),
        Reason::AllPastTwelve => format!("Each holds more than {twelve}."),
        Reason::PastNine => {
            format!("This bin had no room for the final bin’s large item, so it passes {nine}.")
        }
        Reason::Pair => format!(
            "The later bin’s item takes the earlier bin past {eighteen}, and the hatched items stay behind."
        ),
        Reason::LoneRegular => format!("An item over {six} lies on this bin’s hatched items."),
        Reason::FullerOfTwo => {
            format!("Two regular bins pass {twenty_two} together, and the other is no fuller than this one.")
        }
        Reason::TwoItems if bound.put_back.is_empty() => {
            format!("This bin holds at least two items over {six}.")
        }
        Reason::TwoItems => format!(
            "The last of these bins has at least two items over {six} that no earlier bin had room for."
        ),
        Reason::Groups => "Every group has a positive w.".into(),
        Reason::Remainder => "This is the remainder.".into(),
        Reason::BeforeCriticalBin if bound.least == 0 => {
            "This is the large-item bin, which has a coin.".into()
        }
        Reason::BeforeCriticalBin => "At most two bins before the critical bin lose anything.".into(),
        Reason::HugeItemDots => "Each holds a huge item, which has 3 dots.".into(),
        Reason::LargeItemDots => "The bin holds a large item, which has 2 dots.".into(),
        Reason::StuckItemDots => "The stuck item adds at least 2 dots to the final bin.".into(),
        Reason::MediumFinalBin => {
            format!("The final bin passes {eighteen} without a regular item, which takes at least 5 dots.")
        }
    }
}

/// The words under a bracket in the picture: a name with a shorter one, and the lines after it. A part whose bins
/// are not neighbours has several brackets, and only the last one has the numbers.
pub fn under_bracket(bound: &Bound, is_last: bool, grid: Grid) -> ([String; 2], Vec<String>) {
    let spell = |ticks| fitted_excess(Units(grid).excess_as_number(bound.budget, ticks), 6);
    let promise = format!("{} {}", if bound.is_strict { '>' } else { '≥' }, spell(bound.least));
    let last_bin = bound.bins.last().map_or(0, |bin| bin + 1);
    if is_last {
        (
            [format!("{} {promise}", measure(bound.budget)), promise],
            vec![format!("here {}", spell(bound.actual))],
        )
    } else {
        (["together with".into(), "with".into()], vec![format!("bin {last_bin}")])
    }
}

/// The three sums of Claim 1 on a stuck run.
pub fn sums(stuck: &Stuck) -> String {
    let units = Units(stuck.packing.grid);
    let [excess, weight, value] = [Budget::Size, Budget::Weight, Budget::Value]
        .map(|budget| units.excess(budget, claim1_budgets_hold(stuck.packing, budget)));
    format!("All bins: excess {excess}, w {weight}, v {value}")
}

/// Where the paper's own proof ends on this run.
pub fn paper_exit(exit: Exit) -> &'static str {
    match exit {
        Exit::SmallItem => "The paper stops at once, because the stuck item is neither large nor huge.",
        Exit::HugePhase => {
            "The paper settles this run in its section on the second phase with huge-item bins."
        }
        Exit::Lemma2_8 => {
            "The paper settles this run in Lemma 2.8, because no bin of a block lacks a huge item."
        }
        Exit::NoCriticalBin => "The paper stops at Definition 2.9, because no bin of the list can be C.",
        Exit::Lemma2_11 => {
            "The paper settles this run in Lemma 2.11, because its C is not well before its F."
        }
        Exit::SpecialInD => {
            "The paper cuts this list into 𝒞, 𝒟 and ℱ. This is its case with a special bin in 𝒟."
        }
        Exit::Main => {
            "The paper cuts this list into 𝒞, 𝒟 and ℱ, and bounds them in Lemmas 2.14, 2.15 and 2.13."
        }
    }
}

pub const PAPER_NOTATION: &str = "Paper’s notation";
