//! What the page says about an algorithm.

use super::last_step::LastStep;
use crate::online::Placement;

pub struct Description {
    /// Its name in the list of algorithms.
    pub(super) name: &'static str,
    pub title: &'static str,
    /// Its rule, in a sentence.
    pub idea: &'static str,
    /// How far its rules can be trusted, where that needs saying.
    pub trust: Option<&'static str>,
    /// Why the item went into that bin: a sentence up to its colon, after which the bin's sum follows.
    pub(super) why: fn(&LastStep, Placement) -> String,
}
