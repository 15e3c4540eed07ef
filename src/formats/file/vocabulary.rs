//! The words by which columns, keys and rows are recognised.
//!
//! Each list is one string with spaces between its words, which makes a smaller download than an array.

use super::plan::NumberRole;

const SIZE: &str = "size sizes größe größen grösse groesse taille tamaño dimensione tamanho velikost rozmiar";
/// These words name what a size may be a measure of.
const MEASURE: &str = "weight weights length lengths width widths height volume mass duration durations bytes \
    kb mb gb tb kg gewicht länge volumen dauer poids longueur peso";
pub const COUNT: &str = "count counts cnt howmany quantity quantities qty demand demands copies multiplicity \
    frequency freq repeat repeats times pieces pcs orders anzahl menge stück stückzahl quantité cantidad počet quantità \
    quantidade ilość aantal antal";
/// These words may head counts, but also serial numbers or sizes.
pub const PERHAPS_COUNT: &str = "n num number amount";
pub const ID: &str = "id index idx no nr nummer row line step unnamed year";
const SUM: &str =
    "total totals subtotal sum summe gesamt gesamtsumme gesamtergebnis insgesamt somme totale suma celkem";
pub const MEAN: &str = "average mean mittelwert";
pub const STATISTIC: &str = "max maximum largest min minimum smallest median count std stdev stddev";
const BINS: &str = "bins nbins numbins numberbins bincount";
const CAPACITY: &str = "capacity bincapacity binsize kapazität";
/// These words add nothing to a label, as in "Grand total" and "Number of items".
const FILLERS: &str = "of item items grand";
/// These words stand around a name in a program or a sentence.
const DECLARATIONS: &str = "of the const let var int float double param";
/// Programs write these words where a number is missing.
pub const MISSING: &str = "nan na inf infinity null none nil";
/// Unlike the other lists, this one tells upper case from lower.
pub const UNITS: &str = "% B K M G T kB KB MB GB TB KiB MiB GiB TiB kb mb gb tb Ko Mo Go To bytes Bytes \
    g kg t lb lbs mm cm m km in ft ml L m³ m3 ms s min h TEU";

/// Tells whether `word` is in the list, exactly as it is written.
pub fn is_in(list: &str, word: &str) -> bool {
    list.as_bytes().split(|&byte| byte == b' ').any(|known| known == word.as_bytes())
}

/// Tells whether a whole label is in the list, apart from case, punctuation and filler words.
pub fn label_is(list: &str, label: &str) -> bool {
    is_in(list, &as_one_word(label, FILLERS))
}

/// Tells whether any word of a label is in the list.
pub fn label_mentions(list: &str, label: &str) -> bool {
    label_words(label).iter().any(|word| is_in(list, word))
}

pub fn is_letter(c: char) -> bool {
    c.is_alphabetic()
}

/// Returns the first six words of a label in lower case. Only its first 80 characters are looked at.
pub fn label_words(label: &str) -> Vec<String> {
    let end = label.char_indices().nth(80).map_or(label.len(), |(end, _)| end);
    let words = label[..end].split(|c| !is_letter(c)).filter(|word| !word.is_empty());
    words.take(6).map(str::to_lowercase).collect()
}

/// Joins the words of a label, without those in the list `ignored`: "Number of bins" becomes "numberbins".
fn as_one_word(label: &str, ignored: &str) -> String {
    label_words(label).into_iter().filter(|word| !is_in(ignored, word)).collect()
}

/// Tells whether a label is "items", perhaps as a program declares it: `const items`.
pub fn is_items(label: &str) -> bool {
    as_one_word(label, DECLARATIONS) == "items"
}

/// Tells whether a cell is the label of a row that sums up others, as "Total" and "Sum (GB):" are.
pub fn is_total(cell: &str) -> bool {
    let label = cell.split(['(', ':']).next().unwrap_or(cell);
    if label.len() >= 24 || label.contains(|c: char| c.is_ascii_digit()) {
        return false;
    }
    let name = as_one_word(label.strip_suffix(" size").unwrap_or(label), FILLERS);
    is_in(SUM, &name) || is_in(MEAN, &name)
}

/// How strongly a label suggests that the numbers under it are the sizes, from the weakest up.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum SizeHint {
    None,
    /// The label names a measure, as "Weight (kg)" does.
    Measure,
    /// The label mentions a size, as "File size" does.
    Mentioned,
    /// The label is "Size", in any language that is known here.
    Exact,
    /// The label is the key "items" of a list, as in the files that this program writes.
    ItemsKey,
}

/// Rates the label of a column or a line. The result is at most [`SizeHint::Exact`].
pub fn size_hint(label: &str) -> SizeHint {
    let is_compound = |word: &String| word.ends_with("size") || word.ends_with("größe");
    if label_is(CAPACITY, label) {
        SizeHint::None
    } else if label_is(SIZE, label) {
        SizeHint::Exact
    } else if label_mentions(SIZE, label) || label_words(label).iter().any(is_compound) {
        SizeHint::Mentioned
    } else if label_mentions(MEASURE, label) {
        SizeHint::Measure
    } else {
        SizeHint::None
    }
}

pub fn suggests_sizes(label: &str) -> bool {
    size_hint(label) != SizeHint::None
}

/// Returns the role that a label gives to a single number, and whether that role is only a guess.
pub fn setting_role(label: &str) -> Option<(NumberRole, bool)> {
    match stated_role(label) {
        Some(role) => Some((role, false)),
        None => Some((guessed_role(label)?, true)),
    }
}

/// Recognises the labels that leave no doubt, which are "bins", "capacity" and their synonyms.
pub fn stated_role(label: &str) -> Option<NumberRole> {
    if label_is(BINS, label) {
        Some(NumberRole::Bins)
    } else if label_is(CAPACITY, label) {
        Some(NumberRole::Capacity)
    } else {
        None
    }
}

/// Recognises the labels that papers and programs often use, such as "m", "num_jobs" and "roll width".
fn guessed_role(label: &str) -> Option<NumberRole> {
    let without_unit = label.split('(').next().unwrap_or(label);
    let name = as_one_word(without_unit, DECLARATIONS);
    if name == "sizes" {
        // A single number under "sizes" is one size.
        None
    } else if name == "m" || is_number_of("bins machines processors workers servers cores", &name) {
        Some(NumberRole::Bins)
    } else if is_in("n count", &name)
        || is_number_of("items jobs tasks objects pieces sizes types itemtypes orders", &name)
    {
        Some(NumberRole::Count)
    } else if is_in("b c l q v w cap stock", &name)
        || name.starts_with("capacity")
        || name.ends_with("capacity")
        || matches!(&label_words(label)[..], [thing, measure] if is_in("length width", measure) && !is_total(thing))
        || is_compound_of(
            "bin stock roll raw bar max maximum",
            "size length width weight volume load cap",
            &name,
        )
    {
        Some(NumberRole::Capacity)
    } else {
        None
    }
}

/// Tells whether `name` counts one of the `things`, as "jobs", "numjobs" and "jobcount" count jobs.
fn is_number_of(things: &str, name: &str) -> bool {
    is_in(things, name)
        || is_compound_of("n nb no nr num number", things, name)
        || name.strip_suffix("count").is_some_and(|thing| is_in(things, &format!("{thing}s")))
}

/// Tells whether `name` is a word of the list `firsts` followed by a word of the list `seconds`.
fn is_compound_of(firsts: &str, seconds: &str, name: &str) -> bool {
    firsts.split(' ').filter_map(|first| name.strip_prefix(first)).any(|second| is_in(seconds, second))
}
