//! What the article claims in its text, in its figures, and of the runs that it shows.

mod article;
mod figures;
mod numbers;
mod quizzes;
mod story;

use std::time::Duration;

use crate::model::Instance;
use crate::offline::{Verdict, check_guarantee};

fn keeps_guarantee(instance: &Instance) -> bool {
    match check_guarantee(instance, Duration::from_secs(600)) {
        Verdict::Yes(_) => true,
        Verdict::No(_) => false,
        Verdict::Unknown => panic!("undecided: {instance:?}"),
    }
}
