//! Measures how the online algorithms scale, and compares the packer with a linear scan. The output is three
//! Markdown tables. Run it with `scripts/bench packer`.

use binstretch::{Instance, Packer, pack, pack_with};

#[path = "../common/mod.rs"]
mod common;
#[allow(dead_code)]
#[path = "../../tests/core/linear.rs"]
mod linear;
mod mixes;

use common::{peak_bytes, time};
use mixes::{BIG_LAST, Items, MIXES, Mix};

const MANY_ITEMS: usize = 1_000_000;
const FEW_ITEMS: usize = MANY_ITEMS / 10;
const ROUNDS: usize = 7;
/// A whole linear scan can take minutes, so it is stopped at this many times the packer's time.
const SCAN_TIME_FACTOR: f64 = 500.0;

fn instance(items: &Items) -> Instance {
    Instance::new(items.bins, 12.into(), items.numbers.iter().copied()).unwrap()
}

/// Gives the items to a `Packer`, which has to convert each size as it arrives.
fn one_by_one(items: &Items) -> Packer {
    let mut packer = Packer::new(items.bins, 12.into()).unwrap();
    for &size in &items.numbers {
        packer.place(size).unwrap().expect("the items keep the guarantee");
    }
    packer
}

/// The least time of each measurement. The measurements take turns, so that a busy spell of the machine slows all
/// of them alike.
fn fastest<const N: usize>(measurements: [&dyn Fn() -> f64; N]) -> [f64; N] {
    let mut best_times = [f64::INFINITY; N];
    for _ in 0..ROUNDS {
        for (best, measure) in best_times.iter_mut().zip(measurements) {
            *best = best.min(measure());
        }
    }
    best_times
}

/// Makes the instance, and checks that it measures what the mix is meant to measure. The run must end in the mix's
/// phase, and a second phase must get over a quarter of the items.
fn checked_instance(mix: &Mix, items: &Items) -> Instance {
    let instance = instance(items);
    let packing = pack(&instance);
    assert_eq!((packing.phase(), packing.failed_item()), (mix.phase, None), "{}", mix.name);
    let second_phase = packing.second_phase_from().map(|from| items.sizes.len() - from);
    assert!(second_phase.is_none_or(|count| count > items.sizes.len() / 4), "{}", mix.name);
    instance
}

/// Prints the row of one mix in the first table: the packer's time and memory, and how its time grows.
fn print_scaling(mix: &Mix) {
    let items = mix.items(MANY_ITEMS);
    let many = checked_instance(mix, &items);
    let few = checked_instance(mix, &mix.items(FEW_ITEMS));
    let [pack_ms, one_by_one_ms, few_ms] =
        fastest([&|| time(|| pack(&many)), &|| time(|| one_by_one(&items)), &|| time(|| pack(&few))]);
    let bytes_per_item = peak_bytes(|| pack(&instance(&items))) / MANY_ITEMS;
    let growth = pack_ms / few_ms;
    println!(
        "| {} | {} | {} | {pack_ms:.0} ms | {one_by_one_ms:.0} ms | {bytes_per_item} | {growth:.1} |",
        mix.name,
        mix.phase.name(),
        items.bins
    );
}

/// Prints the rows of the second table: the time of each other algorithm beside the paper's, and how it grows.
fn print_other_algorithms() {
    let many = instance(&BIG_LAST.items(MANY_ITEMS));
    let few = instance(&BIG_LAST.items(FEW_ITEMS));
    for name in ["first-fit", "least-loaded", "azar-regev", "kellerer-kotov"] {
        let run = |instance| pack_with(name, instance).unwrap();
        let [many_ms, few_ms, paper_ms] =
            fastest([&|| time(|| run(&many)), &|| time(|| run(&few)), &|| time(|| pack(&many))]);
        let placed = run(&many).placements().len();
        println!("| {name} | {placed} | {:.1} | {:.1} |", many_ms / paper_ms, many_ms / few_ms);
    }
}

/// Runs the linear scan until it is done or has used up its time. Returns the placements so far, and the time.
fn scan_for_at_most(limit_ms: f64, mix: &Mix, items: &Items) -> (Vec<usize>, f64) {
    const ITEMS_PER_CLOCK_READING: usize = 100;
    let mut linear = linear::Linear::new(items.bins, mix.one);
    let mut placements = Vec::new();
    let mut scan_ms = 0.0;
    for sizes in items.sizes.chunks(ITEMS_PER_CLOCK_READING) {
        if scan_ms >= limit_ms {
            break;
        }
        scan_ms += time(|| placements.extend(sizes.iter().map(|&size| linear.place(size).unwrap().0)));
    }
    (placements, scan_ms)
}

/// Prints the row of one mix in the third table: the packer beside the linear scan.
fn print_beside_scan(mix: &Mix) {
    let items = mix.items(FEW_ITEMS);
    let instance = checked_instance(mix, &items);
    let [pack_ms] = fastest([&|| time(|| pack(&instance))]);
    let (placements, scan_ms) = scan_for_at_most(SCAN_TIME_FACTOR * pack_ms, mix, &items);
    let placed = placements.len();
    assert!(pack(&instance).placements().take(placed).eq(placements), "{}", mix.name);
    println!(
        "| {} | {} | {pack_ms:.2} ms | {scan_ms:.0} ms | {placed} | {}{:.0} |",
        mix.name,
        items.bins,
        if placed < FEW_ITEMS { "over " } else { "" },
        (scan_ms / pack_ms).floor(),
    );
}

fn print_header(titles: &[&str]) {
    println!("\n| {} |\n{}|", titles.join(" | "), "| --- ".repeat(titles.len()));
}

fn main() {
    let growth = format!("times {FEW_ITEMS} items");
    println!(
        "{MANY_ITEMS} items, CPU time, best of {ROUNDS} runs. The bytes are those of the instance and its packing."
    );
    print_header(&["mix", "ends in", "bins", "`pack`", "`Packer::place` on each", "bytes an item", &growth]);
    MIXES.iter().for_each(print_scaling);

    println!("\n`pack_with` on the mix “{}”.", BIG_LAST.name);
    print_header(&["algorithm", "items that it placed", "times `pack`", &growth]);
    print_other_algorithms();

    println!(
        "\n{FEW_ITEMS} items. The linear scan is stopped at {SCAN_TIME_FACTOR} times the packer's time."
    );
    print_header(&["mix", "bins", "`pack`", "linear scan", "items that it placed", "times faster"]);
    MIXES.iter().for_each(print_beside_scan);
}
