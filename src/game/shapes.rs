//! Bins without their order. A shape is the room left in each bin, largest first.

/// A size or a room. Games with larger numbers are not searched.
pub type Room = u16;

/// Numbers the shapes without gaps, in lexicographic order. No two shapes share a rank, so a rank is a full
/// key.
pub struct Shapes {
    /// For each bin and room: in how many ways that bin and the later ones can all have less room.
    below: Vec<u32>,
    stride: usize,
    count: usize,
}

impl Shapes {
    /// The shapes with no room above `most`, unless 32 bits cannot number them.
    pub fn new(bins: usize, most: Room) -> Option<Self> {
        let stride = usize::from(most) + 2;
        let mut below = vec![1_u32; (bins + 1) * stride];
        for row in (0..bins).rev().map(|bin| bin * stride) {
            below[row] = 0;
            for at in row + 1..row + stride {
                below[at] = below[at - 1].saturating_add(below[at + stride]);
            }
        }
        let count = below[stride - 1];
        (count < u32::MAX).then_some(Self { below, stride, count: count as usize })
    }

    pub fn count(&self) -> usize {
        self.count
    }

    pub fn rank<'a>(&self, shape: impl IntoIterator<Item = &'a Room>) -> usize {
        shape.into_iter().enumerate().map(|(bin, &room)| self.term(bin, room)).sum()
    }

    /// The rank after [`place`], from the `rank` before it. Only the bins that move are looked at.
    #[inline]
    pub fn rank_after(&self, shape: &[Room], mut rank: usize, mut bin: usize, item: Room) -> usize {
        let left = shape[bin] - item;
        while bin + 1 < shape.len() && shape[bin + 1] > left {
            rank -= self.term(bin, shape[bin]) - self.term(bin, shape[bin + 1]);
            bin += 1;
        }
        rank - (self.term(bin, shape[bin]) - self.term(bin, left))
    }

    #[inline]
    fn term(&self, bin: usize, room: Room) -> usize {
        self.below[bin * self.stride + usize::from(room)] as usize
    }
}

/// Visits each shape with no room above `most`, and its total room, until `visit` gives `None`.
pub fn for_each_shape(
    bins: usize,
    most: Room,
    mut visit: impl FnMut(&[Room], usize) -> Option<()>,
) -> Option<()> {
    let mut shape = vec![most; bins];
    loop {
        visit(&shape, shape.iter().map(|&room| usize::from(room)).sum())?;
        let Some(last) = shape.iter().rposition(|&room| room > 0) else { return Some(()) };
        let room = shape[last] - 1;
        shape[last..].fill(room);
    }
}

/// The shape after `item` has gone into `bin`.
pub fn place(shape: &[Room], mut bin: usize, item: Room) -> Vec<Room> {
    let mut after = shape.to_vec();
    after[bin] -= item;
    while bin + 1 < after.len() && after[bin + 1] > after[bin] {
        after.swap(bin, bin + 1);
        bin += 1;
    }
    after
}

/// The bins that have room for `item`, tightest first. Of bins with equal room, only one.
#[inline]
pub fn choices(shape: &[Room], item: Room) -> impl Iterator<Item = usize> {
    (0..shape.len()).rev().filter(move |&bin| shape[bin] >= item && shape.get(bin + 1) != Some(&shape[bin]))
}
