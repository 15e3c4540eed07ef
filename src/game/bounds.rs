//! What theorems say about a game of any size, with no search.

use super::position::Position;
use super::rules::{Game, Winner};

/// The winner, if the target is outside the gap between the known lower and upper bounds.
pub fn known_winner(game: Game) -> Option<Winner> {
    let (capacity, target) = (u64::from(game.capacity()), u64::from(game.target()));
    // The largest load that a good algorithm may need.
    let enough = match game.bins() {
        1 => capacity,
        // Items of size 1 fill a bin before they start another.
        _ if capacity <= 2 => capacity,
        // An item stays out of the first bin only if the two exceed 4/3, so one of them exceeds 2/3. A bin
        // with between 2/3 and 4/3 leaves at most 4/3 for the other.
        2 => capacity * 4 / 3,
        // The paper's algorithm.
        _ => capacity * 3 / 2,
    };
    if target > enough {
        return Some(Winner::Algorithm);
    }
    classic_item(game, &Position::start(game)).map(|_| Winner::Adversary)
}

/// Whether a theorem shows that the adversary cannot win from `position`.
pub fn is_out_of_reach(game: Game, position: &Position) -> bool {
    // Whatever went before, the lightest bin holds less than the capacity when an item arrives.
    game.target() / 2 >= game.capacity()
        || position.items.is_empty() && known_winner(game) == Some(Winner::Algorithm)
}

/// The next item of the strategy that forces 4/3, if that reaches the target and the items so far are its own.
///
/// It sends small items, of size `target - capacity`. If every bin gets one, a whole item wins. If two share
/// a bin, it sends the items that complete a small one to the capacity. That bin can take none of them and
/// no other bin can take two, but the guarantee allows one for each bin.
pub fn classic_item(game: Game, position: &Position) -> Option<u32> {
    let (bins, capacity) = (game.bins(), game.capacity());
    let small = game.target().saturating_sub(capacity);
    if small == 0 {
        return position.items.is_empty().then_some(capacity);
    }
    if bins == 1 || small > capacity / 3 {
        return None;
    }
    let large = capacity - small;
    let count = |size| position.items.iter().filter(|&&item| item == size).count();
    let (smalls, larges) = (count(small), count(large));
    if smalls > bins || smalls + larges < position.items.len() {
        return None;
    }
    let takers = position.loads.iter().filter(|&&load| load < 2 * small).count();
    if takers + larges < bins {
        return Some(large);
    }
    (larges == 0).then_some(if smalls < bins { small } else { capacity })
}
