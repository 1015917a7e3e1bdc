# shellcheck shell=bash
# Shared by the entry scripts: installs what is missing, and builds.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$root/build
configuration=()
# shellcheck source=installer/unprivileged.sh
source "$root/installer/unprivileged.sh"

say() {
  echo "plumbline: $*" >&2
}

is_installed() {
  dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null | grep -x installed >/dev/null || is_unpacked "$1"
}

can_sudo() {
  command -v sudo >/dev/null && { sudo -n true 2>/dev/null || { [[ -t 0 ]] && sudo -v; }; }
}

install_system_wide() {
  local as_root=()
  ((EUID == 0)) || as_root=(sudo)
  # A stale list or one broken third-party source need not stop the installation.
  "${as_root[@]}" apt-get update -qq || say "the package lists could not all be updated"
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -o DPkg::Lock::Timeout=300 --no-install-recommends "$@"
}

# Takes the groups of packages.txt that are needed.
install_missing() {
  if ! command -v dpkg-query >/dev/null; then
    say "this is not Debian. Install what installer/packages.txt lists; the build is tried as things are."
    return
  fi
  local group package missing=()
  while read -r group package; do
    if [[ " $* " == *" $group "* ]] && ! is_installed "$package"; then missing+=("$package"); fi
  done <"$root/installer/packages.txt"
  if ((${#missing[@]} > 0)); then
    say "installing ${missing[*]}"
    if ((EUID == 0)) || can_sudo; then
      install_system_wide "${missing[@]}" >&2 </dev/null
    else
      unpack_for_this_user "${missing[@]}" >&2 </dev/null
    fi
  fi
  use_unpacked_packages
}

# Takes address or thread, and points the functions here at that sanitizer's build.
use_sanitizer() {
  install_missing build test sanitize
  build=$root/build-$1
  configuration=(-DCMAKE_CXX_COMPILER=clang++-19 -DPLUMBLINE_SANITIZE="$1" -DPLUMBLINE_WERROR=OFF)
}

# The build's output goes to stderr, so that stdout is the program's alone.
build_target() {
  [[ -f $build/build.ninja ]] || cmake -S "$root" -B "$build" -G Ninja "${configuration[@]}" >&2
  cmake --build "$build" --parallel "$(nproc)" --target "$1" >&2
}

# The window tests get a display of their own, so that they neither need nor disturb the user's.
run_tests() {
  local display=(xvfb-run --auto-servernum --server-args "-screen 0 2800x1600x24 -noreset")
  if ! "${display[@]}" true 2>/dev/null; then
    say "Xvfb does not start here: the window tests run off screen, without the 3D view"
    display=(env -u DISPLAY)
  fi
  exec "${display[@]}" ctest --test-dir "$build" --output-on-failure --parallel "$(nproc)" "$@"
}
