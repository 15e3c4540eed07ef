//! Shows a table, in which the user clicks the column of sizes and the column of counts, and leaves out rows.

use yew::prelude::*;

use super::answer::{Answer, on, toggle};
use super::select_field::menu;
use super::text;
use crate::formats::{EVERY_COLUMN, Reading, RowView, Separator, TableView};
use crate::ui::controls::Button;

/// The order is that of the labels in `text`.
const SEPARATORS: [Option<Separator>; 6] = [
    None,
    Some(Separator::Comma),
    Some(Separator::Semicolon),
    Some(Separator::Tab),
    Some(Separator::Space),
    Some(Separator::Bar),
];

pub struct TableControls<'a> {
    view: &'a TableView,
    answer: &'a UseReducerHandle<Answer>,
    shown: Reading,
    /// This is the user's latest choice, which may be newer than the view.
    chosen: Reading,
}

impl<'a> TableControls<'a> {
    pub fn new(view: &'a TableView, answer: &'a UseReducerHandle<Answer>) -> Self {
        let shown = view.reading.parse().unwrap_or_default();
        let chosen = Answer::clone(answer).columns(&shown).clone();
        Self { view, answer, shown, chosen }
    }

    /// Makes a callback that changes the chosen columns.
    fn change(&self, change: impl Fn(&mut Reading) + 'static) -> Callback<()> {
        let shown = self.shown.clone();
        on(self.answer, move |answer, ()| change(answer.columns(&shown)))
    }

    fn choose_sizes(&self, name: &str) -> Callback<()> {
        let name = Some(name.to_owned());
        self.change(move |columns| {
            columns.counts.take_if(|counts| Some(&*counts) == name.as_ref());
            columns.sizes.clone_from(&name);
        })
    }

    fn choose_counts(&self, name: &str) -> Callback<()> {
        let name = Some(name.to_owned());
        self.change(move |columns| {
            columns.sizes.take_if(|sizes| Some(&*sizes) == name.as_ref());
            columns.counts = if columns.counts == name { None } else { name.clone() };
        })
    }

    fn role(&self, name: &str) -> Option<&'static str> {
        if self.chosen.sizes.as_deref().is_some_and(|sizes| sizes == name || sizes == EVERY_COLUMN) {
            Some("sizes")
        } else {
            (self.chosen.counts.as_deref() == Some(name)).then_some("counts")
        }
    }

    pub fn html(&self) -> Html {
        html! {
            <>
                <p>{ text::HOW_TO_CHOOSE }</p>
                <div class="cells" tabindex="0" role="group" aria-label={text::FILE_TABLE}>
                    <table>
                        <thead>
                            <tr>
                                <th scope="col">{ "Row" }</th>
                                { for self.view.columns.iter().map(|(name, title)| self.heading(name, title)) }
                            </tr>
                        </thead>
                        <tbody>{ for self.view.rows.iter().map(|row| self.row(row)) }</tbody>
                    </table>
                </div>
            </>
        }
    }

    fn heading(&self, name: &str, title: &str) -> Html {
        let role = self.role(name);
        html! {
            <th scope="col" class={role}>
                <Button label={title.to_owned()} is_on={role == Some("sizes")} onclick={self.choose_sizes(name)} />
                <label>
                    <input
                        type="checkbox"
                        aria-label={text::holds_counts(title)}
                        checked={role == Some("counts")}
                        onchange={self.choose_counts(name).reform(|_| ())}
                    />
                    { "counts" }
                </label>
            </th>
        }
    }

    fn row(&self, &RowView { number, is_item, ref cells }: &RowView) -> Html {
        let row = (number, 0);
        let is_used = (is_item || self.chosen.keep.contains(&row)) && !self.chosen.skip.contains(&row);
        let onchange = self.change(move |reading| toggle(reading, row, is_item));
        html! {
            <tr class={(!is_used).then_some("unused")}>
                <th scope="row">
                    <label>
                        <input
                            type="checkbox"
                            aria-label={text::use_row(number)}
                            checked={is_used}
                            onchange={onchange.reform(|_| ())}
                        />
                        { number }
                    </label>
                </th>
                for (cell, (name, _)) in cells.iter().zip(&self.view.columns) {
                    <td class={self.role(name)} onclick={self.choose_sizes(name).reform(|_| ())}>{ cell }</td>
                }
            </tr>
        }
    }

    /// Another sheet or separator has other columns, so choosing one starts afresh.
    pub fn menus(&self) -> Html {
        let sheets = self.view.sheets.clone();
        let own = self.answer.reading.as_ref().unwrap_or(&self.shown);
        let sheet = own.sheet.as_ref().or(self.shown.sheet.as_ref());
        let sheet = sheets.iter().position(|name| Some(name) == sheet);
        let onsheet = on(self.answer, move |answer, index: usize| {
            *answer = Answer::of(Reading { sheet: sheets.get(index).cloned(), ..Reading::default() });
        });
        let separator = SEPARATORS.iter().position(|&other| other == own.separator);
        let onseparator = on(self.answer, |answer, index: usize| {
            *answer = Answer::of(Reading { separator: SEPARATORS[index], ..Reading::default() });
        });
        html! {
            <>
                if !self.view.sheets.is_empty() { { menu("Sheet", &self.view.sheets, sheet, onsheet) } }
                if self.view.can_split { { menu("Cells are parted by", &text::SEPARATORS, separator, onseparator) } }
                if self.view.columns.len() > 1 {
                    <Button label={text::EVERY_NUMBER} class="link" onclick={self.choose_sizes(EVERY_COLUMN)} />
                }
            </>
        }
    }
}
