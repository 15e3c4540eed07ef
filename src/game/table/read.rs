//! Reads the text of a table.

use super::flaw::TableFlaw;
use super::rules::{Rules, take};

/// A table whose answers all name a class, a bin and states that exist. State 0 is the start.
pub struct Table {
    pub states: Vec<State>,
}

pub struct State {
    /// The line of the text, counted from 1.
    pub line: usize,
    /// The answers, in ascending order of class.
    answers: Box<[Answer]>,
}

pub struct Answer {
    class: u16,
    /// The bin's place in the ascending list of levels.
    pub bin: u16,
    /// The states after a rise of the class and of 1 less. `None` leaves the table.
    pub next: [Option<u32>; 2],
}

impl State {
    pub fn answer(&self, class: u16) -> Option<&Answer> {
        let index = self.answers.binary_search_by_key(&class, |answer| answer.class).ok()?;
        Some(&self.answers[index])
    }
}

impl Table {
    /// Reads a table for these rules. The table's memory is taken from `memory`.
    pub fn read(text: &str, rules: &Rules, memory: &mut u64) -> Result<Self, TableFlaw> {
        let mut states = Vec::new();
        for (line, text) in (1..).zip(lines(text)) {
            if !text.is_empty() && !text.starts_with('#') {
                let answers = read_answers(text, line, states.len(), rules)?;
                // The list of states grows by doubling, and the allocator adds to each list of answers.
                take(memory, (3 * size_of::<State>() + size_of_val(&*answers)) as u64)?;
                states.push(State { line, answers });
            }
        }
        for State { line, answers } in &states {
            let mut next_states = answers.iter().flat_map(|answer| answer.next).flatten();
            if let Some(state) = next_states.find(|&state| state as usize >= states.len()) {
                return Err(TableFlaw::NoState { line: *line, state });
            }
        }
        if states.is_empty() { Err(TableFlaw::Empty) } else { Ok(Self { states }) }
    }
}

/// The bins, the capacity and the limit from the first comment of the form `# bins 3, capacity 5, limit 7`.
pub fn game_named_in(text: &str) -> Result<(usize, u32, u32), TableFlaw> {
    let game_in = |line: &str| {
        let words: Vec<_> = line
            .strip_prefix('#')?
            .split_whitespace()
            .take(7)
            .map(|word| word.trim_end_matches(','))
            .collect();
        let ["bins", bins, "capacity", capacity, "limit", limit] = words[..] else { return None };
        Some((bins.parse().ok()?, capacity.parse().ok()?, limit.parse().ok()?))
    };
    lines(text).find_map(game_in).ok_or(TableFlaw::NoGame)
}

/// The lines, with any of the three usual line ends, and without the spaces around them.
fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().flat_map(|line| line.split('\r')).map(str::trim)
}

fn read_answers(text: &str, line: usize, state: usize, rules: &Rules) -> Result<Box<[Answer]>, TableFlaw> {
    let mut words = text.split_whitespace();
    if words.next().and_then(|word| word.parse().ok()) != Some(state) {
        return Err(TableFlaw::Number { line, state });
    }
    let mut answers: Vec<Answer> = Vec::new();
    for word in words {
        let answer = read_answer(word).ok_or(TableFlaw::Syntax { line })?;
        let Answer { class, bin, .. } = answer;
        if !(1..=rules.capacity).contains(&class) {
            return Err(TableFlaw::Class { line, class, capacity: rules.capacity });
        }
        if usize::from(bin) >= rules.bins {
            return Err(TableFlaw::Bin { line, bin, bins: rules.bins });
        }
        match answers.binary_search_by_key(&class, |answer| answer.class) {
            Ok(_) => return Err(TableFlaw::TwoAnswers { line, class }),
            Err(index) => answers.insert(index, answer),
        }
    }
    Ok(answers.into())
}

fn read_answer(word: &str) -> Option<Answer> {
    let next_state = |field: &str| if field == "-" { Some(None) } else { field.parse().ok().map(Some) };
    let [class, bin, high, low] = word.splitn(4, ':').collect::<Vec<_>>()[..] else { return None };
    Some(Answer {
        class: class.parse().ok()?,
        bin: bin.parse().ok()?,
        next: [next_state(high)?, next_state(low)?],
    })
}
