#!/usr/bin/env bash
# Installs what is missing, builds build/plumbline_VERSION_ARCHITECTURE.deb, and checks it with lintian.
set -euo pipefail
# shellcheck source=installer/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

install_missing build package
build_target plumbline
cd "$build"
rm -f plumbline_*.deb
cpack >&2
lintian --fail-on error plumbline_*.deb >&2
echo "$build"/plumbline_*.deb
