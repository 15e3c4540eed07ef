//! Links the library's `work` exports, with the code that opens workbooks, into a WebAssembly module.

use binstretch as _;

fn main() {}
