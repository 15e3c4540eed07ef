//! The fallback for any text: every number is marked, and the user points at those that matter.

use std::ops::Range;

use super::cell::DecimalMark;
use super::collect::SizeCell;
use super::notice::Notices;
use super::plan::{NumberRole, ReadingPlan};
use super::sheet::Sheet;
use super::text::FileText;

/// How the selected numbers make up items.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum ItemLayout {
    #[default]
    Singly,
    SizeThenCount,
    CountThenSize,
    /// Each line is an item. The fields are the indices of its size and of its count among the line's numbers.
    Lines(usize, Option<usize>),
}

/// What the user has said about a text. A number is identified by the byte at which it starts.
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Pointing {
    /// The items are the numbers from `first` to `last`, or to the end of the text.
    pub first: usize,
    pub last: Option<usize>,
    pub layout: ItemLayout,
    pub mark: DecimalMark,
    pub has_thousands: bool,
    /// The user has given these numbers a role. If a number is listed twice, the later role counts.
    pub roles: Vec<(usize, NumberRole)>,
}

impl Pointing {
    /// Finds every number of a text, in order.
    pub fn numbers<'a>(&self, text: &'a str) -> Vec<&'a str> {
        let mut numbers = Vec::new();
        let mut end = 0;
        while let Some(offset) = text.as_bytes()[end..].iter().position(u8::is_ascii_digit) {
            let first_digit = end + offset;
            end = self.number_end(text.as_bytes(), first_digit);
            numbers.push(&text[number_start(text, first_digit)..end]);
        }
        numbers
    }

    /// Returns where a number ends, after any thousands, decimals, denominator and exponent.
    fn number_end(&self, bytes: &[u8], first_digit: usize) -> usize {
        let (decimal, thousands) = self.mark.signs();
        let digits_at = |at: usize| bytes.iter().skip(at).take_while(|byte| byte.is_ascii_digit()).count();
        let mut end = first_digit + digits_at(first_digit);
        while self.has_thousands && bytes.get(end) == Some(&(thousands as u8)) && digits_at(end + 1) == 3 {
            end += 4;
        }
        for sign in [&[decimal as u8][..], b"/", b"e", b"e-", b"e+", b"E", b"E-", b"E+"] {
            if bytes[end..].starts_with(sign) && digits_at(end + sign.len()) > 0 {
                end += sign.len() + digits_at(end + sign.len());
            }
        }
        end
    }

    /// Returns the role that the user has given to the number that begins at `start`.
    fn given_role(&self, start: usize) -> Option<NumberRole> {
        self.roles.iter().rfind(|(number, _)| *number == start).map(|&(_, role)| role)
    }

    /// Returns the given role of a number, if that role takes the number out of the items.
    fn role_apart(&self, start: usize) -> Option<NumberRole> {
        self.given_role(start).filter(|&role| role != NumberRole::Size)
    }

    /// Returns the numbers that make up the items. One that ends a word is left out until the user takes it in.
    fn selected<'a>(&self, text: &'a FileText) -> Vec<&'a str> {
        let selection = self.first..=self.last.unwrap_or(usize::MAX);
        let mut numbers = self.numbers(&text.string);
        numbers.retain(|number| {
            let start = text.span(number).start;
            let is_wanted = match self.given_role(start) {
                Some(role) => role == NumberRole::Size,
                None => !ends_in_word(&text.string[..start]),
            };
            selection.contains(&start) && is_wanted
        });
        numbers
    }

    /// Groups the selected numbers into items, as the layout says.
    pub fn size_cells<'a>(&self, text: &'a FileText, notices: &mut Notices) -> Vec<SizeCell<'a>> {
        let numbers = self.selected(text);
        let share_line =
            |a: &&str, b: &&str| !text.string[text.span(a).end..text.span(b).start].contains('\n');
        let (groups, size, count): (Vec<&[&str]>, _, _) = match self.layout {
            ItemLayout::Singly => (numbers.chunks(1).collect(), 0, None),
            ItemLayout::SizeThenCount => (numbers.chunks(2).collect(), 0, Some(1)),
            ItemLayout::CountThenSize => (numbers.chunks(2).collect(), 1, Some(0)),
            ItemLayout::Lines(size, count) => (numbers.chunk_by(share_line).collect(), size, count),
        };
        let mut cells = Vec::new();
        for group in groups {
            if group.len() > size.max(count.unwrap_or(0)) {
                cells.push(SizeCell {
                    count: count.map(|count| group[count]),
                    ..SizeCell::alone(group[size])
                });
            } else {
                notices.skip("an item with too few numbers", text, group[0]);
            }
        }
        cells
    }

    /// Makes the plan that follows this pointing. `unsplit` has the text and no rows.
    pub fn plan(&self, unsplit: &Sheet<'_>) -> ReadingPlan {
        let mut plan =
            ReadingPlan { mark: self.mark, pointing: Some(self.clone()), ..ReadingPlan::default() };
        for number in self.numbers(&unsplit.text.string) {
            let span = unsplit.text.span(number);
            if let Some(role) = self.role_apart(span.start) {
                plan.set_role(span, role);
            }
        }
        plan
    }

    /// Returns the span and the role of every number of the text, so that the page can colour them.
    pub fn all_roles(&self, text: &FileText) -> Vec<(Range<usize>, NumberRole)> {
        let mut roles = Vec::new();
        for number in self.numbers(&text.string) {
            let span = text.span(number);
            let role = self.role_apart(span.start).unwrap_or(NumberRole::Unused);
            roles.push((span, role));
        }
        let mut set_role = |number: &str, role| {
            let index = roles.partition_point(|(span, _)| span.start < text.span(number).start);
            roles[index].1 = role;
        };
        for cell in self.size_cells(text, &mut Notices::default()) {
            if let Some(count) = cell.count {
                set_role(count, NumberRole::Count);
            }
            set_role(cell.size, NumberRole::Size);
        }
        roles
    }
}

/// Returns where a number starts. A point or a minus sign belongs to it only at the start of a word, as in `.5` and
/// `-5` but not in `4-5`.
fn number_start(text: &str, first_digit: usize) -> usize {
    let may_precede_word = |c: char| c.is_whitespace() || ",;:=([".contains(c);
    let mut start = first_digit;
    for sign in ['.', '-'] {
        if text[..start]
            .strip_suffix(sign)
            .is_some_and(|before| before.chars().last().is_none_or(may_precede_word))
        {
            start -= 1;
        }
    }
    start
}

/// Tells whether a number right after this text is part of a word, as in `job7`. The 3 in `4.5x3` is not.
fn ends_in_word(before: &str) -> bool {
    let is_product = before.strip_suffix('x').is_some_and(|left| !left.ends_with(char::is_alphabetic));
    before.ends_with(|c: char| c.is_alphabetic() || c == '_') && !is_product
}
