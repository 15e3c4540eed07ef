//! Serialises ticks as one block of bytes. As a list, each would become a `BigInt` on its way to the worker.

use serde::{Deserializer, Serializer};

use super::Ticks;

pub fn serialize<S: Serializer>(ticks: &[Ticks], serializer: S) -> Result<S::Ok, S::Error> {
    let bytes: Vec<_> = ticks.iter().map(|ticks| ticks.to_le_bytes()).collect();
    serializer.serialize_bytes(bytes.as_flattened())
}

pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<Ticks>, D::Error> {
    let bytes: Vec<u8> = serde_bytes::deserialize(deserializer)?;
    Ok(bytes.as_chunks().0.iter().copied().map(Ticks::from_le_bytes).collect())
}
