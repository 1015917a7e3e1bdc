#!/usr/bin/env bash
# Installs what is missing, builds, and runs plumbline with these arguments; with none, the demo.
set -euo pipefail
# shellcheck source=installer/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

install_missing build
build_target plumbline
(($# > 0)) || set -- demo
exec "$build/bin/plumbline" "$@"
