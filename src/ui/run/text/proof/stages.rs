//! The title and the sentences of each stage of the proof. Every stage has a function of its name.

use crate::model::{Class, Ticks};
use crate::online::Phase;
use crate::online::proof::claims::{CountedBins, claim1_budgets_hold, claim8_groups, claim9_remainder};
use crate::online::proof::{Budget, Stuck};
use crate::ui::run::text::steps::{sum, why_stuck};
use crate::ui::run::{ProofStage, Run, largest_group, put_back_example};
use crate::ui::words::markup;
use crate::ui::words::markup::{at_item, unbroken};
use crate::ui::words::numbers::{Units, counted, equals};

/// The words of one stage.
pub struct StageText {
    pub title: String,
    /// The main sentences, which a projector shows too.
    pub gist: String,
    /// Further sentences, which a projector leaves out.
    pub detail: String,
    /// The claims that the stage applies, as in "Claims 3 and 4".
    pub claims: &'static str,
    /// The name of the article's section that proves those claims.
    pub section: &'static str,
}

/// The words of a stage on this run, or `None` if the run has no such stage.
pub fn stage_text(stage: ProofStage, run: &Run, stuck: &Stuck) -> Option<StageText> {
    let units = Units(run.packing.grid);
    match stage {
        ProofStage::Plan => Some(plan(run, stuck, units)),
        ProofStage::FinalBin => final_bin(stuck, units),
        ProofStage::CriticalBin => critical_bin(stuck, units),
        ProofStage::PutItemBack => put_item_back(stuck, units),
        ProofStage::Piles => Some(piles(stuck, &largest_group(stuck)?, units)),
        ProofStage::CrossOut => cross_out(&claim8_groups(stuck)?, units),
        ProofStage::Remainder => Some(remainder(&claim9_remainder(stuck)?, units)),
        ProofStage::BeforeCriticalBin => before_critical_bin(stuck, units),
        ProofStage::Total => Some(total(stuck, units)),
    }
}

fn plan(run: &Run, stuck: &Stuck, units: Units) -> StageText {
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
    StageText {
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
        claims: "Claim 1",
        section: "theorem",
    }
}

fn final_bin(stuck: &Stuck, units: Units) -> Option<StageText> {
    let place = stuck.final_place?;
    let bin = stuck.list.bin(place);
    let which = match stuck.list.phase {
        Phase::SecondHuge => "the last bin of the list",
        _ if stuck.packing.engine.bins()[bin].count(Class::Huge) > 0 => {
            "the first bin of the list, because every bin of the list holds a huge item"
        }
        _ => "the last bin of the list without a huge item",
    };
    Some(StageText {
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
        claims: "Claims 3 and 4",
        section: "tool",
    })
}

fn critical_bin(stuck: &Stuck, units: Units) -> Option<StageText> {
    let place = stuck.critical_place?;
    let [six, nine, twelve] = [6, 9, 12].map(|n| units.of(n));
    let emptiest = (0..stuck.final_place?).map(|place| stuck.bin_at(place).s()).min()?;
    let is_by_weight = stuck.ending() == Budget::Weight;
    let mut details = Vec::from_iter(why_size_is_not_enough(stuck, units));
    if is_by_weight {
        details.push(format!(
            "The final bin holds a large item that no earlier bin of the list had room for. So each of those bins \
             holds more than {nine}. Here the emptiest of them holds {}.",
            units.size(emptiest)
        ));
    }
    Some(StageText {
        title: "The critical bin".into(),
        gist: format!(
            "The first bin of the list with at most {twelve} is {}, which holds {}. It has room for a {six}. So the \
             stuck item is over {six}, and so is every item that the second phase put into a later bin.",
            markup::bin(stuck.list.bin(place)),
            units.size(stuck.bin_at(place).s())
        ),
        detail: details.join(" "),
        claims: if is_by_weight { "Claim 6" } else { "Claim 3" },
        section: if is_by_weight { "weight" } else { "tool" },
    })
}

/// Says why the proof goes on, if the sizes alone would already settle this run.
fn why_size_is_not_enough(stuck: &Stuck, units: Units) -> Option<String> {
    let excess = claim1_budgets_hold(stuck.packing, Budget::Size);
    (excess > 0).then(|| {
        format!(
            "Here the sizes alone are {} over the budget, but on other runs with a critical bin they are not. The \
             proof must cover those too, so it counts {}.",
            units.size(excess),
            measure_in_full(stuck.ending())
        )
    })
}

fn put_item_back(stuck: &Stuck, units: Units) -> Option<StageText> {
    let example = put_back_example(stuck)?;
    let size = stuck.size_of(example.item);
    Some(StageText {
        title: "Put an item back".into(),
        gist: format!(
            "The {} in {} did not fit {}. So the two together pass {}. Here they make {}.",
            at_item(&units.size(size), example.item),
            markup::bin(example.from_bin),
            markup::bin(example.onto_bin),
            units.of(18),
            unbroken(sum(example.pile - size, size, units))
        ),
        detail:
            "The same holds for every item of the second phase that is not huge, and for every earlier bin of the list."
                .into(),
        claims: "Claim 3",
        section: "tool",
    })
}

fn piles(stuck: &Stuck, group: &CountedBins, units: Units) -> StageText {
    let least: Ticks = group.parts.iter().map(|part| part.least).sum();
    let actual: Ticks = group.parts.iter().map(|part| part.actual).sum();
    StageText {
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
        claims: "Claims 7 and 8",
        section: "block",
    }
}

fn cross_out(groups: &[CountedBins], units: Units) -> Option<StageText> {
    let lightest = units.signed(groups.iter().map(|group| group.total.actual).min()?);
    let lightest = unbroken(format!("w {}", equals(&lightest)));
    let fact = match groups.len() {
        1 => format!("Here there is one group, with {lightest}."),
        count => format!("Here there are {count} groups, and the lightest has {lightest}."),
    };
    Some(StageText {
        title: "Cross out the groups".into(),
        gist: format!("Every group has a positive w, so the groups can only add to the sum. {fact}"),
        detail: String::new(),
        claims: "Claim 8",
        section: "groups",
    })
}

fn remainder(remainder: &CountedBins, units: Units) -> StageText {
    StageText {
        title: "Count what remains".into(),
        gist: format!(
            "The remainder is the list from the critical bin on, without any groups. On every such run its excess is \
             above {}. Here it is {}.",
            units.signed(remainder.total.least),
            units.signed(remainder.total.actual)
        ),
        detail: "It has at least as many coins as bins, so its w is at least its excess.".into(),
        claims: "Claim 9",
        section: "two-ends",
    }
}

fn before_critical_bin(stuck: &Stuck, units: Units) -> Option<StageText> {
    let scale = stuck.packing.engine.scale();
    let negative = (0..stuck.critical_place?).filter(|&place| stuck.bin_at(place).w(scale) < 0).count();
    Some(StageText {
        title: "Before the critical bin".into(),
        gist: format!(
            "In the list, every bin before the critical bin holds more than {}, so its w is above {}. At most two such \
             bins have a negative w. Here {}.",
            units.of(12),
            units.signed(scale.of(-1)),
            ["none has", "one has", "two have"][negative.min(2)]
        ),
        detail: String::new(),
        claims: "Claim 10",
        section: "sum",
    })
}

fn total(stuck: &Stuck, units: Units) -> StageText {
    let budget = stuck.ending();
    let detail = match budget {
        Budget::Size if stuck.final_place.is_none() => {
            "The complete bins use up the budget, and the stuck item comes on top.".to_owned()
        }
        Budget::Size => format!("No bin of the list before the final bin holds {} or less.", units.of(12)),
        Budget::Weight | Budget::Value => String::new(),
    };
    let (claims, section) = match budget {
        Budget::Size => ("Claim 5", "size"),
        Budget::Weight => ("Claim 11", "sum"),
        Budget::Value => ("Claim 12", "value"),
    };
    StageText {
        title: format!("Over the {} budget", budget.name()),
        gist: format!(
            "Over all bins, with the stuck item, {} adds up to **{}**. That is above 0, so these items do not fit into {}.",
            measure_in_full(budget),
            units.excess(budget, claim1_budgets_hold(stuck.packing, budget)),
            units.bins(stuck.packing.engine.bins().len())
        ),
        detail,
        claims,
        section,
    }
}

/// The name of what a budget adds up, for use in a sentence.
fn measure_in_full(budget: Budget) -> &'static str {
    match budget {
        Budget::Size => "the excess",
        Budget::Weight => "the weight w",
        Budget::Value => "the value v",
    }
}
