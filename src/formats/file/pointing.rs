//! The fallback for any text: every number is marked, and the user points at those that matter.

use std::ops::Range;

use super::cell::Mark;
use super::notice::Notices;
use super::plan::{Entry, Plan};
use super::role::Role;
use super::sheet::Sheet;
use super::text::Text;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Layout {
    #[default]
    Singly,
    SizeThenCount,
    CountThenSize,
    /// Each line is an item. These are the places of its size and its count among the line's numbers.
    Lines(usize, Option<usize>),
}

/// What the user has said about a text. A number is known by the byte at which it starts.
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Pointing {
    /// The items are the numbers from `first` to `last`, or to the end of the text.
    pub first: usize,
    pub last: Option<usize>,
    pub layout: Layout,
    pub mark: Mark,
    pub has_thousands: bool,
    /// Numbers that have a role of their own. Of two entries for one number, the later counts.
    pub roles: Vec<(usize, Role)>,
}

impl Pointing {
    /// Every number of the text, in order.
    pub fn numbers<'a>(&self, text: &'a str) -> Vec<&'a str> {
        let (decimal, thousands) = if self.mark == Mark::Point { (b'.', b',') } else { (b',', b'.') };
        let bytes = text.as_bytes();
        let digits_at = |at: usize| bytes.iter().skip(at).take_while(|byte| byte.is_ascii_digit()).count();
        let (mut numbers, mut end) = (Vec::new(), 0);
        while let Some(offset) = bytes[end..].iter().position(u8::is_ascii_digit) {
            let mut start = end + offset;
            end = start + digits_at(start);
            while self.has_thousands && bytes.get(end) == Some(&thousands) && digits_at(end + 1) == 3 {
                end += 4;
            }
            for joint in [&[decimal][..], b"/", b"e", b"e-", b"e+", b"E", b"E-", b"E+"] {
                if bytes[end..].starts_with(joint) && digits_at(end + joint.len()) > 0 {
                    end += joint.len() + digits_at(end + joint.len());
                }
            }
            // A point or a minus sign belongs to the number only if it begins a word, as in `.5` and `-5`.
            for sign in ['.', '-'] {
                let before =
                    text[..start].strip_suffix(sign).map(|before| before.chars().last().unwrap_or(' '));
                start -= usize::from(before.is_some_and(|c| c.is_whitespace() || ",;:=([".contains(c)));
            }
            numbers.push(&text[start..end]);
        }
        numbers
    }

    fn own_role(&self, start: usize) -> Option<Role> {
        self.roles.iter().rfind(|own| own.0 == start).map(|own| own.1)
    }

    /// The numbers of the items. Those that end a word, as in `job7`, are left out until the user takes them in.
    fn selected<'a>(&self, text: &'a Text) -> Vec<&'a str> {
        let mut numbers = self.numbers(&text.string);
        numbers.retain(|number| {
            let start = text.place(number).start;
            let before = &text.string[..start];
            let is_product =
                before.strip_suffix('x').is_some_and(|left| !left.ends_with(char::is_alphabetic));
            let ends_word = before.ends_with(|c: char| c.is_alphabetic() || c == '_') && !is_product;
            (self.first..=self.last.unwrap_or(usize::MAX)).contains(&start)
                && self.own_role(start).map_or(!ends_word, |role| role == Role::Size)
        });
        numbers
    }

    pub fn entries<'a>(&self, text: &'a Text, notices: &mut Notices) -> Vec<Entry<'a>> {
        let numbers = self.selected(text);
        let share_line =
            |a: &&str, b: &&str| !text.string[text.place(a).end..text.place(b).start].contains('\n');
        let (groups, size, count): (Vec<&[&str]>, _, _) = match self.layout {
            Layout::Singly => (numbers.chunks(1).collect(), 0, None),
            Layout::SizeThenCount => (numbers.chunks(2).collect(), 0, Some(1)),
            Layout::CountThenSize => (numbers.chunks(2).collect(), 1, Some(0)),
            Layout::Lines(size, count) => (numbers.chunk_by(share_line).collect(), size, count),
        };
        let entry = |group: &[&'a str]| {
            if group.len() <= size.max(count.unwrap_or(0)) {
                notices.skip("an item with too few numbers", text, group[0]);
                return None;
            }
            Some(Entry { count: count.map(|count| group[count]), ..Entry::alone(group[size]) })
        };
        groups.into_iter().filter_map(entry).collect()
    }

    /// `sheet` has the text, and no rows.
    pub fn plan(&self, sheet: &Sheet<'_>) -> Plan {
        let mut plan = Plan { mark: self.mark, pointing: Some(self.clone()), ..Plan::list(sheet, 0..0) };
        for place in self.numbers(&sheet.text.string).into_iter().map(|number| sheet.text.place(number)) {
            if let Some(role) = self.own_role(place.start).filter(|&role| role != Role::Size) {
                plan.give(place, role);
            }
        }
        plan
    }

    /// The place and the role of every number of the text.
    pub fn marks(&self, text: &Text) -> Vec<(Range<usize>, Role)> {
        let unused = |number| {
            let place = text.place(number);
            let role = self.own_role(place.start).filter(|&role| role != Role::Size);
            (place, role.unwrap_or(Role::Unused))
        };
        let mut marks: Vec<_> = self.numbers(&text.string).into_iter().map(unused).collect();
        for Entry { size, count, .. } in self.entries(text, &mut Notices::default()) {
            for (number, role) in
                count.map(|count| (count, Role::Count)).into_iter().chain([(size, Role::Size)])
            {
                let index = marks.partition_point(|mark| mark.0.start < text.place(number).start);
                marks[index].1 = role;
            }
        }
        marks
    }
}
