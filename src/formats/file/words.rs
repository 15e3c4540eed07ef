//! The words by which columns, keys and rows are recognised. Each list has a space between its words.

use super::role::Role;

pub const SIZE: &str =
    "size sizes größe größen grösse groesse taille tamaño dimensione tamanho velikost rozmiar";
/// What a size may be a measure of.
pub const MEASURE: &str = "weight weights length lengths width widths height volume mass duration durations bytes \
    kb mb gb tb kg gewicht länge volumen dauer poids longueur peso";
pub const COUNT: &str = "count counts cnt howmany quantity quantities qty demand demands copies multiplicity \
    frequency freq repeat repeats times pieces pcs orders anzahl menge stück stückzahl quantité cantidad počet quantità \
    quantidade ilość aantal antal";
/// These may head counts, but also serial numbers or sizes.
pub const PERHAPS_COUNT: &str = "n num number amount";
pub const ID: &str = "id index idx no nr nummer row line step unnamed year";
pub const SUM: &str =
    "total totals subtotal sum summe gesamt gesamtsumme gesamtergebnis insgesamt somme totale suma celkem";
pub const MEAN: &str = "average mean mittelwert";
pub const STATISTIC: &str = "max maximum largest min minimum smallest median count std stdev stddev";
pub const BINS: &str = "bins nbins numbins numberbins bincount";
pub const CAPACITY: &str = "capacity bincapacity binsize kapazität";
/// What adds nothing to a label.
const FILLING: &str = "of item items grand";
/// What stands around a name in a program or a sentence.
const DECLARING: &str = "of the const let var int float double param";
/// What programs write where a number is missing.
pub const MISSING: &str = "nan na inf infinity null none nil";
/// Unlike the other lists, this one tells upper case from lower.
pub const UNITS: &str = "% B K M G T kB KB MB GB TB KiB MiB GiB TiB kb mb gb tb Ko Mo Go To bytes Bytes \
    g kg t lb lbs mm cm m km in ft ml L m³ m3 ms s min h TEU";

pub fn has(list: &str, word: &str) -> bool {
    list.as_bytes().split(|&byte| byte == b' ').any(|known| known == word.as_bytes())
}

pub fn is_letter(c: char) -> bool {
    c.is_alphabetic()
}

/// The first words of a label, in lower case.
pub fn words(label: &str) -> Vec<String> {
    let label = &label[..label.char_indices().nth(80).map_or(label.len(), |end| end.0)];
    label.split(|c| !is_letter(c)).filter(|word| !word.is_empty()).take(6).map(str::to_lowercase).collect()
}

/// A label as one word, without the words that fill it.
fn joined(label: &str, filling: &str) -> String {
    words(label).into_iter().filter(|word| !has(filling, word)).collect()
}

/// Whether a label is one of the words, apart from case, punctuation and filling as in "Number of items".
pub fn is(list: &str, label: &str) -> bool {
    has(list, &joined(label, FILLING))
}

/// Whether a program calls its list "items".
pub fn is_items(label: &str) -> bool {
    joined(label, DECLARING) == "items"
}

/// The role that a label gives to a single number, and whether that is a guess.
pub fn setting(label: &str) -> Option<(Role, bool)> {
    if is(BINS, label) || is(CAPACITY, label) {
        return Some((if is(BINS, label) { Role::Bins } else { Role::Capacity }, false));
    }
    let name = joined(label.split('(').next().unwrap_or(label), DECLARING);
    let is_pair = |firsts: &str, seconds: &str| {
        firsts.split(' ').filter_map(|first| name.strip_prefix(first)).any(|second| has(seconds, second))
    };
    let counts = |things: &str| {
        let is_suffixed = name.strip_suffix("count").is_some_and(|thing| has(things, &format!("{thing}s")));
        has(things, &name) || is_pair("n nb no nr num number", things) || is_suffixed
    };
    let role = if name == "m" || counts("bins machines processors workers servers cores") {
        Role::Bins
    } else if has("n count", &name) || counts("items jobs tasks objects pieces sizes types itemtypes orders")
    {
        Role::Count
    } else if has("b c l q v w cap stock", &name)
        || name.starts_with("capacity")
        || name.ends_with("capacity")
        || matches!(&words(label)[..], [thing, measure] if has("length width", measure) && !is_total(thing))
        || is_pair("bin stock roll raw bar max maximum", "size length width weight volume load cap")
    {
        Role::Capacity
    } else {
        return None;
    };
    // A single number under "sizes" is one size.
    (name != "sizes").then_some((role, true))
}

/// Whether one of the words occurs in a label.
pub fn mentions(list: &str, label: &str) -> bool {
    words(label).iter().any(|word| has(list, word))
}

/// How surely a label names the sizes: 3 for "Size", 2 for "File size", 1 for "Weight (kg)", else 0.
pub fn size_rank(label: &str) -> u8 {
    let is_compound = |word: &String| word.ends_with("size") || word.ends_with("größe");
    match () {
        () if is(CAPACITY, label) => 0,
        () if is(SIZE, label) => 3,
        () if mentions(SIZE, label) || words(label).iter().any(is_compound) => 2,
        () => mentions(MEASURE, label).into(),
    }
}

/// Whether a cell is the label of a row that sums up others, as "Total" and "Sum (GB):" are.
pub fn is_total(cell: &str) -> bool {
    let label = cell.split(['(', ':']).next().unwrap_or(cell);
    if label.len() >= 24 || label.contains(|c: char| c.is_ascii_digit()) {
        return false;
    }
    let name = joined(label.strip_suffix(" size").unwrap_or(label), FILLING);
    has(SUM, &name) || has(MEAN, &name)
}
