//! Proposes plans for a file that holds several instances, each with a header. The file may begin with their number.

use super::number_header::{COUNT_THEN_CAPACITY, HEADERS, HeadedList};
use crate::formats::fault::FormatFault;
use crate::formats::file::cell::{is_number, whole_number};
use crate::formats::file::list::{Word, lines};
use crate::formats::file::notice::{NamePart, Notice};
use crate::formats::file::plan::{Confidence, NumberRole, ReadingPlan};
use crate::formats::file::sheet::{MAX_INSTANCES, Sheet};
use crate::model::{Error, quoted};

/// The words of a whole file, or of one instance in it.
type WordSlice<'a> = &'a [Word<'a>];

/// Recognises instances that each stand below a name, and makes the first the default. They must all be in BPPLIB's
/// format, or be in OR-Library's, which has a line `capacity count best-known` and then one size a line.
pub fn with_names(sheet: &Sheet<'_>, words: WordSlice<'_>) -> Result<Option<Vec<ReadingPlan>>, Error> {
    let (instances, announced) = divide_at_names(words);
    let Some(first) = instances.first().filter(|first| first[0].row > 0) else { return Ok(None) };
    let is_or_library = lines(first).map(<[_]>::len).take(2).eq([3, 1])
        && whole_number(first[1].text).is_some_and(|count| announced.is_some() || count == first.len() - 3);
    let is_bpplib =
        || instances.len() > 1 && instances.iter().all(|words| bpplib_plan(sheet, words).is_some());
    if !is_or_library && !is_bpplib() {
        return Ok(None);
    }
    if instances.len() > MAX_INSTANCES {
        return Err(FormatFault::TooManyInstances.into());
    }

    let mut plans = Vec::new();
    for (index, words) in instances.iter().enumerate() {
        let plan = if is_or_library { or_library_plan(sheet, words) } else { bpplib_plan(sheet, words) };
        let mut plan = match plan {
            Some(plan) => plan,
            None if index == 0 => return Ok(None),
            None => continue,
        };
        plan.top = words[0].row;
        let name = quoted(sheet.row(plan.top - 1).text);
        plan.confidence = if index == 0 { Confidence::Stated } else { Confidence::Possible };
        plan.name = vec![NamePart::Instance(index, Some(name.clone()))];
        plan.notices.push(Notice::Instance {
            name,
            found: instances.len(),
            announced,
            has_best_known: is_or_library,
        });
        plans.push(plan);
    }
    Ok(Some(plans))
}

fn bpplib_plan(sheet: &Sheet<'_>, instance: WordSlice<'_>) -> Option<ReadingPlan> {
    HeadedList::new(sheet, instance, COUNT_THEN_CAPACITY)?.either_bpplib_format()
}

/// The best known number of bins becomes the instance's bins. A zero in its place means that none is known.
fn or_library_plan(sheet: &Sheet<'_>, instance: WordSlice<'_>) -> Option<ReadingPlan> {
    let roles = &[NumberRole::Capacity, NumberRole::Count, NumberRole::Bins];
    let mut plan = HeadedList::new(sheet, instance, roles)?.list_plan();
    let best_known = instance[2].text;
    if whole_number(best_known)? == 0 {
        plan.set_role(sheet.text.span(best_known), NumberRole::Unused);
    }
    Some(plan)
}

/// Offers each way to divide the words into instances whose headers all have the same roles.
pub fn with_equal_headers(sheet: &Sheet<'_>, words: WordSlice<'_>) -> Vec<ReadingPlan> {
    let (named, _) = divide_at_names(words);
    let has_names =
        named.len() <= MAX_INSTANCES && named.first().is_some_and(|first| first.len() < words.len());
    let has_wide_lines = lines(words).any(|line| line.len() > 1);
    let mut plans = Vec::new();
    for roles in HEADERS {
        let instances = if !roles.contains(&NumberRole::Count) {
            divide_into_line_pairs(words)
        } else if has_names {
            Some(named.clone())
        } else {
            divide_by_counts(words, roles, has_wide_lines)
        };
        plans.extend(
            instances.and_then(|instances| plans_for_each(sheet, &instances, roles)).unwrap_or_default(),
        );
    }
    plans
}

/// Returns the plans of all instances, unless a header with these roles fails to fit one of them.
fn plans_for_each(
    sheet: &Sheet<'_>,
    instances: &[WordSlice<'_>],
    roles: &'static [NumberRole],
) -> Option<Vec<ReadingPlan>> {
    let mut all = Vec::new();
    for (index, words) in instances.iter().enumerate() {
        let plans = HeadedList::new(sheet, words, roles)?.plans();
        if plans.is_empty() {
            return None;
        }
        for mut plan in plans {
            plan.top = words[0].row;
            plan.confidence = Confidence::Possible;
            plan.name.insert(0, NamePart::Instance(index, None));
            all.push(plan);
        }
    }
    Some(all)
}

/// If the first line holds only a whole number, returns it as the number of instances, with the words after it.
fn announced_instances(words: WordSlice<'_>) -> Option<(usize, WordSlice<'_>)> {
    let [first, next, ..] = words else { return None };
    let count = whole_number(first.text)?;
    (first.row < next.row).then_some((count, &words[1..]))
}

/// Divides the words at the lines that do not begin with a number. Also returns how many instances are announced.
fn divide_at_names(words: WordSlice<'_>) -> (Vec<WordSlice<'_>>, Option<usize>) {
    let announced = announced_instances(words).filter(|(_, rest)| !is_number(rest[0].text));
    let mut instances = Vec::new();
    let mut start = 0;
    let mut end = 0;
    for line in lines(words) {
        let is_name = !matches!(line[0].text.as_bytes(), [b'0'..=b'9' | b'.', ..]);
        let is_announcement = end == 0 && announced.is_some();
        if is_name || is_announcement {
            if start < end {
                instances.push(&words[start..end]);
            }
            start = end + line.len();
        }
        end += line.len();
    }
    if start < end {
        instances.push(&words[start..]);
    }
    (instances, announced.map(|(count, _)| count))
}

/// Divides the words by the count in each header. An item is tried as one word, and then as a size with its count.
///
/// A list with one size a line could fall into instances by chance. So unless the file `has_wide_lines`, it must
/// announce how many instances it holds.
fn divide_by_counts<'a>(
    words: WordSlice<'a>,
    roles: &[NumberRole],
    has_wide_lines: bool,
) -> Option<Vec<WordSlice<'a>>> {
    let most_words_per_item = if has_wide_lines { 2 } else { 1 };
    for words_per_item in 1..=most_words_per_item {
        if let Some((announced, rest)) = announced_instances(words)
            && let Some(instances) = follow_counts(rest, roles, words_per_item)
            && instances.len() == announced
        {
            return Some(instances);
        }
        if has_wide_lines
            && let Some(instances) = follow_counts(words, roles, words_per_item)
            && instances.len() > 1
        {
            return Some(instances);
        }
    }
    None
}

/// Takes one instance after another, each as long as its count says. Fails unless each ends at the end of a line.
fn follow_counts<'a>(
    mut words: WordSlice<'a>,
    roles: &[NumberRole],
    words_per_item: usize,
) -> Option<Vec<WordSlice<'a>>> {
    let count_index = roles.iter().position(|&role| role == NumberRole::Count)?;
    // The file ends where the words run out, or with a header of zeros.
    let is_end = |words: WordSlice<'_>| words.iter().take(4).all(|word| word.text == "0");
    let mut instances = Vec::new();
    while !is_end(words) && instances.len() < MAX_INSTANCES {
        let count = whole_number(words.get(count_index)?.text)?;
        let length = count.checked_mul(words_per_item)?.checked_add(roles.len())?;
        let (instance, rest) = words.split_at_checked(length)?;
        if rest.first().is_some_and(|next| next.row == instance[length - 1].row) {
            return None;
        }
        instances.push(instance);
        words = rest;
    }
    (words.len() <= roles.len()).then_some(instances)
}

/// Divides the words into the announced number of instances, of two lines each: a header, and all the sizes.
fn divide_into_line_pairs(words: WordSlice<'_>) -> Option<Vec<WordSlice<'_>>> {
    let (announced, mut rest) = announced_instances(words)?;
    let line_lengths: Vec<_> = lines(rest).map(<[_]>::len).take(2 * MAX_INSTANCES + 1).collect();
    let mut instances = Vec::new();
    for pair in line_lengths.chunks(2) {
        instances.push(rest.split_off(..pair.iter().sum::<usize>())?);
    }
    (announced > 1 && line_lengths.len() / 2 == announced && rest.is_empty()).then_some(instances)
}
