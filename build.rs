//! Compiles the Markdown files in `article/` into Rust source, which `src/ui/learn/section.rs` includes.
//!
//! Only the page needs the article, so without the feature `ui` this script does nothing.

#[cfg(feature = "ui")]
#[path = "src/ui/learn/compile.rs"]
mod compile;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "ui")]
    {
        println!("cargo::rerun-if-changed=article");
        let source = compile::article("article");
        let folder = std::env::var("OUT_DIR").expect("Cargo sets OUT_DIR");
        std::fs::write(format!("{folder}/article.rs"), source).expect("OUT_DIR is writable");
    }
}
