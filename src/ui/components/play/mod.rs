//! The Play tab. The user is the algorithm against the search, the adversary in a puzzle, or the author of a rule.

mod duel;
mod own_game;
mod own_rule;
mod puzzle;
mod roles;
mod rule_editor;

pub use duel::DuelView;
pub use own_rule::OwnRuleView;
pub use puzzle::PuzzleView;
