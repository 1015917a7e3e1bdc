#!/usr/bin/env bash
# Has other people's readers open every export: PCL's tools, ezdxf, web-ifc and @mcap/core.
# It installs them, and needs Node.js and a built Plumbline.
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
# shellcheck source=installer/common.sh
source "$here/../../installer/common.sh"

install_missing exports
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
cp "$here/check.mjs" .
npm install --loglevel=error --no-fund --no-audit --prefix . web-ifc@0.0.81 @mcap/core@2.2.2 fzstd@0.1.1 \
  @foxglove/rosmsg@5.0.5 @foxglove/rosmsg2-serialization@3.1.0

plumbline() { "$build/bin/plumbline" "$@" 2>log || { cat log >&2 && false; }; }
plumbline simulate --height 12 --photos 320 --out simulated
plumbline inspect simulated/session.plumb --site "Tür 'A' 电梯 %%c \\" --out .
for ending in pcd ply las dxf ifc mcap; do plumbline export session.plumb "shaft.$ending"; done
plumbline info session.plumb --json >info.json

pcl_convert_pcd_ascii_binary shaft.pcd from-pcd.pcd 0 >log 2>&1
pcl_ply2pcd -format 0 shaft.ply from-ply.pcd >log 2>&1
/usr/bin/python3 "$here/check.py"
node check.mjs
