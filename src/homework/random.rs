//! Random numbers that are the same on every machine and in every release, which a library does not promise.

use std::ops::RangeInclusive;

/// The generator SplitMix64.
pub struct Random(u64);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mut mixed = self.0;
        mixed = (mixed ^ (mixed >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    pub fn among(&mut self, range: RangeInclusive<u32>) -> u32 {
        let count = u64::from(range.end() - range.start()) + 1;
        range.start() + (self.next() % count) as u32
    }

    pub fn shuffle<T>(&mut self, values: &mut [T]) {
        for last in (1..values.len()).rev() {
            values.swap(last, self.among(0..=last as u32) as usize);
        }
    }
}

/// A number that depends on all of the texts: their hash by FNV-1a, mixed once more.
pub fn hash(texts: &[&str]) -> u64 {
    // No text holds the byte 0xFF, so it keeps ("ab", "c") apart from ("a", "bc").
    let bytes = texts.iter().flat_map(|text| text.bytes().chain([0xff]));
    let add = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    Random::new(bytes.fold(0xcbf2_9ce4_8422_2325, add)).next()
}
