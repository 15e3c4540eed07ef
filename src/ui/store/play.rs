//! The state of the Play tab: a game against the search, puzzles that break an algorithm, and the user's own rule.

use std::rc::Rc;

use super::undo::{Direction, UndoHistory};
use super::{Duel, LEVELS, OwnRule, Run, Workspace};
use crate::game::{Game, Move};
use crate::model::Instance;
use crate::online::Outcome;
use crate::puzzle::Puzzle;

/// The side that the user takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PlayerRole {
    /// The user places the items that the search sends.
    Algorithm,
    /// The user sends the items, in a puzzle.
    Adversary,
    /// The user writes a rule, and the page finds its worst case.
    Author,
}

impl Puzzle {
    /// How the puzzle's algorithm packs the items that have arrived.
    pub fn outcome(self, run: &Run) -> Outcome {
        self.algorithm().run(&run.instance, run.step()).expect("these algorithms take any number of bins")
    }

    /// The puzzle's bins before the first item.
    fn empty_run(self) -> Run {
        let instance = Instance::new(self.bins(), 12.into(), []).expect("a few empty bins are an instance");
        Run::against(Some(self.algorithm()), Rc::new(instance), 0)
    }
}

/// The user's work in the Play tab.
#[derive(Clone, Debug, PartialEq)]
pub struct Play {
    pub role: PlayerRole,
    /// The game that the user is playing as the algorithm.
    pub duel: Duel,
    /// The earlier and later states of that game.
    pub duel_history: UndoHistory<Duel>,
    /// The games that were begun and then left for another game.
    pub(super) other_duels: Vec<Duel>,
    /// The puzzle that the user has chosen as the adversary.
    pub puzzle: Puzzle,
    /// Each puzzle keeps its own items.
    pub(super) attempts: [Rc<Workspace>; Puzzle::ALL.len()],
    pub own_rule: OwnRule,
}

impl Default for Play {
    fn default() -> Self {
        Self {
            role: PlayerRole::Algorithm,
            duel: Duel::of_level(LEVELS[0]),
            duel_history: UndoHistory::default(),
            other_duels: Vec::new(),
            puzzle: Puzzle::ALL[0],
            attempts: Puzzle::ALL.map(|puzzle| Rc::new(Workspace::new(puzzle.empty_run()))),
            own_rule: OwnRule::default(),
        }
    }
}

impl Play {
    /// The items that the user has sent in the chosen puzzle.
    pub fn attempt(&self) -> &Rc<Workspace> {
        &self.attempts[self.puzzle as usize]
    }

    pub(super) fn attempt_mut(&mut self) -> &mut Rc<Workspace> {
        &mut self.attempts[self.puzzle as usize]
    }

    /// Switches to a game, where the user left it. Choosing the game on show starts that game again.
    pub(super) fn start(&mut self, game: Game) {
        let begun = self.other_duels.iter().find(|duel| duel.game == game).cloned();
        self.set_duel(begun.unwrap_or_else(|| Duel::new(game)));
    }

    /// Replaces the game on show. Undo stays within one game, so a switch to another game starts a new history.
    pub(super) fn set_duel(&mut self, duel: Duel) {
        let before = std::mem::replace(&mut self.duel, duel);
        if before.game != self.duel.game {
            self.duel_history = UndoHistory::default();
            self.other_duels.retain(|other| other.game != self.duel.game);
            self.other_duels.extend((!before.moves.is_empty()).then_some(before));
        } else if before != self.duel {
            self.duel_history.record(before);
        }
    }

    /// Plays a move. A move that the game does not allow is ignored, such as a click after the game has ended.
    pub(super) fn play(&mut self, next: Move) {
        let game = self.duel.game;
        if self.duel.lost_bin().is_none() && game.check(&[next]).is_ok() {
            self.set_duel(Duel { game, moves: [&self.duel.moves[..], &[next]].concat() });
        }
    }

    /// Whether the game has a move, or a restart, to undo.
    pub fn can_take_back(&self) -> bool {
        self.duel_history.can_undo() || !self.duel.moves.is_empty()
    }

    /// Takes a move back, or plays it again.
    pub(super) fn undo_or_redo(&mut self, direction: Direction) {
        // The moves of a game that came in a link are not in the history, but can be taken back all the same.
        if let Some((_, earlier)) = self.duel.moves.split_last().filter(|_| direction == Direction::Undo) {
            self.duel_history.ensure_previous(Duel { game: self.duel.game, moves: earlier.to_vec() });
        }
        if let Some(reached) = self.duel_history.undo_or_redo(direction, |_| self.duel.clone()) {
            self.duel = Duel::clone(&reached);
        }
    }
}
