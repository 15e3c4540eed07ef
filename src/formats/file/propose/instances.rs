//! Several instances in one file, each with a header. The file may begin with their number.

use super::header::{HEADERS, Headed};
use crate::formats::fault::Fault;
use crate::formats::file::cell::{is_number, whole};
use crate::formats::file::list::{Word, lines};
use crate::formats::file::notice::{Aspect, Notice};
use crate::formats::file::plan::Plan;
use crate::formats::file::role::{Ground, Role};
use crate::formats::file::sheet::{MAX_INSTANCES, Sheet};
use crate::model::{Error, quoted};

type Words<'a> = &'a [Word<'a>];

/// The number of instances, if a line holds nothing else, and the words after it.
fn announced(words: Words<'_>) -> Option<(usize, Words<'_>)> {
    let [first, next, ..] = words else { return None };
    Some((whole(first.text).filter(|_| first.row < next.row)?, &words[1..]))
}

/// The instances between the lines that name them, and how many are announced.
fn by_names(words: Words<'_>) -> (Vec<Words<'_>>, Option<usize>) {
    let announced = announced(words).filter(|(_, rest)| !is_number(rest[0].text));
    let (mut blocks, mut start, mut at) = (Vec::new(), 0, 0);
    for line in lines(words) {
        if !matches!(line[0].text.as_bytes(), [b'0'..=b'9' | b'.', ..]) || at == 0 && announced.is_some() {
            blocks.extend((start < at).then(|| &words[start..at]));
            start = at + line.len();
        }
        at += line.len();
    }
    blocks.extend((start < at).then(|| &words[start..]));
    (blocks, announced.map(|found| found.0))
}

/// The instances as their counts mark them off, with so many numbers to an item. Each ends a line.
fn by_counts<'a>(mut words: Words<'a>, roles: &[Role], width: usize) -> Option<Vec<Words<'a>>> {
    let (at, mut blocks) = (roles.iter().position(|&role| role == Role::Count)?, Vec::new());
    // A header of zeros may mark the end.
    while !words.iter().take(4).all(|word| word.text == "0") && blocks.len() < MAX_INSTANCES {
        let length = whole(words.get(at)?.text)?.checked_mul(width)?.checked_add(roles.len())?;
        let (block, rest) = words.split_at_checked(length)?;
        blocks.push(rest.first().is_none_or(|next| block[length - 1].row < next.row).then_some(block)?);
        words = rest;
    }
    (words.len() <= roles.len()).then_some(blocks)
}

/// So many instances of two lines each: a header, and a row of sizes.
fn by_lines((count, words): (usize, Words<'_>)) -> Option<Vec<Words<'_>>> {
    let lengths: Vec<_> = lines(words).map(<[_]>::len).take(2 * MAX_INSTANCES + 1).collect();
    let mut rest = words;
    let blocks = lengths.chunks(2).map(|pair| rest.split_off(..pair.iter().sum::<usize>()));
    blocks.collect::<Option<_>>().filter(|_| count > 1 && lengths.len() / 2 == count && rest.is_empty())
}

/// Instances that each have a name. They are in OR-Library's form, with a line `capacity count best-known` and then
/// a size a line, or else all in BPPLIB's form. The first is taken.
pub fn named(sheet: &Sheet<'_>, words: Words<'_>) -> Result<Option<Vec<Plan>>, Error> {
    let (blocks, announced) = by_names(words);
    let Some(first) = blocks.first().filter(|first| first[0].row > 0) else { return Ok(None) };
    let has_best_known = lines(first).map(<[_]>::len).take(2).eq([3, 1])
        && whole(first[1].text).is_some_and(|count| announced.is_some() || count == first.len() - 3);
    let in_bpplib = |block| Headed::new(sheet, block, HEADERS[0])?.counted_lines();
    if !has_best_known && (blocks.len() < 2 || blocks.iter().any(|block| in_bpplib(block).is_none())) {
        return Ok(None);
    }
    if blocks.len() > MAX_INSTANCES {
        return Err(Fault::TooManyInstances.into());
    }
    let in_or_library = |block: Words<'_>| {
        let mut plan = Headed::new(sheet, block, &[Role::Capacity, Role::Count, Role::Bins])?.plan();
        if whole(block[2].text)? == 0 {
            plan.give(sheet.text.place(block[2].text), Role::Unused);
        }
        Some(plan)
    };
    let plan = |index: usize| {
        let block = blocks[index];
        let mut plan = if has_best_known { in_or_library(block) } else { in_bpplib(block) }?;
        let name = quoted(sheet.row(block[0].row - 1).text);
        plan.notices.push(Notice::Instance {
            name: name.clone(),
            of: blocks.len(),
            announced,
            has_best_known,
        });
        let ground = if index == 0 { Ground::Stated } else { Ground::Possible };
        Some(Plan { top: block[0].row, ground, name: vec![Aspect::Instance(index, Some(name))], ..plan })
    };
    Ok(plan(0).map(|_| (0..blocks.len()).filter_map(plan).collect()))
}

/// Each way to divide the words into instances that all have the same header.
pub fn several(sheet: &Sheet<'_>, words: Words<'_>) -> Vec<Plan> {
    let named = Some(by_names(words).0).filter(|blocks| blocks.len() <= MAX_INSTANCES);
    let named = named.filter(|blocks| blocks.first().is_some_and(|first| first.len() < words.len()));
    // A list with a size a line could fall into blocks by chance, so there their number must be given.
    let has_lines = lines(words).any(|line| line.len() > 1);
    let divide = |roles: &'static [Role]| {
        let by_width = |width| {
            let counted = announced(words)
                .and_then(|(count, rest)| by_counts(rest, roles, width).filter(|all| all.len() == count));
            counted.or_else(|| has_lines.then(|| by_counts(words, roles, width))?.filter(|all| all.len() > 1))
        };
        let blocks = match roles.contains(&Role::Count) {
            true => named.clone().or_else(|| by_width(1)).or_else(|| by_width(2).filter(|_| has_lines))?,
            false => by_lines(announced(words)?)?,
        };
        let instance = |(index, block): (usize, Words<'_>)| {
            let mut plans = Headed::new(sheet, block, roles)?.plans();
            for plan in &mut plans {
                (plan.top, plan.ground) = (block[0].row, Ground::Possible);
                plan.name.insert(0, Aspect::Instance(index, None));
            }
            (!plans.is_empty()).then_some(plans)
        };
        blocks.into_iter().enumerate().map(instance).collect::<Option<Vec<_>>>()
    };
    HEADERS.into_iter().filter_map(divide).flatten().flatten().collect()
}
