//! Turns a tree of values into sheets.
//!
//! Single values with a key are settings. A list of records is a table, and so are several lists of one length. Each
//! function gets a sheet without rows, and fills it or copies of it.

use std::cmp::Reverse;

use super::node::{ValueNode, unescaped};
use crate::formats::fault::{FormatFault, Problem};
use crate::formats::file::cell::{is_number, whole_number};
use crate::formats::file::notice::NamePart;
use crate::formats::file::plan::{Confidence, NumberRole};
use crate::formats::file::sheet::{MAX_COLUMNS, MAX_INSTANCES, NamedNumber, RowSource, SAMPLE_ROWS, Sheet};
use crate::formats::file::vocabulary::{
    COUNT, SizeHint, is_in, is_items, label_is, setting_role, size_hint, stated_role, suggests_sizes,
};
use crate::model::{Error, quoted};

/// The instance files that this program writes carry this format name and version.
pub const FORMAT: &str = "binstretch";
pub const VERSION: usize = 1;

type SheetsOrError<'a> = Result<Vec<Sheet<'a>>, Error>;

/// `members` are the values at the top of the file. There are several in JSON Lines and in a script.
pub fn into_sheets<'a>(sheet: Sheet<'a>, mut members: &[ValueNode<'a>]) -> SheetsOrError<'a> {
    while let [only] = members
        && is_wrapper(only)
    {
        members = only.members();
    }
    if members.iter().all(|member| member.key.is_empty()) {
        from_list(sheet, members)
    } else {
        from_object(sheet, members)
    }
}

/// Tells whether a group only wraps what matters, as the outer ones in `{"instance": {…}}` and `[[…]]` do.
fn is_wrapper(node: &ValueNode<'_>) -> bool {
    node.is_group() && if node.key.is_empty() { !is_one_item(node) } else { !key_suggests_sizes(node) }
}

/// Tells whether an object describes a single item, as `{"size": 4.5, "count": 2}` does.
fn is_one_item(node: &ValueNode<'_>) -> bool {
    node.is_object()
        && node.members().iter().all(|member| !member.is_group() && member.key != "items")
        && node.members().iter().take(MAX_COLUMNS).any(|member| suggests_sizes(member.key))
}

fn key_hint(key: &str) -> SizeHint {
    if is_items(key) { SizeHint::ItemsKey } else { size_hint(&unescaped(key)) }
}

fn key_suggests_sizes(node: &ValueNode<'_>) -> bool {
    key_hint(node.key) != SizeHint::None
}

/// Tells whether a value is called "bins" or "capacity".
fn is_setting(node: &ValueNode<'_>) -> bool {
    !node.is_group() && stated_role(node.key).is_some()
}

/// Reads a list, whose members may be sizes, rows, records or whole instances.
fn from_list<'a>(mut sheet: Sheet<'a>, members: &[ValueNode<'a>]) -> SheetsOrError<'a> {
    let Some(first) = members.first().filter(|first| first.is_group()) else {
        members.iter().for_each(|size| sheet.push_row(size.text, [size.text]));
        sheet.source = RowSource::List;
        return Ok(vec![sheet]);
    };
    if let Some(scalar) = members.iter().find(|member| !member.is_group()) {
        return Err(sheet.text.error(scalar.text, Problem::NotInBrackets));
    }
    if is_instance(first) {
        return from_instances(&sheet, members);
    }
    if first.is_object() {
        fill_with_records(&mut sheet, members);
    } else {
        members.iter().for_each(|row| sheet.push_row(row.text, row.members().iter().map(|cell| cell.text)));
        sheet.source = RowSource::Grid;
    }
    Ok(vec![sheet])
}

/// Tells a whole instance from the record of one item. An instance has a list of sizes, or a setting and some list.
fn is_instance(group: &ValueNode<'_>) -> bool {
    let fields = || group.members().iter().take(MAX_COLUMNS);
    match fields().max_by_key(|field| key_hint(field.key)) {
        Some(sizes) if key_suggests_sizes(sizes) => sizes.is_group(),
        _ => fields().any(is_setting) && fields().any(ValueNode::is_group),
    }
}

/// Gives the sheet a row for each record, and a column for each key that any record has.
fn fill_with_records<'a>(sheet: &mut Sheet<'a>, records: &[ValueNode<'a>]) {
    let mut keys = Vec::new();
    for field in records.iter().flat_map(ValueNode::members) {
        if keys.len() < MAX_COLUMNS && !keys.contains(&field.key) {
            keys.push(field.key);
        }
    }
    for record in records {
        let cell = |key: &&str| {
            record.members().iter().find(|field| field.key == *key).map_or("", |field| field.text)
        };
        sheet.push_row(record.text, keys.iter().map(cell));
    }
    sheet.source = RowSource::Records;
    sheet.keys = keys.into_iter().map(unescaped).collect();
}

/// Reads each of several instances. None is the default.
fn from_instances<'a>(empty: &Sheet<'a>, instances: &[ValueNode<'a>]) -> SheetsOrError<'a> {
    if instances.len() > MAX_INSTANCES {
        return Err(FormatFault::TooManyInstances.into());
    }
    let mut sheets = Vec::new();
    for (index, instance) in instances.iter().enumerate() {
        let mut sheet = empty.clone();
        sheet.name.push(NamePart::Instance(index, None));
        sheet.confidence =
            sheet.confidence.lower(&Confidence::Ambiguous(FormatFault::SeveralInstances.into()));
        sheets.extend(from_object(sheet, instance.members())?);
    }
    Ok(sheets)
}

/// Reads an object. It may be a table as pandas writes it, names with their sizes, or an instance.
fn from_object<'a>(sheet: Sheet<'a>, members: &[ValueNode<'a>]) -> SheetsOrError<'a> {
    let find = |keys: &str| members.iter().find(|member| is_in(keys, member.key));
    // The version is checked first, because a newer version may mean anything by its other keys.
    check_version(find("format").map(|node| node.text), find("version v").map(|node| node.text))?;

    if let Some(names) = find("columns schema")
        && let Some(rows) = find("data")
    {
        from_names_and_rows(sheet, names, rows)
    } else if members.iter().take(SAMPLE_ROWS).all(is_labelled_record) {
        from_list(sheet, members)
    } else if members.iter().any(|member| member.is_group() || member.key.eq_ignore_ascii_case("items")) {
        from_instance(sheet, members)
    } else {
        from_single_values(sheet, members)
    }
}

/// Refuses a file of this program whose version is unknown. The versions of other formats do not matter.
fn check_version(format: Option<&str>, version: Option<&str>) -> Result<(), FormatFault> {
    let Some(version) = version else { return Ok(()) };
    match whole_number(version) {
        Some(VERSION) => Ok(()),
        Some(newer) if newer > VERSION && format.is_none_or(|format| format == FORMAT) => {
            Err(FormatFault::Newer("file", newer, VERSION))
        }
        _ if format == Some(FORMAT) => Err(FormatFault::NoSuchVersion("file", quoted(version))),
        _ => Ok(()),
    }
}

/// Reads a table whose column names are apart from its rows, as in `{"columns": […], "data": [[…], […]]}`.
fn from_names_and_rows<'a>(
    sheet: Sheet<'a>,
    names: &ValueNode<'a>,
    rows: &ValueNode<'a>,
) -> SheetsOrError<'a> {
    let mut sheets = from_list(sheet, rows.members())?;
    for sheet in sheets.iter_mut().filter(|sheet| sheet.source == RowSource::Grid) {
        sheet.source = RowSource::Records;
        sheet.keys = names.members().iter().take(MAX_COLUMNS).map(|name| unescaped(name.text)).collect();
    }
    Ok(sheets)
}

/// Tells whether a member is the record of an item under its label, as in `"a": {"size": 4}`.
fn is_labelled_record(node: &ValueNode<'_>) -> bool {
    node.is_object()
        && !key_suggests_sizes(node)
        && node.members().iter().take(MAX_COLUMNS).any(key_suggests_sizes)
}

/// Reads names with their sizes, as in `{"a": 4.5, "b": 7}`.
fn from_single_values<'a>(mut sheet: Sheet<'a>, members: &[ValueNode<'a>]) -> SheetsOrError<'a> {
    if members.iter().take(SAMPLE_ROWS).any(is_setting) {
        return Err(FormatFault::NoList.into());
    }
    if !members.iter().all(|member| is_number(member.key)) {
        return from_list(sheet, members);
    }
    // Keys that are numbers may be the sizes themselves, so they get a column too.
    members.iter().for_each(|member| sheet.push_row(member.text, [member.key, member.text]));
    sheet.source = RowSource::Grid;
    Ok(vec![sheet])
}

/// Reads an instance, whose members are settings and lists.
fn from_instance<'a>(mut sheet: Sheet<'a>, members: &[ValueNode<'a>]) -> SheetsOrError<'a> {
    let has_lists = members.iter().any(ValueNode::is_group);
    let mut lists = Vec::new();
    let mut items_from_string = None;
    for member in members.iter().filter(|member| !is_in("format version v notices readings", member.key)) {
        // Beside a list, `items = 5` and `ITEMS = 1..5` only say how many items there are.
        let only_counts = || has_lists && (is_number(member.text) || member.text.contains(".."));
        if lists.len() + sheet.named_numbers.len() > MAX_COLUMNS {
            sheet.skip("an unknown key", member.text);
        } else if is_group_of_settings(member) {
            member.members().iter().for_each(|setting| add_named_number(&mut sheet, setting));
        } else if member.is_group() {
            lists.push(member);
        } else if is_items(member.key) && !only_counts() {
            // The items are spelled as in a link: `"items": "4.5,7"`.
            let sizes = member.text.split([',', ';', ' ']).filter(|size| !size.is_empty());
            items_from_string = Some(ValueNode::list(member.key, sizes));
        } else {
            add_named_number(&mut sheet, member);
        }
    }
    lists.extend(&items_from_string);
    from_named_lists(&sheet, &lists)
}

/// Tells whether a member is a small object of settings, as in `"options": {"bins": 3}`.
fn is_group_of_settings(node: &ValueNode<'_>) -> bool {
    let inner = node.members();
    !key_suggests_sizes(node)
        && inner.len() < 20
        && inner.iter().any(is_setting)
        && !inner.iter().any(ValueNode::is_group)
}

/// Records a single value in the role that its key suggests, or as unused.
fn add_named_number<'a>(sheet: &mut Sheet<'a>, node: &ValueNode<'a>) {
    let ValueNode { key, text: value, .. } = *node;
    let setting = setting_role(&unescaped(key)).filter(|&(_, is_guess)| !is_guess || is_number(value));
    if setting.is_none() {
        sheet.skip("an unknown key", if key.is_empty() { value } else { key });
    }
    if (setting.is_some() || is_number(value)) && !matches!(value, "null" | "None") {
        let (role, is_guess) = setting.unwrap_or((NumberRole::Unused, true));
        sheet.named_numbers.push(NamedNumber { label: key, value, role, is_guess });
    }
}

/// Lists that make up one table: either one list of records, or plain lists of one length, which are its columns.
struct ListGroup<'n, 'a> {
    lists: Vec<&'n ValueNode<'a>>,
}

impl<'a> ListGroup<'_, 'a> {
    fn accepts(&self, list: &ValueNode<'_>) -> bool {
        let first = self.lists[0];
        !first.is_nested() && !list.is_nested() && first.members().len() == list.members().len()
    }

    fn may_hold_sizes(&self) -> bool {
        let has_numbers =
            |list: &ValueNode<'_>| list.members().iter().take(SAMPLE_ROWS).any(|size| is_number(size.text));
        self.lists.iter().any(|list| list.is_nested() || has_numbers(list) || key_suggests_sizes(list))
    }

    /// Returns the first of the keys that suggest sizes most strongly.
    fn best_key(&self) -> &'a str {
        self.lists.iter().rev().map(|list| list.key).max_by_key(|key| key_hint(key)).unwrap_or("")
    }

    fn hint(&self) -> SizeHint {
        key_hint(self.best_key())
    }

    fn fill(&self, mut sheet: Sheet<'a>) -> SheetsOrError<'a> {
        if self.lists[0].is_nested() {
            return from_list(sheet, self.lists[0].members());
        }
        for (index, first) in self.lists[0].members().iter().enumerate() {
            sheet.push_row(first.text, self.lists.iter().map(|list| list.members()[index].text));
        }
        sheet.source = RowSource::NamedLists;
        sheet.keys = self.lists.iter().map(|list| unescaped(list.key)).collect();
        Ok(vec![sheet])
    }
}

/// Sorts lists into tables. The table whose key suggests sizes most strongly comes first.
fn group_lists<'n, 'a>(lists: &[&'n ValueNode<'a>]) -> Vec<ListGroup<'n, 'a>> {
    let mut groups: Vec<ListGroup<'n, 'a>> = Vec::new();
    for &list in lists {
        match groups.iter_mut().find(|group| group.accepts(list)) {
            Some(group) => group.lists.push(list),
            None => groups.push(ListGroup { lists: vec![list] }),
        }
    }
    groups.retain(ListGroup::may_hold_sizes);
    groups.sort_by_key(|group| Reverse(group.hint()));
    groups
}

/// Makes a sheet for each table that the lists of an instance form.
fn from_named_lists<'a>(empty: &Sheet<'a>, lists: &[&ValueNode<'a>]) -> SheetsOrError<'a> {
    let groups = group_lists(lists);
    let [best, others @ ..] = &groups[..] else { return Err(FormatFault::NoList.into()) };
    for group in others {
        // A list of counts is alone in its group if its length differs from that of the sizes.
        if let [counts] = group.lists[..]
            && !counts.is_nested()
            && label_is(COUNT, counts.key)
        {
            return Err(empty.text.error(counts.key, Problem::Unmatched));
        }
    }
    let confidence_in_best = match others.first() {
        Some(second) if second.hint() == best.hint() => Confidence::Ambiguous(
            FormatFault::WhichList(best.best_key().into(), second.best_key().into()).into(),
        ),
        _ => Confidence::Stated,
    };

    let mut sheets = Vec::new();
    for (index, group) in groups.iter().enumerate() {
        let mut sheet = empty.clone();
        let confidence =
            if group.hint() == best.hint() { &confidence_in_best } else { &Confidence::Possible };
        sheet.confidence = sheet.confidence.lower(confidence);
        if groups.len() > 1 {
            sheet.name.push(NamePart::Key(group.best_key().into()));
        }
        for list in lists {
            if !list.key.is_empty() && group.lists.iter().all(|own| own.key != list.key) {
                sheet.skip("an unknown key", list.key);
            }
        }
        // Damage in the likeliest table refuses the file. Any other damaged table is just not offered.
        match group.fill(sheet) {
            Err(error) if index == 0 => return Err(error),
            filled => sheets.extend(filled.unwrap_or_default()),
        }
    }
    Ok(sheets)
}
