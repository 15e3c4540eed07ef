//! The controls with which the user points at the numbers of a file: the tools, the marked text and the menus.

use yew::prelude::*;

use super::marked_text::marked_text;
use super::select_field::SelectField;
use super::text;
use crate::formats::{DecimalMark, ItemLayout, NumberRole, Pointing, Preview, ReadingChoice};
use crate::ui::controls::Button;

/// What a click makes of a number.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tool {
    First,
    Last,
    Capacity,
    Bins,
    LeaveOut,
}

// Each of these lists has the same order as its labels in `text`.
const TOOLS: [Tool; 5] = [Tool::First, Tool::Last, Tool::Capacity, Tool::Bins, Tool::LeaveOut];
const LAYOUTS: [ItemLayout; 4] =
    [ItemLayout::Singly, ItemLayout::SizeThenCount, ItemLayout::CountThenSize, ItemLayout::Lines(0, None)];
/// A spelling is a decimal mark, and whether thousands are separated.
const SPELLINGS: [(DecimalMark, bool); 4] = [
    (DecimalMark::Point, false),
    (DecimalMark::Comma, false),
    (DecimalMark::Point, true),
    (DecimalMark::Comma, true),
];

/// The size and the count can be chosen among this many numbers of a line.
const NUMBERS_IN_LINE: usize = 30;

impl Tool {
    /// Applies a click on the number that begins at the byte `start` and now has `shown_role`.
    fn apply(self, pointing: &mut Pointing, start: usize, shown_role: NumberRole) {
        match self {
            Self::First => {
                pointing.first = start;
                pointing.last = pointing.last.filter(|&last| last >= start);
            }
            Self::Last => {
                pointing.first = pointing.first.min(start);
                pointing.last = Some(start);
            }
            Self::Capacity => toggle_role(pointing, start, NumberRole::Capacity, shown_role),
            Self::Bins => toggle_role(pointing, start, NumberRole::Bins, shown_role),
            Self::LeaveOut => toggle_role(pointing, start, NumberRole::Unused, shown_role),
        }
    }
}

/// Gives a number a role. If the number has that role already, it becomes a size.
fn toggle_role(pointing: &mut Pointing, start: usize, role: NumberRole, shown_role: NumberRole) {
    // Only one number is the capacity, and only one is the bins.
    if role != NumberRole::Unused {
        pointing.roles.retain(|&(_, other)| other != role);
    }
    pointing.roles.push((start, if shown_role == role { NumberRole::Size } else { role }));
}

/// What the controls show and change. While the worker is busy, `preview` may be older than `pointing`.
pub struct PointingControls<'a> {
    pub preview: &'a Preview,
    pub pointing: &'a Pointing,
    pub page: usize,
    pub tool: &'a UseStateHandle<Tool>,
    pub onchoose: &'a Callback<ReadingChoice>,
}

impl PointingControls<'_> {
    pub fn html(&self) -> Html {
        let tool_button = |tool: Tool| {
            let set_tool = self.tool.setter();
            let onclick = Callback::from(move |()| set_tool.set(tool));
            html! { <Button label={text::TOOLS[tool as usize]} is_on={**self.tool == tool} {onclick} /> }
        };
        html! {
            <div class="pointing">
                <p>{ text::HOW_TO_POINT }</p>
                <div class="row" role="group" aria-label={text::TOOL}>{ for TOOLS.map(tool_button) }</div>
                { self.file_text() }
                if self.preview.pages > 1 { { self.page_buttons() } }
                <div class="row">{ self.layout_menus() }{ self.spelling_menu() }</div>
            </div>
        }
    }

    /// Makes a callback that applies `change` to a copy of the pointing, and reports the copy if it differs.
    fn change<T>(&self, change: impl Fn(&mut Pointing, T) + 'static) -> Callback<T> {
        let pointing = self.pointing.clone();
        let page = self.page;
        let onchoose = self.onchoose.clone();
        Callback::from(move |input| {
            let mut next = pointing.clone();
            change(&mut next, input);
            if next != pointing {
                onchoose.emit(ReadingChoice::Pointed(next, page));
            }
        })
    }

    fn file_text(&self) -> Html {
        let tool = self.tool.clone();
        let onpoint = self.change(move |pointing, (start, role)| {
            tool.apply(pointing, start, role);
            if *tool == Tool::First {
                tool.set(Tool::Last);
            }
        });
        let onselect = self.change(|pointing, (first, last)| {
            pointing.first = first;
            pointing.last = Some(last);
        });
        marked_text(&self.preview.pieces, onpoint, onselect)
    }

    fn page_buttons(&self) -> Html {
        let last = self.preview.pages - 1;
        let button = |label: &'static str, page: usize| {
            let pointing = self.pointing.clone();
            let onclick = self.onchoose.reform(move |()| ReadingChoice::Pointed(pointing.clone(), page));
            html! { <Button {label} onclick={(page != self.page).then_some(onclick)} /> }
        };
        html! {
            <div class="row">
                { text::page(self.page, self.preview.pages) }
                { button("Start", 0) }
                { button("Earlier", self.page.saturating_sub(1)) }
                { button("Later", last.min(self.page + 1)) }
                { button("End", last) }
            </div>
        }
    }

    /// Asks how the items come and, if each is a line, which of its numbers are the size and the count.
    fn layout_menus(&self) -> Html {
        // Every `Lines` layout is shown as the last option.
        let selected =
            LAYOUTS.iter().position(|&layout| layout == self.pointing.layout).unwrap_or(LAYOUTS.len() - 1);
        let onlayout = self.change(|pointing, index: usize| pointing.layout = LAYOUTS[index]);
        let layout_menu = menu("The items come", text::LAYOUTS.map(String::from).into(), selected, onlayout);
        let ItemLayout::Lines(size, count) = self.pointing.layout else { return layout_menu };

        let numbers = || (0..NUMBERS_IN_LINE).map(text::number_in_line);
        let onsize = self.change(move |pointing, size| pointing.layout = ItemLayout::Lines(size, count));
        // The first option for the count is "none", so the indices of the others are one higher.
        let count_options = ["none".to_owned()].into_iter().chain(numbers()).collect();
        let oncount = self.change(move |pointing, index: usize| {
            pointing.layout = ItemLayout::Lines(size, index.checked_sub(1))
        });
        html! {
            <>
                { layout_menu }
                { menu("The size is", numbers().collect(), size, onsize) }
                { menu("The count is", count_options, count.map_or(0, |index| index + 1), oncount) }
            </>
        }
    }

    fn spelling_menu(&self) -> Html {
        let current = (self.pointing.mark, self.pointing.has_thousands);
        let selected = SPELLINGS.iter().position(|&spelling| spelling == current).unwrap_or(0);
        let onselect =
            self.change(|pointing, index: usize| (pointing.mark, pointing.has_thousands) = SPELLINGS[index]);
        menu("Numbers look like", text::SPELLINGS.map(String::from).into(), selected, onselect)
    }
}

fn menu(label: &'static str, options: Vec<String>, selected: usize, onselect: Callback<usize>) -> Html {
    html! { <SelectField {label} {options} {selected} {onselect} /> }
}
