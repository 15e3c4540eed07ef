//! The article's opening game, which the Markdown calls "regret". The reader places three items of 4 into three
//! bins, and the items that follow punish either choice.

use std::rc::Rc;

use yew::prelude::*;

use self::FirstMoves::{Spread, Stacked};
use super::exercise::{Exercise, TaskProps};
use super::runs::instance;
use crate::model::{Instance, Number};
use crate::ui::controls::WaitingItem;
use crate::ui::picture::Scene;
use crate::ui::words::Plain;

pub const BINS: usize = 3;

/// No bin may hold more than this.
const LIMIT: i32 = 18;

/// What the reader did with the first three items.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum FirstMoves {
    /// Each item has a bin of its own.
    Spread,
    /// At least two items share a bin.
    Stacked,
}

/// The state of the game.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct OpeningGame {
    /// The bin of each item so far.
    placements: Vec<usize>,
    /// The bin that was picked last, if the item would have taken it past 18.
    pub refused: Option<usize>,
    /// How the last game that was played to its end began.
    earlier: Option<FirstMoves>,
}

impl OpeningGame {
    /// How this game began, once three items are placed.
    fn first_moves(&self) -> Option<FirstMoves> {
        let &[a, b, c, ..] = &self.placements[..] else { return None };
        Some(if a != b && b != c && a != c { Spread } else { Stacked })
    }

    /// The items as far as they are decided, each with its bin in an offline packing.
    fn items(&self) -> &'static [(i32, usize)] {
        match self.first_moves() {
            None => &[(4, 0), (4, 0), (4, 0)],
            Some(Spread) => &[(4, 0), (4, 0), (4, 0), (12, 1)],
            Some(Stacked) => &[(4, 0), (4, 1), (4, 2), (8, 0), (8, 1), (8, 2)],
        }
    }

    /// The size of the item that waits, or `None` once the game is over.
    pub fn next_size(&self) -> Option<i32> {
        self.items().get(self.placements.len()).map(|&(size, _)| size)
    }

    fn load(&self, bin: usize) -> i32 {
        let placed = self.items().iter().zip(&self.placements);
        placed.filter(|&(_, &at)| at == bin).map(|((size, _), _)| size).sum()
    }

    /// The load of the fullest bin.
    pub fn fullest(&self) -> i32 {
        (0..BINS).map(|bin| self.load(bin)).fold(0, i32::max)
    }

    /// The game after the reader has picked a bin for the next item.
    pub fn pick(&self, bin: usize) -> Self {
        match self.next_size() {
            None => self.clone(),
            Some(size) if self.load(bin) + size > LIMIT => Self { refused: Some(bin), ..self.clone() },
            Some(_) => Self { placements: [&self.placements[..], &[bin]].concat(), refused: None, ..*self },
        }
    }

    /// A new game, which remembers how the last finished game began.
    pub fn restarted(&self) -> Self {
        Self { earlier: self.first_moves_if_ended().or(self.earlier), ..Self::default() }
    }

    fn first_moves_if_ended(&self) -> Option<FirstMoves> {
        self.first_moves().filter(|_| self.next_size().is_none())
    }

    /// Whether the reader has now finished one game with each of the two beginnings.
    pub fn has_tried_both(&self) -> bool {
        self.first_moves_if_ended().zip(self.earlier).is_some_and(|(now, earlier)| now != earlier)
    }

    /// The items that are decided so far, as an instance.
    pub fn instance(&self) -> Rc<Instance> {
        let sizes: Vec<String> = self.items().iter().map(|(size, _)| size.to_string()).collect();
        instance(BINS, &sizes.join(","))
    }

    /// The packing in hindsight, which is empty until the game is over.
    pub fn offline(&self) -> Vec<usize> {
        self.items().iter().filter(|_| self.next_size().is_none()).map(|&(_, bin)| bin).collect()
    }

    /// Why the last pick was refused, or what went wrong in a finished game and what to try next.
    fn reply(&self) -> String {
        if let Some((bin, size)) = self.refused.zip(self.next_size()) {
            let load = self.load(bin);
            return format!("{load} + {size} = {}. In this game, no bin may pass 18.", load + size);
        }
        let (what_happened, other_plan) = match self.first_moves_if_ended() {
            None => return "The packing in hindsight appears after the last item.".into(),
            Some(Spread) => ("You spread the 4s, so no bin had room for a 12.", "Would stacking them help?"),
            Some(Stacked) => {
                ("You stacked 4s, so too few bins had room for an 8.", "Would spreading them help?")
            }
        };
        let next = if self.has_tried_both() { "Both plans lose, and there is no third." } else { other_plan };
        format!(
            "{what_happened} Your fullest bin holds **{}**, where 12 was possible. {next}",
            self.fullest()
        )
    }
}

/// The reader places items into three bins, and then sees how they could have been packed.
#[component]
pub fn OpeningGameFigure(&TaskProps { task }: &TaskProps) -> Html {
    let game = use_state(OpeningGame::default);
    let onpick = Callback::from({
        let game = game.clone();
        move |bin| game.set(game.pick(bin))
    });
    let onrestart = Callback::from({
        let game = game.clone();
        move |()| game.set(game.restarted())
    });
    let instance = game.instance();
    let size: Option<Number> = game.next_size().map(|size| i64::from(size).into());
    let prompt = if size.is_some() { "Click a bin for this item." } else { "That was the last item." };
    let online = Scene::of_placements(&instance, &game.placements, 18.into());
    let is_right = game.refused.map(|_| false);
    html! {
        <Exercise {task} is_solved={game.has_tried_both()} reply={game.reply()} {is_right} {onrestart}>
            <WaitingItem grid={instance.grid()} {size}><Plain text={prompt} /></WaitingItem>
            { super::beside_offline("Your bins", online, &game.offline(), Some(onpick)) }
        </Exercise>
    }
}
