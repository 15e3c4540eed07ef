//! What the article claims in its text, in its figures, and of the runs that it shows.

mod article;
mod figures;
mod numbers;
mod quizzes;
mod story;

use std::time::Duration;

use crate::model::Instance;
use crate::offline::{Verdict, check_guarantee};
use crate::ui::picture::Scene;

fn keeps_guarantee(instance: &Instance) -> bool {
    match check_guarantee(instance, Duration::from_secs(600)) {
        Verdict::Yes(_) => true,
        Verdict::No(_) => false,
        Verdict::Unknown => panic!("undecided: {instance:?}"),
    }
}

/// The loads of a picture's bins, in tenths.
fn loads(scene: &Scene) -> Vec<i128> {
    scene.bins.iter().map(|bin| 10 * bin.s() / scene.instance.scale().of(1)).collect()
}

/// The HTML of words that point at these bins.
fn pointer(words: &str, bins: &[usize]) -> String {
    let numbers: Vec<String> = bins.iter().map(|bin| (bin + 1).to_string()).collect();
    format!("data-points=\"bins:{}\">{words}<", numbers.join(","))
}
