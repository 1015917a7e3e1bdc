#!/usr/bin/env bash
# Installs what is missing, builds, and runs the tests. Arguments go to ctest.
set -euo pipefail
# shellcheck source=installer/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

install_missing build test
build_target all

# The window tests get a display of their own, so that they neither need nor disturb the user's.
display=(xvfb-run --auto-servernum --server-args "-screen 0 2800x1600x24 -noreset")
if ! "${display[@]}" true 2>/dev/null; then
  say "Xvfb does not start here: the window tests run off screen, without the 3D view"
  display=(env -u DISPLAY)
fi
exec "${display[@]}" ctest --test-dir "$build" --output-on-failure --parallel "$(nproc)" "$@"
