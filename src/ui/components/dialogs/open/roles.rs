//! The first rows as they were read. Each guess on the way, each leading number and each column can be corrected.

use yew::prelude::*;

use super::choice::ChoiceProps;
use super::menu::Menu;
use crate::formats::{Corrections, Leading, Mark, Role, Separator, Shape, ShownRow};
use crate::ui::components::words::Plain;
use crate::ui::text::open as text;

#[component]
pub fn Roles(props: &ChoiceProps) -> Html {
    let preview = &props.preview;
    // Until a reading is chosen, no number has a role to show.
    let is_marked = preview.result.is_some();
    html! {
        <>
            if !preview.rows.is_empty() {
                <div class="table" tabindex="0" role="group" aria-label="The first lines">
                    <table>
                        if !preview.columns.is_empty() {
                            <thead>
                                <tr><td />{ for (0..preview.columns.len()).map(|at| column(props, at)) }</tr>
                            </thead>
                        }
                        <tbody>
                            { for preview.rows.iter().map(|shown| row(shown, is_marked)) }
                        </tbody>
                    </table>
                </div>
            }
            if preview.is_text {
                <details>
                    <summary>{ text::CORRECT }</summary>
                    <div class="row">{ for preview.leading.iter().map(|number| leading(props, number)) }</div>
                    <div class="row">{ guesses(props) }</div>
                </details>
            }
        </>
    }
}

fn row(ShownRow { index, line, cells }: &ShownRow, is_marked: bool) -> Html {
    let cell = |(cell, role): &(String, Role)| match text::marked(cell, *role)
        .filter(|_| is_marked && !cell.is_empty())
    {
        Some(text) => {
            html! { <td><mark class={(*role != Role::Size).then_some("other")}><Plain {text} /></mark></td> }
        }
        None => html! { <td><Plain text={cell.clone()} /></td> },
    };
    html! {
        <tr key={*index}>
            <th scope="row"><Plain text={format!("line {line}")} /></th>
            { for cells.iter().map(cell) }
        </tr>
    }
}

fn options<T: Copy>(named: &[(T, &str)]) -> Vec<(T, String)> {
    named.iter().map(|&(value, name)| (value, name.into())).collect()
}

/// A role moves to the column that it is given to, unless that is to hold more sizes.
fn column(ChoiceProps { preview, corrections, oncorrect }: &ChoiceProps, at: usize) -> Html {
    let roles: Vec<_> = preview.columns.iter().map(|column| column.1).collect();
    let selected = (roles[at], roles[at] == Role::Size && roles[..at].contains(&Role::Size));
    let (selected, corrections) = (preview.result.as_ref().map(|_| selected), corrections.clone());
    let onselect = oncorrect.reform(move |(role, is_more): (Role, bool)| {
        let mut columns: Vec<_> =
            roles.iter().map(|&own| if own == role && !is_more { Role::Unused } else { own }).collect();
        columns[at] = role;
        Corrections { columns: Some(columns), ..corrections.clone() }
    });
    let name = &preview.columns[at].0;
    html! {
        <th scope="col">
            if preview.separator.is_none() { <Plain text={name.clone()} /> }
            <Menu<(Role, bool)>
                label={text::column(name, at)}
                options={options(&text::COLUMN_ROLES)}
                {selected}
                {onselect}
            />
        </th>
    }
}

fn leading(ChoiceProps { corrections, oncorrect, .. }: &ChoiceProps, number: &Leading) -> Html {
    let (corrections, place, label) = (corrections.clone(), number.place.clone(), text::leading(number));
    let onselect = oncorrect.reform(move |role| {
        let mut corrections = corrections.clone();
        corrections.singles.push((place.clone(), role));
        corrections
    });
    html! {
        <label key={number.place.start} class="field">
            <Plain text={label.clone()} />
            <Menu<Role> {label} options={options(&text::NUMBER_ROLES)} selected={number.role} {onselect} />
        </label>
    }
}

/// Each of the first three forgets the corrections that depend on it.
fn guesses(ChoiceProps { preview, corrections, oncorrect }: &ChoiceProps) -> Html {
    let (separator, shape, kept) = (corrections.separator, corrections.shape, corrections.clone());
    let none = Corrections::default;
    let onseparator = oncorrect.reform(move |separator| Corrections { separator, ..none() });
    let onshape = oncorrect.reform(move |shape| Corrections { separator, shape: Some(shape), ..none() });
    let onfirst =
        oncorrect.reform(move |row| Corrections { separator, shape, first_row: Some(row), ..none() });
    let onmark = oncorrect.reform(move |mark| Corrections { mark: Some(mark), ..kept.clone() });
    let lines: Vec<_> = preview.rows.iter().map(|row| (row.index, format!("line {}", row.line))).collect();
    html! {
        <>
            <label class="field">
                { "Separator" }
                <Menu<Option<Separator>>
                    label="Separator"
                    options={options(&text::SEPARATORS)}
                    selected={Some(preview.separator.or(separator))}
                    onselect={onseparator}
                />
            </label>
            if let Some(selected) = preview.shape {
                <label class="field">
                    { "Shape" }
                    <Menu<Shape>
                        label="Shape"
                        options={options(&text::SHAPES)}
                        {selected}
                        onselect={onshape}
                    />
                </label>
                <label class="field">
                    { "Begin at" }
                    <Menu<usize>
                        label="Begin at"
                        options={lines}
                        selected={preview.first_row}
                        onselect={onfirst}
                    />
                </label>
            }
            <label class="field">
                { "Decimal mark" }
                <Menu<Mark>
                    label="Decimal mark"
                    options={options(&text::MARKS)}
                    selected={preview.mark}
                    onselect={onmark}
                />
            </label>
        </>
    }
}
