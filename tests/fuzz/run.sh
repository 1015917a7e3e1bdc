#!/usr/bin/env bash
# Usage: run.sh SECONDS [TARGET...]. Fuzzes each target (by default, all) under ASan and UBSan.
# An input that fails is left in tests/fuzz/inputs/TARGET, where it fails the tests until the parser is mended.
set -euo pipefail
# shellcheck source=installer/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../installer/common.sh"

seconds=${1:?how many seconds for each target?}
shift
use_sanitizer address
build_target plumbline_fuzzer
targets=("$@")
((${#targets[@]} > 0)) || mapfile -t targets < <("$build/bin/plumbline_fuzzer" 2>/dev/null)

failed=0
for target in "${targets[@]}"; do
  kept=$root/tests/fuzz/inputs/$target
  grown=$build/corpus/$target
  mkdir -p "$grown"
  if PLUMBLINE_FUZZ=$target "$build/bin/plumbline_fuzzer" -max_total_time="$seconds" -timeout=10 -max_len=65536 \
    -malloc_limit_mb=1024 -artifact_prefix="$kept/" "$grown" "$kept" >"$grown.log" 2>&1; then
    say "$target: $(tail -n 1 "$grown.log")"
  else
    say "$target failed: see $grown.log"
    failed=1
  fi
done
exit "$failed"
