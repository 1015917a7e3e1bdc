#!/usr/bin/env python3
"""Runs clang-tidy on every source file of a finished build, and remembers clean results by content.

Usage: tidy.py BUILD_FOLDER [PART_OF_PATH...]
"""
import functools
import hashlib
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

TIDY = "clang-tidy-19"
ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "plumbline-tidy"


def output_of(*command):
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


@functools.cache
def digest_of(file):
    return hashlib.sha256(file.read_bytes().replace(bytes(ROOT), b"")).digest()


def inputs_by_source(build):
    """Every file that the compiler read for each source, as Ninja recorded it."""
    inputs = {}
    for block in output_of("ninja", "-C", build, "-t", "deps").split("\n\n"):
        files = [Path(os.path.normpath(build / line.strip())) for line in block.splitlines()[1:]]
        if files:
            inputs[files[0]] = files
    return inputs


def check(build, entry, inputs, version):
    source = Path(entry["file"])
    settings = ROOT / ".clang-tidy"
    key = hashlib.sha256((version + entry["command"].replace(str(ROOT), "")).encode())
    for file in inputs[source] + [settings]:
        key.update(digest_of(file))
    stamp = CACHE / key.hexdigest()
    if stamp.exists():
        return True
    # Under -Werror, Clang's warnings bypass .clang-tidy, which makes errors of those that it keeps.
    result = subprocess.run([TIDY, "--quiet", "--extra-arg=-Wno-error", "--extra-arg=-Wno-unknown-warning-option",
                             f"--config-file={settings}", "-p", build, source],
                            capture_output=True, text=True)
    if result.returncode == 0:
        stamp.touch()
    else:
        print(result.stdout or result.stderr, flush=True)
    return result.returncode == 0


def main():
    build = Path(sys.argv[1]).resolve()
    entries = [entry for entry in json.loads((build / "compile_commands.json").read_text())
               if "/Unity/" in entry["file"] or not Path(entry["file"]).is_relative_to(build)]
    entries = [entry for entry in entries if any(part in entry["file"] for part in sys.argv[2:] or [""])]
    CACHE.mkdir(parents=True, exist_ok=True)
    inputs = inputs_by_source(build)
    version = output_of(TIDY, "--version").splitlines()[0]
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        results = list(pool.map(lambda entry: check(build, entry, inputs, version), entries))
    print(f"clang-tidy: {sum(results)} of {len(results)} units are clean")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
