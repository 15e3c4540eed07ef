//! Notices that a link has been cut short.
//!
//! A written link says at its very start how it ends. A link with items begins with their number `n` and the `last`
//! size. Any other link begins with `start` and ends with `end`. A link that is typed by hand needs none of these.

use super::Link;
use super::fault::LinkFault;
use crate::model::{Error, Limits, SizeList};

impl Link {
    /// Refuses a link that lacks the key with which it promises to end.
    pub(super) fn check_end(&self) -> Result<(), LinkFault> {
        // Whatever follows a link may be joined to its last key.
        let has_end = self.pairs.iter().any(|(key, _)| key.starts_with("end"));
        if self.has_any(&["start"]) && !has_end {
            return Err(LinkFault::NoEnd);
        }
        if self.get("n").is_some_and(|count| count != "0") && !self.has_any(&["items"]) {
            return Err(LinkFault::NoItems);
        }
        Ok(())
    }

    /// Whether a page wrote this link, and it ends in a rule that leaves a brace open. Only that shows a cut in a
    /// link without `start`.
    pub fn has_unfinished_rule(&self) -> bool {
        let Some((_, rule)) = self.pairs.last().filter(|(key, _)| key == "rule") else { return false };
        let count = |brace| rule.matches(brace).count();
        self.has_any(&["v"]) && (count('{') == 0 || count('{') > count('}'))
    }

    /// Reads the items. More items than `n` are fine, because someone may have added them by hand.
    pub(super) fn items(&self, limits: Limits) -> Result<SizeList, Error> {
        let text = self.get("items").unwrap_or("");
        let list = SizeList::read(text, limits);
        let Some(expected) = self.whole("n")? else { return list };
        limits.check_items(expected)?;
        let has_inner_space = text.split(',').any(|entry| entry.trim().contains(char::is_whitespace));
        if has_inner_space && !list.as_ref().is_ok_and(|list| list.len() == expected) {
            return Err(LinkFault::SpaceInItems.into());
        }
        let (before, last) = text.rsplit_once(',').unwrap_or(("", text));
        let lost_digits = self.get("last").is_some_and(|whole| whole != last && whole.starts_with(last));
        let held = match &list {
            Ok(list) if !lost_digits => list.len(),
            Err(_) if !is_unfinished(last) => return list,
            _ => SizeList::read(before, limits)?.len(),
        };
        if held >= expected { list } else { Err(LinkFault::FewerItems { held, expected }.into()) }
    }
}

/// Whether an entry of a list stops in the middle, as `4.5x`, `1/` and `8%2` do. Any other fault is a mistake.
fn is_unfinished(entry: &str) -> bool {
    entry.ends_with(['x', '/']) || entry.contains('%')
}
