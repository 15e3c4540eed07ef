//! Links the library's `script` exports into a WebAssembly module.

use binstretch as _;

fn main() {}
