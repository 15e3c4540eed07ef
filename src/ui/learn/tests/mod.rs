//! What the article claims: on random stuck runs, in its figures, and of the runs that it shows.

mod figures;
mod proof;
mod samples;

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
