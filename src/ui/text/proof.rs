//! The proof, told on the bins of a run that has failed.

use super::guarantee::spell_budget;
use super::markup::{self, at_item, at_places};
use super::numbers::{Units, counted, signed};
use super::picture::part_name;
use crate::model::Ticks;
use crate::online::proof::{BlockPiles, Budget, Claim, Exit, Failure, Part};
use crate::ui::store::{Run, Stage};

/// A stage's heading, the sentence that a projector shows, and the rest.
pub struct Telling {
    pub title: String,
    pub gist: String,
    pub detail: String,
}

pub fn tell(stage: Stage, run: &Run, failure: &Failure<'_>, piles: Option<&BlockPiles>) -> Telling {
    let teller = Teller { run, failure, units: Units(run.packing.grid) };
    let (title, gist, detail) = match stage {
        Stage::Claim => teller.claim(),
        Stage::Measure(budget) => teller.measure(budget),
        Stage::Weigh(Part::C) => teller.front(),
        Stage::Weigh(Part::D) => teller.middle(),
        Stage::Piles => teller.piles(piles.map_or(4, |piles| piles.bins.len())),
        Stage::Weigh(Part::F) => teller.end(),
        Stage::Shortcut => teller.shortcut(),
        Stage::Total => teller.total(),
    };
    Telling { title, gist, detail }
}

pub const LINK_TO_ARTICLE: &str = "[Why this is no accident](#lesson=two-ends)";

struct Teller<'a> {
    run: &'a Run,
    failure: &'a Failure<'a>,
    units: Units,
}

type Told = (String, String, String);

impl Teller<'_> {
    fn claim(&self) -> Told {
        let (item, units) = (self.run.step() - 1, self.units);
        let size = at_item(&units.size(self.failure.f), item);
        (
            format!("Item {} fits nowhere", item + 1),
            format!(
                "This {size} has no place. {} That happens only if the items cannot fit into {}.",
                super::steps::why_stuck(self.run),
                units.bins(self.run.instance.bins())
            ),
            "The bins themselves prove it, in a few steps. The item is drawn on top of one of them, and counted there."
                .into(),
        )
    }

    fn measure(&self, budget: Budget) -> Told {
        let [three, four, six, nine, twelve] = [3, 4, 6, 9, 12].map(|n| self.units.of(n));
        let twelfths = if self.units.are_twelfths() { "" } else { " in twelfths of the capacity" };
        let also_size = match Budget::Size.excess(&self.run.packing) > 0 {
            true => {
                " Here the sizes alone are too much as well. The weight also settles runs where they are not."
            }
            false => "",
        };
        let (gist, detail) = match budget {
            Budget::Size => (
                format!("An offline bin holds at most {twelve}, so see how far each bin here is above or below that."),
                "If these differences add up to more than zero, no offline packing exists.".into(),
            ),
            Budget::Weight => (
                format!(
                    "An item weighs its size{twelfths}, and a coin of 1 more if it is over {six}. An offline bin has \
                     room for only one such item, so it weighs at most 12 + 1."
                ),
                format!(
                    "A bin’s **weight w** is what it has beyond those 13. If w adds up to more than zero over all \
                     bins, no offline packing exists.{also_size}"
                ),
            ),
            Budget::Value => (
                format!(
                    "An item has 3 pips if it is over {nine}, 2 if it is over {six}, and 1 if it is over {three} and at \
                     most {four}. No offline bin has room for more than 3 pips."
                ),
                "A bin’s **value v** is its pips beyond those 3. If v adds up to more than zero over all bins, no \
                 offline packing exists."
                    .into(),
            ),
        };
        (format!("Count {}", budget.name()), gist, detail)
    }

    fn front(&self) -> Told {
        let (bin, [nine, twelve]) = (self.critical_bin(), [9, 12].map(|n| self.units.of(n)));
        let (actual, bound) = self.weighs(Part::C);
        let closer = match bound == self.units.0.scale().of(-6) {
            true => "",
            false => " All 6 can be lacking only if that bin was a regular one.",
        };
        (
            "The front lacks little".into(),
            format!(
                "{} runs up to the first bin of at most {twelve}, {bin}. The proof promises w ≥ {}, and it has {}.",
                self.part("The", Part::C),
                self.units.signed(bound),
                self.units.signed(actual),
            ),
            format!(
                "A later item of at most {nine} did not fit into {bin}, so it holds over {nine} and lacks under 4. \
                 Any bins before it hold over {twelve}. At most two of them lack anything, and under 1 each.{closer}"
            ),
        )
    }

    fn middle(&self) -> Told {
        let (bin, six, (actual, bound)) = (self.critical_bin(), self.units.of(6), self.weighs(Part::D));
        let spare = if bound > 0 {
            format!(" As {bin} is regular, the rest of its block even spares 1.")
        } else {
            String::new()
        };
        (
            "The middle lacks nothing".into(),
            format!(
                "{} has a coin on every item of the second phase. The proof promises w ≥ {}, and it has {}.",
                self.part("The", Part::D),
                self.units.signed(bound),
                self.units.signed(actual),
            ),
            format!(
                "An item of at most {six} would have gone into {bin}, so all that came past it are over {six}. Each \
                 bin here took one, and each empty bin two. They all failed to fit earlier bins, which makes every block heavy enough.{spare}"
            ),
        )
    }

    fn piles(&self, bins: usize) -> Told {
        let [four, six, eleven, eighteen, twenty_two] = [4, 6, 11, 18, 22].map(|n| self.units.of(n));
        let (piles, sum, coins) = match bins {
            4 => (format!("{eighteen}, {eighteen} and {eleven}"), 47, 5),
            3 => (format!("{eighteen} and {eighteen}"), 36, 4),
            2 => (format!("{eighteen} and {six}"), 24, 3),
            _ => (format!("{six} and {six}"), 12, 2),
        };
        let put_back = match bins {
            1 => format!("Only the block’s empty bin lies in the middle. It took two items over {six}."),
            2 => format!(
                "The empty bin’s two items did not fit the bin before it. Put one back there, and it passes {eighteen}."
            ),
            _ => format!(
                "The empty bin’s two items did not fit the bins before it. Put them back there, and each pile passes \
                 {eighteen}."
            ),
        };
        let third = match bins {
            4 => format!(
                " The second bin’s new item did not fit the first, and lies on more than {four}. So those two hold \
                 over {twenty_two}, and one of them over {eleven}."
            ),
            _ => String::new(),
        };
        (
            "Why a block is heavy enough".into(),
            format!(
                "Regrouped, a block’s items make piles of over {piles}. With {} they weigh over {sum} + {coins} = {}, against {bins} × 13 = {}.",
                counted(coins, "coin"),
                sum + coins,
                13 * bins
            ),
            put_back + &third,
        )
    }

    fn end(&self) -> Told {
        let (bin, (actual, bound)) = (self.failure.final_bin().map(markup::bin), self.weighs(Part::F));
        (
            "The end has weight to spare".into(),
            format!(
                "{} has the item that fits nowhere. The proof promises w > {}, and it has {}.",
                self.part("The", Part::F),
                self.units.signed(bound),
                self.units.signed(actual),
            ),
            format!(
                "With that item, {} holds over {} and has two coins. The bins before it in its block had no room \
                 for its items, so they lack little. Any bins after it have a huge item.",
                bin.unwrap_or_default(),
                self.units.of(18)
            ),
        )
    }

    fn shortcut(&self) -> Told {
        let [six, twelve, eighteen] = [6, 12, 18].map(|n| self.units.of(n));
        let huge_items = match self.failure.exceeded() {
            Budget::Value => {
                "A huge item alone has all 3 pips. The few other bins lack fewer pips than the last item brings."
            }
            _ => "None has room for the last item, so between them they lack less than it brings.",
        };
        let (title, gist, detail) = match self.failure.exit() {
            Exit::SmallItem => (
                "Every bin is full",
                format!("The item is at most {six}, and would still take every bin of the list past {eighteen}."),
                format!("So each of them holds over {twelve}. Complete bins hold {twelve} or more."),
            ),
            Exit::HugePhase => (
                "Huge items nearly everywhere",
                "There are no blocks: the list has only bins with a huge item, and at most two others.".into(),
                huge_items.into(),
            ),
            Exit::Lemma2_8 => (
                "No block is left to weigh",
                "Every bin of the list has a huge item, but for at most three special bins.".into(),
                huge_items.into(),
            ),
            Exit::NoCriticalBin => (
                "Every bin is full",
                format!("The proof looks for a bin of the list that holds at most {twelve}, and there is none."),
                format!("Complete bins hold {twelve} or more too. So no weight is needed."),
            ),
            Exit::Lemma2_11 => (
                "Too few bins lack anything",
                format!("The first bin of at most {twelve}, {}, comes late in the list.", self.critical_bin()),
                format!(
                    "All before it hold over {twelve}, and huge items fill the end. The few bins that are short lack \
                     less than the overfull one has to spare."
                ),
            ),
            Exit::SpecialInD | Exit::Main => (
                "A rare case",
                format!("The first bin of at most {twelve}, {}, is special, and so is the next.", self.critical_bin()),
                "The paper counts the special bins together with the first block, case by case. They lack less than \
                 the end has to spare."
                    .into(),
            ),
        };
        (title.into(), gist, detail)
    }

    fn total(&self) -> Told {
        let (packing, budget, units) = (&self.run.packing, self.failure.exceeded(), self.units);
        let ([total, limit], bins) =
            (spell_budget(budget, budget.excess(packing), packing), self.run.instance.bins());
        let each = if budget == Budget::Size { units.of(12) } else { budget.allowance().to_string() };
        let gist = format!(
            "The total {} is {total}, and {} can hold only {bins} × {each} = {limit}. So these items break the guarantee.",
            budget.name(),
            units.bins(bins),
        );
        let detail = match self.failure.exit() {
            Exit::Main => {
                let parts = [Part::C, Part::D, Part::F].map(|part| self.weighs(part));
                let [actual, bounds] =
                    [parts.map(|part| part.0), parts.map(|part| part.1)].map(|terms| self.sum(terms));
                format!(
                    "The sum of w over front, middle and end is {actual} here, and over {bounds} on any such \
                     run. Complete bins never lack weight."
                )
            }
            _ => "Every run on which an item fits nowhere ends over one of the three budgets.".into(),
        };
        ("It adds up to too much".into(), gist, detail)
    }

    /// `−6 + 1 + 5 = 0`.
    fn sum(&self, terms: [Ticks; 3]) -> String {
        let later =
            |term: Ticks| format!(" {} {}", if term < 0 { '−' } else { '+' }, self.units.size(term.abs()));
        let total = signed(self.units.0.scale().number(terms.iter().sum()));
        format!("{}{}{} = {total}", self.units.size(terms[0]), later(terms[1]), later(terms[2]))
    }

    /// A part's weight, and the proof's bound for it.
    fn weighs(&self, part: Part) -> (Ticks, Ticks) {
        let step = self.failure.argument().into_iter().find(|step| step.claim == Claim::Weighs(part));
        step.map(|step| (step.bound.actual, step.bound.bound)).unwrap_or_default()
    }

    fn part(&self, article: &str, part: Part) -> String {
        at_places(&format!("{article} {}", part_name(part)), self.failure.places(part).unwrap_or_default())
    }

    fn critical_bin(&self) -> String {
        self.failure.critical_bin().map(markup::bin).unwrap_or_default()
    }
}
