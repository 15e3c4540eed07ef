//! Quick proofs that items do not fit, the easiest to follow first.

use super::reason::Reason;
use super::stint::Stint;
use super::stock::Stock;
use crate::model::Ticks;

/// The most steps of a staircase function that are tried.
const STEPS: Ticks = 10;

pub fn refute(stock: &Stock, stint: &mut Stint) -> Option<Reason> {
    stint.spend(8 * stock.kinds())?;
    let slack = stock.slack();
    if slack < 0 {
        let total = stock.capacity * stock.bins as Ticks - slack;
        return Some(Reason::Grain(total * stock.unit));
    }
    crowd(stock, stint).or_else(|| waste(stock, stint))
}

/// The pigeonhole principle: of the largest `k × bins + r` items, some `r` bins take `k + 1` each on average.
fn crowd(stock: &Stock, stint: &mut Stint) -> Option<Reason> {
    let mut before = vec![0];
    for kind in 0..stock.kinds() {
        stint.spend(2)?;
        before.push(before[kind] + stock.volume(kind, stock.counts[kind]));
    }
    let volume_of_largest = |count: usize| {
        let kind = stock.starts.partition_point(|&start| start <= count) - 1;
        before[kind] + stock.volume(kind, count - stock.starts[kind])
    };
    // One bin makes the plainest reason. Among equal sizes, more of them make the strongest.
    let one_bin = (stock.bins + 1..=stock.items()).step_by(stock.bins);
    let whole_kinds = stock.starts.iter().zip(&stock.counts).map(|(start, count)| start + count);
    for among in one_bin.chain(whole_kinds).filter(|&among| among > stock.bins) {
        stint.spend(20)?;
        let bins = (among - 1) % stock.bins + 1;
        let together = among.div_ceil(stock.bins) * bins;
        let load = volume_of_largest(among) - volume_of_largest(among - together);
        if load > stock.capacity * bins as Ticks {
            return Some(Reason::Crowd { bins, together, among, load: load * stock.unit });
        }
    }
    None
}

/// Calls `test(least, alone, rest)` for each kind `least` of at most half a bin, smallest first. `alone` items
/// have no room for it beside them. The other items from that kind up have the sum `rest` of `score`.
fn thresholds(
    stock: &Stock,
    score: &dyn Fn(usize) -> Ticks,
    test: &dyn Fn(usize, usize, Ticks) -> Option<Reason>,
    stint: &mut Stint,
) -> Option<Reason> {
    let mut total = |kind: usize| stint.spend(6).map(|()| score(kind) * stock.counts[kind] as Ticks);
    let (mut large, mut rest) = (0, 0);
    for kind in 0..stock.kinds() {
        rest += total(kind)?;
    }
    for least in (stock.first_within(stock.capacity / 2)..stock.kinds()).rev() {
        while stock.sizes[large] + stock.sizes[least] > stock.capacity {
            rest -= total(large)?;
            large += 1;
        }
        if let Some(reason) = test(least, stock.starts[large], rest) {
            return Some(reason);
        }
        rest -= total(least)?;
    }
    None
}

/// Martello and Toth's bound: room beside a large item is lost to all but the smallest ones. The items above
/// half a bin must be no more than the bins.
fn waste(stock: &Stock, stint: &mut Stint) -> Option<Reason> {
    let test = |least: usize, alone: usize, rest: Ticks| {
        (rest > stock.capacity * (stock.bins - alone) as Ticks).then(|| Reason::Waste {
            alone,
            least: stock.sizes[least] * stock.unit,
            rest: rest * stock.unit,
        })
    };
    thresholds(stock, &|kind| stock.sizes[kind], &test, stint)
}

/// Fekete and Schepers' dual feasible functions: sizes are rounded to a staircase in such a way that what
/// fitted into a bin still does.
pub fn staircases(stock: &Stock, stint: &mut Stint) -> Option<Reason> {
    (1..=STEPS).find_map(|steps| {
        let full = steps * (steps + 1);
        let score = |kind: usize| {
            let scaled = stock.sizes[kind] * (steps + 1);
            let whole = scaled / stock.capacity;
            whole * (steps + Ticks::from(whole * stock.capacity != scaled))
        };
        let test = |_, alone: usize, rest: Ticks| {
            (rest + full * alone as Ticks > full * stock.bins as Ticks)
                .then(|| Reason::Scores(alone + ((rest + full - 1) / full) as usize))
        };
        thresholds(stock, &score, &test, stint)
    })
}
