//! Turns the Markdown files in `article/` into a table that the page includes. Other builds need nothing from here.

#[cfg(feature = "ui")]
#[path = "src/ui/article/compile.rs"]
mod compile;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "ui")]
    {
        println!("cargo::rerun-if-changed=article");
        let folder = std::env::var("OUT_DIR").expect("Cargo sets OUT_DIR");
        std::fs::write(format!("{folder}/article.rs"), compile::article("article"))
            .expect("OUT_DIR is writable");
    }
}
