//! The file's own text with every number marked. The user points at the numbers that matter.

use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::menu::Menu;
use crate::formats::{Choice, Layout, Mark, Pointing, Preview, Role};
use crate::ui::browser::all;
use crate::ui::components::controls::Button;
use crate::ui::text::open as text;

/// What a click does to a number.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tool {
    First,
    Last,
    Capacity,
    Bins,
    LeaveOut,
}

const TOOLS: [Tool; 5] = [Tool::First, Tool::Last, Tool::Capacity, Tool::Bins, Tool::LeaveOut];

impl Tool {
    /// A second click with the same tool takes the number's role back.
    fn apply(self, pointing: &mut Pointing, start: usize, shown_role: Role) {
        let role = match self {
            Self::First => {
                pointing.first = start;
                return pointing.last = pointing.last.filter(|&last| last >= start);
            }
            Self::Last => {
                pointing.last = Some(start);
                return pointing.first = pointing.first.min(start);
            }
            Self::Capacity => Role::Capacity,
            Self::Bins => Role::Bins,
            Self::LeaveOut => Role::Unused,
        };
        // Only one number is the capacity, and only one is the bins.
        pointing.roles.retain(|&(_, own)| own != role || role == Role::Unused);
        pointing.roles.push((start, if shown_role == role { Role::Size } else { role }));
    }
}

/// The preview may be older than `pointing`, while the worker is busy.
pub struct View<'a> {
    pub preview: &'a Preview,
    pub pointing: &'a Pointing,
    pub page: usize,
    pub tool: &'a UseStateHandle<Tool>,
    pub onchoose: &'a Callback<Choice>,
}

impl View<'_> {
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
                { self.marked_text() }
                if self.preview.pages > 1 { { self.pages() } }
                <div class="row">{ self.layout_menus() }{ self.spelling_menu() }</div>
            </div>
        }
    }

    /// A callback that changes the pointing.
    fn change<T>(&self, change: impl Fn(&mut Pointing, T) + 'static) -> Callback<T> {
        let (pointing, page, onchoose) = (self.pointing.clone(), self.page, self.onchoose.clone());
        Callback::from(move |input| {
            let mut next = pointing.clone();
            change(&mut next, input);
            if next != pointing {
                onchoose.emit(Choice::Pointed(next, page));
            }
        })
    }

    fn marked_text(&self) -> Html {
        let tool = self.tool.clone();
        let onpoint = self.change(move |pointing, number: Option<Element>| {
            let Some((start, role)) = number.as_ref().and_then(start_and_role) else { return };
            tool.apply(pointing, start, role);
            if *tool == Tool::First {
                tool.set(Tool::Last);
            }
        });
        let onselect =
            self.change(|pointing, (first, last)| (pointing.first, pointing.last) = (first, Some(last)));
        let onclick = {
            let onpoint = onpoint.clone();
            move |event: MouseEvent| match selected_numbers(&event.target_unchecked_into()) {
                Some(part) => onselect.emit(part),
                None => onpoint.emit(event.target_dyn_into()),
            }
        };
        let onkeydown = move |event: KeyboardEvent| {
            let number: Element = event.target_unchecked_into();
            if matches!(event.key().as_str(), "Enter" | " ") {
                onpoint.emit(Some(number));
            } else if move_focus(&number, &event.key()).is_none() {
                return;
            }
            event.prevent_default();
        };
        // The text is one stop for the Tab key, and the arrow keys go from number to number.
        let tab_stop = self.preview.pieces.iter().find_map(|piece| piece.1).map(|(start, _)| start);
        let piece = |(words, number): &(String, Option<(usize, Role)>)| match *number {
            None => html! { <span>{ words }</span> },
            Some((start, role)) => html! {
                <mark
                    role="button"
                    tabindex={if tab_stop == Some(start) { "0" } else { "-1" }}
                    class={ROLES[role as usize].1}
                    data-start={start.to_string()}
                    aria-label={text::marked(words, role)}
                >
                    { words }
                </mark>
            },
        };
        html! {
            <pre role="group" aria-label={text::FILE_TEXT} {onclick} {onkeydown}>
                { for self.preview.pieces.iter().map(piece) }
            </pre>
        }
    }

    fn pages(&self) -> Html {
        let last = self.preview.pages - 1;
        let turn = |label: &'static str, page: usize| {
            let pointing = self.pointing.clone();
            let onclick = self.onchoose.reform(move |()| Choice::Pointed(pointing.clone(), page));
            html! { <Button {label} onclick={(page != self.page).then_some(onclick)} /> }
        };
        html! {
            <div class="row">
                { text::page(self.page, self.preview.pages) }
                { turn("Start", 0) }
                { turn("Earlier", self.page.saturating_sub(1)) }
                { turn("Later", last.min(self.page + 1)) }
                { turn("End", last) }
            </div>
        }
    }

    fn layout_menus(&self) -> Html {
        const LAYOUTS: [Layout; 4] =
            [Layout::Singly, Layout::SizeThenCount, Layout::CountThenSize, Layout::Lines(0, None)];
        let selected = LAYOUTS.iter().position(|&layout| layout == self.pointing.layout).unwrap_or(3);
        let onlayout = self.change(|pointing, place: usize| pointing.layout = LAYOUTS[place]);
        let layout = menu("The items come", text::LAYOUTS.map(String::from).into(), selected, onlayout);
        let Layout::Lines(size, count) = self.pointing.layout else { return layout };

        let places = || (0..30).map(text::place_in_line);
        let onsize = self.change(move |pointing, size| pointing.layout = Layout::Lines(size, count));
        let oncount = self.change(move |pointing, place: usize| {
            pointing.layout = Layout::Lines(size, place.checked_sub(1))
        });
        let counts = ["none".to_owned()].into_iter().chain(places()).collect();
        html! {
            <>
                { layout }
                { menu("The size is", places().collect(), size, onsize) }
                { menu("The count is", counts, count.map_or(0, |place| place + 1), oncount) }
            </>
        }
    }

    fn spelling_menu(&self) -> Html {
        const SPELLINGS: [(Mark, bool); 4] =
            [(Mark::Point, false), (Mark::Comma, false), (Mark::Point, true), (Mark::Comma, true)];
        let selected =
            SPELLINGS.iter().position(|&own| own == (self.pointing.mark, self.pointing.has_thousands));
        let onselect =
            self.change(|pointing, place: usize| (pointing.mark, pointing.has_thousands) = SPELLINGS[place]);
        menu("Numbers look like", text::SPELLINGS.map(String::from).into(), selected.unwrap_or(0), onselect)
    }
}

fn menu(label: &'static str, options: Vec<String>, selected: usize, onselect: Callback<usize>) -> Html {
    html! { <Menu {label} {options} {selected} {onselect} /> }
}

/// Each role, with the class of its marks.
const ROLES: [(Role, &str); 5] = [
    (Role::Size, "size"),
    (Role::Count, "count"),
    (Role::Capacity, "capacity"),
    (Role::Bins, "bins"),
    (Role::Unused, "unused"),
];

fn start_and_role(number: &Element) -> Option<(usize, Role)> {
    let (role, _) = ROLES.into_iter().find(|(_, class)| number.class_name() == *class)?;
    Some((number.get_attribute("data-start")?.parse().ok()?, role))
}

fn numbers_around(inner: &Element) -> Vec<Element> {
    inner.closest("pre").ok().flatten().map(|text| all(&text, "mark")).unwrap_or_default()
}

/// The first and the last number that the user has just dragged across, if there are several.
fn selected_numbers(clicked: &Element) -> Option<(usize, usize)> {
    let selection = window().get_selection().ok()??;
    let is_selected =
        |number: &&Element| selection.contains_node_with_allow_partial_containment(number, true) == Ok(true);
    let numbers = numbers_around(clicked);
    let mut starts = numbers.iter().filter(is_selected).filter_map(start_and_role).map(|(start, _)| start);
    let part = (starts.next()?, starts.next_back()?);
    selection.remove_all_ranges().ok()?;
    Some(part)
}

fn move_focus(number: &Element, key: &str) -> Option<()> {
    let numbers = numbers_around(number);
    let place = numbers.iter().position(|other| other == number)?;
    let next = match key {
        "ArrowRight" | "ArrowDown" => place + 1,
        "ArrowLeft" | "ArrowUp" => place.checked_sub(1)?,
        "Home" => 0,
        "End" => numbers.len() - 1,
        _ => return None,
    };
    numbers.get(next)?.dyn_ref::<HtmlElement>()?.focus().ok()
}
