//! "Write your own": the user writes a rule, and the page finds its worst case.

mod editor;
mod search;
mod state;
mod text;
mod view;

#[cfg(test)]
pub use state::STARTERS;
pub use state::{OwnRule, RuleEdit};
pub use view::OwnRuleView;
