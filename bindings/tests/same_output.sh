#!/usr/bin/env bash
# Usage: same_output.sh PROGRAM COMMAND...
# Both must succeed and print the same, counting standard error.
set -euo pipefail

expected=$("$1" 2>&1)
actual=$("${@:2}" 2>&1) || actual+=" (exit status $?)"
if [[ -z $expected || $actual != "$expected" ]]; then
  printf 'expected: %s\nactual:   %s\n' "$expected" "$actual"
  exit 1
fi
