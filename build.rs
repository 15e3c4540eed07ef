//! Compiles the Markdown files in `article/` into Rust source, which `src/ui/learn/section.rs` includes.
//!
//! Only the page needs the article, so that takes the feature `ui`. This script also limits the memory of the
//! WebAssembly module that runs students' rules.

#[cfg(feature = "ui")]
#[path = "src/ui/learn/compile.rs"]
mod compile;

/// A search may take half of this. `www/shell/instance.js` names the same limit in its message.
const SCRIPT_MEMORY: u32 = 512 << 20;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if std::env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|target| target == "wasm32") {
        println!("cargo::rustc-link-arg-bin=script=--max-memory={SCRIPT_MEMORY}");
    }
    #[cfg(feature = "ui")]
    {
        println!("cargo::rerun-if-changed=article");
        let source = compile::article("article");
        let folder = std::env::var("OUT_DIR").expect("Cargo sets OUT_DIR");
        std::fs::write(format!("{folder}/article.rs"), source).expect("OUT_DIR is writable");
    }
}
