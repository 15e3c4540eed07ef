//! Online bin stretching: the 1.5 algorithm of Böhm, Sgall, van Stee and Veselý, in exact arithmetic.
//!
//! Items arrive one at a time. If all of them fit into `m` bins of some capacity, the algorithm places
//! each one at once, for good, into `m` bins of 1.5 times that capacity.
//!
//! ```
//! let instance = binstretch::Instance::from_list(4, 12.into(), "6x2,12x3")?;
//! let packing = binstretch::pack(&instance);
//! assert!(packing.placements().eq([0, 1, 0, 1, 2]));
//! assert_eq!(packing.loads().max(), Some(18.into()));
//! # Ok::<(), binstretch::Error>(())
//! ```
//!
//! Bins and items count from 0. Messages, which are written for people, count from 1.

#![forbid(unsafe_code)]
#![warn(missing_docs)]
// Parts of the core serve one feature alone. The build with all features checks for dead code.
#![cfg_attr(
    not(all(feature = "ui", feature = "work", feature = "script", feature = "api", feature = "cli")),
    allow(dead_code, unused_imports)
)]

// Each module uses only those above it.
mod model;

mod online;

mod puzzle;

mod offline;

mod game;

mod worst;

#[cfg(feature = "rhai")]
mod script;

mod formats;

mod homework;

#[cfg(feature = "cli")]
mod cli;

#[cfg(feature = "api")]
mod api;

#[cfg(any(feature = "ui", feature = "work", feature = "script"))]
mod worker;

#[cfg(feature = "ui")]
mod ui;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::run_command;
pub use formats::{Parsed, parse, parse_as};
pub use game::{Game, Winner, solve_game};
pub use model::{Error, Instance, Number};
pub use offline::{Verdict, check_guarantee};
pub use online::proof::{Budget, Exit, Failure, Part};
pub use online::{BinType, Decision, Outcome, Packer, Packing, Phase, Rule, pack, pack_with};
#[cfg(feature = "ui")]
#[doc(hidden)]
pub use ui::{Embedded, start_homework, start_site};
pub use worst::{WorstCase, worst_case};
