//! The question `proof`: how does the article's proof end on a stuck run?

use std::collections::BTreeSet;

use super::answer::{Answer, ProofAnswer, joined, numbers_of};
use super::draw::{Draft, Shares};
use super::mark::Mark;
use super::question::{Kind, Question};
use super::random::Random;
use crate::online::proof::claims::claim8_groups;
use crate::online::proof::{Budget, Stuck};
use crate::online::{BinType, Phase, pack};

/// The bins of a run that ends by weight. The other endings need fewer.
pub const BINS: usize = 12;
const FEWER_BINS: usize = 6;
const MOST_ITEMS: usize = 32;
/// With fewer, many students would have the same groups.
const LEAST_BINS_IN_GROUPS: usize = 3;
const STUCK: &str = "the last item of the question is stuck";
const TEXT: &str = "The last item fits nowhere. Run the proof on these bins: name the final bin, the critical bin if \
                    there is one, the budget by which the proof ends, and the groups if there are any.";

/// A run that ends by weight always has a group.
pub fn draw(ending: Budget, random: &mut Random) -> Question {
    let (bins, first_phase, second_phase): (usize, Shares, Shares) = match ending {
        Budget::Weight => (BINS, [12, 12, 42, 32, 2], [4, 2, 10, 64, 20]),
        Budget::Size => (FEWER_BINS, [20, 10, 40, 20, 10], [10, 10, 35, 30, 15]),
        Budget::Value => (FEWER_BINS, [5, 15, 0, 20, 60], [5, 10, 5, 40, 40]),
    };
    loop {
        let mut draft = Draft::of_first_phase(bins, first_phase, random);
        if ending == Budget::Weight && draft.engine.count(BinType::Empty) == 0 {
            continue;
        }
        while draft.add(second_phase, random) {}
        if draft.sizes.len() > MOST_ITEMS {
            continue;
        }
        let instance = draft.instance();
        let packing = pack(&instance);
        let stuck = Stuck::of(&packing, &instance).expect(STUCK);
        let solution = solve(&stuck);
        let has_groups_if_due =
            ending != Budget::Weight || solution.groups.concat().len() >= LEAST_BINS_IN_GROUPS;
        if solution.ending == Some(ending) && solution.final_bin.is_some() && has_groups_if_due {
            let (text, steps) = (TEXT.into(), explain(&stuck, &solution.groups));
            return Question { kind: Kind::Proof, instance, text, solution: Answer::Proof(solution), steps };
        }
    }
}

fn solve(stuck: &Stuck) -> ProofAnswer {
    let bin_at = |place| stuck.list.bin(place);
    let groups = claim8_groups(stuck).unwrap_or_default().into_iter();
    ProofAnswer {
        final_bin: stuck.final_place.map(bin_at),
        critical_bin: Some(stuck.critical_place.map(bin_at)),
        ending: Some(stuck.ending()),
        groups: groups.map(|group| group.places.into_iter().map(bin_at).collect()).collect(),
    }
}

pub fn mark(Question { instance, steps, .. }: &Question, answer: &ProofAnswer) -> Mark {
    let solution = solve(&Stuck::of(&pack(instance), instance).expect(STUCK));
    // Naming no groups says that there are none only if the student has got as far as the ending.
    let has_groups_part = answer.ending.is_some() || !answer.groups.is_empty();
    Mark::of_parts([
        (3, answer.final_bin == solution.final_bin, steps[0].clone()),
        (3, answer.critical_bin == solution.critical_bin, steps[1].clone()),
        (2, answer.ending == solution.ending, steps[2].clone()),
        (4, has_groups_part && as_sets(&answer.groups) == as_sets(&solution.groups), steps[3].clone()),
    ])
}

fn as_sets(groups: &[Vec<usize>]) -> BTreeSet<BTreeSet<&usize>> {
    groups.iter().filter(|group| !group.is_empty()).map(BTreeSet::from_iter).collect()
}

/// There is a step for each part of the answer, in the same order.
fn explain(stuck: &Stuck, groups: &[Vec<usize>]) -> Vec<String> {
    vec![explain_final(stuck), explain_critical(stuck), explain_ending(stuck), explain_groups(stuck, groups)]
}

fn number_at(stuck: &Stuck, place: usize) -> usize {
    stuck.list.bin(place) + 1
}

fn explain_final(stuck: &Stuck) -> String {
    let place = stuck.final_place.unwrap_or_default();
    let bin = number_at(stuck, place);
    let list = numbers_of(&stuck.packing.list());
    let definition = match stuck.list.phase {
        Phase::SecondHuge => "With huge-item bins, the final bin is the last bin of the list",
        _ if place == 0 => "Every later bin holds a huge item, so the final bin is the first of the list",
        _ => "The final bin is the last bin of the list without a huge item",
    };
    format!("The list is {list}. {definition}: bin {bin}. The stuck item is counted into it.")
}

fn explain_critical(stuck: &Stuck) -> String {
    let Some(place) = stuck.critical_place else {
        return "No bin before the final bin holds at most 12, so there is no critical bin.".into();
    };
    format!(
        "The critical bin is the first bin before the final bin that holds at most 12: bin {}, which holds {}.",
        number_at(stuck, place),
        stuck.packing.engine.scale().number(stuck.bin_at(place).s())
    )
}

fn explain_ending(stuck: &Stuck) -> String {
    let ending = stuck.ending();
    let cause = match ending {
        Budget::Size => "There is no critical bin",
        Budget::Value if stuck.list.phase == Phase::SecondHuge => {
            "There are a critical bin and huge-item bins"
        }
        Budget::Value => "There is a critical bin, and the final bin is the medium-item bin",
        Budget::Weight => {
            "There is a critical bin and no huge-item bin, and the final bin is not the medium-item bin"
        }
    };
    let scale = stuck.packing.engine.scale();
    let limit = ending.limit(stuck.packing);
    format!(
        "{cause}, so the proof ends by {name}. The items have a {name} of {}, and the budget is {}.",
        scale.number(limit + ending.excess(stuck.packing)),
        scale.number(limit),
        name = ending.name()
    )
}

fn explain_groups(stuck: &Stuck, groups: &[Vec<usize>]) -> String {
    if stuck.ending() != Budget::Weight {
        return "Only the ending by weight has groups, so there are none.".into();
    }
    format!(
        "A group is a bin that was empty when the first phase ended and stands between the critical and the final \
         bin, together with the regular bins of its block that come after the critical bin. Here that gives {}.",
        joined(groups.iter().map(|group| format!("({})", numbers_of(group))), " and ")
    )
}
