//! Solves the questions from the definitions, with none of the library's algorithms. Sizes are counted in tenths.

use super::linear::Linear;
use crate::homework::{Answer, Kind, ProofAnswer, Question, WeighAnswer};
use crate::model::Number;
use crate::online::proof::Budget;

pub fn tenths(sizes: impl IntoIterator<Item = Number>) -> Vec<i64> {
    let count = |size: Number| {
        assert_eq!(10 % size.denominator(), 0, "{size} is no friendly number");
        (10 * size.numerator() / size.denominator()) as i64
    };
    sizes.into_iter().map(count).collect()
}

pub fn accepts(question: &Question, answer: &Answer) -> bool {
    let instance = &question.instance;
    let sizes = tenths(instance.items());
    let mut run = Linear::new(instance.bins(), 10);
    let bins: Vec<usize> = sizes.iter().map_while(|&size| Some(run.place(size)?.0)).collect();
    match (question.kind, answer) {
        (Kind::Trace, Answer::Trace(picks)) => *picks == bins,
        (Kind::Weigh(block), Answer::Weigh(answer)) => {
            let block = || run.blocks[block].iter().map(|&bin| &run.bins[bin]);
            let weight = Number::ratio(block().map(|bin| bin.w).sum::<i64>().into(), 10);
            let value = block().map(|bin| bin.v).sum::<i64>().into();
            *answer == WeighAnswer { list: run.list.clone(), weight: Some(weight), value: Some(value) }
        }
        (Kind::Proof, Answer::Proof(answer)) => {
            bins.len() + 1 == sizes.len() && *answer == end_of_proof(&run, &sizes, &bins)
        }
        (Kind::Break(algorithm), Answer::Break(further)) => {
            let sizes = [sizes, tenths(further.iter().copied())].concat();
            let stuck = stuck_item(algorithm.name, instance.bins(), &sizes);
            stuck.is_some_and(|stuck| fit_offline(&sizes[..=stuck], instance.bins()))
        }
        _ => false,
    }
}

fn end_of_proof(run: &Linear, sizes: &[i64], bins: &[usize]) -> ProofAnswer {
    let has_huge = |bin: usize| bins.iter().zip(sizes).any(|(&other, &size)| other == bin && size > 90);
    let place_of = |bin: usize| run.list.iter().position(|&other| other == bin).unwrap();
    let last = match run.phase {
        "second-huge" => run.list.len() - 1,
        _ => run.list.iter().rposition(|&bin| !has_huge(bin)).unwrap_or(0),
    };
    let critical = run.list[..last].iter().position(|&bin| run.bins[bin].s <= 120);
    let ending = match critical {
        None => Budget::Size,
        _ if run.phase == "second-huge" || run.bins[run.list[last]].kind == "medium-item" => Budget::Value,
        _ => Budget::Weight,
    };
    let is_after_critical = |bin: &usize| critical.is_some_and(|critical| place_of(*bin) > critical);
    let heads_group =
        |bin: &usize| run.bins[*bin].kind == "empty" && is_after_critical(bin) && place_of(*bin) < last;
    let blocks = run.blocks.iter().filter(|block| ending == Budget::Weight && block.iter().any(heads_group));
    ProofAnswer {
        final_bin: Some(run.list[last]),
        critical_bin: Some(critical.map(|place| run.list[place])),
        ending: Some(ending),
        groups: blocks.map(|block| block.iter().copied().filter(is_after_critical).collect()).collect(),
    }
}

/// If the first items are one for each bin, and from 4 to 6, the what-if opens a bin for each and is then First Fit.
fn stuck_item(algorithm: &str, bins: usize, sizes: &[i64]) -> Option<usize> {
    let opening = if algorithm == "first-fit" { 0 } else { bins };
    assert!(sizes[..opening].iter().all(|size| (41..=60).contains(size)));
    let mut loads = sizes[..opening].to_vec();
    loads.resize(bins, 0);
    (opening..sizes.len()).find(|&item| {
        let bin = loads.iter_mut().find(|load| **load + sizes[item] <= 180);
        bin.map(|load| *load += sizes[item]).is_none()
    })
}

/// Tries every packing, with the largest items first.
pub fn fit_offline(sizes: &[i64], bins: usize) -> bool {
    fn fit(sizes: &[i64], room: &mut [i64]) -> bool {
        let Some((&size, rest)) = sizes.split_last() else { return true };
        let usable: i64 = room.iter().filter(|&&room| room >= sizes[0]).sum();
        usable >= sizes.iter().sum()
            && (0..room.len()).any(|bin| {
                if room[bin] < size || room[..bin].contains(&room[bin]) {
                    return false;
                }
                room[bin] -= size;
                let fits = fit(rest, room);
                room[bin] += size;
                fits
            })
    }
    let mut sizes = sizes.to_vec();
    sizes.sort_unstable();
    fit(&sizes, &mut vec![120; bins])
}
