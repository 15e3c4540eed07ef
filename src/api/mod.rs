//! The JavaScript API, one file for each function. `www/api/` loads it and declares its types.

mod failure;
mod input;
mod instance;
mod items;
mod misuse;
mod output;
mod time_limit;

mod check_guarantee;
mod pack;
mod pack_with;
mod parse;
mod solve_game;
mod worst_case;
