//! A student's answer to one question, in words and as it is written into a link.
//!
//! In a link, bins count from 0 and have `.` between them, and the parts of an answer have `:` between them. A part
//! that is not answered is empty. No answer holds a comma, so a spreadsheet never splits one.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;

use super::breaking::read_further_items;
use super::question::Task;
use super::{proof, trace, weigh};
use crate::model::{Number, write_list};
use crate::online::proof::Budget;

/// A sum of halves is never written with more characters, so a longer one is not kept.
const MOST_NUMBER_CHARS: usize = 30;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// The bins of the first items.
    Trace(Vec<usize>),
    Weigh(WeighAnswer),
    Proof(ProofAnswer),
    /// The items after those that the question gives.
    Break(Vec<Number>),
    /// A script.
    Rule(String),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct WeighAnswer {
    pub list: Vec<usize>,
    pub weight: Option<Number>,
    pub value: Option<Number>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ProofAnswer {
    pub final_bin: Option<usize>,
    /// `Some(None)` says that there is no critical bin.
    pub critical_bin: Option<Option<usize>>,
    pub ending: Option<Budget>,
    /// The order of the groups, and of the bins in each, does not matter.
    pub groups: Vec<Vec<usize>>,
}

impl Answer {
    /// The answer for people, who count bins from 1.
    pub fn text(&self) -> String {
        let or_blank = |part: Option<String>| part.unwrap_or_else(|| "not given".into());
        let bin = |bin: usize| (bin + 1).to_string();
        match self {
            Self::Trace(bins) => format!("Bins {}.", numbers_of(bins)),
            Self::Weigh(WeighAnswer { list, weight, value }) => {
                let list = or_blank((!list.is_empty()).then(|| numbers_of(list)));
                let [weight, value] = [weight, value].map(|sum| or_blank(sum.map(|sum| sum.to_string())));
                format!("The list: {list}. The block's w: {weight}. Its v: {value}.")
            }
            Self::Proof(ProofAnswer { final_bin, critical_bin, ending, groups }) => {
                let groups: Vec<String> = groups.iter().map(|group| numbers_of(group)).collect();
                format!(
                    "The final bin: {}. The critical bin: {}. The ending: {}. The groups: {}.",
                    or_blank(final_bin.map(bin)),
                    or_blank(critical_bin.map(|critical| critical.map_or("none".into(), bin))),
                    or_blank(ending.map(|ending| format!("by {}", ending.name()))),
                    if groups.is_empty() { "none".into() } else { groups.join("; ") },
                )
            }
            Self::Break(items) => write_list(items.iter().copied()).replace(',', ", "),
            Self::Rule(source) => source.clone(),
        }
    }

    /// The answer as a link holds it.
    pub fn write(&self) -> String {
        let write_bins = |bins: &[usize]| joined(bins, ".");
        let write_sum = |sum: &Option<Number>| {
            let text = sum.map(|sum| sum.to_string()).filter(|text| text.len() <= MOST_NUMBER_CHARS);
            text.unwrap_or_default().replace('/', "d")
        };
        match self {
            Self::Trace(bins) => write_bins(bins),
            Self::Weigh(WeighAnswer { list, weight, value }) => {
                [write_bins(list), write_sum(weight), write_sum(value)].join(":")
            }
            Self::Proof(ProofAnswer { final_bin, critical_bin, ending, groups }) => {
                let critical = match critical_bin {
                    Some(None) => "none".into(),
                    bin => write_bins(bin.flatten().as_slice()),
                };
                let ending = ending.map_or("", Budget::name).into();
                let groups = groups.iter().map(|group| write_bins(group));
                joined([write_bins(final_bin.as_slice()), critical, ending].into_iter().chain(groups), ":")
            }
            Self::Break(items) => write_list(items.iter().copied()).replace(',', ":").replace('/', "d"),
            Self::Rule(source) => URL_SAFE_NO_PAD.encode(source),
        }
    }

    /// Reads what [`Self::write`] has written. Any other text gives `None`.
    pub fn read(task: Task, text: &str) -> Option<Self> {
        let parts: Vec<&str> = text.split(':').collect();
        let read_sum = |text: &str| optional(text, |text| text.replace('d', "/").parse().ok());
        let read_bin = |text: &str| text.parse().ok().filter(|&bin| bin < proof::BINS);
        Some(match (task, &parts[..]) {
            (Task::Trace, [bins]) => {
                Self::Trace(read_bins(bins, trace::BINS).filter(|bins| bins.len() <= trace::ITEMS)?)
            }
            (Task::Weigh, [list, weight, value]) => Self::Weigh(WeighAnswer {
                list: read_bins(list, weigh::BINS)?,
                weight: read_sum(weight)?,
                value: read_sum(value)?,
            }),
            (Task::Proof, [final_bin, critical, ending, groups @ ..]) => Self::Proof(ProofAnswer {
                final_bin: optional(final_bin, read_bin)?,
                critical_bin: optional(critical, |bin| {
                    (bin == "none").then_some(None).or(read_bin(bin).map(Some))
                })?,
                ending: optional(ending, |name| {
                    Budget::ALL.into_iter().find(|budget| budget.name() == name)
                })?,
                groups: groups.iter().map(|group| read_bins(group, proof::BINS)).collect::<Option<_>>()?,
            }),
            (Task::Break | Task::BreakWhatIf, _) => {
                Self::Break(read_further_items(0, &parts.join(",").replace('d', "/")).ok()?)
            }
            (Task::Rule | Task::RuleTwoBins, [source]) => {
                Self::Rule(String::from_utf8(URL_SAFE_NO_PAD.decode(source).ok()?).ok()?)
            }
            _ => return None,
        })
    }
}

/// The bins' numbers for people, with commas between them.
pub fn numbers_of(bins: &[usize]) -> String {
    joined(bins.iter().map(|bin| bin + 1), ", ")
}

pub fn joined(parts: impl IntoIterator<Item = impl ToString>, separator: &str) -> String {
    parts.into_iter().map(|part| part.to_string()).collect::<Vec<_>>().join(separator)
}

fn read_bins(text: &str, count: usize) -> Option<Vec<usize>> {
    text.split_terminator('.').map(|bin| bin.parse().ok().filter(|&bin| bin < count)).collect()
}

/// An empty text is a part that was not answered, and gives `Some(None)`.
fn optional<T>(text: &str, read: impl Fn(&str) -> Option<T>) -> Option<Option<T>> {
    if text.is_empty() { Some(None) } else { read(text).map(Some) }
}
