# Finds or installs Rust, and a way to compile it to WebAssembly.
#
# There are two routes. The usual one is rustup's wasm32 target. Where rustup cannot download, Debian's compiler
# builds the standard library from its source.

WASM=wasm32-unknown-unknown
DEBIAN_RUST="rustc-web cargo-web rust-web-src rust-web-llvm lld-22"
RUST_VERSION=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
ROUTE=
# WebAssembly has a target folder of its own, because Debian's route uses another compiler than native builds do.
# Under Trunk, TARGET is that folder already.
WEB_TARGET=${TARGET%/web}/web

is_recent() { at_least "$RUST_VERSION" "$("$1" --version 2>/dev/null | cut -d' ' -f2)"; }
has_wasm_target() { [ -d "$(rustc --print target-libdir --target $WASM 2>/dev/null)" ]; }

has_debian_rust() {
  local states
  is_debian && states=$(dpkg-query -Wf '${db:Status-Status}\n' $DEBIAN_RUST 2>/dev/null) &&
    ! grep -qvx installed <<<"$states"
}

# try_rustup ARGUMENT...: behind a firewall rustup hangs. Where Debian's packages can stand in, it gets little
# time, and only one try.
try_rustup() {
  local failed=$CACHE/rustup-cannot-download
  has rustup || return 1
  if is_debian && [ -e "$failed" ]; then return 1; fi
  say "Installing with: rustup $*"
  within "$(is_debian && echo 40 || echo 600)" rustup "$@" && return
  if is_debian; then
    say "rustup could not download. To let it try again, delete $failed"
    touch "$failed"
  fi
  return 1
}

# Finds a compiler for this machine, and the linker that the compiler needs.
need_rust() {
  has cc || apt_install "Install a C compiler (on macOS: xcode-select --install)." gcc libc6-dev
  is_recent rustc && return
  has_debian_rust ||
    apt_install "Install Rust $RUST_VERSION or later from https://rustup.rs, or run: rustup update." $DEBIAN_RUST
  PATH=$CACHE/bin:/usr/bin:$PATH
}

# Chooses one of the two routes, and installs what that route needs.
need_wasm_target() {
  [ -z "$ROUTE" ] || return 0
  need_rust
  if has_wasm_target; then
    ROUTE=usual
  elif has_debian_rust; then
    ROUTE=debian
  elif try_rustup target add $WASM && has_wasm_target; then
    ROUTE=usual
  else
    apt_install "Install Rust's WebAssembly target: rustup target add $WASM." $DEBIAN_RUST
    ROUTE=debian
  fi
}

# for_wasm COMMAND...: runs cargo or Trunk by the chosen route.
for_wasm() {
  if [ "$ROUTE" = debian ]; then
    PATH=$CACHE/bin:/usr/bin:$PATH RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort \
      CARGO_TARGET_DIR=$WEB_TARGET "$@"
  else
    CARGO_TARGET_DIR=$WEB_TARGET "$@"
  fi
}

# need_component SUBCOMMAND COMPONENT DEBIAN_PACKAGE
need_component() {
  need_rust
  cargo "$1" --version >/dev/null 2>&1 || try_rustup component add "$2" || {
    apt_install "Install $2: rustup component add $2." $DEBIAN_RUST "$3"
    PATH=$CACHE/bin:/usr/bin:$PATH
  }
}

need_rustfmt() { need_component fmt rustfmt rustfmt-web; }

need_clippy() {
  need_component clippy clippy rust-web-clippy
  need_wasm_target
  if [ "$ROUTE" = debian ] && [ ! -x /usr/bin/cargo-clippy ]; then
    apt_install "Install Debian's Clippy." rust-web-clippy
  fi
}
