//! The steps of the proof: each has a true picture, and each number in its words is that of its run.

use std::rc::Rc;

use super::article::{plain, steps, texts};
use super::pointer;
use crate::model::Ticks;
use crate::online::BinType::{Empty, Regular};
use crate::online::proof::claims::{claim1_budgets_hold, claim9_remainder};
use crate::online::proof::{Budget, Exit, Stuck};
use crate::ui::learn::figures::runs::*;
use crate::ui::learn::section::{Passage, Section, Step};
use crate::ui::learn::story::Shown;
use crate::ui::learn::story::views::{BLOCKS, flood};
use crate::ui::picture::sum_tests::assert_ledger_adds_up;
use crate::ui::picture::{ProofMarks, Scene, groups};
use crate::ui::words::Highlight;
use crate::ui::words::numbers::{Units, readable};

fn with_stuck<T>(sample: Sample, look: impl FnOnce(&Stuck) -> T) -> T {
    look(&sample.run().stuck().unwrap())
}

/// A step of the main text or of a fold, with its picture.
struct Told(&'static Step, Rc<Scene>);

fn step(view: &str) -> Told {
    let step =
        Section::all().flat_map(|section| steps(section.text())).find(|step| step.view == view).unwrap();
    Told(step, Shown::of(step).unwrap().view.scene)
}

impl Told {
    fn marks(&self) -> &ProofMarks {
        self.1.marks.as_ref().unwrap()
    }

    fn size(&self, ticks: Ticks) -> String {
        Units(self.1.instance.grid()).size(ticks)
    }

    /// The step's words, or the point of its picture, must contain these words.
    #[track_caller]
    fn says(&self, words: &str) {
        let text = format!("{} {}", self.0.point, plain(self.0.html));
        assert!(text.contains(words), "“{words}” is not in: {text}");
    }

    /// These words must point at these bins.
    #[track_caller]
    fn points(&self, words: &str, bins: &[usize]) {
        let pointer = pointer(words, bins);
        assert!(self.0.html.contains(&pointer), "{pointer} is not in: {}", self.0.html);
    }

    /// The bins of a line of the ledger.
    fn line(&self, index: usize) -> &[usize] {
        &self.marks().ledger.as_ref().unwrap().lines[index].bins
    }
}

#[test]
fn every_step_has_a_picture_whose_ledger_adds_up() {
    for step in texts().flat_map(steps) {
        let shown = Shown::of(step).unwrap_or_else(|| panic!("{} has no picture", step.view));
        assert_ledger_adds_up(&shown.view.scene);
        assert_eq!(shown.view.scene.arrived(), shown.view.scene.placements.len() + 1);
    }
}

#[test]
fn every_step_has_a_name_of_its_own_and_a_point() {
    let mut names = Vec::new();
    for passage in Section::all().flat_map(|section| section.text().passages) {
        match passage {
            Passage::Step(step) => {
                assert!(step.point.ends_with('.'), "{}", step.view);
                names.push(step.view);
            }
            Passage::Figure { name, .. } => names.push(name),
            Passage::Task(task) | Passage::Quiz(task) => names.push(task.name),
            Passage::Text(_) | Passage::LinkToTab(_) => {}
        }
    }
    names.sort_unstable();
    assert_eq!(names.windows(2).find(|pair| pair[0] == pair[1]), None);
}

#[test]
fn words_that_name_a_bin_or_an_item_point_at_it() {
    for step in texts().flat_map(steps) {
        let scene = Shown::of(step).unwrap().view.scene;
        let marks = scene.marks.as_ref().unwrap();
        let labels =
            step.html.split("data-points=").skip(1).map(|rest| rest.split(['>', '<']).nth(1).unwrap());
        for (label, pointer) in labels.zip(step.pointers()) {
            let numbers: Vec<&str> = label.split(' ').filter(|word| word.parse::<f64>().is_ok()).collect();
            let is_right = match &pointer {
                Highlight::Item(item) if label.contains("stuck") => item + 1 == scene.arrived(),
                Highlight::Item(item) => {
                    numbers.iter().all(|&size| size == readable(scene.instance.size(*item)))
                }
                Highlight::Bins(bins) if !numbers.is_empty() => {
                    numbers == bins.iter().map(|bin| (bin + 1).to_string()).collect::<Vec<_>>()
                }
                Highlight::Bins(bins) if label == "the critical bin" => Some(bins[0]) == marks.critical_bin,
                Highlight::Bins(bins) if label == "the final bin" => Some(bins[0]) == marks.final_bin,
                Highlight::Bins(bins) => bins.iter().all(|bin| scene.order.contains(bin)),
            };
            assert!(is_right, "“{label}” in {} points at {pointer:?}", step.view);
        }
    }
}

#[test]
fn the_runs_of_the_main_path_have_plain_lists() {
    for sample in [BY_SIZE, BY_WEIGHT, REGULAR_FINAL_BIN, EMPTY_FINAL_BIN, FOR_THE_CLASS] {
        with_stuck(sample, |stuck| {
            let mut regular = (0..stuck.list.len()).filter(|&place| stuck.type_at(place) == Regular);
            assert_eq!(stuck.list.blocks_from(), 0);
            assert!(regular.all(|place| stuck.start_of(place) == stuck.of_twelfths(4)));
            assert_eq!(stuck.ending(), if sample == BY_SIZE { Budget::Size } else { Budget::Weight });
            assert_eq!(stuck.item + 1, sample.instance().len(), "{sample:?}");
        });
    }
    with_stuck(BY_WEIGHT, |stuck| assert_eq!(stuck.packing.failure().unwrap().exit(), Exit::Main));
}

#[test]
fn the_steps_of_the_tool_and_of_size() {
    let told = step("put-back");
    let moved = told.marks().put_back[0];
    let size = told.1.instance.ticks()[moved.item];
    let [below, size, pile] = [moved.pile - size, size, moved.pile].map(|ticks| told.size(ticks));
    told.says(&format!("{below} + {size} = {pile}."));
    told.says(&format!("in bin {} did not fit bin {}.", moved.from_bin + 1, moved.onto_bin + 1));
    assert!(told.marks().named.contains(&Highlight::Item(moved.item)));

    let told = step("final-bin");
    let final_bin = told.marks().final_bin.unwrap();
    let load = told.size(told.1.contents(final_bin).s());
    told.says(&format!("bin {}, the final bin, which then holds {load}.", final_bin + 1));

    let told = step("after-final");
    let after = told.line(2);
    let short: Vec<usize> =
        after.iter().copied().filter(|&bin| told.1.bins[bin].s() < told.1.instance.scale().of(12)).collect();
    assert!(matches!(short[..], [bin] if told.1.types[bin] == Empty));
    told.points("bin 11", &short);
    told.points("the next three bins", &after[after.len() - 3..]);

    let told = step("by-size");
    told.points("every bin before the final bin", told.line(0));
}

#[test]
fn more_blocks_take_the_excess_below_zero_and_raise_the_weight() {
    let sums = |budget| {
        BLOCKS.map(move |blocks| claim1_budgets_hold(&flood(blocks).packing, budget)).collect::<Vec<_>>()
    };
    assert!(BLOCKS.map(flood).all(|run| run.stuck().unwrap().ending() == Budget::Weight));
    let (excess, weight) = (sums(Budget::Size), sums(Budget::Weight));
    assert!(excess[0] > 0 && excess[excess.len() - 2] < 0 && !excess.contains(&0));
    let run = flood(*BLOCKS.end());
    let stuck = run.stuck().unwrap();
    let of_bin = |place| Units(stuck.packing.grid).signed(stuck.bin_at(place).s() - stuck.of_twelfths(12));
    assert_eq!([0, 3, stuck.list.len() - 1].map(of_bin), ["−0.9", "+2", "+6.1"]);
    assert!(weight[0] > 0 && weight.is_sorted());
}

#[test]
fn the_steps_of_the_groups() {
    let told = step("coins");
    told.says(&format!("holds {}.", told.size(told.1.bins[told.marks().critical_bin.unwrap()].s())));
    let [short, whole] = &with_stuck(BY_WEIGHT, groups)[..] else { panic!("the run must have two groups") };
    assert_eq!((short.len(), whole.len()), (2, 4));
    step("three-parts").points("a short group and a whole block", &[&short[..], whole].concat());
    step("no-huge-item").points("its empty bin", &whole[3..]);
    step("spare-coin").points("Each regular bin", &whole[..3]);

    for view in ["past-nine", "pair"] {
        let told = step(view);
        let moved = told.marks().put_back[0];
        told.says(&format!("The {} of", readable(told.1.instance.size(moved.item))));
        assert!(moved.pile > told.1.instance.scale().of(18));
    }
    let told = step("past-nine");
    assert!(told.marks().named.contains(&Highlight::Item(told.marks().put_back[0].item)));
    let told = step("piles");
    let piles: Vec<usize> = told.marks().piles.iter().map(|&(bin, _)| bin).collect();
    told.points("the other two", &piles[..2]);
    told.says(&format!("bins {}, {} and {} hold", piles[0] + 1, piles[1] + 1, whole[3] + 1));
    told.points("the fullest regular bin", &piles[2..]);
}

#[test]
fn the_steps_of_the_remainder_and_of_the_sum() {
    let told = step("remainder");
    told.points("bins 2 and 7", told.line(0));
    let told = step("regular-final");
    told.points("The fuller", told.line(0));
    told.points("The other and the critical bin", told.line(1));
    let told = step("empty-final");
    told.points("each other one", &[told.line(1), told.line(2)].concat());
    with_stuck(BY_WEIGHT, |stuck| {
        let places = claim9_remainder(stuck).unwrap().places;
        assert_eq!((places.len(), stuck.coins(&places)), (4, 5));
        let weight = Units(stuck.packing.grid).signed(stuck.bin_at(0).w(stuck.packing.engine.scale()));
        let told = step("losing-bin");
        let load = told.size(stuck.bin_at(0).s());
        told.says(&format!("holds {load} and has no coin, so its w is {weight}."));
    });
}

#[test]
fn the_runs_of_the_remainder_show_each_case() {
    let types = |sample| {
        with_stuck(sample, |stuck| {
            let places = claim9_remainder(stuck).unwrap().places;
            let up_to_final = places.into_iter().filter(|&place| Some(place) <= stuck.final_place);
            up_to_final.map(|place| format!("{:?}", stuck.type_at(place)).remove(0)).collect::<String>()
        })
    };
    assert_eq!([BY_WEIGHT, REGULAR_FINAL_BIN, EMPTY_FINAL_BIN].map(types), ["RRR", "RRRR", "RRRRE"]);
    assert_eq!(WITH_SPECIAL_BINS.map(types), ["LMT", "LMTRRR", "LMRRE", "LMTE"]);
    with_stuck(WITH_SPECIAL_BINS[1], |stuck| {
        assert!(stuck.list.bins(0..3).eq(step("front-bins").marks().in_focus.clone()))
    });
}

#[test]
fn the_run_of_value_is_within_the_other_budgets() {
    with_stuck(BY_VALUE, |stuck| {
        let [size, weight, value] = Budget::ALL.map(|budget| claim1_budgets_hold(stuck.packing, budget));
        assert!(stuck.ending() == Budget::Value && size <= 0 && weight <= 0 && value > 0);
        assert_eq!(stuck.bin_at(stuck.final_place.unwrap()).v() + 3, 6);
    });
    let told = step("dots");
    told.points("huge-item bins", told.line(0));
    step("by-value").points("the medium-item bin", told.line(2));
}
