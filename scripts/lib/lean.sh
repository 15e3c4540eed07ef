# Finds or installs Lean, which only the stage `lean` of scripts/test needs.

LEAN_VERSION=$(sed 's/.*:v//' lean/lean-toolchain)
LEAN_FOLDER=$CACHE/lean-$LEAN_VERSION

# The file `complete` is written last, so an interrupted installation is never used.
install_lean() {
  has micromamba || fail "Install Lean with elan (https://lean-lang.org/install), or install micromamba."
  say "Installing Lean $LEAN_VERSION from conda-forge into $LEAN_FOLDER. It takes about 4 GB."
  rm -rf "$LEAN_FOLDER"
  conda_install "$LEAN_FOLDER" "lean4=$LEAN_VERSION" || fail "micromamba could not install Lean."
  touch "$LEAN_FOLDER/complete"
}

# Sets LAKE to Lean's build tool, or returns 1. Lean is large, so it is installed only with BINSTRETCH_LEAN=1. Its
# folder stays off PATH, because it also holds a C compiler that Rust would then link with.
find_lean() {
  if [ ! -e "$LEAN_FOLDER/complete" ]; then
    LAKE=$(command -v lake) && return
    [ "${BINSTRETCH_LEAN:-}" = 1 ] || return 1
    install_lean
  fi
  LAKE=$LEAN_FOLDER/bin/lake
}

run_lake() { (cd lean && "$LAKE" "$@"); }
