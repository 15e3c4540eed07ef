# Finds or installs the tools for WebAssembly: Trunk, and the wasm-bindgen and wasm-opt that it calls.

TRUNK_VERSION=0.21.14
# The command wasm-bindgen must have the same version as the library.
BINDGEN_VERSION=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)

version_of() { "$1" --version 2>/dev/null | cut -d' ' -f2; }

# cargo_install CRATE VERSION OPTION...: each tool runs for only a second or two. So it is compiled in the quickest
# way: without optimisation, and without the network code that only its own downloads need.
cargo_install() {
  need_rust
  say "Installing $1 $2 into $CACHE/bin. It is compiled once, which takes a minute or two."
  cargo install "$1" --version "$2" "${@:3}" --root "$CACHE" --force --quiet \
    --no-default-features --debug --config profile.dev.debug=false
  hash -r
}

# Installs the compiler's WebAssembly target and wasm-bindgen at the same time, since the first waits for the network
# and the second for the processor.
need_wasm_tools() {
  need_rust
  if [ "$(version_of wasm-bindgen)" = "$BINDGEN_VERSION" ]; then
    need_wasm_target
    return
  fi
  # `set -m` gives the installation a process group, so that all of it can be stopped if this script ends early.
  # RUSTC pins the compiler, because need_wasm_target may install another one meanwhile.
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

# Compiling Trunk takes three minutes, so conda-forge's build is taken where micromamba is at hand.
need_trunk() {
  need_npm_packages
  need_wasm_tools
  at_least "$TRUNK_VERSION" "$(version_of trunk)" || install_trunk_from_conda || compile_trunk
}

install_trunk_from_conda() {
  has micromamba || return 1
  say "Installing Trunk $TRUNK_VERSION from conda-forge into $CACHE/trunk"
  rm -rf "$CACHE/trunk"
  conda_install "$CACHE/trunk" "trunk=$TRUNK_VERSION" && mkdir -p "$CACHE/bin" &&
    ln -sf "$CACHE/trunk/bin/trunk" "$CACHE/bin/trunk" && hash -r
}

compile_trunk() {
  # GCC 16 cannot compile the AVX-512 code in Trunk's libdeflate. These flags leave that code out.
  local lacks=-DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT
  CFLAGS="${CFLAGS:-} ${lacks}_AVX512VNNI ${lacks}_VPCLMULQDQ" cargo_install trunk $TRUNK_VERSION --locked
}

# Trunk finds wasm-bindgen and wasm-opt on PATH, so it downloads nothing. It would refuse the usual setting NO_COLOR=1.
# Debian's route puts /usr/bin first, where Node.js and wasm-opt may be too old, so ours go ahead of that.
run_trunk() {
  ln -sf "$(node -p process.execPath)" "$NPM_BIN/node"
  for_wasm env -u NO_COLOR bash -c 'PATH=$0:$PATH exec trunk "$@"' "$NPM_BIN" "$@" --locked=true --skip-version-check
}
