//! On random stuck runs, every sum in the picture and in its table must be the sum of the numbers that are drawn.

use std::rc::Rc;

use super::drawn_bins::drawn_bins;
use super::ledger::{Promise, Summand};
use super::table_rows::bin_rows;
use super::*;
use crate::model::{Scale, Ticks};
use crate::online::BinType;
use crate::online::proof::Budget;
use crate::online::proof::tests::STUCK_RUNS;
use crate::ui::browser::ElementSize;
use crate::ui::run::{ProofStage, Run, stages};

/// So large that every item has a rectangle of its own.
const WALL: ElementSize = ElementSize { width: 4000, height: 4000, em: 13 };

fn stuck_runs() -> impl Iterator<Item = Run> {
    let random =
        STUCK_RUNS.iter().step_by(8).map(|(instance, _)| Run::new(Rc::new(instance.clone()), usize::MAX));
    let chosen = [(3, "12,12,12,5"), (4, "12,12,7,4.5,4.5,7.5,8,12"), (31, "4.1x24,7x39")];
    random.chain(chosen.map(|(bins, items)| Run::of_list(bins, 12, items)))
}

fn draw(scene: &Scene, options: PictureOptions) -> Vec<DrawnBin> {
    drawn_bins(scene, &PictureLayout::new(scene, options, WALL, PictureHeight::OfElement, 0))
}

/// What a reader gets who adds up the rectangles in a bin.
fn by_hand(drawn_bin: &DrawnBin, summand: Summand, scale: Scale) -> Ticks {
    let sizes = || drawn_bin.items.iter().map(|item| item.size);
    let size: Ticks = sizes().sum();
    let coins = sizes().filter(|&size| size > scale.of(6)).count() as i32;
    let dots: i32 = sizes().map(|size| i32::from(scale.class(size).value())).sum();
    match summand {
        Summand::Bins(Budget::Size) => size - scale.of(12),
        Summand::Bins(Budget::Weight) => size + scale.of(coins - 13),
        Summand::Bins(Budget::Value) => scale.of(dots - 3),
        Summand::SpareCoins => scale.of(coins - 1),
        Summand::StuckItem => 0,
    }
}

/// Each line must add up its drawn bins and keep its promise, and the total must add up the lines.
pub fn assert_ledger_adds_up(scene: &Scene) {
    let ledger = scene.ledger().unwrap();
    let Some(total) = ledger.total.actual else { return };
    let drawn = draw(scene, PictureOptions::QUESTION);
    let drawn_bin = |bin: &usize| drawn.iter().find(|drawn_bin| drawn_bin.bin == *bin).unwrap();
    let scale = scene.instance.scale();
    for line in &ledger.lines {
        let sum: Ticks = match (line.summand, scene.stuck) {
            (Summand::StuckItem, Some((size, None))) => size,
            _ => line.bins.iter().map(|bin| by_hand(drawn_bin(bin), line.summand, scale)).sum(),
        };
        assert_eq!(line.actual, Some(sum), "{line:?} of {:?}", scene.instance);
        assert!(!matches!(line.summand, Summand::Bins(budget) if scene.measure() != Some(budget)));
    }
    assert_eq!(ledger.lines.iter().map(|line| line.actual.unwrap()).sum::<Ticks>(), total);
    for line in ledger.lines.iter().chain([&ledger.total]).filter(|line| !line.names[0].contains("goal")) {
        let is_kept = match line.promise {
            Promise::Above(least) => line.actual > Some(least),
            Promise::AtLeast(least) => line.actual >= Some(least),
            Promise::Open | Promise::Blank => true,
        };
        assert!(is_kept, "{line:?} of {:?}", scene.instance);
    }
}

#[test]
fn every_line_of_the_ledger_is_the_sum_of_the_numbers_drawn() {
    for run in stuck_runs() {
        for stage in stages(&run.stuck().unwrap()).into_iter().skip(1) {
            let scene = Scene::of_stage(&run, stage);
            scene.close_up.iter().chain([&scene]).for_each(|scene| assert_ledger_adds_up(scene));
        }
    }
}

#[test]
fn the_last_ledger_counts_every_bin_once_and_its_promises_reach_the_goal() {
    for run in stuck_runs() {
        let scene = Scene::of_stage(&run, ProofStage::Total);
        let ledger = scene.ledger().unwrap();
        let mut bins: Vec<usize> = ledger.lines.iter().flat_map(|line| line.bins.clone()).collect();
        bins.sort_unstable();
        assert!(bins.into_iter().eq(0..run.instance.bins()));
        let promises = ledger.lines.iter().map(|line| match line.promise {
            Promise::Above(least) => (least, true),
            Promise::AtLeast(least) => (least, false),
            unknown => panic!("{unknown:?}"),
        });
        let (least, strict): (Vec<Ticks>, Vec<bool>) = promises.unzip();
        let total: Ticks = least.iter().sum();
        assert!(total > 0 || total == 0 && strict.contains(&true), "{ledger:?}");
    }
}

#[test]
fn the_numbers_under_bins_and_brackets_count_the_items_drawn() {
    for run in stuck_runs() {
        let scene = Scene::of_run(&run);
        let scale = scene.instance.scale();
        let drawn = draw(&scene, PictureOptions::TYPES);
        for budget in Budget::ALL {
            let by_hand = |drawn_bin| by_hand(drawn_bin, Summand::Bins(budget), scale);
            assert!(drawn.iter().all(|bin| budget.excess_of(bin.counted, scale) == by_hand(bin)));
            let parts = scene.paper_parts.iter().map(|(_, columns)| columns);
            for columns in scene.groups.iter().map(|(_, columns)| columns).chain(parts) {
                let sum: Ticks = drawn.iter().filter(|bin| columns.contains(&bin.column)).map(by_hand).sum();
                assert_eq!(scene.excess(budget, columns.clone(), &[]), sum);
            }
        }
        assert!(scene.last_bin().is_none_or(|bin| scene.types[bin] != BinType::Complete));
    }
}

#[test]
fn the_table_counts_the_stuck_item_where_the_picture_does() {
    let table = |bins, items| {
        let rows = bin_rows(&Scene::of_run(&Run::of_list(bins, 12, items)), None, 0..bins);
        rows.iter().map(|row| row[..5].join(" | ")).collect::<Vec<_>>()
    };
    let rows = table(2, "6,6,12,12,1");
    assert_eq!(rows[1], "1 | 6, 12, the stuck item 1 | 19 | +7 | 0");
    assert_eq!(rows[2..], ["2 | 6, 12 | 18 | +6 | 0", "Block 1, in all |  | 37 | +13 | 0"]);
    assert_eq!(table(3, "12,12,12,5").last().unwrap(), "In no bin | the stuck item 5 | 5 |  | ");
}
