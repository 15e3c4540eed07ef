//! The Play tab. The user is the algorithm against the search, the adversary in a puzzle, or the author of a rule.

mod action;
mod game;
mod own_rule;
mod puzzle;
mod roles;
mod state;

pub use action::PlayAction;
pub use game::{GameView, LEVELS, PlayedGame};
pub use own_rule::{KeptRules, OwnRule, OwnRuleView, RuleEdit, STARTERS};
pub use puzzle::PuzzleView;
pub use roles::PlayLead;
pub use state::{Play, PlayerRole};
