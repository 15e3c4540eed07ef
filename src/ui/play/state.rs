//! The state of the Play tab: a game against the search, puzzles that break an algorithm, and the user's own rule.

use std::rc::Rc;

use super::{LEVELS, OwnRule, PlayedGame, RuleEdit};
use crate::game::{Game, Move};
use crate::puzzle::Puzzle;
use crate::ui::picture::Scene;
use crate::ui::run::{Direction, RunAction, UndoHistory, Workspace};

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

/// What the user does in the Play tab.
#[derive(Clone, Debug)]
pub enum PlayAction {
    TakeRole(PlayerRole),
    StartGame(Game),
    PlayMove(Move),
    OpenPuzzle(Puzzle),
    EditRule(RuleEdit),
}

/// The user's work in the Play tab.
#[derive(Clone, Debug, PartialEq)]
pub struct Play {
    pub role: PlayerRole,
    /// The game that the user is playing as the algorithm.
    pub played: PlayedGame,
    /// The earlier and later states of that game.
    pub game_history: UndoHistory<PlayedGame>,
    /// The games that were begun and then left for another game.
    pub other_games: Vec<PlayedGame>,
    /// The puzzle that the user has chosen as the adversary.
    pub puzzle: Puzzle,
    /// Each puzzle keeps its own items.
    pub attempts: [Rc<Workspace>; Puzzle::ALL.len()],
    pub own_rule: OwnRule,
}

impl Default for Play {
    fn default() -> Self {
        Self {
            role: PlayerRole::Algorithm,
            played: PlayedGame::of_level(LEVELS[0]),
            game_history: UndoHistory::default(),
            other_games: Vec::new(),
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

    pub fn attempt_mut(&mut self) -> &mut Rc<Workspace> {
        &mut self.attempts[self.puzzle as usize]
    }

    /// Carries out an action.
    pub fn apply(&mut self, action: PlayAction) {
        match action {
            PlayAction::TakeRole(role) => self.role = role,
            PlayAction::StartGame(game) => self.start(game),
            PlayAction::PlayMove(next) => self.play(next),
            PlayAction::OpenPuzzle(puzzle) => self.puzzle = puzzle,
            PlayAction::EditRule(edit) => self.own_rule.edit(edit),
        }
    }

    /// After a reset, only a new item counts as solving a puzzle.
    pub fn forget_solutions(&mut self) {
        for attempt in &mut self.attempts {
            Rc::make_mut(attempt).is_last_item_own = false;
        }
    }

    /// Takes a move back, plays it again, or starts the game again.
    pub fn apply_to_game(&mut self, action: &RunAction) {
        match action {
            RunAction::Undo => self.undo_or_redo(Direction::Undo),
            RunAction::Redo => self.undo_or_redo(Direction::Redo),
            RunAction::Clear => self.start(self.played.game),
            RunAction::Edit(_) | RunAction::Dismiss => {}
        }
    }

    /// What the main picture shows.
    pub fn scene(&self) -> Rc<Scene> {
        let run = &self.attempt().run;
        match self.role {
            PlayerRole::Algorithm => self.played.scene(),
            PlayerRole::Adversary => self.puzzle.scene(run, &self.puzzle.outcome(run)),
            PlayerRole::Author => self.own_rule.scene(usize::MAX),
        }
    }

    /// Switches to a game, where the user left it. Choosing the game on show starts that game again.
    fn start(&mut self, game: Game) {
        let begun = self.other_games.iter().find(|played| played.game == game).cloned();
        self.set_game(begun.unwrap_or_else(|| PlayedGame::new(game)));
    }

    /// Replaces the game on show. Undo stays within one game, so a switch to another game starts a new history.
    pub fn set_game(&mut self, played: PlayedGame) {
        let before = std::mem::replace(&mut self.played, played);
        if before.game != self.played.game {
            self.game_history = UndoHistory::default();
            self.other_games.retain(|other| other.game != self.played.game);
            self.other_games.extend((!before.moves.is_empty()).then_some(before));
        } else if before != self.played {
            self.game_history.record(before);
        }
    }

    /// Plays a move. A move that the game does not allow is ignored, such as a click after the game has ended.
    fn play(&mut self, next: Move) {
        let game = self.played.game;
        if self.played.lost_bin().is_none() && game.check(&[next]).is_ok() {
            self.set_game(PlayedGame { game, moves: [&self.played.moves[..], &[next]].concat() });
        }
    }

    /// Whether the game has a move, or a restart, to undo.
    pub fn can_take_back(&self) -> bool {
        self.game_history.can_undo() || !self.played.moves.is_empty()
    }

    /// Takes a move back, or plays it again.
    fn undo_or_redo(&mut self, direction: Direction) {
        // The moves of a game that came in a link are not in the history, but can be taken back all the same.
        if let Some((_, earlier)) = self.played.moves.split_last().filter(|_| direction == Direction::Undo) {
            self.game_history.ensure_previous(PlayedGame { game: self.played.game, moves: earlier.to_vec() });
        }
        if let Some(reached) = self.game_history.undo_or_redo(direction, |_| self.played.clone()) {
            self.played = PlayedGame::clone(&reached);
        }
    }
}
