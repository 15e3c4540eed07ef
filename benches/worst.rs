//! The search for a worst case, beside the calls of the rule alone: `scripts/bench worst`.

use std::cell::Cell;
use std::hint::black_box;
use std::rc::Rc;
use std::time::Duration;

use binstretch::worst_case;
use rhai::{Array, INT, Scope};

mod common;
#[path = "../src/script/sandbox.rs"]
mod sandbox;

use common::{peak_bytes, time};

const RULES: [(&str, &str); 2] = [
    ("the emptiest bin", include_str!("../tests/fixtures/rules/emptiest.rhai")),
    ("low or full", include_str!("../tests/fixtures/rules/low-or-full.rhai")),
];
const LEVELS: [(usize, u32); 2] = [(3, 14), (4, 12)];

/// The script as a closure, in the engine that the page and the command use.
fn compile(source: &str) -> impl Fn(u32, &[u32], u32) -> usize {
    let steps = Rc::new(Cell::new(0));
    let engine = sandbox::engine(&steps);
    let program = engine.compile(source).unwrap();
    move |size, loads, capacity| {
        steps.set(0);
        let loads: Array = loads.iter().map(|&load| INT::from(load).into()).collect();
        let arguments = (INT::from(size), loads, INT::from(capacity));
        engine.call_fn::<INT>(&mut Scope::new(), &program, "place", arguments).unwrap() as usize
    }
}

fn main() {
    println!("`worst_case` with a Rhai rule, natively, CPU time.\n");
    println!("| rule | bins, capacity | calls | search | calls alone | ratio (aim: ≤ 2) | memory |");
    println!("{}|", "| --- ".repeat(7));
    for (name, source) in RULES {
        let place = compile(source);
        for (bins, capacity) in LEVELS {
            let mut calls = Vec::new();
            let recorded = |size, loads: &[u32], capacity| {
                calls.push((size, loads.to_vec()));
                place(size, loads, capacity)
            };
            worst_case(recorded, bins, capacity, Duration::MAX).unwrap();
            // `worst_case` asks everything twice. Scripts cannot remember, so the page and the command do not.
            calls.truncate(calls.len() / 2);

            let mut search = 0.0;
            let bytes = peak_bytes(|| search = time(|| worst_case(&place, bins, capacity, Duration::MAX)));
            let alone =
                time(|| calls.iter().map(|(size, loads)| black_box(place(*size, loads, capacity))).max());
            let search = search - alone;
            println!(
                "| {name} | {bins}, {capacity} | {} | {search:.0} ms | {alone:.0} ms | {:.2} | {:.1} MB |",
                calls.len(),
                search / alone,
                bytes as f64 / 1e6
            );
        }
    }
    let emptiest = |_, loads: &[u32], _| (0..loads.len()).min_by_key(|&bin| loads[bin]).unwrap();
    let bytes = peak_bytes(|| assert!(!worst_case(emptiest, 7, 14, Duration::MAX).unwrap().complete));
    println!("\nSeven bins of 14 end at the limit of 256 MB, with {:.0} MB in use.", bytes as f64 / 1e6);
}
