//! "Write your own": the user writes a rule, and the page finds its worst case.

mod kept;
mod search;
mod state;
mod text;
mod view;

pub use kept::KeptRules;
pub use state::{OwnRule, RuleEdit, STARTERS};
pub use view::OwnRuleView;
