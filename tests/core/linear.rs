//! The algorithm in its plainest form: every rule scans the bins, in O(m) an item.
//!
//! This file shares no code with the library, so that tests and benchmarks can compare the two. That is also why
//! types, phases and rules are strings here, and not the library's enums.
//!
//! Sizes are whole numbers of steps, and `one` steps make 1 on the scale of 12. With `one = 2`, the size 9 means 4.5.

/// An item's weight.
pub fn weight(size: i64, one: i64) -> i64 {
    if size > 6 * one { size + one } else { size }
}

/// An item's value. The value also tells the class: 0 is regular, 1 medium, 2 large and 3 huge.
pub fn value(size: i64, one: i64) -> i64 {
    match size {
        _ if size > 9 * one => 3,
        _ if size > 6 * one => 2,
        _ if size > 3 * one && size <= 4 * one => 1,
        _ => 0,
    }
}

/// A bin with the paper's three measures: its size `s`, its weight minus 13, and its value minus 3.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Bin {
    pub s: i64,
    pub w: i64,
    pub v: i64,
    /// The type, or `"none"` if no type applies.
    pub kind: &'static str,
    /// How many items the bin holds of each value.
    held: [u32; 4],
}

impl Bin {
    /// The first type whose condition holds.
    fn current_kind(&self, one: i64) -> &'static str {
        let [_, medium, large, huge] = self.held;
        let items: u32 = self.held.iter().sum();
        let rows = [
            ("empty", items == 0),
            ("complete", self.s >= 12 * one && self.w >= 0),
            ("huge-item", huge > 0),
            ("large-item", items == 1 && large == 1),
            ("medium-item", items == medium),
            ("tiny", self.s <= 3 * one),
            ("regular", self.s <= 6 * one),
        ];
        rows.into_iter().find(|&(_, holds)| holds).map_or("none", |(kind, _)| kind)
    }
}

/// A packer that finds each bin by a linear scan. The list and the blocks stay empty until the first phase ends.
#[derive(Clone, Debug)]
pub struct Linear {
    pub one: i64,
    pub bins: Vec<Bin>,
    pub phase: &'static str,
    pub list: Vec<usize>,
    pub blocks: Vec<Vec<usize>>,
}

impl Linear {
    pub fn new(bins: usize, one: i64) -> Self {
        let empty = Bin { s: 0, w: -13 * one, v: -3, kind: "empty", held: [0; 4] };
        Self { one, bins: vec![empty; bins], phase: "first", list: Vec::new(), blocks: Vec::new() }
    }

    /// Places an item, and returns its bin and rule, or `None` if the item fits nowhere.
    pub fn place(&mut self, size: i64) -> Option<(usize, &'static str)> {
        let one = self.one;
        let is_first_phase = self.phase == "first";
        let (number, rule) = if is_first_phase { self.first_phase(size) } else { self.second_phase(size) }?;
        let bin = &mut self.bins[number];
        bin.s += size;
        bin.w += weight(size, one);
        bin.v += value(size, one);
        bin.held[value(size, one) as usize] += 1;
        if is_first_phase {
            bin.kind = bin.current_kind(one);
            if self.of_kind("regular").count() >= 3 * self.of_kind("empty").count() {
                self.end_first_phase();
            }
        }
        Some((number, rule))
    }

    /// The bins of one type, by number.
    pub fn of_kind(&self, kind: &'static str) -> impl Iterator<Item = usize> + '_ {
        (0..self.bins.len()).filter(move |&bin| self.bins[bin].kind == kind)
    }

    fn fits(&self, bin: usize, size: i64, limit: i64) -> bool {
        self.bins[bin].s + size <= limit * self.one
    }

    fn first_phase(&self, size: i64) -> Option<(usize, &'static str)> {
        // Each row is a rule, the type of bin that it looks for, and the size that the bin may reach.
        let rules: &[_] = match value(size, self.one) {
            0 => &[("1.3", "huge-item", 18), ("1.4", "regular", 6), ("1.5", "tiny", 6)],
            1 => &[("1.6", "medium-item", 18)],
            2 => &[("1.7", "large-item", 18)],
            _ => &[("1.9", "regular", 18), ("1.10", "tiny", 18)],
        };
        rules.iter().chain(&[("1.11", "empty", 18)]).find_map(|&(rule, kind, limit)| {
            Some((self.of_kind(kind).find(|&bin| self.fits(bin, size, limit))?, rule))
        })
    }

    fn second_phase(&self, size: i64) -> Option<(usize, &'static str)> {
        let mut fitting = self.list.iter().copied().filter(|&bin| self.fits(bin, size, 18));
        match self.phase {
            "second-huge" => Some((fitting.next()?, "2h.2")),
            _ if size > 9 * self.one => Some((fitting.next_back()?, "2r.2")),
            _ => Some((fitting.next()?, "2r.3")),
        }
    }

    fn end_first_phase(&mut self) {
        let in_order = |kinds: [_; 3]| kinds.into_iter().flat_map(|kind| self.of_kind(kind)).collect();
        if self.of_kind("huge-item").next().is_some() {
            self.list = in_order(["huge-item", "large-item", "medium-item"]);
            self.phase = "second-huge";
        } else {
            self.list = in_order(["large-item", "medium-item", "tiny"]);
            self.blocks = self.form_blocks();
            self.list.extend(self.blocks.concat());
            self.phase = "second-regular";
        }
    }

    fn form_blocks(&self) -> Vec<Vec<usize>> {
        let mut regular: Vec<_> = self.of_kind("regular").collect();
        // The sort is stable, so it only moves a bin of at most 4 to the front.
        regular.sort_by_key(|&bin| self.bins[bin].s > 4 * self.one);
        let (first, later) = regular.split_at(regular.len() - 3 * self.of_kind("empty").count());
        let mut blocks: Vec<_> = [first].into_iter().chain(later.chunks(3)).map(Vec::from).collect();
        for (block, empty) in blocks.iter_mut().zip(self.of_kind("empty")) {
            block.push(empty);
        }
        blocks.retain(|block| !block.is_empty());
        blocks
    }
}
