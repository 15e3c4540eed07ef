//! The question `weigh`: in which order do the bins line up, and what are one block's `w` and `v`?

use super::answer::{WeighAnswer, numbers_of};
use super::draw::{Draft, Shares};
use super::mark::Mark;
use super::random::Random;
use crate::model::{Instance, Number};
use crate::online::BinType::{Complete, Empty, LargeItem, MediumItem, Regular, Tiny};
use crate::online::{Packing, pack};

pub const BINS: usize = 10;
const SHARES: Shares = [22, 14, 36, 20, 8];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WeighQuestion {
    /// The last item ends the first phase.
    pub instance: Instance,
    /// The block to weigh, counted from 0.
    pub block: usize,
}

impl WeighQuestion {
    /// Every student gets two blocks, a complete bin, and at least two special bins.
    pub(super) fn draw(random: &mut Random) -> Self {
        loop {
            let draft = Draft::of_first_phase(BINS, SHARES, random);
            let count = |bin_type| draft.engine.count(bin_type);
            let has_two_blocks = count(Empty) == 1 && count(Regular) >= 4;
            let special = count(LargeItem) + count(MediumItem) + count(Tiny);
            if has_two_blocks && special >= 2 && count(Complete) > 0 && draft.sizes.len() <= 16 {
                return Self { instance: draft.instance(), block: random.among(0..=1) as usize };
            }
        }
    }

    pub(super) fn text(&self) -> String {
        format!(
            "The first phase has just ended with these {BINS} bins. In which order do they stand in the list of \
             the second phase? Then give w and v of the {} block, as it is now.",
            self.block_name()
        )
    }

    pub(super) fn solution(&self) -> WeighAnswer {
        let packing = pack(&self.instance);
        let (weight, value) = self.sums(&packing, &packing.blocks()[self.block]);
        WeighAnswer { list: packing.list(), weight: Some(weight), value: Some(value) }
    }

    pub(super) fn worked_solution(&self) -> Vec<String> {
        let packing = pack(&self.instance);
        vec![self.explain_list(&packing), self.explain_weight(&packing), self.explain_value(&packing)]
    }

    pub(super) fn mark(&self, answer: &WeighAnswer) -> Mark {
        let packing = pack(&self.instance);
        let solution = self.solution();
        let list = (answer.list != solution.list).then(|| {
            let agreeing = answer.list.iter().zip(&solution.list).take_while(|(given, right)| given == right);
            format!("The list goes wrong at place {}. {}", agreeing.count() + 1, self.explain_list(&packing))
        });
        // A wrong list gives another block, whose sums count too. The second block is the last three bins.
        let own_block = answer.list.len().checked_sub(3).and_then(|second| match self.block {
            0 => answer.list.get(second.checked_sub(packing.blocks()[0].len())?..second),
            _ => answer.list.get(second..),
        });
        let own_sums = own_block.map(|block| self.sums(&packing, block));
        let judge = |given: Option<Number>, right, own: Option<Number>, reason: String| {
            (given != right && (given.is_none() || given != own)).then_some(reason)
        };
        let weight =
            judge(answer.weight, solution.weight, own_sums.map(|sums| sums.0), self.explain_weight(&packing));
        let value =
            judge(answer.value, solution.value, own_sums.map(|sums| sums.1), self.explain_value(&packing));
        Mark::of_parts([(6, list), (4, weight), (2, value)])
    }

    fn block_name(&self) -> &'static str {
        if self.block == 0 { "first" } else { "second" }
    }

    /// The sums of `w` and of `v` over these bins.
    fn sums(&self, packing: &Packing, bins: &[usize]) -> (Number, Number) {
        let scale = self.instance.scale();
        let bins = || bins.iter().filter_map(|&bin| packing.engine.bins().get(bin));
        (
            scale.number(bins().map(|bin| bin.w(scale)).sum()),
            bins().map(|bin| i64::from(bin.v())).sum::<i64>().into(),
        )
    }

    fn explain_list(&self, packing: &Packing) -> String {
        let special = [LargeItem, MediumItem, Tiny].into_iter().filter_map(|bin_type| {
            Some(format!("the {} bin {}", bin_type.name(), packing.engine.of_type(bin_type).first()? + 1))
        });
        let blocks = packing.blocks();
        format!(
            "The list leaves out what is complete: {}. It begins with {}. The regular bins follow by number, \
             except that one of at most 4 goes first, and exactly three of them come after the empty bin. So the \
             blocks are {} and {}, and the list is {}.",
            numbers_of(&packing.engine.of_type(Complete)),
            special.collect::<Vec<_>>().join(", then "),
            format_args!("({})", numbers_of(&blocks[0])),
            format_args!("({})", numbers_of(&blocks[1])),
            numbers_of(&packing.list())
        )
    }

    fn explain_weight(&self, packing: &Packing) -> String {
        let block = &packing.blocks()[self.block];
        let loads: Vec<Number> = packing.loads().collect();
        let sum = block.iter().map(|&bin| loads[bin].to_string()).collect::<Vec<_>>().join(" + ");
        format!(
            "The {} block is the bins {}. They hold no item over 6, so each item weighs its size, and w takes off \
             13 for each bin: w = {sum} − {} × 13 = {}.",
            self.block_name(),
            numbers_of(block),
            block.len(),
            with_minus(self.sums(packing, block).0)
        )
    }

    fn explain_value(&self, packing: &Packing) -> String {
        let block = &packing.blocks()[self.block];
        format!(
            "Regular items have no value, and v takes off 3 for each bin of the block: v = 0 − {} × 3 = {}.",
            block.len(),
            with_minus(self.sums(packing, block).1)
        )
    }
}

fn with_minus(number: Number) -> String {
    number.to_string().replace('-', "−")
}
