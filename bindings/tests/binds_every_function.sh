#!/usr/bin/env bash
# Usage: binds_every_function.sh HEADER FILE_OR_DIRECTORY...
# Names each function of the header that the hand-written layer never calls.
set -euo pipefail

unbound=(
  # Spells options as the program and Python do.
  ff_text_respell
  # For a client that holds a table's typed values, as pandas does.
  ff_read_options_find_columns
  # Completes a plan that a client has put together. Here the plan of a solve is
  # kept as ff_solution_plan gives it.
  ff_plan_set_termination
  # That plan gives the same. Keeping the solution instead would keep the graph
  # alive unseen by the collector.
  ff_solution_move_count ff_solution_get_moves ff_solution_get_fates
  ff_solution_price_count ff_solution_get_prices
  # Short for calls on a plan, and without its moves that close edges.
  ff_replay_create ff_plan_write_file
)

functions=$(grep -oP '^FF_API .*?\K\bff_\w+(?=\()' "$1")
[[ $(wc -l <<<"$functions") == $(grep -c '^FF_API' "$1") ]]
status=0
for function in $functions; do
  [[ " ${unbound[*]} " != *" $function "* ]] || continue
  # Each SafeHandle that marshal.i makes calls the destructor of its type.
  pattern="Native(\.|::)$function\b|\b$function\(\)|^%ff_handle\(${function%_destroy}\)"
  if ! grep -rqE "$pattern" "${@:2}"; then
    echo "$function has no binding"
    status=1
  fi
done
exit $status
