//! Tests of the algorithms other than the paper's, which has its tests in `tests/core/`.

mod baselines;
pub mod every_sequence;
mod rivals;
mod what_ifs;

use crate::model::Instance;

/// An instance with the capacity 12.
fn instance(bins: usize, items: &str) -> Instance {
    Instance::from_list(bins, 12.into(), items).unwrap()
}

fn keeps_the_guarantee(instance: &Instance) -> bool {
    let verdict = crate::check_guarantee(instance, std::time::Duration::MAX);
    matches!(verdict, crate::Verdict::Yes(_))
}
