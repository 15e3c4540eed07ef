//! Tests of the library through its public API. They are one binary, so that it is linked only once.

// What the tests share.
mod data;
mod generators;
mod linear;
mod oracle;

mod bpplib;
mod examples;
mod exhaustive;
mod files;
mod guarantee;
mod lean;
mod online;
mod proof;
mod properties;
mod released;
