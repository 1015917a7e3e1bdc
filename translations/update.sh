#!/usr/bin/env bash
# Brings the .ts files here, or those named, up to date with the source. New strings then need translating.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
(($# > 0)) || set -- translations/*.ts
/usr/lib/qt6/bin/lupdate -silent -I . -locations none -no-obsolete app core devices views -ts "$@"
