//! Shapes, which describe a group of bins without regard to their order.
//!
//! A *shape* lists the room that is left in each bin, largest first. Bins with rooms of 2, 9 and 5 have the
//! shape (9, 5, 2).

/// The room in a bin, or the size of an item. Games with larger numbers than this type holds are not
/// searched.
pub type Room = u16;

/// Gives each shape a number, counting from 0 in dictionary order, so that shapes can index an array.
///
/// For two bins, the shapes (0, 0), (1, 0), (1, 1) and (2, 0) have the numbers 0, 1, 2 and 3. A shape's
/// number is the count of the shapes before it. That is a sum with one term for each bin: the shapes that
/// agree with it in all earlier bins and have less room in this one.
pub struct ShapeNumbering {
    /// This table has a row for each bin and a column for each room. An entry counts the ways in which that
    /// bin and the later ones can all have less than that room.
    ways_below: Vec<u32>,
    columns: usize,
    count: usize,
}

impl ShapeNumbering {
    /// Numbers the shapes of `bins` bins with no room above `max_room`. Returns `None` if that takes over 32
    /// bits.
    pub fn new(bins: usize, max_room: Room) -> Option<Self> {
        let columns = usize::from(max_room) + 2;
        // One more row stands for no bins at all, which have exactly one shape.
        let mut ways_below = vec![1_u32; (bins + 1) * columns];
        for bin in (0..bins).rev() {
            let row = bin * columns;
            ways_below[row] = 0;
            for entry in row + 1..row + columns {
                // Either this bin is below the previous column's room too, or it has exactly that room.
                ways_below[entry] = ways_below[entry - 1].saturating_add(ways_below[entry + columns]);
            }
        }
        let count = ways_below[columns - 1];
        (count < u32::MAX).then_some(Self { ways_below, columns, count: count as usize })
    }

    /// The number of shapes.
    pub fn count(&self) -> usize {
        self.count
    }

    pub fn number_of<'a>(&self, shape: impl IntoIterator<Item = &'a Room>) -> usize {
        shape.into_iter().enumerate().map(|(bin, &room)| self.term(bin, room)).sum()
    }

    /// The number of the shape that [`shape_after`] would give, computed from the `number` of `shape`.
    ///
    /// This is quicker than making the new shape, because only the terms of the bins that move are replaced.
    #[inline]
    pub fn number_after(&self, shape: &[Room], mut number: usize, mut bin: usize, item: Room) -> usize {
        let room_left = shape[bin] - item;
        while bin + 1 < shape.len() && shape[bin + 1] > room_left {
            number -= self.term(bin, shape[bin]) - self.term(bin, shape[bin + 1]);
            bin += 1;
        }
        number - (self.term(bin, shape[bin]) - self.term(bin, room_left))
    }

    /// What a bin with this room adds to a shape's number.
    #[inline]
    fn term(&self, bin: usize, room: Room) -> usize {
        self.ways_below[bin * self.columns + usize::from(room)] as usize
    }
}

/// Calls `visit` with each shape that has no room above `max_room`, and with that shape's total room.
///
/// If `visit` returns `None`, this stops and returns `None` too.
pub fn for_each_shape(
    bins: usize,
    max_room: Room,
    mut visit: impl FnMut(&[Room], usize) -> Option<()>,
) -> Option<()> {
    let mut shape = vec![max_room; bins];
    loop {
        let total_room = shape.iter().map(|&room| usize::from(room)).sum();
        visit(&shape, total_room)?;
        // Step back to the previous shape in dictionary order, as from (3, 2, 0) to (3, 1, 1).
        let Some(last_with_room) = shape.iter().rposition(|&room| room > 0) else { return Some(()) };
        let room = shape[last_with_room] - 1;
        shape[last_with_room..].fill(room);
    }
}

/// The shape after `item` has gone into `bin`.
pub fn shape_after(shape: &[Room], mut bin: usize, item: Room) -> Vec<Room> {
    let mut after = shape.to_vec();
    after[bin] -= item;
    while bin + 1 < after.len() && after[bin + 1] > after[bin] {
        after.swap(bin, bin + 1);
        bin += 1;
    }
    after
}

/// The bins that have room for `item`, fullest first. Bins with equal room are alike, so only one of them is
/// listed.
#[inline]
pub fn distinct_bins_for(shape: &[Room], item: Room) -> impl DoubleEndedIterator<Item = usize> {
    (0..shape.len()).rev().filter(move |&bin| shape[bin] >= item && shape.get(bin + 1) != Some(&shape[bin]))
}
