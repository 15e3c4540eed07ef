//! How the online algorithms scale, and the packer beside a linear scan: `scripts/bench packer`.

use binstretch::{Instance, Packer, pack, pack_with};

#[path = "../common/mod.rs"]
mod common;
#[allow(dead_code)]
#[path = "../../tests/core/linear.rs"]
mod linear;
mod mixes;

use common::{peak_bytes, time};
use mixes::{BIG_LAST, Items, MIXES, Mix};

const MANY: usize = 1_000_000;
const FEW: usize = MANY / 10;
const ROUNDS: usize = 7;
/// A whole linear scan can take minutes, so it is stopped at this many times the packer's time.
const PATIENCE: f64 = 500.0;

fn instance(items: &Items) -> Instance {
    Instance::new(items.bins, 12.into(), items.numbers.iter().copied()).unwrap()
}

fn one_by_one(items: &Items) -> Packer {
    let mut packer = Packer::new(items.bins, 12.into()).unwrap();
    for &size in &items.numbers {
        packer.place(size).unwrap().expect("the items keep the guarantee");
    }
    packer
}

/// The least time of each measurement. They take turns, so that a busy spell of the machine slows all alike.
fn fastest<const N: usize>(measurements: [&dyn Fn() -> f64; N]) -> [f64; N] {
    (0..ROUNDS).fold([f64::INFINITY; N], |best, _| std::array::from_fn(|at| best[at].min(measurements[at]())))
}

/// The mix's instance, which is checked to end in its phase.
fn checked_instance(mix: &Mix, items: &Items) -> Instance {
    let instance = instance(items);
    let packing = pack(&instance);
    assert_eq!((packing.phase(), packing.failed_item()), (mix.phase, None), "{}", mix.name);
    let second_phase = packing.second_phase_from().map(|from| items.sizes.len() - from);
    assert!(second_phase.is_none_or(|count| count > items.sizes.len() / 4), "{}", mix.name);
    instance
}

fn scaling(mix: &Mix) {
    let (items, fewer) = (mix.items(MANY), mix.items(FEW));
    let (many, few) = (checked_instance(mix, &items), checked_instance(mix, &fewer));
    let [packing, online, tenth] =
        fastest([&|| time(|| pack(&many)), &|| time(|| one_by_one(&items)), &|| time(|| pack(&few))]);
    let bytes = peak_bytes(|| pack(&instance(&items))) / MANY;
    let (name, phase, growth) = (mix.name, mix.phase.name(), packing / tenth);
    println!(
        "| {name} | {phase} | {} | {packing:.0} ms | {online:.0} ms | {bytes} | {growth:.1} |",
        items.bins
    );
}

fn other_algorithms() {
    let [many, few] = [MANY, FEW].map(|count| instance(&BIG_LAST.items(count)));
    for name in ["first-fit", "least-loaded", "azar-regev", "kellerer-kotov"] {
        let run = |instance| pack_with(name, instance).unwrap();
        let [other, tenth, papers] =
            fastest([&|| time(|| run(&many)), &|| time(|| run(&few)), &|| time(|| pack(&many))]);
        let placed = run(&many).placements().len();
        println!("| {name} | {placed} | {:.1} | {:.1} |", other / papers, other / tenth);
    }
}

fn beside_scanning(mix: &Mix) {
    let items = mix.items(FEW);
    let instance = checked_instance(mix, &items);
    let [packing] = fastest([&|| time(|| pack(&instance))]);
    let (mut linear, mut placements) = (linear::Linear::new(items.bins, mix.one), Vec::new());
    let (mut chunks, mut scan) = (items.sizes.chunks(100), 0.0);
    while scan < PATIENCE * packing
        && let Some(chunk) = chunks.next()
    {
        scan += time(|| placements.extend(chunk.iter().map(|&size| linear.place(size).unwrap().0)));
    }
    let placed = placements.len();
    assert!(pack(&instance).placements().take(placed).eq(placements), "{}", mix.name);
    println!(
        "| {} | {} | {packing:.2} ms | {scan:.0} ms | {placed} | {}{:.0} |",
        mix.name,
        items.bins,
        if placed < FEW { "over " } else { "" },
        (scan / packing).floor(),
    );
}

fn header(titles: &[&str]) {
    println!("\n| {} |\n{}|", titles.join(" | "), "| --- ".repeat(titles.len()));
}

fn main() {
    let growth = format!("times {FEW} items");
    println!(
        "{MANY} items, CPU time, best of {ROUNDS} runs. The bytes are those of the instance and its packing."
    );
    header(&["mix", "ends in", "bins", "`pack`", "`Packer::place` on each", "bytes an item", &growth]);
    MIXES.iter().for_each(scaling);

    println!("\n`pack_with` on the mix “{}”.", BIG_LAST.name);
    header(&["algorithm", "items that it placed", "times `pack`", &growth]);
    other_algorithms();

    println!("\n{FEW} items. The linear scan is stopped at {PATIENCE} times the packer's time.");
    header(&["mix", "bins", "`pack`", "linear scan", "items that it placed", "times faster"]);
    MIXES.iter().for_each(beside_scanning);
}
