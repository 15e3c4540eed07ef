//! Proposes the plainest ways in which a user could point at a text. They are offered, and are never the default.

use super::number_header::HEADERS;
use crate::formats::file::cell::DecimalMark;
use crate::formats::file::notice::NamePart;
use crate::formats::file::plan::{Confidence, NumberRole, ReadingPlan};
use crate::formats::file::pointing::{ItemLayout, Pointing};
use crate::formats::file::sheet::Sheet;

/// `unsplit` has the text and no rows. A text that already `has_reading` gets only the plans that its shape suggests.
pub fn fallbacks(unsplit: &Sheet<'_>, has_reading: bool) -> Vec<ReadingPlan> {
    let lines: Vec<&str> = unsplit.text.string.lines().filter(|line| !line.trim().is_empty()).collect();
    let mut plans = Vec::new();

    let with_commas = Pointing { mark: DecimalMark::Comma, ..Pointing::default() };
    if lines.iter().all(|line| line.contains(',') && with_commas.numbers(line) == [line.trim()]) {
        plans.push(offer(unsplit, &with_commas, NamePart::Mark(DecimalMark::Comma)));
    }
    if let Some(block) = longest_block_without_words(&lines) {
        plans.extend(plans_for_block(unsplit, block, has_reading));
    }
    if !has_reading {
        plans.push(offer(unsplit, &Pointing::default(), NamePart::EveryNumber));
    }
    plans
}

fn offer(unsplit: &Sheet<'_>, pointing: &Pointing, name: NamePart) -> ReadingPlan {
    pointing.plan(unsplit).decided(name, &Confidence::Possible)
}

fn numbers_in(text: &str) -> Vec<&str> {
    Pointing::default().numbers(text)
}

/// Finds the most consecutive lines that hold no letter.
fn longest_block_without_words<'a>(lines: &'a [&'a str]) -> Option<&'a [&'a str]> {
    let has_words = |line: &str| line.contains(char::is_alphabetic);
    let blocks = lines.chunk_by(|a, b| has_words(a) == has_words(b));
    blocks.filter(|block| !has_words(block[0])).max_by_key(|block| block.len())
}

/// Takes a block of lines for the items, and the numbers above it for a header if there are at most three.
fn plans_for_block(unsplit: &Sheet<'_>, block: &[&str], has_reading: bool) -> Vec<ReadingPlan> {
    let text = unsplit.text;
    // If the block holds pairs of a size and its count, up to two single numbers at its top belong to the header.
    let single_lines = block.iter().take(2).take_while(|line| numbers_in(line).len() == 1).count();
    let below_singles = &block[single_lines..];
    let has_pairs = below_singles.len() > 1 && below_singles.iter().all(|line| numbers_in(line).len() == 2);
    let first_line = if has_pairs { below_singles[0] } else { block[0] };
    let last_line = block[block.len() - 1];
    let items = Pointing {
        first: text.span(first_line).start,
        last: Some(text.span(last_line).end),
        layout: if has_pairs { ItemLayout::SizeThenCount } else { ItemLayout::Singly },
        ..Pointing::default()
    };

    let mut plans = Vec::new();
    let header = numbers_in(&text.string[..items.first]);
    for roles in HEADERS.into_iter().filter(|roles| roles.len() == header.len()) {
        let is_capacity_above_pairs = roles == [NumberRole::Capacity] && has_pairs && single_lines > 0;
        if roles.contains(&NumberRole::Count) || is_capacity_above_pairs {
            let starts = header.iter().map(|number| text.span(number).start);
            let pointing = Pointing { roles: starts.zip(roles.iter().copied()).collect(), ..items.clone() };
            plans.push(offer(unsplit, &pointing, NamePart::Header(roles)));
        }
    }
    if !has_reading {
        plans.push(offer(unsplit, &items, NamePart::Lines(text.line(first_line), text.line(last_line))));
    }
    if has_pairs {
        plans.iter_mut().for_each(|plan| plan.name.push(NamePart::Pairs));
    }
    plans
}
