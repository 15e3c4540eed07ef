# The tools that turn the Rust into a site: wasm-bindgen, Trunk and wasm-opt.

TRUNK_VERSION=0.21.14
# The page, and the modules that it hands work to. Each is a binary of the crate.
MODULES="page work"
# The command and the library must have the same version.
BINDGEN_VERSION=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)

version_of() { "$1" --version 2>/dev/null | cut -d' ' -f2; }

# cargo_install CRATE VERSION OPTION...: the tools run for a second or two, so they are compiled for a short
# installation: unoptimised, and without the TLS stack that only their own downloads need.
cargo_install() {
  need_rust
  say "Installing $1 $2 into $CACHE/bin. It is compiled once, which takes a minute or two."
  cargo install "$1" --version "$2" "${@:3}" --root "$CACHE" --force --quiet \
    --no-default-features --debug --config profile.dev.debug=false
  hash -r
}

# The compiler and wasm-bindgen. One waits for the network and the other for the processor, so they overlap.
need_wasm_tools() {
  need_rust
  if [ "$(version_of wasm-bindgen)" = "$BINDGEN_VERSION" ]; then
    need_wasm_target
    return
  fi
  # In a process group of its own, to be stopped as a whole if the script ends early. The compiler is pinned,
  # because another one may be installed meanwhile.
  set -m
  RUSTC=$(command -v rustc) cargo_install wasm-bindgen-cli "$BINDGEN_VERSION" --bin wasm-bindgen </dev/null &
  set +m
  local installing=$!
  trap "kill -- -$installing 2>/dev/null" EXIT
  need_wasm_target
  wait $installing
  trap - EXIT
  hash -r
}

need_trunk() {
  need_wasm_tools
  # GCC 16 cannot compile the AVX-512 code in Trunk's libdeflate. These flags leave that code out.
  local lacks=-DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT
  at_least "$TRUNK_VERSION" "$(version_of trunk)" ||
    CFLAGS="${CFLAGS:-} ${lacks}_AVX512VNNI ${lacks}_VPCLMULQDQ" cargo_install trunk $TRUNK_VERSION --locked
}

# Trunk finds wasm-bindgen on PATH, so it downloads nothing. It refuses the usual NO_COLOR=1.
run_trunk() { for_wasm env -u NO_COLOR trunk "$@" --skip-version-check; }

# compile BIN FEATURE NAME FOLDER [CARGO_OPTION...]: writes NAME.js and NAME_bg.wasm.
compile() {
  for_wasm cargo rustc --locked --target $WASM --profile wasm --bin "$1" --features "$2" "${@:5}"
  wasm-bindgen --target web --no-typescript --omit-default-module-path --out-name "$3" --out-dir "$4" \
    "$TARGET/web/$WASM/wasm/$1.wasm"
}

# compile_workbook FOLDER: the module `work` once more, with the code that opens workbooks. Few visitors need it.
compile_workbook() { compile work work,workbook workbook "$1"; }

# optimise FILE: inlining a function into its only caller makes the gzipped file larger. The features are those
# that rustc uses by default.
optimise() {
  "$NPM_BIN/wasm-opt" -Os --one-caller-inline-max-function-size 20 --zero-filled-memory --gufa -Os \
    --reorder-functions-by-name --strip-debug --strip-producers --enable-bulk-memory --enable-nontrapping-float-to-int \
    --enable-sign-ext --enable-mutable-globals --enable-reference-types --enable-multivalue "$1" -o "$1"
}
