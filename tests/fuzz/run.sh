#!/usr/bin/env bash
# Usage: run.sh SECONDS [TARGET...]. Fuzzes each target (by default, all) under ASan and UBSan, one to a core.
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

fuzz() {
  local kept=$root/tests/fuzz/inputs/$1 grown=$build/corpus/$1
  mkdir -p "$grown"
  if ! PLUMBLINE_FUZZ=$1 "$build/bin/plumbline_fuzzer" -max_total_time="$seconds" -timeout=10 -max_len=65536 \
    -malloc_limit_mb=1024 -artifact_prefix="$kept/" "$grown" "$kept" >"$grown.log" 2>&1; then
    say "$1 failed: see $grown.log"
    return 1
  fi
  say "$1: $(tail -n 1 "$grown.log")"
}

export -f fuzz say
export root build seconds UBSAN_OPTIONS=print_stacktrace=1
# Many targets write each input to a file, which is quicker in memory.
[[ -n ${TMPDIR:-} || ! -w /dev/shm ]] || export TMPDIR=/dev/shm
# shellcheck disable=SC2016
printf '%s\n' "${targets[@]}" | xargs -P "$(nproc)" -n 1 bash -c 'fuzz "$1"' _
