//! A fuzzer that damages sample inputs at random. Its seeds are fixed, so a failure can be repeated.

use std::panic::{AssertUnwindSafe, catch_unwind};

use fastrand::Rng;

/// These pieces mean something in one format or another. A `¦` separates them.
const PIECES: &str = "0¦1¦9¦000¦.¦,¦;¦:¦=¦|¦/¦-¦x¦×¦e¦e-40¦\"¦'¦\\¦#¦%¦%2¦%26¦&¦ ¦  ¦\t¦\n¦\r¦\0¦[¦]¦{¦}¦(¦)¦/*¦```¦é¦\u{a0}¦\
    \u{2003}¦\u{feff}¦😀¦ GB¦size¦count¦items¦bins¦capacity¦total¦sep=¦&n=¦&last=¦&step=¦99999999999¦18446744073709551615¦\
    9999999999999999999999999999999999999";

/// Runs `check` on mutants of the samples, 20,000 or `$BINSTRETCH_FUZZ` of them. `check` returns whether the
/// mutant was accepted, and both outcomes must be common.
pub fn fuzz(samples: &[&str], check: impl Fn(&[u8], &mut Rng) -> bool) {
    let runs = std::env::var("BINSTRETCH_FUZZ").map_or(20_000, |runs| runs.parse().unwrap());
    let pieces: Vec<_> = PIECES.split('¦').collect();
    let mut accepted = 0;
    for seed in 0..runs {
        let mut random = Rng::with_seed(seed);
        let mut bytes = random.choice(samples).unwrap().as_bytes().to_vec();
        for _ in 0..random.choice([1, 1, 2, 3, 8]).unwrap() {
            mutate(&mut bytes, samples, &pieces, &mut random);
        }
        let outcome = catch_unwind(AssertUnwindSafe(|| check(&bytes, &mut random)));
        accepted += u64::from(outcome.unwrap_or_else(|_| panic!("seed {seed}: {}", bytes.escape_ascii())));
    }
    println!("{accepted} of {runs} mutants were accepted");
    assert!((runs / 10..runs * 9 / 10).contains(&accepted));
}

/// Replaces a random range by a random byte, nothing, copies of itself, the end of a sample, or one of the pieces.
fn mutate(bytes: &mut Vec<u8>, samples: &[&str], pieces: &[&str], random: &mut Rng) {
    let start = random.usize(..=bytes.len());
    let end = bytes.len().min(start + random.choice([0, 0, 1, 1, 2, 5, 20, 1000]).unwrap());
    let new = match random.u8(..8) {
        0 => vec![random.u8(..)],
        1 => Vec::new(),
        2 => bytes[start..end].repeat(random.usize(2..12)),
        3 => {
            let other = random.choice(samples).unwrap().as_bytes();
            other[random.usize(..=other.len())..].into()
        }
        _ => random.choice(pieces).unwrap().as_bytes().into(),
    };
    bytes.splice(start..end, new);
}
