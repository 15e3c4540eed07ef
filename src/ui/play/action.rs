//! What the user does in the Play tab.

use super::{PlayerRole, RuleEdit};
use crate::game::{Game, Move};
use crate::puzzle::Puzzle;

#[derive(Clone, Debug)]
pub enum PlayAction {
    TakeRole(PlayerRole),
    StartGame(Game),
    PlayMove(Move),
    OpenPuzzle(Puzzle),
    EditRule(RuleEdit),
}
