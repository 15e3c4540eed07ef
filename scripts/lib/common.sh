# Every script begins by reading this file. The scripts are written for bash 3.2, which is what macOS has.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/binstretch
TARGET=${CARGO_TARGET_DIR:-$PWD/target}
# The cache holds a tool only because the one on PATH was missing or had another version, so it comes first.
export PATH=$CACHE/bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin
mkdir -p "$CACHE"

say() { printf '==> %s\n' "$*" >&2; }
has() { command -v "$1" >/dev/null; }

fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

# Prints the comment at the top of the running script, and exits with the given status.
usage() {
  sed -n '2,/^$/s/^# \{0,1\}//p' "scripts/${0##*/}"
  exit "$1"
}

# at_least WANTED FOUND: compares two versions by their first two numbers.
at_least() {
  awk -v wanted="$1" -v found="$2" 'BEGIN {
    split(wanted, w, "."); split(found, f, ".")
    exit !(f[1] + 0 > w[1] + 0 || (f[1] + 0 == w[1] + 0 && f[2] + 0 >= w[2] + 0))
  }'
}

# within SECONDS COMMAND...: like `timeout`, which macOS lacks.
within() {
  perl -e '$seconds = shift; $child = fork or exec @ARGV or exit 127;
    $SIG{ALRM} = sub { kill TERM => $child }; alarm $seconds; waitpid $child, 0; exit($? ? 1 : 0)' "$@"
}

# conda_install FOLDER PACKAGE
conda_install() { micromamba create --quiet --yes --prefix "$1" --override-channels --channel conda-forge "$2" >&2; }

# apt_install ADVICE PACKAGE...: installs Debian packages. Where it cannot, it stops with the advice.
apt_install() {
  local advice=$1 sudo="" answer=""
  shift
  is_debian || fail "$advice"
  if [ "$(id -u)" != 0 ]; then
    if [ "${BINSTRETCH_SUDO:-}" != 1 ]; then
      [ ! -t 0 ] || read -r -p "Run 'sudo apt-get install $*'? [y/N] " answer
      [[ $answer == [yY]* ]] || fail "$advice Or run: sudo apt-get install $*"
    fi
    sudo=sudo
  fi
  say "Installing Debian packages: $*"
  $sudo apt-get update -qq || say "Could not refresh the package lists. Trying the ones at hand."
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    -o DPkg::Lock::Timeout=300 "$@" >"$CACHE/apt.log" </dev/null || fail "apt-get failed: see $CACHE/apt.log. $advice"
}

# Only Debian itself counts, because its derivatives name the packages differently or lack them.
is_debian() { has apt-get && grep -qsx 'ID=debian' /etc/os-release; }

source scripts/lib/rust.sh
source scripts/lib/node.sh
source scripts/lib/wasm.sh
