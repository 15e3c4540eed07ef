//! The words of the proof, told on the bins of a stuck run.
//!
//! Each sentence keeps apart what holds for every run and what is the case "here".

mod bounds;
mod stages;

pub use self::bounds::{numbered_bins, reason};
pub use self::stages::stage_text;
use crate::online::proof::Exit;

pub const PAPER_NOTATION: &str = "Paper’s notation";

/// Where the paper's own proof ends on this run.
pub fn paper_exit(exit: Exit) -> &'static str {
    match exit {
        Exit::SmallItem => "The paper stops at once, because the stuck item is neither large nor huge.",
        Exit::HugePhase => {
            "The paper settles this run in its section on the second phase with huge-item bins."
        }
        Exit::Lemma2_8 => {
            "The paper settles this run in Lemma 2.8, because no bin of a block lacks a huge item."
        }
        Exit::NoCriticalBin => "The paper stops at Definition 2.9, because no bin of the list can be C.",
        Exit::Lemma2_11 => {
            "The paper settles this run in Lemma 2.11, because its C is not well before its F."
        }
        Exit::SpecialInD => {
            "The paper cuts this list into 𝒞, 𝒟 and ℱ. This is its case with a special bin in 𝒟."
        }
        Exit::Main => {
            "The paper cuts this list into 𝒞, 𝒟 and ℱ, and bounds them in Lemmas 2.14, 2.15 and 2.13."
        }
    }
}
