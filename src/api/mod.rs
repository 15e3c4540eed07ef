//! The JavaScript API. `www/api/` loads it and declares its types.

// What crosses the border.
mod input;
mod instance;
mod output;

// The functions.
mod pack;
mod parse;
mod searches;
