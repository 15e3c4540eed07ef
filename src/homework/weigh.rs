//! The question `weigh`: in which order do the bins line up, and what are one block's `w` and `v`?

use super::answer::{Answer, WeighAnswer, joined, numbers_of};
use super::draw::{Draft, Shares};
use super::mark::Mark;
use super::question::{Kind, Question};
use super::random::Random;
use crate::model::Number;
use crate::online::BinType::{Complete, Empty, LargeItem, MediumItem, Regular, Tiny};
use crate::online::{Packing, pack};

pub const BINS: usize = 10;
const SHARES: Shares = [22, 14, 36, 20, 8];
const BLOCK_NAMES: [&str; 2] = ["first", "second"];

/// The last item ends the first phase.
pub fn draw(random: &mut Random) -> Question {
    let instance = draw_run(random).instance();
    let block = random.among(0..=1) as usize;
    let text = format!(
        "The first phase has just ended with these {BINS} bins. In which order do they stand in the list of the \
         second phase? Then give w and v of the {} block, as it is now.",
        BLOCK_NAMES[block]
    );
    let packing = pack(&instance);
    let bins = &packing.blocks()[block];
    let (weight, value) = sums(&packing, bins);
    let solution = WeighAnswer { list: packing.list(), weight: Some(weight), value: Some(value) };
    let steps =
        vec![explain_list(&packing), explain_weight(&packing, block, weight), explain_value(bins, value)];
    Question { kind: Kind::Weigh(block), instance, text, solution: Answer::Weigh(solution), steps }
}

/// Every student gets two blocks, a complete bin, and at least two special bins.
fn draw_run(random: &mut Random) -> Draft {
    loop {
        let draft = Draft::of_first_phase(BINS, SHARES, random);
        let count = |bin_type| draft.engine.count(bin_type);
        let has_two_blocks = count(Empty) == 1 && count(Regular) >= 4;
        let special = count(LargeItem) + count(MediumItem) + count(Tiny);
        if has_two_blocks && special >= 2 && count(Complete) > 0 && draft.sizes.len() <= 16 {
            return draft;
        }
    }
}

pub fn mark(Question { instance, steps, .. }: &Question, block: usize, answer: &WeighAnswer) -> Mark {
    let packing = pack(instance);
    let (list, blocks) = (packing.list(), packing.blocks());
    let agreeing = answer.list.iter().zip(&list).take_while(|(given, right)| given == right).count();
    // A wrong list gives another block, whose sums count too. The second block is the last three bins.
    let own_block = answer.list.len().checked_sub(3).and_then(|second| match block {
        0 => answer.list.get(second.checked_sub(blocks[0].len())?..second),
        _ => answer.list.get(second..),
    });
    let (weight, value) = sums(&packing, &blocks[block]);
    let (own_weight, own_value) = sums(&packing, own_block.unwrap_or(&blocks[block]));
    Mark::of_parts([
        (6, answer.list == list, format!("The list goes wrong at place {}. {}", agreeing + 1, steps[0])),
        (4, [Some(weight), Some(own_weight)].contains(&answer.weight), steps[1].clone()),
        (2, [Some(value), Some(own_value)].contains(&answer.value), steps[2].clone()),
    ])
}

/// The sums of `w` and of `v` over these bins.
fn sums(packing: &Packing, bins: &[usize]) -> (Number, Number) {
    let scale = packing.engine.scale();
    let bins = || bins.iter().filter_map(|&bin| packing.engine.bins().get(bin));
    let weight = bins().map(|bin| bin.w(scale)).sum();
    let value: i64 = bins().map(|bin| i64::from(bin.v())).sum();
    (scale.number(weight), value.into())
}

fn explain_list(packing: &Packing) -> String {
    let special = [LargeItem, MediumItem, Tiny].into_iter().filter_map(|bin_type| {
        Some(format!("the {} bin {}", bin_type.name(), packing.engine.of_type(bin_type).first()? + 1))
    });
    let blocks = packing.blocks();
    format!(
        "The list leaves out what is complete: {}. It begins with {}. The regular bins follow by number, except \
         that one of at most 4 goes first, and exactly three of them come after the empty bin. So the blocks are \
         ({}) and ({}), and the list is {}.",
        numbers_of(&packing.engine.of_type(Complete)),
        joined(special, ", then "),
        numbers_of(&blocks[0]),
        numbers_of(&blocks[1]),
        numbers_of(&packing.list())
    )
}

fn explain_weight(packing: &Packing, block: usize, weight: Number) -> String {
    let bins = &packing.blocks()[block];
    let loads: Vec<Number> = packing.loads().collect();
    format!(
        "The {} block is the bins {}. They hold no item over 6, so each item weighs its size, and w takes off 13 \
         for each bin: w = {} − {} × 13 = {}.",
        BLOCK_NAMES[block],
        numbers_of(bins),
        joined(bins.iter().map(|&bin| loads[bin]), " + "),
        bins.len(),
        with_minus(weight)
    )
}

fn explain_value(bins: &[usize], value: Number) -> String {
    let sum = format!("0 − {} × 3 = {}", bins.len(), with_minus(value));
    format!("Regular items have no value, and v takes off 3 for each bin of the block: v = {sum}.")
}

fn with_minus(number: Number) -> String {
    number.to_string().replace('-', "−")
}
