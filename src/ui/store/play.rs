//! The Play tab: a game against the search, and a ladder of algorithms to break.

use std::rc::Rc;

use super::history::{Direction, History};
use super::{Duel, LEVELS, Run, Workspace};
use crate::game::{Game, Move};
use crate::model::{Instance, Number};
use crate::online::{Algorithm, Outcome};

/// The side that the user takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Algorithm,
    Adversary,
}

/// An algorithm to be driven past 1.5 with items that keep the guarantee.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Puzzle {
    LeastLoaded,
    FirstFit,
    NeverStop,
    RatioOne,
    EmptyLast,
    HugeInFront,
    /// The paper's algorithm, which cannot be broken.
    TwoPhase,
}

impl Puzzle {
    pub const LADDER: [Self; 7] = [
        Self::LeastLoaded,
        Self::FirstFit,
        Self::NeverStop,
        Self::RatioOne,
        Self::EmptyLast,
        Self::HugeInFront,
        Self::TwoPhase,
    ];

    /// The algorithm's name, and a number of bins on which it can be broken.
    fn setting(self) -> (&'static str, usize) {
        match self {
            Self::LeastLoaded => ("least-loaded", 4),
            Self::FirstFit => ("first-fit", 4),
            Self::NeverStop => ("what-if-never-stop", 8),
            Self::RatioOne => ("what-if-ratio-1", 9),
            Self::EmptyLast => ("what-if-empty-last", 8),
            Self::HugeInFront => ("what-if-huge-in-front", 8),
            Self::TwoPhase => ("two-phase", 5),
        }
    }

    pub fn name(self) -> &'static str {
        self.setting().0
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::LADDER.into_iter().find(|puzzle| puzzle.name() == name)
    }

    pub fn algorithm(self) -> &'static Algorithm {
        Algorithm::named(self.name()).expect("every puzzle is about a listed algorithm")
    }

    /// What its algorithm makes of the items that have arrived.
    pub fn outcome(self, run: &Run) -> Outcome {
        self.algorithm().run(&run.instance, run.step()).expect("these algorithms take any number of bins")
    }

    /// The algorithm is stuck, or has passed 1.5. The puzzle is solved if the items keep the guarantee too.
    pub fn is_broken(outcome: &Outcome) -> bool {
        outcome.failed_item().is_some() || outcome.stretch() > Number::ratio(3, 2)
    }

    pub fn next(self) -> Option<Self> {
        Self::LADDER.get(self as usize + 1).copied()
    }

    fn empty_run(self) -> Run {
        let instance =
            Instance::new(self.setting().1, 12.into(), []).expect("a few empty bins are an instance");
        Run::against(Some(self.algorithm()), Rc::new(instance), 0)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Play {
    pub role: Role,
    pub duel: Duel,
    /// The earlier and later states of that game.
    pub duels: History<Duel>,
    /// The games that were begun and then left for another game.
    pub(super) other_duels: Vec<Duel>,
    pub puzzle: Puzzle,
    /// Each puzzle keeps its own items.
    pub(super) attempts: [Rc<Workspace>; Puzzle::LADDER.len()],
}

impl Default for Play {
    fn default() -> Self {
        Self {
            role: Role::Algorithm,
            duel: Duel::of_level(LEVELS[0]),
            duels: History::default(),
            other_duels: Vec::new(),
            puzzle: Puzzle::LADDER[0],
            attempts: Puzzle::LADDER.map(|puzzle| Rc::new(Workspace::new(puzzle.empty_run()))),
        }
    }
}

impl Play {
    pub fn attempt(&self) -> &Rc<Workspace> {
        &self.attempts[self.puzzle as usize]
    }

    pub(super) fn attempt_mut(&mut self) -> &mut Rc<Workspace> {
        &mut self.attempts[self.puzzle as usize]
    }

    /// Another game goes on where the user left it. The game on show starts again.
    pub(super) fn start(&mut self, game: Game) {
        let begun = self.other_duels.iter().find(|duel| duel.game == game).cloned();
        self.set_duel(begun.unwrap_or_else(|| Duel::new(game)));
    }

    /// The history stays within one game, so that taking a move back never leads to another game.
    pub(super) fn set_duel(&mut self, duel: Duel) {
        let before = std::mem::replace(&mut self.duel, duel);
        if before.game != self.duel.game {
            self.duels = History::default();
            self.other_duels.retain(|other| other.game != self.duel.game);
            self.other_duels.extend((!before.moves.is_empty()).then_some(before));
        } else if before != self.duel {
            self.duels.record(before);
        }
    }

    /// Ignores a move that the game does not allow, such as a second click on a game that has just ended.
    pub(super) fn play(&mut self, next: Move) {
        let game = self.duel.game;
        if self.duel.lost_bin().is_none() && game.check(&[next]).is_ok() {
            self.set_duel(Duel { game, moves: [&self.duel.moves[..], &[next]].concat() });
        }
    }

    pub fn can_take_back(&self) -> bool {
        self.duels.can_undo() || !self.duel.moves.is_empty()
    }

    pub(super) fn travel(&mut self, direction: Direction) {
        // The moves of a game that came in a link are not in the history, but can be taken back all the same.
        if let Some((_, earlier)) = self.duel.moves.split_last().filter(|_| direction == Direction::Undo) {
            self.duels.ensure_previous(Duel { game: self.duel.game, moves: earlier.to_vec() });
        }
        if let Some(reached) = self.duels.travel(direction, |_| self.duel.clone()) {
            self.duel = Duel::clone(&reached);
        }
    }
}
