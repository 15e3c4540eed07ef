//! The words by which columns, rows and named values are recognised. Each list has spaces between its words.

const SIZE: &str = "size sizes größe größen grösse groesse taille tamaño dimensione tamanho velikost rozmiar \
    weight weights length lengths width widths height volume mass duration durations time runtime hours minutes \
    seconds bytes kb mb gb tb kg gewicht länge volumen dauer poids longueur peso";
const COUNT: &str = "count counts cnt many quantity quantities qty demand demands copies multiplicity frequency freq \
    repeat repeats repetitions times pieces pcs orders anzahl menge stück stückzahl quantité cantidad počet quantità \
    quantidade ilość aantal antal";
/// These words may stand beside a word for counts, as in "Number of pieces".
const AROUND_COUNT: &str = "of item items how no number required needed order";
const NAME: &str = "id index idx unnamed name year date timestamp start end due created modified datum jahr";
/// These words may head the numbers of the rows, but also counts.
const NUMBERING: &str = "no nr number nummer row line step item pos position";
const MONEY: &str = "price prices cost costs value values profit profits preis kosten wert prix precio cena";
const TOTAL: [&str; 14] = [
    "total",
    "totals",
    "subtotal",
    "sum",
    "summe",
    "zwischensumme",
    "gesamt",
    "gesamtsumme",
    "gesamtergebnis",
    "insgesamt",
    "somme",
    "totale",
    "suma",
    "celkem",
];
const STATISTIC: &str =
    "average avg mean mittelwert max maximum largest min minimum smallest median count std stdev";
/// These words stand around a name in a program or a sentence.
const FILLERS: &str = "of the const let var int float double param n nb no nr num number count";
/// Programs write these words where a number is missing.
const MISSING: &str = "nan na inf infinity null none nil";
const UNITS: &str = "% B K M G T kB KB MB GB TB KiB MiB GiB TiB kb mb gb tb Ko Mo Go To bytes Bytes \
    g kg t lb lbs mm cm m km in ft ml L m³ m3 ms s min h TEU";

/// What a header says about the numbers under it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Heading {
    Size,
    Count,
    /// The numbers name or date the rows.
    Name,
    Numbering,
    Money,
    Unknown,
}

/// What a single named number gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SettingKind {
    Bins,
    Capacity,
}

fn is_in(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| known == word)
}

/// Returns the first few words of a label in lower case.
fn words_of(label: &str) -> Vec<String> {
    let start: String = label.chars().take(80).collect();
    start.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
}

pub fn heading(label: &str) -> Heading {
    let words = words_of(label);
    let mentions = |list| words.iter().any(|word| is_in(list, word));
    let has_compound = words.iter().any(|word| word.ends_with("size") || word.ends_with("größe"));
    if mentions(MONEY) {
        Heading::Money
    } else if mentions(NAME) {
        Heading::Name
    } else if mentions(SIZE) || has_compound {
        Heading::Size
    } else if mentions(COUNT) && words.iter().all(|word| is_in(COUNT, word) || is_in(AROUND_COUNT, word)) {
        Heading::Count
    } else if words.iter().all(|word| is_in(NUMBERING, word)) {
        Heading::Numbering
    } else {
        Heading::Unknown
    }
}

/// Returns what a label names, and whether it leaves no doubt. "Capacity" leaves none, but "W" does.
pub fn setting_kind(label: &str) -> Option<(SettingKind, bool)> {
    let words = words_of(label.split('(').next().unwrap_or(label));
    let name: String = words.into_iter().filter(|word| !is_in(FILLERS, word)).collect();
    let is_size_of_bin = |thing| {
        name.strip_prefix(thing).is_some_and(|rest| is_in("size length width weight volume load cap", rest))
    };
    if is_in("bins nbins numbins bincount", &name) {
        Some((SettingKind::Bins, true))
    } else if is_in("capacity bincapacity binsize kapazität", &name) {
        Some((SettingKind::Capacity, true))
    } else if is_in("m machines nummachines processors workers servers", &name) {
        Some((SettingKind::Bins, false))
    } else if is_in("b c l w cap stock", &name)
        || name.ends_with("capacity")
        || ["bin", "stock", "roll", "bar", "board", "max"].into_iter().any(is_size_of_bin)
    {
        Some((SettingKind::Capacity, false))
    } else {
        None
    }
}

/// Tells whether a label begins or ends with a word such as "Total". Every row of a table is asked this, so it
/// allocates nothing.
pub fn is_total(label: &str) -> bool {
    let mut words = label.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    let mut ends = [words.next(), words.next_back()].into_iter().flatten();
    ends.any(|word| TOTAL.iter().any(|total| total.eq_ignore_ascii_case(word)))
}

/// Tells whether a label is that of a closing row which need not be an item, such as "Mean" or "Capacity".
pub fn is_summary(label: &str) -> bool {
    words_of(label).first().is_some_and(|word| is_in(STATISTIC, word))
        || setting_kind(label).is_some_and(|(_, is_sure)| is_sure)
}

pub fn is_missing_number(text: &str) -> bool {
    text.len() < 10 && is_in(MISSING, &words_of(text).concat())
}

/// Units tell upper case from lower.
pub fn is_unit(word: &str) -> bool {
    is_in(UNITS, word)
}
