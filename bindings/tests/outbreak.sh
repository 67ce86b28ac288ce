#!/usr/bin/env bash
# Usage: outbreak.sh COMMAND...
# Runs the outbreak example of either language, from the root of the sources.
set -euo pipefail

directory=$(mktemp -d)
trap 'rm -rf "$directory"' EXIT
"$@" examples/cases.csv "$directory" 2>&1 | diff - "${0%.sh}.txt"
for file in plan.csv fates.csv plan.dot curve.svg; do
  [[ -s $directory/$file ]]
done
