//! The words in a picture, and those that explain one of its bins.

use super::options::PictureOptions;
use super::scene::{BinGroup, Scene};
use crate::model::Ticks;
use crate::online::BinType;
use crate::online::proof::{Budget, Part};
use crate::ui::words::numbers::{Units, counted, equals, fitted, fitted_excess, signed};

pub const STUCK: &str = "fits nowhere";

/// The names above the critical and the final bin.
pub fn bin_names(has_paper_letters: bool) -> [&'static str; 2] {
    if has_paper_letters { ["critical bin C", "final bin F"] } else { ["critical bin", "final bin"] }
}

/// The paper's name for a bin of the list: `L`, `M`, `T`, `R₂₁` or `E₂`.
pub fn paper_name(scene: &Scene, bin: usize) -> Option<String> {
    let subscript = |number: usize| -> String {
        let lowered = |digit: char| char::from_u32(u32::from('₀') + digit.to_digit(10)?);
        number.to_string().chars().filter_map(lowered).collect()
    };
    let block_and_position = || {
        let list = scene.list_from.and(scene.packing.as_ref()?.engine.list())?;
        let place = list.place_of(bin)?;
        let block = list.block_at(place)?;
        Some((subscript(block + 1), subscript(place - list.block(block).start + 1)))
    };
    match scene.types.get(bin)? {
        BinType::LargeItem => Some("L".into()),
        BinType::MediumItem => Some("M".into()),
        BinType::Tiny => Some("T".into()),
        BinType::Regular => block_and_position().map(|(block, position)| format!("R{block}{position}")),
        BinType::Empty => block_and_position().map(|(block, _)| format!("E{block}")),
        BinType::Complete | BinType::HugeItem => None,
    }
}

/// The words above a pile that passes this size, and shorter ones.
pub fn over(size: Ticks, units: Units) -> [String; 2] {
    let size = fitted(units.0.number(size), 5);
    [format!("over {size}"), format!(">{size}")]
}

/// What a screen reader hears in place of the picture.
pub fn summary(scene: &Scene) -> String {
    let units = Units(scene.instance.grid());
    let mut words =
        format!("{} with {}.", counted(scene.bins.len(), "bin"), counted(scene.placements.len(), "item"));
    let fullest = scene.bins.iter().enumerate().rev().max_by_key(|(_, contents)| contents.s());
    if let Some((bin, contents)) = fullest.filter(|_| !scene.placements.is_empty()) {
        words += &format!(" The fullest is bin {}, with {}.", bin + 1, units.size(contents.s()));
    }
    if let Some((size, _)) = scene.stuck {
        words += &format!(" The next item, of size {}, fits nowhere.", units.size(size));
    }
    words
}

/// What a screen reader hears of a bin that is a button.
pub fn pick(bin: usize, load: &str) -> String {
    format!("Bin {}, holding {load}", bin + 1)
}

/// The first of these that has at most `room` characters.
fn fitting(room: usize, choices: impl IntoIterator<Item = String>) -> String {
    choices.into_iter().find(|choice| choice.chars().count() <= room).unwrap_or_default()
}

/// The longest name of a bin type that has at most `room` characters.
pub fn bin_type(bin_type: BinType, room: usize) -> String {
    let name = bin_type.name();
    let word = name.trim_end_matches("-item");
    let short = match bin_type {
        BinType::Complete => "cpl.",
        BinType::Regular => "reg.",
        BinType::MediumItem => "med.",
        BinType::LargeItem => "lrg.",
        BinType::Empty => "emp.",
        BinType::Tiny | BinType::HugeItem => word,
    };
    fitting(room, [name, word, short, &name[..1].to_uppercase()].map(String::from))
}

/// A group's name, and a shorter one.
pub fn group_names(group: BinGroup) -> [String; 2] {
    match group {
        BinGroup::Complete => ["Complete", "Cpl."].map(String::from),
        BinGroup::HugeItem => ["Huge-item", "Huge"].map(String::from),
        BinGroup::Special => ["Special", "Spec."].map(String::from),
        BinGroup::Block(block) => [format!("Block {}", block + 1), format!("B{}", block + 1)],
    }
}

/// The weight and the value of a group, as far as they are shown. Each number has at most `room` characters.
pub fn sums(scene: &Scene, [w, v]: [Ticks; 2], options: PictureOptions, room: usize) -> Vec<String> {
    let units = Units(scene.instance.grid());
    let sum = |symbol, budget, ticks| {
        let number = units.excess_as_number(budget, ticks);
        let shortest =
            (room..=LONGEST_SUM).map(|room| fitted_excess(number, room)).find(|text| !text.is_empty());
        format!("{symbol} {}", shortest.unwrap_or_default())
    };
    let sums = [
        (options.weight && !options.compact).then(|| sum("w", Budget::Weight, w)),
        (options.value && !options.compact).then(|| sum("v", Budget::Value, v)),
    ];
    sums.into_iter().flatten().collect()
}

/// A sum under a bracket has at most this many characters.
const LONGEST_SUM: usize = 7;

/// The name and the lines of sums under a bracket, on at most `most_lines` lines of `room` characters. Where room is
/// short the name gives way first, then the sums lose digits, and then they lose their letters.
pub fn under_bracket(
    names: [String; 2],
    sums: impl Fn(usize) -> Vec<String>,
    most_lines: usize,
    room: usize,
) -> (String, Vec<String>) {
    let name = fitting(room, names);
    let without_letters = sums(room.min(LONGEST_SUM)).iter().map(|sum| sum[2..].to_owned()).collect();
    let forms = (3..=LONGEST_SUM).rev().map(sums).chain([without_letters]).filter(|sums| !sums.is_empty());
    let mut arrangements = forms.flat_map(|sums| [vec![sums.join(" · ")], sums]);
    match arrangements.find(|lines| lines.iter().all(|line| line.chars().count() <= room)) {
        Some(lines) if lines.len() < most_lines => (name, lines),
        Some(lines) => (String::new(), lines),
        None => (name, Vec::new()),
    }
}

/// The words above one of the paper's parts, which give its weight, and the part's letter alone.
pub fn paper_part(part: Part, scene: &Scene, weight: Ticks) -> [String; 2] {
    let letter = match part {
        Part::C => "𝒞",
        Part::D => "𝒟",
        Part::F => "ℱ",
    };
    [format!("{letter}: w {}", fitted_excess(scene.instance.grid().number(weight), 7)), letter.into()]
}

/// Says which bins are on show, as in `1–20 of 500`.
pub fn window(window: &std::ops::Range<usize>, count: usize) -> String {
    format!("{}–{} of {count}", window.start + 1, window.end)
}

/// The tip for a bin, which gives its type and the sums behind its numbers.
pub fn explain_bin(scene: &Scene, bin: usize, options: PictureOptions) -> String {
    let units = Units(scene.instance.grid());
    let contents = scene.contents(bin);
    let kind = match scene.types.get(bin) {
        None => ".".to_owned(),
        Some(BinType::Complete) => " is complete, and is never used again.".to_owned(),
        // The second phase changes no type, so a type says nothing about what the bin holds now.
        Some(frozen) if scene.list_from.is_some() => {
            format!(" had the type {} when the first phase ended.", frozen.name())
        }
        Some(&current) => format!(" has the type {}: {}.", current.name(), type_meaning(current, units)),
    };
    let with = if contents == scene.bins[bin] { "Size" } else { "With the item that fits nowhere: size" };
    let mut sums = vec![format!("{with} {}", units.size(contents.s()))];
    if options.weight {
        let w = equals(&units.signed(contents.w(units.0.scale())));
        let mut coins = counted(contents.k() as usize, "coin");
        if !units.are_twelfths() {
            coins += &format!(" of {}", units.of(1));
        }
        sums.push(format!("weight w = {} + {coins} − {} {w}", units.size(contents.s()), units.of(13)));
    }
    if options.value {
        let dots = counted((contents.v() + 3) as usize, "dot");
        let v = signed(i64::from(contents.v()).into());
        sums.push(format!("value v = {dots} − 3 = {v}"));
    }
    format!("**Bin {}**{kind} {}.", bin + 1, sums.join(", "))
}

/// What is true of a bin of this type.
fn type_meaning(bin_type: BinType, units: Units) -> String {
    match bin_type {
        BinType::Empty => "it has no item".into(),
        BinType::Complete => format!("it holds {} or more, with w ≥ 0", units.of(12)),
        BinType::HugeItem => format!("it has a huge item, and holds less than {}", units.of(12)),
        BinType::LargeItem => "it has one large item".into(),
        BinType::MediumItem => "it has only medium items".into(),
        BinType::Tiny => format!("it holds at most {}", units.of(3)),
        BinType::Regular => format!("it holds over {} and at most {}", units.of(3), units.of(6)),
    }
}
