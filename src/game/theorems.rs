//! What theorems say about a game. These answers need no search, so they work for games of any size.

use super::position::GamePosition;
use super::rules::{Game, Winner};

/// The winner, if the target lies outside the gap between the known lower and upper bounds.
pub fn known_winner(game: Game) -> Option<Winner> {
    if u64::from(game.target()) > load_of_known_algorithm(game) {
        Some(Winner::Algorithm)
    } else if four_thirds_item(game, &GamePosition::start(game)).is_some() {
        Some(Winner::Adversary)
    } else {
        None
    }
}

/// A load that some known algorithm never exceeds in this game.
fn load_of_known_algorithm(game: Game) -> u64 {
    let capacity = u64::from(game.capacity());
    match game.bins() {
        1 => capacity,
        // With sizes of only 1 and 2, First Fit packs perfectly: items of size 1 fill a bin before they start
        // another.
        _ if capacity <= 2 => capacity,
        // First Fit stays within 4/3 of the capacity. An item stays out of the first bin only if the item and
        // that bin's load together exceed 4/3, so one of them exceeds 2/3. Once a bin holds between 2/3 and
        // 4/3, at most 4/3 is left for the other bin.
        2 => capacity * 4 / 3,
        // The algorithm of Böhm, Sgall, van Stee and Veselý stays within 3/2.
        _ => capacity * 3 / 2,
    }
}

/// Whether a theorem shows that the adversary cannot win from `position`.
pub fn adversary_cannot_win(game: Game, position: &GamePosition) -> bool {
    // Whatever went before, the lightest bin holds less than the capacity when an item arrives. So the
    // algorithm can always stay below twice the capacity.
    let is_target_too_high = game.target() / 2 >= game.capacity();
    let is_start = position.items.is_empty();
    is_target_too_high || (is_start && known_winner(game) == Some(Winner::Algorithm))
}

/// The next item of the classic strategy that forces a load of 4/3 of the capacity.
///
/// Returns `None` if the target is higher than that, or if this strategy would not have sent the items so
/// far.
///
/// The strategy starts with *small* items, of size `target - capacity`. If every bin gets one, an item of the
/// whole capacity wins. If two small items share a bin, the strategy goes on with *large* items, of size
/// `capacity - small`. That bin can take none of them and no other bin can take two, but the guarantee allows
/// one for each bin. With a capacity of 3 and a target of 4, the small items have size 1 and the large ones
/// have size 2.
pub fn four_thirds_item(game: Game, position: &GamePosition) -> Option<u32> {
    let bins = game.bins();
    let capacity = game.capacity();
    if game.target() <= capacity {
        // One item of the whole capacity wins at once.
        return position.items.is_empty().then_some(capacity);
    }
    let small = game.target() - capacity;
    if bins == 1 || small > capacity / 3 {
        return None;
    }
    let large = capacity - small;

    let count_of = |size| position.items.iter().filter(|&&item| item == size).count();
    let small_items = count_of(small);
    let large_items = count_of(large);
    let has_other_items = small_items + large_items < position.items.len();
    if small_items > bins || has_other_items {
        return None;
    }

    let bins_that_take_large = position.loads.iter().filter(|&&load| load < 2 * small).count();
    if bins_that_take_large + large_items < bins {
        // The guarantee allows more large items than the algorithm has places for.
        Some(large)
    } else if large_items > 0 {
        None
    } else if small_items < bins {
        Some(small)
    } else {
        Some(capacity)
    }
}
