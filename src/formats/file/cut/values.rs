//! From values to sheets. Single values are settings, a list of records is a table, and lists of one length are the
//! columns of one.

use super::node::{Node, unescaped};
use crate::formats::fault::{Fault, Problem};
use crate::formats::file::cell::{is_number, whole};
use crate::formats::file::notice::Aspect;
use crate::formats::file::role::{Ground, Role};
use crate::formats::file::sheet::{Form, MAX_COLUMNS, MAX_INSTANCES, Named, SAMPLE, Sheet};
use crate::formats::file::words::{self, COUNT, is_items, size_rank};
use crate::model::{Error, quoted};

/// What an instance file says of itself.
pub const FORMAT: &str = "binstretch";
pub const VERSION: usize = 1;

pub fn sheets<'a>(blank: Sheet<'a>, mut members: &[Node<'a>]) -> Result<Vec<Sheet<'a>>, Error> {
    // Unwraps `{ "instance": { … } }` and `[[…]]`. Several values in a row are JSON Lines.
    while let [only] = members
        && only.is_group()
        && if only.key.is_empty() { !is_one_item(only) } else { rank(only.key) == 0 }
    {
        members = only.members();
    }
    if members.iter().all(|member| member.key.is_empty()) {
        list(blank, members)
    } else {
        object(blank, members)
    }
}

/// As `{ "size": 4.5, "count": 2 }` is.
fn is_one_item(node: &Node<'_>) -> bool {
    node.is_object()
        && node.members().iter().all(|member| !member.is_group() && member.key != "items")
        && node.members().iter().take(MAX_COLUMNS).any(|member| size_rank(member.key) > 0)
}

/// How surely a key names the sizes.
fn rank(key: &str) -> u8 {
    if is_items(key) { 4 } else { size_rank(&unescaped(key)) }
}

fn is_setting(node: &Node<'_>) -> bool {
    !node.is_group() && words::setting(node.key).is_some_and(|(_, is_guess)| !is_guess)
}

/// Sizes, rows, records or instances.
fn list<'a>(mut sheet: Sheet<'a>, members: &[Node<'a>]) -> Result<Vec<Sheet<'a>>, Error> {
    let Some(first) = members.first().filter(|first| first.is_group()) else {
        members.iter().for_each(|member| sheet.push(member.text, [member.text]));
        sheet.form = Form::List;
        return Ok(vec![sheet]);
    };
    if let Some(odd) = members.iter().find(|member| !member.is_group()) {
        return Err(sheet.text.error(odd.text, Problem::NotInBrackets));
    }
    let fields = || first.members().iter().take(MAX_COLUMNS);
    let best = fields().max_by_key(|field| rank(field.key)).filter(|field| rank(field.key) > 0);
    if best.map_or(fields().any(is_setting) && fields().any(Node::is_group), Node::is_group) {
        return instances(&sheet, members);
    }
    let mut keys = Vec::new();
    for key in members.iter().flat_map(Node::members).map(|field| field.key).filter(|_| first.is_object()) {
        if keys.len() < MAX_COLUMNS && !keys.contains(&key) {
            keys.push(key);
        }
    }
    for row in members {
        let cell =
            |key: &&str| row.members().iter().find(|field| field.key == *key).map_or("", |field| field.text);
        match first.is_object() {
            true => sheet.push(row.text, keys.iter().map(cell)),
            false => sheet.push(row.text, row.members().iter().map(|cell| cell.text)),
        }
    }
    sheet.form = if first.is_object() { Form::Records } else { Form::Rows };
    sheet.keys = keys.into_iter().map(unescaped).collect();
    Ok(vec![sheet])
}

fn instances<'a>(blank: &Sheet<'a>, members: &[Node<'a>]) -> Result<Vec<Sheet<'a>>, Error> {
    if members.len() > MAX_INSTANCES {
        return Err(Fault::TooManyInstances.into());
    }
    let mut all = Vec::new();
    for (index, instance) in members.iter().enumerate() {
        let mut sheet = blank.clone();
        sheet.name.push(Aspect::Instance(index, None));
        sheet.ground = sheet.ground.and(&Ground::Open(Fault::SeveralInstances.into()));
        all.extend(object(sheet, instance.members())?);
    }
    Ok(all)
}

fn object<'a>(mut sheet: Sheet<'a>, members: &[Node<'a>]) -> Result<Vec<Sheet<'a>>, Error> {
    let value = |keys: &str| members.iter().find(|member| words::has(keys, member.key));
    check_version(value("format").map(|node| node.text), value("version v").map(|node| node.text))?;
    // pandas writes the names apart from the rows, or each row under its label.
    if let (Some(names), Some(rows)) = (value("columns schema"), value("data")) {
        let mut sheets = list(sheet, rows.members())?;
        for sheet in sheets.iter_mut().filter(|sheet| sheet.form == Form::Rows) {
            let names = names.members().iter().take(MAX_COLUMNS);
            (sheet.form, sheet.keys) = (Form::Records, names.map(|name| unescaped(name.text)).collect());
        }
        return Ok(sheets);
    }
    let is_record = |node: &Node<'_>| {
        node.is_object()
            && rank(node.key) == 0
            && node.members().iter().take(MAX_COLUMNS).any(|field| rank(field.key) > 0)
    };
    if members.iter().take(SAMPLE).all(is_record) {
        return list(sheet, members);
    }
    if !members.iter().any(|member| member.is_group() || member.key.eq_ignore_ascii_case("items")) {
        return flat(sheet, members);
    }
    let (mut lists, mut spelled, has_lists) = (Vec::new(), None, members.iter().any(Node::is_group));
    for member in members.iter().filter(|member| !words::has("format version v notices readings", member.key))
    {
        let inner = member.members();
        if lists.len() + sheet.named.len() > MAX_COLUMNS {
            sheet.skip("an unknown key", member.text);
        } else if rank(member.key) == 0
            && inner.len() < 20
            && inner.iter().any(is_setting)
            && !inner.iter().any(Node::is_group)
        {
            inner.iter().for_each(|setting| name(&mut sheet, setting));
        } else if member.is_group() {
            lists.push(member);
        } else if !is_items(member.key) || has_lists && (is_number(member.text) || member.text.contains(".."))
        {
            name(&mut sheet, member);
        } else {
            // As in a link.
            spelled = Some(Node::list(
                member.key,
                member.text.split([',', ';', ' ']).filter(|size| !size.is_empty()),
            ));
        }
    }
    lists.extend(&spelled);
    tables(sheet, &lists)
}

/// Names with their sizes. Numbers as keys may be the sizes themselves.
fn flat<'a>(mut sheet: Sheet<'a>, members: &[Node<'a>]) -> Result<Vec<Sheet<'a>>, Error> {
    if members.iter().take(SAMPLE).any(is_setting) {
        return Err(Fault::NoList.into());
    }
    if !members.iter().all(|member| is_number(member.key)) {
        return list(sheet, members);
    }
    members.iter().for_each(|member| sheet.push(member.text, [member.key, member.text]));
    sheet.form = Form::Rows;
    Ok(vec![sheet])
}

fn name<'a>(sheet: &mut Sheet<'a>, Node { key, text: value, .. }: &Node<'a>) {
    let setting = words::setting(&unescaped(key)).filter(|&(_, is_guess)| !is_guess || is_number(value));
    if setting.is_none() {
        sheet.skip("an unknown key", if key.is_empty() { value } else { key });
    }
    let (role, is_guess) = setting.unwrap_or((Role::Unused, true));
    if (setting.is_some() || is_number(value)) && !matches!(*value, "null" | "None") {
        sheet.named.push(Named { label: key, value, role, is_guess });
    }
}

/// A sheet for each list of records, and one for the plain lists of each length. The best named is taken.
fn tables<'a>(blank: Sheet<'a>, lists: &[&Node<'a>]) -> Result<Vec<Sheet<'a>>, Error> {
    let is_nested = |list: &Node<'_>| list.members().first().is_some_and(Node::is_group);
    let mut groups: Vec<Vec<&Node<'a>>> = Vec::new();
    for &list in lists {
        let is_beside = |other: &Node<'_>| !is_nested(other) && other.members().len() == list.members().len();
        match groups.iter_mut().find(|group| !is_nested(list) && is_beside(group[0])) {
            Some(group) => group.push(list),
            None => groups.push(vec![list]),
        }
    }
    let has_numbers = |list: &Node<'_>| list.members().iter().take(SAMPLE).any(|size| is_number(size.text));
    groups
        .retain(|group| group.iter().any(|list| is_nested(list) || has_numbers(list) || rank(list.key) > 0));
    let lead = |group: &[&Node<'a>]| {
        group.iter().map(|list| list.key).rev().max_by_key(|key| rank(key)).unwrap_or("")
    };
    groups.sort_by_key(|group| std::cmp::Reverse(rank(lead(group))));
    let mut others = groups.iter().skip(1).filter(|group| group.len() == 1).map(|group| group[0]);
    if let Some(counts) = others.find(|list| !is_nested(list) && words::is(COUNT, list.key)) {
        return Err(blank.text.error(counts.key, Problem::Unmatched));
    }
    let ground = match &groups[..] {
        [] => return Err(Fault::NoList.into()),
        [a, b, ..] if rank(lead(a)) == rank(lead(b)) => {
            Ground::Open(Fault::WhichList(lead(a).into(), lead(b).into()).into())
        }
        _ => Ground::Stated,
    };
    let mut all = Vec::new();
    for (place, group) in groups.iter().enumerate() {
        let mut sheet = blank.clone();
        let is_best = rank(lead(group)) == rank(lead(&groups[0]));
        sheet.ground = sheet.ground.and(if is_best { &ground } else { &Ground::Possible });
        sheet.name.extend((groups.len() > 1).then(|| Aspect::Key(lead(group).into())));
        let unused =
            lists.iter().filter(|list| !list.key.is_empty() && group.iter().all(|own| own.key != list.key));
        unused.for_each(|list| sheet.skip("an unknown key", list.key));
        match if is_nested(group[0]) {
            list(sheet, group[0].members())
        } else {
            Ok(vec![side_by_side(sheet, group)])
        } {
            Err(error) if place == 0 => return Err(error),
            sheets => all.extend(sheets.unwrap_or_default()),
        }
    }
    Ok(all)
}

fn side_by_side<'a>(mut sheet: Sheet<'a>, lists: &[&Node<'a>]) -> Sheet<'a> {
    for (index, first) in lists[0].members().iter().enumerate() {
        sheet.push(first.text, lists.iter().map(|list| list.members()[index].text));
    }
    (sheet.form, sheet.keys) = (Form::Lists, lists.iter().map(|list| unescaped(list.key)).collect());
    sheet
}

/// Comes first, because a newer version may mean anything by its other keys.
fn check_version(format: Option<&str>, version: Option<&str>) -> Result<(), Fault> {
    let Some(version) = version else { return Ok(()) };
    match whole(version) {
        Some(newer) if newer > VERSION && format.is_none_or(|format| format == FORMAT) => {
            Err(Fault::Newer("file", newer, VERSION))
        }
        known if known != Some(VERSION) && format == Some(FORMAT) => {
            Err(Fault::NoSuchVersion("file", quoted(version)))
        }
        _ => Ok(()),
    }
}
