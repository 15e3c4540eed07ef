//! Decides which bin a search tries next.

/// Removes the choice that is most likely to give a defence, and returns it. Among equals it takes the first.
///
/// `danger` rates a choice, and returns `None` if the search must stop. It is also given the least danger so
/// far, and need not count beyond that. There must be at least one choice.
pub fn take_least_dangerous<T>(
    choices: &mut Vec<T>,
    mut danger: impl FnMut(&T, usize) -> Option<usize>,
) -> Option<T> {
    let mut best = 0;
    let mut least_danger = usize::MAX;
    if choices.len() > 1 {
        for (index, choice) in choices.iter().enumerate() {
            let danger = danger(choice, least_danger)?;
            if danger < least_danger {
                (best, least_danger) = (index, danger);
            }
        }
    }
    Some(choices.remove(best))
}
