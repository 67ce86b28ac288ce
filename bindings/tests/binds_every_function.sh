#!/usr/bin/env bash
# Usage: binds_every_function.sh HEADER FILE_OR_DIRECTORY...
# Names each function of the header that the hand-written layer never calls.
set -euo pipefail

functions=$(grep -oP '^FF_API .*?\K\bff_\w+(?=\()' "$1")
[[ $(wc -l <<<"$functions") == $(grep -c '^FF_API' "$1") ]]
status=0
for function in $functions; do
  # Replaying a solution gives the same fates. Binding this one would cost every
  # solve a pass over the tree, or keep the tree alive unseen by the collector.
  [[ $function != ff_solution_get_fates ]] || continue
  # Each SafeHandle that marshal.i makes calls the destructor of its type.
  pattern="Native(\.|::)$function\b|\b$function\(\)|^%ff_handle\(${function%_destroy}\)"
  if ! grep -rqE "$pattern" "${@:2}"; then
    echo "$function has no binding"
    status=1
  fi
done
exit $status
