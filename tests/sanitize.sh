#!/usr/bin/env bash
# Usage: sanitize.sh address|thread [CTEST ARGUMENTS]. "address" runs every test under ASan and UBSan,
# and "thread" the capture and engine tests under TSan.
set -euo pipefail
# shellcheck source=installer/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../installer/common.sh"

sanitizer=${1:?address or thread?}
shift
use_sanitizer "$sanitizer"
build_target plumbline_tests
export LSAN_OPTIONS=suppressions=$root/tests/library-leaks.txt:print_suppressions=0
export TSAN_OPTIONS=halt_on_error=1:suppressions=$root/tests/library-races.txt
# The default is 1, which a test of the program's refusals would take for success.
export ASAN_OPTIONS=exitcode=66 UBSAN_OPTIONS=print_stacktrace=1:exitcode=66
export QTEST_FUNCTION_TIMEOUT=3600000
# No window test runs under TSan, which takes each call that Qt queues between threads for a race.
[[ $sanitizer == address || $# -gt 0 ]] ||
  set -- -R 'devices/|app/capture_command|core/(engine/|storage/session|survey/photographs|rooms/(backpack|cart|depth))'
run_tests "$@"
