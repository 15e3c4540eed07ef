//! "Be the algorithm": a game against the search.

mod own_game;
mod picks;
mod state;
mod text;
mod view;

pub use state::{LEVELS, PlayedGame};
pub use view::GameView;
