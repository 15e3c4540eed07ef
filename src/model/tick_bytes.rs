//! Serialises the sizes of an instance as one block of bytes, for the way from the page to a worker.
//!
//! If the sizes were sent as a list, each one would become a JavaScript `BigInt`, which is slow.

use serde::{Deserializer, Serializer};

use super::Ticks;

pub fn serialize<S: Serializer>(ticks: &[Ticks], serializer: S) -> Result<S::Ok, S::Error> {
    let bytes: Vec<_> = ticks.iter().map(|ticks| ticks.to_le_bytes()).collect();
    serializer.serialize_bytes(bytes.as_flattened())
}

pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<Ticks>, D::Error> {
    let bytes: Vec<u8> = serde_bytes::deserialize(deserializer)?;
    let (chunks, _) = bytes.as_chunks();
    Ok(chunks.iter().copied().map(Ticks::from_le_bytes).collect())
}
