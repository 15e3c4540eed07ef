//! The JavaScript function `solveGame({ bins, capacity, target }, { timeLimitMs }?)`.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::input::{Fields, numeral};
use super::output::{thrown, to_js};
use super::time_limit::read_time_limit;
use crate::game::{Game, Winner, solve_within};
use crate::model::{Error, quoted};

#[derive(Serialize)]
struct GameResult {
    winner: &'static str,
}

#[wasm_bindgen(js_name = solveGame)]
pub fn solve_game(game: &JsValue, options: &JsValue) -> Result<JsValue, JsValue> {
    let game = read_game(game).map_err(thrown)?;
    let winner = match solve_within(game, &mut read_time_limit(options).map_err(thrown)?) {
        Some(Winner::Adversary) => "adversary",
        Some(Winner::Algorithm) => "algorithm",
        None => "unknown",
    };
    to_js(&GameResult { winner })
}

fn read_game(value: &JsValue) -> Result<Game, Error> {
    let fields = Fields::new("The game", value, &["bins", "capacity", "target"], &[])?;
    let text = |key| numeral(&fields.required(key)?, || quoted(key));
    Game::read(&text("bins")?, &text("capacity")?, &text("target")?)
}
