//! The plainest ways to point at a text. They are offered as readings, and never taken unasked.

use super::header::HEADERS;
use crate::formats::file::cell::Mark;
use crate::formats::file::notice::Aspect;
use crate::formats::file::plan::Plan;
use crate::formats::file::pointing::{Layout, Pointing};
use crate::formats::file::role::{Ground, Role};
use crate::formats::file::sheet::Sheet;

/// The items are the longest run of lines without words, and up to three numbers above them may be a header.
/// A text that `is_read` already gets only the plans that its shape speaks for.
pub fn plain(sheet: &Sheet<'_>, is_read: bool) -> Vec<Plan> {
    let (text, whole) = (sheet.text, Pointing::default());
    let start_of = |piece: &str| text.place(piece).start;
    let offer = |pointing: &Pointing, aspect| pointing.plan(sheet).with(aspect, &Ground::Possible);
    let is_bare = |line: &&str| !line.contains(char::is_alphabetic);
    let lines: Vec<&str> = text.string.lines().filter(|line| !line.trim().is_empty()).collect();
    let runs = lines.chunk_by(|a, b| is_bare(a) == is_bare(b)).filter(|run| is_bare(&run[0]));
    let mut body = runs.max_by_key(|run| run.len()).unwrap_or_default();
    let mut plans = Vec::new();

    let with_commas = Pointing { mark: Mark::Comma, ..Pointing::default() };
    if lines.iter().all(|line| line.contains(',') && with_commas.numbers(line) == [line.trim()]) {
        plans.push(offer(&with_commas, Aspect::Mark(Mark::Comma)));
    }
    let is_pair = |line: &&str| whole.numbers(line).len() == 2;
    let single_lines = body.iter().take(2).take_while(|line| whole.numbers(line).len() == 1).count();
    let has_pairs = body.len() > single_lines + 1 && body[single_lines..].iter().all(is_pair);
    body = &body[if has_pairs { single_lines } else { 0 }..];

    if let (Some(top), Some(bottom)) = (body.first(), body.last()) {
        let layout = if has_pairs { Layout::SizeThenCount } else { Layout::Singly };
        let part =
            Pointing { first: start_of(top), last: Some(text.place(bottom).end), layout, ..whole.clone() };
        let head = whole.numbers(&text.string[..part.first]);
        let is_likely = |roles: &[Role]| {
            roles.contains(&Role::Count) || roles == [Role::Capacity] && has_pairs && single_lines > 0
        };
        let headers = HEADERS.into_iter().filter(|roles| roles.len() == head.len() && is_likely(roles));
        let mut offers: Vec<Plan> = headers
            .map(|header| {
                let roles = head.iter().map(|number| start_of(number)).zip(header.iter().copied()).collect();
                offer(&Pointing { roles, ..part.clone() }, Aspect::Header(header))
            })
            .collect();
        offers.extend((!is_read).then(|| offer(&part, Aspect::Lines(text.line(top), text.line(bottom)))));
        offers.iter_mut().for_each(|plan| plan.name.extend(has_pairs.then_some(Aspect::Pairs)));
        plans.extend(offers);
    }
    plans.extend((!is_read).then(|| offer(&whole, Aspect::EveryNumber)));
    plans
}
