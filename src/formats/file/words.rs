//! The words by which columns, rows and named values are recognised. Each list has spaces between its words.

use std::sync::LazyLock;

const SIZE: &str = "größen grösse groesse taille tamaño dimensione tamanho velikost rozmiar sizes weight weights length \
    lengths width widths height volume mass duration durations time runtime hours minutes seconds bytes kb mb gb tb kg \
    gewicht länge volumen dauer poids longueur peso";
const COUNT: &str = "count counts cnt many quantity quantities qty demand demands copies multiplicity frequency freq \
    repeat repeats repetitions times pieces pcs orders anzahl menge stück stückzahl quantité cantidad počet quantità \
    quantidade ilość aantal antal";
/// These words may stand beside a word for counts, as in "Number of pieces".
const AROUND_COUNT: &str = "of item items how no number required needed order";
const NAME: &str = "id index idx unnamed name year date timestamp start end due created modified datum jahr";
const MONEY: &str = "price prices cost costs value values profit profits preis kosten wert prix precio cena";
/// These names are spelled without their spaces, and without the fillers that a program or a sentence puts around them.
const BINS: &str = "bins nbins numbins bincount machines nummachines processors";
const CAPACITY: &str = "cap binsize binlength binwidth binweight binvolume stocklength kapazität";
const FILLERS: &str = "of the const let var int float double param n nb no nr num number count";
const TOTAL: &str = "total totals subtotal sum summe zwischensumme gesamt gesamtsumme gesamtergebnis insgesamt somme \
    totale suma celkem";
const STATISTIC: &str = "average avg mean mittelwert max maximum largest min minimum smallest median count std stdev \
    lower upper optimum";
/// Programs write these words where a number is missing.
const MISSING: &str = "nan na inf infinity null none nil";
const UNITS: &str = "% B K M G T kB KB MB GB TB KiB MiB GiB TiB kb mb gb tb Ko Mo Go To bytes Bytes \
    g kg t lb lbs mm cm m km in ft ml L m³ m3 ms s min h TEU";

/// What a header or a label says about its numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Meaning {
    Size,
    Count,
    Bins,
    Capacity,
    /// The numbers name or date the rows.
    Name,
    Money,
    #[default]
    Unknown,
}

impl Meaning {
    pub fn is_setting(self) -> bool {
        matches!(self, Self::Bins | Self::Capacity)
    }
}

fn is_in(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| known == word)
}

/// Returns the first few words of a label in lower case.
fn words_of(label: &str) -> Vec<String> {
    let start: String = label.chars().take(80).collect();
    start.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
}

pub fn meaning(label: &str) -> Meaning {
    let words = words_of(label);
    let mentions = |list| words.iter().any(|word| is_in(list, word));
    let before_unit = label.split('(').next().unwrap_or(label);
    let name: String = words_of(before_unit).into_iter().filter(|word| !is_in(FILLERS, word)).collect();
    if is_in(BINS, &name) {
        Meaning::Bins
    } else if is_in(CAPACITY, &name) || name.ends_with("capacity") {
        Meaning::Capacity
    } else if mentions(MONEY) {
        Meaning::Money
    } else if mentions(NAME) && !mentions(COUNT) {
        Meaning::Name
    } else if mentions(SIZE) || words.iter().any(|word| word.ends_with("size") || word.ends_with("größe")) {
        Meaning::Size
    } else if mentions(COUNT) && words.iter().all(|word| is_in(COUNT, word) || is_in(AROUND_COUNT, word)) {
        Meaning::Count
    } else {
        Meaning::Unknown
    }
}

/// Tells whether a label begins or ends with a word such as "Total". Every row of a table is asked this, so the list is
/// split only once.
pub fn is_total(label: &str) -> bool {
    static TOTALS: LazyLock<Vec<&str>> = LazyLock::new(|| TOTAL.split(' ').collect());
    let mut words = label.split(|c: char| !c.is_alphabetic()).filter(|word| word.len() > 2);
    let mut ends = [words.next(), words.next_back()].into_iter().flatten();
    ends.any(|word| TOTALS.iter().any(|total| total.eq_ignore_ascii_case(word)))
}

/// Tells whether a label is that of a closing row which need not be an item, such as "Mean" or "Capacity".
pub fn is_summary(label: &str) -> bool {
    words_of(label).first().is_some_and(|word| is_in(STATISTIC, word)) || meaning(label).is_setting()
}

pub fn is_missing_number(text: &str) -> bool {
    text.len() < 10 && is_in(MISSING, &words_of(text).concat())
}

/// Units tell upper case from lower.
pub fn is_unit(word: &str) -> bool {
    is_in(UNITS, word)
}
