//! "Be the algorithm": a game against the search.

mod own_game;
mod state;
mod text;
mod view;

pub use state::{LEVELS, PlayedGame};
pub use view::GameView;
