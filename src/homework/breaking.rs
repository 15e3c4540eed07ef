//! The question `break`: which further items keep the guarantee, and yet get an algorithm stuck?
//!
//! Sizes are whole numbers of tenths here. Each solution is tight in both ways: it fills every offline bin, and it
//! passes 18 by only 0.1. So after other first items it either breaks the guarantee or is packed.

use super::answer::{Answer, joined};
use super::draw::instance_of;
use super::mark::Mark;
use super::question::{Kind, Question};
use super::random::Random;
use crate::model::{Effort, Error, Instance, Limits, Number, SizeList, write_list};
use crate::offline::{Verdict, check_within};
use crate::online::Algorithm;
use crate::puzzle::Puzzle;

/// With this limit, the answers to the longest assignment fit into SCORM's 4,096 characters.
const MOST_ANSWER_CHARS: usize = 120;
const ANSWER_LIMITS: Limits = Limits { items: 200, bins: 1 };
/// The check of the guarantee is limited by work and not by time, so that every machine gives the same mark.
const MOST_WORK: u64 = 200_000_000;

/// The first bin gets 6.1 on top of a medium item, and then the four items that fill the offline bins come.
pub fn draw_for_first_fit(random: &mut Random) -> Question {
    let medium = random.among(34..=38);
    let small = [random.among(3..=19), random.among(3..=19)];
    let mut given = [medium, small[0], small[1]];
    random.shuffle(&mut given);
    let fillers = [20 - small[0], 20 - small[1], 21];
    let big = [120 - medium, 99, 100, 100];

    let [load, partner] = [medium + 61, big[0]].map(tenths);
    let [medium, one, other, for_one, for_other] =
        [medium, small[0], small[1], fillers[0], fillers[1]].map(tenths);
    let steps = vec![
        format!(
            "Send {}. They all go into bin 1, which then holds {load}: neither low nor full.",
            listed(&fillers)
        ),
        format!("Send {partner}. Bin 1 would hold 18.1, so it goes into bin 2."),
        "Send 9.9 and 10. Neither fits on top of another item, so they take bins 3 and 4.".into(),
        "Send another 10. It fits nowhere.".into(),
        format!(
            "Offline, the items fill four bins of 12: {medium} + {partner}, 2.1 + 9.9, {one} + {for_one} + 10, \
             and {other} + {for_other} + 10."
        ),
    ];
    question(Puzzle::FirstFit, 4, &given, &[&fillers[..], &big].concat(), steps)
}

/// Ten regular items use up the bins. What each of them lacks to 5 then brings the first bin to 11.1.
pub fn draw_for_never_stop(random: &mut Random) -> Question {
    let mut given = [0; 6];
    while given[1..].iter().sum::<u32>() != 225 {
        given = given.map(|_| random.among(41..=49));
    }
    let fillers: Vec<u32> = given.iter().map(|size| 50 - size).chain([9; 4]).collect();
    let steps = vec![
        "Send four items of 4.1. Each opens a bin, and the first phase ends with no empty bin.".into(),
        format!("Send {}. They all go into bin 1, which then holds 11.1.", listed(&fillers)),
        "Send ten items of 7. Bin 1 has no room for one, and the other nine bins take one each. The last fits \
         nowhere."
            .into(),
        "Offline, each bin of 12 holds a 7, one of the first ten items, and the small item that brings that \
         one to 5."
            .into(),
    ];
    question(Puzzle::NeverStop, 10, &given, &[&[41; 4], &fillers[..], &[70; 10]].concat(), steps)
}

fn question(puzzle: Puzzle, bins: usize, given: &[u32], solution: &[u32], steps: Vec<String>) -> Question {
    let algorithm = match puzzle {
        Puzzle::FirstFit => "First Fit puts each item into the first bin that stays within 18.",
        _ => "This algorithm is the paper's, except that its first phase goes on until no bin is empty.",
    };
    Question {
        kind: Kind::Break(puzzle.algorithm()),
        instance: instance_of(bins, given.iter().copied().map(tenths)),
        text: format!(
            "{algorithm} It has {bins} bins, and these items have arrived. Send further items, so that one fits \
             nowhere, although all items together fit into {bins} bins of 12."
        ),
        solution: Answer::Break(solution.iter().copied().map(tenths).collect()),
        steps,
    }
}

pub fn mark(question: &Question, algorithm: &Algorithm, further: &[Number]) -> Mark {
    try_to_mark(question, algorithm, further).unwrap_or_else(|error| Mark::wrong(error.to_string()))
}

/// As in the puzzles, the items after the stuck one do not count.
fn try_to_mark(question: &Question, algorithm: &Algorithm, further: &[Number]) -> Result<Mark, Error> {
    let instance = question.with_items(further)?;
    let outcome = algorithm.run(&instance, instance.len())?;
    let Some(stuck) = outcome.failed_item() else {
        let loads = joined(outcome.loads(), ", ");
        return Ok(Mark::wrong(format!("Every item finds a bin. The loads are {loads}.")));
    };
    Ok(match check_within(&instance.truncated(stuck + 1)?, &mut Effort::of_work(MOST_WORK)) {
        Verdict::Yes(_) => Mark::right(),
        Verdict::No(reason) => Mark::wrong(format!(
            "Item {} fits nowhere, but the items break the guarantee. {reason}",
            stuck + 1
        )),
        Verdict::Unknown => {
            Mark::undecided("An item fits nowhere, but it is not known whether the items keep the guarantee.")
        }
    })
}

impl Question {
    /// Reads further items as a student types them, such as `2.1, 9.5x3`.
    pub fn read_items(&self, typed: &str) -> Result<Vec<Number>, Error> {
        let further = read_further_items(self.instance.len(), typed)?;
        self.with_items(&further).map(|_| further)
    }

    /// The given items and the further ones.
    pub fn with_items(&self, further: &[Number]) -> Result<Instance, Error> {
        further.iter().try_fold(Instance::clone(&self.instance), |instance, &size| instance.with(size))
    }
}

/// Reads the items that follow `before` others, and refuses more than a link can hold.
pub fn read_further_items(before: usize, text: &str) -> Result<Vec<Number>, Error> {
    let items: Vec<Number> = SizeList::read_after(before, text, ANSWER_LIMITS)?.sizes().collect();
    if write_list(items.iter().copied()).len() > MOST_ANSWER_CHARS {
        return Err(Error::new(format!(
            "These are too many items for an answer, which is written in at most {MOST_ANSWER_CHARS} characters."
        )));
    }
    Ok(items)
}

fn tenths(count: u32) -> Number {
    Number::ratio(count.into(), 10)
}

fn listed(sizes: &[u32]) -> String {
    joined(sizes.iter().copied().map(tenths), ", ")
}
