//! The Play tab. The user is the algorithm against the search, the adversary in a puzzle, or the author of a rule.

mod game;
mod own_rule;
mod puzzle;
mod roles;
mod state;

pub use game::{LEVELS, PlayedGame};
pub use own_rule::{KeptRules, OwnRule, RuleEdit, STARTERS};
pub use roles::PlayTab;
pub use state::{Play, PlayAction, PlayerRole};
