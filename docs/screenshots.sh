#!/usr/bin/env bash
# Makes the manual's pictures afresh.
set -euo pipefail
# shellcheck source=installer/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../installer/common.sh"

install_missing build test
build_target plumbline_screenshots
mkdir -p "$root/docs/pictures"
xvfb-run --auto-servernum --server-args "-screen 0 1366x768x24" "$build/bin/plumbline_screenshots" "$root/docs/pictures"
