//! The sentences about a run: why an item went where it did, whether the guarantee holds, and the proof.

pub mod algorithms;
pub mod guarantee;
pub mod messages;
pub mod proof;
pub mod rules;
pub mod steps;
#[cfg(test)]
mod tests;
